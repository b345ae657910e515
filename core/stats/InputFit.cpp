#include "core/stats/InputFit.h"

#include "core/base/Error.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace ridgeline {
namespace {

using Numbers = std::vector<double>;
constexpr std::size_t fewestValues = 5;
constexpr std::size_t comfortableValues = 30;

template <class Function> double meanOf(const Numbers& values, Function function) {
    double sum = 0;
    for (const double value : values)
        sum += function(value);
    return sum / static_cast<double>(values.size());
}

/// At most `most` of the sorted values, evenly spread, with both ends.
Numbers thinned(const Numbers& sorted, std::size_t most) {
    Numbers kept(std::min(sorted.size(), most));
    for (std::size_t i = 0; i < kept.size(); ++i)
        kept[i] = sorted[i * (sorted.size() - 1) / (kept.size() - 1)];
    return kept;
}

/// Compass search for a maximum, from steps of `steps` down to a millionth of them.
Numbers climb(Numbers at, const Numbers& steps, const std::function<double(const Numbers&)>& height) {
    double best = height(at);
    double scale = 1;
    for (int round = 0; round < 400 && scale > 1e-6; ++round) {
        const double before = best;
        for (std::size_t i = 0; i < at.size(); ++i)
            for (const double direction : {1, -1}) {
                Numbers trial = at;
                trial[i] += direction * scale * steps[i];
                if (const double value = height(trial); value > best) {
                    best = value;
                    at = std::move(trial);
                    break;
                }
            }
        scale /= best > before ? 1 : 2;
    }
    return at;
}

/// The positive root of a rising function, by Newton's method on the logarithm.
double positiveRoot(double guess, const std::function<double(double)>& function) {
    for (int step = 0; step < 60; ++step) {
        const double value = function(guess);
        const double change = std::clamp(value * 1e-5 / (function(guess * (1 + 1e-5)) - value), -1.0, 1.0);
        guess *= std::exp(-change);
        if (!(std::abs(change) > 1e-10))
            break;
    }
    return guess;
}

/// log(x) - digamma(x), by the recurrence and the asymptotic series.
double logLessDigamma(double x) {
    double sum = 0;
    double shifted = x;
    for (; shifted < 12; shifted += 1)
        sum += 1 / shifted;
    const double r = 1 / (shifted * shifted);
    return sum + std::log(x / shifted) + 0.5 / shifted + r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r / 240)));
}

