#include "core/optimize/Methods.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/editors/DistributionDialog.h"
#include "widgets/editors/ProblemPage.h"
#include "widgets/editors/RecordForm.h"
#include "widgets/editors/RecordTableModel.h"
#include "widgets/editors/SlotEditor.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(FactorTable, TakesAPasteWholeOrNotAtAll) {
    Document document({loadExample("tandem-queue")});
    RecordTableModel model(document, {{}, "factors"});
    const QAbstractItemModelTester tester(&model);
    QString refusal;
    QObject::connect(&model, &RecordTableModel::edited, [&](const QString& why) { refusal = why; });
    model.paste("Name\tType\tUpper\tLabel\r\ndocks\tinteger\t8\t\"Two\nlines\"\r\nspeed\tReal\tfast\t\r\n", {});
    EXPECT_TRUE(refusal.contains("Line 3, cell 3")) << refusal.toStdString();
    EXPECT_EQ(document.undoStack().count(), 0);

    model.paste("Name\tType\tUpper\tLabel\r\ndocks\tinteger\t8\t\"Two\nlines\"\r\n", {});
    const Factor& added = document.project().factors.at(2);
    EXPECT_TRUE(added.name == "docks" && added.type == FactorType::Integer && added.upper == 8 &&
                added.label == "Two\nlines");
    model.paste("0.1\t1.5\n0.2\t1.6", model.index(0, 3));
    EXPECT_EQ(document.project().factors[1].upper, 1.6);
    EXPECT_EQ(document.undoStack().count(), 2);
}

TEST(FactorTable, RenamesThroughExpressionsAndCopiesTextAsText) {
    Document document({loadExample("tandem-queue")});
    RecordTableModel model(document, {{}, "factors"});
    model.setData(model.index(0, 0), "speed", Qt::EditRole);
    EXPECT_EQ(document.project().responses[1].value, "100 * throughput - 10 * speed - 30 * w2");
    model.setData(model.index(0, 1), "=1+1", Qt::EditRole);
    model.setData(model.index(0, 3), "-1", Qt::EditRole);
    CopyableTable table;
    table.setModel(&model);
    EXPECT_TRUE(table.copiedText().contains("\nspeed\t'=1+1\tReal\t-1\t2\t"));
}

TEST(FactorTable, AChoiceBecomesAListOfNumbersInTheUsersLocale) {
    Document document({loadExample("tandem-queue")});
    RecordTableModel model(document, {{}, "factors"});
    const auto type = [&](const char* key, const QString& text) {
        for (int column = 0; column < model.columnCount(); ++column)
            if (model.slotAt(0, column).key == key)
                return model.setData(model.index(0, column), text, Qt::EditRole);
        return false;
    };
    type("type", "categorical");
    type("values", "slow, fast");
    type("type", "list");
    QLocale::setDefault(QLocale("de"));
    type("values", "0,5; 1,5, 2");
    QLocale::setDefault(QLocale::c());
    EXPECT_EQ(document.project().factors[0].numbers, (QStringList{"0.5", "1.5", "2"}));
    EXPECT_TRUE(document.project().factors[0].values.isEmpty());
    EXPECT_FALSE(hasErrors(document.problems()));
}

TEST(NumberFields, FollowTheLocaleAndRefuseWhatIsAmbiguous) {
    EXPECT_THROW(readNumber("1,234"), InputError);
    QLocale::setDefault(QLocale("de"));
    EXPECT_EQ(editableNumber(1234.5), "1234,5");
    EXPECT_EQ(readNumber("1,234"), 1.234);
    EXPECT_EQ(readNumber("0.125"), 0.125);
    EXPECT_THROW(readNumber("1.234"), InputError);
    QLocale::setDefault(QLocale::c());
}

