#include "core/chain/engine/EventList.h"
#include "core/eval/Model.h"
#include "core/eval/Trace.h"
#include "tests/core/chain/Models.h"
#include "tests/core/operations/OperationsCheck.h"

#include <gtest/gtest.h>
#include <map>

namespace ridgeline::test::sim {
namespace {

/// Models of every feature that cannot deadlock, and are empty again long before they end. Half have whole times, so
/// that many events share an instant.
class ModelMaker {
public:
    explicit ModelMaker(Seed seed) : m_random(seed), m_isWhole(seed % 2 == 0) {}

    Project make() {
        const QStringList units{server("S0", settings(true)), server("S1", settings(true)),
                                server("H", settings(false)), counter("C", "0", "3", "0")};
        return chainProject(5000, units, {makeChain("A"), makeChain("B")}, "'variables': {'inside': 0}");
    }

private:
    QString pick(const QStringList& choices) {
        return choices[static_cast<qsizetype>(m_random.below(static_cast<std::size_t>(choices.size())))];
    }
    QString time() {
        return m_isWhole ? pick({"1", "2", "poisson(1)"}) : pick({"exponential(1)", "uniform(0, 2)", "gamma(0.5, 2)"});
    }
    QString options() { return pick({"", "", "'priority': 'poisson(1)'"}); }

    QString settings(bool mayShare) {
        const QString outage = "{'after': '3 + " + time() + "', 'duration': '" + time() + "', 'basis': '" +
                               pick({"clock", "busy"}) + "', 'restartsOther': " + pick({"true", "false"}) + '}';
        return "'capacity': " + pick({"2", "3"}) + ", 'discipline': '" +
               pick({"fifo", "fifo", "lifo", "random", "priority", "preemptive", "preemptive", "infinite",
                     mayShare ? "sharing" : "fifo"}) +
               '\'' + pick({"", "", "", ", 'speed': 2", ", 'speed': '1 + min(load, 3)'"}) +
               pick({"", "", "", ", 'schedule': {'period': 9, 'steps': [[0, 2], [4, 0], [6, 3]]}"}) +
               pick({"", "", "", ", 'failure': " + outage}) + pick({"", "", "", ", 'maintenance': " + outage});
    }

    QString makeChain(const QString& name) {
        QStringList elements{every(time(), "'count': 60" + pick({"", ", 'batch': 'poisson(2)'"}))};
        const auto ahead = [&](qsizetype steps) { return "'E" + QString::number(elements.size() + steps) + '\''; };
        const auto work = [&](const QString& more) { return request(pick({"S0", "S1"}), time(), more); };
        for (int block = 0; block < 4; ++block) {
            switch (m_random.below(8)) {
            case 0:
                elements << work("'patience': '" + time() + "', 'onTimeout': " + ahead(1));
                break;
            case 1: {
                const QString places = pick({"1", "2"});
                elements << call("H", "seize", places, options()) << delay(time()) << work(options())
                         << call("H", "release", places);
                break;
            }
            case 2:
                elements << call("C", "alter", "2") << work(options()) << call("C", "alter", "-2");
                break;
            case 3:
                elements << "'type': 'fork', 'branches': [" + ahead(1) + ", " + ahead(2) + "], 'join': " + ahead(3);
                elements << work("'next': " + ahead(2));
                elements << request("H", time(), options()) << "'type': 'join'";
                break;
            case 4:
                elements << "'type': 'gather', 'size': 3, 'patience': '" + time() + '\'' << work(options())
                         << pick({"'type': 'split'", delay(time())});
                break;
            case 5:
                elements << "'type': 'wait', 'until': 'inside < 2'" << assign("inside", "inside + 1") << delay(time())
                         << assign("inside", "inside - 1");
                break;
            case 6:
                elements << work(options());
                elements << "'type': 'branch', 'cases': [{'probability': 0.3, 'next': " + ahead(-1) + "}]";
                break;
            default:
                elements << work(options());
            }
        }
        return line(name, elements << delay("0"));
    }

