#include "core/stats/Family.h"

#include "core/expr/Syntax.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ridgeline {
namespace {

constexpr double logOfZero = -std::numeric_limits<double>::infinity();

const FunctionInfo& infoOf(Distribution distribution) {
    return *std::ranges::find(functions(), std::optional(distribution), &FunctionInfo::distribution);
}

/// std::lgamma writes to a global.
double logOfGamma(double x) {
    int sign = 0;
    return lgamma_r(x, &sign);
}

double normalLogDensity(double x, double mean, double sd) {
    const double z = (x - mean) / sd;
    return -z * z / 2 - std::log(sd * std::sqrt(2 * std::numbers::pi));
}

/// The mean and the standard deviation of a lognormal value's logarithm.
std::pair<double, double> logMoments(double mean, double sd) {
    const double variance = std::log1p(sd / mean * (sd / mean));
    return {std::log(mean) - variance / 2, std::sqrt(variance)};
}

} // namespace

QString Family::name() const {
    return infoOf(distribution).name;
}

QStringList Family::parameterNames() const {
    return infoOf(distribution).parameters;
}

double Family::mean() const {
    return (1 - zeroShare) * (shift + meanOfDraw());
}

double Family::logDensity(double x) const {
    return logDensityOfDraw(x - shift) + (zeroShare > 0 ? std::log1p(-zeroShare) : 0);
}

double Family::cdf(double x) const {
    return (x < 0 ? 0 : zeroShare) + (1 - zeroShare) * cdfOfDraw(x - shift);
}

double Family::meanOfDraw() const {
    switch (distribution) {
    case Distribution::Uniform:
        return std::midpoint(arguments[0], arguments[1]);
    case Distribution::Triangular:
        return (arguments[0] + arguments[1] + arguments[2]) / 3;
    case Distribution::Gamma:
        return arguments[0] * arguments[1];
    case Distribution::Weibull:
        return arguments[1] * std::exp(logOfGamma(1 + 1 / arguments[0]));
    default:
        return arguments[0];
    }
}

double Family::logDensityOfDraw(double x) const {
    const double a = arguments.front();
    const double b = arguments.back();
    switch (distribution) {
    case Distribution::Exponential:
        return x < 0 ? logOfZero : -x / a - std::log(a);
    case Distribution::Normal:
        return normalLogDensity(x, a, b);
    case Distribution::Uniform:
        return x < a || x > b ? logOfZero : -std::log(b - a);
    case Distribution::Triangular: {
        const double mode = arguments[1];
        const double height = x == mode ? 1 : x < mode ? (x - a) / (mode - a) : (b - x) / (b - mode);
        return x < a || x > b ? logOfZero : std::log(2 * height / (b - a));
    }
    case Distribution::Gamma:
        return x <= 0 ? logOfZero : (a - 1) * std::log(x / b) - x / b - logOfGamma(a) - std::log(b);
    case Distribution::Lognormal: {
        const auto [mean, sd] = logMoments(a, b);
        return x <= 0 ? logOfZero : normalLogDensity(std::log(x), mean, sd) - std::log(x);
    }
    case Distribution::Weibull:
        return x <= 0 ? logOfZero : std::log(a / b) + (a - 1) * std::log(x / b) - std::pow(x / b, a);
    case Distribution::Bernoulli:
        return x == 1 ? std::log(a) : x == 0 ? std::log1p(-a) : logOfZero;
    case Distribution::Poisson:
        return x < 0 ? logOfZero : x * std::log(a) - a - logOfGamma(x + 1);
    default:
        return logOfZero;
    }
}

double Family::cdfOfDraw(double x) const {
    const double a = arguments.front();
    const double b = arguments.back();
    switch (distribution) {
    case Distribution::Exponential:
        return x <= 0 ? 0 : -std::expm1(-x / a);
    case Distribution::Normal:
        return normalCdf((x - a) / b);
    case Distribution::Uniform:
        return std::clamp((x - a) / (b - a), 0.0, 1.0);
    case Distribution::Triangular:
        if (x <= a || x >= b)
            return x <= a ? 0 : 1;
        return x <= arguments[1] ? (x - a) / (b - a) * (x - a) / (arguments[1] - a)
                                 : 1 - (b - x) / (b - a) * (b - x) / (b - arguments[1]);
    case Distribution::Gamma:
        return x <= 0 ? 0 : 1 - chiSquareTail(2 * x / b, 2 * a);
    case Distribution::Lognormal: {
        const auto [mean, sd] = logMoments(a, b);
        return x <= 0 ? 0 : normalCdf((std::log(x) - mean) / sd);
    }
    case Distribution::Weibull:
        return x <= 0 ? 0 : -std::expm1(-std::pow(x / b, a));
    case Distribution::Bernoulli:
        return x < 0 ? 0 : x < 1 ? 1 - a : 1;
    case Distribution::Poisson:
        return x < 0 ? 0 : chiSquareTail(2 * a, 2 * (std::floor(x) + 1));
    default:
        return 0;
    }
}

double Family::quantile(double p) const {
    if (p <= zeroShare && zeroShare > 0)
        return 0;
    double high = std::max(std::abs(arguments.front()), std::abs(arguments.back()));
    double low = -high;
    for (int step = 0; step < 200 && cdf(high) < p; ++step)
        high *= 2;
    for (int step = 0; step < 200 && cdf(low) > p; ++step)
        low *= 2;
    for (int step = 0; step < 200 && high - low > 1e-12 * std::abs(high); ++step) {
        const double middle = std::midpoint(low, high);
        (cdf(middle) < p ? low : high) = middle;
    }
    return isDiscrete() ? std::round(high) : high;
}

} // namespace ridgeline
