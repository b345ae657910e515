#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"
#include "core/eval/Trace.h"
#include "tests/core/chain/Models.h"
#include "tests/core/operations/OperationsCheck.h"

#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

/// A chain of jobs in three classes, through units with all that sets their places apart. It empties in the end.
class RandomPlant {
public:
    explicit RandomPlant(Seed seed) : m_random(seed), m_isWhole(seed % 2 == 0) {}

    Project project() {
        const QString ring = pick({"", ", 'loop': true"}) + pick({"", ", 'accumulating': false"});
        const QStringList units{server("A", serverFields()),
                                server("B", serverFields()),
                                unit("G", "group", "'members': ['A', 'B']"),
                                unit("H", "group", "'members': ['B']"),
                                server("C", "'copies': 3, " + serverFields()),
                                unit("F", "fleet",
                                     "'distances': 'Ways', 'speed': 9, 'size': 2, 'loading': '" + time() +
                                         "', 'discipline': '" + pick({"fifo", "nearest"}) + '\'' + duty()),
                                unit("K", "conveyor", "'length': 6, 'speed': 3" + ring)};
        QStringList elements{every(time(), "'last': 60"),
                             "'id': 'Store', 'type': 'wait', 'until': 'c < 3', 'patience': 9"};
        while (elements.size() < 10)
            elements << activity();
        const QStringList taken = elements.filter("'Q");
        const QString from = taken.isEmpty() ? "Store" : taken.front().section('\'', 3, 3);
        return chainProject(
            1e4, units,
            {line("Jobs", elements, "'attributes': {'c': '1 + floor(uniform(0, 3))', 'm': 0}, 'by': 'c'"),
             line("Bus", {every("7", "'last': 70"),
                          "'type': 'take', 'count': 2, 'set': {'other.c': 1}, 'orderBy': '-other.c', 'from': 'Jobs." +
                              pick({"Store", from}) + '\'',
                          delay(time()), "'type': 'split'"})},
            "'endWhenEmpty': true, 'warmUp': " + pick({"0", "5"}),
            tables({table("Ways", "'a', 'b', 'c'", "[0, 3, 9], [3, 0, 4.5], [9, 6, 0]")}));
    }

private:
    QString pick(const QStringList& choices) {
        return choices[static_cast<qsizetype>(m_random.below(static_cast<std::size_t>(choices.size())))];
    }
    QString time() {
        return m_isWhole ? pick({"1", "0.5", "poisson(1)"}) : pick({"exponential(1)", "uniform(0, 1.5)"});
    }

    QString outage(const QString& key) {
        const QString basis = pick({"clock", "busy", "count"});
        return pick(
            {"", QString(", '%1': {'basis': '%2', 'after': %3, 'duration': '%4', 'perPlace': %5, 'restartsOther': %6}")
                     .arg(key, basis, pick({"4", "7"}), time(), pick({"true", "false"}), pick({"true", "false"}))});
    }

    QString duty() {
        return outage("failure") + outage("maintenance") +
               pick({"", ", 'schedule': {'period': 9, 'steps': [[0, 3], [4, 1], [6, 0], [7, 2]], 'pause': " +
                             pick({"true", "false"}) + '}'});
    }

    QString serverFields() {
        return "'capacity': 2, 'busyCost': 1" + pick({"", ", 'setup': '0.5 * (kind != previous)'"}) +
               pick({"", "", ", 'speed': '1 + load / 4'"}) +
               pick({"", ", 'order': 'amount - waited + previous'",
                     ", 'discipline': '" + pick({"lifo", "random", "priority", "preemptive"}) + '\''}) +
               duty();
    }

    QStringList activity() {
        const QString target = pick({"A", "G", "G", "H", "C", "C"});
        const QString how =
            "'kind': 'c', 'priority': 'c'" +
            (target == "A"
                 ? QString()
                 : ", 'chosen': 'm'" +
                       pick({"", "", ", 'index': 1", ", 'choose': '" + pick({"shortest", "random", "cyclic"}) + '\''}));
        switch (m_random.below(7)) {
        case 0:
            return {call(target, "seize", pick({"1", "2"}), how), delay(time()),
                    call(target, "release", target == "A" ? "1" : "")};
        case 1:
            return {call("F", "carry", "'c', '1 + floor(uniform(0, 3))'")};
        case 2:
            return {call("K", "board", "'c', '0.5 * c'"), call("K", "ride", "4"), delay(time()), call("K", "ride", "6"),
                    call("K", "leave", "")};
        case 3:
            return {call("K", "carry", "'c - 1', 6, 1"), assign("c", "4 - c")};
        default:
            return {QString("'id': 'Q%1', 'cost': 'uniform(0, 1)', ").arg(++m_count) +
                    request(target, time(), how + pick({"", ", " + patience("4")}))};
        }
    }

    Random m_random;
    bool m_isWhole;
    int m_count = 0;
};

Project randomPlant(Seed seed) {
    Project project = RandomPlant(seed).project();
    // A single server gives back what was seized of it by number.
    std::vector<Element>& elements = project.model.chain.chains[0].elements;
    for (std::size_t i = 2; i < elements.size(); ++i)
        if (elements[i].text("service") == "release" && elements[i].text("unit") == "A")
            elements[i].edit("arguments").list = elements[i - 2].list("arguments");
    return project;
}

constexpr Seed plantCount = 120;

