#include "app/cli/Command.h"
#include "core/io/ProjectFile.h"
#include "core/io/Store.h"
#include "core/operations/Designs.h"
#include "core/operations/Forecast.h"
#include "core/optimize/Optimize.h"
#include "core/project/Validation.h"
#include "core/report/ForecastViews.h"

namespace ridgeline::cli {
namespace {

/// A stored run, or else one that only holds the project's start as its answer.
Run runToTest(const Arguments& arguments, bool isStored) {
    for (const char* flag : isStored ? std::array{"--set", "--seed"} : std::array{"--run", "--keep"})
        if (arguments.has(flag))
            throw InputError(flag, isStored ? Tr::tr("A stored run is tested with its own answer and random numbers.")
                                            : Tr::tr("This needs a file with a run."));
    if (isStored)
        return storedRun(arguments.text("PROJECT"), arguments);
    Run run = newRun(RunKind::Simulation, loadProject(arguments), {arguments.seed()});
    if (const Problems problems = validate(run.project); hasErrors(problems))
        throw InputError(problems);
    run.result = {.best = Recommendation{startPoint(run.project)}};
    return run;
}

Json forecastJson(const Run& run) {
    const Forecast& forecast = *run.forecast;
    const Headroom headroom = headroomOf(run.project, forecast);
    const auto orNull = [&](std::optional<int> percent) {
        return percent && !forecast.sources.empty() ? Json(*percent) : Json();
    };
    Json cases = Json::array();
    for (const auto& [demand, times, evaluation] : forecast.cases) {
        const Compliance compliance = verdictOn(run.project, evaluation).compliance;
        cases.push_back({{"demand", demand},
                         {"times", times},
                         {"limits", complianceKey(compliance)},
                         {"failures", evaluation.failures},
                         {"responses", responsesJson(run.project, evaluation.responses)}});
    }
    return {{"point", pointJson(run.project, run.result->best->point)},
            {"sources", forecast.sources},
            {"headroom", orNull(headroom.borne)},
            {"sureHeadroom", orNull(headroom.sure)},
            {"breaksAt", headroom.breaking ? Json(headroom.breaking->demand) : Json()},
            {"headline", headroomSentence(run.project, forecast)},
            {"cases", cases}};
}

int runWhatIf(const Arguments& arguments) {
    const QString path = arguments.text("PROJECT");
    const bool isStored = !loadStoredFile(path).runs.empty();
    Run run = runToTest(arguments, isStored);
    if (!hasForecast(run))
        throw InputError(path, Tr::tr("This needs one design of a process chain: a project, or a run with an answer."));
    const std::vector<Seed> seeds = arguments.has("--replications")
                                        ? runSeeds(run, arguments.whole("--replications", 0, 2, 1'000'000))
                                        : forecastSeeds(run);
    run.forecast = testForecast(run.project, run.result->best->point, seeds,
                                arguments.has("--demand") ? std::optional(arguments.all("--demand")) : std::nullopt,
                                environmentOf(arguments).threads);
    if (arguments.has("--json")) {
        print(forecastJson(run));
    } else {
        print(headroomSentence(run.project, *run.forecast) + '\n');
        print(forecastTable(run.project, *run.forecast));
        print('\n' + forecastNote(run.project, *run.forecast));
    }
    if (arguments.has("--keep"))
        Store(path).change([&](StoredFile& file) {
            // Another program may have renamed it meanwhile, or removed it.
            const StoredRun* stored = file.findRun(run.id);
            if (!stored)
                throw Error(Tr::tr("The run is no longer in the file."));
            Run kept = stored->read();
            kept.forecast = run.forecast;
            file.putRun(StoredRun::of(kept));
        });
    return 0;
}

} // namespace

Subcommand whatIfCommand() {
    using enum Flag::Kind;
    return {"what-if",
            Tr::tr("Simulate a design with demand and times off the forecast, and say how much more demand it bears"),
            {{Positional, "PROJECT", Tr::tr("A .ridge file, for the answer of a run; or a project, for its start")},
             {Value, "--run", Tr::tr("Which of the file's runs, from 1 (default: the last)"), "N"},
             {Switch, "--keep", Tr::tr("Store the result with that run, for its report")},
             {Repeated, "--demand", Tr::tr("A source whose arrivals are demand (default: those that look like it)"),
              "CHAIN.SOURCE"},
             {Value, "--replications",
              Tr::tr("For each case (default: as many as confirmed the answer, from 30 to 300)"), "N"},
             {Repeated, "--set", Tr::tr("Give a parameter a value, or a factor its start"), "NAME=VALUE"},
             {Value, "--seed", Tr::tr("Fixes every digit of the result (default 1)"), "S"},
             {Value, "--threads", Tr::tr("Replications at a time (default: one for each core)"), "N"}},
            {"ridgeline-cli what-if warehouse.ridge --keep", "ridgeline-cli what-if warehouse.json --set docks=8"},
            runWhatIf};
}

} // namespace ridgeline::cli
