#include "core/optimize/auto/Shortlist.h"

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
using kriging::Posterior;

/// Some designs, the leader first, with what the surfaces say of them.
class CandidateSet {
public:
    CandidateSet(const Scoring& scoring, std::vector<Point> points)
        : m_scoring(scoring), m_surfaces(scoring.surfaces().all()), m_points(std::move(points)) {
        const Study& study = scoring.surfaces().space().study();
        study.checkStop();
        for (const Point& point : m_points) {
            m_values.push_back(scoring.surfaces().space().known(point));
            m_failures.push_back(scoring.surfaces().failureExcess(point));
        }
        for (const ResponseSurface& surface : m_surfaces) {
            const Posterior& posterior = m_posteriors.emplace_back(surface.model.posterior(m_points));
            const Matrix withLeader = surface.model.covariance(posterior, surface.model.posterior({m_points[0]}));
            Vector& differences = m_differenceSds.emplace_back();
            for (std::size_t i = 0; i < m_points.size(); ++i) {
                const auto exact = surface.exactValues.find(m_points[i]);
                m_values[i][surface.response] =
                    exact != surface.exactValues.end() ? exact->second : surface.model.response(posterior.means[i]);
                differences.push_back(
                    std::sqrt(std::max(posterior.variances[i] + posterior.variances[0] - 2 * withLeader(i, 0), 0.0)));
            }
        }
    }

    const std::vector<Point>& points() const { return m_points; }
    const Posterior& posterior(std::size_t surface) const { return m_posteriors[surface]; }

    /// The response of design `i`, were the process there `deviation` off its mean.
    double response(std::size_t surface, std::size_t i, double deviation) const {
        const ResponseSurface& it = m_surfaces[surface];
        return it.exactValues.contains(m_points[i]) ? m_values[i][it.response]
                                                    : it.model.response(m_posteriors[surface].means[i] + deviation);
    }

    /// With one deviation for each surface.
    Merit merit(std::size_t i, const Vector& deviations) const {
        std::vector<Prediction> responses(m_values[i].size());
        for (std::size_t r = 0; r < responses.size(); ++r)
            responses[r] = {m_values[i][r], 0};
        for (std::size_t b = 0; b < m_surfaces.size(); ++b)
            responses[m_surfaces[b].response].mean = response(b, i, deviations[b]);
        return m_scoring.merit(responses, m_failures[i]);
    }

    /// How many standard errors design `i` lies past `limit`; infinite where that is certain either way.
    double safetyIndex(std::size_t i, const Limit& limit) const {
        const double excess = limit.excess(m_values[i][limit.response]);
        double error = 0;
        for (std::size_t b = 0; b < m_surfaces.size(); ++b)
            if (m_surfaces[b].response == limit.response) {
                const double toward = (excess > 0 ? -1 : 1) * limit.sign * m_surfaces[b].model.data().sign;
                error = std::abs(response(b, i, 2 * toward * std::sqrt(m_posteriors[b].variances[i])) -
                                 m_values[i][limit.response]) /
                        2;
            }
        return error > 0 ? excess / error : (excess > 0 ? 1 : -1) * std::numeric_limits<double>::infinity();
    }

    /// For each surface: the change of the process by one standard error of its difference from the leader that
    /// lowers the loss of design `i`, and by how much it does.
    std::pair<Vector, Vector> luck(std::size_t i) const {
        Vector deviations(m_surfaces.size()), gains(m_surfaces.size());
        for (std::size_t b = 0; b < m_surfaces.size(); ++b) {
            if (!m_surfaces[b].isInObjective)
                continue;
            Vector up = m_values[i], down = up;
            up[m_surfaces[b].response] = response(b, i, m_differenceSds[b][i]);
            down[m_surfaces[b].response] = response(b, i, -m_differenceSds[b][i]);
            const double atUp = m_scoring.loss(up), atDown = m_scoring.loss(down), here = m_scoring.loss(m_values[i]);
            deviations[b] = atUp < atDown ? m_differenceSds[b][i] : -m_differenceSds[b][i];
            gains[b] = std::fmax(std::abs(atUp - here), std::abs(atDown - here));
        }
        return {deviations, gains};
    }

    double gainOverLeader(std::size_t i) const { return m_scoring.loss(m_values[0]) - m_scoring.loss(m_values[i]); }