    Random m_random;
    bool m_isWhole;
};

TEST(RandomModels, LoseNoProcessAndObeyLittlesLaw) {
    for (Seed seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        const Replication r(ModelMaker(seed).make(), seed);
        ASSERT_EQ(r.failure().toStdString() + r.warnings().toStdString(), "");
        for (const QString chain : {"A", "B"}) {
            ASSERT_EQ(r[chain + ".count"], 60);
            EXPECT_NEAR(r[chain + ".population"], r[chain + ".throughput"] * r[chain + ".turnaround"], 1e-9);
        }
        for (const QString unit : {"S0", "S1", "H", "C"})
            if (r[unit + ".count"] > 0 && r[unit + ".lost"] == 0) {
                EXPECT_NEAR(r[unit + ".population"], r[unit + ".throughput"] * r[unit + ".turnaround"], 1e-9);
            }
    }
}

TEST(RandomModels, GiveTheSameDigitsWhateverIsMeasuredOrTraced) {
    for (Seed seed = 300; seed < 450; ++seed) {
        SCOPED_TRACE(seed);
        const Project project = ModelMaker(seed).make();
        const double turnaround = compileChain(project, {}, {{"A.turnaround"}})->replicate(seed, {}).outputs.at(0);
        EXPECT_EQ(Replication(project, seed)["A.turnaround"], turnaround);

        // A trace runs no server as a plain one, so this also holds the two ways of serving against each other.
        const Trace trace = traceReplication(project, {}, seed);
        ASSERT_FALSE(trace.isCutShort);
        std::map<std::uint64_t, double> alive;
        double last = 0;
        double total = 0;
        for (const TraceEvent& event : trace.events) {
            ASSERT_GE(event.time, std::exchange(last, event.time));
            if (event.kind == TraceEvent::Kind::Created)
                alive[event.process] = event.time;
            ASSERT_TRUE(event.process == 0 || alive.contains(event.process));
            if (event.kind != TraceEvent::Kind::Ended)
                continue;
            total += event.chain == "A" && event.element == "Done" ? event.time - alive[event.process] : 0;
            alive.erase(event.process);
        }
        EXPECT_TRUE(alive.empty());
        EXPECT_EQ(total / 60, turnaround);
    }
}

TEST(EventList, AgreesWithASortedSet) {
    using ridgeline::chain::EventList, ridgeline::chain::Order, ridgeline::chain::Phase, ridgeline::chain::Timer;
    Random random(5);
    EventList events;
    std::map<std::pair<double, Order>, Timer> sorted;
    events.setGap(0.5);
    double now = 0;
    for (Order order = 2; order < 200'000; order += 2) {
        const double share = random.uniform();
        if (sorted.empty() || share < (order < 100'000 ? 0.6 : 0.4)) {
            const double time = now + static_cast<double>(random.below(random.below(2) == 0 ? 5 : 5000));
            const Order rank = inPhase(static_cast<Phase>(random.below(5)), order);
            sorted[{time, rank}] = events.add(now, time, {nullptr, nullptr, rank});
        } else if (share > 0.9) {
            auto victim = sorted.lower_bound({now + static_cast<double>(random.below(3000)), 0});
            victim = victim == sorted.end() ? sorted.begin() : victim;
            events.cancel(victim->second);
            sorted.erase(victim);
        } else {
            ASSERT_TRUE(events.hasEventBy(1e300));
            now = events.firstTime();
            ASSERT_EQ(std::pair(now, events.take().order), sorted.begin()->first);
            sorted.erase(sorted.begin());
        }
    }
    EXPECT_EQ(events.pending().size(), sorted.size());
}

TEST(RandomModels, HaveOperationsThatAddUp) {
    for (Seed seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        expectOperationsAddUp(ModelMaker(seed).make(), seed);
    }
}

} // namespace
} // namespace ridgeline::test::sim
