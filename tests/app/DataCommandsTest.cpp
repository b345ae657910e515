#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

class DataCommands : public testing::Test {
protected:
    void SetUp() override {
        put("p.json", R"({"format": 1, "name": "Hill", "parameters": {"lift": 1}, "model": {"kind": "formula"},
            "factors": [{"name": "a", "lower": 0, "upper": 4}, {"name": "b", "lower": 10, "upper": 20}],
            "responses": [{"name": "y", "value": "normal(lift, 1) + a * b"}],
            "scenarios": [{"name": "High", "set": {"lift": 3}}]})");
    }
    void put(const QString& name, const QByteArray& content) { writeFile(m_folder.filePath(name), content); }
    test::ProcessResult cli(const QString& line) { return test::runCli(line.split(' '), m_folder.path()); }
    QJsonDocument json(const QString& line) {
        const test::ProcessResult result = cli(line + " --json");
        EXPECT_EQ(result.status, 0) << result.err.toStdString();
        return QJsonDocument::fromJson(result.out.toUtf8());
    }
    void expectRefusal(const QString& line, const char* words) {
        const test::ProcessResult result = cli(line);
        EXPECT_EQ(result.status, 2);
        EXPECT_PRED_FORMAT2(testing::IsSubstring, words, result.err.toStdString());
    }

    QTemporaryDir m_folder;
};

TEST_F(DataCommands, ARunSheetThatIsFilledInGivesItsOptimum) {
    EXPECT_EQ(json("sweep p.json --design central-composite --run-sheet runs.csv")["rows"], 11);
    const QString fit = "fit runs.csv --response Y --factors a,b --order 2";
    expectRefusal(fit, "line 2, column 'y': The cell is empty");

    QByteArrayList lines = readFile(m_folder.filePath("runs.csv")).trimmed().split('\n');
    for (qsizetype i = 1; i < lines.size(); ++i) {
        const double a = lines[i].split(',')[1].toDouble();
        const double b = lines[i].split(',')[2].toDouble();
        lines[i] = lines[i].trimmed() + QByteArray::number(50 - 4 * (a - 3) * (a - 3) - (b - 14) * (b - 14));
    }
    put("runs.csv", lines.join('\n'));
    const QJsonDocument result = json(fit + " --code a=1:3");
    EXPECT_EQ(result["stationary"]["kind"], "maximum");
    EXPECT_NEAR(result["stationary"]["point"]["b"].toDouble(), 14, 1e-9);
    EXPECT_NEAR(result["eigenvalues"][0].toDouble(), -4, 1e-9);
    EXPECT_EQ(result["coefficients"][4]["term"], "a^2");
    EXPECT_EQ(result["lackOfFit"]["p"], 1);
    EXPECT_TRUE(cli(fit).out.startsWith("The maximum can be trusted"));
    expectRefusal(fit + " --code a=3:1", "low end");
    expectRefusal("fit runs.csv --response yy --factors a", "Did you mean 'y'");
    expectRefusal("fit runs.csv --factors a", "--response");
}

TEST_F(DataCommands, FitNamesAliasedTermsAndBlocks) {
    put("r.csv", "x,fixed,Day,y\n1,5,Mon,1\n2,5,mon,2.1\n1,5,Tue,3\n2,5,Tue,4.2\n");
    const QJsonDocument result = json("fit r.csv --response y --factors x,fixed --order 1 --block Day");
    EXPECT_EQ(result["aliased"], QJsonArray{"fixed"});
    EXPECT_EQ(result["coefficients"][1]["term"], "DayTue");
    EXPECT_NEAR(result["coefficients"][1]["estimate"].toDouble(), 2.05, 1e-12);
    EXPECT_TRUE(result["stationary"].isNull());
}

TEST_F(DataCommands, ImportChoosesOneDayAndLeavesRatesAsTheyAre) {
    put("d.csv", "Day;Trucks / h;Wait / h\n03/04/2026;11;1\n04/03/2026;12;2\n");
    for (const auto& [day, row] : {std::pair("03/04/2026", QList<double>{11, 60}), {"2026-03-04", {12, 120}}}) {
        const test::ProcessResult run =
            test::runCli({"import", "d.csv", "--into", "p.json", "--replace", "--dates", "day-first", "--time-unit",
                          "min", "--columns", "Trucks / h,Wait / h", "--where", QString("Day=") + day},
                         m_folder.path());
        ASSERT_EQ(run.status, 0) << run.err.toStdString();
        EXPECT_EQ(loadProjectFile(m_folder.filePath("p.json")).project.tables.at(0).rows.values, row);
    }
}

TEST_F(DataCommands, FitKeepsOffAndLowApart) {
    put("f.csv", "Fan,T,Y\noff,1,1\noff,2,2\nlow,1,11\nlow,3,13\nhigh,2,22\nhigh,3,23\n");
    const test::ProcessResult run = test::runCli(
        {"fit", "f.csv", "--response", "Y", "--factors", "Fan,T", "--order", "1", "--json"}, m_folder.path());
    EXPECT_NEAR(QJsonDocument::fromJson(run.out.toUtf8())["r2"].toDouble(), 1, 1e-9) << run.err.toStdString();
}

TEST_F(DataCommands, ImportKeepsATableAndNeverOverwritesUnasked) {
    put("gate log.csv", "When;Load\n03/04/2026 08:30;1\n03/04/2026 06:00;2\n");
    const QStringList words{"import", "gate log.csv", "--into", "p.json", "--sort"};
    EXPECT_TRUE(test::runCli(words, m_folder.path()).err.contains("--dates day-first|month-first"));
    const QStringList settled = words + QStringList{"--dates", "day-first"};
    EXPECT_EQ(test::runCli(settled, m_folder.path()).status, 0);
    const Table table = loadProjectFile(m_folder.filePath("p.json")).project.tables.at(0);
    EXPECT_EQ(table.name, "gate_log");
    EXPECT_EQ(table.rows.values, (QList<double>{6, 2, 8.5, 1}));
    EXPECT_EQ(test::runCli(settled, m_folder.path()).status, 2);
}

TEST_F(DataCommands, FitInputFitsTheTimesBetweenArrivals) {
    put("log.csv", "At\n08:00:00\n08:01:00\n08:01:30\n08:09:30\n08:10:00\n08:12:00\n08:18:00\n");
    EXPECT_EQ(json("fit-input log.csv --intervals --time-unit min")["best"], "exponential(3)");
}

TEST_F(DataCommands, SweepsAndComparisonsAreKeptAsRuns) {
    EXPECT_EQ(json("sweep p.json --vary a --vary lift=0:1:2 --output s.ridge")["points"].toArray().size(), 10);
    EXPECT_FALSE(loadProjectFile(m_folder.filePath("s.ridge")).runs.at(0).steps.at(0).surfaces.empty());
    expectRefusal("sweep p.json --points 9", "does not apply");

    EXPECT_NEAR(json("compare p.json --output c.ridge")["scenarios"][1]["differences"]["y"]["low"].toDouble(), 2, 1e-9);
    EXPECT_EQ(loadProjectFile(m_folder.filePath("c.ridge")).runs.at(0).kind, RunKind::Comparison);
    const QJsonDocument result = json("compare p.json --baseline High --scenario Wide:a=3,b=10");
    EXPECT_NEAR(result["scenarios"][1]["differences"]["y"]["mean"].toDouble(), -2, 1e-9);
}

} // namespace
} // namespace ridgeline
