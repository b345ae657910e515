#include "tests/widgets/canvas/OpenPage.h"

#include "core/edit/Starter.h"
#include "core/io/Files.h"
#include "tests/support/Support.h"
#include "widgets/canvas/panels/HierarchyTree.h"
#include "widgets/canvas/tables/CellModel.h"
#include "widgets/canvas/view/Commands.h"
#include "widgets/canvas/watch/PlayBar.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QSvgRenderer>
#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Project emptyCanvas() {
    Project project;
    project.model.kind = ModelKind::ProcessChain;
    return project;
}

TEST(ModelPage, ALineBuiltByMouseAndKeysSimulatesToTheDigitsOfItsFile) {
    OpenPage user(emptyCanvas());
    user.fill("duration", "500");
    user.dropPart("Source", {80, 100});
    user.fill("every", "exponential(1.5)");
    user.dropPart("Call", {240, 100});
    user.drag(user.port("Source"), user.at("Call"));
    user.drag(user.port("Call"), user.at("Call") + QPoint(150, 0));
    user.choose("Sink");
    user.dropPart("Call", user.edge("Call", 0));
    user.fill("arguments[0]", "uniform(0.2, 1)");
    user.dropPart("Branch", user.edge("Call2", 0));
    user.fill("cases[0].probability", "0.2");
    user.drag(user.edge("Branch", 0, 1), user.at("Call"));
    user.doubleClick(user.atLine("Server", 0));
    user.type("Lathes");
    user.fill("capacity", "2");
    user.key(Qt::Key_Down, Qt::AltModifier);
    user.choose("Make this a factor");
    user.simulate();
    user.press("Make this a response: Wait");
    EXPECT_FALSE(user.state.measures().isEmpty());
    user.simulate();

    const Project file = test::projectFrom(R"({'format': 1,
      'factors': [{'name': 'n', 'type': 'integer', 'lower': 1, 'upper': 5, 'start': 2}],
      'model': {'kind': 'processChain', 'duration': 500,
        'units': [{'name': 'Lathes', 'type': 'server', 'capacity': 'n'}, {'name': 'Server2', 'type': 'server'}],
        'chains': [{'name': 'Jobs', 'elements': [
          {'id': 'Source', 'type': 'source', 'every': 'exponential(1.5)', 'next': 'Call'},
          {'id': 'Call', 'type': 'call', 'unit': 'Lathes', 'service': 'request', 'arguments': ['exponential(1)'], 'next': 'Call2'},
          {'id': 'Call2', 'type': 'call', 'unit': 'Server2', 'service': 'request', 'arguments': ['uniform(0.2, 1)'], 'next': 'Branch'},
          {'id': 'Branch', 'type': 'branch', 'cases': [{'probability': 0.2, 'next': 'Call'}], 'next': 'Sink'},
          {'id': 'Sink', 'type': 'sink'}]}]},
      'responses': [{'name': 'wait', 'value': 'Lathes.waiting'}]})");
    const Estimate expected = test::simulated(file, 20).front();
    const Estimate built = user.document.runs().current()->result->responses().at(0);
    EXPECT_GT(expected.mean, 0);
    EXPECT_EQ(built.mean, expected.mean);
    EXPECT_EQ(built.sd, expected.sd);
    EXPECT_EQ(user.document.project().factors.at(0).name, "lathesCapacity");
}

TEST(ModelPage, KeysAloneBuildAChain) {
    OpenPage user(emptyCanvas());
    for (const Qt::Key key : {Qt::Key_S, Qt::Key_C, Qt::Key_B, Qt::Key_D, Qt::Key_K})
        user.add(key);
    for (const Qt::Key key : {Qt::Key_Left, Qt::Key_Left, Qt::Key_L})
        user.key(key);
    user.choose("Sink");
    EXPECT_EQ(user.wiring(), "Source>Call Call>Branch Branch>Delay,Sink Delay>Sink Sink>");
    for (const Qt::Key key : {Qt::Key_E, Qt::Key_E, Qt::Key_D, Qt::Key_Escape, Qt::Key_F2})
        user.key(key);
    user.type("Cool down");
    EXPECT_EQ(user.wiring(), "Source>Call Call>Branch Branch>Delay,CoolDown Delay>Sink Sink> CoolDown>Sink");
    EXPECT_EQ(user.box("CoolDown").shape.title, QStringList("Cool down"));
    const QPointF before = user.box("CoolDown").centre;
    user.key(Qt::Key_Down, Qt::ControlModifier);
    EXPECT_EQ(user.box("CoolDown").centre, before + QPointF(0, 10));
    user.key(Qt::Key_Return);
    user.type("7");
    EXPECT_EQ(user.box("CoolDown").shape.caption, QStringList("takes 7"));
    user.key(Qt::Key_Escape);
    user.key(Qt::Key_Delete);
    EXPECT_EQ(user.wiring(), "Source>Call Call>Branch Branch>Delay,Sink Delay>Sink Sink>");
    user.document.undoStack().setIndex(0);
    EXPECT_TRUE(user.document.project() == emptyCanvas());
}

