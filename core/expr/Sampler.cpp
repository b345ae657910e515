#include "core/expr/Sampler.h"

#include "core/expr/Ziggurat.h"

#include <algorithm>
#include <numeric>

namespace ridgeline {
namespace {

using enum Distribution;

/// Marsaglia and Tsang (2000), with d = shape - 1/3 and c = 1 / sqrt(9d), for a shape of 1 or more.
inline double drawGamma(Random& random, double d, double c) {
    while (true) {
        const double z = ziggurat::normal(random);
        const double root = 1 + c * z;
        if (root <= 0)
            continue;
        const double cube = root * root * root;
        const double u = random.uniform();
        const double square = z * z;
        if (u < 1 - 0.0331 * square * square || std::log(u) < square / 2 + d * (1 - cube + std::log(cube)))
            return d * cube;
    }
}

/// By inversion for a small mean, else Hörmann's (1993) transformed rejection.
double drawPoisson(Random& random, double mean) {
    if (mean < 10) {
        double count = 0;
        double mass = std::exp(-mean);
        for (double rest = random.uniform() - mass; rest > 0 && mass > 0; rest -= mass)
            mass *= mean / ++count;
        return count;
    }
    const double b = 0.931 + 2.53 * std::sqrt(mean);
    const double a = -0.059 + 0.02483 * b;
    while (true) {
        const double u = random.uniform() - 0.5;
        const double v = random.uniform();
        const double margin = 0.5 - std::abs(u);
        const double k = std::floor((2 * a / margin + b) * u + mean + 0.43);
        if (margin >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2))
            return k;
        if (k < 0 || (margin < 0.013 && v > margin))
            continue;
        int sign = 0; // std::lgamma writes a global
        const double hat = v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (margin * margin) + b);
        if (std::log(hat) <= k * std::log(mean) - mean - lgamma_r(k + 1, &sign))
            return k;
    }
}

} // namespace

struct Sampler::Table {
    std::vector<double> values;
    /// The distribution function at each value.
    std::vector<double> cumulative;
};

bool Sampler::suit(Distribution distribution, std::span<const double> arguments) {
    const double a = arguments[0], b = arguments.size() > 1 ? arguments[1] : 0;
    if (!std::isfinite(a) || !std::isfinite(b) || !std::isfinite(arguments.back()))
        return false;
    switch (distribution) {
    case Exponential:
        return a >= 0;
    case Normal:
        return b >= 0;
    case Uniform:
        return a <= b;
    case Triangular:
        return a <= b && b <= arguments[2];
    case Bernoulli:
        return a >= 0 && a <= 1;
    case Poisson:
        return a >= 0 && a <= 1e12;
    case Gamma:
    case Lognormal:
    case Weibull:
        return a > 0 && b >= 0;
    case Empirical:
    case Discrete:
        break;
    }
    return true;
}

Message Sampler::fault(Distribution distribution, std::span<const double> arguments) {
    if (suit(distribution, arguments))
        return {};
    if (!std::ranges::all_of(arguments, [](double value) { return std::isfinite(value); }))
        return Message::tr("A draw needs finite numbers as its arguments.");
    // In the order of the distributions.
    const std::array needs{Message::tr("exponential(%1) needs a mean of 0 or more."),
                           Message::tr("normal(%1, %2) needs a deviation of 0 or more."),
                           Message::tr("uniform(%1, %2) needs low <= high."),
                           Message::tr("triangular(%1, %2, %3) needs low <= mode <= high."),
                           Message::tr("gamma(%1, %2) needs a positive shape and scale."),
                           Message::tr("lognormal(%1, %2) needs a positive mean and a deviation of 0 or more."),
                           Message::tr("weibull(%1, %2) needs a positive shape and scale."),
                           Message::tr("bernoulli(%1) needs a probability from 0 to 1."),
                           Message::tr("poisson(%1) needs a mean from 0 to 1e12.")};
    return {needs.at(static_cast<std::size_t>(distribution)).source, {arguments.begin(), arguments.end()}};
}

