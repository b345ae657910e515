#include "app/window/MainWindow.h"
#include "app/window/Workspace.h"
#include "core/expr/Sampler.h"
#include "tests/support/Support.h"
#include "widgets/common/Tables.h"
#include "widgets/data/InputFitDialog.h"
#include "widgets/data/LogDialog.h"
#include "widgets/data/TableFitDialog.h"
#include "widgets/data/TableImportDialog.h"
#include "widgets/experiments/ScenarioDialog.h"
#include "widgets/experiments/SweepDialog.h"
#include "widgets/plots/PlotView.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

constexpr int patience = 60'000;

template <class Control> Control* controlNamed(QWidget& dialog, const QString& name) {
    for (QWidget* child : dialog.findChildren<QWidget*>())
        if (auto* control = dynamic_cast<Control*>(child); control && child->accessibleName() == name)
            return control;
    throw Error("No control " + name);
}

QString labelText(QWidget& dialog, const char* name) {
    return dialog.findChild<QLabel*>(name)->text();
}

QPushButton* okButtonOf(QWidget& dialog) {
    return dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
}

void settle(TableDialog& dialog) {
    ASSERT_TRUE(QTest::qWaitFor([&] { return !dialog.isBusy(); }, patience));
}

void pasteInto(TableDialog& dialog, const QString& text) {
    dialog.show();
    QApplication::clipboard()->setText(text);
    QTest::keySequence(&dialog, QKeySequence::Paste);
    settle(dialog);
}

void typeInto(QTableWidget* table, int row, int column, const QString& text) {
    table->setCurrentCell(row, column);
    QTest::keyClick(table, Qt::Key_F2);
    auto* editor = qobject_cast<QLineEdit*>(table->indexWidget(table->currentIndex()));
    ASSERT_TRUE(editor);
    editor->selectAll();
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void simulateIn(QDialog& dialog, Document& document) {
    auto* button = dialog.findChild<QPushButton*>("simulate");
    ASSERT_TRUE(QTest::qWaitFor([&] { return button->isEnabled(); }, patience));
    QTest::mouseClick(button, Qt::LeftButton);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !document.runs().isRunning(); }, patience));
}

Project productProject() {
    return test::projectFrom(
        "{'format': 1, 'name': 'P', 'parameters': {'lift': 1}, 'model': {'kind': 'formula'},"
        "'factors': [{'name': 'a', 'lower': 0, 'upper': 4}, {'name': 'b', 'lower': 1, 'upper': 5}],"
        "'responses': [{'name': 'y', 'value': 'a * b + normal(lift, 0.01)'}]}");
}

TEST(DataDialogs, AnAmbiguousTableWaitsForItsSetting) {
    TableImportDialog dialog(loadExample("tandem-queue"));
    const QAbstractItemModelTester tester(controlNamed<TextTableView>(dialog, "The imported table")->model());
    EXPECT_FALSE(okButtonOf(dialog)->isEnabled());
    pasteInto(dialog, "When\tWho\tLoad\n03/04/2026 06:00\t<b>x</b>\t2,5\n04/04/2026 07:30\ty\t3\n");
    EXPECT_TRUE(labelText(dialog, "error").contains("line 2, column 'When'"));
    EXPECT_FALSE(okButtonOf(dialog)->isEnabled());

    QTest::keyClick(controlNamed<QComboBox>(dialog, "Dates"), Qt::Key_Down);
    settle(dialog);
    QTest::keyClicks(controlNamed<QLineEdit>(dialog, "Name"), " of trucks");
    QTest::mouseClick(okButtonOf(dialog), Qt::LeftButton);
    EXPECT_EQ(dialog.result(), QDialog::Accepted);
    EXPECT_EQ(dialog.imported().name, "Data_of_trucks");
    EXPECT_EQ(dialog.imported().rows.values, (QList<double>{6, 2.5, 31.5, 3}));

    pasteInto(dialog, "When\n03/04/2026\n");
    EXPECT_FALSE(okButtonOf(dialog)->isEnabled());
    dialog.openFile("/no/such.csv");
    settle(dialog);
    EXPECT_TRUE(labelText(dialog, "error").contains("cannot be read"));
}

TEST(DataDialogs, InputFittingGivesAnExpressionOrKeepsTheValues) {
    Document document({productProject()});
    InputFitDialog dialog(document);
    QString text = "Unloading (min)\n";
    Random random(1);
    const Sampler lognormal(Distribution::Lognormal, std::array{12.0, 9.0});
    for (int i = 0; i < 500; ++i)
        text += QString::number(lognormal.draw(random)) + '\n';
    pasteInto(dialog, text);
    EXPECT_TRUE(dialog.take().startsWith("lognormal("));
    EXPECT_EQ(controlNamed<PlotView>(dialog, "Histogram")->plot().series.size(), 2U);
    EXPECT_TRUE(document.project().tables.empty());

    auto* ranking = controlNamed<TextTableView>(dialog, "Distributions");
    QTest::keyClick(ranking, Qt::Key_End, Qt::ControlModifier);
    QTest::keyClick(ranking, Qt::Key_Up);
    const QString expression = dialog.take();
    EXPECT_EQ(expression, "empirical(Unloading)");
    Project project = document.project();
    project.responses[0].value = expression;
    EXPECT_NEAR(test::simulated(project, 2000)[0].mean, 12, 1.5);
}

