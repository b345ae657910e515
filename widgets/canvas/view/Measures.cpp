#include "widgets/canvas/view/Measures.h"

#include "core/base/PlusMinus.h"
#include "core/edit/Layout.h"
#include "core/report/Wording.h"
#include "widgets/document/RunList.h"

namespace ridgeline {
namespace {

ModelSpec bareModel(const Project& original) {
    Project project;
    project.model = original.model;
    const auto strip = [](Named& named) { named = {named.name}; };
    for (int type = topLevel; std::cmp_less(type, project.model.chain.unitTypes.size()); ++type) {
        layOut(project, type);
        Level& level = levelOf(project, type);
        std::ranges::for_each(level.units, strip);
        for (std::size_t i = 0; i < chainCount(level); ++i) {
            strip(chainAt(level, i));
            chainAt(level, i).notes.clear();
            std::ranges::for_each(chainAt(level, i).elements, strip);
        }
    }
    std::ranges::for_each(project.model.chain.unitTypes, strip);
    return project.model;
}

} // namespace

bool simulatesAlike(const Project& a, const Project& b) {
    const auto meansTheSame = [](const Factor& x, const Factor& y) { return x.name == y.name && x.values == y.values; };
    return a.parameters == b.parameters && a.tables == b.tables &&
           std::ranges::equal(a.factors, b.factors, meansTheSame) && startPoint(a) == startPoint(b) &&
           bareModel(a) == bareModel(b);
}

Measures::Measures(const Project& project, const RunList& runs) : m_timeUnit(project.model.chain.timeUnit) {
    const auto fits = [&](const Run& run) {
        return run.kind == RunKind::Simulation && run.result && run.result->confirmation &&
               simulatesAlike(run.project, project);
    };
    const Run* run = runs.current();
    if (!run || !fits(*run)) {
        const auto latest = std::find_if(runs.all().rbegin(), runs.all().rend(), fits);
        if (latest == runs.all().rend())
            return;
        run = &*latest;
    }
    const Confirmation& confirmation = *run->result->confirmation;
    m_replications = static_cast<int>(confirmation.best.replications.size());
    for (const auto& [name, estimate] : confirmation.measures)
        m_outputs.insert(name, estimate);
    m_bottleneck = bottleneckOf(run->project, confirmation.measures).value_or(Bottleneck());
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

QString Measures::text(const QString& output) const {
    const std::optional<Estimate> found = find(output);
    if (!found)
        return {};
    if (output.endsWith(".utilization") || output.endsWith(".availability") || output.endsWith(".blocked"))
        return spreadText({100 * found->mean, 100 * found->sd, found->n}, "%");
    return spreadText(*found, measureUnit(output, m_timeUnit));
}

QString spreadText(const Estimate& estimate, const QString& unit) {
    if (std::isnan(estimate.mean))
        return formatNumber(estimate.mean);
    const QString number =
        estimate.hasFewEvents() ? estimateText(estimate) : plusMinus(estimate.mean, estimate.halfWidth());
    return unit.isEmpty() ? number : number + ' ' + unit;
}

QString measureUnit(const QString& output, const QString& timeUnit) {
    const QString word = output.section('.', -1);
    if (QStringList{"waiting", "turnaround", "maxWaiting", "maxTurnaround"}.contains(word))
        return timeUnit;
    return !timeUnit.isEmpty() && (word == "throughput" || word == "costRate") ? '/' + timeUnit : QString();
}

std::pair<QString, QString> measureWords(const QString& output) {
    const QHash<QString, std::pair<QString, QString>> words{
        {"utilization", {Tr::tr("Busy"), Tr::tr("Utilization: the share of the available capacity that is in use.")}},
        {"queue", {Tr::tr("Queue"), Tr::tr("How many are waiting, on average over time.")}},
        {"waiting", {Tr::tr("Wait", "waiting time"), Tr::tr("The mean time before service starts.")}},
        {"throughput", {Tr::tr("Flow"), Tr::tr("Throughput: how many pass in a unit of time.")}},
        {"turnaround",
         {Tr::tr("Lead time", "short, before a figure"), Tr::tr("Turnaround: the mean time from coming to leaving.")}},
        {"population", {Tr::tr("Inside"), Tr::tr("Population: how many are inside, on average over time.")}},
        {"level", {Tr::tr("Level"), Tr::tr("The counter's level, on average over time.")}},
        {"cost", {Tr::tr("Cost"), Tr::tr("The cost over the measured time.")}},
        {"costRate", {Tr::tr("Cost rate"), Tr::tr("The cost in a unit of time.")}},
        {"count", {Tr::tr("Count"), Tr::tr("How many passed in the measured time.")}},
        {"lost", {Tr::tr("Lost"), Tr::tr("How many gave up or were turned away.")}},
        {"busy", {Tr::tr("Busy places"), Tr::tr("How many places are in use, on average over time.")}},
        {"availability", {Tr::tr("Available"), Tr::tr("The share of the time without failure or maintenance.")}},
        {"blocked",
         {Tr::tr("Blocked"),
          Tr::tr("The share of the available capacity that is held by processes which queue elsewhere.")}},
        {"unfinished", {Tr::tr("Unfinished"), Tr::tr("How many are still under way at the end.")}},
        {"failures", {Tr::tr("Failures"), {}}},
        {"maintenances", {Tr::tr("Maintenances"), {}}},
        {"maxQueue", {Tr::tr("Longest queue"), {}}},
        {"maxWaiting", {Tr::tr("Longest wait"), {}}},
        {"maxTurnaround", {Tr::tr("Longest lead time"), {}}},
        {"maxPopulation", {Tr::tr("Most inside"), {}}},
        {"minLevel", {Tr::tr("Lowest level"), {}}},
        {"maxLevel", {Tr::tr("Highest level"), {}}},
        {"value", {Tr::tr("Mean value"), {}}},
        {"minValue", {Tr::tr("Least value"), {}}},
        {"maxValue", {Tr::tr("Greatest value"), {}}},
        {"total", {Tr::tr("Total"), {}}}};
    const QString word = output.section('.', -1);
    return words.value(word, {word, {}});
}

} // namespace ridgeline
