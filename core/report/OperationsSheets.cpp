#include "core/operations/Gantt.h"
#include "core/report/Inputs.h"
#include "core/report/OperationsViews.h"
#include "core/report/RunSheets.h"

namespace ridgeline {

Sheet profilesSheet(const Run& run) {
    Sheet sheet{Tr::tr("Profiles")};
    sheet.addHeading({Tr::tr("Design", "settings"), Tr::tr("Measure"), Tr::tr("From"), Tr::tr("To"), Tr::tr("Mean"),
                      Tr::tr("95% low"), Tr::tr("95% high")});
    for (const auto& [title, project, operations] : profiledDesigns(run))
        for (const TimeProfile& profile : operations.profiles)
            for (std::size_t i = 0; i < profile.values.size(); ++i)
                sheet.add({title, profile.measure, operations.steps.borders[i], operations.steps.borders[i + 1],
                           profile.values[i].mean, profile.values[i].low(), profile.values[i].high()});
    return sheet;
}

Sheet leadTimesSheet(const Run& run) {
    Sheet sheet{Tr::tr("Lead times")};
    sheet.addHeading(
        {Tr::tr("Design", "settings"), Tr::tr("Chain"), Tr::tr("Lead time"), Tr::tr("Share done by then")});
    for (const auto& [title, project, operations] : profiledDesigns(run))
        for (const LeadTimes& times : operations.leadTimes)
            for (std::size_t i = 0; i < times.times.size(); ++i)
                sheet.add({title, times.subject, times.times[i], times.shares[i]});
    return sheet;
}

Sheet leadTimePartsSheet(const Run& run) {
    Sheet sheet{Tr::tr("Parts of lead times")};
    sheet.addHeading(QStringList{Tr::tr("Design", "settings"), Tr::tr("Chain"), Tr::tr("Element")} +
                     textsOf(firstIndices(leadTimeActivities),
                             [](std::size_t i) { return activityName(static_cast<Activity>(i)); }));
    for (const auto& [title, project, operations] : profiledDesigns(run))
        for (const LeadTimes& times : operations.leadTimes)
            for (const LeadTimePart& part : times.parts) {
                sheet.add({title, times.subject, part.element});
                sheet.rows.back().cells.insert(sheet.rows.back().cells.end(), part.times.begin(), part.times.end());
            }
    return sheet;
}

Sheet forecastSheet(const Run& run) {
    Sheet sheet{Tr::tr("Forecast")};
    sheet.addHeading({Tr::tr("More demand (%)"), Tr::tr("Longer times (%)"), Tr::tr("Response"), Tr::tr("Mean"),
                      Tr::tr("95% low"), Tr::tr("95% high")});
    for (const auto& [demand, times, evaluation] : run.forecast ? run.forecast->cases : std::vector<ForecastCase>())
        for (std::size_t i = 0; const Estimate& value : evaluation.responses)
            sheet.add({static_cast<double>(demand), static_cast<double>(times), run.project.responses[i++].name,
                       value.mean, value.low(), value.high()});
    return sheet;
}

Sheet inputsSheet(const Run& run) {
    const FindingTable table = inputsTable(run.project);
    Sheet sheet{Tr::tr("Inputs")};
    sheet.addHeading(table.headings);
    QString part;
    for (const QStringList& row : table.rows) {
        const std::optional<double> number = literalNumber(row[2]);
        sheet.add({part = row[0].isEmpty() ? part : row[0], row[1], number ? Sheet::Cell(*number) : row[2]});
    }
    return sheet;
}

} // namespace ridgeline
