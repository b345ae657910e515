#include "core/optimize/trust/RareEvents.h"

#include "core/optimize/Outcomes.h"
#include "core/project/ResponseExtremes.h"

#include <cmath>

namespace ridgeline {
namespace {

/// So many replications that differ tell how large an event is.
constexpr int eventsForSize = 5;

Estimate withoutEvents(Estimate equal, const Extremes& extremes, double event) {
    const double size = event > 0 ? event : extremes.event > 0 ? extremes.event : 1;
    equal.least = std::clamp(extremes.least, equal.mean - size, equal.mean);
    equal.most = std::clamp(extremes.most, equal.mean, equal.mean + size);
    return equal;
}

/// The value that half of `values` or more have, if that is their least or their most.
std::optional<double> usualValue(const std::vector<double>& values) {
    const auto [least, most] = std::ranges::minmax(values);
    for (const double end : {least, most})
        if (const auto count = std::ranges::count(values, end); 2 * count >= std::ssize(values) && count > 1)
            return end;
    return std::nullopt;
}

class RareEvents {
public:
    explicit RareEvents(const Run& run) : m_run(run), m_bounds(factorBounds(run.project)) {}

    void bound(Evaluation& evaluation, bool looksAround) {
        for (std::size_t i = 0; i < evaluation.responses.size(); ++i) {
            std::vector<double> values = valuesOf(evaluation, i);
            std::erase_if(values, [](double value) { return !std::isfinite(value); });
            if (values.empty())
                continue;
            if (const std::optional<double> usual = usualValue(values))
                evaluation.responses[i] =
                    withRareEvents(std::move(values), extremesAt(evaluation.point, looksAround)[i],
                                   looksAround ? eventNear(evaluation.point, i, *usual) : noData);
        }
    }

    /// The search's own estimates have no replications to look at.
    void bound(Recommendation& design) {
        for (std::size_t i = 0; Estimate & response : design.responses) {
            if (response.sd == 0 && extremesAt(design.point, true)[i].isRandom)
                response = withoutEvents(response, m_extremes[i], 2 * eventNear(design.point, i, response.mean));
            ++i;
        }
    }

private:
    /// Over all designs, where there are too many to work them out for each.
    const std::vector<Extremes>& extremesAt(const Point& point, bool isSingle) {
        if (const Box box = isSingle ? Box{point, point} : m_bounds; m_extremes.empty() || box != m_box) {
            m_box = box;
            m_extremes = responseExtremes(m_run.project, box);
        }
        return m_extremes;
    }

    /// The mean distance from `usual` of the nearest replications that have another value.
    double eventNear(const Point& point, std::size_t response, double usual) const {
        std::vector<std::pair<double, double>> events;
        for (const Evaluation& evaluation : m_run.evaluations)
            for (const double value : valuesOf(evaluation, response))
                if (std::abs(value - usual) > 0)
                    events.emplace_back(m_bounds.distance(evaluation.point, point), std::abs(value - usual));
        std::ranges::stable_sort(events, {}, [](const auto& event) { return event.first; });
        events.resize(std::min<std::size_t>(events.size(), eventsForSize));
        double sum = 0;
        for (const auto& [distance, size] : events)
            sum += size;
        // At the design itself, the few that there are may all be small.
        return events.empty() || (events.back().first == 0 && events.size() < eventsForSize)
                   ? noData
                   : sum / static_cast<double>(events.size());
    }

    const Run& m_run;
    Box m_bounds, m_box;
    std::vector<Extremes> m_extremes;
};

} // namespace

Estimate withRareEvents(std::vector<double> values, const Extremes& extremes, double event) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    Estimate result = estimate(values);
    const std::optional<double> usual = values.empty() ? std::nullopt : usualValue(values);
    if (!usual)
        return result;
    if (result.sd == 0)
        return extremes.isRandom ? withoutEvents(result, extremes, 2 * event) : result;
    const auto [least, most] = std::ranges::minmax(values);
    const auto events = static_cast<double>(std::ssize(values) - std::ranges::count(values, *usual));
    // The largest of a few is seldom the largest that there is.
    const double size = event > 0 ? std::max(most - least, 2 * event) : (most - least) * (1 + 6 / events);
    const Estimate reach = withoutEvents({*usual}, extremes, size);
    result.least = *usual == least ? least : std::min(least, reach.least);
    result.most = *usual == least ? std::max(most, reach.most) : most;
    return result;
}

void boundRareEvents(Run& run) {
    if (!run.result)
        return;
    RareEvents events(run);
    if (run.kind == RunKind::Sweep || run.kind == RunKind::Comparison)
        for (Evaluation& evaluation : run.evaluations)
            events.bound(evaluation, run.kind == RunKind::Comparison);
    if (auto& confirmation = run.result->confirmation) {
        events.bound(confirmation->best, true);
        if (confirmation->start)
            events.bound(*confirmation->start, true);
    } else if (run.result->best) {
        events.bound(*run.result->best);
    }
}

} // namespace ridgeline
