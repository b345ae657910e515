#include "widgets/operations/OperationsPage.h"

#include "app/window/SideLists.h"
#include "core/io/ProjectFile.h"
#include "tests/support/Support.h"
#include "widgets/document/Document.h"
#include "widgets/operations/GanttView.h"
#include "widgets/plots/PlotView.h"
#include "widgets/results/ResultsPage.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

const Run& searchedWarehouse() {
    static const Run run = [] {
        Project project = loadExample("warehouse");
        project.model.chain.duration = "240";
        project.optimizer.budget = 80;
        return optimized(project, 1, 30);
    }();
    return run;
}

bool comesToSay(const QWidget& page, const QString& text) {
    return QTest::qWaitFor(
        [&] {
            return std::ranges::any_of(page.findChildren<QLabel*>(), [&](const QLabel* label) {
                return label->isVisible() && label->text().contains(text);
            });
        },
        60'000);
}

void pressButton(const QWidget& page, const QString& text) {
    const auto buttons = page.findChildren<QPushButton*>();
    const auto found = std::ranges::find_if(
        buttons, [&](const QPushButton* each) { return each->isVisible() && each->text() == text; });
    ASSERT_NE(found, buttons.end()) << text.toStdString();
    (*found)->click();
}

void pickEntry(const QWidget& page, const QString& name, const QString& start) {
    for (QComboBox* combo : page.findChildren<QComboBox*>())
        if (combo->accessibleName() == name) {
            ASSERT_GE(combo->findText(start, Qt::MatchStartsWith), 0) << start.toStdString();
            combo->setCurrentIndex(combo->findText(start, Qt::MatchStartsWith));
            emit combo->activated(combo->currentIndex());
        }
}

TEST(OperationsPage, ShowsTheAnswerBesideTheStartAndKeepsBothWithTheRun) {
    const QTemporaryDir folder;
    Document document({searchedWarehouse().project, {searchedWarehouse()}});
    document.save(folder.filePath("w.ridge"));
    OperationsPage page(document);
    page.resize(1080, 620);
    page.show();
    ASSERT_TRUE(comesToSay(page, "Answer: The queue at"));
    EXPECT_FALSE(document.isModified());
    EXPECT_EQ(document.project(), searchedWarehouse().project);
    document.save(folder.filePath("w.ridge"));
    EXPECT_EQ(loadProjectFile(folder.filePath("w.ridge")).runs.at(0).operations.size(), 2);

    document.edit("",
                  [](Project& project) { project.scenarios.push_back({{"Tight"}, {{"early", "2"}, {"late", "2"}}}); });
    pickEntry(page, "Design", "Scenario 'Tight'");
    EXPECT_TRUE(comesToSay(page, "Scenario 'Tight': The queue at Docks keeps growing"));
    pickEntry(page, "Clock", "By time of the week");
    EXPECT_TRUE(QTest::qWaitFor([&] {
        return std::ranges::any_of(page.findChildren<PlotView*>(),
                                   [](const PlotView* view) { return view->plot().xTitle == "Time of the week"; });
    }));
}

TEST(OperationsPage, FollowsAProcessThroughTheGanttChart) {
    Document document({loadExample("warehouse")});
    OperationsPage page(document);
    page.resize(1080, 620);
    page.show();
    ASSERT_TRUE(comesToSay(page, "Hardly anybody waits at"));
    page.findChild<QTabWidget*>()->setCurrentIndex(2);
    ASSERT_TRUE(comesToSay(page, "Click a bar"));
    GanttView& view = *page.findChildren<GanttView*>().back();
    const GanttLayout layout = view.arrangement();
    const Gantt::Bar& first = view.gantt().places.at(0).bars.at(0);
    QTest::mouseClick(&view, Qt::LeftButton, {},
                      QPointF(layout.xOf((first.from + first.to) / 2), layout.rows[0].top + 8).toPoint());
    EXPECT_TRUE(comesToSay(page, "Trucks 1 came on Day 1, 06:"));
    EXPECT_EQ(view.arrangement().rows.at(0).life, view.gantt().lives.data());

    pressButton(page, "Whole run");
    EXPECT_EQ(view.time(), (AxisRange{0, 1440}));
    for (int i = 0; i < 20; ++i)
        pressButton(page, "Zoom in");
    EXPECT_LT(view.time().span(), 1.0 / 60);
    pickEntry(page, "Rows", "By process");
    pressButton(page, "Whole run");
    EXPECT_GT(view.arrangement().rows.size(), 200);
    EXPECT_FALSE(view.image().isNull());
}

TEST(OperationsPage, SaysWhyItHasNothingToShow) {
    Document document({loadExample("bell")});
    OperationsPage page(document);
    page.show();
    EXPECT_TRUE(comesToSay(page, "Only a process chain"));
    document.edit("", [](Project& project) {
        project = loadExample("warehouse");
        project.model.chain.chains[0].elements[3].set("duration", "normal(0, 1)");
    });
    EXPECT_TRUE(comesToSay(page, "A duration is negative"));
}

TEST(Runs, MayBeRemovedWhileAHiddenPageProfilesThem) {
    Document document({searchedWarehouse().project, {searchedWarehouse()}});
    ResultsPage page(document);
    page.show();
    page.hide();
    document.removeRun(0);
    QTest::qWait(500);
    page.show();
    EXPECT_FALSE(page.findChild<PlotView*>());
}

TEST(Runs, TestTheirForecastBecomeScenariosAndKnowTheyAreOutOfDate) {
    Document document({searchedWarehouse().project, {searchedWarehouse()}});
    ResultsPage page(document);
    RunListView list(document);
    page.show();
    pressButton(page, "Test the forecast");
    EXPECT_TRUE(comesToSay(page, "Demand is what arrives at Trucks"));
    EXPECT_TRUE(document.runs().current()->forecast);
    EXPECT_TRUE(document.isModified());

    pressButton(page, "Keep as a scenario");
    ASSERT_EQ(document.project().scenarios.size(), 1);
    EXPECT_EQ(document.project().scenarios[0].set[0].value.toDouble(), searchedWarehouse().result->best->point[0]);
    EXPECT_FALSE(list.item(0)->text().contains("Out of date"));

    document.edit("", [](Project& project) { project.model.chain.duration = "480"; });
    EXPECT_TRUE(comesToSay(page, "240 → 480"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return list.item(0)->text().contains("Out of date"); }));
}

TEST(Runs, AreRenamedAndRemovedWithUndoAndKeepTheirOrderInTheFile) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("w.ridge");
    Document document({searchedWarehouse().project, {searchedWarehouse(), searchedWarehouse()}});
    document.save(path);
    document.renameRun(0, "Lean");
    EXPECT_TRUE(document.isModified());
    document.save(path);
    EXPECT_EQ(textsOf(loadProjectFile(path).runs, &ridgeline::Run::name), (QStringList{"Lean", ""}));

    document.removeRun(0);
    document.save(path);
    EXPECT_EQ(loadProjectFile(path).runs.size(), 1);
    document.undoStack().undo();
    EXPECT_EQ(runTitle(*document.runs().current()), "Lean");
    EXPECT_EQ(document.runs().currentIndex(), 0);
    document.save(path);
    EXPECT_EQ(loadProjectFile(path).runs.size(), 2);
    document.undoStack().undo();
    EXPECT_EQ(document.runs().all()[0].name, "");
}

} // namespace
} // namespace ridgeline::test
