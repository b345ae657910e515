#include "core/stats/InputFit.h"

#include "core/base/Error.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace ridgeline {
namespace {

using Numbers = std::vector<double>;
constexpr std::size_t fewestValues = 5;
constexpr std::size_t comfortableValues = 30;
/// With fewer, the least value says too little.
constexpr std::size_t valuesForAShift = 20;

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
        m_resolution = smallestGap;
        m_zeros = fit.values.front() == 0 ? m_tallies.front().count : 0;
    }

    void run() {
        for (Family& family : candidates()) {
            if (!Sampler::suit(family.distribution, family.arguments))
                continue;
            if (m_isCoarse && !family.isDiscrete())
                refineForRounding(family);
            FittedFamily fitted{family, expressionOf(family), logLikelihood(family)};
            if (!std::isfinite(fitted.logLikelihood))
                continue;
            fitted.bic = static_cast<double>(family.parameterCount()) * std::log(m_count) - 2 * fitted.logLikelihood;
            // A shift or a share of zeros is offered only where it clearly earns its place.
            const auto doesAsWell = [&](const FittedFamily& plainer) {
                return plainer.family.distribution == family.distribution && plainer.bic < fitted.bic + 2;
            };
            if (std::ranges::any_of(m_fit.ranking, doesAsWell))
                continue;
            fitted.keepsMean = keepsMean(family);
            fitted.distance = distance(family);
            fitted.p = chiSquareTest(family);
            m_fit.ranking.push_back(std::move(fitted));
        }
        std::ranges::stable_sort(m_fit.ranking, {}, &FittedFamily::bic);
        if (const auto best = std::ranges::find_if(m_fit.ranking, &FittedFamily::keepsMean);
            best != m_fit.ranking.end())
            std::rotate(m_fit.ranking.begin(), best, best + 1);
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
        std::ranges::move(continuousFamilies(values, m_values), std::back_inserter(families));
        const Numbers positive(values.begin() + m_zeros, values.end());
        if (!isPositive || positive.size() < fewestValues || positive.front() == positive.back())
            return families;
        std::vector<Family> others = m_zeros > 0 ? continuousFamilies(positive, positive) : std::vector<Family>();
        if (positive.size() >= valuesForAShift)
            std::ranges::move(shiftedFamilies(positive, m_fit.step), std::back_inserter(others));
        for (Family& family : others) {
            family.zeroShare = m_zeros / m_count;
            families.push_back(std::move(family));
        }
        return families;
    }

    /// A model's load hangs on the mean, however well the rest fits.
    bool keepsMean(const Family& family) const {
        double mean = family.mean();
        if (family.distribution == Distribution::Normal && m_fit.values.front() >= 0) {
            const double sd = family.arguments[1], z = family.arguments[0] / sd;
            mean = (1 - family.zeroShare) * sd *
                   (z * normalCdf(z) + std::exp(-z * z / 2) / std::sqrt(2 * std::numbers::pi));
        }
        const Estimate& own = m_fit.summary;
        const double allowed = std::max(3 * own.standardError(), 0.05 * own.sd);
        return std::abs(mean - own.mean) <= (m_fit.values.front() < 0 ? allowed : std::min(allowed, 0.15 * own.mean));
    }

    /// Coarsely rounded values count by the chance of their whole step. A density would reward a family for hugging
    /// the ties, and could not be compared with the chances of a discrete one.
    double logLikelihood(const Family& family) const {
        if (!m_isCoarse || family.isDiscrete()) {
            // A measured 0 stands for all that would be rounded to it.
            const int zeros = family.isDiscrete() ? 0 : m_zeros;
            double sum = zeros > 0 ? zeros * std::log(family.cdf(m_resolution / 2) / m_resolution) : 0;
            for (const double value : std::span(m_fit.values).subspan(static_cast<std::size_t>(zeros)))
                sum += family.logDensity(value);
            return sum;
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
            return turnsNegative || !Sampler::suit(family.distribution, arguments)
                       ? -HUGE_VAL
                       : logLikelihood({family.distribution, arguments, family.shift, family.zeroShare});
        });
    }

    double distance(const Family& family) const {
        const double half = family.isDiscrete() ? 0.5 : (family.zeroShare > 0 ? m_resolution : m_fit.step) / 2;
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
            if (edge == 0 && step == 0)
                edge = m_resolution / 2;
            else if (step > 0)
                edge = values.front() + step * (std::round((edge - values.front()) / step) + 0.5);
            if (const double expected = m_count * family.cdf(edge);
                expected > expectedBelow + 3 && expected < m_count - 3)
                addClass(expected, static_cast<double>(std::ranges::upper_bound(values, edge) - values.begin()));
        }
        addClass(m_count, m_count);
        const int degrees = classes - 1 - static_cast<int>(family.parameterCount());
        return degrees > 0 ? chiSquareTail(statistic, degrees) : noData;
    }

    QString expressionOf(const Family& family) const {
        // Enough digits to keep the spread, however far from 0 the values lie.
        const double offset = std::log10(std::max(1.0, std::abs(m_fit.summary.mean) / m_fit.summary.sd));
        const auto rounded = [](double number, int digits) {
            return QString::number(QString::number(number, 'g', digits).toDouble(), 'g', 15);
        };
        const int digits = 4 + static_cast<int>(offset);
        QStringList arguments;
        for (const double argument : family.arguments)
            arguments << rounded(argument, family.shift > 0 ? 4 : digits);
        QString draw = family.name() + u'(' + arguments.join(", ") + u')';
        // One negative time in a long run would fail it.
        if (family.distribution == Distribution::Normal && family.cdf(-1e-300) > 1e-15 && m_fit.values.front() >= 0)
            draw = "max(0, " + draw + u')';
        if (family.shift > 0)
            draw = rounded(family.shift, digits) + " + " + draw;
        if (family.zeroShare == 0)
            return draw;
        const int nines = static_cast<int>(-std::log10(family.zeroShare));
        return "bernoulli(" + rounded(1 - family.zeroShare, std::max(4, nines + 2)) + ") * " +
               (family.shift > 0 ? u'(' + draw + u')' : draw);
    }

    InputFit& m_fit;
    /// With a small value in place of 0.
    Numbers m_values;
    double m_count;
    std::vector<Tally> m_tallies;
    /// The smallest difference between two values.
    double m_resolution = 0;
    /// Of values that are not negative.
    int m_zeros = 0;
    bool m_isCoarse = false;
};

