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

    /// What the parts are made of: sums over the columns, for two points against another.
    struct Sums {
        Lanes distance{}, curves{}, curveSquares{}, slopes{}, squares{};
    };
    /// One point against many. Another that differs from it in few columns costs only those.
    struct Base {
        /// In 0..1, and warped.
        Vector columns, warped;
        std::vector<Sums> sums;
        /// Against itself.
        Sums own;
    };

    Kernel(const Vector& parameters, std::vector<bool> numericColumns, bool hasJumps);

    /// From columns in 0..1.
    Points warped(const std::vector<Vector>& points) const;
    Matrix between(const Points& rows, const Points& columns) const;
    /// Only the lower triangle is set.
    Matrix among(const Points& points) const;
    double variance(const Points& points, std::size_t index) const;
    /// The covariances of `rows` with the point of those `columns`, and that point's variance. Moves `base` there
    /// where it is far off.
    double covariancesNear(Base& base, const Points& rows, const Vector& columns, Vector& covariances) const;
    /// Adds the derivatives of `sum(weights * among(points)) / 2`, for symmetric weights given by their lower triangle.
    void addGradient(const std::vector<Vector>& points, const Matrix& weights, Vector& gradient) const;

private:
    struct Column {
        Warp warp;
        bool isNumeric = true;
        double weight = 1;
        /// One over the squared length.
        double rate = 1;

        double warped(double x) const { return isNumeric ? 2 * warp(x) - 1 : x; }
        void add(Sums& sums, Lanes pair, double other, double sign) const;
    };
    struct Parts;

    template <class Map> Points arranged(const std::vector<Vector>& points, Map map) const;
    Vector pointAt(const Points& points, std::size_t index) const;
    Sums sumsOf(const Lanes* pair, const Vector& other) const;
    Parts partsOf(const Sums& sums) const;
    Lanes covarianceOf(const Sums& sums) const;
    void fill(const Points& rows, std::size_t first, const Vector& other, std::span<double> target) const;

    std::vector<Column> m_columns;
    /// Indexed by Parameter, and no longer logarithms.
    std::array<double, SharedLength> m_sizes{};
};

} // namespace ridgeline::kriging
