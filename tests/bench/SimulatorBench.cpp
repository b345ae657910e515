#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"
#include "core/eval/Evaluator.h"
#include "core/eval/Model.h"
#include "core/io/ProjectFile.h"
#include "tests/bench/Bench.h"
#include "tests/bench/Rounds.h"
#include "tests/bench/yardstick/FlowLine.h"
#include "tests/support/Support.h"

#include <QFile>
#include <algorithm>
#include <malloc.h>

namespace ridgeline {
namespace {

using bench::cpuSecondsOf, bench::medianOfRounds;

/// The jobs are the chain's count of ended processes.
double jobsPerSecond(const Project& project, const Point& point, int replications, const QStringList& measures = {}) {
    std::vector<OutputRequest> requests{{"Jobs.count"}, {"Jobs.turnaround"}};
    for (const QString& name : measures)
        requests.push_back({name});
    double jobs = 0;
    const double seconds = cpuSecondsOf([&] {
        const auto model = compileChain(project, point, requests);
        for (int i = 0; i < replications; ++i)
            jobs += model->replicate(static_cast<Seed>(i), {}).outputs.at(0);
    });
    return jobs / seconds;
}

QString millions(double rate) {
    return QString::asprintf("%.2f million jobs per CPU-second", rate / 1e6);
}

const Point& fourStationPoint() {
    static const Point point{6, 3, 6, 6};
    return point;
}

void againstYardstick() {
    const Project project = loadExample("four-station");
    const auto ours = [&] { return jobsPerSecond(project, fourStationPoint(), 40); };
    bench::note("four-station at (6,3,6,6)", millions(medianOfRounds(ours)));
    const auto theirs = [] {
        constexpr long jobs = 2'000'000;
        return jobs / cpuSecondsOf([] { bench::meanLeadTimeByHand(jobs); });
    };
    bench::note("the hand-written loop", millions(medianOfRounds(theirs)));
    bench::note("the mean lead time by hand, and by Ridgeline",
                QString::asprintf(
                    "%.3f and %.3f", bench::meanLeadTimeByHand(10'000'000),
                    compileChain(project, fourStationPoint(), {{"Jobs.turnaround"}})->replicate(1, {}).outputs.at(0)));
    bench::atLeast("speed, as a share of the hand-written loop's", medianOfRounds([&] { return ours() / theirs(); }),
                   0.75);

    Project scaled = project;
    scaled.model.chain.chains[0].elements[2].edit("arguments").list = {"0.78 * exponential(1)"};
    bench::atLeast("the same, with a time spelled 0.78 * exponential(1)",
                   medianOfRounds([&] { return jobsPerSecond(scaled, fourStationPoint(), 40) / theirs(); }), 0.75);
}

void ofFeatures() {
    const Project plain = loadExample("four-station");
    const auto share = [&](const Project& project, const QStringList& measures) {
        return QString::asprintf("%.2f of its speed", medianOfRounds([&] {
                                     return jobsPerSecond(project, fourStationPoint(), 10, measures) /
                                            jobsPerSecond(plain, fourStationPoint(), 10);
                                 }));
    };
    bench::note("four-station with all overview measures", share(plain, overviewMeasures(plain)));
    Project ranked = plain;
    for (Unit& unit : ranked.model.chain.units)
        unit.set("discipline", "priority");
    bench::note("four-station with priority queues", share(ranked, {}));
    const Project tandem = loadExample("tandem-queue");
    bench::note("tandem-queue at (0.6, 0.53)",
                millions(medianOfRounds([&] { return jobsPerSecond(tandem, {0.6, 0.53}, 1000); })));
}

/// The four stations `copies` times in a row, so that a job has 1 + 4 * copies events.
Project longLine(int copies) {
    Project project = loadExample("four-station");
    ProcessChain& model = project.model.chain;
    const std::vector<Unit> units = std::exchange(model.units, {});
    const std::vector<Element> old = model.chains[0].elements;
    std::vector<Element> elements{old.front()};
    for (int i = 0; i < 4 * copies; ++i) {
        const auto station = static_cast<std::size_t>(i % 4);
        model.units.push_back(units[station]);
        elements.push_back(old[station + 1]);
        model.units.back().name = "Station" + QString::number(i);
        elements.back().set("unit", model.units.back().name);
        elements.back().name = elements[elements.size() - 2].next = "Step" + QString::number(i);
    }
    elements.back().next = old.back().name;
    elements.push_back(old.back());
    model.chains[0].elements = elements;
    return project;
}

/// `population` jobs circle through the four stations. All but a few wait at the slowest.
Project closedLine(int population, const QString& discipline, const Expr& patience = {}) {
    Project project = loadExample("four-station");
    ProcessChain& model = project.model.chain;
    model.duration = "200000";
    std::vector<Element>& elements = model.chains[0].elements;
    elements[0].set("first", "0");
    elements[0].set("batch", QString::number(population));
    elements[0].set("count", QString::number(population));
    elements[4].next = elements[1].name;
    for (std::size_t i = 0; i < 4; ++i) {
        model.units[i].set("discipline", discipline);
        elements[i + 1].set("patience", patience);
        elements[i + 1].set("onTimeout", patience.isEmpty() ? QString() : elements.back().name);
    }
    return project;
}

double secondsPerLap(const Project& project) {
    const auto model = compileChain(project, fourStationPoint(), {{"Jobs.Step4.count"}});
    double laps = 0;
    const double seconds = cpuSecondsOf([&] { laps = model->replicate(1, {}).outputs.at(0); });
    return seconds / laps;
}

void ofScale() {
    const Project small = longLine(1);
    const Project large = longLine(10);
    bench::atMost("cost of an event with ten times the stations", medianOfRounds([&] {
                      return jobsPerSecond(small, fourStationPoint(), 16) * 5 /
                             (jobsPerSecond(large, fourStationPoint(), 2) * 41);
                  }),
                  2);
    const auto crowded = [](const QString& discipline, const Expr& patience) {
        const Project few = closedLine(40, discipline, patience);
        const Project many = closedLine(100'000, discipline, patience);
        return medianOfRounds([&] { return secondsPerLap(many) / secondsPerLap(few); });
    };
    bench::atMost("cost of an event with 100,000 waiting", crowded("fifo", {}), 2);
    bench::atMost("the same in priority queues", crowded("priority", {}), 2);
    bench::atMost("the same, each with a time limit", crowded("fifo", "1e6"), 2);

    Project sleepy = closedLine(40, "fifo");
    Chain& sleepers = sleepy.model.chain.chains.emplace_back(Chain{{"Sleepers"}});
    sleepers.elements.resize(3);
    sleepers.elements[0] = Element("source", {"Come"});
    sleepers.elements[0].next = "Sleep";
    sleepers.elements[0].set("every", "0");
    sleepers.elements[0].set("count", "100000");
    sleepers.elements[1] = Element("delay", {"Sleep"});
    sleepers.elements[1].next = "Go";
    sleepers.elements[1].set("duration", "exponential(200000)");
    sleepers.elements[2] = Element("sink", {"Go"});
    const Project awake = closedLine(40, "fifo");
    bench::atMost("the same, each in a long delay",
                  medianOfRounds([&] { return secondsPerLap(sleepy) / secondsPerLap(awake); }), 2);
}

void ofMemory() {
    const auto heldAfter = [](const Expr& duration) {
        const auto held = [] { return static_cast<double>(mallinfo2().uordblks + mallinfo2().hblkhd); };
        Project project = loadExample("four-station");
        project.model.chain.duration = duration;
        const double before = held();
        const auto model =
            compileChain(project, fourStationPoint(), {{"Jobs.turnaround", OutputRequest::Statistic::Percentile, 95}});
        model->replicate(1, {});
        return held() - before;
    };
    const double brief = heldAfter("40000");
    const double lengthy = heldAfter("4000000");
    bench::note("memory with a percentile, for 0.1 and 10 million jobs",
                QString::asprintf("%.0f and %.0f kB", brief / 1e3, lengthy / 1e3));
    bench::atMost("memory of a run 100 times as long", lengthy / brief, 1.2);
}

void ofSetUp() {
    constexpr int repeats = 2000;
    const Project project = loadExample("tandem-queue");
    const Point point{0.6, 0.53};
    const std::vector<OutputRequest> requests{{"Jobs.Done.throughput"}};
    const auto secondsEach = [](auto work) {
        return cpuSecondsOf([&] {
                   for (Seed seed = 0; seed < repeats; ++seed)
                       work(seed);
               }) /
               repeats;
    };
    const auto model = compileChain(project, point, requests);
    const auto whole = [&] { return secondsEach([&](Seed seed) { model->replicate(seed, {}); }); };
    chain::Engine engine(chain::compileNetwork(project, point, requests));
    bench::atMost("setting up a replication of tandem-queue, as a share of it",
                  medianOfRounds([&] { return secondsEach([&](Seed seed) { engine.start(seed, {}); }) / whole(); }),
                  0.1);
    const double compiling = secondsEach([&](Seed) { compileChain(project, point, requests); });
    bench::note("compiling it, once for each point; one replication",
                QString::asprintf("%.0f and %.0f microseconds", compiling * 1e6, whole() * 1e6));
}

void ofThreads() {
    const Project project = loadExample("four-station");
    std::vector<Job> jobs(60, {fourStationPoint()});
    for (Seed seed = 0; Job & job : jobs)
        job.seed = ++seed;
    const auto speedUp = [&](double (*clock)()) {
        const auto seconds = [&](int threads) {
            const auto evaluator = makeLocalEvaluator(project, {.threads = threads});
            const double begin = clock();
            evaluator->evaluate(jobs, {});
            return clock() - begin;
        };
        return medianOfRounds([&] { return seconds(1) / seconds(2); });
    };
    bench::atLeast("two threads against one, by the clock (needs two idle cores)", speedUp(bench::wallSeconds), 1.8);
    bench::note("the same, were both cores free: from the CPU time",
                QString::number(2 * speedUp(bench::cpuSeconds), 'f', 2));
}

const bench::Entry simulatorSpeed("simulator speed", againstYardstick);
const bench::Entry simulatorFeatures("simulator features", ofFeatures);
const bench::Entry simulatorScale("simulator scale", ofScale);
const bench::Entry simulatorMemory("simulator memory", ofMemory);
const bench::Entry simulatorSetUp("simulator set-up", ofSetUp);
const bench::Entry simulatorThreads("simulator threads", ofThreads);

} // namespace
} // namespace ridgeline
