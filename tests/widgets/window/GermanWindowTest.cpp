#include "app/window/MainWindow.h"
#include "app/window/Workspace.h"
#include "core/base/Language.h"
#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "tests/support/ScriptedRuns.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

class GermanWindow : public testing::Test {
protected:
    ~GermanWindow() override {
        window.reset();
        setLanguage("en");
        QLocale::setDefault(QLocale::c());
    }

    void openInGerman(const QString& path) {
        setLanguage("de");
        window.emplace().show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&*window));
        ASSERT_TRUE(window->files().open(path));
    }

    QString copyOfExample(const QString& name) const {
        writeFile(folder.filePath("p.json"), readFile(":/examples/" + name + ".json"));
        return folder.filePath("p.json");
    }

    QTemporaryDir folder;
    std::optional<MainWindow> window;
};

TEST_F(GermanWindow, AcceleratorsDoNotClash) {
    openInGerman(copyOfExample("cargo-station"));
    EXPECT_EQ(window->menuBar()->actions().front()->text(), "&Datei");
    QList<QWidget*> menus{window->menuBar()};
    for (QMenu* menu : window->findChildren<QMenu*>())
        menus << menu;
    for (const QWidget* menu : menus) {
        QList<QKeySequence> taken;
        for (const QAction* action : menu->actions()) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            EXPECT_TRUE(key.isEmpty() || !taken.contains(key)) << qPrintable(action->text());
            taken << key;
        }
    }
}

TEST_F(GermanWindow, EveryPageFitsASmallScreen) {
    openInGerman(copyOfExample("cargo-station"));
    for (int page = 0; page < Workspace::pageTitles().size(); ++page) {
        window->workspace()->setPage(page);
        QCoreApplication::processEvents();
        EXPECT_LE(window->minimumSizeHint().width(), 1280) << page;
        EXPECT_LE(window->minimumSizeHint().height(), 720) << page;
    }
}

TEST_F(GermanWindow, ANumberFieldTakesACommaAndTheFileKeepsAPoint) {
    const QString path = copyOfExample("tandem-queue");
    openInGerman(path);
    window->workspace()->setPage(Workspace::ProblemTab);
    auto* factors = window->findChild<QTableView*>("factors");
    const QModelIndex lower = factors->model()->index(0, 3);
    QTest::mouseClick(factors->viewport(), Qt::LeftButton, {}, factors->visualRect(lower).center());
    QTest::keyClick(factors, Qt::Key_F2);
    QTest::keyClicks(QApplication::focusWidget(), "0,125");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(factors->model()->index(0, 3).data().toString(), "0,125");
    EXPECT_TRUE(readFile(path).contains("\"lower\": 0.125"));
}

TEST_F(GermanWindow, ARunMadeInEnglishReadsInGerman) {
    auto run = test::scriptedRun(test::awkwardProject(), {4.5, 5}, {}, 5);
    run.result->warnings.push_back(
        Message::tr("The queue at %1 keeps growing, to %2 at the end. Its averages depend on "
                    "the length of the run and describe no steady state.")
            .arg("Gate")
            .arg(12.5));
    saveProjectFile(folder.filePath("r.ridge"), {run.project, {run}});
    openInGerman(folder.filePath("r.ridge"));
    window->workspace()->setPage(Workspace::ResultsTab);
    const auto shows = [this](const QString& text) {
        return std::ranges::any_of(window->findChildren<QLabel*>(),
                                   [&](const QLabel* label) { return label->text().contains(text); });
    };
    EXPECT_TRUE(QTest::qWaitFor([&] { return shows("Die empfohlenen Einstellungen sind besser"); }, 60'000));
    EXPECT_TRUE(shows("Die Warteschlange bei Gate wächst ständig, bis auf 12,5 am Ende."));
}

} // namespace
} // namespace ridgeline
