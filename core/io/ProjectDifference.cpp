#include "core/io/ProjectDifference.h"

#include "core/io/Json.h"
#include "core/model/Place.h"
#include "core/model/Sizes.h"

namespace ridgeline {
namespace {

/// The first place at which two documents differ in more than their looks.
std::optional<QString> firstDifference(const Json& a, const Json& b, const QString& place) {
    if (a.is_object() && b.is_object()) {
        const QStringList looks{"label", "labels", "description", "position", "notes", "scenarios"};
        // In these, keys are the user's own names.
        const bool isRecord =
            !QStringList{"parameters", "variables", "attributes", "set", "arguments", "externals"}.contains(
                place.section('.', -1));
        Json both = a;
        both.update(b);
        for (const auto& item : both.items()) {
            const QString key = QString::fromStdString(item.key());
            if ((isRecord && looks.contains(key)) || (place.isEmpty() && key == "name"))
                continue;
            if (auto found =
                    firstDifference(a.value(item.key(), Json()), b.value(item.key(), Json()), childPlace(place, key)))
                return found;
        }
        // Assignments happen in their order.
        return place.endsWith(".set") && a != b ? std::optional(place) : std::nullopt;
    }
    if (!a.is_array() || !b.is_array() || a.size() != b.size())
        return a == b ? std::nullopt : std::optional(place);
    for (std::size_t i = 0; i < a.size(); ++i)
        if (auto found = a[i] == b[i] ? std::nullopt : firstDifference(a[i], b[i], itemPlace(place, i)))
            return found;
    return std::nullopt;
}

bool haveSameScenarios(const Project& a, const Project& b) {
    return std::ranges::equal(a.scenarios, b.scenarios, {}, &Scenario::set, &Scenario::set) &&
           std::ranges::equal(a.scenarios, b.scenarios, {}, &Scenario::name, &Scenario::name);
}

} // namespace

std::optional<QString> differenceBetween(const Project& before, const Project& now) {
    Project compared = unfolded(now);
    std::erase_if(compared.tables, [&](const Table& table) { return !findNamed(before.tables, table.name); });
    const auto place = firstDifference(projectToJson(unfolded(before)), projectToJson(compared), {});
    return place ? std::optional(foldedPlace(now, *place)) : std::nullopt;
}

QString obstacleToResuming(const Run& before, const Run& now) {
    if (before.settings.seed != now.settings.seed)
        return Tr::tr("It has the seed %1.").arg(before.settings.seed);
    Project project = now.project;
    // A continued search is known by the budget that it adds, since the file's last run may by now be its own part.
    if (before.plan.more > 0) {
        project.optimizer.budget = before.project.optimizer.budget;
        project.optimizer.timeLimit = before.project.optimizer.timeLimit;
    }
    std::optional<QString> place = differenceBetween(before.project, project);
    if (!place && before.kind == RunKind::Comparison && !haveSameScenarios(before.project, project))
        place = "scenarios";
    if (before.kind != now.kind || before.plan != now.plan ||
        (before.kind != RunKind::Optimization && place == "optimizer.budget"))
        return Tr::tr("It was planned with other settings.");
    return place ? Tr::tr("The project has changed since, at %1.").arg(*place) : QString();
}

std::optional<Project> mergedProject(const Project& base, const Project& mine, const Project& theirs) {
    if (theirs == base || theirs == mine)
        return mine;
    if (mine == base)
        return theirs;
    const Json original = projectToJson(base), own = projectToJson(mine), other = projectToJson(theirs);
    Json keys = own, merged = Json::object();
    keys.update(other);
    for (const auto& item : keys.items()) {
        const Json was = original.value(item.key(), Json()), a = own.value(item.key(), Json()),
                   b = other.value(item.key(), Json());
        if (a != was && b != was && a != b)
            return std::nullopt;
        if (const Json& chosen = a != was ? a : b; !chosen.is_null())
            merged[item.key()] = chosen;
    }
    try {
        return projectFromJson(merged);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace ridgeline
