#include "core/edit/Roster.h"

#include "core/chain/Kind.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"
#include "core/expr/Syntax.h"
#include "core/project/StartValue.h"

namespace ridgeline {
namespace {

const char* placesKey(const Unit& unit) {
    return chain::findSpec(chain::kindOf(unit).fields, "size") ? "size" : "capacity";
}

} // namespace

bool canHaveRoster(const Unit& unit) {
    return chain::findSpec(chain::kindOf(unit).fields, "schedule") && unit.text("discipline") != "infinite" &&
           !unit.has("copies");
}

RosterPlan proposedRoster(const Project& project, const Unit& unit) {
    RosterPlan plan;
    plan.start =
        static_cast<int>(std::clamp(std::fmax(startValueOf(project, unit.text(placesKey(unit))), 1), 1.0, 500.0));
    plan.most = std::max(2 * plan.start, 10);
    const double hour = startValueOf(project, "1 h");
    double first = 24, last = 0;
    for (const Chain& chain : project.model.chain.chains)
        for (const Element& source : chain.elements) {
            if (source.type != "source")
                continue;
            // A table that is shifted, or comes again within a day, does not tell the hours.
            if (source.has("first") || startValueOf(project, source.text("period")) < 24 * hour)
                return plan;
            if (const Table* times = findNamed(project.tables, source.text("timetable"))) {
                for (qsizetype row = 0; row < times->rows.rowCount(); ++row) {
                    first = std::fmin(first, times->rows.at(row, 0) / hour);
                    last = std::fmax(last, std::floor(times->rows.at(row, 0) / hour) + 1);
                }
                continue;
            }
            const Table* rates = findNamed(project.tables, source.text("rates"));
            const qsizetype rows = rates && rates->rows.width == 2 ? rates->rows.rowCount() : 0;
            if (rows == 0 || rates->rows.at(rows - 1, 1) > 0)
                return plan;
            for (qsizetype row = 0; row + 1 < rows; ++row)
                if (rates->rows.at(row, 1) > 0) {
                    first = std::fmin(first, rates->rows.at(row, 0) / hour);
                    last = std::fmax(last, rates->rows.at(row + 1, 0) / hour);
                }
        }
    if (first >= 0 && first < last && last <= 24)
        std::tie(plan.from, plan.to) = std::pair(static_cast<int>(first), static_cast<int>(std::ceil(last)));
    return plan;
}

void addRoster(Project& project, std::size_t index, const RosterPlan& plan) {
    if (!secondsInSpan(project.model.chain.timeUnit))
        throw InputError(
            "model.timeUnit",
            Tr::tr("A roster needs to know how long an hour is. Set the model's time unit to s, min, h, d or week."));
    if (plan.to <= plan.from)
        throw InputError({}, Tr::tr("The last hour must come after the first."));
    Unit& unit = project.model.chain.units[index];
    const QStringList hours = textsOf(firstIndices<int>(static_cast<std::size_t>(plan.to - plan.from)),
                                      [&](int i) { return QString("%1:00").arg(plan.from + i); });
    const auto size = static_cast<double>(hours.size());

    Factor staff{{freeNameInProject(project, Tr::tr("staff")), unit.title()},
                 {},
                 FactorType::Integer,
                 1,
                 static_cast<double>(plan.most),
                 std::min(plan.start, plan.most)};
    staff.size = size;
    staff.labels = hours;
    project.factors.push_back(staff);

    std::vector<Settings>& schedules = unit.edit("schedule").records;
    Settings& schedule = schedules.empty() ? schedules.emplace_back() : schedules.front();
    schedule.set("period", "24 h");
    std::vector<Settings>& steps = schedule.edit("steps").records = {};
    for (int hour = plan.from; hour < plan.to + (size < 24 ? 1 : 0); ++hour) {
        steps.emplace_back().set("time", QString("%1 h").arg(hour));
        steps.back().set("capacity", hour == plan.to ? "0" : indexedName(staff.name, steps.size()));
    }
    const QString former = unit.text(placesKey(unit));
    unit.set(placesKey(unit), {});
    removeSpareFactor(project, itemPlace("model.units", index), former);

    const Response total{{freeNameInProject(project, Tr::tr("hours")), Tr::tr("Working hours")},
                         Tr::tr("h/day"),
                         QString("sum(i, 1, %1, %2[i])").arg(hours.size()).arg(staff.name)};
    project.responses.push_back(total);
    const QString start = plan.from == 0 ? "i - 1" : QString("%1 + i").arg(plan.from - 1),
                  end = plan.from == 0 ? "i" : QString("%1 + i").arg(plan.from);
    const Response served{
        {freeNameInProject(project, Tr::tr("served")), Tr::tr("Served within %1 min").arg(formatNumber(plan.minutes))},
        "%",
        QString("100 * during(within(%1.waiting, %2 min), (%3) * 1 h, (%4) * 1 h, 24 h)")
            .arg(unit.name, exactNumber(plan.minutes), start, end),
        size,
        hours};
    project.responses.push_back(served);
    project.constraints.push_back({{served.name, plan.percent}});
    if (!project.objective)
        project.objective = {ObjectiveKind::Minimize, total.name};
}

} // namespace ridgeline
