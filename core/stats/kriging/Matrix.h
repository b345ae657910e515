#pragma once

#include <optional>
#include <span>
#include <vector>

namespace ridgeline::kriging {

using Vector = std::vector<double>;

/// Dense, column after column.
class Matrix {
public:
    Matrix() = default;
    Matrix(std::size_t rows, std::size_t columns) : m_rows(rows), m_columns(columns), m_values(rows * columns) {}

    std::size_t rows() const { return m_rows; }
    std::size_t columns() const { return m_columns; }
    double& operator()(std::size_t row, std::size_t column) { return m_values[column * m_rows + row]; }
    double operator()(std::size_t row, std::size_t column) const { return m_values[column * m_rows + row]; }
    std::span<double> column(std::size_t i) { return {m_values.data() + i * m_rows, m_rows}; }
    std::span<const double> column(std::size_t i) const { return {m_values.data() + i * m_rows, m_rows}; }
    double* data() { return m_values.data(); }
    const double* data() const { return m_values.data(); }

private:
    std::size_t m_rows = 0, m_columns = 0;
    Vector m_values;
};

/// The upper one of an even count. Needs one value or more.
double medianOf(Vector values);
double dot(std::span<const double> a, std::span<const double> b);
/// `target += factor * source`
void addScaled(std::span<double> target, double factor, std::span<const double> source);
/// `target += factor * a' b`
void addCrossProduct(Matrix& target, double factor, const Matrix& a, const Matrix& b);
/// An `R` with `R' R = covariance`, which may be singular. Variance below `tolerance` is left out.
Matrix squareRoot(const Matrix& covariance, double tolerance);

/// `L L'` of a symmetric matrix, of which only the lower triangle is read.
class Cholesky {
public:
    /// None where the matrix is not positive definite.
    static std::optional<Cholesky> of(Matrix matrix);

    double logDeterminant() const;
    Vector solve(Vector right) const;
    /// The second half of `solve`, for a vector that was whitened.
    Vector solveWhitened(Vector right) const;
    /// Replaces `columns` by `L^-1 columns`.
    void whiten(Matrix& columns) const;
    void whiten(std::span<double> column) const;
    /// Only its lower triangle is set.
    Matrix inverse() const;

private:
    Matrix m_lower;
};

} // namespace ridgeline::kriging
