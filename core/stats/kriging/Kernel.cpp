#include "core/stats/kriging/Kernel.h"

#include <cmath>

namespace ridgeline::kriging {
namespace {

using Lanes = Kernel::Lanes;

/// The prior variance of the response's overall level.
constexpr double levelVariance = 1;

/// `(1 + q / 8)^-4` of a squared distance `q`: nearly a Gaussian bell, with no exponential to compute.
struct Bell {
    Lanes value, slope;

    explicit Bell(Lanes q) {
        const Lanes base = 1 / (1 + q * 0.125);
        const Lanes square = base * base;
        value = square * square;
        slope = -0.5 * value * base;
    }
};

double total(Lanes lanes) {
    return lanes[0] + lanes[1];
}

} // namespace

struct Kernel::Parts {
    Lanes slopes{}, squares{}, products{}, curves{}, curvePairs{}, smooth{}, rough{}, jumps{};
    /// Squared and scaled.
    Lanes distance{};
    /// By the squared distance times the part's rate.
    Lanes smoothSlope{}, roughSlope{};
};

Kernel::Kernel(const Vector& parameters, std::vector<bool> numericColumns, bool hasJumps) {
    for (std::size_t i = Slopes; i < m_sizes.size(); ++i)
        m_sizes[i] = std::exp(parameters[i]);
    if (!hasJumps)
        m_sizes[Jumps] = 0;
    for (std::size_t j = 0; j < numericColumns.size(); ++j)
        m_columns.push_back({Warp(numericColumns[j] ? parameters[SharedBend] + parameters[parameterOf(j, Bend)] : 0),
                             numericColumns[j], std::exp(parameters[parameterOf(j, Weight)]),
                             std::exp(-2 * (parameters[SharedLength] + parameters[parameterOf(j, Length)]))});
}

template <class Map> Kernel::Points Kernel::arranged(const std::vector<Vector>& points, Map map) const {
    const std::size_t width = m_columns.size();
    Points result{points.size(), std::vector<Lanes>((points.size() + 1) / 2 * width)};
    for (std::size_t i = 0; i < points.size(); ++i)
        for (std::size_t j = 0; j < width; ++j)
            result.lanes[i / 2 * width + j][i % 2] = map(m_columns[j], points[i][j]);
    return result;
}

Kernel::Points Kernel::warped(const std::vector<Vector>& points) const {
    return arranged(points, [](const Column& column, double x) { return column.warped(x); });
}

Vector Kernel::pointAt(const Points& points, std::size_t index) const {
    Vector point(m_columns.size());
    for (std::size_t j = 0; j < point.size(); ++j)
        point[j] = points.lanes[index / 2 * point.size() + j][index % 2];
    return point;
}

[[gnu::always_inline]] inline void Kernel::Column::add(Sums& sums, Lanes pair, double other, double sign) const {
    const Lanes gap = pair - other;
    const Lanes q = gap * gap * rate;
    const Lanes curve = weight * Bell(q).value;
    const Lanes product = pair * (weight * other);
    sums.distance += sign * q;
    sums.curves += sign * curve;
    sums.curveSquares += sign * curve * curve;
    sums.slopes += sign * product;
    sums.squares += sign * product * product;
}

[[gnu::always_inline]] inline Kernel::Sums Kernel::sumsOf(const Lanes* pair, const Vector& other) const {
    Sums sums;
    for (std::size_t j = 0; j < other.size(); ++j)
        m_columns[j].add(sums, pair[j], other[j], 1);
    return sums;
}

[[gnu::always_inline]] inline Kernel::Parts Kernel::partsOf(const Sums& sums) const {
    // Taking a column out of a sum leaves round-off.
    const Lanes distance = sums.distance < 1e-13 ? Lanes{} : sums.distance;
    Parts parts{.slopes = sums.slopes, .squares = sums.squares, .curves = sums.curves, .distance = distance};
    parts.products = (parts.slopes * parts.slopes - parts.squares) * 0.5;
    parts.curvePairs = (parts.curves * parts.curves - sums.curveSquares) * 0.5;
    const Bell smooth(parts.distance * m_sizes[SmoothRate]);
    parts.smooth = smooth.value;
    parts.smoothSlope = smooth.slope;
    const Lanes squared = parts.distance * (5 * m_sizes[RoughRate]);
    const Lanes r{std::sqrt(squared[0]), std::sqrt(squared[1])};
    const Lanes decay{std::exp(-r[0]), std::exp(-r[1])};
    parts.rough = (1 + r + squared * (1.0 / 3)) * decay;
    parts.roughSlope = (-5.0 / 6) * (1 + r) * decay;
    parts.jumps = Lanes{r[0] == 0 ? 1.0 : 0.0, r[1] == 0 ? 1.0 : 0.0};
    return parts;
}

[[gnu::always_inline]] inline Lanes Kernel::covarianceOf(const Sums& sums) const {
    const Parts parts = partsOf(sums);
    return levelVariance + m_sizes[Slopes] * parts.slopes + m_sizes[Squares] * parts.squares +
           m_sizes[Products] * parts.products + m_sizes[Curves] * parts.curves +
           m_sizes[CurvePairs] * parts.curvePairs + m_sizes[Smooth] * parts.smooth + m_sizes[Rough] * parts.rough +
           m_sizes[Jumps] * parts.jumps;
}

void Kernel::fill(const Points& rows, std::size_t first, const Vector& other, std::span<double> target) const {
    for (std::size_t i = first - first % 2; i < rows.count; i += 2) {
        const Lanes sum = covarianceOf(sumsOf(rows.lanes.data() + i / 2 * other.size(), other));
        target[i] = sum[0];
        if (i + 1 < rows.count)
            target[i + 1] = sum[1];
    }
}

Matrix Kernel::between(const Points& rows, const Points& columns) const {
    Matrix result(rows.count, columns.count);
    for (std::size_t i = 0; i < columns.count; ++i)
        fill(rows, 0, pointAt(columns, i), result.column(i));
    return result;
}

Matrix Kernel::among(const Points& points) const {
    Matrix result(points.count, points.count);
    for (std::size_t i = 0; i < points.count; ++i)
        fill(points, i, pointAt(points, i), result.column(i));
    return result;
}

double Kernel::variance(const Points& points, std::size_t index) const {
    const Vector point = pointAt(points, index);
    Points alone{1, std::vector<Lanes>(point.size())};
    for (std::size_t j = 0; j < point.size(); ++j)
        alone.lanes[j][0] = point[j];
    double result = 0;
    fill(alone, 0, point, {&result, 1});
    return result;
}

double Kernel::covariancesNear(Base& base, const Points& rows, const Vector& columns, Vector& covariances) const {
    const std::size_t width = columns.size();
    std::vector<std::pair<std::size_t, double>> changes;
    for (std::size_t j = 0; j < base.columns.size(); ++j)
        if (columns[j] != base.columns[j])
            changes.emplace_back(j, m_columns[j].warped(columns[j]));
    // A change costs two columns, and more of them than this are likely to stay for the next points.
    if (base.sums.empty() || changes.size() > std::min(width / 3, 4 + width / 25)) {
        changes.clear();
        base = {columns};
        for (std::size_t j = 0; j < width; ++j) {
            const double x = base.warped.emplace_back(m_columns[j].warped(columns[j]));
            m_columns[j].add(base.own, Lanes{x, x}, x, 1);
        }
        for (std::size_t i = 0; i < rows.count; i += 2)
            base.sums.push_back(sumsOf(rows.lanes.data() + i / 2 * width, base.warped));
    }
    covariances.resize(2 * base.sums.size());
    for (std::size_t pair = 0; pair < base.sums.size(); ++pair) {
        Sums sums = base.sums[pair];
        for (const auto& [j, x] : changes) {
            m_columns[j].add(sums, rows.lanes[pair * width + j], base.warped[j], -1);
            m_columns[j].add(sums, rows.lanes[pair * width + j], x, 1);
        }
        const Lanes both = covarianceOf(sums);
        covariances[2 * pair] = both[0];
        covariances[2 * pair + 1] = both[1];
    }
    covariances.resize(rows.count);
    Sums own = base.own;
    for (const auto& [j, x] : changes) {
        m_columns[j].add(own, Lanes{base.warped[j], base.warped[j]}, base.warped[j], -1);
        m_columns[j].add(own, Lanes{x, x}, x, 1);
    }
    return covarianceOf(own)[0];
}

void Kernel::addGradient(const std::vector<Vector>& points, const Matrix& weights, Vector& gradient) const {
    const std::size_t width = m_columns.size();
    const Points places = warped(points);
    const Points shifts = arranged(
        points, [](const Column& column, double x) { return column.isNumeric ? 2 * column.warp.byBend(x) : 0; });
    std::array<Lanes, SharedLength> bySize{};
    std::vector<std::array<Lanes, ColumnParameterCount>> byColumn(width);

    for (std::size_t b = 0; b < places.count; ++b) {
        const Vector other = pointAt(places, b), otherShift = pointAt(shifts, b);
        const auto weightAt = [&](std::size_t a) {
            return a < b || a >= places.count ? 0 : weights(a, b) * (a == b ? 0.5 : 1);
        };
        for (std::size_t a = b - b % 2; a < places.count; a += 2) {
            const Lanes weight{weightAt(a), weightAt(a + 1)};
            const Lanes* pair = places.lanes.data() + a / 2 * width;
            const Lanes* pairShift = shifts.lanes.data() + a / 2 * width;
            const Parts parts = partsOf(sumsOf(pair, other));
            const Lanes bySmooth = weight * parts.smoothSlope * m_sizes[Smooth];
            const Lanes byRough = weight * parts.roughSlope * m_sizes[Rough];
            bySize[Slopes] += weight * parts.slopes;
            bySize[Squares] += weight * parts.squares;
            bySize[Products] += weight * parts.products;
            bySize[Curves] += weight * parts.curves;
            bySize[CurvePairs] += weight * parts.curvePairs;
            bySize[Smooth] += weight * parts.smooth;
            bySize[Rough] += weight * parts.rough;
            bySize[Jumps] += weight * parts.jumps;
            bySize[SmoothRate] += bySmooth * parts.distance;
            bySize[RoughRate] += byRough * parts.distance;

            const Lanes byDistance = bySmooth * m_sizes[SmoothRate] + byRough * m_sizes[RoughRate];
            const Lanes byAnyCurve = weight * (m_sizes[Curves] + m_sizes[CurvePairs] * parts.curves);
            const Lanes byOwnCurve = weight * m_sizes[CurvePairs];
            const Lanes byAnyProduct = weight * (m_sizes[Slopes] + m_sizes[Products] * parts.slopes);
            const Lanes byOwnProduct = weight * (2 * m_sizes[Squares] - m_sizes[Products]);
            for (std::size_t j = 0; j < width; ++j) {
                const Column& column = m_columns[j];
                const Lanes gap = pair[j] - other[j];
                const Lanes scaledGap = gap * column.rate;
                const Bell bell(gap * scaledGap);
                const Lanes curve = column.weight * bell.value;
                const Lanes product = pair[j] * (column.weight * other[j]);
                const Lanes byCurve = byAnyCurve - byOwnCurve * curve;
                const Lanes byProduct = byAnyProduct + byOwnProduct * product;
                const Lanes byGap = 2 * scaledGap * (byDistance + byCurve * column.weight * bell.slope);
                byColumn[j][Weight] += byCurve * curve + byProduct * product;
                byColumn[j][Length] -= byGap * gap;
                byColumn[j][Bend] += byGap * (pairShift[j] - otherShift[j]) +
                                     byProduct * column.weight * (pairShift[j] * other[j] + pair[j] * otherShift[j]);
            }
        }
    }
    for (std::size_t i = Slopes; i < bySize.size(); ++i)
        gradient[i] += m_sizes[i] * total(bySize[i]);
    for (std::size_t j = 0; j < width; ++j) {
        for (const ColumnParameter which : {Weight, Length, Bend})
            gradient[parameterOf(j, which)] += total(byColumn[j][which]);
        gradient[SharedLength] += total(byColumn[j][Length]);
        gradient[SharedBend] += total(byColumn[j][Bend]);
    }
}

} // namespace ridgeline::kriging
