#include "core/stats/Designs.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

constexpr double mostRuns = 1e6;

void checkRunCount(double runs) {
    if (runs > mostRuns)
        throw InputError({}, Tr::tr("This design would have %1 runs, and the limit is %2. Use fewer factors or "
                                    "levels, or another design.")
                                 .arg(formatNumber(runs), formatNumber(mostRuns)));
}

/// Each factor's column as a product of basic columns, one to a bit. Taking the first product that no `resolution` - 2
/// earlier columns multiply to gives a lexicode, which is as small as any regular fraction of resolution 3 or 4, and of
/// resolution 5 up to 17 factors.
std::vector<std::size_t> generators(std::size_t factors, int resolution) {
    std::vector<std::size_t> columns;
    std::vector<int> fewest{0};
    while (columns.size() < factors) {
        const auto next = static_cast<std::size_t>(
            std::ranges::find_if(fewest, [&](int count) { return count >= resolution - 1; }) - fewest.begin());
        if (next == fewest.size()) {
            checkRunCount(2.0 * static_cast<double>(next));
            fewest.resize(2 * next, resolution);
        }
        columns.push_back(next);
        for (std::size_t product = 0; product < fewest.size(); ++product)
            fewest[product ^ next] = std::min(fewest[product ^ next], fewest[product] + 1);
    }
    return columns;
}

std::size_t runCount(const std::vector<std::size_t>& columns) {
    return columns.empty() ? 1 : std::bit_ceil(columns.back() + 1);
}

} // namespace

Design fullFactorial(std::size_t factors) {
    return gridDesign(std::vector<std::size_t>(factors, 2));
}

Design fractionalFactorial(std::size_t factors, int resolution) {
    std::vector<std::size_t> columns = generators(factors, std::max(resolution, 3));
    // A higher resolution is often to be had in as many runs.
    for (int higher = resolution + 1; higher <= 6 && factors <= 12; ++higher)
        if (auto better = generators(factors, higher); runCount(better) == runCount(columns))
            columns = std::move(better);
    if (factors < 20 && runCount(columns) == std::size_t{1} << factors)
        return fullFactorial(factors);

    Design design(runCount(columns), Point(factors));
    for (std::size_t run = 0; run < design.size(); ++run)
        for (std::size_t i = 0; i < factors; ++i)
            design[run][i] = std::popcount(~run & columns[i]) % 2 == 0 ? 1 : -1;
    return design;
}

Design axialPoints(std::size_t factors, double distance) {
    Design design(2 * factors, Point(factors));
    for (std::size_t i = 0; i < factors; ++i) {
        design[2 * i][i] = -distance;
        design[2 * i + 1][i] = distance;
    }
    return design;
}

Design centralComposite(std::size_t factors, double axialDistance) {
    Design design = fractionalFactorial(factors, 5);
    std::ranges::move(axialPoints(factors, axialDistance), std::back_inserter(design));
    return design;
}

Design boxBehnken(std::size_t factors) {
    if (factors < 3)
        throw InputError({}, Tr::tr("A Box-Behnken design needs three factors or more."));
    // Six and seven factors vary three at a time, in cyclic blocks; any other number, in all pairs.
    std::vector<std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < factors; ++i) {
        if (factors == 6 || factors == 7)
            groups.push_back({i, (i + 1) % factors, (i + 3) % factors});
        else
            for (std::size_t j = i + 1; j < factors; ++j)
                groups.push_back({i, j});
    }
    Design design;
    for (const auto& group : groups)
        for (const Point& corner : fullFactorial(group.size())) {
            Point& point = design.emplace_back(factors);
            for (std::size_t i = 0; i < group.size(); ++i)
                point[group[i]] = corner[i];
        }
    return design;
}

Design gridDesign(const std::vector<std::size_t>& levels) {
    const double runs = std::accumulate(levels.begin(), levels.end(), 1.0, std::multiplies<double>());
    checkRunCount(runs);
    Design design(static_cast<std::size_t>(runs), Point(levels.size()));
    for (std::size_t run = 0; run < design.size(); ++run)
        for (std::size_t i = 0, rest = run; i < levels.size(); rest /= levels[i++]) {
            const auto steps = static_cast<double>(levels[i] - 1);
            design[run][i] = steps == 0 ? 0 : (2 * static_cast<double>(rest % levels[i]) - steps) / steps;
        }
    return design;
}

Design latinHypercube(std::size_t factors, std::size_t runs, Random& random) {
    checkRunCount(static_cast<double>(runs));
    Design design(runs, Point(factors));
    std::vector<double> strata(runs);
    std::iota(strata.begin(), strata.end(), 0.0);
    for (std::size_t i = 0; i < factors; ++i) {
        random.shuffle(strata);
        for (std::size_t run = 0; run < runs; ++run)
            design[run][i] = 2 * (strata[run] + random.uniform()) / static_cast<double>(runs) - 1;
    }
    return design;
}

} // namespace ridgeline
