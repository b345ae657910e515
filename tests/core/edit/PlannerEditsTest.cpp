#include "core/diagram/Layout.h"
#include "core/edit/Clipboard.h"
#include "core/edit/Edits.h"
#include "core/edit/Promote.h"
#include "core/edit/Roster.h"
#include "core/edit/ServiceLevel.h"
#include "core/edit/Starter.h"
#include "core/edit/TableEdits.h"
#include "core/io/ProjectFile.h"
#include "core/project/Responses.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

double meanOfNew(Project project, const QString& value) {
    project.responses.push_back({{"added"}, {}, value});
    return test::simulated(project, 3).back().mean;
}

QString complaintAbout(Project project, const QString& value) {
    project.responses.push_back({{"added"}, {}, value});
    return textsOf(validate(project), &Problem::message).join(' ');
}

TEST(PlannerEdits, AResponseThatIsAMeasureStandsForIt) {
    Project project = starterProject();
    project.responses.push_back({{"stay"}, {}, "leadTime"});
    project.responses.push_back({{"inHours"}, {}, "Jobs.turnaround / 60"});
    for (const QString pattern : {"within(%1, 20)", "percentile(%1, 90)", "during(within(%1, 20), 600, 900)"})
        EXPECT_EQ(meanOfNew(project, pattern.arg("stay")), meanOfNew(project, pattern.arg("Jobs.turnaround")));
    EXPECT_TRUE(
        complaintAbout(project, "within(inHours, 1)").endsWith("Write the measure itself here: Jobs.turnaround."));
    EXPECT_TRUE(complaintAbout(project, "within(added, 1)").contains("unknown"));
}

TEST(PlannerEdits, PricesGiveACostThatIsKnownWhereTheDesignFixesIt) {
    Project project = starterProject();
    Unit& station = project.model.chain.units[0];
    EXPECT_TRUE(Responses(project).isKnown(1));
    EXPECT_EQ(Responses(project).known({5})[1], 100);
    // The formula and the simulator agree.
    EXPECT_NEAR(meanOfNew(project, "model.cost / 10000"), meanOfNew(project, "model.costRate"), 1e-9);
    station.set("busyCost", "1");
    EXPECT_FALSE(Responses(project).isKnown(1));
    EXPECT_NEAR(test::simulated(project, 3)[1].mean, 40 + 60 * meanOfNew(project, "Station.busy"), 1e-6);
    station.set("busyCost", {});
    station.set("discipline", "infinite");
    EXPECT_FALSE(Responses(project).isKnown(1));
    project.model.chain.timeUnit = "ticks";
    EXPECT_TRUE(complaintAbout(project, "1").contains("A price needs to know how long an hour is"));
}

TEST(PlannerEdits, AServiceLevelIsAResponseWithItsConstraint) {
    Project project = starterProject();
    setServiceLevel(project, {"Station.waiting", 80, 0.5, "h", true}, "onTime");
    ASSERT_EQ(project.constraints.size(), 1U);
    EXPECT_EQ(project.responses.back().value, "percentile(Station.waiting, 80)");
    EXPECT_EQ(project.constraints[0].atMost, 30);
    setServiceLevel(project, {"Jobs.turnaround", 95, 60, "min"});
    const ServiceLevel read = serviceLevelOf(project, project.responses.back()).value();
    EXPECT_TRUE(read.percent == 95 && read.limit == 60 && read.unit == "min" && read.isRequired);
    EXPECT_EQ(project.responses.back().label, "Done within 60 min");
    EXPECT_TRUE(validate(project).empty());
    project.responses.back().value = "100 * within(Jobs.turnaround, 2 h)";
    relabelServiceLevel(project, project.responses.back());
    EXPECT_EQ(project.responses.back().label, "Done within 2 h");
    EXPECT_FALSE(serviceLevelOf(project, project.responses.front()));
}

TEST(PlannerEdits, ATimeOrARangeBecomesAFactorInItsUnit) {
    Project project = starterProject();
    const QString place = "model.chains[0].elements[1].arguments[0]";
    const auto time = [&]() -> QString& { return project.model.chain.chains[0].elements[1].edit("arguments").list[0]; };
    time() = "exponential(480 s)";
    const double before = test::simulated(project, 2).front().mean;
    makeFactor(project, place, 13);
    EXPECT_EQ(time(), "exponential((workAmount * 1 s))");
    EXPECT_NEAR(test::simulated(project, 2).front().mean, before, 1e-6);
    EXPECT_FALSE(isRangeFor(project, place, "5 - 2"));
    EXPECT_FALSE(isRangeFor(project, "model.chains[0].elements[1].priority", "2 - 5"));
    time() = "4";
    makeFactorOfRange(project, place, "2 to 5 min");
    EXPECT_TRUE(project.factors.back().upper == 5 && project.factors.back().unit == "min");

    makeFactorOfRange(project, "model.units[0].capacity", "3..6");
    EXPECT_EQ(project.factors.size(), 3U);
    EXPECT_TRUE(project.factors[0].start == 3 && project.factors[0].upper == 6);
    EXPECT_TRUE(validate(project).empty());
    for (const char* name : {"stationCapacity", "workAmount"})
        for (const QString& owner : {place, QString("model.units[0].capacity")})
            removeSpareFactor(project, owner, name);
    EXPECT_EQ(namesOf(project.factors), (QStringList{"stationCapacity", "workAmount2"}));
}

