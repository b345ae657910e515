#include "core/io/ProjectDifference.h"

#include "core/io/Json.h"
#include "core/model/Place.h"
#include "core/model/Sizes.h"
#include "core/project/Fields.h"

namespace ridgeline {
namespace {

struct JsonDifference {
    QString place;
    Json before, now;
};

/// Empty for an entry of a list that has none.
QString nameIn(const Json& entry) {
    for (const char* key : {"name", "id"})
        if (entry.is_object() && entry.contains(key) && entry[key].is_string())
            return QString::fromStdString(entry[key].get<std::string>());
    return {};
}

/// The places of `b` at which two documents differ in more than their looks, an outer one before those in it.
void addDifferences(std::vector<JsonDifference>& found, const Json& a, const Json& b, const QString& place) {
    if (a == b)
        return;
    if (a.is_object() && b.is_object()) {
        const QStringList looks{"label", "labels", "description", "position", "notes", "scenarios"};
        // In these, keys are the user's own names.
        const bool isRecord =
            !QStringList{"parameters", "variables", "attributes", "set", "arguments", "externals"}.contains(
                place.section('.', -1));
        const std::size_t earlier = found.size();
        Json both = a;
        both.update(b);
        for (const auto& item : both.items())
            if (const QString key = QString::fromStdString(item.key());
                !(isRecord && looks.contains(key)) && !(place.isEmpty() && key == "name"))
                addDifferences(found, a.value(item.key(), Json()), b.value(item.key(), Json()), childPlace(place, key));
        // Assignments happen in their order.
        if (found.size() == earlier && place.endsWith(".set"))
            found.push_back({place, a, b});
        return;
    }
    const bool areLists = a.is_array() && b.is_array();
    if (!areLists || a.size() != b.size())
        found.push_back({place, a, b});
    // Of a table, one cell stands for all.
    const std::size_t most = place.endsWith(".rows") ? found.size() + 1 : SIZE_MAX;
    for (std::size_t i = 0; areLists && i < b.size() && found.size() < most; ++i) {
        const auto same =
            a.size() == b.size() ? a.begin() + static_cast<std::ptrdiff_t>(i)
            : nameIn(b[i]).isEmpty()
                ? a.end()
                : std::find_if(a.begin(), a.end(), [&](const Json& each) { return nameIn(each) == nameIn(b[i]); });
        if (same != a.end())
            addDifferences(found, *same, b[i], itemPlace(place, i));
    }
}

/// `now` is unfolded.
std::vector<JsonDifference> differencesOf(const Project& before, Project& now) {
    std::erase_if(now.tables, [&](const Table& table) { return !findNamed(before.tables, table.name); });
    std::vector<JsonDifference> found;
    addDifferences(found, projectToJson(unfolded(before)), projectToJson(now), {});
    return found;
}

/// "Pickers > Shift schedule"
QString placeText(Project& project, const QString& place) {
    QStringList steps{trailTo(project, place)};
    const QStringList keys = place.split('.');
    // The fields from the last named record on.
    for (qsizetype i = 0; i < keys.size(); ++i) {
        const QString outer = keys.mid(0, i).join('.');
        const Fields record = fieldsAt(project, outer);
        const auto field =
            std::ranges::find_if(record, [&](const Field& each) { return keys[i].section('[', 0, 0) == each.key; });
        if (trailTo(project, outer) == steps.front() && (keys[i] != "model" || keys.size() == 1))
            steps << (field != record.end() ? field->label : keys[i]);
    }
    steps.removeAll(QString());
    return steps.join(" > ");
}

QString changeText(Project& now, const JsonDifference& difference) {
    const auto& [place, before, after] = difference;
    const auto namesOnlyIn = [](const Json& list, const Json& other) {
        QStringList names = list.is_array() ? textsOf(list, nameIn) : QStringList();
        for (const QString& name : other.is_array() ? textsOf(other, nameIn) << QString() : QStringList{{}})
            names.removeAll(name);
        return names.join(", ");
    };
    const auto shown = [](const Json& value) {
        return value.is_null() ? Tr::tr("none")
                               : QString::fromStdString(value.is_string() ? value.get<std::string>() : value.dump());
    };
    QStringList what;
    if (const QString added = namesOnlyIn(after, before); !added.isEmpty())
        what << Tr::tr("%1 added").arg(added);
    if (const QString removed = namesOnlyIn(before, after); !removed.isEmpty())
        what << Tr::tr("%1 removed").arg(removed);
    if (what.isEmpty())
        what << (before.is_structured() || after.is_structured() ? Tr::tr("changed")
                                                                 : shown(before) + " → " + shown(after));
    return placeText(now, place) + ": " + what.join("; ");
}

bool haveSameScenarios(const Project& a, const Project& b) {
    return std::ranges::equal(a.scenarios, b.scenarios, {}, &Scenario::set, &Scenario::set) &&
           std::ranges::equal(a.scenarios, b.scenarios, {}, &Scenario::name, &Scenario::name);
}

} // namespace

std::optional<QString> differenceBetween(const Project& before, const Project& now) {
    Project compared = unfolded(now);
    const std::vector<JsonDifference> found = differencesOf(before, compared);
    return found.empty() ? std::nullopt : std::optional(foldedPlace(now, found.front().place));
}

QStringList changesSince(const Run& run, const Project& project) {
    Project now = unfolded(project);
    // The command line may have given the run its method and budget.
    now.optimizer = run.project.optimizer;
    const bool isExperiment = run.kind == RunKind::Sweep || run.kind == RunKind::Comparison;
    const Point start = startPoint(run.project);
    for (std::size_t i = 0; i < start.size(); ++i) {
        const Factor& then = run.project.factors[i];
        // An experiment makes factors of the parameters that it varies, and widens bounds.
        if (const Binding* parameter = isExperiment ? findNamed(now.parameters, then.name) : nullptr) {
            now.factors.push_back(then);
            now.factors.back().start = literalNumber(parameter->value).value_or(start[i]);
            std::erase_if(now.parameters, [&](const Binding& each) { return each.name == then.name; });
        }
        Factor* factor = findNamed(now.factors, then.name);
        if (factor && run.kind != RunKind::Optimization && factor->type == then.type) {
            const double own = startPoint(now)[static_cast<std::size_t>(factor - now.factors.data())];
            std::tie(factor->lower, factor->upper) = std::tie(then.lower, then.upper);
            if (factor->type != FactorType::Categorical)
                factor->start = own == start[i] ? then.start : own;
        }
        // An answer holds wherever the next search starts.
        if (factor && run.kind == RunKind::Optimization)
            std::tie(factor->start, factor->startValue) = std::tie(then.start, then.startValue);
    }
    QStringList changes =
        textsOf(differencesOf(run.project, now), [&](const JsonDifference& each) { return changeText(now, each); });
    for (const Scenario& then : run.project.scenarios)
        if (const Scenario* own = findNamed(project.scenarios, then.name);
            run.kind == RunKind::Comparison && own && own->set != then.set)
            changes << Tr::tr("Scenario '%1'").arg(own->title()) + ": " + Tr::tr("changed");
    changes.removeDuplicates();
    return changes;
}

QString changesSentence(const QStringList& changes) {
    constexpr qsizetype most = 4;
    QStringList lines = QStringList{Tr::tr("The project has changed since this run:")} + changes.mid(0, most);
    if (changes.size() > most)
        lines << Tr::tr("Further changes: %1").arg(changes.size() - most);
    return lines.join('\n');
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
