#include "core/optimize/auto/Shortlist.h"

#include "core/optimize/auto/CandidateSet.h"
#include "core/optimize/auto/RandomMoves.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <tuple>

namespace ridgeline::automatic {
namespace {

using kriging::Matrix;

/// Joint draws of the processes over a set.
class PosteriorDraws {
public:
    PosteriorDraws(const Scoring& scoring, const CandidateSet& set) : m_scoring(scoring), m_set(set) {
        const auto& surfaces = scoring.surfaces().all();
        for (std::size_t b = 0; b < surfaces.size(); ++b) {
            Matrix covariance = surfaces[b].model.covariance(set.posterior(b), set.posterior(b));
            m_roots.push_back(kriging::squareRoot(covariance, surfaces[b].model.resolution()));
            for (std::size_t i = 0; i < covariance.rows(); ++i)
                covariance(i, i) += 1e-6 * std::abs(covariance(i, i)) + 100 * surfaces[b].model.resolution();
            m_factors.push_back(kriging::Cholesky::of(std::move(covariance)));
        }
        m_deviations.assign(surfaces.size(), Vector(set.points().size()));
    }

    /// `width` scales the uncertainty. Gives the best design of the draw.
    std::size_t next(double width) {
        Random& random = m_scoring.surfaces().space().study().random();
        for (std::size_t b = 0; b < m_roots.size(); ++b) {
            // Always as many numbers, so that a rank that hangs on rounding does not shift the stream.
            Vector normals(m_roots[b].columns());
            std::ranges::generate(normals, [&] { return width * random.normal(); });
            for (std::size_t i = 0; i < normals.size(); ++i)
                m_deviations[b][i] = kriging::dot(m_roots[b].column(i), std::span(normals).first(m_roots[b].rows()));
        }
        std::size_t winner = 0;
        Merit best = merit(0);
        for (std::size_t i = 1; i < m_set.points().size(); ++i)
            if (Merit other = merit(i); other < best)
                std::tie(winner, best) = std::pair(i, std::move(other));
        return winner;
    }

    Merit merit(std::size_t i) {
        m_atPoint.clear();
        for (const Vector& deviations : m_deviations)
            m_atPoint.push_back(deviations[i]);
        return m_set.merit(i, m_atPoint);
    }

