#include "core/chain/Kind.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"
#include "core/eval/Model.h"
#include "core/io/ProjectFile.h"
#include "core/io/Schema.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"
#include "widgets/canvas/ModelPage.h"
#include "widgets/canvas/view/CanvasView.h"
#include "widgets/document/Document.h"

#include <QLineEdit>
#include <QTest>
#include <gtest/gtest.h>

namespace ridgeline {

namespace chain {
const Kind& snoozeKind();
}
namespace {

class NewKind : public testing::Test {
protected:
    void SetUp() override { chain::kinds().push_back(&chain::snoozeKind()); }
    void TearDown() override { chain::kinds().pop_back(); }

    static Project sleepy(const QString& settings) {
        return test::projectFrom(R"({'format': 1, 'parameters': {'rest': 1.5},
            'model': {'kind': 'processChain', 'duration': 100, 'chains': [{'name': 'Cats', 'attributes': {'age': 2},
                'elements': [{'id': 'Come', 'type': 'source', 'every': 10, 'count': 4, 'next': 'Doze'},
                             {'id': 'Doze', 'type': 'snooze', 'next': 'Go', )" +
                                 settings + R"(},
                             {'id': 'Go', 'type': 'sink'}]}]},
            'responses': [{'name': 'naps', 'value': 'Cats.Doze.naps'}]})");
    }
    static const Element& doze(const Project& project) { return project.model.chain.chains[0].elements[1]; }
};

TEST_F(NewKind, IsReadWrittenAndInTheSchema) {
    const Project project = sleepy("'nap': 'rest * age', 'times': 3");
    EXPECT_EQ(doze(project).text("nap"), "rest * age");
    EXPECT_EQ(parseProject(projectJson(project)), project);
    EXPECT_THROW(sleepy("'nap': 1, 'duration': 3"), InputError);
    EXPECT_TRUE(projectSchema().contains("\"snooze\""));
}

TEST_F(NewKind, IsChecked) {
    const auto problemOf = [](const QString& settings) {
        const Problems problems = validate(sleepy(settings));
        return problems.empty() ? QString() : problems[0].place.section('.', -1) + ": " + problems[0].message;
    };
    EXPECT_EQ(problemOf("'nap': 'rest * age'"), "");
    EXPECT_TRUE(problemOf("'times': 2").startsWith("nap: This needs"));
    EXPECT_TRUE(problemOf("'nap': 'rset'").contains("Did you mean 'rest'"));
    EXPECT_TRUE(problemOf("'nap': 1, 'times': 0.5").startsWith("times: This must be a whole number"));
    EXPECT_EQ(problemOf("'nap': 1, 'times': 6"), "times: That is oversleeping.");
}

TEST_F(NewKind, IsSimulatedAndMeasured) {
    const auto model = compileChain(sleepy("'nap': 'rest * age', 'times': 3"), {},
                                    {{"Cats.Doze.naps"}, {"Cats.Doze.turnaround"}, {"Cats.count"}});
    EXPECT_EQ(model->replicate(1, {}).outputs, (std::vector<double>{12, 9, 4}));
    EXPECT_EQ(chain::measureLabel("Cats.Doze.naps"), "Naps");
}

TEST_F(NewKind, IsRenamedAndMadeAFactor) {
    Project project = sleepy("'nap': 'rest * age'");
    renameAt(project, "parameters.rest", "sleep");
    renameAt(project, "model.chains[0].attributes.age", "years");
    renameAt(project, "model.chains[0].elements[1]", "Rest");
    EXPECT_EQ(doze(project).text("nap"), "sleep * years");
    EXPECT_EQ(project.responses[0].value, "Cats.Rest.naps");
    EXPECT_EQ(makeFactor(project, "model.chains[0].elements[1].times", 0), doze(project).text("times"));
    EXPECT_EQ(project.factors[0].type, FactorType::Integer);
}

TEST_F(NewKind, IsAddedDrawnAndEditedInTheWindow) {
    Document document({sleepy("'nap': 1")});
    ModelPage page(document);
    page.show();
    page.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
    auto& view = *page.findChild<CanvasView*>();
    view.setFocus();
    QTest::keyClick(&view, Qt::Key_9);
    const auto added = [&] { return document.project().model.chain.chains[0].elements.at(3); };
    EXPECT_EQ(added().type + ' ' + added().next, "snooze Go");

    page.showPlace("model.chains[0].elements[3].nap");
    auto* nap = page.findChild<QLineEdit*>("model.chains[0].elements[3].nap");
    ASSERT_TRUE(nap);
    nap->selectAll();
    QTest::keyClicks(nap, "7");
    QTest::keyClick(nap, Qt::Key_Return);
    EXPECT_EQ(added().text("nap"), "7");

    const Drawing::Box& box = *view.state().drawing().box(Item::ofElement(0, 3));
    EXPECT_EQ(box.glyph, &chain::snoozeKind());
    EXPECT_EQ(box.shape.caption, QStringList{"naps of 7"});
    const QImage picture = view.grab().toImage();
    const auto colorAt = [&](const QPointF& point) { return picture.pixel(view.fromDrawing(point).toPoint()); };
    EXPECT_NE(colorAt(box.body().topLeft() + QPointF(4, 4)), colorAt(box.body().topLeft() - QPointF(4, 4)));
}

} // namespace

} // namespace ridgeline
