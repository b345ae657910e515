#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace ridgeline {

/// Householder QR that takes columns one at a time and turns away any that the earlier ones already span. Pivoting by
/// size would reveal the rank too, but it would lose the order that sequential sums of squares and the naming of
/// aliased terms depend on.
class OrderedQr {
public:
    OrderedQr(std::size_t rows, std::size_t mostColumns);

    /// False, and nothing changes, where no more than `tolerance` of the column's length is new.
    bool append(std::span<const double> column, double tolerance);
    std::size_t rank() const { return m_diagonal.size(); }
    /// Multiplies by Q transposed.
    void rotate(std::span<double> vector) const;
    /// Solves R x = the head of `rotated`. A part of it that is `negligible` or less counts as 0.
    std::vector<double> solve(std::span<const double> rotated, double negligible) const;
    /// The rows of R's inverse, so that (X'X)^-1 holds their inner products.
    std::vector<std::vector<double>> inverseRows() const;

private:
    double upper(std::size_t row, std::size_t column) const { return m_packed[column * m_rows + row]; }

    std::size_t m_rows;
    /// Column by column: R above the diagonal, and from there down the reflector, of length sqrt(2).
    std::vector<double> m_packed;
    std::vector<double> m_diagonal;
};

} // namespace ridgeline