/// For given ends the likeliest mode is one of the values, so only the ends need a search.
Family fitTriangular(const Numbers& all, bool isPositive) {
    const Numbers values = thinned(all, 20'000);
    const auto count = static_cast<double>(values.size());
    const double range = values.back() - values.front();
    Family family{Distribution::Triangular, {0, 0, 0}};
    const auto likelihood = [&](const Numbers& logGaps) {
        const double low = std::max(values.front() - range * std::exp(logGaps[0]), isPositive ? 0 : -HUGE_VAL);
        const double high = values.back() + range * std::exp(logGaps[1]);
        double below = 0;
        double above = count * meanOf(values, [&](double x) { return std::log(high - x); });
        double best = -HUGE_VAL;
        for (double index = 0; const double mode : values) {
            const double rise = std::log(mode - low);
            const double fall = std::log(high - mode);
            if (const double sum = below - index * rise + above - (count - index) * fall; sum > best) {
                best = sum;
                family.arguments = {low, mode, high};
            }
            below += rise;
            above -= fall;
            ++index;
        }
        return best - count * std::log(high - low);
    };
    const double gap = -std::log(count) / 2;
    likelihood(climb({gap, gap}, {0.5, 0.5}, likelihood));
    return family;
}

/// The families that need positive values.
void addPositiveFamilies(const Numbers& values, std::vector<Family>& families) {
    Numbers logs(values.size());
    std::ranges::transform(values, logs.begin(), [&](double x) { return std::log(x / values.back()); });
    const double mean = meanOf(values, std::identity());
    const double meanLog = meanOf(logs, std::identity());
    const double logVariance = meanOf(logs, [&](double x) { return (x - meanLog) * (x - meanLog); });

    const double spread = std::log(mean / values.back()) - meanLog;
    const double gammaShape = positiveRoot(0.5 / spread, [&](double shape) { return spread - logLessDigamma(shape); });
    // Past this it is a normal distribution in all but name, and costly to compute.
    if (gammaShape < 1e6)
        families.push_back({Distribution::Gamma, {gammaShape, mean / gammaShape}});

    const double logMean = values.back() * std::exp(meanLog + logVariance / 2);
    families.push_back({Distribution::Lognormal, {logMean, logMean * std::sqrt(std::expm1(logVariance))}});

    double meanPower = 0;
    const auto weibullScore = [&](double shape) {
        double weighted = 0;
        meanPower = meanOf(logs, [&](double x) {
            const double power = std::exp(shape * x);
            weighted += power * x;
            return power;
        });
        return weighted / static_cast<double>(logs.size()) / meanPower - 1 / shape - meanLog;
    };
    const double shape = positiveRoot(1.28 / std::sqrt(logVariance), weibullScore);
    weibullScore(shape);
    families.push_back({Distribution::Weibull, {shape, values.back() * std::pow(meanPower, 1 / shape)}});
}

class InputFitter {
public:
    explicit InputFitter(InputFit& fit) : m_fit(fit), m_values(fit.values), m_count(fit.summary.n) {
        double smallestGap = HUGE_VAL;
        for (const double value : fit.values) {
            if (m_tallies.empty() || value > m_tallies.back().value) {
                smallestGap = std::min(smallestGap, m_tallies.empty() ? HUGE_VAL : value - m_tallies.back().value);
                m_tallies.push_back({value});
            }
            ++m_tallies.back().count;
        }
        fit.step = m_tallies.size() < fit.values.size() ? smallestGap : 0;
        m_isCoarse = 2 * m_tallies.size() <= fit.values.size() && fit.step > fit.summary.sd / 8;
        // A measured 0 is a small value that was rounded down.
        if (m_values.front() == 0)
            std::ranges::replace(m_values, 0.0, smallestGap / 4);
    }

    void run() {
        for (Family& family : candidates()) {
            if (!Sampler::fault(family.distribution, family.arguments).isEmpty())
                continue;
            if (m_isCoarse && !family.isDiscrete())
                refineForRounding(family);
            FittedFamily fitted{family, expressionOf(family), logLikelihood(family)};
            if (!std::isfinite(fitted.logLikelihood))
                continue;
            fitted.bic = static_cast<double>(family.arguments.size()) * std::log(m_count) - 2 * fitted.logLikelihood;
            fitted.distance = distance(family);
            fitted.p = chiSquareTest(family);
            m_fit.ranking.push_back(std::move(fitted));
        }
        std::ranges::stable_sort(m_fit.ranking, {}, &FittedFamily::bic);
    }

private:
    struct Tally {
        double value = 0;
        int count = 0;
    };

    std::vector<Family> candidates() const {
        const Numbers& values = m_fit.values;
        const double mean = m_fit.summary.mean;
        const bool isPositive = values.front() >= 0;
        std::vector<Family> families;
        if (isPositive && values.back() < 1e6 &&
            std::ranges::all_of(values, [](double x) { return x == std::round(x); })) {
            families.push_back({Distribution::Poisson, {mean}});
            if (values.back() == 1)
                return {{Distribution::Bernoulli, {mean}}, families.front()};
        }
        families.push_back({Distribution::Normal, {mean, m_fit.summary.sd * std::sqrt(1 - 1 / m_count)}});
        families.push_back({Distribution::Uniform, {values.front(), values.back()}});
        families.push_back(fitTriangular(m_values, isPositive));
        if (isPositive) {
            families.push_back({Distribution::Exponential, {mean}});
            addPositiveFamilies(m_values, families);
        }
        return families;
    }

    /// Coarsely rounded values count by the chance of their whole step. A density would reward a family for hugging
    /// the ties, and could not be compared with the chances of a discrete one.
    double logLikelihood(const Family& family) const {
        if (!m_isCoarse || family.isDiscrete()) {
            const bool takesZero = family.isDiscrete() || family.distribution == Distribution::Exponential ||
                                   family.distribution == Distribution::Normal;
            return m_count *
                   meanOf(takesZero ? m_fit.values : m_values, [&](double x) { return family.logDensity(x); });
        }
        double sum = 0;
        for (const auto& [value, count] : m_tallies) {
            const double chance = family.cdf(value + m_fit.step / 2) - family.cdf(value - m_fit.step / 2);
            // Far out in a tail the difference is lost in round-off.
            sum += count * (chance > 1e-12 ? std::log(chance / m_fit.step) : family.logDensity(value));
        }
        return sum;
    }

    void refineForRounding(Family& family) const {
        const bool hasEnds =
            family.distribution == Distribution::Uniform || family.distribution == Distribution::Triangular;
        Numbers steps;
        for (const double argument : family.arguments)
            steps.push_back(hasEnds || family.distribution == Distribution::Normal ? m_fit.step / 4 : argument / 16);
        family.arguments = climb(family.arguments, steps, [&](const Numbers& arguments) {
            const bool turnsNegative = hasEnds && arguments[0] < 0 && m_fit.values.front() >= 0;
            return turnsNegative || !Sampler::fault(family.distribution, arguments).isEmpty()
                       ? -HUGE_VAL
                       : logLikelihood({family.distribution, arguments});
        });
    }

    double distance(const Family& family) const {
        const double half = family.isDiscrete() ? 0.5 : m_fit.step / 2;
        const std::size_t stride = m_tallies.size() / 20'000 + 1;
        double largest = 0;
        double before = 0;
        for (std::size_t i = 0; i < m_tallies.size(); before += m_tallies[i++].count)
            if (const auto& [value, count] = m_tallies[i]; i % stride == 0)
                largest = std::max({largest, std::abs(family.cdf(value - half) - before / m_count),
                                    std::abs(family.cdf(value + half) - (before + count) / m_count)});
        return largest;
    }

    double chiSquareTest(const Family& family) const {
        const Numbers& values = m_fit.values;
        const double step = family.isDiscrete() ? 1 : m_fit.step;
        const int wanted = static_cast<int>(std::min({2 * std::pow(m_count, 0.4), m_count / 5, 100.0}));
        double statistic = 0;
        double expectedBelow = 0;
        double observedBelow = 0;
        int classes = 0;
        const auto addClass = [&](double expected, double observed) {
            statistic +=
                std::pow(observed - observedBelow - (expected - expectedBelow), 2) / (expected - expectedBelow);
            expectedBelow = expected;
            observedBelow = observed;
            ++classes;
        };
        for (int i = 1; i < wanted; ++i) {
            double edge = family.quantile(static_cast<double>(i) / wanted);
            if (step > 0)
                edge = values.front() + step * (std::round((edge - values.front()) / step) + 0.5);
            if (const double expected = m_count * family.cdf(edge);
                expected > expectedBelow + 3 && expected < m_count - 3)
                addClass(expected, static_cast<double>(std::ranges::upper_bound(values, edge) - values.begin()));
        }
        addClass(m_count, m_count);
        const int degrees = classes - 1 - static_cast<int>(family.arguments.size());
        return degrees > 0 ? chiSquareTail(statistic, degrees) : noData;
    }

    QString expressionOf(const Family& family) const {
        // Enough digits to keep the spread, however far from 0 the values lie.
        const double offset = std::log10(std::max(1.0, std::abs(m_fit.summary.mean) / m_fit.summary.sd));
        QStringList arguments;
        for (const double argument : family.arguments)
            arguments << QString::number(QString::number(argument, 'g', 4 + static_cast<int>(offset)).toDouble(), 'g',
                                         15);
        const QString draw = family.name() + u'(' + arguments.join(", ") + u')';
        // One negative time in a long run would fail it.
        const bool mayBeNegative = family.distribution == Distribution::Normal && family.cdf(0) > 1e-15;
        return mayBeNegative && m_fit.values.front() >= 0 ? "max(0, " + draw + u')' : draw;
    }

    InputFit& m_fit;
    /// With a small value in place of 0.
    Numbers m_values;
    double m_count;
    std::vector<Tally> m_tallies;
    bool m_isCoarse = false;
};

QStringList cautionsAbout(const InputFit& fit, const Numbers& inOrder) {
    QStringList cautions;
    if (inOrder.size() < comfortableValues)
        cautions << Tr::tr("With only %1 values the ranking is uncertain.").arg(inOrder.size());
    if (fit.ranking.front().p < 0.01)
        cautions << Tr::tr("Even the best distribution differs clearly from the values. Drawing from the values "
                           "themselves may serve better.");
    double correlation = 0;
    for (std::size_t i = 1; i < inOrder.size(); ++i)
        correlation += (inOrder[i] - fit.summary.mean) * (inOrder[i - 1] - fit.summary.mean);
    correlation /= (fit.summary.n - 1) * fit.summary.sd * fit.summary.sd;
    if (std::ranges::is_sorted(inOrder))
        cautions << Tr::tr("The values only ever rise. If they are moments and not durations, fit the times between "
                           "them.");
    else if (std::abs(correlation) > std::max(0.1, 3 / std::sqrt(fit.summary.n)))
        cautions << Tr::tr("Each value depends on the one before (correlation %1), but draws are independent. Look for "
                           "a trend or a daily pattern.")
                        .arg(formatNumber(correlation, 2));
    return cautions;
}

} // namespace

InputFit fitInput(const std::vector<double>& values, const QString& place) {
    if (values.size() < fewestValues)
        throw InputError(
            place, Tr::tr("A fit needs %1 values or more, and there are %2.").arg(fewestValues).arg(values.size()));
    InputFit fit{values, estimate(values)};
    std::ranges::sort(fit.values);
    if (fit.values.front() == fit.values.back())
        throw InputError(place, Tr::tr("Every value is %1, so there is no distribution to fit. Use the number itself.")
                                    .arg(formatNumber(values.front(), 12)));
    if (std::isnormal(fit.summary.sd))
        InputFitter(fit).run();
    if (fit.ranking.empty())
        throw InputError(place, Tr::tr("The values are too large or too small to compute with. Change their unit."));
    fit.cautions = cautionsAbout(fit, values);
    return fit;
}

} // namespace ridgeline
