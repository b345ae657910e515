#include "app/cli/data/TableFlags.h"
#include "core/base/Limits.h"
#include "core/model/Sizes.h"
#include "core/report/SweepViews.h"

namespace ridgeline::cli {
namespace {

/// `NAME`, `NAME=LOW:HIGH` or `NAME=LOW:HIGH:LEVELS`.
SweepAxis axisOf(const QString& text, int levels) {
    SweepAxis axis{text.section(u'=', 0, 0).trimmed(), {}, {}, levels};
    if (!text.contains(u'='))
        return axis;
    const QStringList parts = text.section(u'=', 1).split(u':');
    axis.lower = literalNumber(parts.front());
    axis.upper = literalNumber(parts.value(1));
    if (!axis.lower || !axis.upper || parts.size() > 3)
        throw InputError("--vary", Tr::tr("Write name=low:high or name=low:high:levels, not '%1'.").arg(text));
    if (parts.size() == 3)
        axis.levels = Arguments({{"--vary", {parts.back()}}}).whole("--vary", levels, 2, 1'000'000);
    return axis;
}

SweepPlan planOf(const Arguments& arguments, const Project& project) {
    const QStringList keys = textsOf(designKinds(), &DesignInfo::key);
    SweepPlan plan{static_cast<DesignKind>(choiceOf(arguments, "--design", keys))};
    const auto onlyFor = [&](const QString& flag, bool applies) {
        if (arguments.has(flag) && !applies)
            throw InputError(
                flag, Tr::tr("This does not apply to the design '%1'.").arg(keys[static_cast<int>(plan.design)]));
    };
    onlyFor("--levels", plan.design == DesignKind::Grid);
    onlyFor("--points", plan.design == DesignKind::DOptimal || plan.design == DesignKind::LatinHypercube);
    onlyFor("--resolution", plan.design == DesignKind::Factorial);

    const int levels = arguments.whole("--levels", SweepAxis().levels, 2, 1'000'000);
    for (const QString& text : arguments.all("--vary"))
        plan.axes.push_back(axisOf(text, levels));
    const Box bounds = factorBounds(project);
    for (std::size_t i = 0; i < bounds.size() && !arguments.has("--vary"); ++i)
        if (bounds.halfWidth(i) > 0)
            plan.axes.push_back(axisOf(project.factors[i].name, levels));
    plan.points = arguments.whole("--points", 0, 2, 1'000'000);
    plan.resolution = arguments.whole("--resolution", 0, 3, 5);
    if (arguments.has("--center-points"))
        plan.centerPoints = arguments.whole("--center-points", 0, 0, 1000);
    plan.replications = arguments.whole("--replications", arguments.has("--run-sheet") ? 1 : plan.replications, 1,
                                        limits::replications);
    plan.commonNumbers = arguments.has("--common-numbers");
    return plan;
}

int exportRunSheet(const Arguments& arguments, const Sweep& sweep) {
    if (arguments.has("--output"))
        throw InputError("--output", Tr::tr("With --run-sheet nothing is simulated, so there is no run to keep."));
    const QString path = arguments.text("--run-sheet");
    saveRunSheet(sweep, path);
    const int rows = static_cast<int>(sweep.trials.size()) * sweep.trials.front().replications;
    if (arguments.has("--json"))
        print(Json{{"runSheet", path}, {"rows", rows}});
    else
        print(Tr::tr("Runs written to %1, in random order: %2.").arg(path, QString::number(rows)));
    return 0;
}

int runSweepCommand(const Arguments& arguments) {
    const Project project = loadProject(arguments);
    const Sweep sweep = planSweep(project, planOf(arguments, unfolded(project)), arguments.seed());
    if (arguments.has("--run-sheet"))
        return exportRunSheet(arguments, sweep);
    return execute(sweep.run, project, arguments);
}

} // namespace

void printSweep(const Run& run, const Arguments& arguments) {
    if (!arguments.has("--json")) {
        const SweepRows rows(run);
        TextTable table{rows.headings()};
        for (const Evaluation& evaluation : run.evaluations)
            table.rows.push_back(rows.row(evaluation));
        return print(table);
    }
    const Criterion criterion(run.project);
    Json json;
    for (const Evaluation& evaluation : run.evaluations)
        json["points"].push_back(
            {{"point", pointJson(run.project, evaluation.point)},
             {"responses", responsesJson(run.project, evaluation.responses)},
             {"feasible", run.project.constraints.empty() || criterion.rank(evaluation.means()).isFeasible()},
             {"failures", evaluation.failures}});
    if (criterion.kind() && criterion.kind() != ObjectiveKind::Pareto)
        json["best"] = pointJson(run.project, run.result->best->point);
    json.update(closingJson(run));
    print(json);
}

Subcommand sweepCommand() {
    using enum Flag::Kind;
    return {
        "sweep",
        Tr::tr("Simulate a grid or an experimental design, or write it as a run sheet"),
        modelFlags(withRecordingFlags(
            {{Value, "--design",
              Tr::tr("grid (default), factorial, central-composite, box-behnken, d-optimal or latin-hypercube"), "D"},
             {Repeated, "--vary", Tr::tr("A factor or parameter to vary (default: every factor, over its bounds)"),
              "NAME[=LOW:HIGH[:LEVELS]]"},
             {Value, "--levels", Tr::tr("Values of each factor on a grid (default 5)"), "N"},
             {Value, "--points", Tr::tr("The size of a D-optimal design or a Latin hypercube"), "N"},
             {Value, "--resolution", Tr::tr("A fraction of a factorial design: 3, 4 or 5"), "R"},
             {Value, "--center-points", Tr::tr("Points in the middle (default: 3 where the design needs them)"), "N"},
             {Value, "--replications", Tr::tr("At each point (default 5, and 1 on a run sheet)"), "N"},
             {Switch, "--common-numbers", Tr::tr("Give every point the same random numbers, for smoother curves")},
             {Value, "--run-sheet", Tr::tr("Write the design to this CSV or XLSX file, and simulate nothing"), "FILE",
              Flag::File::Written}})),
        {"ridgeline-cli sweep tandem-queue.json --vary w1=0.4:0.8:9 --replications 20",
         "ridgeline-cli sweep four-station.json --design box-behnken --output sweep.ridge",
         "ridgeline-cli sweep tandem-queue.json --design central-composite --run-sheet runs.xlsx"},
        runSweepCommand};
}

} // namespace ridgeline::cli