TEST(RandomPlants, NoProcessIsLostAndThePartsAddUp) {
    QStringList differences{"model.unfinished",
                            "Jobs[1].unfinished",
                            "G.unfinished + C.unfinished + F.unfinished + K.unfinished",
                            "G.count - A.count - B.count",
                            "C.busy - sum(i, 1, 3, C[i].busy)",
                            "model.cost - G.cost - C.cost - Jobs.cost",
                            "max(0, model.endTime - 9999)"};
    for (const QString measure : {"count", "population", "cost", "Store.queue", "Store.count", "Store.population"})
        differences << QString("Jobs.%1 - sum(k, 1, 3, Jobs[k].%1)").arg(measure);
    for (const QString measure : {"Jobs.count", "F.distance", "C.setups", "model.cost", "G.failures", "Jobs[2].count"})
        differences << QString("%1 - sum(k, 1, 4, during(%1, k - 1, k, 4))").arg(measure);
    for (const QString measure : {"G.queue", "K.utilization", "Jobs[3].population"})
        differences << QString(
                           "%1 * (time - warm) - during(%1, 0, 30) * (30 - warm) - during(%1, 30, 1e9) * (time - 30)")
                           .arg(measure);
    for (Seed seed = 0; seed < plantCount; ++seed) {
        SCOPED_TRACE(seed);
        Project project = randomPlant(seed);
        project.parameters.push_back({"warm", project.model.chain.warmUp});
        QStringList all = differences;
        if (project.model.chain.warmUp == "0")
            all << "Jobs.count - Jobs.E0.count" << "Jobs.turnaround * Jobs.count - Jobs.population * time";
        const std::vector<double> values = valuesOf(project, all);
        for (std::size_t i = 0; i < values.size(); ++i)
            ASSERT_NEAR(values[i], 0, 1e-6) << all[static_cast<qsizetype>(i)].toStdString();
    }
}

void checkBelt(const TraceEvent& event, bool isLoop) {
    for (std::size_t i = 0; i < event.movers.size(); ++i) {
        const TraceEvent::Mover &item = event.movers[i], &behind = event.movers[(i + 1) % event.movers.size()];
        const double gap = item.position - behind.position;
        if (&item == &behind || (!isLoop && i + 1 == event.movers.size()))
            continue;
        ASSERT_GE(isLoop ? gap - event.length * std::floor(gap / event.length) : gap, item.size - 1e-9);
    }
}

/// A vehicle is where its last event said that it would be.
void checkVehicles(const TraceEvent& before, const TraceEvent& now) {
    const auto placeOf = [](const TraceEvent::Mover& vehicle, double later) {
        const double share = vehicle.position + later * vehicle.speed;
        return share < 1e-9 || vehicle.from == vehicle.to ? std::tuple(vehicle.from, vehicle.from, 0.0)
               : share > 1 - 1e-9                         ? std::tuple(vehicle.to, vehicle.to, 0.0)
                                  : std::tuple(vehicle.from, vehicle.to, std::round(share * 1e6 + 0.123));
    };
    for (std::size_t i = 0; i < before.movers.size(); ++i)
        ASSERT_EQ(placeOf(before.movers[i], now.time - before.time), placeOf(now.movers[i], 0)) << now.time;
}

TEST(RandomPlants, ItemsNeverOverlapAndVehiclesNeverJump) {
    for (Seed seed = 0; seed < plantCount; ++seed) {
        SCOPED_TRACE(seed);
        const Project project = randomPlant(seed);
        const Trace trace = traceReplication(project, {}, 1);
        const TraceEvent* fleet = nullptr;
        for (const TraceEvent& event : trace.events)
            if (event.kind == TraceEvent::Kind::UnitChanged && event.unit == "K")
                checkBelt(event, project.model.chain.units.back().has("loop"));
            else if (const TraceEvent* before = event.kind == TraceEvent::Kind::UnitChanged && event.unit == "F"
                                                    ? std::exchange(fleet, &event)
                                                    : nullptr)
                checkVehicles(*before, event);
        // Neither a trace nor a measure changes what happens.
        EXPECT_EQ(trace.end, Replication(project)["model.endTime"]);
        EXPECT_EQ(trace.end, compileChain(project, {}, {{"model.endTime"}})->replicate(1, {}).outputs[0]);
    }
}

TEST(RandomPlants, ARunThatIsCutShortFindsAllWhoAreUnderWay) {
    for (Seed seed = 0; seed < plantCount; ++seed) {
        SCOPED_TRACE(seed);
        Project project = randomPlant(seed);
        project.model.chain.endWhenEmpty = false;
        project.model.chain.duration = "40.25";
        chain::Engine engine(chain::compileNetwork(
            project, {}, {{"Jobs.turnaround"}, {"Jobs.unfinished"}, {"Jobs[1].turnaround"}, {"Jobs[1].unfinished"}}));
        engine.start(1, {});
        engine.runTo(engine.end());
        engine.takeCensus();
        for (const std::size_t i : {0U, 2U})
            EXPECT_EQ(engine.network().readings[i].observations->open.count, engine.network().readings[i + 1].value());
        EXPECT_FALSE(complaintOf(project).contains("stuck")) << complaintOf(project).toStdString();
    }
}

TEST(RandomPlants, HaveOperationsThatAddUp) {
    for (Seed seed = 0; seed < 80; ++seed) {
        SCOPED_TRACE(seed);
        expectOperationsAddUp(randomPlant(seed), seed);
    }
}

} // namespace

} // namespace ridgeline::test::sim