TEST(RecordForm, CompletesNamesAndMarksErrorsAsOneTypes) {
    Document document({loadExample("tandem-queue")});
    RecordForm form(document);
    form.setPlace("model.chains[0].elements[0]");
    form.show();
    auto* every = form.findChild<QLineEdit*>("model.chains[0].elements[0].every");
    every->selectAll();
    QTest::keyClicks(every, "1 / arrivalR");
    EXPECT_TRUE(every->parentWidget()->findChild<QLabel*>()->text().contains("Did you mean 'arrivalRate'?"));
    QAbstractItemView* popup = every->findChild<QCompleter*>()->popup();
    QTest::keyClick(popup, Qt::Key_Down);
    QTest::keyClick(popup, Qt::Key_Return);
    EXPECT_EQ(document.project().model.chain.chains[0].elements[0].text("every"), "1 / arrivalRate");
    EXPECT_TRUE(document.problems().empty());
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST(ProblemPage, BuildsEachFormulationIntoAValidProject) {
    Document document({loadExample("tank-duel")});
    ProblemPage page(document);
    page.show();
    const auto addRow = [&](const char* table) { page.findChild<QTableView*>(table)->actions().at(3)->trigger(); };
    const std::vector<std::pair<const char*, std::function<void()>>> kinds{
        {"weighted", [&] { addRow("objective.terms"); }},
        {"pareto", [&] { addRow("objective.terms"); }},
        {"goals", [&] { addRow("objective.goals"); }},
        {"utility",
         [&] {
             QTest::keyClicks(page.findChild<QLineEdit*>("objective.maximize"),
                              "2 * " + document.project().responses[0].name);
         }},
        {"minimize", [] {}}};
    for (const auto& [kind, fill] : kinds) {
        auto* box = page.findChild<QComboBox*>("objective.kind");
        box->setCurrentIndex(box->findData(kind));
        emit box->activated(box->currentIndex());
        fill();
        EXPECT_TRUE(document.problems().empty()) << kind;
        EXPECT_TRUE(parseProject(projectJson(document.project())) == document.project()) << kind;
    }
}

TEST(RecordForm, DoesNotTakeATimeOfWorkForANumberOfPlaces) {
    Project project = loadExample("warehouse");
    const QString pick = "model.chains[0].elements[2]";
    const QString amount = viewSlot(project, {pick, "arguments", 0})->text;
    ASSERT_TRUE(amount.startsWith("lognormal"));
    setSlot(project, {pick, "unit"}, "Docks");
    EXPECT_EQ(viewSlot(project, {pick, "arguments", 0})->text, amount);
    setSlot(project, {pick, "service"}, "seize");
    EXPECT_EQ(viewSlot(project, {pick, "arguments", 0})->text, "1");
}

TEST(RecordForm, LabelsSpeakOfTimesAndPlacesWithTheirUnits) {
    Project project = loadExample("warehouse");
    const auto labelOf = [&](const Slot& slot) { return viewSlot(project, slot)->label; };
    EXPECT_EQ(labelOf({"model.chains[0].elements[1]", "arguments", 0}), "Places");
    EXPECT_EQ(labelOf({"model.chains[0].elements[2]", "arguments", 0}), "Time (h)");
    EXPECT_EQ(labelOf({"model.units[1].schedule.steps[0]", "time"}), "From (h)");
    EXPECT_EQ(labelOf({"model", "duration"}), "Duration (h)");
    setSlot(project, {"model.units[1]", "speed"}, "2");
    EXPECT_EQ(labelOf({"model.chains[0].elements[2]", "arguments", 0}), "Amount of work");
}

TEST(ProblemPage, TakesALimitWithItsUnit) {
    Project project = loadExample("warehouse");
    setSlot(project, {"constraints[0]", "atLeast"}, "95 %");
    EXPECT_EQ(project.constraints[0].atLeast, 95);
    project.constraints[0].response = "stay";
    setSlot(project, {"constraints[0]", "atLeast"}, "90 min");
    EXPECT_EQ(project.constraints[0].atLeast, 1.5);
    EXPECT_THROW(setSlot(project, {"constraints[0]", "atLeast"}, "90 kg"), InputError);
}

TEST(ProblemPage, SaysAtTheChoiceThatAMethodRefusesAndKeepsTheOptionsOfEach) {
    Document document({loadExample("warehouse")});
    ProblemPage page(document);
    page.show();
    const auto choose = [&](const char* method) {
        auto* box = page.findChild<QComboBox*>("optimizer.method");
        box->setCurrentIndex(box->findData(method));
        emit box->activated(box->currentIndex());
    };
    choose("rsm");
    EXPECT_TRUE(page.findChild<QLabel*>("refusal")->isVisible());
    const Bindings options{{findMethod("rsm")->options.front().name, "1"}};
    document.edit({}, [&](Project& project) { project.optimizer.options = options; });
    choose("auto");
    EXPECT_FALSE(page.findChild<QLabel*>("refusal")->isVisible());
    EXPECT_TRUE(document.project().optimizer.options.empty());
    choose("rsm");
    EXPECT_EQ(document.project().optimizer.options, options);
}

TEST(ProblemPage, AddsAConstraintThatOnlyLacksItsLimit) {
    Document document({loadExample("warehouse")});
    document.edit({}, [](Project& project) { appendEntry(project, {{}, "constraints"}); });
    EXPECT_NE(document.project().constraints.back().response, document.project().objective->response);
    EXPECT_EQ(document.problems().size(), 1U);
    editSlot(document, {"constraints[1]", "atLeast"}, "90");
    EXPECT_TRUE(document.problems().empty());
}

TEST(ProblemPage, TabsThroughARowAndThroughARebuiltForm) {
    Document document({loadExample("warehouse")});
    ProblemPage page(document);
    page.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
    const auto type = [](const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QCoreApplication::processEvents();
    };
    auto* factors = page.findChild<QTableView*>("factors");
    factors->setFocus();
    factors->setCurrentIndex(factors->model()->index(0, 1));
    QTest::keyClick(factors, Qt::Key_F2);
    for (const char* cell : {"Gates", "", "3"})
        type(cell);
    EXPECT_EQ(document.project().factors[0].lower, 3);

    editSlot(document, {"optimizer", "method"}, "rsm");
    page.findChild<QWidget*>("optimizer.budget")->setFocus();
    type({});
    EXPECT_EQ(QApplication::focusWidget()->objectName(), "optimizer.commonRandomNumbers");
}

TEST(ProblemPage, DeleteEmptiesACellAndLeavesItsRow) {
    Document document({loadExample("tandem-queue")});
    ProblemPage page(document);
    page.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&page));
    page.showPlace("factors[0].start");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Delete);
    EXPECT_EQ(document.project().factors.size(), 2U);
    EXPECT_FALSE(document.project().factors[0].start);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(document.project().factors.size(), 1U);
}

TEST(DistributionDialog, KeepsTheMeanAcrossFamilies) {
    DistributionDialog dialog({}, "triangular(1, min(2, 3), 6)");
    EXPECT_EQ(dialog.expression(), "triangular(1, min(2, 3), 6)");
    auto* family = dialog.findChild<QComboBox*>();
    family->setCurrentIndex(family->findData("gamma"));
    EXPECT_EQ(dialog.expression(), "gamma(4, 0.75)");
}

} // namespace
} // namespace ridgeline
