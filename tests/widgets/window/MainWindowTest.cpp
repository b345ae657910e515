#include "app/window/MainWindow.h"
#include "app/window/Preferences.h"
#include "app/window/Workspace.h"
#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/optimize/Methods.h"
#include "tests/support/Support.h"
#include "widgets/plots/PlotView.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Presses the button with this text in the next dialog, and keeps what the dialog said.
class Answer {
public:
    explicit Answer(const QString& text) {
        QObject::connect(&m_timer, &QTimer::timeout, [this, text] {
            QWidget* dialog = QApplication::activeModalWidget();
            if (!dialog)
                return;
            m_timer.stop();
            for (const QLabel* label : dialog->findChildren<QLabel*>())
                said += label->text();
            for (const QPlainTextEdit* edit : dialog->findChildren<QPlainTextEdit*>())
                said += edit->toPlainText();
            for (QAbstractButton* button : dialog->findChildren<QAbstractButton*>())
                if (button->text().remove('&') == text)
                    return button->click();
            ADD_FAILURE() << "no button " << text.toStdString() << " in: " << said.toStdString();
            dialog->close();
        });
        m_timer.start(5);
    }
    QString said;

private:
    QTimer m_timer;
};

class Window : public testing::Test {
protected:
    Window() {
        window.show();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
    }

    Document& document() { return *window.files().document(); }
    void trigger(const char* action) { window.findChild<QAction*>(action)->trigger(); }
    bool waitUntil(const std::function<bool()>& holds) { return QTest::qWaitFor(holds, 300'000); }
    const ridgeline::Run& finishedRun() {
        EXPECT_TRUE(waitUntil([this] { return !document().runs().isRunning(); }));
        return document().runs().all().back();
    }
    QString openCopyOf(const QByteArray& content) {
        const QString path = folder.filePath("p.json");
        writeFile(path, content);
        EXPECT_TRUE(window.files().open(path));
        return path;
    }
    /// Replications would take hours once the search leaves the start for lower speeds.
    void startEndlessSearch() {
        openCopyOf(readFile(":/examples/tandem-queue.json")
                       .replace("\"duration\": 1000", "\"duration\": \"if(w2 < 0.59, 1e13, 1000)\""));
        trigger("run");
        EXPECT_TRUE(waitUntil([this] { return !document().runs().current()->evaluations.empty(); }));
        QTest::qWait(50);
    }

    QTemporaryDir folder;
    MainWindow window;
};

TEST_F(Window, TurnsDarkAllOver) {
    openCopyOf(readFile(":/examples/tandem-queue.json"));
    applyAppearance(Appearance::Dark);
    QCoreApplication::processEvents();
    for (const QWidget* widget : window.findChildren<QWidget*>())
        EXPECT_TRUE(!widget->isVisible() || widget->palette().windowText().color().lightness() > 128)
            << widget->metaObject()->className();
    applyAppearance(Appearance::Light);
}

TEST_F(Window, OpensTheExampleEditsABoundRunsAndPlotsTheRun) {
    QTest::mouseClick(window.findChild<QAbstractButton*>("tandem-queue"), Qt::LeftButton);
    QTest::keyClick(&window, Qt::Key_2, Qt::ControlModifier);
    auto* factors = window.findChild<QTableView*>("factors");
    ASSERT_TRUE(factors->isVisible());
    QTest::mouseClick(factors->viewport(), Qt::LeftButton, {},
                      factors->visualRect(factors->model()->index(0, 3)).center());
    QTest::keyClick(factors, Qt::Key_F2);
    QTest::keyClicks(QApplication::focusWidget(), "0.7");
    // Still in the cell: Run must take what was typed.
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_F5);
    const auto& run = finishedRun();
    ASSERT_EQ(run.project.factors[0].lower, 0.7);
    EXPECT_EQ(window.workspace()->page(), Workspace::RunTab);
    EXPECT_GT(run.result->responses()[1].low(), run.result->confirmation->start->responses[1].high());

    std::set<std::pair<double, double>> evaluated;
    for (const Evaluation& evaluation : run.evaluations) {
        EXPECT_GE(evaluation.point[0], 0.7);
        evaluated.emplace(evaluation.point[0], evaluation.point[1]);
    }
    const auto showsThem = [&](const PlotView* figure) {
        std::set<std::pair<double, double>> plotted;
        for (const Series& series : figure->plot().series)
            for (std::size_t i = 0; i < series.ids.size(); ++i)
                plotted.emplace(series.x[i], series.y[i]);
        return figure->isVisible() && plotted == evaluated;
    };
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return std::ranges::any_of(window.findChildren<PlotView*>(), showsThem); }, 60'000));
    EXPECT_TRUE(window.findChild<QLabel*>("notice")->text().contains("better than the start"));

