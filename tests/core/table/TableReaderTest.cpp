#include "core/expr/Random.h"
#include "core/io/table/Import.h"
#include "tests/support/Zips.h"

#include <QStringEncoder>
#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

using Values = QList<double>;

struct Imported {
    Table table;
    QString notes;
};

Imported imported(const QByteArray& bytes, const ReadOptions& reading = {}, const ColumnOptions& options = {},
                  const std::vector<Factor>& factors = {}) {
    const DataTable data = DataTable::fromBytes(bytes, "t", reading);
    Problems notes = data.notes();
    Imported result{importTable(data, {.meaning = options}, factors, notes)};
    for (const Problem& note : notes)
        result.notes += note.text() + '\n';
    return result;
}

Values valuesOf(const QByteArray& bytes, const ReadOptions& reading = {}, const ColumnOptions& options = {}) {
    return imported(bytes, reading, options).table.rows.values;
}

std::string refusalOf(const QByteArray& bytes) {
    try {
        imported(bytes);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

#define EXPECT_REFUSED(bytes, words) EXPECT_PRED_FORMAT2(testing::IsSubstring, words, refusalOf(bytes))

QByteArray workbookOf(const QByteArray& rows, const QByteArray& properties = {}) {
    return zip(
        {{"xl/workbook.xml",
          "<workbook xmlns:r='r'>" + properties +
              "<sheets><sheet name='Cover' r:id='c'/><sheet name='Old' state='hidden' r:id='a'/><sheet name='Data' "
              "r:id='b'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<R><Relationship Id='c' Target='c.xml'/><Relationship Id='a' Target='/xl/a.xml'/><Relationship Id='b' "
          "Target='worksheets/b.xml'/></R>"},
         {"xl/sharedStrings.xml", "<sst><si><r><t>Wh</t></r><r><rPr/><t>en</t></r><rPh><t>x</t></rPh></si></sst>"},
         {"xl/styles.xml", "<s><numFmt numFmtId='164' formatCode='[h]:mm'/><numFmt numFmtId='165' "
                           "formatCode='[Red]0.0&quot; days&quot;'/><cellXfs><xf numFmtId='0'/><xf "
                           "numFmtId='22'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></s>"},
         {"xl/c.xml", "<w><row><c t='str'><v>Exported</v></c></row></w>"},
         {"xl/a.xml", "<w><row><c><v>7</v></c></row></w>"},
         {"xl/worksheets/b.xml", "<w><row r='2'><c r='B2' t='s'><v>0</v></c><c t='inlineStr'><is><t>Size</t></is>"
                                 "</c></row>" +
                                     rows + "</w>"}});
}

TEST(TableReader, SavedFormsReadAlike) {
    const QString tabs = "Größe\tB\r\n1250.5\t-2\r\n0.25\t3\r\n";
    const std::vector<QByteArray> forms{
        "Größe,B\n1250.5,-2\n0.25,3",
        "\xEF\xBB\xBFGröße;B\r\n1.250,5;-2\r\n0,25;3\r\n;\r\n",
        "Gr\366\337e;B\r1\240250,5;2-\r\r,25;+3\r",
        "\"Größe\", \"B\"\n \"1,250.50\" , (2)\n2.5e-1,３,\n",
        "Größe,B,Sp\xE4t\n-,-,\n1250.5,-2,\n0.25,3,\n",
        "Experiment 7,\n04.03.2026,\n,\nGröße,B\n1250.5,-2\n0.25,3\n\nMean,3\nSD,1\n",
        "Exported,2026-03-04\nUser,Bob\nGröße,B\n1250.5,-2\n0.25,3\n",
        "Who,Größe,B\na,1250.5,-2\nb,0.25,3\nMean,625,0.5\n",
        "sep=|\nGröße|B\n1'250.5|−2\n0.25|3\n",
        "Report, March\nExported,2026-03-04\nRows,2\n\nGröße,B\n1250.5,-2\n0.25,3\nTotal,1\n\nSource: gate\n",
        "Input,Output\nGröße,B\nkg,min\n1250.5,-2\nGröße,B\n0.25,3\n",
        "```\n| Größe | B |\n|---|--:|\n| 1250.5 | -2 |\n| 0.25 | 3 |\n```\n",
        "  Größe   B\n 1250.5  -2 \n   0.25   3\n",
        "Who;Größe (kg);B\n\"a;\"\"b\"\"\nc\";1250,5 €;-2\nd;0,25 €;3\nSumme;1250,75 €;1\n",
        QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(tabs),
        QStringEncoder(QStringConverter::Utf16BE)(tabs)};
    for (const QByteArray& form : forms) {
        SCOPED_TRACE(form.toStdString());
        const Table table = imported(form).table;
        EXPECT_EQ(table.columns.join(',').toStdString(), "Größe,B");
        EXPECT_EQ(table.rows.values, (Values{1250.5, -2, 0.25, 3}));
    }
}

TEST(TableReader, SingleColumnsKeepTheirDecimalCommas) {
    EXPECT_EQ(valuesOf("Zeit\n1,5\n2,25\n"), (Values{1.5, 2.25}));
    EXPECT_EQ(valuesOf("Time, min\n1,5\n2\n"), (Values{1.5, 2}));
    EXPECT_EQ(valuesOf("Time, min\n1.5\n2.5\n"), (Values{1.5, 2.5}));
    EXPECT_REFUSED("Time, min\n1,5\n2,5\n", "line 2: '1,5' can be one number or several");
    EXPECT_EQ(valuesOf("Saved: 2026-03-04 10:00\nRows,3\n\nTime\n1.5\n2.5\n3\n"), (Values{1.5, 2.5, 3}));
    EXPECT_EQ(valuesOf("x y\n100 200\n300 400\n"), (Values{100, 200, 300, 400}));
    EXPECT_EQ(valuesOf("1,5\n2\n"), (Values{1.5, 2}));
    EXPECT_EQ(valuesOf("x,y\n1,5\n2,25\n"), (Values{1, 5, 2, 25}));
    EXPECT_EQ(valuesOf("x,y\n1,5\n"), (Values{1, 5}));
    EXPECT_EQ(valuesOf("x,y,z\n100,200,300\n"), (Values{100, 200, 300}));
    EXPECT_REFUSED("1,5\n2,25\n", "'1,5' can be one number or several");
    EXPECT_EQ(valuesOf("1,5\n2,25\n", {.separator = u','}), (Values{1, 5, 2, 25}));
}

TEST(TableReader, AmbiguityNamesTheCellAndASettingSettlesIt) {
    const QByteArray number = "a;b\n1;17\n2;1,234\n";
    EXPECT_REFUSED(number, "line 3, column 'b': '1,234' can mean 1234 with a decimal point, or 1.234");
    EXPECT_EQ(valuesOf(number, {.decimalMark = DecimalMark::Comma}).last(), 1.234);
    EXPECT_EQ(valuesOf(number, {.decimalMark = DecimalMark::Point}).last(), 1234);
    EXPECT_EQ(valuesOf("a;b\n1,5;1.234\n").last(), 1234);
    EXPECT_EQ(valuesOf("a,b\n100,1.234\n").last(), 1.234);
    EXPECT_REFUSED("a\n980\n1.234\n", "'1.234' can mean");
    EXPECT_REFUSED("a;b\n1,5;1\n2.5;1\n", "'2.5' has another decimal mark than '1,5' in line 2");

    const QByteArray dates = "When\n03/04/2026\n04/04/2026\n";
    EXPECT_REFUSED(dates, "line 2, column 'When': In '03/04/2026'");
    EXPECT_EQ(valuesOf(dates, {.dateOrder = DateOrder::DayFirst}), (Values{0, 24}));
    EXPECT_EQ(valuesOf(dates, {.dateOrder = DateOrder::MonthFirst}), (Values{0, 31 * 24}));
    EXPECT_EQ(valuesOf("When\n03/04/2026\n03/14/2026\n"), (Values{0, 240}));
}

TEST(TableReader, NothingIsDroppedOrRepairedSilently) {
    EXPECT_REFUSED("a,b\n1,2\n3,\n5,6\n", "line 3, column 'b': The cell is empty");
    EXPECT_REFUSED("a,b\n1,#DIV/0!\n5,6\n", "line 2, column 'b'");
    EXPECT_REFUSED("Time\nabout 4\n5\n6\n", "line 2, column 'Time': 'about 4' is not a number");
    EXPECT_REFUSED("a,b\n1,2\n3,1,234.5\n5,6\n", "line 3: This line has 3 cells");
    EXPECT_REFUSED("a,b\n1,\"2\n3,4\n", "line 2: A quotation mark");
    EXPECT_REFUSED("a\n5%\n7\n", "another unit");
    EXPECT_REFUSED("a\n1\n2\n1e999\n", "'1e999' is not a number");
    EXPECT_REFUSED("When\n2026-02-28\n2026-02-30\n", "'2026-02-30' is not a date");
    EXPECT_REFUSED("a,b\nbroken,1\n2,3\n4,5\n", "line 2, column 'a'");
    EXPECT_REFUSED("a,b\n", "no rows");
    EXPECT_REFUSED("a\ninf\n1\n2\n", "'inf' is not a number");
    EXPECT_REFUSED("", "nothing in it");

    const Imported result = imported("Title\n\nwho,a\nx,1\ny,n/a\nz,2\nTotal,3\n", {}, {.skipsGaps = true});
    EXPECT_EQ(result.table.rows.values, (Values{1, 2}));
    for (const char* words : {"from 'Title'", "from 'Total'", "left out: who", "line 5, column 'a': Rows with gaps"})
        EXPECT_PRED_FORMAT2(testing::IsSubstring, words, result.notes.toStdString());
    EXPECT_EQ(valuesOf("loss,a\ntotal,1\npartial,2\ntotal,3\n"), (Values{1, 2, 3}));
}

TEST(TableReader, DatesAndTimesBecomeModelTime) {
    for (const char16_t* text : {u"2026-03-14T17:45", u"2026/03/14 17:45:00", u"14.03.26 17:45 Uhr",
                                 u"3/14/2026 5:45 PM", u"14-Mar-2026 17:45", u"Sat, March 14, 2026, 17:45",
                                 u"14. März 2026 17:45:00,0", u"2026-03-14 19:45+02:00"}) {
        const CellValue value = readCell(text);
        EXPECT_EQ(std::fmax(value.first, value.second), 1'773'510'300) << QString::fromUtf16(text).toStdString();
    }
    EXPECT_EQ(valuesOf("a;b\n36:30:00;01:30.5\n", {}, {.timeUnit = "s"}), (Values{131'400, 90.5}));
    EXPECT_EQ(valuesOf("Day,At,n\n2026-03-05,06:30,1\n2026-03-04,12:00 AM,2\n", {},
                       {.timeUnit = "min", .joinsDateAndTime = true}),
              (Values{1830, 1, 0, 2}));
    EXPECT_TRUE(imported("At\n46085.5\n").notes.contains("a spreadsheet's dates"));
    EXPECT_EQ(valuesOf("At\n46085.5\n", {}, {.readsDayNumbers = true}), Values{12});
    EXPECT_EQ(valuesOf("At\n1970-01-03\n", {}, {.timeUnit = "Tage", .origin = 43'200}), Values{1.5});
}

TEST(TableReader, FindsColumnsAsPeopleNameThem) {
    const DataTable data = DataTable::fromText("x,X,Flow time (h), Größe ,y,y\n1,2,3,4,5,6", "t");
    EXPECT_EQ(data.find("X"), 1);
    EXPECT_EQ(data.find("GRÖSSE"), 3);
    EXPECT_EQ(DataTable::fromText("When,What\nDay,Load\n1,2", "t").find("day"), 0);
    EXPECT_EQ(data.find("flow_time"), 2);
    EXPECT_EQ(data.find("GRO\u0308ßE"), 3);
    EXPECT_THROW(data.find("Flow time (min)"), InputError);
    EXPECT_THROW(data.find("y"), InputError);

    Factor shift{{"shift"}, {}, FactorType::Categorical};
    shift.values = {"early", "late"};
    const Table table = imported("SHIFT,cost\nLate,5\nearly,6\n", {}, {}, {shift}).table;
    EXPECT_EQ(table.columns.front(), "shift");
    EXPECT_EQ(table.rows.values, (Values{1, 5, 0, 6}));
}

TEST(TableReader, ReadsWorkbooks) {
    const QByteArray dated =
        "<row r='4'><c r='B4' s='1'><v>46095.75</v></c><c r='C4' s='3'><f>1+1</f><v>1.234</v></c></row>";
    const Imported result = imported(workbookOf(dated));
    EXPECT_EQ(result.table.columns, (QStringList{"When", "Size"}));
    EXPECT_EQ(result.table.rows.values, (Values{18, 1.234}));
    EXPECT_TRUE(result.notes.contains("from 2026-03-14 00:00") && result.notes.contains("Only the sheet 'Data'"));
    EXPECT_TRUE(imported(workbookOf(dated, "<workbookPr date1904='1'/>")).notes.contains("from 2030-03-15"));
    EXPECT_EQ(valuesOf(workbookOf(dated), {.decimalMark = DecimalMark::Comma}).last(), 1.234);
    EXPECT_EQ(valuesOf(workbookOf(dated), {.sheet = "old"}), Values{7});
    EXPECT_EQ(valuesOf(workbookOf("<row><c r='B3' s='2'><v>1.5</v></c><c><v>1E-3</v></c></row>")), (Values{36, 0.001}));
    EXPECT_REFUSED(workbookOf(dated + "<row><c r='B5' s='1'><v>46096</v></c><c><f>A1</f></c></row>"), "cell C5");
    EXPECT_REFUSED(workbookOf("<row><c t='s'><v>9</v></c></row>"), "damaged");
    EXPECT_REFUSED(zip({{"content.xml", "x"}}), "not an XLSX");
}

TEST(TableReader, OdsRepeatsCellsAndRowsButNotWithoutEnd) {
    const auto repeating = [](const QByteArray& rows, const QByteArray& columns) {
        return zip({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                    {"content.xml", "<spreadsheet><table name='S'><table-row number-rows-repeated='" + rows +
                                        "'><table-cell value-type='float' value='7' number-columns-repeated='" +
                                        columns + "'/></table-row></table></spreadsheet>"}});
    };
    EXPECT_EQ(valuesOf(repeating("3", "2")), Values(6, 7));
    EXPECT_REFUSED(repeating("1000000", "1000"), "repeats millions");
}

TEST(TableReader, DamagedTextIsReadOrRefused) {
    const QByteArray sample = "Title\n\nWhen;a;\"b\"\nh;kg;%\n14.03.2026 8:15;1.250,5;\"x\"\n3/4/26;(2);5%\nTotal;3\n";
    const QByteArray alphabet = "\";,.\t\r\n -:/e1|#";
    Random random(1);
    int accepted = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        QByteArray bytes = sample.mid(static_cast<int>(random.below(40)), static_cast<int>(random.below(120)));
        for (int edit = 0; edit < 3; ++edit)
            bytes.insert(static_cast<int>(random.below(bytes.size())),
                         alphabet[static_cast<int>(random.below(alphabet.size()))]);
        try {
            EXPECT_TRUE(std::ranges::all_of(valuesOf(bytes), [](double x) { return std::isfinite(x); }));
            ++accepted;
        } catch (const InputError& error) {
            EXPECT_TRUE(error.message().startsWith("t"));
        }
    }
    EXPECT_GT(accepted, 0);
}

} // namespace
} // namespace ridgeline
