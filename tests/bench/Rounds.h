#pragma once

#include "tests/bench/Bench.h"

#include <algorithm>
#include <vector>

namespace ridgeline::bench {

/// Each figure is the median of this many rounds, and a ratio is taken within each round.
inline constexpr int simulatorRounds = 9;

template <class Measure> double medianOfRounds(Measure measure) {
    std::vector<double> values(simulatorRounds);
    std::ranges::generate(values, measure);
    std::ranges::sort(values);
    return values[values.size() / 2];
}

template <class Work> double cpuSecondsOf(Work work) {
    const double begin = cpuSeconds();
    work();
    return cpuSeconds() - begin;
}

} // namespace ridgeline::bench