    /// Roughly the expected improvement on the leader, from a few quantiles, so that it serves any criterion.
    double promise(std::size_t i, bool isLeaderFeasible) const {
        if (m_failures[i] > 0)
            return 0;
        double chance = 1;
        for (const Limit& limit : m_scoring.surfaces().space().criterion().limits())
            chance *= normalCdf(-std::clamp(safetyIndex(i, limit), -30.0, 30.0));
        if (!isLeaderFeasible)
            return chance;
        const Vector deviations = luck(i).first;
        const double share =
            1 / std::sqrt(std::max<double>(
                    1, static_cast<double>(std::ranges::count(m_surfaces, true, &ResponseSurface::isInObjective))));
        const double toBeat = m_scoring.loss(m_values[0]);
        double best = 0;
        Vector values = m_values[i];
        for (const auto& [quantile, tail] :
             {std::pair(0.75, 0.23), {1.5, 0.067}, {2.25, 0.012}, {3.0, 0.005}, {5.0, 1e-3}}) {
            for (std::size_t b = 0; b < m_surfaces.size(); ++b)
                values[m_surfaces[b].response] = response(b, i, quantile * share * deviations[b]);
            best = std::fmax(best, tail * (toBeat - m_scoring.loss(values)));
        }
        return chance * best;
    }

private:
    const Scoring& m_scoring;
    const std::vector<ResponseSurface>& m_surfaces;
    std::vector<Point> m_points;
    std::vector<Vector> m_values;
    Vector m_failures;
    std::vector<Posterior> m_posteriors;
    std::vector<Vector> m_differenceSds;
};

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
        std::vector<std::function<double(const Point&)>> drawn;
        for (std::size_t b = 0; b < m_roots.size(); ++b) {
            const kriging::Model& model = surfaces.all()[b].model;
            if (m_factors[b])
                drawn.push_back(model.meanGiven(m_set.posterior(b), *m_factors[b], m_deviations[b]));
            else
                drawn.emplace_back([&model](const Point& point) { return model.mean(point); });
        }
        return [&scoring = m_scoring, &surfaces, drawn = std::move(drawn)](const Point& point) {
            std::vector<Prediction> responses;
            for (const double value : surfaces.space().known(point))
                responses.push_back({value, 0});
            for (std::size_t b = 0; b < drawn.size(); ++b)
                responses[surfaces.all()[b].response].mean = drawn[b](point);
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

/// Every few draws are wider than the posterior says. Its parameters are only estimates, and a search that trusts
/// them never looks where they are wrong.
double widthOf(int draw) {
    return draw % 6 == 5 ? 2.2 : 1;
}

/// The leader, and `count` of the `hints` and of new designs, drawn by their promise. Taking just the most promising
/// would give many copies of one rival. The leader changes where a better design turns up.
std::vector<Point> promisingDesigns(const Scoring& scoring, ScoredDesign& leader, const std::vector<Point>& hints,
                                    std::size_t count) {
    const DesignSpace& space = scoring.surfaces().space();
    Study& study = space.study();
    RandomMoves moves(space, leader.point, hints, scoring.surfaces().tested());
    const double allowed = study.knownViolation(leader.point);
    const bool isLossKnown =
        std::ranges::none_of(scoring.surfaces().all(), &ResponseSurface::isInObjective) && leader.merit.isFeasible();
    std::vector<Point> points{leader.point};
    std::set<Point> seen{leader.point};
    const auto offer = [&](const Point& point) {
        const bool isHopeless = study.knownViolation(point) > allowed ||
                                (isLossKnown && !(scoring.loss(study.known(point)) < leader.merit.loss));
        if (!isHopeless && seen.insert(point).second)
            points.push_back(point);
    };
    std::ranges::for_each(hints, offer);
    const std::size_t wanted = points.size() + 200;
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
        if (chosen.size() <= count && points[key.second] != leader.point)
            chosen.push_back(points[key.second]);
    return chosen;
}

/// The best designs of some draws. The first few are followed beyond the set, where random moves seldom get: along
/// a valley or a constraint.
std::vector<Point> drawnOptima(const Scoring& scoring, const CandidateSet& set, ScoredDesign& leader) {
    const DesignSpace& space = scoring.surfaces().space();
    PosteriorDraws draws(scoring, set);
    std::vector<Point> optima;
    const int followed = space.reals().empty() ? 2 : 12;
    for (int draw = 0; draw < 30; ++draw) {
        const Point& winner = set.points()[draws.next(widthOf(draw))];
        optima.push_back(draw < followed ? locallyBest(space, draws.function(), winner, 12).point : winner);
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

std::vector<Point> Shortlist::points() const {
    std::vector<Point> points(candidates.size());
    std::ranges::transform(candidates, points.begin(), &Candidate::point);
    return points;
}

Shortlist findShortlist(const Scoring& scoring, const std::vector<Point>& hints) {
    std::vector<Point> starts = scoring.surfaces().tested();
    starts.insert(starts.end(), hints.begin(), hints.end());
    Shortlist shortlist{locallyBest(scoring, bestOf(scoring, starts).point)};
    ScoredDesign& leader = shortlist.leader;
    constexpr std::size_t size = 60;
    const std::vector<Point> optima =
        drawnOptima(scoring, CandidateSet(scoring, promisingDesigns(scoring, leader, hints, size)), leader);
    const CandidateSet set(scoring, promisingDesigns(scoring, leader, optima, size));

    const std::size_t count = set.points().size();
    constexpr int drawCount = 120;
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
                    shortlist.regret += (ofLeader.loss - ofWinner.loss) / drawCount * 6 / 5;
            }
        }
    }
    const double regret = std::accumulate(regrets.begin(), regrets.end(), 0.0);
    for (std::size_t i = 0; i < count; ++i)
        if (i == 0 || wins[i] > 0 || regrets[i] > 0) {
            const double share = regret > 0 ? regrets[i] / regret : 0;
            // Regret alone would stake too much on the few draws in which a distant rival wins by far.
            const double stake = 0.6 * share + (i > 0 ? 0.4 * wins[i] : 0) + 2 * rescues[i];
            shareStake(scoring, set, i, stake, shortlist.candidates.emplace_back(Candidate{set.points()[i], wins[i]}));
        }
    std::stable_sort(shortlist.candidates.begin() + 1, shortlist.candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.wins > b.wins; });
    return shortlist;
}

} // namespace ridgeline::automatic
