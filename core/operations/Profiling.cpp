#include "core/operations/Profiling.h"

#include "core/base/Clock.h"
#include "core/base/Limits.h"
#include "core/chain/ChainOutputs.h"
#include "core/chain/Edges.h"
#include "core/chain/PartAt.h"
#include "core/eval/Evaluator.h"
#include "core/operations/LeadTimePool.h"
#include "core/project/Responses.h"

#include <QThread>
#include <future>

namespace ridgeline {
namespace {

/// What is profiled of a model.
struct ProfiledParts {
    QStringList levels, starts;

    explicit ProfiledParts(const Project& project) {
        for (const OutputInfo& output : chainOutputs(project)) {
            const QString path = output.name.section('.', 0, -2), word = output.name.section('.', -1);
            static const QStringList words{"queue", "busy", "onDuty", "level", "population", "throughput"};
            if (!words.contains(word) || path.contains('[') || !output.isOverTime)
                continue;
            const PartAt part(project.model.chain, path);
            const bool isUnit = part.unit && !isModule(chain::kindOf(*part.unit));
            // Those who call a unit wait in its queue.
            const bool isOwnQueue = part.element && !part.element->has("unit") && word == "queue";
            if (word == "throughput" && part.element && hasRole(*part.element, chain::ElementKind::Role::Source))
                starts << path;
            else if (word != "throughput" && (isUnit || isOwnQueue))
                levels << output.name;
        }
        // How many are present tells most where there are neither places nor a level, as on a belt.
        const QSet<QString> all(levels.begin(), levels.end());
        levels.removeIf([&](const QString& name) {
            const QString path = name.section('.', 0, -2);
            return name.endsWith(".population") && (all.contains(path + ".busy") || all.contains(path + ".level"));
        });
    }
};

TimeSteps timeStepsOf(const Project& project, const chain::Engine& engine, double cycle, double horizon,
                      const ProfileOptions& options) {
    const double warmUp = engine.warmUp();
    TimeSteps steps{options.period.value_or(horizon - warmUp > cycle ? cycle : 0)};
    const double from = steps.period > 0 ? 0 : warmUp, to = steps.period > 0 ? steps.period : engine.end();
    const QString& timeUnit = project.model.chain.timeUnit;
    // A week is shown by the hour, and a day by the half hour.
    const bool isLong = steps.period * secondsIn(timeUnit).value_or(0) > 2 * secondsInDay;
    const double step = options.step.value_or(
        ClockScale{timeUnit}.roundStep((steps.period > 0 ? steps.period : horizon - warmUp) / (isLong ? 170 : 50)));
    if (!options.step && steps.period == 0 && (to - from) / step > limits::profileSteps) {
        // The duration is a mere cap, far beyond the end. One last step takes all that is left.
        steps.borders = {from};
        for (double count = std::floor(from / step) + 1; count * step < 4 * horizon; count += 1)
            steps.borders.push_back(count * step);
        steps.borders.push_back(to);
        return steps;
    }
    if ((to - from) / step > limits::profileSteps || (engine.end() - warmUp) / step > 10 * limits::periods)
        throw InputError({}, Tr::tr("The step is too short. A profile may have %1 steps, and a replication %2.")
                                 .arg(formatNumber(limits::profileSteps), formatNumber(10 * limits::periods)));
    steps.borders = {from};
    for (double count = std::floor(from / step); count * step < to * (1 - 1e-12); count += 1)
        if (count * step > from * (1 + 1e-12))
            steps.borders.push_back(count * step);
    steps.borders.push_back(to);
    return steps;
}

/// Over the copies of each server that has a schedule.
std::vector<ShiftPlan> shiftPlansOf(const Project& project, const chain::ProfiledReplication& replication,
                                    const TimeSteps& steps) {
    constexpr std::size_t mostShifts = 200;
    std::map<QString, std::map<double, double>> changes;
    for (const auto& [path, levels] : replication.staffing) {
        const Unit* unit = PartAt(project.model.chain, path).unit;
        for (std::size_t i = 0; unit && unit->has("schedule") && i < levels.size(); ++i)
            changes[withoutIndices(path)][std::max(levels[i].first, steps.borders.front())] +=
                levels[i].second - (i > 0 ? levels[i - 1].second : 0);
    }
    std::vector<ShiftPlan> plans;
    for (const auto& [path, byTime] : changes) {
        ShiftPlan plan{path};
        double places = 0;
        for (const auto& [time, change] : byTime)
            if (time < steps.borders.back() * (1 - 1e-12)) {
                plan.times.push_back(time);
                plan.places.push_back(places += change);
            }
        if (plan.times.size() <= mostShifts)
            plans.push_back(std::move(plan));
    }
    return plans;
}

/// Replications on several threads, which are handed on in their order. So the digits depend on the seeds alone.
class ProfilerPool {
public:
    ProfilerPool(const Project& project, const Point& point, const ProfiledParts& parts, std::size_t threads) {
        while (m_profilers.size() < threads)
            m_profilers.emplace_back(project, point, parts.levels, parts.starts);
    }

