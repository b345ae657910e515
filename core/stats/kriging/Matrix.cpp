#include "core/stats/kriging/Matrix.h"

#include <Eigen/Cholesky>
#include <algorithm>
#include <cmath>

namespace ridgeline::kriging {
namespace {

Eigen::Map<Eigen::MatrixXd> view(Matrix& matrix) {
    return {matrix.data(), static_cast<Eigen::Index>(matrix.rows()), static_cast<Eigen::Index>(matrix.columns())};
}

Eigen::Map<const Eigen::MatrixXd> view(const Matrix& matrix) {
    return {matrix.data(), static_cast<Eigen::Index>(matrix.rows()), static_cast<Eigen::Index>(matrix.columns())};
}

Eigen::Map<const Eigen::VectorXd> view(std::span<const double> values) {
    return {values.data(), static_cast<Eigen::Index>(values.size())};
}

} // namespace

double medianOf(Vector values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

double dot(std::span<const double> a, std::span<const double> b) {
    return view(a).dot(view(b));
}

void addScaled(std::span<double> target, double factor, std::span<const double> source) {
    Eigen::Map<Eigen::VectorXd>(target.data(), static_cast<Eigen::Index>(target.size())) += factor * view(source);
}

void addCrossProduct(Matrix& target, double factor, const Matrix& a, const Matrix& b) {
    view(target).noalias() += factor * view(a).transpose() * view(b);
}

Matrix squareRoot(const Matrix& covariance, double tolerance) {
    const std::size_t n = covariance.rows();
    Vector left(n);
    for (std::size_t i = 0; i < n; ++i)
        left[i] = covariance(i, i);
    std::vector<Vector> rows;
    while (rows.size() < n) {
        const auto pivot = static_cast<std::size_t>(std::ranges::max_element(left) - left.begin());
        if (!(left[pivot] > tolerance))
            break;
        Vector row(covariance.column(pivot).begin(), covariance.column(pivot).end());
        for (const Vector& earlier : rows)
            addScaled(row, -earlier[pivot], earlier);
        const double sd = std::sqrt(left[pivot]);
        for (std::size_t i = 0; i < n; ++i) {
            const double most = std::sqrt(std::max(left[i], 0.0));
            row[i] = std::clamp(row[i] / sd, -most, most);
            left[i] -= row[i] * row[i];
        }
        left[pivot] = 0;
        rows.push_back(std::move(row));
    }
    Matrix root(rows.size(), n);
    for (std::size_t k = 0; k < rows.size(); ++k)
        for (std::size_t i = 0; i < n; ++i)
            root(k, i) = rows[k][i];
    return root;
}

std::optional<Cholesky> Cholesky::of(Matrix matrix) {
    auto values = view(matrix);
    const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> inPlace(values);
    if (inPlace.info() != Eigen::Success || !values.diagonal().allFinite())
        return std::nullopt;
    Cholesky result;
    result.m_lower = std::move(matrix);
    return result;
}

double Cholesky::logDeterminant() const {
    double sum = 0;
    for (std::size_t i = 0; i < m_lower.rows(); ++i)
        sum += 2 * std::log(m_lower(i, i));
    return sum;
}

Vector Cholesky::solve(Vector right) const {
    whiten(right);
    return solveWhitened(std::move(right));
}

Vector Cholesky::solveWhitened(Vector right) const {
    for (std::size_t i = right.size(); i-- > 0;)
        right[i] = (right[i] - dot(std::span(right).subspan(i + 1), m_lower.column(i).subspan(i + 1))) / m_lower(i, i);
    return right;
}

void Cholesky::whiten(std::span<double> column) const {
    for (std::size_t i = 0; i < column.size(); ++i) {
        column[i] /= m_lower(i, i);
        addScaled(column.subspan(i + 1), -column[i], m_lower.column(i).subspan(i + 1));
    }
}

void Cholesky::whiten(Matrix& columns) const {
    // Eigen's blocked solver pays only for many columns.
    if (columns.columns() * columns.rows() > 64 && columns.columns() > 1)
        view(m_lower).triangularView<Eigen::Lower>().solveInPlace(view(columns));
    else
        for (std::size_t i = 0; i < columns.columns(); ++i)
            whiten(columns.column(i));
}

/// A trailing corner of the inverse needs only that corner of `L`, which saves two thirds of the work.
Matrix Cholesky::inverse() const {
    Matrix result(m_lower.rows(), m_lower.rows());
    auto inverse = view(result);
    inverse.setIdentity();
    constexpr Eigen::Index panel = 24;
    for (Eigen::Index first = 0; first < inverse.rows(); first += panel) {
        const Eigen::Index rest = inverse.rows() - first;
        const auto corner = view(m_lower).bottomRightCorner(rest, rest);
        auto columns = inverse.block(first, first, rest, std::min(panel, rest));
        corner.triangularView<Eigen::Lower>().solveInPlace(columns);
        corner.transpose().triangularView<Eigen::Upper>().solveInPlace(columns);
    }
    return result;
}

} // namespace ridgeline::kriging
