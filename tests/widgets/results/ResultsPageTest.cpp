#include "widgets/results/ResultsPage.h"

#include "core/io/Files.h"
#include "tests/support/ScriptedRuns.h"
#include "widgets/plots/PlotView.h"
#include "widgets/report/PagePreview.h"
#include "widgets/report/ReportDialog.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

constexpr int patience = 120'000;

QAbstractButton* shownButton(const QWidget& parent, const QString& text) {
    for (auto* button : parent.findChildren<QAbstractButton*>())
        if (button->text() == text && button->isVisible())
            return button;
    return nullptr;
}

template <class Widget> Widget* shownNamed(const QWidget& parent, const QString& name) {
    for (auto* widget : parent.findChildren<Widget*>())
        if (widget->accessibleName() == name && widget->isVisible())
            return widget;
    return nullptr;
}

bool showsText(const QWidget& parent, const QString& text) {
    return std::ranges::any_of(parent.findChildren<QLabel*>(),
                               [&](const QLabel* label) { return label->isVisible() && label->text().contains(text); });
}

struct OpenResults {
    explicit OpenResults(const Run& run) : document({run.project, {run}}), page(document) {
        page.resize(1060, 600);
        page.show();
    }
    void click(const QString& text) const { QTest::mouseClick(shownButton(page, text), Qt::LeftButton); }
    bool waitForTheRun() {
        return QTest::qWaitFor([&] { return !document.runs().isRunning(); }, patience);
    }

    Document document;
    ResultsPage page;
};

TEST(ResultsPage, SaysWhatToDoAndThenShowsTheRun) {
    Document document({awkwardProject()});
    ResultsPage page(document);
    page.show();
    EXPECT_TRUE(showsText(page, "Press Run"));
    EXPECT_FALSE(shownButton(page, "Report…"));

    document.runs().add(scriptedRun(awkwardProject(), {4, 5}, {}, 5));
    ASSERT_TRUE(QTest::qWaitFor([&] { return shownNamed<QTableView>(page, "How far each factor may move") != nullptr; },
                                patience));
    EXPECT_TRUE(showsText(page, "better than the start"));
    EXPECT_EQ(shownNamed<QTableView>(page, "Settings")->model()->index(0, 0).data(), "=1+1");
    for (const QLabel* label : page.findChildren<QLabel*>())
        EXPECT_EQ(label->textFormat(), Qt::PlainText);

    document.runs().remove(0);
    EXPECT_TRUE(showsText(page, "Press Run"));
}

TEST(ResultsPage, UsesTheSettingsAsTheStartInOneUndoStep) {
    OpenResults results(scriptedRun(awkwardProject(), {4, 5}));
    const QAbstractButton* button = shownButton(results.page, "Use as the start");
    results.click(button->text());
    EXPECT_EQ(startPoint(results.document.project()), (Point{4, 5}));
    EXPECT_FALSE(button->isEnabled());
    results.document.undoStack().undo();
    EXPECT_EQ(results.document.project(), results.document.runs().current()->project);
    EXPECT_TRUE(button->isEnabled());

    results.document.edit({}, [](Project& project) { project.factors[0].upper = 3; });
    EXPECT_FALSE(button->isEnabled());
    EXPECT_TRUE(button->toolTip().contains("has changed since this run"));
}

TEST(ResultsPage, ContinuesInANewRunAndKeepsTheOld) {
    Project project = awkwardProject();
    project.optimizer.budget = 30;
    OpenResults results(optimized(project, 1, 5));
    const int used = results.document.runs().current()->result->replications;
    results.click("Continue…");
    auto* dialog = results.page.findChild<QInputDialog*>();
    dialog->findChild<QSpinBox*>()->selectAll();
    QTest::keyClicks(dialog->findChild<QSpinBox*>(), "40");
    QTest::keyClick(dialog, Qt::Key_Return);
    EXPECT_TRUE(showsText(results.page, "going on"));
    ASSERT_TRUE(results.waitForTheRun());

    const auto& runs = results.document.runs().all();
    ASSERT_EQ(runs.size(), 2U);
    EXPECT_EQ(runs[0].result->replications, used);
    EXPECT_GT(runs[1].result->replications, used);
    EXPECT_LE(runs[1].result->replications, used + 40);
    EXPECT_TRUE(shownButton(results.page, "Continue…")->isEnabled());
}

