#include "core/stats/Regression.h"

#include "core/base/Lists.h"
#include "core/stats/OrderedQr.h"
#include "core/stats/Probability.h"
#include "core/stats/Terms.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

using Source = AnovaRow::Source;
using Rows = std::vector<std::vector<double>>;

/// What a few dozen operations may add to a number, relative to its size.
constexpr double roundOff = 32 * std::numeric_limits<double>::epsilon();
/// A term is aliased where less than this share of its column is new.
constexpr double aliasShare = 1e-9;
constexpr double noBound = std::numeric_limits<double>::infinity();

/// A test statistic. With no noise at all, an effect is either absent or certain.
double signalToNoise(double signal, double noise) {
    if (noise == 0)
        return signal == 0 ? 0 : std::copysign(noBound, signal);
    return signal / noise;
}

void testTerm(Coefficient& term, double standardError, int degrees) {
    if (degrees == 0)
        return;
    term.standardError = standardError;
    term.t = signalToNoise(term.estimate, standardError);
    term.p = std::isinf(term.t) ? 0 : 2 * studentCdf(-std::abs(term.t), degrees);
}

AnovaRow anovaRow(Source source, int degrees, double sumOfSquares) {
    return {source, degrees, sumOfSquares, degrees > 0 ? sumOfSquares / degrees : noData};
}

void testRow(AnovaRow& row, const AnovaRow& error) {
    if (row.degrees == 0 || error.degrees == 0)
        return;
    row.f = signalToNoise(row.meanSquare, error.meanSquare);
    row.p = std::isinf(row.f) ? 0 : row.f == 0 ? 1 : fisherTail(row.f, row.degrees, error.degrees);
}

Source sourceOf(const Coefficient& term) {
    if (term.block >= 0)
        return Source::Blocks;
    if (term.second < 0)
        return Source::Linear;
    return term.first == term.second ? Source::Squares : Source::Interactions;
}

/// The steps of one fit.
class LeastSquares {
public:
    explicit LeastSquares(Fit& fit) : m_fit(fit), m_count(fit.data.values.size()) {}

    void run() {
        codeFactors();
        const OrderedQr qr = decompose();
        solve(qr);
        m_inverse = qr.inverseRows();
        findResiduals();
        testCoefficients();
        analyseVariance();
        testLackOfFit();
        convertToNatural();
    }

private:
    int blockOf(std::size_t row) const { return m_fit.data.blocks.empty() ? 0 : m_fit.data.blocks[row]; }
    double cleaned(double sumOfSquares) const { return std::sqrt(sumOfSquares) <= m_negligible ? 0 : sumOfSquares; }

    void codeFactors() {
        const Box& coding = m_fit.coding;
        m_coded.reserve(m_count);
        m_reach.assign(coding.size(), 0);
        m_blur.assign(coding.size(), 0);
        for (const Point& point : m_fit.data.points) {
            m_coded.push_back(coding.coded(point));
            for (std::size_t i = 0; i < coding.size(); ++i)
                m_reach[i] = std::max(m_reach[i], std::abs(m_coded.back()[i]));
        }
        for (const int i : varyingFactors(coding))
            m_blur[i] = roundOff * (m_reach[i] + std::abs(coding.center(i)) / coding.halfWidth(i));
    }

    /// How much of a column's length may be round-off. Its own length is no guide: the product of two factors on an
    /// axial design is nothing but round-off.
    double tolerance(const Coefficient& term) const {
        const auto reach = [this](int i) { return i < 0 ? 1 : m_reach[i]; };
        const auto blur = [this](int i) { return i < 0 ? 0 : m_blur[i]; };
        return std::sqrt(m_count) * (aliasShare * reach(term.first) * reach(term.second) +
                                     blur(term.first) * reach(term.second) + reach(term.first) * blur(term.second));
    }

    OrderedQr decompose() {
        std::vector<Coefficient> terms = polynomialTerms(varyingFactors(m_fit.coding), m_fit.order);
        const int lastBlock = m_fit.data.blocks.empty() ? 0 : std::ranges::max(m_fit.data.blocks);
        for (int block = 1; block <= lastBlock; ++block)
            terms.insert(terms.begin() + block, Coefficient{.block = block});

        OrderedQr qr(m_count, terms.size());
        std::vector<double> column(m_count);
        for (const Coefficient& term : terms) {
            for (std::size_t row = 0; row < m_count; ++row)
                column[row] = termValue(term, m_coded[row], blockOf(row));
            (qr.append(column, tolerance(term)) ? m_fit.coefficients : m_fit.aliased).push_back(term);
        }
        m_fit.residualDegrees = static_cast<int>(m_count - qr.rank());
        return qr;
    }

