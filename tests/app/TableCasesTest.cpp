#include "core/io/ProjectFile.h"
#include "tests/app/Scratch.h"

namespace ridgeline::test {
namespace {

class TableCases : public testing::Test {
protected:
    /// `words` is the command, the case's file, and the flags.
    ProcessResult run(const QString& words) const {
        return m_folder.shell("$R " + words.section(' ', 0, 0) + " '" + sourcePath("tests/files/tables/") + "'" +
                              words.section(' ', 1) + " --json");
    }
    QJsonValue json(const QString& words) const {
        const ProcessResult result = run(words);
        EXPECT_EQ(result.status, 0) << result.err.toStdString();
        return objectOf(result.out);
    }
    void expectMean(const QString& words, double mean, const char* note = "") const {
        const ProcessResult result = run("fit-input " + words);
        EXPECT_NEAR(objectOf(result.out)["sample"].toObject()["mean"].toDouble(), mean, mean / 1000)
            << words.toStdString();
        EXPECT_SAYS(result.err, note);
    }
    void expectRows(const QString& words, const char* rows, const char* note = "") const {
        const ProcessResult result = run("import " + words);
        EXPECT_EQ(QJsonDocument(objectOf(result.out)["rows"].toArray()).toJson(QJsonDocument::Compact).toStdString(),
                  rows);
        EXPECT_SAYS(result.err, note);
    }
    void expectRefusal(const QString& words, const char* cause) const {
        const ProcessResult result = run(words);
        EXPECT_EQ(result.status, 2);
        EXPECT_SAYS(result.err, cause);
    }

