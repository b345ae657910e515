#include "core/edit/Edits.h"

#include "core/diagram/Layout.h"
#include "core/edit/Clipboard.h"
#include "core/edit/Promote.h"
#include "core/edit/Starter.h"
#include "core/edit/TableEdits.h"
#include "core/io/ProjectFile.h"
#include "core/optimize/Methods.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// "Arrive>Work Work>Done Done>"
std::string wiring(const Project& project, std::size_t chain = 0) {
    QStringList words;
    for (const Element& element : project.model.chain.chains[chain].elements)
        words << element.name + '>' + targetsOf(element).join(',');
    return words.join(' ').toStdString();
}

std::string problemsOf(const Project& project) {
    QStringList texts;
    for (const Problem& problem : validate(project))
        texts << problem.text();
    return texts.join('\n').toStdString();
}

int overlapCount(const Project& project) {
    std::vector<QRectF> extents;
    int count = 0;
    for (const Group& group : arrange(project, topLevel))
        for (const Placed& member : group.members) {
            for (const QRectF& other : extents)
                count += other.intersects(member.extent()) ? 1 : 0;
            extents.push_back(member.extent());
        }
    return count;
}

const Item arrive = Item::ofElement(0, 0), work = Item::ofElement(0, 1), done = Item::ofElement(0, 2);

TEST(Edits, TheStarterCanBeSearchedAndAgreesWithErlangC) {
    const Project project = starterProject();
    EXPECT_TRUE(checkSearch(project).empty());
    // M/M/2 at 80% load: the time in the system is 8 / (1 - 0.8^2).
    const Estimate leadTime = test::simulated(project, 200).front();
    EXPECT_NEAR(leadTime.mean, 8 / 0.36, 4 * leadTime.standardError());
}

TEST(Edits, WhatIsInsertedIsReadyToSimulateAndHasRoom) {
    for (const bool isPinned : {false, true}) {
        Project project = starterProject();
        if (isPinned)
            pinPositions(project, topLevel, true);
        for (const char* type : {"delay", "call", "assign", "fork", "wait", "gather", "tally"}) {
            addElement(project, topLevel, type, {0, arrive.edge(0)});
            EXPECT_EQ(problemsOf(project), "");
            EXPECT_EQ(overlapCount(project), 0);
        }
        EXPECT_GT(test::simulated(project, 2).front().mean, 0);
    }
}

TEST(Edits, DeletingWhatWasInsertedClosesTheGap) {
    Project project = starterProject();
    pinPositions(project, topLevel, true);
    const Project before = project;
    const Item delay = addElement(project, topLevel, "delay", {0, work.edge(0)});
    EXPECT_EQ(wiring(project), "Arrive>Work Work>Delay Done> Delay>Done");
    const double x = elementAt(before.model.chain, done).position->x;
    EXPECT_GT(elementAt(project.model.chain, done).position->x, x + 100);
    removeItems(project, topLevel, {delay});
    EXPECT_EQ(wiring(project), wiring(before));
    EXPECT_NEAR(elementAt(project.model.chain, done).position->x, x, 30);
}

TEST(Edits, AForkGoesWithItsJoinAndALoopEndsOpen) {
    Project project = starterProject();
    const Item fork = addElement(project, topLevel, "fork", {0, work.edge(0)});
    removeItems(project, topLevel, {fork});
    EXPECT_EQ(wiring(project), "Arrive>Work Work>Delay Done> Delay>Done Delay2>Done");
    connectEdge(project, topLevel, Item::ofElement(0, 3).edge(0), work);
    removeItems(project, topLevel, {work, Item::ofElement(0, 3)});
    EXPECT_EQ(wiring(project), "Arrive> Done> Delay2>Done");
}

TEST(Edits, ABranchGainsAndLosesCases) {
    Project project = starterProject();
    const Level& level = project.model.chain;
    const Item branch = addElement(project, topLevel, "branch", {0, work.edge(0)});
    connectEdge(project, topLevel, *freeEdge(level, branch), done);
    connectEdge(project, topLevel, *freeEdge(level, branch), work);
    EXPECT_EQ(wiring(project), "Arrive>Work Work>Branch Done> Branch>Done,Work,Done");
    EXPECT_EQ(problemsOf(project), "");
    removeItems(project, topLevel, {branch.edge(0)});
    removeItems(project, topLevel, {branch.edge(0)});
    EXPECT_EQ(wiring(project), "Arrive>Work Work>Branch Done> Branch>Work,Done");
    EXPECT_FALSE(connectionProblem(level, branch.edge(0), arrive).isEmpty());
    EXPECT_TRUE(connectionProblem(level, branch.edge(0), Item::ofUnit(0)).isEmpty());
}

