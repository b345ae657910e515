#include "core/io/Xlsx.h"
#include "core/io/Zip.h"
#include "core/report/RunSheets.h"
#include "tests/support/ScriptedRuns.h"

#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

TEST(Sheet, CsvQuotesWhatItMustAndDisarmsFormulas) {
    Sheet sheet;
    sheet.addHeading({"a,b", "say \"hi\"", "Süd"});
    sheet.add({-0.1, noData, "=1+1", "two\nlines", 1.0 / 3});
    EXPECT_EQ(csvOf(sheet),
              "\xEF\xBB\xBF\"a,b\",\"say \"\"hi\"\"\",Süd\r\n-0.1,,'=1+1,\"two\nlines\",0.3333333333333333\r\n");
}

TEST(Sheet, WorkbookHasTypedCellsAtFullPrecisionInAGermanLocale) {
    const auto run = scriptedRun(awkwardProject(), {4, 5}, {}, 3);
    QLocale::setDefault(QLocale::German);
    const ZipEntries entries = unzip(runWorkbook(run, {.author = "A & B"}), {});
    QLocale::setDefault(QLocale::c());

    const QString texts = entries.at("xl/worksheets/sheet1.xml");
    EXPECT_TRUE(texts.contains(">=1+1</t>"));
    EXPECT_TRUE(texts.contains(">&lt;b&gt;Müller &amp; Söhne&lt;/b&gt;</t>"));
    EXPECT_TRUE(entries.at("docProps/core.xml").contains("A &amp; B"));
    for (const auto& [name, content] : entries)
        EXPECT_FALSE(content.contains("<f>")) << qPrintable(name);

    // The first evaluation's cost follows its number, step, role and two factors.
    const auto cell = QRegularExpression(R"(<c r="F2"><v>([^<]*)</v>)").match(entries.at("xl/worksheets/sheet2.xml"));
    EXPECT_EQ(cell.captured(1).toDouble(), run.evaluations[0].responses[0].mean);
}

TEST(Sheet, WorkbookIsWellFormedWhateverTheText) {
    Sheet sheet{"A/B: a name of far more than thirty-one letters"};
    sheet.add({"bell\a _x0041_", QString(QChar(0xd800)), QString(QChar(0xffff)), QString(40'000, 'x')});
    sheet.add(std::vector<Sheet::Cell>(703, 1.0));
    const ZipEntries entries = unzip(xlsxOf({sheet}, "\x01", {}), {});
    for (const auto& [name, content] : entries) {
        QXmlStreamReader reader(content);
        while (!reader.atEnd())
            reader.readNext();
        EXPECT_FALSE(reader.hasError()) << qPrintable(name);
    }
    const QByteArray cells = entries.at("xl/worksheets/sheet1.xml");
    for (const char* text : {">bell_x0007_ _x005F_x0041_<", "\"Z2\"", "\"AA2\"", "\"ZZ2\"", "\"AAA2\""})
        EXPECT_TRUE(cells.contains(text)) << text;
    EXPECT_TRUE(entries.at("xl/workbook.xml").contains("name=\"A B  a name of far more than th\""));
}

TEST(Sheet, FitsHoldTheCoefficientsInBothUnits) {
    auto run = scriptedRun(awkwardProject(), {4, 5});
    const Observations plane{{{0, 0}, {10, 0}, {0, 10}, {10, 10}}, {1, 21, -29, -9}};
    run.steps[0].surfaces.push_back({0, factorBounds(run.project), plane, Order::Linear});
    const Sheet fits = runSheet(run, "fits", {});
    const std::vector<double> expected{-4, 10, -15, 1, 2, -3};
    ASSERT_EQ(fits.rows.size(), expected.size() + 1);
    for (std::size_t i = 0; i < expected.size(); ++i)
        EXPECT_NEAR(std::get<double>(fits.rows[i + 1].cells[4]), expected[i], 1e-12);
}

TEST(Sheet, EveryTableIsAsWideAsItsHeading) {
    const auto run = scriptedRun(awkwardProject(), {4, 5}, {}, 3, 2);
    for (const QString& key : sheetKeys().first(sheetKeys().indexOf("summary"))) {
        const Sheet sheet = runSheet(run, key, {});
        for (std::size_t i = 0; i < sheet.rowCount(); ++i)
            EXPECT_EQ(sheet.rowAt(i).cells.size(), sheet.rows[0].cells.size()) << qPrintable(key);
    }
    EXPECT_EQ(runSheet(run, "replications", {}).rowCount(), 1U + 9 * 2 + 3);
    EXPECT_EQ(runSheet(run, "confirmation", {}).rowCount(), 1U + 2 * 30);
}

} // namespace
} // namespace ridgeline::test
