#include "core/optimize/methods/Spokes.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Distances that differ by less are equal, so that round-off does not decide between spokes of one length.
constexpr double sameDistance = 1e-9;

struct Spoke {
    std::size_t factor;
    double end;
    /// In units.
    double length;
    /// One whole step in units; 0 on a real axis.
    double grain;
    /// The distances of its points from the hub, the outermost first.
    std::vector<double> marks;
};

/// Chandrasekaran's placement for the distance `gap`, of at most `most` points a spoke. Returns how many fit.
std::size_t mark(std::vector<Spoke>& spokes, double gap, std::size_t most) {
    std::vector<Spoke*> order;
    for (Spoke& spoke : spokes) {
        const double cut = spoke.grain > 0 ? std::ceil(gap / spoke.grain) * spoke.grain : gap;
        spoke.marks.clear();
        for (std::size_t k = 0; k < most; ++k) {
            const double left = spoke.length - static_cast<double>(k) * cut;
            if (left < -sameDistance / 4)
                break;
            spoke.marks.push_back(std::max(0.0, left));
        }
        order.push_back(&spoke);
    }
    // Only the innermost points of two spokes can be too close, by way of the hub.
    std::ranges::stable_sort(order, std::greater(),
                             [](const Spoke* spoke) { return std::round(spoke->marks.back() / sameDistance); });
    double nearest = gap;
    std::size_t count = 0;
    for (Spoke* spoke : order) {
        if (spoke->marks.back() + nearest < gap - sameDistance)
            spoke->marks.pop_back();
        else
            nearest = spoke->marks.back();
        count += spoke->marks.size();
    }
    return count;
}

} // namespace

std::vector<Point> spreadOnSpokes(const Point& hub, const Box& region, const Point& units,
                                  const std::vector<Levels>& levels, std::size_t count) {
    std::vector<Spoke> spokes;
    double high = 0;
    for (std::size_t i = 0; i < hub.size(); ++i) {
        for (const double end : {region.lower[i], region.upper[i]}) {
            if (end != hub[i]) {
                spokes.push_back({i, end, std::abs(end - hub[i]) / units[i], levels[i].stepAt(hub[i]) / units[i]});
                high = std::max(high, 2 * spokes.back().length + 1);
            }
        }
    }
    if (spokes.empty())
        return {count, hub};
    double low = 100 * sameDistance;
    for (int halving = 0; halving < 60; ++halving) {
        const double gap = (low + high) / 2;
        (mark(spokes, gap, count) >= count ? low : high) = gap;
    }
    // Where several placements are as good, too many fit: the most crowded spokes give up their innermost points.
    for (std::size_t placed = mark(spokes, low, count); placed > count; --placed)
        std::ranges::max_element(spokes, {}, [](const Spoke& spoke) { return spoke.marks.size(); })->marks.pop_back();

    std::vector<Point> points;
    for (const Spoke& spoke : spokes) {
        for (const double distance : spoke.marks) {
            Point point = hub;
            double& value = point[spoke.factor];
            if (distance > 10 * sameDistance)
                value = std::lerp(value, spoke.end, distance / spoke.length);
            value = levels[spoke.factor].nearest(value);
            points.push_back(point);
        }
    }
    for (std::size_t repeated = 0; points.size() < count; ++repeated)
        points.push_back(Point(points[repeated]));
    return points;
}

std::vector<std::size_t> stageShares(std::size_t total, std::size_t stages) {
    double harmonic = 0;
    for (std::size_t stage = 1; stage <= stages; ++stage)
        harmonic += 1 / static_cast<double>(stage);
    std::vector<std::size_t> shares;
    double sum = 0;
    std::size_t given = 0;
    for (std::size_t stage = 1; stage <= stages; ++stage) {
        sum += 1 / static_cast<double>(stage);
        const auto upToHere = static_cast<std::size_t>(std::lround(static_cast<double>(total) * sum / harmonic));
        shares.push_back(upToHere - given);
        given = upToHere;
    }
    return shares;
}

} // namespace ridgeline