    Scratch m_folder;
};

TEST_F(TableCases, TimesBetweenArrivals) {
    const QString flags = " --intervals --time-unit min";
    expectMean("intervals-days-shuffled-together.csv --column Uhrzeit" + flags, 10.44, "one moment");
    expectMean("intervals-across-midnight.csv" + flags, 10.34, "a new day");
    expectMean("intervals-count-the-nights.csv" + flags, 10.44, "night");
    expectMean("intervals-hhmmss-as-numbers.csv" + flags, 9.16, "HHMMSS");
}

TEST_F(TableCases, TotalsAreLeftOut) {
    expectMean("totals-row-ergebnis.csv --column Minuten", 10.48, "'Ergebnis'");
    expectMean("totals-row-ergebnis.csv --column Minuten --keep-totals", 20.29);
    expectMean("totals-subtotals.csv --column Minutes", 10.48, "left out: 3");
    expectMean("totals-statistics-rows.csv --column Minutes", 10.48, "left out: 5");
    for (const QString name : {"totals-row-without-label.csv", "libreoffice.ods"}) {
        const QJsonValue fit = json("fit " + name + " --response Output --factors Speed,Gap");
        EXPECT_EQ(fit["trusted"], true);
        EXPECT_NEAR(fit["stationary"]["point"]["Speed"].toDouble(), 94.75, 0.01);
        EXPECT_NEAR(fit["stationary"]["point"]["Gap"].toDouble(), 37.98, 0.01);
    }
}

TEST_F(TableCases, RowNamesAreNoFactor) {
    for (const QString name : {"row-names-fitted-as-factor-A.csv", "row-names-column-called-A.csv"}) {
        EXPECT_NEAR(
            json("fit " + name + " --response Y --factors A,B --order 1")["coefficients"][1]["estimate"].toDouble(),
            3.75, 1e-9);
        EXPECT_EQ(json("import " + name)["columns"], (QJsonArray{"A", "B", "Y"}));
    }
    expectRows("r-write-table-row-names.txt", "[[70,355],[90,398],[110,381],[90,396]]");
}

TEST_F(TableCases, DurationsAndUnits) {
    expectMean("mm-ss-read-as-hours.csv --time-unit min", 3.804, "minutes and seconds");
    expectRefusal("import mm-ss-beside-h-mm-ss.csv --time-unit min", "--short-times");
    EXPECT_NEAR(json("import mm-ss-beside-h-mm-ss.csv --time-unit min --short-times mm:ss")["rows"][5][0].toDouble(),
                58.33, 0.01);
    expectMean("time-unit-flag-ignored.csv --time-unit min", 3.804, "from s to min");
    expectMean("time-unit-flag-ignored.csv", 228.3);
    expectRows("import-drops-unit.csv --time-unit h", "[[8,0.5],[9.5,0.75]]");
    expectRows("import-drops-unit.csv", "[[8,30],[9.5,45]]", "stays in min");
    expectRows("import-shifts-to-utc-unsaid.csv", "[[6],[7.5]]", "00:00 UTC");
    expectMean("duration-from-start-and-end.csv --start Start --end End --time-unit min", 3.804);
    expectMean("units-in-cells.csv --time-unit min", 3.56);
    expectMean("pandas-timedelta.csv --time-unit min", 3.567);
    expectMean("heading-on-two-rows.xlsx --column Unload", 20.92);
    expectMean("heading-on-two-rows.xlsx --column Unload --header-line 1", 20.92);
    EXPECT_EQ(
        run("fit-input fit-text-factor.csv --column Wait --time-unit min --day-numbers --join-date-time --sheet A")
            .err.count("changed nothing"),
        4);
}

TEST_F(TableCases, Distributions) {
    const QJsonValue one = json("fit-input one-zero-spoils-the-fit.csv")["ranking"][0];
    EXPECT_EQ(one["family"], "lognormal");
    EXPECT_NEAR(one["parameters"]["mean"].toDouble(), 4.6, 0.05);
    EXPECT_NEAR(one["parameters"]["sd"].toDouble(), 2.1, 0.05);
    const QJsonValue many = json("fit-input zeros-best-fit-far-from-mean.csv");
    EXPECT_NEAR(many["ranking"][0]["mean"].toDouble(), 765, 77);
    EXPECT_SAYS(many["cautions"][0].toString(), "115 of 200");
    const QJsonValue shifted = json("fit-input shifted-times.csv")["ranking"][0];
    EXPECT_EQ(shifted["family"], "exponential");
    EXPECT_NEAR(shifted["shift"].toDouble(), 30.01, 0.01);
    EXPECT_NEAR(shifted["parameters"]["mean"].toDouble(), 1.99, 0.01);
    expectMean("frequency-table.csv --column Minutes --counts Count", 1.82);
    expectMean("frequency-table.csv --column Minutes", 3.5, "for the counts");
}

TEST_F(TableCases, FactorsInWordsAndSigns) {
    const QJsonValue words =
        json("fit fit-text-factor.csv --response Wait --factors Crew,Rule --order 1")["coefficients"];
    EXPECT_NEAR(words[1]["estimate"].toDouble(), -2.025, 1e-9);
    EXPECT_NEAR(words[2]["estimate"].toDouble(), 1.025, 1e-9);
    const QJsonValue signs = json("fit fit-plus-minus-levels.csv --response Y --factors A,B --order 1")["coefficients"];
    EXPECT_NEAR(signs[1]["estimate"].toDouble(), 3.5, 1e-9);
    EXPECT_NEAR(signs[2]["estimate"].toDouble(), 1, 1e-9);
    const QString mixture = "fit mixture-called-a-ridge.csv --response Y --factors A,B";
    EXPECT_SAYS(json(mixture + ",C")["verdict"].toString(), "A, B, C add up to a constant");
    EXPECT_EQ(json(mixture)["aliased"], QJsonArray());
}

TEST_F(TableCases, ARunSheetWithChoicesGivesItsOptimum) {
    m_folder.write("p.json", R"({"format": 1, "model": {"kind": "formula"}, "responses": [{"name": "y", "value": "x"}],
        "factors": [{"name": "x", "lower": 0, "upper": 4}, {"name": "rule", "type": "categorical", "values": ["a", "b", "c"]}]})");
    const QString filled = "$R sweep p.json --replications 2 --run-sheet s.csv > said; tr -d '\\r' < s.csv | awk -F, "
                           "'NR == 1 {print; next} {print $0 (9 - ($2 - 3) ^ 2 + 6 * ($3 == \"c\"))}' > r.csv; "
                           "$R fit r.csv --response y --factors x,rule --json";
    EXPECT_NEAR(QJsonValue(objectOf(m_folder.shell(filled).out))["stationary"]["point"]["x"].toDouble(), 3, 1e-9);
    const QJsonValue plane = QJsonValue(objectOf(m_folder.shell(filled + " --order 1").out))["coefficients"][3];
    EXPECT_EQ(plane["term"], "rule[c]");
    EXPECT_NEAR(plane["estimate"].toDouble(), 4, 1e-9);
}

TEST_F(TableCases, Workbooks) {
    expectRows("xlsx-without-xl-folder.xlsx", "[[4],[7],[5]]");
    expectRows("elapsed-minutes.xlsx --time-unit min", "[[90,2],[45,3],[18,4]]");
    expectRows("strict-times.xlsx --time-unit min", "[[360,2],[660,3],[840,4]]");
    expectRows("strict-durations.xlsx --time-unit min", "[[10,2],[15,3],[2172,4]]");
    expectRows("capital-shared-strings.xlsx", "[[1,2],[2,3],[3,4]]");
    EXPECT_EQ(json("import escaped-heading.xlsx")["columns"][0], "Flow_time");
    expectRefusal("import html-named-xls.xls", "web page");
    expectRefusal("import old-excel.xls", "Save the table as XLSX");
    json("sweep xaxis.json --output s.ridge");
    EXPECT_EQ(m_folder
                  .shell("$R report s.ridge --output s.xlsx && $R fit s.xlsx --sheet Evaluations --response y "
                         "--factors pos_xaxis_mm")
                  .status,
              0);
}

TEST(LearnFromALog, GetsBackWhatTheWarehouseWasSimulatedWith) {
    const Scratch folder;
    folder.write("p.json", readFile(exampleFile("warehouse")).replace("\"duration\": 1440", "\"duration\": 168"));
    const ProcessResult run =
        folder.shell("$R trace p.json --as-log --output log.csv && $R learn log.csv --into p.json --json");
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    const QJsonValue learned = objectOf(run.out);
    ASSERT_EQ(learned["rates"].toArray().size(), 168);
    int missed = 0;
    for (int i = 0; i < 168; ++i) {
        const int hour = i % 24, rate = hour < 6 || hour >= 20 ? 0 : hour < 8 ? 5 : hour < 12 ? 9 : hour < 15 ? 6 : 4;
        const QJsonValue own = learned["rates"][i];
        EXPECT_TRUE(rate > 0 || own["perHour"] == 0) << i;
        missed += own["low"].toDouble() > rate || own["high"].toDouble() < rate ? 1 : 0;
    }
    // 5% of the 98 open hours are to be expected.
    EXPECT_LE(missed, 10);
    for (const auto& [index, name, mean] : {std::tuple{0, "Trucks.Load", 0.3}, {1, "Trucks.Pick", 0.5}}) {
        const QJsonValue own = learned["durations"][index];
        EXPECT_EQ(own["name"], name);
        EXPECT_LT(own["sample"]["low"].toDouble(), mean);
        EXPECT_GT(own["sample"]["high"].toDouble(), mean);
    }
    const Project project = loadProjectFile(folder.filePath("p.json")).project;
    const std::vector<Element>& elements = project.model.chain.chains[0].elements;
    EXPECT_EQ(elements[0].text("rates") + ' ' + elements[0].text("period"), "ArrivalRates 168");
    EXPECT_EQ(elements[2].list("arguments")[0], learned["durations"][1]["best"].toString());
    EXPECT_TRUE(elements[3].text("duration").startsWith("triangular("));
    EXPECT_EQ(folder.cli({"simulate", "p.json"}).status, 0);
}

} // namespace
} // namespace ridgeline::test
