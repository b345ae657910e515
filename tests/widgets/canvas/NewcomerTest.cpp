#include "tests/widgets/canvas/OpenPage.h"

#include "core/edit/Promote.h"
#include "core/edit/Starter.h"
#include "core/optimize/trust/Judgement.h"
#include "tests/support/Support.h"
#include "widgets/canvas/panels/RatesChart.h"
#include "widgets/canvas/watch/PlayBar.h"
#include "widgets/editors/ServiceLevelDialog.h"
#include "widgets/editors/SlotEditor.h"

namespace ridgeline {
namespace {

QString focusedField() {
    return QApplication::focusWidget()->objectName().section('.', -1);
}

TEST(Newcomer, BuildsTheReturnsCentreAndGetsItsSureAnswer) {
    OpenPage user(starterProject());
    const auto staff = [&](const char* unit, const char* name, const char* range, const char* price) {
        user.doubleClick(user.atLine(unit, 0));
        user.type(name);
        QTest::keyClicks(QApplication::focusWidget(), range);
        EXPECT_TRUE(user.document.problems().empty());
        user.key(Qt::Key_Tab);
        user.type(price);
    };
    user.doubleClick(user.atLine("Arrive", 1));
    user.type("exponential(2)");
    user.doubleClick(user.atLine("Work", 0));
    user.type("Inspect parcel");
    EXPECT_EQ(QApplication::focusWidget()->accessibleName(), "Time (min)");
    user.type("triangular(3, 5, 9)");
    user.press("Branch");
    user.key(Qt::Key_Return);
    user.type("70%");
    user.press("Call");
    user.type("Restock");
    user.type("4 min");
    user.drag(user.port("Restock"), user.at("Done"));
    user.drag(user.port("Branch"), user.at("Restock") + QPoint(-30, 110));
    user.choose("Call");
    user.type("Repair");
    user.type("25");
    user.drag(user.port("Repair"), user.at("Done"));
    const Drawing::Edge& way = *user.state.drawing().edge(user.box("Branch").item.edge(1));
    EXPECT_EQ(way.label, QStringList("15 %"));
    user.doubleClick(user.view.fromDrawing(way.labelRect.center()).toPoint());
    EXPECT_EQ(focusedField(), "probability");
    user.type("20%");
    staff("Station", "Inspectors", "2 to 8", "30");
    staff("Server", "Forklifts", "1 to 4", "35");
    staff("Server2", "Technicians", "1-4", "45");
    EXPECT_EQ(user.box("Forklifts").shape.caption, (QStringList{"capacity 1 (1 to 4)", "35 an hour each"}));
    auto* dialog = ServiceLevelDialog::ask(&user.page, user.document, {});
    QTest::keyClicks(dialog->focusWidget(), "95\t");
    QTest::keyClick(dialog->focusWidget(), Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(dialog->focusWidget(), "1 h");
    QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);

    const Project& project = user.document.project();
    ASSERT_TRUE(user.document.problems().empty()) << qPrintable(user.document.problems().front().text());
    EXPECT_EQ(namesOf(project.factors),
              (QStringList{"inspectorsCapacity", "forkliftsCapacity", "techniciansCapacity"}));
    EXPECT_EQ(project.factors[0].label, "Inspectors: Capacity");
    ASSERT_EQ(project.constraints.size(), 1U);
    EXPECT_EQ(project.responses.back().value, "100 * within(Jobs.turnaround, 1 h)");
    const ridgeline::Run run = test::optimized(project, 1, 30);
    EXPECT_EQ(judge(run).trust, Trust::Sure);
    EXPECT_EQ(run.result->best->point, (Point{4, 2, 3}));
    EXPECT_EQ(run.result->responses()[1].mean, 4 * 30 + 2 * 35 + 3 * 45);
}

TEST(Newcomer, ChoosesRatesAndSeesTheirDayWhileTheFieldsStayPut) {
    Project project = starterProject();
    project.tables = {{{"day"}, {"time", "rate"}, {2, {360, 0.1, 1200, 0}}}};
    OpenPage user(project);
    user.click(user.at("Arrive"));
    const QString source = "model.chains[0].elements[0]";
    const auto heightOfPeriod = [&] { return user.named<QLineEdit>("Period (min)")->mapTo(&user.page, QPoint()).y(); };
    const int before = heightOfPeriod();
    user.fill("every", "exponential(");
    EXPECT_TRUE(user.named<QLabel>("Remark")->text().startsWith("Every (min): "));
    EXPECT_EQ(heightOfPeriod(), before);
    editSlot(user.document, {source, "rates"}, "day");
    EXPECT_TRUE(user.document.problems().empty());
    EXPECT_EQ(user.named<QLineEdit>("Period (min)")->text(), "1 d");
    EXPECT_EQ(heightOfPeriod(), before);
    const Series day = user.page.findChild<RatesChart*>()->plot().series.at(0);
    EXPECT_EQ(day.x, (std::vector<double>{0, 6, 20, 24}));
    EXPECT_DOUBLE_EQ(day.y[1], 6);
}

TEST(Newcomer, DropsAFleetOnAnEdgeAndGetsItsCall) {
    OpenPage user(starterProject());
    user.dropPart("Fleet", user.edge("Arrive", 0));
    user.key(Qt::Key_Escape);
    EXPECT_EQ(user.wiring(), "Arrive>Call Work>Done Done> Call>Work");
    EXPECT_EQ(user.state.level().chains[0].elements[3].text("unit"), "Fleet");
    EXPECT_TRUE(user.document.problems().empty());
    EXPECT_EQ(user.named<QLineEdit>("Speed (per min)")->text(), "1");
}

TEST(Newcomer, TypesOnWhileTheFormGetsAnotherField) {
    OpenPage user(starterProject());
    user.click(user.at("Station"));
    QTest::mouseClick(user.named<QLineEdit>("Set-up time (min)"), Qt::LeftButton);
    for (const char digit : {'1', '5'})
        QTest::keyClick(QApplication::focusWidget(), digit);
    EXPECT_EQ(user.state.level().units[0].text("setup"), "15");
}

TEST(Newcomer, ChangesThePriceOnItsLineAndLeadsAnEdgeToABelt) {
    OpenPage user(starterProject());
    user.doubleClick(user.atLine("Station", 2));
    user.type("30");
    EXPECT_EQ(user.state.level().units[0].text("hourlyCost"), "30");
    user.press("Conveyor");
    user.key(Qt::Key_Escape);
    user.click(user.at("Arrive"));
    user.drag(user.port("Arrive"), user.at("Conveyor"));
    user.click(user.at("Conveyor"));
    user.fill("length", "35");
    EXPECT_EQ(user.wiring(), "Arrive>Call Work>Done Done> Call>Work");
    EXPECT_EQ(user.state.level().chains[0].elements.back().list("arguments"), (QStringList{"0", "35", "1"}));
}

TEST(Newcomer, GetsTheCostOfPricedPlacesWithOneClick) {
    Project project = starterProject();
    project.responses.erase(project.responses.begin() + 1);
    project.objective.reset();
    OpenPage user(project);
    user.click(user.at("Station"));
    user.press("Minimize the cost per hour");
    EXPECT_EQ(user.document.project().objective->response, hourlyCostResponse(user.document.project())->name);
    EXPECT_EQ(test::simulated(user.document.project(), 2).back().mean, 40);
}

TEST(Newcomer, LeavesNoSpareServerOrFactorBehind) {
    OpenPage user(starterProject());
    user.add(Qt::Key_C);
    editSlot(user.document, {"model.chains[0].elements[3]", "unit"}, "Station");
    EXPECT_EQ(namesOf(user.state.level().units), QStringList("Station"));
    EXPECT_EQ(user.state.current(), Item::ofElement(0, 3));
    user.click(user.at("Station"));
    user.fill("capacity", "3");
    EXPECT_TRUE(user.document.project().factors.empty());
    user.document.undoStack().undo();
    EXPECT_EQ(user.document.project().factors, starterProject().factors);
    EXPECT_TRUE(user.document.problems().empty());
}

TEST(Newcomer, OpensALargeLevelReadablyAndScrolls) {
    Project project = starterProject();
    for (int i = 0; i < 40; ++i)
        addElement(project, topLevel, "call", {0, Item::ofElement(0, 0).edge(0)});
    OpenPage user(project);
    EXPECT_GE(user.view.scale(), 0.8);
    auto* bar = user.named<QScrollBar>("Scroll up and down");
    bar->setValue(bar->maximum());
    EXPECT_NEAR(user.view.fromDrawing(user.state.drawing().bounds().bottomLeft()).y(), user.view.height(), 40);
    user.key(Qt::Key_0);
    EXPECT_LT(user.view.scale(), 0.8);
    EXPECT_TRUE(bar->isHidden());
}

TEST(Newcomer, SeesAnOverloadOnItsUnitUntilTheModelChanges) {
    Project project = starterProject();
    project.factors[0].lower = *(project.factors[0].start = 1);
    OpenPage user(project);
    user.simulate();
    user.click(user.at("Done"));
    EXPECT_TRUE(user.state.measures().isOverloaded("Station"));
    EXPECT_EQ(user.state.measures().warnings().at(0).place, "model.units[0]");
    editSlot(user.document, {"factors[0]", "start"}, "3");
    EXPECT_TRUE(user.state.measures().warnings().empty());
}

TEST(Newcomer, WatchesAnyDesignAndTheProjectStaysAsItIs) {
    Project project = starterProject();
    project.scenarios = {{{"Roomy"}, {{"stationCapacity", "7"}}}};
    OpenPage user(project);
    user.document.runs().add(test::optimized(project));
    const PlayBar& bar = *user.page.findChild<PlayBar*>();
    const auto places = [&] {
        EXPECT_TRUE(QTest::qWaitFor([&] { return bar.playback() && bar.playback()->time() > 0; }, 60'000));
        return bar.playback()->unitState("Station")->capacity;
    };
    Project other = project;
    other.factors.insert(other.factors.begin(), Factor{{"unused"}});
    user.page.watch(other, {0, 5}, 3, "Day 12");
    EXPECT_EQ(places(), 5);
    EXPECT_TRUE(user.named<QLabel>("Clock")->text().startsWith("Day 1, "));
    auto* designs = user.named<QComboBox>("Design to watch");
    for (const auto& [title, capacity] :
         {std::pair{"The start", 2}, {"The answer of run 1", 3}, {"Scenario 'Roomy'", 7}, {"Day 12", 5}}) {
        ASSERT_GE(designs->findText(title), 0) << title;
        emit designs->activated(designs->findText(title));
        EXPECT_EQ(places(), capacity) << title;
    }
    EXPECT_EQ(user.document.undoStack().count(), 0);
}

} // namespace
} // namespace ridgeline
