#include "app/window/MainWindow.h"
#include "app/window/Workspace.h"
#include "core/experiment/Perform.h"
#include "widgets/canvas/view/CanvasView.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/FindDialog.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

class NewProject : public testing::Test {
protected:
    NewProject() {
        window.show();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
        window.files().create();
    }

    Document& document() { return *window.files().document(); }
    QMenu& editMenu() { return *window.menuBar()->actions().at(1)->menu(); }
    /// Returns whether it is enabled.
    bool chooseFromEdit(const QString& text) {
        emit editMenu().aboutToShow();
        for (QAction* action : editMenu().actions())
            if (action->text().section('\t', 0, 0) == text && action->isEnabled()) {
                action->trigger();
                return true;
            }
        return false;
    }

    MainWindow window;
};

TEST_F(NewProject, TheEditMenuActsOnTheCanvasOrOnTheFieldInHand) {
    const auto elements = [&] { return document().project().model.chain.chains[0].elements; };
    EXPECT_FALSE(chooseFromEdit("Copy"));
    emit document().placeRequested("model.chains[0].elements[1]");
    EXPECT_TRUE(chooseFromEdit("Copy") && chooseFromEdit("Paste"));
    EXPECT_EQ(elements().size(), 4U);
    EXPECT_TRUE(chooseFromEdit("Delete"));
    EXPECT_EQ(elements().size(), 3U);
    emit document().placeRequested("model.chains[0].elements[0].every");
    EXPECT_TRUE(chooseFromEdit("Select all") && chooseFromEdit("Cut"));
    EXPECT_FALSE(elements().at(0).has("every"));
}

TEST_F(NewProject, FindLeadsToANameOrAField) {
    const auto find = [&](const char* text) {
        FindDialog dialog(document(), &window);
        dialog.findChild<QLineEdit*>()->setText(text);
        dialog.accept();
    };
    find("within(");
    EXPECT_EQ(window.workspace()->page(), Workspace::ProblemTab);
    find("wor");
    EXPECT_EQ(window.workspace()->page(), Workspace::ModelTab);
    EXPECT_EQ(window.findChild<CanvasView*>()->state().current(), Item::ofElement(0, 1));
}

TEST_F(NewProject, TheWarningOfASimulationIsAmongTheProblems) {
    document().edit({}, [](Project& project) { project.model.chain.units[0].set("capacity", "1"); });
    document().start(planSimulation(document().project(), 5, true, {}, 1));
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document().runs().isRunning(); }, 60'000));
    const auto* problems = window.findChild<QListWidget*>("problems");
    ASSERT_GT(problems->count(), 0);
    EXPECT_TRUE(problems->item(0)->text().contains("The queue at Station keeps growing"));
    document().undoStack().undo();
    EXPECT_EQ(problems->count(), 0);
}

TEST_F(NewProject, ADarkMenuHasABorder) {
    applyAppearance(Appearance::Dark);
    QCoreApplication::processEvents();
    editMenu().adjustSize();
    const QImage picture = editMenu().grab().toImage();
    applyAppearance(Appearance::Light);
    const int middle = picture.width() / 2, bottom = picture.height() - 1;
    EXPECT_GT(picture.pixelColor(middle, bottom).lightness(), picture.pixelColor(middle, bottom - 2).lightness() + 30);
}

} // namespace
} // namespace ridgeline
