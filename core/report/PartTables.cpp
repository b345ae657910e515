// The tables of FindingTables.h that have a row for each unit or chain.

#include "core/report/FindingTables.h"

#include "core/chain/Measure.h"
#include "core/report/Wording.h"
#include "core/stats/Figures.h"

namespace ridgeline {
namespace {

QString measureHeading(const chain::Measure& measure, const QString& unit) {
    return unit.startsWith('/') ? Tr::tr("%1 (per %2)").arg(measure.label.text(), unit.sliced(1))
                                : titleWithUnit({measure.label.text()}, unit);
}

/// One for a whole column, so that its rows compare at a glance. None where they are too far apart for that.
std::optional<ShownUnit> columnUnit(const chain::Measure& measure, const std::vector<const MeasuredPart*>& parts,
                                    const QString& timeUnit) {
    constexpr double widestRatio = 100;
    double least = noData, most = noData;
    for (const MeasuredPart* part : parts)
        if (const double size = std::abs(part->measure(measure.word).mean); size > 0) {
            least = std::fmin(least, size);
            most = std::fmax(most, size);
        }
    const ShownUnit unit = measure.shownUnit(least, timeUnit);
    const bool isCommon = !(most > widestRatio * least) || measure.shownUnit(most, timeUnit).name == unit.name;
    return isCommon ? std::optional(unit) : std::nullopt;
}

/// Leaves out a column that no part has.
void addMeasureColumns(FindingTable& table, const std::vector<const MeasuredPart*>& parts, const Project& project,
                       std::initializer_list<const char*> words) {
    for (const char* word : words) {
        const auto has = [&](const MeasuredPart* part) { return part->measures.contains(QLatin1String(word)); };
        if (std::ranges::none_of(parts, has))
            continue;
        const chain::Measure& measure = *chain::measureOf(word);
        const QString& timeUnit = project.model.chain.timeUnit;
        const std::optional<ShownUnit> unit = columnUnit(measure, parts, timeUnit);
        table.addColumn(measureHeading(measure, unit ? unit->name : QString()),
                        measure.help.text() + ' ' + intervalHelp());
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const Estimate value = parts[i]->measure(word);
            table.rows[i] << (!has(parts[i]) ? QString()
                              : unit         ? measure.figure(value, *unit)
                                             : chain::measureText(word, value, timeUnit));
        }
    }
}

} // namespace

FindingTable unitsTable(const Project& project, const Findings& findings) {
    FindingTable table{.title = Tr::tr("Utilization"), .keyColumn = 1, .gaugeColumn = 2};
    table.addColumn(Tr::tr("Unit"));
    table.addColumn(chain::measureLabel("utilization"), chain::measureOf("utilization")->help.text());
    table.addColumn({}, Tr::tr("From idle to always in use."));
    std::vector<const MeasuredPart*> parts;
    for (const MeasuredPart& unit : findings.units) {
        const Estimate load = unit.measure("utilization");
        if (std::isnan(load.mean))
            continue;
        parts.push_back(&unit);
        table.rows.push_back({unit.title, percentText(load.mean, load.halfWidth()), {}});
        table.gauges.push_back(
            {.from = 0, .to = load.mean, .isStressed = findings.bottleneck && findings.bottleneck->path == unit.path});
    }
    addMeasureColumns(table, parts, project, {"queue", "waiting", "throughput"});
    return table;
}

FindingTable chainsTable(const Project& project, const Findings& findings) {
    FindingTable table{.title = Tr::tr("Process chains")};
    table.addColumn(Tr::tr("Chain"));
    std::vector<const MeasuredPart*> parts;
    for (const MeasuredPart& chain : findings.chains) {
        parts.push_back(&chain);
        table.rows.push_back({chain.title});
    }
    addMeasureColumns(table, parts, project, {"throughput", "turnaround", "population", "unfinished"});
    return table;
}

FindingTable transportTable(const Project& project, const Findings& findings) {
    FindingTable table;
    table.addColumn(Tr::tr("Unit"));
    std::vector<const MeasuredPart*> parts;
    for (const MeasuredPart& unit : findings.units)
        if (unit.measures.contains("setups") || unit.measures.contains("distance")) {
            parts.push_back(&unit);
            table.rows.push_back({unit.title});
        }
    const auto some = [&](const char* word) {
        return std::ranges::any_of(parts, [&](const MeasuredPart* part) { return part->measures.contains(word); });
    };
    table.title = !some("distance") ? Tr::tr("Set-ups in one replication")
                  : some("setups")  ? Tr::tr("Set-ups and driving in one replication")
                                    : Tr::tr("Driving in one replication");
    addMeasureColumns(table, parts, project, {"setups", "setupShare", "distance", "emptyShare"});
    return table;
}

FindingTable countersTable(const Findings& findings) {
    FindingTable table{.title = Tr::tr("Counters")};
    table.addColumn(Tr::tr("Unit"));
    table.addColumn(chain::measureLabel("level"), intervalHelp());
    for (const MeasuredPart& unit : findings.units)
        if (unit.measures.contains("level"))
            table.rows.push_back({unit.title, estimateText(unit.measure("level"))});
    return table;
}

FindingTable costsTable(const Findings& findings) {
    FindingTable table{.title = Tr::tr("Costs over one replication"), .keyColumn = 1, .gaugeColumn = 3};
    table.addColumn(Tr::tr("Part"), Tr::tr("A part's cost includes that of the parts inside it."));
    table.addColumn(chain::measureLabel("cost"), intervalHelp());
    table.addColumn(Tr::tr("Share"));
    table.addColumn({});
    std::vector<const MeasuredPart*> parts;
    double total = 0;
    for (const auto* list : {&findings.units, &findings.chains})
        for (const MeasuredPart& part : *list)
            if (const double cost = part.measure("cost").mean; std::abs(cost) > 0) {
                parts.push_back(&part);
                total += part.isTopLevel() ? cost : 0;
            }
    std::ranges::sort(parts, {}, &MeasuredPart::path);
    for (const MeasuredPart* part : parts) {
        const Estimate cost = part->measure("cost");
        const double share = total > 0 ? cost.mean / total : noData;
        table.rows.push_back({part->title, estimateText(cost), percentText(share), {}});
        table.gauges.push_back({0, share});
    }
    return table;
}

} // namespace ridgeline
