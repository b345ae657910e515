#include "core/optimize/Surface.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

namespace ridgeline {
namespace {

struct ObservedGrid {
    /// Of each factor, rising.
    std::vector<std::vector<double>> levels;
    /// The last factor changes fastest.
    std::vector<double> means;

    /// Over the factors from `factor` on, in the block that `offset` numbers.
    double at(const Point& point, std::size_t factor = 0, std::size_t offset = 0) const {
        if (factor == levels.size())
            return means[offset];
        const std::vector<double>& own = levels[factor];
        if (own.size() == 1)
            return at(point, factor + 1, offset);
        const auto above = std::clamp<std::size_t>(
            static_cast<std::size_t>(std::ranges::lower_bound(own, point[factor]) - own.begin()), 1, own.size() - 1);
        const double share = (point[factor] - own[above - 1]) / (own[above] - own[above - 1]);
        if (std::abs(share - 0.5) > 0.5 + 1e-9)
            return noData;
        const std::size_t upper = offset * own.size() + above;
        return (1 - share) * at(point, factor + 1, upper - 1) + share * at(point, factor + 1, upper);
    }
};

} // namespace

Predictor gridPredictor(const Observations& data) {
    // A prediction reads two to this power of means.
    constexpr int mostFactors = 8;
    std::map<Point, std::vector<double>> values;
    for (std::size_t i = 0; i < data.points.size(); ++i)
        values[data.points[i]].push_back(data.values[i]);
    if (values.size() < 2)
        return {};

    const auto grid = std::make_shared<ObservedGrid>();
    double combinations = 1;
    int factors = 0;
    for (std::size_t factor = 0; factor < data.points.front().size(); ++factor) {
        std::vector<double>& levels = grid->levels.emplace_back();
        for (const auto& each : values)
            levels.push_back(each.first[factor]);
        std::ranges::sort(levels);
        levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
        combinations *= static_cast<double>(levels.size());
        factors += levels.size() > 1 ? 1 : 0;
    }
    if (combinations != static_cast<double>(values.size()) || factors > mostFactors)
        return {};
    for (const auto& each : values)
        grid->means.push_back(estimate(each.second).mean);
    return [grid](const Point& point) { return Prediction{grid->at(point)}; };
}

} // namespace ridgeline
