#include "core/stats/OrderedQr.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {

OrderedQr::OrderedQr(std::size_t rows, std::size_t mostColumns) : m_rows(rows) {
    m_packed.reserve(rows * std::min(rows, mostColumns));
}

bool OrderedQr::append(std::span<const double> column, double tolerance) {
    if (rank() == m_rows)
        return false;
    m_packed.insert(m_packed.end(), column.begin(), column.end());
    const std::span<double> added = std::span(m_packed).last(m_rows);
    rotate(added);
    const std::span<double> tail = added.subspan(rank());
    const double length = std::sqrt(std::inner_product(tail.begin(), tail.end(), tail.begin(), 0.0));
    if (!(length > tolerance)) {
        m_packed.resize(rank() * m_rows);
        return false;
    }
    const double diagonal = -std::copysign(length, tail[0]);
    const double scale = 1 / std::sqrt(length * (length + std::abs(tail[0])));
    tail[0] -= diagonal;
    for (double& value : tail)
        value *= scale;
    m_diagonal.push_back(diagonal);
    return true;
}

void OrderedQr::rotate(std::span<double> vector) const {
    for (std::size_t k = 0; k < rank(); ++k) {
        const double* reflector = &m_packed[k * m_rows];
        const double along = std::inner_product(reflector + k, reflector + m_rows, vector.data() + k, 0.0);
        for (std::size_t i = k; i < m_rows; ++i)
            vector[i] -= along * reflector[i];
    }
}

std::vector<double> OrderedQr::solve(std::span<const double> rotated, double negligible) const {
    std::vector<double> solution(rank());
    for (std::size_t i = rank(); i-- > 0;) {
        double rest = rotated[i];
        for (std::size_t j = i + 1; j < rank(); ++j)
            rest -= upper(i, j) * solution[j];
        solution[i] = std::abs(rest) <= negligible ? 0 : rest / m_diagonal[i];
    }
    return solution;
}

std::vector<std::vector<double>> OrderedQr::inverseRows() const {
    std::vector<std::vector<double>> rows(rank(), std::vector<double>(rank()));
    for (std::size_t i = 0; i < rank(); ++i)
        for (std::size_t j = i; j < rank(); ++j) {
            double rest = i == j ? 1 : 0;
            for (std::size_t k = i; k < j; ++k)
                rest -= rows[i][k] * upper(k, j);
            rows[i][j] = rest / m_diagonal[j];
        }
    return rows;
}

} // namespace ridgeline