TEST(PlannerEdits, TheServerThatACallBroughtGoesUnlessItWasChangedOrIsUsed) {
    const Item first = Item::ofElement(0, 0).edge(0);
    const auto unitsAfter = [&](const std::function<void(Project&)>& change) {
        Project project = starterProject();
        const Item call = addElement(project, topLevel, "call", {0, first});
        change(project);
        connectEdge(project, topLevel, call.edge(0), Item::ofUnit(0));
        return project.model.chain.units.size();
    };
    EXPECT_EQ(unitsAfter([](Project&) {}), 1U);
    EXPECT_EQ(unitsAfter([](Project& project) { project.model.chain.units[1].set("capacity", "3"); }), 2U);
    EXPECT_EQ(unitsAfter([](Project& project) { makeResponse(project, "Server.queue"); }), 2U);
}

TEST(PlannerEdits, ARangeWithAUnitKeepsTodaysValue) {
    for (const auto& [today, range, start] : {std::tuple("4", "2 to 8 min", 4.0), {"30 min", "0.25 to 2 h", 0.5}}) {
        Project project = starterProject();
        project.model.chain.chains[0].elements[0].set("every", today);
        makeFactorOfRange(project, "model.chains[0].elements[0].every", range);
        EXPECT_EQ(project.factors.back().start, start);
    }
}

TEST(PlannerEdits, AShareThatBecomesAPercentileIsMinimized) {
    Project project = starterProject();
    project.objective = {ObjectiveKind::Maximize, "onTime"};
    setServiceLevel(project, {"Jobs.turnaround", 90, 30, "min", true}, "onTime");
    EXPECT_EQ(project.objective->kind, ObjectiveKind::Minimize);
}

TEST(PlannerEdits, ARosterTakesThePlaceOfTheCapacitysFactor) {
    Project project = starterProject();
    addRoster(project, 0, {});
    EXPECT_EQ(namesOf(project.factors).filter("stationCapacity"), QStringList());
}

TEST(PlannerEdits, ATableOfDistancesGrowsByAPlace) {
    for (const bool hasNames : {false, true}) {
        Project project = hasNames ? loadExample("container-terminal") : starterProject();
        if (!hasNames)
            addUnit(project, topLevel, "fleet");
        Table& table = project.tables.front();
        const qsizetype last = placesIn(project, table).size(), first = hasNames ? 1 : 0;
        addPlace(table);
        EXPECT_EQ(placesIn(project, table).size(), last + 1);
        EXPECT_FALSE(hasErrors(validate(project)));
        setDistance(table, 0, first + last, 50);
        setDistance(table, 0, first + last, 60);
        EXPECT_EQ(table.rows.at(last, first), 60);
        // A one-way street.
        setDistance(table, last, first, 70);
        setDistance(table, 0, first + last, 90);
        EXPECT_EQ(table.rows.at(0, first + last), 90);
        EXPECT_EQ(table.rows.at(last, first), 70);
    }
}

TEST(PlannerEdits, ACopyLandsOnFreeGroundAndAWayCanGetASinkOfItsOwn) {
    Project project = starterProject();
    const Item call = Item::ofElement(0, 1);
    const Item branch = addElement(project, topLevel, "branch", {0, call.edge(0)});
    EXPECT_FALSE(canInsert(project.model.chain, branch.edge(1), chain::elementKind("sink")));
    connectEdge(project, topLevel, branch.edge(0), Item::ofElement(0, 2));
    EXPECT_TRUE(canInsert(project.model.chain, branch.edge(1), chain::elementKind("sink")));
    addElement(project, topLevel, "sink", {0, branch.edge(1)});
    const Project copy = copyItems(project, topLevel, {call, Item::ofUnit(0)});
    for (const std::optional<QPointF>& corner : {std::optional<QPointF>(), {}, {QPointF(200, 40)}}) {
        pasteItems(project, topLevel, copy, 0, corner);
        for (const Group& group : arrange(project, topLevel))
            for (const Placed& other : std::span(group.members).first(group.members.size() - 1))
                EXPECT_FALSE(other.extent().intersects(group.members.back().extent()));
    }
}

} // namespace
} // namespace ridgeline
