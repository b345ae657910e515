#include "widgets/canvas/view/Measures.h"

#include "core/model/Sizes.h"
#include "core/stats/Figures.h"
#include "widgets/canvas/view/Simulation.h"

namespace ridgeline {

Measures::Measures(const Project& given, const RunList& runs) : m_timeUnit(given.model.chain.timeUnit) {
    const Project project = unfolded(given);
    const Run* run = simulationOf(project, runs);
    if (!run)
        return;
    const Confirmation& confirmation = *run->result->confirmation;
    m_replications = static_cast<int>(confirmation.best.replications.size());
    for (const auto& [name, estimate] : confirmation.measures)
        m_outputs.insert(name, estimate);
    m_bottleneck = bottleneckOf(run->project, confirmation.measures).value_or(Bottleneck());
    m_warnings = warningsOf(*run, given);
    m_overloaded = overloadedIn(*run);
    // A response may build on any before it, so the first change ends those that still hold.
    const std::vector<Response>&then = run->project.responses, &now = project.responses;
    for (std::size_t i = 0; i < std::min({then.size(), now.size(), confirmation.best.responses.size()}); ++i) {
        if (then[i].name != now[i].name || then[i].value != now[i].value)
            break;
        m_responses.insert(now[i].name, confirmation.best.responses[i]);
        if (now[i].value.contains('.') && !m_outputs.contains(now[i].value))
            m_outputs.insert(now[i].value, confirmation.best.responses[i]);
    }
}

std::optional<Estimate> Measures::find(const QString& output) const {
    return m_outputs.contains(output) ? std::optional(m_outputs[output]) : std::nullopt;
}

std::optional<Estimate> Measures::response(const QString& name) const {
    return m_responses.contains(name) ? std::optional(m_responses[name]) : std::nullopt;
}

bool Measures::isOverloaded(const QString& path) const {
    return !path.isEmpty() &&
           std::ranges::any_of(m_overloaded, [&](const QString& each) { return isWithin(each, path); });
}

QString Measures::text(const QString& output) const {
    const std::optional<Estimate> found = find(output);
    return found ? chain::measureText(output, *found, m_timeUnit) : QString();
}

} // namespace ridgeline
