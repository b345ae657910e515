#include "core/stats/Family.h"

#include "core/stats/Estimate.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ridgeline {
namespace {

using Numbers = std::vector<double>;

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

} // namespace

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

std::vector<Family> continuousFamilies(const Numbers& values, const Numbers& nonZero) {
    const Estimate summary = estimate(values);
    std::vector<Family> families{{Distribution::Normal, {summary.mean, summary.sd * std::sqrt(1 - 1.0 / summary.n)}},
                                 {Distribution::Uniform, {values.front(), values.back()}},
                                 fitTriangular(nonZero, values.front() >= 0)};
    if (values.front() >= 0) {
        families.push_back({Distribution::Exponential, {summary.mean}});
        addPositiveFamilies(nonZero, families);
    }
    return families;
}

/// The likelihood grows without bound as the shift nears the least value, so it keeps the distance that the lowest
/// values have from each other.
std::vector<Family> shiftedFamilies(const Numbers& values, double step) {
    constexpr int tries = 24;
    const auto familiesAt = [](Numbers some, double shift) {
        for (double& value : some)
            value -= shift;
        std::vector<Family> families;
        addPositiveFamilies(some, families);
        for (Family& family : families)
            family.shift = shift;
        return families;
    };
    const Numbers sample = thinned(values, 2000);
    const double least = values.front();
    const double nearest = std::max({(values[4] - least) / 4, step / 2, (values.back() - least) * 1e-6});
    std::map<Distribution, std::pair<double, double>> best;
    for (int i = 0; i < tries && nearest < least; ++i) {
        const double shift = least - nearest * std::pow(least / nearest, static_cast<double>(i) / tries);
        for (const Family& family : familiesAt(sample, shift)) {
            const std::pair found{meanOf(sample, [&](double x) { return family.logDensity(x); }), shift};
            auto& kept = best.try_emplace(family.distribution, -HUGE_VAL, shift).first->second;
            kept = found.first > kept.first ? found : kept;
        }
    }
    const double start = std::max(least - step / 2, least / 2);
    std::vector<Family> families{{Distribution::Exponential, {meanOf(values, std::identity()) - start}, start}};
    for (const auto& [distribution, found] : best)
        std::ranges::copy_if(familiesAt(values, found.second), std::back_inserter(families),
                             [wanted = distribution](const Family& each) { return each.distribution == wanted; });
    return families;
}

} // namespace ridgeline