TEST(DataDialogs, AHistogramOfConvertedTimesNamesTheirNewUnit) {
    Document document({loadExample("warehouse")});
    InputFitDialog dialog(document);
    dialog.show();
    QString text = "Minutes\n";
    for (int i = 0; i < 40; ++i)
        text += QString::number(30 + i * i % 17) + '\n';
    pasteInto(dialog, text);
    EXPECT_EQ(controlNamed<PlotView>(dialog, "Histogram")->plot().xTitle, "Time (h)");
}

TEST(DataDialogs, ALogGoesIntoTheModelAsOneUndoStep) {
    Document document({loadExample("warehouse")});
    LogDialog dialog(document);
    dialog.show();
    dialog.openFile(test::sourcePath("resources/examples/data/gate-log.csv"));
    settle(dialog);
    controlNamed<QComboBox>(dialog, "Unloading")->setCurrentText("Trucks.Load");
    QTest::mouseClick(okButtonOf(dialog), Qt::LeftButton);
    const std::vector<Element>& elements = document.project().model.chain.chains[0].elements;
    EXPECT_EQ(elements[0].text("rates"), "ArrivalRates");
    Project drawing = productProject();
    drawing.responses[0].value = elements[3].text("duration");
    // The log has about 20 minutes, and the model counts in hours.
    EXPECT_NEAR(test::simulated(drawing, 500)[0].mean, 0.33, 0.1);
    document.undoStack().undo();
    EXPECT_TRUE(document.project() == loadExample("warehouse"));
}

TEST(DataDialogs, ATableOfResultsGetsItsVerdict) {
    TableFitDialog dialog;
    QString text = "Run\tBlock\tx\ty\n";
    for (int i = 0; i < 12; ++i)
        text += QString("%1\t%2\t%3\t%4\n").arg(i).arg(i / 8).arg(i % 4).arg(10 * (i / 8) - (i % 4 - 1) * (i % 4 - 1));
    pasteInto(dialog, text);
    EXPECT_TRUE(labelText(dialog, "verdict").startsWith("The maximum can be trusted"));
    QTest::keyClick(controlNamed<QComboBox>(dialog, "Surface"), Qt::Key_Down);
    settle(dialog);
    EXPECT_TRUE(labelText(dialog, "verdict").startsWith("A plane does not fit"));
}

TEST(DataDialogs, TheMenuImportsIntoTheOpenProject) {
    MainWindow window;
    window.show();
    const auto action = [&](const QString& start) {
        const QList<QAction*> all = window.findChildren<QAction*>();
        return *std::ranges::find_if(all, [&](QAction* each) { return each->iconText().startsWith(start); });
    };
    EXPECT_TRUE(action("Analyse a table")->isEnabled());
    EXPECT_FALSE(action("Import a table")->isEnabled());
    window.files().openExample("tandem-queue");
    window.workspace()->setPage(Workspace::ProblemTab);
    QTimer::singleShot(0, [] {
        auto& dialog = dynamic_cast<TableDialog&>(*QApplication::activeModalWidget());
        dialog.openFile(test::sourcePath("resources/examples/data/gate-log.csv"));
        settle(dialog);
        dialog.accept();
    });
    action("Import a table")->trigger();
    Document& document = *window.files().document();
    EXPECT_EQ(document.project().tables.at(0).columns, (QStringList{"Arrival", "Pallets", "Unloading"}));
    EXPECT_EQ(window.workspace()->page(), Workspace::ModelTab);
    document.undoStack().undo();
    EXPECT_TRUE(document.project().tables.empty());
}

TEST(ExperimentDialogs, ASweepPlotsWhatItSimulated) {
    Document document({productProject()});
    SweepDialog dialog(document);
    dialog.show();
    auto* axes = controlNamed<QTableWidget>(dialog, "What varies");
    typeInto(axes, 0, 2, "-1");
    EXPECT_TRUE(QTest::qWaitFor([&] { return labelText(dialog, "plan").contains("below its end"); }, patience));
    EXPECT_FALSE(dialog.findChild<QPushButton*>("simulate")->isEnabled());
    typeInto(axes, 0, 2, "8");
    simulateIn(dialog, document);

    ASSERT_EQ(document.runs().current()->evaluations.size(), 25U);
    const Series last = dialog.findChild<PlotView*>("curves")->plot().series.back();
    EXPECT_EQ(last.x, (std::vector<double>{0, 2, 4, 6, 8}));
    EXPECT_EQ(last.y.back(), document.runs().current()->evaluations.back().responses[0].mean);
    EXPECT_EQ(document.project(), productProject());
}

TEST(ExperimentDialogs, ScenariosAreKeptInTheProjectAndCompared) {
    Document document({productProject()});
    ScenarioDialog dialog(document);
    dialog.show();
    EXPECT_FALSE(dialog.findChild<QPushButton*>("simulate")->isEnabled());
    QTest::mouseClick(dialog.findChild<QPushButton*>("addScenario"), Qt::LeftButton);
    auto* values = controlNamed<QTableWidget>(dialog, "Scenarios");
    typeInto(values, 0, 1, "Night shift");
    typeInto(values, 3, 1, "3.5");
    EXPECT_TRUE(dialog.isVisible());
    simulateIn(dialog, document);
    EXPECT_EQ(labelText(dialog, "summary"), "'Night shift' raises y by 2.5.");
    EXPECT_EQ(document.project().scenarios.at(0).set, (Bindings{{"lift", "3.5"}}));
    document.undoStack().undo();
    EXPECT_EQ(values->item(3, 1)->text(), "");
}

} // namespace
} // namespace ridgeline
