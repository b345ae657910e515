#include "core/optimize/auto/ResponseSurfaces.h"

#include "core/optimize/Outcomes.h"

#include <algorithm>
#include <cmath>
#include <map>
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

/// A response in each replication. The weight of the backlog is known only for an evaluation as a whole.
Vector sampleOf(const DesignSpace& space, const Evaluation& evaluation, std::size_t response) {
    if (response != space.backlogResponse())
        return valuesOf(evaluation, response);
    return Vector(evaluation.worked() ? 1 : 0,
                  std::min(overloadOf(space.study().criterion(), evaluation).backlog.weight, 1.0));
}

/// Empty unless some point was replicated, and no replication ever differed from another at its point.
std::map<Point, double> exactValuesOf(const DesignSpace& space, std::size_t response) {
    std::map<Point, double> values;
    std::size_t count = 0;
    for (const Evaluation& evaluation : space.study().evaluations()) {
        for (const double value : sampleOf(space, evaluation, response))
            if (values.try_emplace(evaluation.point, value).first->second != value)
                return {};
        count += evaluation.replications.size();
    }
    return count > values.size() ? values : std::map<Point, double>();
}

/// Where some values are beyond all measure, such as a model's penalty of 1e9, the differences among the good ones
/// would be lost in rounding. The bad ones then count only as far worse. The measure comes from the first designs,
/// which are spread evenly, so it does not shrink as the search closes in. Returns the sites that it changed.
std::vector<std::size_t> tameExtremes(kriging::Data& data, std::vector<Vector>& replications) {
    constexpr std::size_t measureRank = 3;
    Vector values;
    for (const Vector& ofSite : replications)
        values.push_back(data.sign * estimate(ofSite).mean);
    Vector first(values.begin(), values.begin() + std::min<std::ptrdiff_t>(std::ssize(values), 30));
    std::ranges::sort(first);
    first.erase(std::ranges::unique(first).begin(), first.end());
    if (first.size() <= measureRank)
        return {};
    const double best = std::ranges::min(values);
    const double measure = std::fmax(first[measureRank], data.sign * data.anchor) - best;
    if (std::ranges::max(values) - best < 1e5 * measure)
        return {};
    std::vector<std::size_t> tamed;
    const double far = 30 * measure;
    for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i] - best > far) {
            replications[i] = {data.sign * (best + far * (1 + 0.1 * std::log((values[i] - best) / far)))};
            data.sites[i].block = kriging::noBlock;
            tamed.push_back(i);
        }
    return tamed;
}

/// The estimate from as many replications as the surface is worth at that point.
Estimate estimateOf(const ResponseSurface& surface, const Point& point) {
    const Prediction prediction = surface.predict(point, true);
    const double worth = std::pow(surface.model.noiseAt(prediction.mean) / prediction.standardError, 2);
    int replications = 0;
    for (const kriging::Site& site : surface.model.data().sites)
        replications += site.count;
    const int n = static_cast<int>(std::fmax(std::fmin(std::round(worth), replications), 2));
    return {prediction.mean, prediction.standardError * std::sqrt(n), n};
}

} // namespace

bool usesCommonNumbers(const Study& study) {
    return study.project().optimizer.commonRandomNumbers.value_or(true);
}

Prediction ResponseSurface::predict(const Point& point, bool withError) const {
    if (const auto found = exactValues.find(point); found != exactValues.end())
        return {found->second, 0};
    return withError ? model.predict(point) : Prediction{model.mean(point), 0};
}

ResponseSurfaces::ResponseSurfaces(const DesignSpace& space, std::size_t window)
    : m_space(space), m_study(space.study()), m_windowSize(window) {}