TEST(ResultsPage, ConfirmsTheDesignThatIsPickedFromTheFront) {
    Project project = awkwardProject();
    project.objective = {.kind = ObjectiveKind::Pareto, .terms = {{"cost"}, {"load"}}};
    auto run = scriptedRun(project, {4, 5}, {}, 3);
    for (const std::size_t i : {0U, 4U})
        run.result->front.push_back({run.evaluations[i].point, run.evaluations[i].responses});
    OpenResults results(run);
    EXPECT_FALSE(shownButton(results.page, "Choose and confirm this design")->isEnabled());

    auto* table = shownNamed<QTableView>(results.page, "Trade-offs");
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(table->model()->index(0, 1)).center());
    emit results.page.findChild<PlotView*>()->pointClicked(1);
    EXPECT_EQ(table->currentIndex().row(), 1);
    results.click("Choose and confirm this design");
    ASSERT_TRUE(results.waitForTheRun());
    EXPECT_EQ(results.document.runs().current()->result->confirmation->best.point, (Point{5, 5}));
    EXPECT_EQ(results.document.runs().all().front().result->best->point, (Point{4, 5}));
}

TEST(ReportDialog, PreviewsAndSavesWhatTheUserChose) {
    QSettings().remove("report");
    OpenResults results(scriptedRun(awkwardProject(), {4, 5}, {}, 5));
    results.click("Report…");
    auto& dialog = *results.page.findChild<ReportDialog*>();
    const auto waitUntilIdle = [&] {
        return QTest::qWaitFor([&] { return shownButton(dialog, "Save…")->isEnabled(); }, patience);
    };
    ASSERT_TRUE(waitUntilIdle());
    const auto* preview = static_cast<PagePreview*>(shownNamed<QAbstractScrollArea>(dialog, "Preview of the report"));
    EXPECT_GT(preview->pageCount(), 2U);
    EXPECT_FALSE(shownButton(dialog, "Open the file"));
    EXPECT_FALSE(shownButton(dialog, "Utilization and costs")->isEnabled());
    for (const char* section : {"The model", "Sensitivity", "The search", "Diagnostics", "To repeat the run"})
        QTest::keyClick(shownButton(dialog, section), Qt::Key_Space);
    EXPECT_EQ(preview->pageCount(), 1U);

    const QTemporaryDir folder;
    QTest::keyClicks(shownNamed<QLineEdit>(dialog, "Title"), "Q3 <plan>");
    QTest::keyClicks(shownNamed<QLineEdit>(dialog, "Author"), "Kim");
    QTest::keyClick(shownNamed<QComboBox>(dialog, "Format"), Qt::Key_Down);
    dialog.setLogo(sourcePath("CMakeLists.txt"));
    EXPECT_TRUE(showsText(dialog, "no picture"));
    dialog.save(folder.filePath("missing/r.html"));
    ASSERT_TRUE(waitUntilIdle());
    EXPECT_TRUE(showsText(dialog, "cannot be written"));

    dialog.save(folder.filePath("r.html"));
    ASSERT_TRUE(waitUntilIdle());
    const QString html = readFile(folder.filePath("r.html"));
    EXPECT_TRUE(html.contains("<h1>Q3 &lt;plan&gt;</h1>") && html.contains("Kim"));
    EXPECT_FALSE(html.contains("<h2>"));

    QTest::mouseClick(shownButton(dialog, "Close"), Qt::LeftButton);
    const ReportOptions remembered =
        ReportDialog(std::make_shared<ridgeline::Run>(*results.document.runs().current()), {}).options();
    EXPECT_EQ(remembered.author, "Kim");
    EXPECT_EQ(remembered.omitted.size(), 5U);
    QSettings().remove("report");
}

} // namespace
} // namespace ridgeline::test