    /// The draw between and beyond the set's designs.
    MeritFunction function() const {
        const ResponseSurfaces& surfaces = m_scoring.surfaces();
        std::vector<kriging::NearbyPredictor> drawn;
        for (std::size_t b = 0; b < m_roots.size(); ++b) {
            const kriging::Model& model = surfaces.all()[b].model;
            if (m_factors[b])
                drawn.emplace_back(model, m_set.posterior(b), *m_factors[b], m_deviations[b]);
            else
                drawn.emplace_back(model);
        }
        return [&scoring = m_scoring, &surfaces, drawn = std::move(drawn)](const Point& point) mutable {
            auto responses = mapped(surfaces.space().known(point), [](double value) { return Prediction{value, 0}; });
            for (std::size_t b = 0; b < drawn.size(); ++b)
                responses[surfaces.all()[b].response] = drawn[b].predict(point, false);
            return scoring.merit(responses, surfaces.failureExcess(point));
        };
    }

private:
    const Scoring& m_scoring;
    const CandidateSet& m_set;
    std::vector<Matrix> m_roots;
    std::vector<std::optional<kriging::Cholesky>> m_factors;
    std::vector<Vector> m_deviations;
    Vector m_atPoint;
};

double widthOf(int draw) {
    return (draw + 1) % tuning::wideDrawEvery == 0 ? tuning::wideDraw : 1;
}

/// The leader, and some of the `hints` and of new designs, drawn by their promise. Taking just the most promising
/// would give many copies of one rival. The leader changes where a better design turns up.
std::vector<Point> promisingDesigns(const Scoring& scoring, ScoredDesign& leader, const std::vector<Point>& hints) {
    const DesignSpace& space = scoring.surfaces().space();
    Study& study = space.study();
    RandomMoves moves(space, leader.point, hints, scoring.surfaces().tested());
    const double allowed = study.knownViolation(leader.point);
    std::vector<Point> points{leader.point};
    std::set<Point> seen{leader.point};
    const auto offer = [&](const Point& point) {
        if (study.knownViolation(point) <= allowed && scoring.mayBeat(point, leader.merit) && seen.insert(point).second)
            points.push_back(point);
    };
    std::ranges::for_each(hints, offer);
    // Where the objective is known, the designs one step cheaper are the ones to rule out.
    for (const LatticeMove& move : space.moves())
        if (const std::optional<Point> point = space.moved(leader.point, move);
            point && scoring.surfaces().isObjectiveKnown() && std::abs(move.levels) == 1 && leader.merit.isFeasible())
            offer(*point);
    const std::size_t wanted = points.size() + tuning::challengers;
    for (std::size_t attempt = 0; attempt < 5 * wanted && points.size() < wanted; ++attempt)
        offer(moves.challenger());

    const CandidateSet set(scoring, points);
    std::vector<std::pair<double, std::size_t>> keys;
    const Vector none(scoring.surfaces().all().size());
    std::vector<Point> better;
    const Merit toBeat = set.merit(0, none);
    for (std::size_t i = 1; i < points.size(); ++i) {
        // Efraimidis and Spirakis's keys for weighted sampling without replacement.
        keys.emplace_back(study.random().exponential() / (set.promise(i, leader.merit.isFeasible()) + 1e-300), i);
        if (set.merit(i, none) < toBeat || !leader.merit.isFeasible())
            better.push_back(points[i]);
    }
    std::ranges::sort(keys);
    if (!better.empty())
        if (const ScoredDesign other = bestOf(scoring, better); other < leader)
            leader = locallyBest(scoring, other.point);
    std::vector<Point> chosen{leader.point};
    for (const auto& key : keys)
        if (chosen.size() <= tuning::shortlistSize && points[key.second] != leader.point)
            chosen.push_back(points[key.second]);
    return chosen;
}

/// The best designs of some draws. The first few are followed beyond the set, where random moves seldom get: along
/// a valley or a constraint.
std::vector<Point> drawnOptima(const Scoring& scoring, const CandidateSet& set, ScoredDesign& leader) {
    const DesignSpace& space = scoring.surfaces().space();
    PosteriorDraws draws(scoring, set);
    std::vector<Point> optima;
    const int followed = static_cast<int>(
        std::ceil(space.effort() * (space.reals().empty() ? tuning::followedLatticeDraws : tuning::followedRealDraws)));
    for (int draw = 0; draw < tuning::findingDraws; ++draw) {
        const Point& winner = set.points()[draws.next(widthOf(draw))];
        optima.push_back(draw < followed ? locallyBest(scoring, draws.function(), winner, tuning::drawSearchSteps).point
                                         : winner);
    }
    // One of them may lie in a basin that is deeper than the leader's.
    const Vector from = space.sharesOf(leader.point);
    std::vector<Point> distant = optima;
    std::erase_if(distant,
                  [&](const Point& point) { return kriging::distanceBetween(space.sharesOf(point), from) < 0.1; });
    if (!distant.empty()) {
        ScoredDesign other = locallyBest(scoring, bestOf(scoring, distant).point);
        if (other < leader)
            std::swap(other, leader);
        optima.push_back(other.point);
    }
    return optima;
}

/// Shares a candidate's regret among the responses whose uncertainty causes it.
void shareStake(const Scoring& scoring, const CandidateSet& set, std::size_t i, double stake, Candidate& candidate) {
    const auto& surfaces = scoring.surfaces().all();
    Vector inValue(surfaces.size()), inDifference = set.luck(i).second;
    for (const Limit& limit : scoring.surfaces().space().criterion().limits())
        for (std::size_t b = 0; b < surfaces.size(); ++b)
            if (surfaces[b].response == limit.response)
                inValue[b] += normalCdf(std::clamp(set.safetyIndex(i, limit) + scoring.safety(), -30.0, 30.0));
    const double spread = std::sqrt(kriging::dot(inDifference, inDifference));
    // Where the gain is sure, only the bounds are in doubt.
    const double sureness = spread > 0 ? std::fmax(set.gainOverLeader(i) / spread, 0) : 0;
    for (double& part : inDifference)
        part = spread > 0 && std::isfinite(spread) ? std::pow(part / spread, 2) / (1 + sureness * sureness) : 0;
    const double total = std::accumulate(inValue.begin(), inValue.end(),
                                         std::accumulate(inDifference.begin(), inDifference.end(), 1e-300));
    const bool hasGoals = !scoring.surfaces().space().criterion().goals().empty();
    for (std::size_t b = 0; b < surfaces.size(); ++b) {
        candidate.stakeInDifference.push_back(stake * (inDifference[b] / total));
        // Where responses are traded against each other or against a goal, it also matters where each one lies.
        const bool isRelative = surfaces.size() == 1 && !hasGoals;
        candidate.stakeInValue.push_back(stake * ((inValue[b] + (isRelative ? 0 : inDifference[b] / 2)) / total));
    }
}

} // namespace

Shortlist findShortlist(const Scoring& scoring, const std::vector<Point>& hints) {
    std::vector<Point> starts = scoring.surfaces().tested();
    starts.insert(starts.end(), hints.begin(), hints.end());
    Shortlist shortlist{locallyBest(scoring, bestOf(scoring, starts).point)};
    ScoredDesign& leader = shortlist.leader;
    // The last leader may have lost its margin at one limit of many. Mending that beats going back to a safe design.
    if (!hints.empty() && scoring.surfaces().areMany() && scoring.meritAt(hints[0]).loss < leader.merit.loss)
        leader = std::min(leader, locallyBest(scoring, hints[0]));

    const std::vector<Point> optima =
        drawnOptima(scoring, CandidateSet(scoring, promisingDesigns(scoring, leader, hints)), leader);
    std::vector<Point> points = promisingDesigns(scoring, leader, optima);

    std::size_t nextLeader = 0;
    const bool hasMargin = std::ranges::any_of(
        scoring.surfaces().all(), [](const ResponseSurface& each) { return each.isBounded && !each.isExact(); });
    if (hasMargin) {
        const Point bolder = locallyBest(scoring.bolder(), leader.point).point;
        nextLeader = static_cast<std::size_t>(std::ranges::find(points, bolder) - points.begin());
        if (nextLeader == points.size())
            points.push_back(bolder);
    }
    const CandidateSet set(scoring, std::move(points));

    const std::size_t count = set.points().size();
    constexpr int drawCount = tuning::weighingDraws;
    PosteriorDraws draws(scoring, set);
    Vector wins(count), regrets(count), rescues(count);
    // Where the leader wins every draw, wider draws show who comes nearest.
    for (int widening = 0; widening < 3 && std::accumulate(wins.begin() + 1, wins.end(), 0.0) < 0.02; ++widening) {
        std::ranges::fill(wins, 0);
        for (int draw = 0; draw < drawCount; ++draw) {
            const std::size_t winner = draws.next(widthOf(draw) * (1 << widening));
            const Merit ofLeader = draws.merit(0), ofWinner = draws.merit(winner);
            wins[winner] += 1.0 / drawCount;
            if (!ofLeader.isFeasible() || !leader.merit.isFeasible()) {
                rescues[winner] += 0.5 / drawCount;
                rescues[0] += 0.5 / drawCount;
            } else {
                regrets[winner] += (ofLeader.loss - ofWinner.loss) / drawCount;
                if (widening == 0 && widthOf(draw) == 1)
                    shortlist.regret += (ofLeader.loss - ofWinner.loss) / drawCount * tuning::wideDrawEvery /
                                        (tuning::wideDrawEvery - 1);
            }
        }
    }
    const double regret = std::accumulate(regrets.begin(), regrets.end(), 0.0);
    for (std::size_t i = 0; i < count; ++i)
        if (i == 0 || i == nextLeader || wins[i] > 0 || regrets[i] > 0) {
            const double share = regret > 0 ? regrets[i] / regret : 0;

            const double stake =
                tuning::stakeOnRegret * share + tuning::stakeOnRescue * rescues[i] +
                (i > 0 ? tuning::stakeOnWins * wins[i] + (i == nextLeader ? tuning::stakeOnBolder : 0) : 0);
            shareStake(scoring, set, i, stake, shortlist.candidates.emplace_back(Candidate{set.points()[i], wins[i]}));
        }
    std::stable_sort(shortlist.candidates.begin() + 1, shortlist.candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.wins > b.wins; });
    return shortlist;
}

} // namespace ridgeline::automatic