/// A block is a centre and the candidates that follow it: see `trialsOf`. A failure breaks the pairs of replications,
/// so such an evaluation counts as independent.
void ResponseSurfaces::chooseWindow() {
    const auto& evaluations = m_study.evaluations();
    m_window.clear();
    int block = kriging::noBlock;
    for (std::size_t i = 0; i < evaluations.size(); ++i) {
        const Evaluation& evaluation = evaluations[i];
        if (evaluation.role == Role::Center && usesCommonNumbers(m_study))
            block = static_cast<int>(i);
        else if (evaluation.role != Role::Candidate || i == 0 || evaluation.cost() != evaluations[i - 1].cost())
            block = kriging::noBlock;
        m_window.push_back({i, evaluation.failures == 0 ? block : kriging::noBlock});
    }
    if (m_window.size() > m_windowSize) {
        // The first designs keep the whole space in view, and the latest are where the search is. What worked stays
        // where little did.
        const std::vector<Entry> all = std::exchange(m_window, {});
        const std::size_t first = m_windowSize / 5, latest = all.size() - (m_windowSize - first);
        const auto worked = std::ranges::count_if(evaluations, &Evaluation::worked);
        for (const Entry& entry : all)
            if (entry.evaluation < first || entry.evaluation >= latest ||
                (std::cmp_less(2 * worked, m_windowSize) && evaluations[entry.evaluation].worked()))
                m_window.push_back(entry);
    }
    std::set<Point> seen;
    m_tested.clear();
    for (const Entry& entry : m_window)
        if (const Evaluation& evaluation = evaluations[entry.evaluation];
            evaluation.worked() && seen.insert(evaluation.point).second)
            m_tested.push_back(evaluation.point);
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

std::optional<ResponseSurface> ResponseSurfaces::fit(std::size_t response, double anchor,
                                                     const kriging::Fitter::Effort& effort) {
    kriging::Data data{m_space.domain(), {}, badSideOf(response), anchor};
    std::vector<Vector> replications;
    std::map<Point, std::size_t> independent;
    for (const Entry& entry : m_window) {
        const Evaluation& evaluation = m_study.evaluations()[entry.evaluation];
        Vector values = sampleOf(m_space, evaluation, response);
        std::erase_if(values, [](double value) { return !std::isfinite(value); });
        if (values.empty())
            continue;
        const int block = values.size() == evaluation.replications.size() && response != m_space.backlogResponse()
                              ? entry.block
                              : kriging::noBlock;
        const std::size_t site = block == kriging::noBlock
                                     ? independent.try_emplace(evaluation.point, data.sites.size()).first->second
                                     : data.sites.size();
        if (site == data.sites.size()) {
            data.sites.push_back({.point = evaluation.point, .block = block});
            replications.emplace_back();
        }
        replications[site].insert(replications[site].end(), values.begin(), values.end());
    }
    if (data.sites.empty())
        return std::nullopt;
    const Criterion& criterion = m_space.criterion();
    const std::vector<Limit> bounds = boundsOn(criterion, response);
    for (const Limit& limit : bounds)
        data.anchor = data.sign * std::fmax(data.sign * data.anchor, data.sign * limit.bound);
    // No decision hangs on the other responses, and their values at the answer may be among the extreme ones.
    std::vector<std::size_t> tamed;
    if (std::ranges::count(criterion.usedResponses(), response) > 0)
        tamed = tameExtremes(data, replications);
    ResponseSurface surface{response, m_fitters[response].fit(data, replications, effort),
                            exactValuesOf(m_space, response),
                            std::ranges::count(criterion.objectiveResponses(), response) > 0, !bounds.empty()};
    if (tamed.empty())
        return surface;
    for (auto site = tamed.rbegin(); site != tamed.rend(); ++site) {
        data.sites.erase(data.sites.begin() + static_cast<std::ptrdiff_t>(*site));
        replications.erase(replications.begin() + static_cast<std::ptrdiff_t>(*site));
    }
    surface.untamed = m_untamedFitters[response].fit(std::move(data), replications, effort);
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
    for (const Entry& entry : m_window) {
        const Evaluation& evaluation = evaluations[entry.evaluation];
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
    Vector whereWorked;
    for (const Point& point : m_tested)
        whereWorked.push_back(m_failures->mean(point));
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
    m_surfaces.clear();
    m_others.clear();
    for (const std::size_t response : m_space.criterion().usedResponses())
        if (response == m_space.backlogResponse() || !m_study.isKnown(response))
            m_surfaces.push_back(*fit(response, anchors.try_emplace(response, noData).first->second, effort));
    fitFailures(effort);
}

void ResponseSurfaces::fitOtherResponses() {
    const kriging::Fitter::Effort effort{0, false, [this] { m_study.checkStop(); }};
    for (std::size_t response = 0; response < m_study.project().responses.size(); ++response)
        if (!m_study.isKnown(response) && std::ranges::count(m_surfaces, response, &ResponseSurface::response) == 0)
            if (auto surface = fit(response, noData, effort))
                m_others.push_back(*std::move(surface));
}

double ResponseSurfaces::failureExcess(const Point& point) const {
    return m_failures ? m_failures->mean(point) - m_failureEdge : -1;
}

std::vector<Prediction> ResponseSurfaces::predict(const Point& point, bool withAllErrors) const {
    std::vector<Prediction> predictions;
    for (const double value : m_space.known(point))
        predictions.push_back({value, 0});
    for (const ResponseSurface& surface : m_surfaces)
        predictions[surface.response] = surface.predict(point, withAllErrors || surface.isBounded);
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
