#include "core/report/Profiles.h"

#include "core/plot/FactorAxes.h"
#include "core/report/Wording.h"

namespace ridgeline {
namespace {

constexpr std::size_t leastProfileEntries = 6, mostProfileColumns = 12;

template <class List> std::vector<EntryRun> profilesIn(const List& list) {
    std::vector<EntryRun> runs = entryRunsIn(namesOf(list));
    std::erase_if(runs, [](const EntryRun& run) { return run.size < leastProfileEntries; });
    return runs;
}

template <class List> Plot blankProfile(const List& list, const EntryRun& profile) {
    const auto& first = list[profile.first];
    return {.title = titleWithUnit({wholeTitle(first)}, first.unit),
            .categories = textsOf(std::span(list).subspan(profile.first, profile.size), entryTitle)};
}

Plot blankFactorProfile(const Project& project, const EntryRun& profile) {
    Plot plot = blankProfile(project.factors, profile);
    plot.isYWhole = takesWholeValues(project.factors[profile.first]);
    return plot;
}

Plot factorProfilePlot(const Run& run, const Findings& findings, const EntryRun& profile) {
    Plot plot = blankFactorProfile(run.project, profile);
    Series answer{.style = Series::Style::Bars, .name = answerHeading(run, findings)};
    Series start{
        .style = Series::Style::Points, .name = Tr::tr("Start"), .color = inkColor, .marker = Series::Marker::Ring};
    for (std::size_t i = 0; i < profile.size; ++i) {
        answer.add(static_cast<double>(i), findings.settings[profile.first + i]);
        start.add(static_cast<double>(i), findings.start[profile.first + i]);
    }
    plot.series = {answer};
    if (run.kind != RunKind::Simulation)
        plot.series.push_back(start);
    return plot;
}

Plot responseProfilePlot(const Run& run, const Findings& findings, const EntryRun& profile) {
    using enum Series::Style;
    Plot plot = blankProfile(run.project.responses, profile);
    Series met{.style = Points, .name = answerHeading(run, findings)};
    Series open{
        .style = Points, .name = Tr::tr("Not surely met"), .color = violationColor, .marker = Series::Marker::Diamond};
    Series start{.style = Points, .name = Tr::tr("Start"), .color = inkColor, .marker = Series::Marker::Ring};
    Series lower{.style = Dashed, .name = Tr::tr("Limit"), .color = -1}, upper = lower;
    for (std::size_t i = 0; i < profile.size; ++i) {
        const auto x = static_cast<double>(i);
        bool isMet = true;
        for (const Check& check : findings.constraints) {
            if (check.response != profile.first + i)
                continue;
            isMet = isMet && complianceOf(check, findings.constraints.size()) == Compliance::Met;
            for (const auto& [line, limit] : {std::pair(&lower, check.lower), std::pair(&upper, check.upper)})
                for (const double end : std::isinf(limit) ? std::vector<double>() : std::vector{x - 0.5, x + 0.5})
                    line->add(end, limit);
        }
        const Estimate& value = findings.answer->responses[profile.first + i];
        Series& series = isMet ? met : open;
        series.add(x, value.mean);
        series.low.push_back(value.low());
        series.high.push_back(value.high());
        if (!findings.startResponses.empty())
            start.add(x, findings.startResponses[profile.first + i].mean);
    }
    if (!lower.x.empty())
        upper.name.clear();
    plot.series = {lower, upper, start, met, open};
    std::erase_if(plot.series, [](const Series& series) { return series.x.empty(); });
    return plot;
}

} // namespace

std::vector<EntryRun> factorProfiles(const Project& project) {
    std::vector<EntryRun> runs = profilesIn(project.factors);
    std::erase_if(runs,
                  [&](const EntryRun& run) { return project.factors[run.first].type == FactorType::Categorical; });
    return runs;
}

std::vector<EntryRun> responseProfiles(const Project& project) {
    return profilesIn(project.responses);
}

const EntryRun* profileOf(const std::vector<EntryRun>& profiles, std::size_t index) {
    const auto found = std::ranges::find_if(profiles, [&](const EntryRun& each) { return each.holds(index); });
    return found == profiles.end() ? nullptr : &*found;
}

std::vector<Plot> profilePlots(const Run& run, const Findings& findings) {
    if (!findings.answer)
        return {};
    std::vector<Plot> plots = mapped(factorProfiles(run.project),
                                     [&](const EntryRun& each) { return factorProfilePlot(run, findings, each); });
    append(plots, mapped(responseProfiles(run.project),
                         [&](const EntryRun& each) { return responseProfilePlot(run, findings, each); }));
    return plots;
}

std::vector<FindingTable> profileTables(const Run& run, const Findings& findings) {
    std::vector<FindingTable> tables;
    for (const EntryRun& profile : findings.answer ? factorProfiles(run.project) : std::vector<EntryRun>())
        for (std::size_t i = profile.first; profile.holds(i); ++i) {
            const Factor& factor = run.project.factors[i];
            if ((i - profile.first) % mostProfileColumns == 0) {
                FindingTable& fresh = tables.emplace_back(FindingTable{.isAllFigures = true});
                fresh.addColumn(titleWithUnit({wholeTitle(factor)}, factor.unit));
                fresh.rows = {{answerHeading(run, findings)}};
                if (run.kind != RunKind::Simulation)
                    fresh.rows.push_back({Tr::tr("Start")});
            }
            FindingTable& table = tables.back();
            table.addColumn(entryTitle(factor));
            table.rows.front() << exactSettingText(factor, findings.settings[i]);
            if (table.rows.size() > 1)
                table.rows.back() << settingText(factor, findings.start[i], 6);
        }
    return tables;
}

std::vector<Plot> leewayPlots(const Project& project, const Findings& findings, const Sensitivity& sensitivity) {
    std::vector<Plot> plots;
    for (const EntryRun& profile : factorProfiles(project)) {
        Series series{.style = Series::Style::Points, .name = Tr::tr("About as good")};
        for (const Leeway& leeway : sensitivity.factors)
            if (profile.holds(leeway.factor)) {
                series.add(static_cast<double>(leeway.factor - profile.first), findings.settings[leeway.factor]);
                series.low.push_back(leeway.lower.value);
                series.high.push_back(leeway.upper.value);
            }
        if (!series.x.empty())
            plots.emplace_back(blankFactorProfile(project, profile)).series = {series};
    }
    return plots;
}

} // namespace ridgeline