    QTest::keyClick(&window, Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(document().project().factors[0].lower, 0);
}

TEST_F(Window, StopEndsALongReplicationAndKeepsWhatWasFound) {
    startEndlessSearch();
    ASSERT_TRUE(document().runs().isRunning());
    trigger("stop");
    const auto& run = finishedRun();
    EXPECT_EQ(run.result->ending.reason, StopReason::Stopped);
    EXPECT_TRUE(run.result->best);
    EXPECT_EQ(document().interrupted().size(), 1U);
}

TEST_F(Window, ClosingDuringARunIsSafe) {
    startEndlessSearch();
    const Answer stay("Cancel");
    EXPECT_FALSE(window.close());
    EXPECT_TRUE(document().runs().isRunning());
    const Answer leave("Don't save");
    EXPECT_TRUE(window.close());
    EXPECT_TRUE(Autosave::abandoned().isEmpty());
}

TEST_F(Window, APausedAndStoppedSearchResumesFromItsFileToTheSameAnswer) {
    // Long enough that the search cannot end before it is paused.
    openCopyOf(readFile(":/examples/tandem-queue.json").replace("\"duration\": 1000", "\"duration\": 15000"));
    trigger("run");
    trigger("pause");
    QTest::qWait(300);
    ASSERT_TRUE(document().runs().isRunning());
    trigger("stop");
    ASSERT_EQ(finishedRun().result->ending.reason, StopReason::Stopped);
    document().save(folder.filePath("p.ridge"));
    ASSERT_TRUE(window.files().open(folder.filePath("p.ridge")));

    document().edit("", [](Project& project) { project.parameters[0].value = "0.4"; });
    const Answer refusal("Cancel");
    trigger("resume");
    EXPECT_TRUE(refusal.said.contains("arrivalRate: 0.5 → 0.4")) << refusal.said.toStdString();
    document().undoStack().undo();
    trigger("resume");
    EXPECT_EQ(runToJson(finishedRun()).dump(), runToJson(test::optimized(document().project(), 1, 30)).dump());
    EXPECT_EQ(document().runs().all().size(), 1U);
    EXPECT_TRUE(document().interrupted().empty());
}

TEST_F(Window, NoticesAFileThatAnotherProgramChanged) {
    const QString path = openCopyOf(readFile(":/examples/bell.json"));
    EXPECT_EQ(preferences::recentFiles().value(0), path);
    writeFile(path, "theirs");
    const Answer cancel("Cancel");
    EXPECT_FALSE(window.files().save());
    EXPECT_EQ(readFile(path), "theirs");
    EXPECT_EQ(readFile(document().save(path, true)), "theirs");
    EXPECT_TRUE(loadProjectFile(path).project == document().project());
}

TEST_F(Window, ASecondWindowTellsOfALiveSearchAndSparesItsJournal) {
    startEndlessSearch();
    const QString path = folder.filePath("p.ridge");
    document().save(path);
    trigger("stop");
    finishedRun();
    trigger("resume");
    ASSERT_TRUE(document().runs().isRunning());

    MainWindow second;
    ASSERT_TRUE(second.files().open(path));
    Document& other = *second.files().document();
    EXPECT_TRUE(second.findChild<QLabel*>("notice")->text().contains("going on in another window"));
    EXPECT_FALSE(second.findChild<QAction*>("resume")->isEnabled());
    other.edit("", [](Project& project) { project.description = "From the second"; });
    EXPECT_TRUE(second.files().save());
    EXPECT_TRUE(Store(path).unfinished().at(0).isLive);

    trigger("stop");
    finishedRun();
    document().edit("", [](Project& project) { project.name = "From the first"; });
    EXPECT_TRUE(window.files().save());
    EXPECT_TRUE(waitUntil([&] { return other.project().name == "From the first"; }));
    EXPECT_EQ(other.project().description, "From the second");
    EXPECT_EQ(other.runs().all().size(), 1U);
    EXPECT_FALSE(other.isModified());
    EXPECT_TRUE(second.findChild<QAction*>("resume")->isEnabled());
    EXPECT_EQ(QDir(folder.path()).entryList({"*journal*"}), QStringList());
}

TEST_F(Window, SavingKeepsTheRunsOfCommandsAndOfAReplacedFile) {
    const QString path = folder.filePath("p.ridge"), other = folder.filePath("other.ridge");
    for (const QString& each : {path, other})
        ASSERT_EQ(test::runCli({"simulate", test::sourcePath("resources/examples/bell.json"), "--output", each}).status,
                  0);
    ASSERT_TRUE(window.files().open(path));
    document().runs().remove(0);
    trigger("run");
    finishedRun();
    ASSERT_EQ(test::runCli({"simulate", path, "--seed", "9", "--output", path}).status, 0);
    ASSERT_TRUE(window.files().save());
    const std::vector<ridgeline::Run> runs = loadProjectFile(path).runs;
    ASSERT_EQ(runs.size(), 2U);
    EXPECT_EQ(runs[0].settings.seed, 9U);
    EXPECT_EQ(runs[1].kind, RunKind::Optimization);
    EXPECT_EQ(document().runs().all().size(), 2U);
    EXPECT_EQ(loadProjectFile(document().save(other)).runs.size(), 1U);
    EXPECT_EQ(loadProjectFile(other).runs.size(), 2U);
}

TEST_F(Window, ResumesTheInterruptedSearchesOfTheFirstRelease) {
    for (const QString name : {"killed.ridge.journal", "killed.ridge", "stopped.ridge"}) {
        writeFile(folder.filePath(name), readFile(test::sourcePath("tests/files/released/" + name)));
        if (!holdsRuns(name))
            continue;
        ASSERT_TRUE(window.files().open(folder.filePath(name)));
        trigger("resume");
        EXPECT_EQ(finishedRun().result->replications, 400);
        ASSERT_TRUE(window.files().save());
        EXPECT_EQ(loadProjectFile(folder.filePath(name)).runs.size(), 1U);
        EXPECT_TRUE(Store(folder.filePath(name)).unfinished().empty());
    }
}

TEST_F(Window, AsksBeforeSavingDropsAProcessChain) {
    const QString path = openCopyOf(readFile(":/examples/tandem-queue.json"));
    document().edit("", [](Project& project) { project.model.kind = ModelKind::Formula; });
    const Answer cancel("Cancel");
    EXPECT_FALSE(window.files().save());
    EXPECT_EQ(loadProjectFile(path).project.model.kind, ModelKind::ProcessChain);
}

TEST_F(Window, OffersWhatACrashLeftUnsaved) {
    const QString path = openCopyOf(readFile(":/examples/bell.json"));
    document().edit("", [](Project& project) { project.name = "Unsaved"; });
    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/ridgeline/recovery");
    ASSERT_TRUE(waitUntil([&] { return !recovery.entryList({"*.ridge"}).isEmpty(); }));
    EXPECT_TRUE(Autosave::abandoned().isEmpty());
    // A copy that no window holds is what a crash leaves.
    QFile::copy(recovery.entryInfoList({"*.ridge"}).front().filePath(), recovery.filePath("crashed.ridge"));
    MainWindow next;
    const Answer recover("Recover");
    ASSERT_TRUE(next.files().offerRecovery());
    EXPECT_EQ(next.files().document()->project().name, "Unsaved");
    EXPECT_EQ(next.files().document()->path(), path);
    EXPECT_TRUE(next.files().document()->isModified());
    EXPECT_TRUE(Autosave::abandoned().isEmpty());
}

TEST_F(Window, AsksBeforeAProgramRunsAndAgainWhenItChanges) {
    openCopyOf(
        R"({"format": 1, "model": {"kind": "command", "program": "sh", "arguments": ["-c", "touch ran; echo '{\"y\": 4}'"], "outputs": ["y"]},
        "responses": [{"name": "r", "value": "y"}]})");
    auto* tryOnce = window.findChild<QPushButton*>("tryOnce");
    const Answer no("Cancel");
    tryOnce->click();
    EXPECT_TRUE(no.said.contains("sh -c 'touch ran; echo"));
    EXPECT_FALSE(QFile::exists(folder.filePath("ran")));
    const Answer yes("Run it");
    tryOnce->click();
    EXPECT_TRUE(waitUntil([this] { return window.findChild<QLabel*>("trialVerdict")->text() == "It works: y = 4"; }));
    EXPECT_TRUE(document().mayRun(document().project().model.command));

