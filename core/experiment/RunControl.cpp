#include "core/experiment/RunControl.h"

#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"
#include "core/eval/Evaluator.h"
#include "core/experiment/Batches.h"
#include "core/model/Sizes.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Responses.h"
#include "core/project/Validation.h"

#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

template <class Work> void runEngine(Work work) {
    try {
        work();
    } catch (const chain::Fault& fault) {
        throw Error(fault.message.text());
    } catch (const chain::Halt&) {
        throw Cancelled{};
    }
}

double lagOneCorrelation(std::vector<double> values) {
    std::erase_if(values, [](double value) { return std::isnan(value); });
    const double mean = estimate(values).mean;
    double products = 0;
    double squares = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        squares += (values[i] - mean) * (values[i] - mean);
        products += i == 0 ? 0 : (values[i] - mean) * (values[i - 1] - mean);
    }
    return squares > 1e-20 * mean * mean ? products / squares : 0;
}

/// The meters hold only the last slice of such a run, so they cannot tell how much a time measure misses.
void warnOfQueues(std::vector<Message>& warnings, std::vector<Backlog> sums, std::size_t replications) {
    std::erase_if(sums, [](const Backlog& backlog) { return backlog.kind != Backlog::Kind::Queue; });
    for (const Message& warning : backlogWarnings(sums, replications))
        addWarning(warnings, warning);
}

std::size_t chosenResponse(const Project& project, const Responses& responses, const QString& name) {
    const QStringList names = namesOf(project.responses);
    for (std::size_t i = 0; i < project.responses.size(); ++i)
        if (name.isEmpty() ? !responses.isKnown(i) : project.responses[i].name == name)
            return i;
    throw InputError("responses", name.isEmpty()
                                      ? Tr::tr("A long run needs a response to measure.")
                                      : Tr::tr("There is no response '%1'.").arg(name) + suggestion(name, names));
}

Project endlessChain(const Project& project) {
    if (project.model.kind == ModelKind::ProcessChain && project.model.chain.endWhenEmpty)
        throw InputError("model.endWhenEmpty",
                         Tr::tr("A model that ends when it is empty has no steady state. Use replications."));
    return runnableChain(project);
}

QString timeText(const Project& project, double time) {
    return (formatNumber(time) + ' ' + project.model.chain.timeUnit).trimmed();
}

} // namespace

Project runnableChain(const Project& project) {
    if (project.model.kind != ModelKind::ProcessChain)
        throw InputError("model.kind", Tr::tr("This works only on a process-chain model."));
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    return unfolded(project);
}

Truncation mser5(std::span<const double> series) {
    constexpr std::size_t width = 5;
    const std::size_t count = series.size() / width;
    double mean = 0;
    double squares = 0;
    double least = std::numeric_limits<double>::infinity();
    std::size_t best = 0;
    for (std::size_t dropped = count; dropped-- > 0;) {
        const auto batch = series.subspan(dropped * width, width);
        const double value = std::accumulate(batch.begin(), batch.end(), 0.0) / width;
        const auto kept = static_cast<double>(count - dropped);
        const double step = value - mean;
        mean += step / kept;
        squares += step * (value - mean);
        // Rounding errors in a constant series are no reason to drop any of it.
        const double error = std::max(squares / (kept * kept), 1e-18 * mean * mean / kept);
        if (dropped <= count / 2 && error <= least) {
            least = error;
            best = dropped;
        }
    }
    return {best * width, best < count / 2};
}

WarmUpAdvice suggestWarmUp(const Project& given, const WarmUpOptions& options, const std::stop_token& stop) {
    const Project project = endlessChain(given);
    const QStringList names = namesOf(modelOutputs(project));
    if (!names.contains(options.measure))
        throw InputError({}, Tr::tr("The model has no output '%1'.").arg(options.measure) +
                                 suggestion(options.measure, names));

    constexpr std::size_t sliceCount = 1000;
    std::vector<RunningMean> slices(sliceCount);
    WarmUpAdvice advice;
    double sliceLength = 0;
    std::vector<Backlog> backlogs;
    chain::Engine engine(chain::compileNetwork(project, startPoint(project), {{options.measure}}));
    runEngine([&] {
        for (int replication = 0; replication < options.replications; ++replication) {
            engine.start(streamSeed(options.seed, Stream::Common, static_cast<std::uint64_t>(replication)), stop);
            engine.measureFromStart();
            if (replication == 0) {
                advice.present = engine.warmUp();
                sliceLength = engine.end() / sliceCount;
            }
            for (std::size_t i = 0; i < sliceCount; ++i) {
                engine.runTo(static_cast<double>(i + 1) * sliceLength);
                slices[i].add(engine.takeOutputs().front());
            }
            const chain::Leftovers left = engine.takeCensus();
            for (const Message& warning : left.warnings)
                addWarning(advice.warnings, warning);
            addBacklogs(backlogs, left.backlogs);
        }
    });
    warnOfQueues(advice.warnings, backlogs, static_cast<std::size_t>(options.replications));
    for (std::size_t i = 0; i < sliceCount; ++i)
        if (slices[i].count > 0) {
            advice.times.push_back(static_cast<double>(i + 1) * sliceLength);
            advice.values.push_back(slices[i].mean());
        }
    if (advice.values.size() < 50)
        throw Error(Tr::tr("'%1' has too little data to judge the warm-up.").arg(options.measure));
    const Truncation cut = mser5(advice.values);
    advice.warmUp = cut.count == 0 ? 0 : advice.times[cut.count - 1];
    advice.isSettled = cut.isSettled;
    return advice;
}

