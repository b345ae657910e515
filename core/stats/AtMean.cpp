#include "core/stats/Estimate.h"

#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

Estimate estimateAtMean(const std::vector<std::vector<double>>& replications, const Statistic& statistic) {
    const std::size_t count = replications.size(), width = replications.front().size();
    const double n = static_cast<double>(count), root = std::sqrt(n);
    std::vector<double> center(width), values(count), moved(width);
    for (std::size_t j = 0; j < width; ++j) {
        std::ranges::transform(replications, values.begin(), [j](const auto& row) { return row[j]; });
        center[j] = estimate(values).mean;
    }

    // Drawn toward the mean by the root of n, the replications scatter as their mean does.
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < width; ++j)
            moved[j] = center[j] + (replications[i][j] - center[j]) / root;
        values[i] = statistic(moved);
    }
    const Estimate scatter = estimate(values);
    const double value = statistic(center);
    double error = scatter.sd;

    // Where the function bends, its slope at the mean misleads. So it is also followed out to both ends of the
    // interval, along the direction in which the mean's error moves it most.
    if (error > 0) {
        const double t = studentQuantile(0.975, n - 1);
        std::vector<double> direction(width);
        for (std::size_t i = 0; i < count; ++i)
            for (std::size_t j = 0; j < width; ++j)
                direction[j] +=
                    (replications[i][j] - center[j]) / root * (values[i] - scatter.mean) / scatter.sd / (n - 1);
        for (const double side : {-t, t}) {
            for (std::size_t j = 0; j < width; ++j)
                moved[j] = center[j] + side * direction[j];
            error = std::fmax(error, std::abs(statistic(moved) - value) / t);
        }
    }
    return {value, error * root, static_cast<int>(count)};
}

} // namespace ridgeline
