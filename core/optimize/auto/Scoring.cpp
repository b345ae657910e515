#include "core/optimize/auto/Scoring.h"

#include "core/optimize/trust/Check.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::automatic {

Scoring::Scoring(const ResponseSurfaces& surfaces) : m_surfaces(&surfaces), m_criterion(&surfaces.space().criterion()) {
    m_links.resize(surfaces.space().backlogResponse() + 1);
    for (const ResponseSurface& surface : surfaces.all())
        if (const auto& link = surface.model.data().share)
            m_links[surface.response] = &*link;
    const auto isSimulated = [&](const Limit& limit) { return surfaces.of(limit.response) != nullptr; };
    const auto simulated = static_cast<double>(std::ranges::count_if(m_criterion->limits(), isSimulated));
    m_hasSeveralLimits = simulated > 1;
    const bool hasShare = std::ranges::any_of(m_criterion->limits(),
                                              [&](const Limit& limit) { return m_links[limit.response] != nullptr; });
    m_safety = surfaces.space().domain().isLattice ? (m_hasSeveralLimits ? tuning::safety : tuning::latticeSafety)
               : hasShare                          ? tuning::shareSafety
                                                   : tuning::safety;
    const Round& round = surfaces.space().study().round();
    for (const Limit& limit : m_criterion->limits()) {
        const ResponseSurface* surface = surfaces.of(limit.response);
        double& room = m_confirmationRoom.emplace_back();
        if (round.number < 2 || round.confirmations == 0 || !surface || surface->isExact() ||
            limit.response == surfaces.space().backlogResponse())
            continue;
        const double errors = -normalQuantile(riskOfRound(round.number) / simulated) -
                              normalQuantile(tuning::unconfirmedShare / simulated);
        room = excessOver(limit, {limit.bound, surface->model.noiseAt(limit.bound) * 1e-6}).standardError * 1e6 *
               errors / std::sqrt(round.confirmations);
    }
    // A level of goals outweighs the next by so much that they are not traded, whatever their units.
    constexpr double precedence = 1e4;
    const auto& goals = m_criterion->goals();
    Vector typical(m_criterion->levelCount());
    for (const GoalSide& goal : goals) {
        Vector distances;
        for (const Evaluation& evaluation : surfaces.space().study().evaluations())
            if (evaluation.worked() && distances.size() < 20)
                distances.push_back(std::abs(goal.excess(evaluation.responses[goal.response].mean)));
        const double median = kriging::medianOf(distances);
        typical[goal.level] += goal.weight * (median > 0 ? median : goal.scale());
    }
    for (const GoalSide& goal : goals)
        m_goalWeights.push_back(
            typical[goal.level] > 0 ? goal.weight / typical[goal.level] / std::pow(precedence, goal.level) : 0);
}

Scoring Scoring::toward(Vector origin, Vector direction) const {
    Scoring scoring = *this;
    scoring.m_origin = std::move(origin);
    scoring.m_direction = std::move(direction);
    return scoring;
}

Scoring Scoring::withMargin(double share) const {
    Scoring scoring = *this;
    scoring.m_safety *= share;
    for (double& room : scoring.m_confirmationRoom)
        room *= share;
    return scoring;
}

Scoring Scoring::bolder() const {
    Scoring scoring = withMargin(m_hasSeveralLimits ? tuning::bolderMarginOfSeveral : tuning::bolderMargin);
    scoring.m_hasSeveralLimits = false;
    return scoring;
}

Scoring Scoring::withCaution(double caution) const {
    Scoring scoring = *this;
    scoring.m_caution = caution;
    return scoring;
}

/// A rounded maximum, which unlike a weighted sum also reaches the hollow parts of a front. The small sum keeps a
/// response from being much worse for a gain in another that may be only noise.
double Scoring::paretoLoss(const Vector& levels) const {
    constexpr double sharpness = 60;
    Vector distances;
    for (std::size_t i = 0; i < levels.size(); ++i)
        distances.push_back((levels[i] - m_origin[i]) / m_direction[i]);
    const double largest = std::ranges::max(distances);
    double sum = 0, shares = 0;
    for (const double distance : distances) {
        sum += distance;
        shares += std::exp(sharpness * (distance - largest));
    }
    return largest + std::log(shares) / sharpness + (m_surfaces->isExact() ? 0.005 : 0.05) * sum;
}

double Scoring::loss(const Vector& responses) const {
    const auto& goals = m_criterion->goals();
    if (goals.empty())
        return m_origin.empty() ? m_criterion->levels(responses)[0] : paretoLoss(m_criterion->levels(responses));
    double sum = 0;
    for (std::size_t i = 0; i < goals.size(); ++i)
        sum += m_goalWeights[i] * goals[i].shortfall(responses[goals[i].response]);
    return sum;
}

