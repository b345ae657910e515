#include "core/report/OperationsViews.h"

#include "core/chain/PartAt.h"

namespace ridgeline {

ProfiledDesigns profiledDesigns(const Run& run) {
    ProfiledDesigns designs;
    for (const ShownDesign& design : mainDesigns(run))
        if (const Operations* operations = storedOperations(run, design.point))
            designs.push_back({design.title, design.project, *operations});
    return designs;
}

int designColor(std::size_t index, std::size_t count) {
    // The design in question is blue, also beside its reference.
    return static_cast<int>(count > 1 && index < 2 ? 1 - index : index);
}

int activityColor(Activity activity) {
    constexpr std::array colors{1, 4, 2, 0, violationColor, 5, -1, -1, violationColor, 6, -1, -1};
    return colors.at(static_cast<std::size_t>(activity));
}

QString partTitle(const ProfiledDesigns& designs, const QString& path, bool isShort) {
    for (const ProfiledDesign& design : designs)
        if (const PartAt part(design.project->model.chain, path); part.unit || part.chain)
            return isShort ? part.shortTitle : part.title;
    return path;
}

bool runsAway(const ProfiledDesigns& designs, const ProfiledDesign& design) {
    return !design.operations.warnings.empty() && designs.back().operations.warnings.empty();
}

QStringList warningsOf(const ProfiledDesigns& designs) {
    QStringList warnings;
    for (const ProfiledDesign& design : designs)
        for (const Message& warning : design.operations.warnings)
            warnings << (designs.size() > 1 ? design.title + ": " : QString()) + warning.text();
    return warnings;
}

Plot keyPlot(const ProfiledDesigns& designs) {
    const ProfiledDesign& last = designs.back();
    const QStringList subjects = leadTimeSubjects(designs), parts = queueingParts(designs);
    const auto targets = leadTimeTargets(*last.project, last.operations.point);
    const bool hasTarget =
        !subjects.isEmpty() && std::ranges::count(targets, subjects.front(), &LeadTimeTarget::subject) > 0;
    // What the project asks about comes first. Without a rhythm, a queue looks the same at all times.
    if (!parts.isEmpty() && (subjects.isEmpty() || (!hasTarget && last.operations.cycle > 0)))
        return queuePlot(designs, parts.front());
    return subjects.isEmpty() ? Plot() : leadTimePlot(designs, subjects.front());
}

} // namespace ridgeline
