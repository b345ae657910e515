#pragma once

#include "core/base/Text.h"
#include "core/expr/Random.h"

#include <memory>
#include <span>

namespace ridgeline {

enum class Distribution {
    Exponential,
    Normal,
    Uniform,
    Triangular,
    Gamma,
    Lognormal,
    Weibull,
    Bernoulli,
    Poisson,
    Empirical,
    Discrete
};

/// A distribution with its arguments checked and its constants worked out.
class Sampler {
public:
    static bool suit(Distribution distribution, std::span<const double> arguments);
    /// Why they do not; empty where they do.
    static Message fault(Distribution distribution, std::span<const double> arguments);

    /// `arguments` must have no fault.
    Sampler(Distribution distribution, std::span<const double> arguments);
    /// Empirical interpolates between the sorted `values`; Discrete picks one. Empty `weights` are equal ones.
    Sampler(Distribution distribution, const std::vector<double>& values, const std::vector<double>& weights);

    double draw(Random& random) const;
    /// The same numbers as `draw` gives one by one, faster.
    void fill(Random& random, std::span<double> values) const;

private:
    struct Table;
    template <Distribution> double drawFrom(Random& random) const;
    template <class Use> auto dispatch(Use use) const;

    Distribution m_distribution;
    std::array<double, 4> m_constants{};
    std::shared_ptr<const Table> m_table;
};

} // namespace ridgeline
