#include "core/optimize/methods/Space.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

std::vector<std::size_t> openFactors(const Box& region) {
    std::vector<std::size_t> factors;
    for (std::size_t i = 0; i < region.size(); ++i)
        if (region.lower[i] < region.upper[i])
            factors.push_back(i);
    return factors;
}

Box regionAround(const Study& study, const Point& center, double halfWidth) {
    const Box& bounds = study.bounds();
    Box region = bounds;
    for (const std::size_t i : openFactors(bounds)) {
        // A discrete factor is measured in its levels.
        const Levels& levels = study.levels(i);
        const bool isDiscrete = levels.isDiscrete();
        const double least = isDiscrete ? 0 : bounds.lower[i], most = isDiscrete ? levels.lastIndex() : bounds.upper[i];
        const double middle = isDiscrete ? levels.indexOf(center[i]) : center[i], whole = most / 2 - least / 2;
        const double half = isDiscrete ? std::max(1.0, std::round(halfWidth * whole)) : halfWidth * whole;
        if (half >= whole)
            continue;
        const double lower = std::max(least, std::min(middle - half, most - 2 * half));
        const double upper = std::min(most, std::max(middle + half, least + 2 * half));
        region.lower[i] = isDiscrete ? levels.at(lower) : lower;
        region.upper[i] = isDiscrete ? levels.at(upper) : upper;
    }
    return region;
}

Point placed(const Point& coded, const Box& region) {
    constexpr double end = 1 - 1e-12;
    Point point = region.lower;
    auto value = coded.begin();
    for (const std::size_t i : openFactors(region)) {
        if (*value >= end)
            point[i] = region.upper[i];
        else if (*value > -end)
            point[i] = region.center(i) + *value * region.halfWidth(i);
        ++value;
    }
    return point;
}

std::vector<Point> placed(const Design& design, const Box& region) {
    return mapped(design, [&](const Point& coded) { return placed(coded, region); });
}

Point codedOpen(const Point& point, const Box& region) {
    return mapped(openFactors(region),
                  [&](std::size_t i) { return (point[i] - region.center(i)) / region.halfWidth(i); });
}

Point along(const Point& from, const Point& to, double share) {
    Point point = from;
    for (std::size_t i = 0; i < point.size(); ++i)
        point[i] = std::lerp(from[i], to[i], share);
    return point;
}

double distanceIn(const Box& box, const Point& a, const Point& b) {
    double distance = 0;
    for (std::size_t i = 0; i < box.size(); ++i)
        if (box.halfWidth(i) > 0)
            distance = std::max(distance, std::abs(a[i] - b[i]) / box.halfWidth(i));
    return distance;
}

bool liesIn(const Box& region, const Point& point) {
    for (std::size_t i = 0; i < region.size(); ++i) {
        const double slack = 1e-7 * region.halfWidth(i);
        if (point[i] < region.lower[i] - slack || point[i] > region.upper[i] + slack)
            return false;
    }
    return true;
}

Point randomPoint(const Study& study, const Box& region, Random& random) {
    Point point = region.lower;
    for (const std::size_t i : openFactors(region)) {
        const double share = random.uniform();
        point[i] = study.isDiscrete(i) ? study.levels(i).evenly(region.lower[i], region.upper[i], share)
                                       : std::lerp(region.lower[i], region.upper[i], share);
    }
    return point;
}

std::vector<Point> vacantPlaces(Study& study, const Box& region, std::size_t count) {
    std::vector<Point> candidates(20 * count);
    std::ranges::generate(candidates, [&] { return randomPoint(study, region, study.random()); });
    std::vector<double> room(candidates.size(), std::numeric_limits<double>::infinity());
    const auto occupy = [&](const Point& taken) {
        study.checkStop();
        for (std::size_t i = 0; i < candidates.size(); ++i)
            room[i] = std::min(room[i], distanceIn(region, candidates[i], taken));
    };
    for (const Evaluation& evaluation : study.evaluations())
        if (liesIn(region, evaluation.point))
            occupy(evaluation.point);

    std::vector<Point> places;
    while (places.size() < count) {
        const auto most = std::ranges::max_element(room);
        if (*most == 0)
            break;
        places.push_back(candidates[most - room.begin()]);
        occupy(places.back());
    }
    return places;
}

} // namespace ridgeline
