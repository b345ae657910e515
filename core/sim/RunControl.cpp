#include "core/sim/RunControl.h"

#include "core/eval/Evaluator.h"
#include "core/model/Responses.h"
#include "core/model/Validation.h"
#include "core/optimize/Outcomes.h"
#include "core/sim/Engine.h"

#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

/// A mean that leaves out what has no data.
struct RunningMean {
    double sum = 0;
    double count = 0;

    void add(double value) {
        if (std::isfinite(value))
            merge({value, 1});
    }
    void merge(const RunningMean& other) {
        sum += other.sum;
        count += other.count;
    }
    double mean() const { return count > 0 ? sum / count : noData; }
};

template <class Work> void runEngine(Work work) {
    try {
        work();
    } catch (const sim::Fault& fault) {
        throw Error(fault.message.text());
    } catch (const sim::Halt&) {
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

/// Between 20 and 40 batches: more would hardly narrow the interval, and longer ones are more
/// nearly independent.
class Batches {
public:
    static constexpr std::size_t fewest = 20;

    explicit Batches(std::size_t responses) : m_open(responses) {}

    /// Returns whether that filled a batch.
    bool add(const std::vector<double>& period) {
        for (std::size_t i = 0; i < period.size(); ++i)
            m_open[i].add(period[i]);
        if (++m_filled < m_periods)
            return false;
        m_full.push_back(std::exchange(m_open, std::vector<RunningMean>(period.size())));
        m_filled = 0;
        if (m_full.size() == 2 * fewest) {
            for (std::size_t batch = 0; batch < fewest; ++batch) {
                m_full[batch] = m_full[2 * batch];
                for (std::size_t i = 0; i < period.size(); ++i)
                    m_full[batch][i].merge(m_full[2 * batch + 1][i]);
            }
            m_full.resize(fewest);
            m_periods *= 2;
        }
        return true;
    }

    std::size_t size() const { return m_full.size(); }
    int periodsEach() const { return m_periods; }
    std::vector<double> means(std::size_t response) const {
        std::vector<double> values(m_full.size());
        std::ranges::transform(m_full, values.begin(), [&](const auto& batch) { return batch[response].mean(); });
        return values;
    }

private:
    std::vector<std::vector<RunningMean>> m_full;
    std::vector<RunningMean> m_open;
    int m_filled = 0;
    int m_periods = 1;
};

std::size_t chosenResponse(const Project& project, const Responses& responses, const QString& name) {
    QStringList names;
    for (std::size_t i = 0; i < project.responses.size(); ++i) {
        if (name.isEmpty() ? !responses.isKnown(i) : project.responses[i].name == name)
            return i;
        names << project.responses[i].name;
    }
    throw InputError("responses", name.isEmpty()
                                      ? Tr::tr("A long run needs a response to measure.")
                                      : Tr::tr("There is no response '%1'.").arg(name) + suggestion(name, names));
}

QString timeText(const Project& project, double time) {
    return (formatNumber(time) + ' ' + project.model.chain.timeUnit).trimmed();
}

} // namespace

void requireChain(const Project& project) {
    if (project.model.kind != ModelKind::ProcessChain)
        throw InputError("model.kind", Tr::tr("This works only on a process-chain model."));
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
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

WarmUpAdvice suggestWarmUp(const Project& project, const WarmUpOptions& options, const std::stop_token& stop) {
    requireChain(project);
    QStringList names;
    for (const OutputInfo& output : modelOutputs(project))
        names << output.name;
    if (!names.contains(options.measure))
        throw InputError({}, Tr::tr("The model has no output '%1'.").arg(options.measure) +
                                 suggestion(options.measure, names));

    constexpr std::size_t sliceCount = 1000;
    std::vector<RunningMean> slices(sliceCount);
    WarmUpAdvice advice;
    double sliceLength = 0;
    sim::Engine engine(sim::compileNetwork(project, startPoint(project), {{options.measure}}));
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
            for (const Message& warning : engine.warnings())
                addWarning(advice.warnings, warning);
        }
    });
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

LongRun runLong(const Project& project, const LongRunOptions& options, const std::stop_token& stop) {
    requireChain(project);
    const Responses responses(project);
    const Point point = startPoint(project);
    const Seed seed = streamSeed(options.seed, Stream::Common, 0);
    LongRun run{.response = chosenResponse(project, responses, options.response)};
    Batches batches(project.responses.size());
    sim::Engine engine(sim::compileNetwork(project, point, responses.requests(point)));
    runEngine([&] {
        engine.start(seed, stop);
        const double length = engine.end() - engine.warmUp();
        for (int period = 1; period <= options.mostPeriods && !run.isPrecise; ++period) {
            engine.runTo(engine.warmUp() + period * length);
            const Seed periodSeed = deriveSeed(seed, static_cast<std::uint64_t>(period));
            if (!batches.add(responses.evaluate(point, engine.takeOutputs(), periodSeed)))
                continue;
            run.batchLength = batches.periodsEach() * length;
            run.measuredTime = period * length;
            const std::vector<double> means = batches.means(run.response);
            const Estimate target = estimate(means);
            run.correlation = lagOneCorrelation(means);
            // Looking after each batch would stop at the first lucky one. The test of independence is one-sided, at
            // 10%.
            run.isPrecise = target.n >= static_cast<int>(Batches::fewest) && batches.size() % 10 == 0 &&
                            run.correlation <= 1.28 / std::sqrt(target.n) &&
                            target.halfWidth(options.confidence) <= options.relativeHalfWidth * std::abs(target.mean);
        }
    });
    for (std::size_t i = 0; i < project.responses.size(); ++i)
        run.responses.push_back(estimate(batches.means(i)));
    run.warnings = engine.warnings();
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
             half > 0
                 ? Tr::tr("%1 to %2").arg(formatWithin(each.mean - half, half), formatWithin(each.mean + half, half))
                 : QString(),
             formatNumber(each.n)});
    }
    return table;
}

} // namespace ridgeline
