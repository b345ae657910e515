#include "core/experiment/log/LogTargets.h"

#include "core/base/Text.h"
#include "core/edit/TableEdits.h"
#include "core/io/table/TimeUnits.h"

namespace ridgeline {
namespace {

using PathsAndElements = std::vector<std::pair<QString, Element*>>;

bool isSource(const Element& element) {
    return element.type == "source";
}

bool isTimed(const Element& element) {
    return element.type == "delay" || (element.text("service") == u"request" && element.list("arguments").size() == 1);
}

PathsAndElements elementsOf(Project& project, bool (*isWanted)(const Element&)) {
    PathsAndElements found;
    const auto search = [&](const QString& prefix, std::vector<Chain>& chains) {
        for (Chain& chain : chains)
            for (Element& element : chain.elements)
                if (isWanted(element) && project.model.kind == ModelKind::ProcessChain)
                    found.emplace_back(prefix + chain.name + u'.' + element.name, &element);
    };
    search({}, project.model.chain.chains);
    for (UnitType& type : project.model.chain.unitTypes) {
        search(type.name + u'.', type.services);
        search(type.name + u'.', type.chains);
    }
    return found;
}

QStringList pathsOf(Project project, bool (*isWanted)(const Element&)) {
    return textsOf(elementsOf(project, isWanted), &PathsAndElements::value_type::first);
}

Element& elementAt(Project& project, const QString& wanted, bool (*isWanted)(const Element&)) {
    for (const auto& [path, element] : elementsOf(project, isWanted))
        if (path == wanted)
            return *element;
    throw InputError({}, Tr::tr("'%1' is not one of: %2.").arg(wanted, pathsOf(project, isWanted).join(", ")));
}

/// A row where the rate changes.
Table tableOfRates(const HourlyRates& rates, double hour) {
    Table table{{"ArrivalRates"}, {"time", "rate"}, {2, {}}};
    for (std::size_t i = 0; i < rates.hours.size(); ++i)
        if (i == 0 || rates.hours[i].rate != rates.hours[i - 1].rate)
            table.rows.values << static_cast<double>(i) * hour
                              << QString::number(rates.hours[i].rate / hour, 'g', 6).toDouble();
    return table;
}

} // namespace

QStringList sourcesOf(const Project& project) {
    return pathsOf(project, isSource);
}

QStringList timedElementsOf(const Project& project) {
    return pathsOf(project, isTimed);
}

LogTargets guessTargets(const Project& project, const LearnedLog& log) {
    const QStringList sources = sourcesOf(project);
    LogTargets targets{sources.size() == 1 ? sources.front() : QString()};
    Project copy = project;
    for (const LearnedDuration& duration : log.durations) {
        QStringList alike;
        for (const auto& [path, element] : elementsOf(copy, isTimed))
            if (QStringList{path, element->name, element->label}.contains(duration.name, Qt::CaseInsensitive) ||
                element->name.compare(nameFromHeading(duration.name), Qt::CaseInsensitive) == 0)
                alike << path;
        targets.activities << (alike.size() == 1 && !duration.expression.isEmpty() ? alike.front() : QString());
    }
    return targets;
}

QStringList putIntoModel(Project& project, const LearnedLog& log, const LogTargets& targets) {
    ProcessChain& model = project.model.chain;
    QStringList changes;
    if (project.model.kind == ModelKind::ProcessChain && model.timeUnit.isEmpty()) {
        model.timeUnit = log.timeUnit;
        changes << Tr::tr("The model's time unit is now %1.").arg(log.timeUnit);
    }
    if (project.model.kind == ModelKind::ProcessChain && secondsIn(model.timeUnit) != secondsIn(log.timeUnit))
        throw InputError(
            {}, Tr::tr("The model counts in %1, and the log was counted in %2.").arg(model.timeUnit, log.timeUnit));
    if (log.rates) {
        const double hour = secondsInHour / secondsIn(log.timeUnit).value();
        const QString name = project.tables[addTable(project, tableOfRates(*log.rates, hour))].name;
        changes << (log.rates->isWeekly()
                        ? Tr::tr("The table '%1' has the rates of a week. Time 0 is a Monday's midnight.")
                        : Tr::tr("The table '%1' has the rates of a day. Time 0 is midnight."))
                       .arg(name);
        if (!targets.source.isEmpty()) {
            Element& source = elementAt(project, targets.source, isSource);
            for (const char* key : {"every", "timetable", "first", "batch", "scale"})
                source.edit(key) = {};
            source.set("rates", name);
            source.set("period", exactNumber(hour * static_cast<double>(log.rates->hours.size())));
            changes << Tr::tr("'%1' now brings single arrivals at those rates.").arg(targets.source);
        }
    }
    for (qsizetype i = 0; i < targets.activities.size(); ++i) {
        const QString& path = targets.activities[i];
        const LearnedDuration& duration = log.durations.at(static_cast<std::size_t>(i));
        if (path.isEmpty())
            continue;
        if (duration.expression.isEmpty())
            throw InputError(duration.name, duration.obstacle);
        if (targets.activities.count(path) > 1)
            throw InputError({}, Tr::tr("'%1' can take only one of the durations.").arg(path));
        Element& element = elementAt(project, path, isTimed);
        Expr& time = element.type == "delay" ? element.edit("duration").text : element.edit("arguments").list.front();
        changes << Tr::tr("'%1' now takes %2, in place of %3.").arg(path, duration.expression, time);
        time = duration.expression;
    }
    return changes;
}

} // namespace ridgeline
