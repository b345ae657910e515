#include "core/optimize/auto/SafetyNet.h"

#include "core/optimize/Outcomes.h"
#include "core/optimize/auto/CandidateSet.h"
#include "core/optimize/trust/Gain.h"

#include <cmath>

namespace ridgeline::automatic {

/// The means of the design's own replications. A few can agree by chance, so the noise is at least the surface's.
std::vector<Prediction> SafetyNet::seenIn(const Evaluation& seen) const {
    std::vector<Prediction> responses = m_surfaces.predict(seen.point, true);
    for (const ResponseSurface& surface : m_surfaces.all())
        if (surface.response < seen.responses.size() && !surface.isExact()) {
            const Estimate& own = seen.responses[surface.response];
            const double noise = std::fmax(own.sd, surface.model.noiseAt(responses[surface.response].mean));
            responses[surface.response] = {own.mean, noise / std::sqrt(own.n)};
        }
    return responses;
}

bool SafetyNet::clearlyBreaksLimit(const Point& point) const {
    const Evaluation design = m_study.pooled(point);
    const std::vector<Prediction> seen = seenIn(design);
    return std::ranges::any_of(m_study.criterion().limits(), [&](const Limit& limit) {
        const ResponseSurface* surface = m_surfaces.of(limit.response);
        const Prediction& response = seen[limit.response];
        if (!surface || surface->isExact())
            return false;
        // Where the limit allows no event, one is enough.
        if (surface->model.noiseAt(limit.bound) == 0)
            return limit.shortfall(response.mean) > 0;
        const double atBound = surface->model.noiseAt(limit.bound) / std::sqrt(design.responses[limit.response].n);
        return limit.excess(response.mean) > tuning::vetoErrors * std::max(response.standardError, atBound);
    });
}

std::vector<Trial> SafetyNet::planFinals(const Scoring& scoring, const Point& answer, const Shortlist& shortlist) {
    const Scoring plain = scoring.withMargin(0);
    const auto lossSeen = [&](const Point& point, double errors) {
        return plain.withCaution(errors).merit(seenIn(m_study.pooled(point)), 0).loss;
    };
    const Point start = m_study.admit(m_study.start());
    std::optional<std::pair<double, Point>> best;
    for (const Point& point : m_surfaces.tested())
        if (plain.meritAt(point).isFeasible())
            if (const double loss = lossSeen(point, 2); !best || loss < best->first)
                best = {loss, point};

    const std::size_t most =
        std::clamp<std::size_t>(static_cast<std::size_t>(m_study.remaining()) / 3, 1, tuning::finalists);
    m_finalists = {answer};
    const auto add = [&](const Point& point) {
        if (m_finalists.size() < most && std::ranges::count(m_finalists, point) == 0)
            m_finalists.push_back(point);
    };
    const bool isStartBeaten = !m_study.pooled(start).worked() || m_study.knownViolation(start) > 0 ||
                               clearlyBreaksLimit(start) || (best && lossSeen(start, -2) > best->first);
    if (!isStartBeaten)
        add(start);
    if (best)
        add(best->second);
    for (const Candidate& candidate : shortlist.candidates)
        if (candidate.wins > 0)
            add(candidate.point);

    m_firstOfFinals = m_study.evaluations().size();
    const int each = m_study.remaining() / static_cast<int>(m_finalists.size());
    const bool isCommon = m_study.project().optimizer.commonRandomNumbers.value_or(true);
    std::vector<Trial> trials;
    trials.reserve(m_finalists.size() + 1);
    for (const Point& point : m_finalists)
        trials.push_back({point,
                          !isCommon        ? Role::Design
                          : trials.empty() ? Role::Center
                                           : Role::Candidate,
                          each, Trial::Numbers::Common, m_study.used()});
    if (const int spare = m_study.remaining() % static_cast<int>(m_finalists.size()); spare > 0)
        trials.push_back({answer, Role::Design, spare, Trial::Numbers::Independent});
    return trials;
}

/// By the surfaces' noise. A few pairs can agree by chance, as where a rare cost came in none of them.
double SafetyNet::errorOfDifference(const Scoring& scoring, const Evaluation& a, const Evaluation& b) const {
    std::vector<Prediction> responses = m_surfaces.predict(a.point, false);
    for (const ResponseSurface& surface : m_surfaces.all()) {
        const kriging::Domain& domain = surface.model.data().domain;
        const double shared =
            a.stream ? surface.model.sharing(domain.columnsOf(a.point), domain.columnsOf(b.point)) : 0;
        Prediction& response = responses[surface.response];
        response.standardError = surface.model.noiseAt(response.mean) * std::sqrt(2 * (1 - shared) / a.cost());
    }
    const Scoring plain = scoring.withMargin(0);
    return plain.withCaution(1).merit(responses, 0).loss - plain.withCaution(0).merit(responses, 0).loss;
}

bool SafetyNet::hasLostFinals(const Scoring& scoring, const Point& point) const {
    const auto finals = std::span(m_study.evaluations()).subspan(m_firstOfFinals, m_finalists.size());
    const auto own = std::ranges::find(finals, point, &Evaluation::point);
    return own != finals.end() && own->failures == 0 && std::ranges::any_of(finals, [&](const Evaluation& other) {
               return other.failures == 0 && other.cost() >= 3 && scoring.meritAt(other.point).isFeasible() &&
                      !clearlyBreaksLimit(other.point) &&
                      scoring.loss(own->means()) - scoring.loss(other.means()) >
                          tuning::vetoErrors * errorOfDifference(scoring, *own, other) &&
                      gainOf(m_study.project(), *own, other, tuning::vetoConfidence).isSignificant();
           });
}

/// Where the objective is simulated, a discrete factor's next level may already be far worse.
bool SafetyNet::isClose(const Point& a, const Point& b) const {
    const DesignSpace& space = m_surfaces.space();
    for (const std::size_t i : space.discretes())
        if (a[i] != b[i] && (space.isCategorical(i) || !m_surfaces.isObjectiveKnown()))
            return false;
    return kriging::distanceBetween(space.sharesOf(a), space.sharesOf(b)) <= tuning::closeDistance;
}

/// Today's setting is not given up for a worse one unless it is expected to break a limit, nor for one close by whose
/// gain is within its own standard error.
bool SafetyNet::keepsStart(const Scoring& scoring, const Point& start, const Point& answer) const {
    const CandidateSet both(scoring, {start, answer});
    if (m_surfaces.isObjectiveKnown())
        return both.gainOverLeader(1) < 0 &&
               m_study.criterion().rank(means(m_surfaces.recommendation(start).responses)).isFeasible() &&
               !overloadOf(m_study.criterion(), m_study.pooled(start)).isLikely();
    return isClose(start, answer) && scoring.meritAt(start).isFeasible() &&
           both.gainOverLeader(1) < both.errorOfGain(1);
}

Point SafetyNet::checked(const Scoring& scoring, const Point& answer) const {
    const bool wereFinalsRun = hasFinals() && m_study.evaluations().size() >= m_firstOfFinals + m_finalists.size();
    const DesignSpace& space = m_surfaces.space();
    const auto passes = [&](const Point& point) {
        return m_study.pooled(point).worked() && !clearlyBreaksLimit(point) &&
               !(wereFinalsRun && hasLostFinals(scoring, point));
    };
    const std::vector<Point>& seen = wereFinalsRun ? m_finalists : m_surfaces.tested();
    const Point& nearest = *std::ranges::min_element(seen, {}, [&](const Point& point) {
        return kriging::distanceBetween(space.sharesOf(point), space.sharesOf(answer));
    });
    if (const Point start = m_study.admit(m_study.start()); passes(start) && keepsStart(scoring, start, answer))
        return start;
    if (isClose(nearest, answer) && passes(nearest))
        return answer;
    // Among all designs only where no finalist keeps the limits.
    std::optional<ScoredDesign> best;
    for (const std::vector<Point>* designs : {&seen, &m_surfaces.tested()})
        if (!best || !best->merit.isFeasible())
            for (const Point& point : *designs)
                if (Merit merit = scoring.meritAt(point); (!best || merit < best->merit) && passes(point))
                    best = {point, std::move(merit)};
    return best ? best->point : answer;
}

} // namespace ridgeline::automatic