    void solve(const OrderedQr& qr) {
        // Less one of its values, a flat response is exactly 0, and a large offset costs no digits.
        const std::vector<double>& values = m_fit.data.values;
        const double offset = values.front();
        m_effects = values;
        for (double& value : m_effects)
            value -= offset;
        qr.rotate(m_effects);

        const auto [low, high] = std::ranges::minmax(values);
        double blur = 0;
        for (const Coefficient& term : m_fit.coefficients)
            if (term.first >= 0)
                blur = std::max(blur, m_blur[term.first] / m_reach[term.first]);
        m_negligible = std::sqrt(m_count) * (roundOff * std::max(-low, high) + (roundOff + blur) * (high - low));

        const std::vector<double> estimates = qr.solve(m_effects, m_negligible);
        for (std::size_t i = 0; i < estimates.size(); ++i)
            m_fit.coefficients[i].estimate = estimates[i];
        double& intercept = m_fit.coefficients[0].estimate;
        intercept = std::abs(intercept + offset) * std::sqrt(m_count) <= m_negligible ? 0 : intercept + offset;

        const auto beyond = std::span<const double>(m_effects).subspan(qr.rank());
        m_residual = anovaRow(Source::Residual, m_fit.residualDegrees, cleaned(innerProduct(beyond, beyond)));
        m_fit.sigma = std::sqrt(m_residual.meanSquare);
    }

    void findResiduals() {
        const std::size_t rank = m_inverse.size();
        std::vector<double> rowOfQ(rank);
        for (std::size_t row = 0; row < m_count; ++row) {
            double fitted = 0;
            std::ranges::fill(rowOfQ, 0);
            for (std::size_t i = 0; i < rank; ++i) {
                const double x = termValue(m_fit.coefficients[i], m_coded[row], blockOf(row));
                fitted += x * m_fit.coefficients[i].estimate;
                for (std::size_t j = i; j < rank; ++j)
                    rowOfQ[j] += x * m_inverse[i][j];
            }
            const double observed = m_fit.data.values[row];
            m_fit.fitted.push_back(m_residual.sumOfSquares == 0 ? observed : fitted);
            m_fit.residuals.push_back(observed - m_fit.fitted.back());
            m_fit.leverages.push_back(std::min(1.0, innerProduct(rowOfQ, rowOfQ)));
        }
    }

    void testCoefficients() {
        const std::size_t rank = m_inverse.size();
        m_fit.covariance.assign(rank, std::vector<double>(rank));
        for (std::size_t i = 0; i < rank; ++i) {
            for (std::size_t j = i; j < rank; ++j)
                m_fit.covariance[i][j] = m_fit.covariance[j][i] =
                    m_residual.meanSquare *
                    innerProduct(std::span(m_inverse[i]).subspan(j), std::span(m_inverse[j]).subspan(j));
            testTerm(m_fit.coefficients[i], std::sqrt(m_fit.covariance[i][i]), m_fit.residualDegrees);
        }
    }

    void analyseVariance() {
        std::vector<AnovaRow>& anova = m_fit.anova;
        for (std::size_t i = 1; i < m_fit.coefficients.size(); ++i) {
            const Source source = sourceOf(m_fit.coefficients[i]);
            if (anova.empty() || anova.back().source != source)
                anova.push_back({source});
            ++anova.back().degrees;
            anova.back().sumOfSquares += m_effects[i] * m_effects[i];
        }
        double total = m_residual.sumOfSquares;
        for (AnovaRow& row : anova) {
            row = anovaRow(row.source, row.degrees, cleaned(row.sumOfSquares));
            testRow(row, m_residual);
            total += row.sumOfSquares;
        }
        anova.push_back(m_residual);

        // A point of leverage 1 cannot be predicted from the others.
        double press = 0;
        for (std::size_t row = 0; row < m_count; ++row) {
            const double spare = 1 - m_fit.leverages[row];
            const double error = spare < aliasShare ? noData : m_fit.residuals[row] / spare;
            press += error * error;
        }
        m_fit.r2 = 1 - signalToNoise(m_residual.sumOfSquares, total);
        if (m_fit.residualDegrees > 0)
            m_fit.adjustedR2 = 1 - (1 - m_fit.r2) * static_cast<double>(m_count - 1) / m_fit.residualDegrees;
        if (!std::isnan(press))
            m_fit.predictedR2 = 1 - signalToNoise(press, total);
    }

    void testLackOfFit() {
        const auto isBefore = [this](std::size_t a, std::size_t b) {
            return blockOf(a) != blockOf(b) ? blockOf(a) < blockOf(b) : m_fit.data.points[a] < m_fit.data.points[b];
        };
        std::vector<std::size_t> rows = firstIndices(m_count);
        std::ranges::stable_sort(rows, isBefore);

        int pureDegrees = 0;
        double pureSum = 0;
        double lackSum = 0;
        for (std::size_t begin = 0, end = 0; begin < m_count; begin = end) {
            double sum = 0;
            for (; end < m_count && !isBefore(rows[begin], rows[end]); ++end)
                sum += m_fit.residuals[rows[end]];
            const double mean = sum / static_cast<double>(end - begin);
            for (std::size_t i = begin; i < end; ++i)
                pureSum += std::pow(m_fit.residuals[rows[i]] - mean, 2);
            lackSum += sum * mean;
            pureDegrees += static_cast<int>(end - begin) - 1;
        }
        if (pureDegrees == 0 || pureDegrees >= m_fit.residualDegrees ||
            (m_fit.data.sharesNumbers && cleaned(pureSum) > 0))
            return;
        const AnovaRow pure = anovaRow(Source::PureError, pureDegrees, cleaned(pureSum));
        AnovaRow lack = anovaRow(Source::LackOfFit, m_fit.residualDegrees - pureDegrees, cleaned(lackSum));
        testRow(lack, pure);
        m_fit.anova.insert(m_fit.anova.end(), {lack, pure});
        m_fit.lackOfFit = LackOfFit{lack.f, lack.p};
    }