    // A stored run may hold another command than the project that came with it.
    ridgeline::Run stored{.project = document().project()};
    stored.project.model.command.program = "bash";
    const Answer again("Cancel");
    EXPECT_FALSE(document().runs().start(stored, document().environment(), [](auto&, const auto&) {}));
    EXPECT_TRUE(again.said.contains("bash -c"));
}

TEST_F(Window, AClickOnAProblemGoesToItsCause) {
    openCopyOf(readFile(":/examples/tandem-queue.json").replace("\"budget\": 5000", "\"budget\": -1"));
    auto* problems = window.findChild<QListWidget*>("problems");
    QTest::qWait(20);
    ASSERT_EQ(problems->count(), 1);
    EXPECT_TRUE(problems->item(0)->text().startsWith("Search: The budget"));
    QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, problems->visualItemRect(problems->item(0)).center());
    EXPECT_EQ(QApplication::focusWidget()->objectName(), "optimizer.budget");
}

TEST_F(Window, EveryPageOfEveryExampleFitsASmallScreen) {
    for (const QString& name : exampleNames()) {
        window.files().openExample(name);
        QTest::qWait(1);
        EXPECT_TRUE(QSize(1280, 680).expandedTo(window.minimumSizeHint()) == QSize(1280, 680)) << name.toStdString();
    }
}

} // namespace
} // namespace ridgeline
