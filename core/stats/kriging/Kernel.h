#pragma once

#include "core/stats/kriging/Parameters.h"
#include "core/stats/kriging/Warp.h"

#include <array>

namespace ridgeline::kriging {

/// The prior covariance of a response, over warped columns. It is a sum of parts, and the likelihood decides how
/// much there is of each:
/// - a quadratic polynomial (slopes, squares, products), which lets far points locate an optimum;
/// - a smooth curve in each column, and products of two such curves, which need few points in many factors;
/// - a smooth (rational quadratic) and a rough (Matérn 5/2) function of all columns, for whatever else there is;
/// - on a lattice, a jump at each design.
class Kernel {
public:
    /// Two points side by side, for the processor's vector unit.
    using Lanes = double __attribute__((vector_size(16)));

    /// Warped points in -1..1.
    struct Points {
        std::size_t count = 0;
        /// Each column of points 0 and 1, then of points 2 and 3, and so on.
        std::vector<Lanes> lanes;
    };

    Kernel(const Vector& parameters, std::vector<bool> numericColumns, bool hasJumps);

    /// From columns in 0..1.
    Points warped(const std::vector<Vector>& points) const;
    Matrix between(const Points& rows, const Points& columns) const;
    /// Only the lower triangle is set.
    Matrix among(const Points& points) const;
    double variance(const Points& points, std::size_t index) const;
    /// Adds the derivatives of `sum(weights * among(points)) / 2`, for symmetric weights given by their lower triangle.
    void addGradient(const std::vector<Vector>& points, const Matrix& weights, Vector& gradient) const;

private:
    struct Column {
        Warp warp;
        bool isNumeric = true;
        double weight = 1;
        /// One over the squared length.
        double rate = 1;
    };
    struct Parts;

    template <class Map> Points arranged(const std::vector<Vector>& points, Map map) const;
    Vector pointAt(const Points& points, std::size_t index) const;
    Parts partsOf(const Lanes* pair, const Vector& other) const;
    void fill(const Points& rows, std::size_t first, const Vector& other, std::span<double> target) const;

    std::vector<Column> m_columns;
    /// Indexed by Parameter, and no longer logarithms.
    std::array<double, SharedLength> m_sizes{};
};

} // namespace ridgeline::kriging
