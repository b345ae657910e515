#include "core/report/ForecastViews.h"

#include "core/operations/Forecast.h"
#include "core/report/Profiles.h"
#include "core/report/Wording.h"
#include "core/stats/Figures.h"

namespace ridgeline {
namespace {

QString caseTitle(const ForecastCase& each) {
    const auto change = [](int percent) { return (percent > 0 ? "+" : "−") + QString::number(std::abs(percent)); };
    if (each.demand != 0)
        return Tr::tr("Demand %1%").arg(change(each.demand));
    if (each.times != 0)
        return Tr::tr("Times %1%").arg(change(each.times));
    return Tr::tr("As forecast");
}

/// For a case that is not surely fine.
QString troubleIn(const Project& project, const Evaluation& evaluation, const ForecastVerdict& verdict) {
    if (evaluation.failures > 0)
        return Tr::tr("Replications fail: %1").arg(evaluation.failure.text());
    if (!verdict.overloaded.isEmpty())
        return Tr::tr("Work piles up at %1").arg(verdict.overloaded);
    if (verdict.checks.empty() || complianceOf(verdict.checks) == Compliance::Met)
        return Tr::tr("Work may pile up");
    const std::size_t count = verdict.checks.size();
    const Check& weakest =
        *std::ranges::max_element(verdict.checks, {}, [&](const Check& check) { return weaknessOf(check, count); });
    return (weakest.clearlyBreaks(count) ? Tr::tr("Breaks the limit on %1")
            : weakest.holds()            ? Tr::tr("Near the limit on %1")
                                         : Tr::tr("Narrowly breaks the limit on %1"))
        .arg(project.responses[weakest.response].title());
}

} // namespace

QString forecastTitle() {
    return Tr::tr("What if the forecast is wrong?");
}

QString headroomSentence(const Project& project, const Forecast& forecast) {
    const Headroom headroom = headroomOf(project, forecast);
    const Evaluation* breaking = headroom.breaking ? &headroom.breaking->evaluation : nullptr;
    const QString trouble = breaking ? troubleIn(project, *breaking, verdictOn(project, *breaking)) : QString();
    if (!headroom.borne)
        return Tr::tr("This design has no room for more demand. As forecast: %1.").arg(trouble);
    if (forecast.sources.empty())
        return Tr::tr("No source counts as demand, so only the times were varied.");
    QStringList sentences;
    if (!breaking)
        sentences << Tr::tr("This design bears at least %1% more demand.").arg(*headroom.borne);
    else if (*headroom.borne == 0)
        sentences << Tr::tr("This design bears next to no more demand.");
    else
        sentences << Tr::tr("This design bears about %1% more demand.").arg(*headroom.borne);
    if (breaking)
        sentences << Tr::tr("At %1% more: %2.").arg(headroom.breaking->demand).arg(trouble);
    if (project.constraints.empty())
        sentences << Tr::tr("The project has no constraint, so the only limit is that no work piles up.");
    else if (headroom.sure.value_or(0) > 0)
        sentences << Tr::tr("Up to %1% more, all limits hold with 95% confidence.").arg(*headroom.sure);
    else if (*headroom.borne > 0)
        sentences << Tr::tr("None of that room is 95% sure.");
    return sentences.join(' ');
}

FindingTable forecastTable(const Project& project, const Forecast& forecast) {
    constexpr std::size_t mostResponses = 3;
    std::vector<std::size_t> shown = shownResponses(project);
    const std::vector<EntryRun> profiles = responseProfiles(project);
    // What no case changes, such as a cost of staff, needs no column.
    std::erase_if(shown, [&](std::size_t i) {
        return profileOf(profiles, i) || std::ranges::all_of(forecast.cases, [&](const ForecastCase& each) {
                   return each.evaluation.responses[i].mean == forecast.cases.front().evaluation.responses[i].mean;
               });
    });
    shown.resize(std::min(shown.size(), mostResponses));
    FindingTable table;
    table.addColumn(Tr::tr("Case"));
    for (const std::size_t i : shown)
        table.addColumn(titleWithUnit(project.responses[i], project.responses[i].unit),
                        Tr::tr("The mean, and the half width of its 95% interval."));
    table.keyColumn = static_cast<int>(table.headings.size());
    table.addColumn(Tr::tr("Verdict"));
    for (const ForecastCase& each : forecast.cases) {
        if (each.demand % 10 != 0 || each.demand > 20)
            continue;
        QStringList& row = table.rows.emplace_back(caseTitle(each));
        for (const std::size_t i : shown)
            row << estimateText(each.evaluation.responses[i]);
        const ForecastVerdict verdict = verdictOn(project, each.evaluation);
        row << (verdict.compliance != Compliance::Met ? troubleIn(project, each.evaluation, verdict)
                : project.constraints.empty()         ? Tr::tr("No work piles up")
                                                      : Tr::tr("Keeps the limits"));
        table.tones.push_back(verdict.compliance == Compliance::Met ? Tone::Neutral : toneOf(verdict.compliance));
    }
    return table;
}

QString forecastNote(const Project& project, const Forecast& forecast) {
    QStringList titles, sentences;
    for (const DemandSource& source : demandSources(project))
        if (std::ranges::count(forecast.sources, source.name) > 0)
            titles << source.title;
    if (!titles.isEmpty())
        sentences << Tr::tr("Demand is what arrives at %1.").arg(titles.join("; "));
    sentences << Tr::tr("Times are those of work, delays, set-ups and loading. Each case has the same %1 replications.")
                     .arg(forecast.cases.front().evaluation.cost());
    return sentences.join(' ');
}

} // namespace ridgeline
