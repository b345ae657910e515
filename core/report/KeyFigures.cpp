#include "core/report/KeyFigures.h"

#include "core/report/Wording.h"

#include <cmath>

namespace ridgeline {
namespace {

QString intervalNote(const Estimate& value) {
    return value.halfWidth() > 0 ? Tr::tr("95% interval: %1").arg(intervalText(value))
           : value.isExact()     ? Tr::tr("Does not vary")
                                 : Tr::tr("From a single replication");
}

KeyFigure gainFigure(const Findings& findings) {
    const Gain& gain = *findings.gain;
    const Estimate& improvement = gain.improvement;
    const bool isPrice = findings.startCompliance != Compliance::Met && improvement.mean < 0;
    const Estimate size = isPrice ? improvement.negated() : improvement;
    return {!isPrice                                         ? Tr::tr("Gain over the start")
            : findings.startCompliance == Compliance::Broken ? Tr::tr("Price of the constraints")
                                                             : Tr::tr("Loss against the start"),
            withUnit(meanText(size), gain.unit), intervalNote(size),
            isPrice                    ? Tone::Neutral
            : gain.isSignificant()     ? cardTone(Tone::Good, findings)
            : gain.isSignificantLoss() ? Tone::Bad
                                       : Tone::Neutral};
}

KeyFigure checksFigure(const QString& caption, const std::vector<Check>& checks, const Findings& findings) {
    const auto met = std::ranges::count_if(
        checks, [&](const Check& check) { return complianceOf(check, checks.size()) == Compliance::Met; });
    const Check& weakest =
        *std::ranges::max_element(checks, {}, [&](const Check& check) { return weaknessOf(check, checks.size()); });
    const QString text = checkText(weakest, checks.size());
    return {caption, Tr::tr("%1 of %2").arg(met).arg(checks.size()),
            checks.size() == 1 ? text : Tr::tr("Weakest: %1").arg(text),
            cardTone(toneOf(weakest.priority ? complianceOf(weakest) : complianceOf(checks)), findings)};
}

} // namespace

std::vector<KeyFigure> keyFigures(const Run& run, const Findings& findings) {
    const Project& project = run.project;
    std::vector<KeyFigure> figures;
    if (!findings.answer)
        return figures;
    const auto add = [&](const QString& caption, const QString& unit, const Estimate& value) {
        const QString note = findings.confirmations == 0 ? Tr::tr("Not confirmed") : intervalNote(value);
        figures.push_back({caption, withUnit(meanText(value), unit), note});
    };
    if (findings.score) {
        const auto [name, unit] = scoreNameAndUnit(project);
        add(name, unit, *findings.score);
    } else {
        for (const std::size_t i : shownResponses(project))
            if (figures.size() < (project.constraints.empty() ? 3U : 2U))
                add(project.responses[i].title(), project.responses[i].unit, findings.answer->responses[i]);
    }
    if (findings.gain && findings.answer->point != findings.start && !findings.isStartOverloaded &&
        !findings.isUseless())
        figures.push_back(gainFigure(findings));
    if (!findings.goals.empty())
        figures.push_back(checksFigure(Tr::tr("Goals surely met"), findings.goals, findings));
    if (!findings.constraints.empty())
        figures.push_back(checksFigure(Tr::tr("Constraints surely met"), findings.constraints, findings));
    if (const MeasuredPart* unit = findings.bottleneck ? findings.unitAt(findings.bottleneck->path) : nullptr;
        unit && figures.size() < 4) {
        const Estimate load = unit->measure("utilization");
        figures.push_back({Tr::tr("Bottleneck"), percentText(load.mean, load.halfWidth()), unit->title});
    }
    return figures;
}

} // namespace ridgeline