Prediction Scoring::excessOver(const Limit& limit, const Prediction& response) const {
    const kriging::ShareLink* link = m_links[limit.response];
    if (!link || link->shareOf(limit.bound) == 1 ||
        (link->shareOf(limit.bound) == 0 && limit.shortfall(link->good) > 0))
        return {limit.excess(response.mean) / limit.scale(), response.standardError / limit.scale()};
    // A share is flat where it is nearly certain, and its logit still shows the way. The error is of the longer side,
    // which is toward the middle.
    constexpr double perLogit = 0.2;
    const double logit = link->logitOf(response.mean), toBad = link->bad > link->good ? 1 : -1;
    const double reach =
        response.standardError > 0
            ? link->logitOf(response.mean + (logit > 0 ? -2 : 2) * toBad * response.standardError) - logit
            : 0;
    return {perLogit * limit.sign * toBad * (logit - link->logitOfBound(limit.bound)), perLogit * std::abs(reach) / 2};
}

bool Scoring::mayBeat(const Point& point, const Merit& toBeat) const {
    const Study& study = m_surfaces->space().study();
    return !toBeat.isFeasible() || (study.knownViolation(point) <= 0 &&
                                    (!m_surfaces->isObjectiveKnown() || loss(study.known(point)) < toBeat.loss));
}

Merit Scoring::merit(const std::vector<Prediction>& responses, double failureExcess) const {
    const DesignSpace& space = m_surfaces->space();
    const std::vector<Limit>& limits = m_criterion->limits();
    Merit merit;
    double risk = 1e-12;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const Prediction excess = excessOver(limits[i], responses[limits[i].response]);
        // No estimate is sure to hit one number.
        const bool isEquality = space.isSideOfEquality(i);
        const double safety = isEquality ? 0 : m_safety;
        // The local search uses all that is forgiven, so for an inequality that is only the last digits.
        const double forgiven = isEquality && m_surfaces->of(limits[i].response) ? 1e-5
                                : isEquality ? limits[i].roundOff() / limits[i].scale()
                                             : 1e-13;
        merit.excesses.push_back(excess.mean + (safety * excess.standardError > 0
                                                    ? std::hypot(safety * excess.standardError, m_confirmationRoom[i])
                                                    : 0));
        merit.violation += merit.excesses.back() <= forgiven ? 0 : merit.excesses.back();
        if (m_hasSeveralLimits && excess.standardError > 0 && safety > 0)
            risk += normalCdf(std::max(excess.mean / excess.standardError, -8.0));
    }
    const auto require = [&](double excess) {
        merit.excesses.push_back(excess);
        merit.violation += std::max(excess, 0.0);
    };
    if (m_hasSeveralLimits)
        require(0.02 * std::log(risk / normalCdf(-m_safety)));
    if (m_surfaces->hasFailures())
        require(failureExcess);

    const auto& goals = m_criterion->goals();
    for (std::size_t i = 0; i < goals.size(); ++i) {
        const bool isTarget = std::ranges::any_of(goals, [&](const GoalSide& other) {
            return other.response == goals[i].response && other.bound == goals[i].bound && other.sign != goals[i].sign;
        });
        const Prediction& response = responses[goals[i].response];
        merit.goalExcesses.push_back(
            (goals[i].excess(response.mean) + (isTarget ? 0 : m_safety) * response.standardError) / goals[i].scale());
        merit.goalWeights.push_back(m_goalWeights[i] * goals[i].scale());
        merit.loss += merit.goalWeights[i] * std::max(merit.goalExcesses[i], 0.0);
    }
    if (goals.empty()) {
        const Vector means = mapped(responses, &Prediction::mean);
        merit.loss = loss(means);
        double variance = 0;
        for (std::size_t i = 0; i < means.size() && m_caution > 0; ++i) {
            if (!(responses[i].standardError > 0))
                continue;
            Vector low = means, high = means;
            low[i] -= responses[i].standardError;
            high[i] += responses[i].standardError;
            variance += std::fmax(std::pow((loss(high) - loss(low)) / 2, 2), 0);
        }
        merit.loss += m_caution * std::sqrt(variance);
    }
    if (!std::isfinite(merit.loss + merit.violation))
        merit.loss = merit.violation = std::numeric_limits<double>::infinity();
    return merit;
}

Merit Scoring::meritAt(const Point& point) const {
    return merit(m_surfaces->predict(point, m_caution > 0), m_surfaces->failureExcess(point));
}

} // namespace ridgeline::automatic