    /// Multiplies out each coded factor, x / halfWidth - centre / halfWidth. A slope that is aliased in coded units
    /// can get a share of a product that way; it then follows the other terms.
    void convertToNatural() {
        const Box& coding = m_fit.coding;
        const std::size_t rank = m_inverse.size();
        std::vector<Coefficient>& natural = m_fit.naturalCoefficients;
        for (const Coefficient& term : m_fit.coefficients)
            natural.push_back({term.first, term.second, term.block});
        Rows inverse(rank, std::vector<double>(rank));
        const auto slopeOf = [&](int factor) {
            const auto isSlope = [factor](const Coefficient& term) { return term.first == factor && term.second < 0; };
            const auto index = static_cast<std::size_t>(std::ranges::find_if(natural, isSlope) - natural.begin());
            if (index == natural.size()) {
                natural.push_back({factor});
                inverse.emplace_back(rank);
            }
            return index;
        };
        const auto scale = [&](int i) { return i < 0 ? 1 : 1 / coding.halfWidth(i); };
        const auto shift = [&](int i) { return i < 0 ? 1 : -coding.center(i) / coding.halfWidth(i); };
        for (std::size_t i = 0; i < rank; ++i) {
            const Coefficient& term = m_fit.coefficients[i];
            const auto add = [&](std::size_t target, double weight) {
                natural[target].estimate += weight * term.estimate;
                for (std::size_t j = i; j < rank; ++j)
                    inverse[target][j] += weight * m_inverse[i][j];
            };
            add(i, scale(term.first) * scale(term.second));
            if (term.first >= 0)
                add(0, shift(term.first) * shift(term.second));
            if (term.second >= 0) {
                add(slopeOf(term.first), scale(term.first) * shift(term.second));
                add(slopeOf(term.second), shift(term.first) * scale(term.second));
            }
        }
        for (std::size_t i = 0; i < natural.size(); ++i)
            testTerm(natural[i], m_fit.sigma * std::sqrt(innerProduct(inverse[i], inverse[i])), m_fit.residualDegrees);
    }

    Fit& m_fit;
    std::size_t m_count;
    Rows m_coded;
    /// For each factor, the largest coded value, and the round-off in one.
    std::vector<double> m_reach, m_blur;
    /// The response times Q transposed.
    std::vector<double> m_effects;
    /// The length of a change to the response that round-off could explain.
    double m_negligible = 0;
    AnovaRow m_residual{Source::Residual};
    Rows m_inverse;
};

} // namespace

Fit fitPolynomial(Observations data, const Box& coding, Order order) {
    Fit fit{coding, order, std::move(data)};
    if (!fit.data.values.empty())
        LeastSquares(fit).run();
    return fit;
}

double Fit::regressionP() const {
    double squares = 0, degrees = 0;
    for (const AnovaRow& row : anova)
        if (row.source > Source::Blocks && row.source < Source::Residual) {
            squares += row.sumOfSquares;
            degrees += row.degrees;
        }
    if (residualDegrees == 0)
        return noData;
    return squares == 0 ? 1
           : sigma == 0 ? 0
                        : fisherTail(squares / degrees / (sigma * sigma), degrees, residualDegrees);
}

double Fit::value(const Point& point) const {
    const Point coded = coding.coded(point);
    double sum = 0;
    for (const Coefficient& term : coefficients)
        sum += term.estimate * termValue(term, coded);
    return sum;
}

Prediction Fit::predict(const Point& point) const {
    const Point coded = coding.coded(point);
    const auto row = mapped(coefficients, [&](const Coefficient& term) { return termValue(term, coded); });
    double mean = 0;
    double variance = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
        mean += row[i] * coefficients[i].estimate;
        variance += row[i] * innerProduct(covariance[i], row);
    }
    return {mean, variance < 0 ? 0 : std::sqrt(variance)};
}

Point Fit::codedGradient(const Point& point) const {
    const Point coded = coding.coded(point);
    Point gradient(coded.size());
    for (const Coefficient& term : coefficients) {
        if (term.second >= 0) {
            gradient[term.first] += term.estimate * coded[term.second];
            gradient[term.second] += term.estimate * coded[term.first];
        } else if (term.first >= 0) {
            gradient[term.first] += term.estimate;
        }
    }
    return gradient;
}

} // namespace ridgeline