    chain::Profiler& first() { return m_profilers.front(); }
    void run(std::span<const Seed> seeds, const TimeSteps& steps, const std::stop_token& stop,
             const std::function<void(chain::ProfiledReplication&)>& take) {
        const std::size_t round = 8 * m_profilers.size();
        for (std::size_t done = 0; done < seeds.size(); done += round) {
            std::vector<chain::ProfiledReplication> results(std::min(round, seeds.size() - done));
            std::atomic<std::size_t> next = 0;
            const auto work = [&](chain::Profiler& profiler) {
                for (std::size_t i = next++; i < results.size(); i = next++)
                    results[i] = profiler.replicate(seeds[done + i], steps, done == 0, stop);
            };
            std::vector<std::future<void>> others;
            for (std::size_t i = 1; i < m_profilers.size(); ++i)
                others.push_back(std::async(std::launch::async, work, std::ref(m_profilers[i])));
            work(first());
            for (std::future<void>& other : others)
                other.get();
            std::ranges::for_each(results, take);
        }
    }

private:
    std::deque<chain::Profiler> m_profilers;
};

/// The longest period of a schedule, of a source, or of a `during` in the responses.
double cycleOf(const Project& project, const Point& point, const chain::Engine& engine) {
    double cycle = engine.longestPeriod();
    const Responses responses(project, point);
    for (const OutputRequest& request : responses.requests())
        cycle = std::max(cycle, request.stretch ? request.stretch->period : 0);
    return cycle;
}

/// Steps that begin after the last replication has ended.
void dropLateSteps(Operations& operations, double lastEnd) {
    std::vector<double>& borders = operations.steps.borders;
    while (operations.steps.period == 0 && borders.size() > 2 && borders[borders.size() - 2] >= lastEnd)
        borders.pop_back();
    for (TimeProfile& profile : operations.profiles)
        profile.values.resize(operations.steps.size());
}

Operations profiled(const Project& project, const Point& point, std::span<const Seed> seeds,
                    const ProfileOptions& options, const std::stop_token& stop) {
    const ProfiledParts parts(project);
    const auto threads = static_cast<std::size_t>(options.threads > 0 ? options.threads : QThread::idealThreadCount());
    ProfilerPool pool(project, point, parts, std::min(threads, seeds.size()));
    const chain::Engine& engine = pool.first().engine();
    pool.first().start(seeds.front());
    double horizon = engine.end();
    if (project.model.chain.endWhenEmpty)
        if (const double end = pool.first().replicate(seeds.front(), {}, false, stop).end; end > engine.warmUp())
            horizon = end;
    Operations operations{.point = point, .cycle = cycleOf(project, point, engine)};
    operations.steps = timeStepsOf(project, engine, operations.cycle, horizon, options);

    const QStringList measures =
        parts.levels + textsOf(parts.starts, [](const QString& path) { return path + ".throughput"; });
    if (static_cast<double>(measures.size()) * static_cast<double>(operations.steps.size()) > limits::profileValues)
        throw InputError({}, Tr::tr("The profiles would have more than %1 values, which is the limit.")
                                 .arg(formatNumber(limits::profileValues)));
    std::vector sums(static_cast<std::size_t>(measures.size()), std::vector<RunningEstimate>(operations.steps.size()));
    LeadTimePool leadTimes(engine.network());
    std::vector<Backlog> backlogs;
    Message failure;
    double lastEnd = 0;
    pool.run(seeds, operations.steps, stop, [&](chain::ProfiledReplication& replication) {
        failure = failure.isEmpty() ? replication.failure : failure;
        if (!replication.failure.isEmpty())
            return;
        // A shorter period mixes the shifts of different days.
        if (++operations.replications == 1 &&
            (operations.steps.period == 0 || operations.steps.period >= operations.cycle))
            operations.shifts = shiftPlansOf(project, replication, operations.steps);
        for (std::size_t i = 0; i < sums.size(); ++i)
            for (std::size_t step = 0; step < sums[i].size(); ++step)
                sums[i][step].add(replication.profiles[i][step]);
        leadTimes.add(replication);
        addBacklogs(backlogs, replication.backlogs);
        lastEnd = std::max(lastEnd, replication.end);
    });
    if (operations.replications == 0)
        throw chain::Fault{failure};

    for (std::size_t i = 0; i < sums.size(); ++i)
        operations.profiles.push_back({measures[static_cast<qsizetype>(i)], mapped(sums[i], &RunningEstimate::value)});
    dropLateSteps(operations, lastEnd);
    operations.leadTimes = leadTimes.results(leadTimeTargets(project, point));
    operations.warnings = backlogWarnings(backlogs, static_cast<std::size_t>(operations.replications));
    if (!failure.isEmpty())
        operations.warnings.push_back(Message::tr("%1 of %2 replications failed, and are left out. The first: %3")
                                          .arg(static_cast<double>(seeds.size()) - operations.replications)
                                          .arg(static_cast<double>(seeds.size()))
                                          .arg(failure.text()));
    return operations;
}

} // namespace

Operations operationsOf(const Project& project, const Point& point, std::span<const Seed> seeds,
                        const ProfileOptions& options, const std::stop_token& stop) {
    try {
        return profiled(project, point, seeds, options, stop);
    } catch (const chain::Fault& fault) {
        throw Error(Tr::tr("The design cannot be simulated: %1").arg(fault.message.text()));
    } catch (const chain::Halt&) {
        throw Cancelled{};
    }
}

std::vector<LeadTimeTarget> leadTimeTargets(const Project& project, const Point& point) {
    using Statistic = OutputRequest::Statistic;
    std::vector<LeadTimeTarget> targets;
    const auto add = [&](const OutputRequest& request, double time) {
        const LeadTimeTarget target{request.name.section('.', 0, -2), time, request.statistic == Statistic::Value};
        if (request.name.endsWith(".turnaround") && !request.stretch && std::isfinite(time) &&
            std::ranges::count(targets, target) == 0)
            targets.push_back(target);
    };
    const Responses responses(project, point);
    for (const OutputRequest& request : responses.requests())
        if (request.statistic == Statistic::Within)
            add(request, request.argument);
    for (const Constraint& constraint : project.constraints) {
        const auto index = static_cast<std::size_t>(namesOf(project.responses).indexOf(constraint.response));
        if (const OutputRequest* request = responses.plainRequest(index);
            request && request->statistic != Statistic::Within && constraint.atMost)
            add(*request, *constraint.atMost);
    }
    return targets;
}

} // namespace ridgeline
