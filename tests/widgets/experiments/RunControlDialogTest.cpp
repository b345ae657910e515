#include "widgets/experiments/RunControlDialog.h"

#include "core/io/Files.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"

#include <QDoubleSpinBox>
#include <QPushButton>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

struct RunControlWindow {
    explicit RunControlWindow(const Project& project) : document({project}), dialog(document) { dialog.show(); }

    void click(const char* name) const { QTest::mouseClick(dialog.findChild<QPushButton*>(name), Qt::LeftButton); }
    void showPage(int index) const { dialog.findChild<QTabWidget*>()->setCurrentIndex(index); }
    /// Once there is one.
    QString text(const char* label) const {
        const auto* shown = dialog.findChild<QLabel*>(label);
        return QTest::qWaitFor([&] { return !shown->text().isEmpty(); }, 60'000) ? shown->text() : QString();
    }

    Document document;
    RunControlDialog dialog;
};

TEST(RunControlDialog, TakesOverASuggestedWarmUpAsOneEdit) {
    // With a hundred hours on the way to the first station, the model takes that long to fill.
    Project project = loadExample("tandem-queue");
    std::vector<Element>& elements = project.model.chain.chains[0].elements;
    elements.emplace_back("delay", Named{"Travel"});
    elements.back().next = std::exchange(elements[0].next, "Travel");
    elements.back().set("duration", "100");
    RunControlWindow window(project);
    window.click("suggest");
    EXPECT_TRUE(window.text("outcome").contains("is suggested"));
    window.click("use");
    EXPECT_GT(window.document.project().model.chain.warmUp.toDouble(), 80);
    window.document.undoStack().undo();
    EXPECT_EQ(window.document.project(), project);
}

TEST(RunControlDialog, ShowsALongRun) {
    RunControlWindow window(loadExample("tandem-queue"));
    window.showPage(1);
    window.click("runLong");
    EXPECT_TRUE(window.text("outcome").contains("90% confidence"));
    EXPECT_EQ(window.dialog.findChild<TextTableView*>()->model()->rowCount(), 2);
}

TEST(RunControlDialog, StopsARunWithoutEnd) {
    Project project = loadExample("tandem-queue");
    project.model.chain.duration = "1e15";
    RunControlWindow window(project);
    window.click("suggest");
    window.click("stop");
    EXPECT_EQ(window.text("outcome"), "Stopped.");
    EXPECT_TRUE(window.dialog.findChild<QTabWidget*>()->isEnabled());
}

TEST(RunControlDialog, SavesATraceOrSaysWhyNot) {
    const QTemporaryDir folder;
    RunControlWindow window(loadExample("warehouse"));
    window.showPage(2);
    window.dialog.findChild<QSpinBox*>("limit")->setValue(50);
    window.dialog.saveTrace(folder.filePath("trace.csv"));
    EXPECT_TRUE(window.text("outcome").startsWith("50 events"));
    EXPECT_EQ(readFile(folder.filePath("trace.csv")).count('\n'), 51);

    window.document.edit("Misspell",
                         [](Project& project) { project.model.chain.chains[0].elements[1].set("unit", "Dcks"); });
    window.dialog.saveTrace(folder.filePath("trace.csv"));
    EXPECT_TRUE(window.text("trouble").contains("Did you mean 'Docks'?"));
}

} // namespace
} // namespace ridgeline