QStringList cautionsAbout(const InputFit& fit, const Numbers& inOrder, bool hasOrder) {
    QStringList cautions;
    if (inOrder.size() < comfortableValues)
        cautions << Tr::tr("With only %1 values the ranking is uncertain.").arg(inOrder.size());
    if (fit.ranking.front().p < 0.01)
        cautions << Tr::tr("Even the best distribution differs clearly from the values. Drawing from the values "
                           "themselves may serve better.");
    const FittedFamily& best = fit.ranking.front();
    if (const auto zeros = std::ranges::count(fit.values, 0.0); best.family.zeroShare > 0)
        cautions << Tr::tr("Values that are 0: %1 of %2. They get a share of their own. If they mean that nothing was "
                           "measured, leave them out.")
                        .arg(zeros)
                        .arg(inOrder.size());
    if (const FittedFamily& likeliest = *std::ranges::min_element(fit.ranking, {}, &FittedFamily::bic);
        &likeliest != &best)
        cautions << Tr::tr("%1 is likelier, but its mean of %2 is far from that of the values.")
                        .arg(likeliest.expression, formatNumber(likeliest.family.mean()));
    if (!hasOrder)
        return cautions;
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

InputFit fitInput(const std::vector<double>& values, const QString& place, bool hasOrder) {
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
    fit.cautions = cautionsAbout(fit, values, hasOrder);
    return fit;
}

} // namespace ridgeline
