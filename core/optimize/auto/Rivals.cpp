#include "core/optimize/auto/Shortlist.h"

#include "core/optimize/auto/CandidateSet.h"
#include "core/stats/Probability.h"

#include <set>

namespace ridgeline::automatic {
namespace {

/// What the factors typically make is how much the first designs, which are spread evenly, differ from the answer.
/// Their lower quartile leaves out those that explode.
double leastGain(const Scoring& scoring, const Point& answer) {
    const ResponseSurfaces& surfaces = scoring.surfaces();
    const Scoring plain = scoring.withMargin(0);
    const double loss = plain.meritAt(answer).loss;
    if (surfaces.isObjectiveKnown() && surfaces.space().domain().isLattice)
        return 1e-9 * std::abs(loss);
    Vector differences;
    for (auto point = surfaces.tested().begin(); point != surfaces.tested().end() && differences.size() < 20; ++point)
        if (const double difference = std::abs(plain.meritAt(*point).loss - loss);
            difference > 0 && std::isfinite(difference))
            differences.push_back(difference);
    std::ranges::sort(differences);
    return differences.empty() ? 0 : tuning::leastGainShare * differences[differences.size() / 4];
}

} // namespace

std::vector<Rival> undecidedRivals(const Scoring& scoring, const Point& answer, const std::vector<Point>& hints) {
    const ResponseSurfaces& surfaces = scoring.surfaces();
    const DesignSpace& space = surfaces.space();
    const Merit toBeat = scoring.withMargin(0).meritAt(answer);
    if (!toBeat.isFeasible())
        return {};
    std::set<Point> others(hints.begin(), hints.end());
    others.insert(surfaces.tested().begin(), surfaces.tested().end());
    for (const LatticeMove& move : space.moves())
        if (const std::optional<Point> neighbor = space.moved(answer, move))
            others.insert(*neighbor);
    std::vector<Point> points{answer};
    std::ranges::copy_if(others, std::back_inserter(points),
                         [&](const Point& point) { return point != answer && scoring.mayBeat(point, toBeat); });

    const CandidateSet set(scoring, points);
    const double least = leastGain(scoring, answer);
    struct Open {
        double promise, chance;
        std::size_t index;
    };
    std::vector<Open> open;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double gain = set.gainOverLeader(i), spread = set.errorOfGain(i);
        const double chance = set.chanceOfLimits(i) * (spread > 0     ? normalCdf((gain - least) / spread)
                                                       : gain > least ? 1
                                                                      : 0);
        if (chance >= tuning::rivalChance)
            open.push_back({chance * std::max(gain, least + spread / 2), chance, i});
    }
    std::ranges::stable_sort(open, std::greater(), &Open::promise);
    // With a real factor the next ones would be the first again, but for a hair.
    open.resize(std::min<std::size_t>(open.size(), space.domain().isLattice ? 3 : 1));
    return mapped(open,
                  [&](const Open& each) { return Rival{surfaces.recommendation(points[each.index]), each.chance}; });
}

} // namespace ridgeline::automatic
