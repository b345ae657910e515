#include "widgets/canvas/view/Simulation.h"

#include "core/diagram/Layout.h"
#include "core/expr/Indices.h"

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

QStringList namesInWarning(const Message& warning) {
    QStringList names;
    for (const Message::Argument& argument : warning.arguments)
        if (const auto* text = std::get_if<QString>(&argument))
            names << *text;
    return names;
}

/// The thing at the top of the model that `path` names, or lies in.
std::optional<Item> itemOnPath(const Level& level, const QString& path) {
    const QStringList parts = withoutIndices(path).split('.');
    if (const Unit* unit = findNamed(level.units, parts[0]))
        return Item::ofUnit(static_cast<std::size_t>(unit - level.units.data()));
    const Chain* chain = findNamed(level.chains, parts[0]);
    if (!chain)
        return std::nullopt;
    const auto index = static_cast<std::size_t>(chain - level.chains.data());
    const Element* element = findNamed(chain->elements, parts.value(1));
    return element ? Item::ofElement(index, static_cast<std::size_t>(element - chain->elements.data()))
                   : Item::ofChain(index);
}

} // namespace

bool haveSameModel(const Project& a, const Project& b) {
    return bareModel(a) == bareModel(b);
}

bool simulatesAlike(const Project& a, const Project& b) {
    const auto meansTheSame = [](const Factor& x, const Factor& y) { return x.name == y.name && x.values == y.values; };
    return a.parameters == b.parameters && a.tables == b.tables &&
           std::ranges::equal(a.factors, b.factors, meansTheSame) && startPoint(a) == startPoint(b) &&
           haveSameModel(a, b);
}

const Run* simulationOf(const Project& project, const RunList& runs) {
    const auto fits = [&](const Run& run) {
        return run.kind == RunKind::Simulation && run.result && run.result->confirmation &&
               simulatesAlike(run.project, project);
    };
    if (runs.current() && fits(*runs.current()))
        return runs.current();
    const auto latest = std::find_if(runs.all().rbegin(), runs.all().rend(), fits);
    return latest == runs.all().rend() ? nullptr : &*latest;
}

Problems warningsOf(const Run& simulation, const Project& project) {
    Problems problems;
    for (const Message& warning : simulation.result->warnings) {
        Problem problem{"model", warning.text(), true, Tr::tr("Simulated")};
        const QString subject = namesInWarning(warning).value(0);
        if (const Response* then = findNamed(simulation.project.responses, subject)) {
            const Response* now = findNamed(project.responses, withoutIndices(subject));
            if (!now || now->value != then->value)
                continue;
            problem.place = itemPlace("responses", static_cast<std::size_t>(now - project.responses.data()));
        } else if (const std::optional<Item> item = itemOnPath(project.model.chain, subject)) {
            problem.place = placeOf(project, topLevel, *item);
        }
        problems.push_back(problem);
    }
    return problems;
}

QStringList overloadedIn(const Run& simulation) {
    const Evaluation& all = simulation.result->confirmation->best;
    std::vector<Backlog> queues = all.backlogs;
    std::erase_if(queues, [](const Backlog& each) { return each.kind != Backlog::Kind::Queue; });
    return textsOf(backlogWarnings(queues, all.replications.size()),
                   [](const Message& warning) { return namesInWarning(warning).value(0); });
}

} // namespace ridgeline