TEST(ModelPage, MeasuresSurviveAMoveButNoOtherChange) {
    OpenPage user(loadExample("tandem-queue"));
    user.document.edit({}, [](Project& project) { project.factors[1].start = 0.6; });
    user.simulate();
    EXPECT_EQ(user.state.measures().bottleneck(), "Second.Server");
    EXPECT_TRUE(user.state.measures().isBottleneckClear());
    const QPointF before = user.box("Stage1").centre;
    user.drag(user.at("Stage1"), user.at("Stage1") + QPoint(1, 63));
    const QPointF moved = user.box("Stage1").centre - before;
    EXPECT_TRUE(moved.x() == 0 && moved.y() >= 60 && std::fmod(moved.y(), 10) == 0);
    EXPECT_FALSE(user.state.measures().isEmpty());
    user.fill("arguments[0]", "2");
    EXPECT_TRUE(user.state.measures().isEmpty());
    user.document.undoStack().undo();
    EXPECT_FALSE(user.state.measures().isEmpty());
}

TEST(ModelPage, ASelectionIsCopiedIntoAnotherProject) {
    {
        OpenPage user(starterProject());
        user.drag(user.at("Work") + QPoint(-60, 70), user.at("Done") + QPoint(30, -10));
        ASSERT_EQ(user.state.selection().size(), 2U);
        user.key(Qt::Key_C, Qt::ControlModifier);
    }
    OpenPage other(emptyCanvas());
    other.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(other.wiring(), "Work>Done Done>");
    EXPECT_EQ(other.document.project().parameters, (Bindings{{"stationCapacity", "2"}}));
}

TEST(ModelPage, ALooseElementDraggedOntoAnEdgeIsInsertedAndEscapeEndsADrag) {
    OpenPage user(starterProject());
    user.dropPart("Delay", user.at("Done") + QPoint(150, 80));
    const Project before = user.document.project();
    QTest::mousePress(&user.view, Qt::LeftButton, {}, user.at("Delay"));
    QTest::mouseMove(&user.view, user.edge("Arrive", 0));
    user.key(Qt::Key_Escape);
    QTest::mouseRelease(&user.view, Qt::LeftButton, {}, user.edge("Arrive", 0));
    EXPECT_TRUE(user.document.project() == before);
    user.drag(user.at("Delay"), user.edge("Arrive", 0));
    EXPECT_EQ(user.wiring(), "Arrive>Delay Work>Done Done> Delay>Work");
    user.drag(user.port("Work"), user.at("Arrive"));
    EXPECT_TRUE(user.named<QLabel>("Status")->text().contains("nothing can lead to it"));
}

TEST(ModelPage, GoesIntoUnitsAndToTheCauseOfAProblem) {
    Project project = loadExample("tandem-queue");
    project.model.chain.unitTypes[0].services[0].elements[3].edit("arguments").list = {"wrok"};
    OpenPage user(project);
    QTest::mouseDClick(&user.view, Qt::LeftButton, {}, user.at("Second"));
    EXPECT_EQ(user.state.instance(), "Second");
    user.press("Model");
    EXPECT_EQ(user.state.type(), topLevel);

    user.press("Simulate");
    EXPECT_FALSE(user.document.runs().isRunning());
    EXPECT_EQ(user.state.current(), Item::ofElement(0, 3));
    EXPECT_EQ(QApplication::focusWidget()->objectName(), "model.unitTypes[0].services[0].elements[3].arguments[0]");
    user.type("work");
    EXPECT_TRUE(user.document.problems().empty());

    auto* tree = qobject_cast<QTreeWidget*>(user.page.hierarchy());
    tree->setCurrentItem(tree->findItems("First", Qt::MatchRecursive).constFirst());
    EXPECT_EQ(user.state.type(), topLevel);
    EXPECT_EQ(user.state.current(), Item::ofUnit(0));
    user.page.showPlace("model.unitTypes[9].chains[9].elements[9].unit");
    EXPECT_TRUE(user.state.selection().empty());
}