Sampler::Sampler(Distribution distribution, std::span<const double> arguments) : m_distribution(distribution) {
    std::ranges::copy(arguments, m_constants.begin());
    const double a = m_constants[0];
    const double b = m_constants[1];
    if (distribution == Gamma) {
        // A shape under 1 is drawn as shape + 1, times U^(1 / shape).
        const double d = (a < 1 ? a + 1 : a) - 1.0 / 3;
        m_constants = {d, 1 / std::sqrt(9 * d), b, a < 1 ? 1 / a : 0};
    } else if (distribution == Lognormal) {
        const double variance = std::log1p(b / a * (b / a));
        m_constants = {a, -variance / 2, std::sqrt(variance)};
    } else if (distribution == Weibull) {
        m_constants = {1 / a, b};
    }
}

Sampler::Sampler(Distribution distribution, const std::vector<double>& values, const std::vector<double>& weights)
    : m_distribution(values.size() == 1 ? Discrete : distribution) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return values[i]; });
    Table table;
    double total = 0;
    double lastWeight = 0;
    for (const std::size_t i : order) {
        const double weight = weights.empty() ? 1 : weights[i];
        // Between two neighbours lies half the weight of each.
        total += m_distribution == Discrete ? weight : table.values.empty() ? 0 : (weight + lastWeight) / 2;
        lastWeight = weight;
        table.values.push_back(values[i]);
        table.cumulative.push_back(total);
    }
    for (double& share : table.cumulative)
        share /= total;
    m_table = std::make_shared<const Table>(std::move(table));
}

template <Distribution kind> double Sampler::drawFrom(Random& random) const {
    [[maybe_unused]] const auto [a, b, c, d] = m_constants;
    if constexpr (kind == Exponential) {
        return a * ziggurat::exponential(random);
    } else if constexpr (kind == Normal) {
        return a + b * ziggurat::normal(random);
    } else if constexpr (kind == Uniform) {
        return a + (b - a) * random.uniform();
    } else if constexpr (kind == Triangular) {
        const double u = random.uniform() * (c - a);
        return u < b - a ? a + std::sqrt(u * (b - a)) : c - std::sqrt((c - a - u) * (c - b));
    } else if constexpr (kind == Gamma) {
        const double value = c * drawGamma(random, a, b);
        return d == 0 ? value : value * std::exp(-d * ziggurat::exponential(random));
    } else if constexpr (kind == Lognormal) {
        return a * std::exp(b + c * ziggurat::normal(random));
    } else if constexpr (kind == Weibull) {
        return b * std::pow(ziggurat::exponential(random), a);
    } else if constexpr (kind == Bernoulli) {
        return random.uniform() < a ? 1 : 0;
    } else if constexpr (kind == Poisson) {
        return drawPoisson(random, a);
    } else {
        const auto& [values, cumulative] = *m_table;
        const double u = random.uniform();
        const auto i = static_cast<std::size_t>(std::ranges::lower_bound(cumulative, u) - cumulative.begin());
        if constexpr (kind == Discrete)
            return values[i];
        else
            return std::lerp(values[i - 1], values[i], (u - cumulative[i - 1]) / (cumulative[i] - cumulative[i - 1]));
    }
}

template <class Use> auto Sampler::dispatch(Use use) const {
    switch (m_distribution) {
    case Exponential:
        return use.template operator()<Exponential>();
    case Normal:
        return use.template operator()<Normal>();
    case Uniform:
        return use.template operator()<Uniform>();
    case Triangular:
        return use.template operator()<Triangular>();
    case Gamma:
        return use.template operator()<Gamma>();
    case Lognormal:
        return use.template operator()<Lognormal>();
    case Weibull:
        return use.template operator()<Weibull>();
    case Bernoulli:
        return use.template operator()<Bernoulli>();
    case Poisson:
        return use.template operator()<Poisson>();
    case Empirical:
        return use.template operator()<Empirical>();
    case Discrete:
        break;
    }
    return use.template operator()<Discrete>();
}

double Sampler::draw(Random& random) const {
    return dispatch([&]<Distribution kind> { return drawFrom<kind>(random); });
}

// All is inlined, so that the generator stays in registers.
[[gnu::flatten]] void Sampler::fill(Random& random, std::span<double> values) const {
    dispatch([&]<Distribution kind> {
        Random local = random;
        for (double& value : values)
            value = drawFrom<kind>(local);
        random = local;
    });
}

} // namespace ridgeline
