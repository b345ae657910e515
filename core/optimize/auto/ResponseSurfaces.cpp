#include "core/optimize/auto/ResponseSurfaces.h"

#include "core/project/ResponseExtremes.h"

#include <cmath>
#include <set>
#include <utility>

namespace ridgeline::automatic {
namespace {

using kriging::medianOf;

/// The constraints and goals on a response.
std::vector<Limit> boundsOn(const Criterion& criterion, std::size_t response) {
    std::vector<Limit> bounds = criterion.limits();
    bounds.insert(bounds.end(), criterion.goals().begin(), criterion.goals().end());
    std::erase_if(bounds, [&](const Limit& limit) { return limit.response != response; });
    return bounds;
}

/// Empty where the response may have noise.
std::map<Point, double> exactValuesOf(const DesignSpace& space, std::size_t response) {
    const Study& study = space.study();
    const auto isExact = [&](std::size_t each) { return study.isExact(each); };
    std::map<Point, double> values;
    if (response == space.backlogResponse() ? std::ranges::all_of(study.criterion().usedResponses(), isExact)
                                            : isExact(response))
        for (const Evaluation& evaluation : study.evaluations())
            if (evaluation.worked())
                values.emplace(evaluation.point, estimate(valuesIn(space, evaluation, response)).mean);
    return values;
}

/// The estimate from as many replications as the surface is worth at that point.
Estimate estimateOf(const ResponseSurface& surface, const Point& point) {
    const auto exact = surface.exactValues.find(point);
    const Prediction prediction =
        exact != surface.exactValues.end() ? Prediction{exact->second, 0} : surface.model.predict(point);
    const double worth = std::pow(surface.model.noiseAt(prediction.mean) / prediction.standardError, 2);
    int replications = 0;
    for (const kriging::Site& site : surface.model.data().sites)
        replications += site.count;
    const int n = static_cast<int>(std::fmax(std::fmin(std::round(worth), replications), 2));
    return {prediction.mean, prediction.standardError * std::sqrt(n), n};
}

} // namespace

ResponseSurfaces::ResponseSurfaces(const DesignSpace& space, std::size_t window)
    : m_space(space), m_study(space.study()), m_windowSize(window), m_factorsRead(factorsRead(m_study.project())),
      m_factorsSeen(m_factorsRead.size(), std::vector<bool>(m_study.dimension())) {}

const ResponseSurface* ResponseSurfaces::of(std::size_t response) const {
    const auto found = std::ranges::find(m_surfaces, response, &ResponseSurface::response);
    return found == m_surfaces.end() ? nullptr : &*found;
}

/// They sharpen differences and blur levels. Whether a limit holds is a matter of the level.
bool ResponseSurfaces::wantCommonNumbers() const {
    const auto gains = [](const ResponseSurface& surface) {
        return surface.isInObjective && !surface.isExact() && !surface.model.data().share;
    };
    return !isExact() &&
           m_study.project().optimizer.commonRandomNumbers.value_or(std::ranges::any_of(m_surfaces, gains));
}

void ResponseSurfaces::chooseWindow() {
    const auto& evaluations = m_study.evaluations();
    // What worked stays where little did.
    const bool keepsWorked = std::cmp_less(2 * std::ranges::count_if(evaluations, &Evaluation::worked), m_windowSize);
    const std::size_t first = m_windowSize / 5;
    std::set<Point> seen;
    m_window.clear();
    m_tested.clear();
    for (std::size_t i = 0; i < evaluations.size(); ++i)
        if (i < first || i + m_windowSize - first >= evaluations.size() || (keepsWorked && evaluations[i].worked())) {
            m_window.push_back(i);
            if (evaluations[i].worked() && seen.insert(evaluations[i].point).second)
                m_tested.push_back(evaluations[i].point);
        }
}

double ResponseSurfaces::badSideOf(std::size_t response) const {
    if (response == m_space.backlogResponse())
        return 1;
    const Criterion& criterion = m_study.criterion();
    const std::vector<Limit> bounds = boundsOn(criterion, response);
    const auto& evaluations = m_study.evaluations();
    Vector low = std::ranges::find_if(evaluations, &Evaluation::worked)->means(), high = low;
    for (const Evaluation& evaluation : evaluations)
        if (evaluation.worked()) {
            low[response] = std::fmin(low[response], evaluation.responses[response].mean);
            high[response] = std::fmax(high[response], evaluation.responses[response].mean);
        }
    const Vector atLow = criterion.levels(low), atHigh = criterion.levels(high);
    if (atLow != atHigh)
        return atHigh < atLow ? -1 : 1;
    return bounds.size() == 1 ? bounds[0].sign : 1;
}

bool ResponseSurfaces::areMany() const {
    return m_simulatedResponses.size() >= tuning::surfacesToScreen && m_space.free().size() >= tuning::factorsToScreen;
}

/// Without the factors that the response does not read. Of many limits each mostly depends on a few factors, and then
/// it is also without those whose effect does not show.
kriging::Domain ResponseSurfaces::domainOf(std::size_t response) {
    kriging::Domain domain = m_space.domain();
    if (response == m_space.backlogResponse())
        return domain;
    domain.isIgnored = m_factorsRead[response];
    domain.isIgnored.flip();
    const Criterion& criterion = m_space.criterion();
    if (!areMany() || m_study.isExact(response) || std::ranges::count(criterion.objectiveResponses(), response) > 0 ||
        boundsOn(criterion, response).empty())
        return domain;
    const std::vector<bool> relevant = relevantFactors(sampleOf(m_space, response, domain), m_factorsSeen[response]);
    if (2 * std::ranges::count(relevant, true) <= std::ssize(m_space.free())) {
        domain.isIgnored = m_factorsSeen[response] = relevant;
        domain.isIgnored.flip();
    }
    return domain;
}

std::optional<ResponseSurface> ResponseSurfaces::fit(std::size_t response, double anchor, std::size_t mostSites,
                                                     kriging::Fitter::Effort effort) {
    Sample sample = sampleOf(m_space, response, domainOf(response));
    if (sample.data.sites.empty())
        return std::nullopt;
    sample.trimTo(mostSites);
    const Criterion& criterion = m_space.criterion();
    const std::vector<Limit> bounds = boundsOn(criterion, response);
    const bool isInObjective = std::ranges::count(criterion.objectiveResponses(), response) > 0;
    std::map<Point, double> exactValues = exactValuesOf(m_space, response);
    kriging::Data& data = sample.data;
    data.sign = badSideOf(response);
    if (exactValues.empty())
        data.share =
            shareLinkOf(sample,
                        response == m_space.backlogResponse() ? Extremes{.least = 0, .most = 1, .isShare = true}
                                                              : m_study.extremes(response),
                        bounds.empty() ? anchor : bounds[0].bound, isInObjective);
    data.anchor = anchor;
    for (const Limit& limit : bounds)
        data.anchor = data.sign * std::fmax(data.sign * data.anchor, data.sign * limit.bound);
    // No decision hangs on the other responses, and their values at the answer may be among the extreme ones.
    std::vector<std::size_t> tamed;
    if (!data.share && (isInObjective || !bounds.empty()))
        tamed = tameExtremes(sample);
    const double thrift = m_space.effort();
    effort.steps = static_cast<int>(std::ceil(thrift * effort.steps));
    effort.freshSteps = static_cast<int>(std::ceil(thrift * effort.freshSteps));
    effort.alsoAfresh = effort.alsoAfresh && thrift == 1;
    effort.keepsMean = !isInObjective || !bounds.empty();
    ResponseSurface surface{response, m_fitters[response].fit(data, sample.replications, effort),
                            std::move(exactValues), isInObjective, !bounds.empty()};
    if (tamed.empty())
        return surface;
    for (auto site = tamed.rbegin(); site != tamed.rend(); ++site)
        sample.removeSite(*site);
    surface.untamed = m_untamedFitters[response].fit(std::move(data), sample.replications, effort);
    return surface;
}

/// The surface is that of the signed distance to the edge of the region that fails, which unlike the share of failures
/// is smooth. Failures that strike anywhere by chance are mere noise to it.
void ResponseSurfaces::fitFailures(const kriging::Fitter::Effort& effort) {
    const auto& evaluations = m_study.evaluations();
    m_hasFailures = std::ranges::any_of(evaluations, [](const Evaluation& each) { return each.failures > 0; });
    m_failures.reset();
    if (!m_hasFailures)
        return;
    kriging::Data data{m_space.domain(), {}, 1, 1};
    Vector shares, usual;
    for (const std::size_t index : m_window) {
        const Evaluation& evaluation = evaluations[index];
        data.sites.push_back({evaluation.point});
        shares.push_back(static_cast<double>(evaluation.failures) / evaluation.cost());
        if (evaluation.worked())
            usual.push_back(shares.back());
    }
    const double tolerated = std::min(medianOf(usual) + 0.25, 0.999);
    if (std::ranges::max(shares) <= tolerated)
        return;
    const std::vector<Vector> columns = data.siteColumns();
    std::vector<Vector> distances;
    for (std::size_t i = 0; i < shares.size(); ++i) {
        double nearest = 1;
        for (std::size_t other = 0; other < shares.size(); ++other)
            if ((shares[other] > tolerated) != (shares[i] > tolerated))
                nearest = std::min(nearest, kriging::distanceBetween(columns[i], columns[other]));
        // Failures weigh more, which puts the edge nearer to what worked.
        distances.push_back({shares[i] > tolerated ? 3 * nearest : -nearest});
    }
    m_failures = m_failureFitter.fit(std::move(data), distances, effort);
    const Vector whereWorked = mapped(m_tested, [&](const Point& point) { return m_failures->mean(point); });
    m_failureEdge = std::max(medianOf(whereWorked), 0.0);
}

void ResponseSurfaces::update(const std::vector<Point>& focus, int steps, bool alsoAfresh) {
    chooseWindow();
    const kriging::Fitter::Effort effort{steps, alsoAfresh, [this] { m_study.checkStop(); }};
    std::map<std::size_t, double> anchors;
    for (const ResponseSurface& surface : m_surfaces)
        for (const Point& point : focus) {
            const double sign = surface.model.data().sign;
            double& anchor = anchors.try_emplace(surface.response, noData).first->second;
            anchor = sign * std::fmax(sign * anchor, sign * surface.model.mean(point));
        }
    m_predictors.clear();
    m_surfaces.clear();
    m_others.clear();
    m_simulatedResponses = m_space.criterion().usedResponses();
    std::erase_if(m_simulatedResponses,
                  [&](std::size_t i) { return i != m_space.backlogResponse() && m_study.isKnown(i); });
    // The work of a surface grows with the cube of its sites, so that of all stays about the same.
    const double share = 1 / std::cbrt(std::max(static_cast<double>(m_simulatedResponses.size()), 1.0));
    const auto mostSites =
        static_cast<std::size_t>(std::max(share * static_cast<double>(m_windowSize), tuning::leastWindow));
    for (const std::size_t response : m_simulatedResponses)
        m_surfaces.push_back(*fit(response, anchors.try_emplace(response, noData).first->second, mostSites, effort));
    for (const ResponseSurface& surface : m_surfaces)
        m_predictors.emplace_back(surface.model);
    fitFailures(effort);
}

void ResponseSurfaces::fitOtherResponses() {
    const kriging::Fitter::Effort effort{4, false, [this] { m_study.checkStop(); }};
    for (std::size_t response = 0; response < m_study.project().responses.size(); ++response)
        if (!m_study.isKnown(response) && std::ranges::count(m_surfaces, response, &ResponseSurface::response) == 0)
            if (auto surface = fit(response, noData, tuning::sitesOfOtherResponses, effort))
                m_others.push_back(*std::move(surface));
}

double ResponseSurfaces::failureExcess(const Point& point) const {
    return m_failures ? m_failures->mean(point) - m_failureEdge : -1;
}

std::vector<Prediction> ResponseSurfaces::predict(const Point& point, bool withAllErrors) const {
    auto predictions = mapped(m_space.known(point), [](double value) { return Prediction{value, 0}; });
    for (std::size_t i = 0; i < m_surfaces.size(); ++i) {
        const ResponseSurface& surface = m_surfaces[i];
        const auto exact = surface.exactValues.find(point);
        predictions[surface.response] = exact != surface.exactValues.end()
                                            ? Prediction{exact->second, 0}
                                            : m_predictors[i].predict(point, withAllErrors || surface.isBounded);
    }
    return predictions;
}

Recommendation ResponseSurfaces::recommendation(const Point& point) const {
    Recommendation result{point, m_study.pooled(point).responses};
    const Vector known = m_study.known(point);
    for (std::size_t i = 0; i < known.size(); ++i)
        if (m_study.isKnown(i))
            result.responses[i] = {known[i], 0, std::max(result.responses[i].n, 1)};
    for (const auto* list : {&m_surfaces, &m_others})
        for (const ResponseSurface& surface : *list)
            if (surface.response != m_space.backlogResponse())
                result.responses[surface.response] = estimateOf(surface, point);
    return result;
}

std::vector<Surface> ResponseSurfaces::stored() const {
    std::vector<Surface> surfaces;
    for (const bool ofObjective : {true, false})
        for (const ResponseSurface& surface : m_surfaces)
            if (surface.isInObjective == ofObjective && surface.response != m_space.backlogResponse()) {
                auto [observations, numbers] = (surface.untamed ? *surface.untamed : surface.model).stored();
                surfaces.push_back({static_cast<int>(surface.response), m_study.bounds(), std::move(observations),
                                    std::nullopt, std::move(numbers)});
            }
    return surfaces;
}

} // namespace ridgeline::automatic