TEST(Edits, NoTypeIsOfferedInsideItself) {
    Project project = starterProject();
    const QString outer = addUnitType(project), inner = addUnitType(project);
    addUnit(project, 0, inner);
    EXPECT_EQ(problemsOf(project), "");
    EXPECT_TRUE(wouldContainItself(project, 1, outer));
    EXPECT_TRUE(wouldContainItself(project, 0, outer));
    EXPECT_FALSE(wouldContainItself(project, 0, inner));
    EXPECT_FALSE(wouldContainItself(project, topLevel, outer));
}

TEST(Edits, AChainPastedIntoAnotherProjectBringsWhatItNeedsAndSimulatesAlike) {
    Project tandem = loadExample("tandem-queue");
    tandem.responses = {{{"y"}, {}, "Jobs.Done.throughput"}};
    tandem.objective.reset();
    const Project copy = parseProject(projectJson(copyItems(tandem, topLevel, {Item::ofChain(0)})));
    ASSERT_TRUE(isCopy(copy));
    Project other;
    other.model.kind = ModelKind::ProcessChain;
    other.model.chain.duration = tandem.model.chain.duration;
    other.responses = tandem.responses;
    EXPECT_EQ(pasteItems(other, topLevel, copy, {}, {}).size(), 7U);
    ASSERT_EQ(problemsOf(other), "");
    EXPECT_EQ(test::simulated(other, 3).front().mean, test::simulated(tandem, 3).front().mean);
}

TEST(Edits, PastedThingsGetNewNamesAndReferToEachOther) {
    Project project = starterProject();
    const Items pasted =
        pasteItems(project, topLevel, copyItems(project, topLevel, {work, done, Item::ofUnit(0)}), 0, {});
    EXPECT_EQ(pasted.size(), 3U);
    EXPECT_EQ(wiring(project), "Arrive>Work Work>Done Done> Work2>Done2 Done2>");
    EXPECT_EQ(project.model.chain.chains[0].elements[3].text("unit"), "Station2");
    EXPECT_TRUE(project.parameters.empty());
}

TEST(Edits, AFactorStartsAtTheNumberThatItReplaces) {
    Project project = loadExample("tandem-queue");
    const double before = test::simulated(project, 2).front().mean;
    Element& stage = project.model.chain.chains[0].elements[1];
    stage.edit("arguments").list = {"exponential(1) + 0 * w1"};
    EXPECT_EQ(makeFactor(project, "model.chains[0].elements[1].arguments[0]", 12), "stage1Amount");
    EXPECT_EQ(stage.list("arguments")[0], "exponential(stage1Amount) + 0 * w1");
    EXPECT_EQ(makeFactor(project, "model.unitTypes[0].units[1].capacity"), "serverCapacity");
    EXPECT_EQ(project.factors.back().type, FactorType::Integer);
    EXPECT_EQ(makeFactor(project, "parameters.arrivalRate"), "arrivalRate");
    EXPECT_THROW(makeFactor(project, "model.units[0].arguments.rate"), InputError);
    EXPECT_EQ(test::simulated(project, 2).front().mean, before);

    EXPECT_EQ(makeResponse(project, "Jobs.Done.throughput"), "throughput");
    EXPECT_EQ(makeResponse(project, "First.Server.utilization"), "firstServerUtilization");
    EXPECT_EQ(problemsOf(project), "");
}

TEST(Edits, TablesGrowAndShrink) {
    Table table = blankTable({}, TableUse::Values);
    setCells(table, 0, 0, {{1.0}, {2.0, 3.0}});
    setCells(table, 2, 1, {{4.0, 5.0}});
    EXPECT_EQ(table.rows, (Cells{3, {1, 0, 0, 2, 3, 0, 0, 4, 5}}));
    removeCells(table, {0}, {1});
    EXPECT_EQ(table.rows, (Cells{2, {2, 0, 0, 5}}));
    EXPECT_EQ(table.columns, QStringList({"value", "column2"}));
}

} // namespace
} // namespace ridgeline
