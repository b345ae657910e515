#include "app/cli/Command.h"
#include "core/base/Limits.h"
#include "core/optimize/Outcomes.h"
#include "core/optimize/trust/Check.h"
#include "core/report/ComparisonViews.h"

namespace ridgeline::cli {
namespace {

/// `NAME` of one in the project, or `NAME:a=1,b=2`.
Scenario scenarioOf(const QString& text, const Project& project) {
    const QString title = text.section(u':', 0, 0).trimmed();
    if (text.contains(u':')) {
        const Arguments settings({{"--scenario", text.section(u':', 1).split(u',', Qt::SkipEmptyParts)}});
        return {{title}, settings.pairs("--scenario")};
    }
    if (const Scenario* known = findNamed(project.scenarios, title))
        return *known;
    throw InputError("--scenario",
                     Tr::tr("The project has no scenario '%1'. Write a new one as NAME:a=1,b=2.").arg(title) +
                         suggestion(title, namesOf(project.scenarios)));
}

Json scenarioJson(const Run& run, std::size_t index) {
    const Project& project = run.project;
    const Evaluation& evaluation = run.evaluations[index];
    Json json{{"name", project.scenarios[index].name},
              {"point", pointJson(project, evaluation.point)},
              {"responses", responsesJson(project, evaluation.responses)},
              {"failures", evaluation.failures}};

    const Criterion criterion(project);
    json["constraints"] = complianceKey(complianceOf(constraintChecks(project, evaluation)));
    json["overloaded"] = overloadOf(criterion, evaluation).level == Overload::Level::Clear;
    if (criterion.kind() && criterion.kind() != ObjectiveKind::Pareto && evaluation.worked())
        json["objective"] = estimateJson(scoreOf(criterion, evaluation));
    if (const std::optional<Gain> gain = gainOfScenario(run, index))
        json["gain"] = {{"mean", gain->improvement.mean},
                        {"low", gain->improvement.low(gain->confidence)},
                        {"high", gain->improvement.high(gain->confidence)},
                        {"clear", gain->isSignificant() || gain->isSignificantLoss()}};
    for (std::size_t response = 0; response < project.responses.size() && index > 0; ++response) {
        const Difference difference = differenceOf(run, index, response);
        json["differences"][project.responses[response].name.toStdString()] = {
            {"mean", difference.mean},
            {"low", difference.mean - difference.halfWidth},
            {"high", difference.mean + difference.halfWidth},
            {"clear", difference.isClear()},
            {"paired", difference.isPaired}};
    }
    return json;
}

int runCompare(const Arguments& arguments) {
    Project project = loadProject(arguments);
    std::vector<Scenario> scenarios = arguments.has("--scenario") ? std::vector<Scenario>() : project.scenarios;
    for (const QString& text : arguments.all("--scenario"))
        scenarios.push_back(scenarioOf(text, project));
    if (scenarios.empty())
        throw InputError("--scenario", Tr::tr("The project has no scenarios. Write one as NAME:a=1,b=2."));
    const QString baseline = arguments.text("--baseline");
    if (const Scenario* stored = findNamed(project.scenarios, baseline); stored && !findNamed(scenarios, baseline))
        scenarios.push_back(*stored);

    Run run = planComparison(project, scenarios, baseline,
                             arguments.whole("--replications", 30, 2, limits::replications), arguments.seed());
    project.scenarios = run.project.scenarios;
    return execute(std::move(run), project, arguments);
}

} // namespace

void printComparison(const Run& run, const Arguments& arguments) {
    if (!arguments.has("--json")) {
        print(describeComparison(run).join(u'\n') + u'\n');
        if (const TextTable settings = scenarioSettingsTable(run); !settings.rows.empty()) {
            print(settings);
            print(QString());
        }
        return print(comparisonTable(run));
    }
    Json json{{"baseline", run.project.scenarios.front().name}};
    for (std::size_t i = 0; i < run.evaluations.size(); ++i)
        json["scenarios"].push_back(scenarioJson(run, i));
    json.update(closingJson(run));
    json["summary"] = describeComparison(run).join(' ');
    print(json);
}

Subcommand compareCommand() {
    using enum Flag::Kind;
    return {
        "compare",
        Tr::tr("Compare named scenarios on the same random numbers, with paired intervals"),
        modelFlags(withRecordingFlags(
            {{Repeated, "--scenario",
              Tr::tr("One of the project's scenarios, or a new one (default: all of the project's)"), "NAME[:A=1,B=2]"},
             {Value, "--baseline",
              Tr::tr("The scenario that the others are measured against (default: the project as it is)"), "NAME"},
             {Value, "--replications", Tr::tr("Of each scenario (default 30)"), "N"}})),
        {"ridgeline-cli compare tandem-queue.json --scenario Slow:w1=0.5,w2=0.5 --scenario Fast:w1=0.8,w2=0.7",
         "ridgeline-cli compare depot.ridge --baseline Today --replications 100 --json"},
        runCompare};
}

} // namespace ridgeline::cli