TEST(ModelPage, UndoingAUnitTypeLeavesIt) {
    OpenPage user(starterProject());
    user.add(Qt::Key_M);
    user.key(Qt::Key_Return);
    ASSERT_EQ(user.state.type(), 0);
    user.key(Qt::Key_Right);
    user.document.undoStack().undo();
    EXPECT_EQ(user.state.type(), topLevel);
    EXPECT_TRUE(user.state.selection().empty());
}

TEST(ModelPage, APressEndsWithWhatWasPressed) {
    OpenPage user(emptyCanvas());
    user.add(Qt::Key_S);
    const QPoint port = user.port("Source");
    QTest::mousePress(&user.view, Qt::LeftButton, {}, port);
    user.document.undoStack().undo();
    QTest::mouseMove(&user.view, port + QPoint(80, 0));
    QTest::mouseRelease(&user.view, Qt::LeftButton, {}, port + QPoint(80, 0));
    EXPECT_FALSE(QApplication::activePopupWidget());
    EXPECT_TRUE(user.document.project() == emptyCanvas());
}

TEST(ModelPage, WatchesAReplicationAndAsksForItsOperations) {
    OpenPage user(starterProject());
    const PlayBar& bar = *user.page.findChild<PlayBar*>();
    user.press("Watch");
    ASSERT_TRUE(QTest::qWaitFor([&] { return bar.playback() && bar.playback()->time() > 0; }, 60'000));
    user.key(Qt::Key_Space);
    const double paused = bar.playback()->time();
    QTest::qWait(60);
    EXPECT_EQ(bar.playback()->time(), paused);
    user.key(Qt::Key_Period);
    EXPECT_GT(bar.playback()->time(), paused);
    user.key(Qt::Key_D);
    EXPECT_FALSE(bar.playback());

    const QSignalSpy asked(&user.page, &ModelPage::operationsRequested);
    user.press("Operations");
    EXPECT_EQ(asked.size(), 1);
}

TEST(ModelPage, SavesPictures) {
    const QTemporaryDir folder;
    Document document({starterProject()});
    const CanvasState state(document);
    for (const char* name : {"a.svg", "a.png", "a.pdf"})
        savePicture(state, folder.filePath(name));
    EXPECT_TRUE(QSvgRenderer(folder.filePath("a.svg")).isValid());
    EXPECT_TRUE(readFile(folder.filePath("a.svg")).contains(">Station<"));
    EXPECT_GT(QImage(folder.filePath("a.png")).width(), state.drawing().bounds().width());
    EXPECT_TRUE(readFile(folder.filePath("a.pdf")).startsWith("%PDF"));
    EXPECT_THROW(savePicture(state, folder.filePath("a.doc")), Error);
    EXPECT_THROW(savePicture(state, folder.filePath("missing/a.png")), Error);
}

TEST(ModelPage, SwitchesToATableModelAndEditsItsCells) {
    Project project = starterProject();
    project.tables = {{{"grid"}, {"stationCapacity", "y"}, {2, {2, 10}}}};
    OpenPage user(project);
    const QAbstractItemModelTester tester(user.page.findChild<CellModel*>());
    for (int i = 0; i < 2; ++i)
        QTest::keyClick(user.named<QComboBox>("Kind of model"), Qt::Key_Down);
    ASSERT_EQ(user.document.project().model.kind, ModelKind::Table);
    user.press("Use as the model");
    EXPECT_EQ(user.document.project().model.table, "grid");

    auto* grid = user.named<QTableView>("Cells");
    QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(grid->model()->index(1, 0)).center());
    QGuiApplication::clipboard()->setText("5\t20\r\n8\t1,5\r\n");
    user.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_TRUE(user.named<QLabel>("Status")->text().startsWith("Row 3, column 2"));
    QGuiApplication::clipboard()->setText("5\t20\r\n8\t1.5\r\n");
    user.key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(user.document.project().tables[0].rows, (Cells{2, {2, 10, 5, 20, 8, 1.5}}));
    user.press("Delete rows");
    EXPECT_EQ(user.document.project().tables[0].rows, (Cells{2, {2, 10, 8, 1.5}}));
    user.document.undoStack().setIndex(0);
    EXPECT_TRUE(user.view.isVisible());
}

} // namespace
} // namespace ridgeline