LongRun runLong(const Project& given, const LongRunOptions& options, const std::stop_token& stop) {
    const Project project = endlessChain(given);
    const Point point = startPoint(project);
    const Responses responses(project, point);
    if (std::ranges::any_of(responses.requests(),
                            [](const OutputRequest& each) { return each.stretch && each.stretch->period == 0; }))
        throw InputError(
            "responses",
            Tr::tr("A long run passes a stretch of time only once. Give 'during' a period, or use replications."));
    const Seed seed = streamSeed(options.seed, Stream::Common, 0);
    LongRun run{.response = chosenResponse(project, responses, options.response)};
    chain::Engine engine(chain::compileNetwork(project, point, responses.requests()));
    Batches batches(project, point, seed, engine.network().readings);
    runEngine([&] {
        engine.start(seed, stop);
        const double length = engine.end() - engine.warmUp();
        for (int period = 1; period <= options.mostPeriods && !run.isPrecise; ++period) {
            engine.runTo(engine.warmUp() + period * length);
            batches.addObservations();
            if (!batches.addPeriod(engine.takeOutputs()))
                continue;
            run.batchLength = batches.periodsEach() * length;
            run.measuredTime = period * length;
            // Looking after each batch would stop at the first lucky one.
            if (batches.size() < Batches::fewest || batches.size() % 10 != 0)
                continue;
            engine.takeCensus();
            const Estimate target = batches.estimates()[run.response];
            // The test of independence is one-sided, at 10%.
            run.isPrecise = target.n >= static_cast<int>(Batches::fewest) &&
                            lagOneCorrelation(batches.values(run.response)) <= 1.28 / std::sqrt(target.n) &&
                            target.halfWidth(options.confidence) <= options.relativeHalfWidth * std::abs(target.mean);
        }
    });
    const chain::Leftovers left = engine.takeCensus();
    run.responses = batches.estimates();
    run.correlation = lagOneCorrelation(batches.values(run.response));
    run.warnings = left.warnings;
    warnOfQueues(run.warnings, left.backlogs, 1);
    return run;
}

QString describe(const Project& project, const WarmUpAdvice& advice) {
    if (!advice.isSettled)
        return Tr::tr("The model had not settled after half of the run, at %1. Try a longer duration. If a queue "
                      "keeps growing, no warm-up is long enough.")
            .arg(timeText(project, advice.warmUp));
    if (advice.warmUp == 0)
        return Tr::tr("The start does not stand out from the rest of the run, so no warm-up is needed.");
    return Tr::tr("A warm-up of %1 is suggested. The model now has %2.")
        .arg(timeText(project, advice.warmUp), timeText(project, advice.present));
}

QString describe(const Project& project, const LongRun& run, double confidence) {
    const Estimate& target = run.responses[run.response];
    const double half = target.halfWidth(confidence);
    const QString pattern = run.isPrecise
                                ? Tr::tr("%1 is %2 ± %3 with %4% confidence, after %5 in batches of %6.")
                                : Tr::tr("The precision was not reached, or the batches still depend on each other. "
                                         "So far %1 is %2 ± %3 with %4% confidence, after %5 in batches of %6.");
    const Response& response = project.responses[run.response];
    return pattern.arg(titleWithUnit(response, response.unit), formatWithin(target.mean, half),
                       formatWithin(half, half), formatNumber(100 * confidence), timeText(project, run.measuredTime),
                       timeText(project, run.batchLength));
}

TextTable longRunTable(const Project& project, const LongRun& run, double confidence) {
    TextTable table{{Tr::tr("Response"), Tr::tr("Mean"), Tr::tr("%1% interval").arg(formatNumber(100 * confidence)),
                     Tr::tr("Batches")}};
    for (std::size_t i = 0; i < run.responses.size(); ++i) {
        const Estimate& each = run.responses[i];
        const double half = each.halfWidth(confidence);
        table.rows.push_back(
            {titleWithUnit(project.responses[i], project.responses[i].unit), formatWithin(each.mean, half),
             half > 0 ? Tr::tr("%1 to %2")
                            .arg(formatWithin(each.low(confidence), half), formatWithin(each.high(confidence), half))
                      : QString(),
             formatNumber(each.n)});
    }
    return table;
}

} // namespace ridgeline
