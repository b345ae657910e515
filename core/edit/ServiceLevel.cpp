#include "core/edit/ServiceLevel.h"

#include "core/chain/Measure.h"
#include "core/edit/Rename.h"
#include "core/expr/Syntax.h"
#include "core/project/Responses.h"

#include <QRegularExpression>

namespace ridgeline {
namespace {

QString ownUnitOf(const Project& project, const QString& output) {
    const chain::Measure* measure = chain::measureOf(output);
    return measure ? measure->unit(project.model.chain.timeUnit) : QString();
}

QString serviceLevelLabel(const ServiceLevel& level, const QString& unit) {
    if (level.isPercentile)
        return Tr::tr("%1 that %2% stay within").arg(chain::measureLabel(level.output), formatNumber(level.percent));
    const QString pattern = level.output.endsWith(".turnaround") ? Tr::tr("Done within %1")
                            : level.output.endsWith(".waiting")  ? Tr::tr("Served within %1")
                                                                 : Tr::tr("At most %1");
    return pattern.arg((formatNumber(level.limit) + ' ' + unit).trimmed());
}

} // namespace

QStringList serviceLevelOutputs(const Project& project) {
    QStringList names;
    for (const OutputInfo& output : modelOutputs(project))
        if (output.hasObservations)
            names << output.name;
    return names;
}

bool takesTimeUnit(const Project& project, const QString& output) {
    return secondsInSpan(ownUnitOf(project, output)).has_value();
}

std::optional<ServiceLevel> serviceLevelOf(const Project& project, const Response& response) {
    Node value;
    try {
        value = parseExpression(response.value);
    } catch (const ExpressionError&) {
        return std::nullopt;
    }
    const bool isShare = value.op == Op::Multiply && value.arguments[0].op == Op::Number &&
                         value.arguments[0].number == 100 && value.arguments[1].op == Op::Within;
    if (response.size || (!isShare && value.op != Op::Percentile))
        return std::nullopt;
    const std::vector<Node>& arguments = (isShare ? value.arguments[1] : value).arguments;
    const Node &measure = arguments[0], &number = arguments[1];
    if (measure.op != Op::Name || !measure.arguments.empty() || (number.op != Op::Number && number.op != Op::Span))
        return std::nullopt;
    ServiceLevel level{.output = measure.name, .unit = number.name, .isPercentile = !isShare, .isRequired = false};
    (isShare ? level.limit : level.percent) = number.number;
    for (const Constraint& constraint : project.constraints)
        if (const auto bound = isShare ? constraint.atLeast : constraint.atMost;
            bound && constraint.response == response.name) {
            (isShare ? level.percent : level.limit) = *bound;
            level.isRequired = true;
        }
    return level;
}

void relabelServiceLevel(const Project& project, Response& response) {
    const std::optional<ServiceLevel> level = serviceLevelOf(project, response);
    if (!level)
        return;
    const QString label =
        serviceLevelLabel(*level, level->unit.isEmpty() ? ownUnitOf(project, level->output) : level->unit);
    static const QRegularExpression limit(R"(\d[\d.,]*( (s|min|h|d|week)\b)?)");
    if (QString(label).remove(limit) == QString(response.label).remove(limit))
        response.label = label;
}

QString setServiceLevel(Project& project, const ServiceLevel& level, const QString& replaced) {
    Response* response = findNamed(project.responses, replaced);
    if (!response) {
        const QString name = freeNameInProject(project, level.isPercentile ? Tr::tr("percentile") : Tr::tr("onTime"));
        response = &project.responses.emplace_back(Response{{name}});
    }
    // More is better of a share, and less of a time.
    if (const auto old = response->value.isEmpty() ? std::nullopt : serviceLevelOf(project, *response);
        old && old->isPercentile != level.isPercentile && project.objective &&
        project.objective->kind <= ObjectiveKind::Maximize && project.objective->response == response->name)
        project.objective->kind = level.isPercentile ? ObjectiveKind::Minimize : ObjectiveKind::Maximize;
    const QString own = ownUnitOf(project, level.output), unit = level.unit.isEmpty() ? own : level.unit;
    response->label = serviceLevelLabel(level, unit);
    response->unit = level.isPercentile ? own : "%";
    Constraint constraint{{response->name}};
    if (level.isPercentile) {
        response->value = QString("percentile(%1, %2)").arg(level.output, exactNumber(level.percent));
        constraint.atMost = level.limit * secondsInSpan(unit).value_or(1) / secondsInSpan(own).value_or(1);
    } else {
        response->value =
            QString("100 * within(%1, %2)").arg(level.output, (exactNumber(level.limit) + ' ' + level.unit).trimmed());
        constraint.atLeast = level.percent;
    }
    std::erase_if(project.constraints, [&](const Constraint& each) { return each.response == response->name; });
    if (level.isRequired)
        project.constraints.push_back(constraint);
    return response->name;
}

} // namespace ridgeline
