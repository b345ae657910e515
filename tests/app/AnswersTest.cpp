// Models and tables on which a verdict or a statistic can mislead, through the command line and the report.

#include "core/io/ProjectFile.h"
#include "tests/app/Scratch.h"

#include <QRegularExpression>

namespace ridgeline::test {
namespace {

class Answers : public testing::Test {
protected:
    static QString file(const QString& name) {
        return QFile::exists(exampleFile(name))
                   ? exampleFile(name)
                   : sourcePath("tests/files/answers/" + name + (name.contains('.') ? "" : ".json"));
    }
    /// `line` is a command, a file's name, and flags.
    ProcessResult cli(const QString& line) const {
        QStringList words = line.split(' ');
        words[1] = file(words[1]);
        return m_scratch.cli(words);
    }
    QJsonObject json(const QString& line) const { return objectOf(cli(line + " --json").out); }
    /// The text of the report on the run that the last command kept in x.ridge.
    QString reportText() const {
        return m_scratch.shell("$R report x.ridge --output x.pdf >/dev/null && pdftotext -layout x.pdf -")
            .out.simplified()
            .normalized(QString::NormalizationForm_KC);
    }
    static double mean(const QJsonObject& result, const char* response) {
        return result["responses"][response]["mean"].toDouble(noData);
    }
    static QString doubts(const QJsonObject& result) { return QJsonDocument(result["doubts"].toArray()).toJson(); }
    static QString warnings(const QJsonObject& result) { return QJsonDocument(result["warnings"].toArray()).toJson(); }

    Scratch m_scratch;
};

TEST_F(Answers, ParcelsThatAreNeverRepairedAreLate) {
    const QJsonObject oneTechnician = json("simulate overdue-parcels --set inspectors=4 --set forkliftsCapacity=2");
    EXPECT_NEAR(mean(oneTechnician, "onTime"), 80, 1);
    EXPECT_SAYS(warnings(oneTechnician), "The queue at Technicians keeps growing");
    const QJsonObject result = json("optimize overdue-parcels");
    EXPECT_EQ(result["best"]["techniciansCapacity"], 3);
    EXPECT_EQ(result["trust"], "sure");
    EXPECT_TRUE(result["doubts"].isArray() && result["doubts"].toArray().isEmpty());
}

TEST_F(Answers, NoClassIsStarvedForABetterMean) {
    const QJsonObject result = json("optimize starved-class");
    EXPECT_GT(result["best"]["share"].toDouble(), 0.3);
    EXPECT_SAYS(warnings(result), "passed over");
}

TEST_F(Answers, ASharedServerCanBeOverloaded) {
    EXPECT_SAYS(warnings(json("simulate sharing-overload --set speed=0.7")), "The queue at S keeps growing");
    EXPECT_EQ(warnings(json("simulate sharing-overload --set speed=1.1")).trimmed(), "[\n]");
    const QJsonObject result = json("optimize sharing-overload");
    EXPECT_GT(result["best"]["speed"].toDouble(), 1);
}

TEST_F(Answers, WhereEveryDesignIsOverloadedTheAnswerIsUnsound) {
    Project project = loadProjectFile(file("sharing-overload")).project;
    project.model.chain.chains[0].elements[0].set("every", "exponential(0.42)");
    project.constraints[0].atMost = 999;
    saveProjectFile(m_scratch.filePath("p.json"), {project});
    const QJsonObject result = objectOf(m_scratch.cli({"optimize", "p.json", "--json"}).out);
    EXPECT_EQ(result["feasible"], true);
    EXPECT_EQ(result["trust"], "unsound");
    EXPECT_SAYS(doubts(result), "S is overloaded");
}

TEST_F(Answers, SurvivorsAreNeverSure) {
    const QJsonObject result = json("optimize failures --output x.ridge");
    EXPECT_EQ(result["trust"], "unsound");
    EXPECT_SAYS(doubts(result), "failedReplications");
    const QString text = reportText();
    EXPECT_SAYS(text, "Cannot be judged");
    EXPECT_FALSE(text.contains("% sure"));
}

TEST_F(Answers, ARareEventIsNotRuledOutByThirtyReplications) {
    for (int seed = 1; seed <= 6; ++seed)
        EXPECT_NE(json(QString("optimize rare-event --method linearization --seed %1").arg(seed))["trust"], "sure")
            << seed;
    const QJsonObject none = json("simulate rare-event");
    EXPECT_EQ(mean(none, "stockOut"), 0);
    EXPECT_NEAR(none["responses"]["stockOut"]["high"].toDouble(), 0.1157, 1e-4);
    const QJsonObject precise = json("simulate rare-event --set stock=15 --precision stockOut=5 --seed 2");
    EXPECT_NE(precise["stopReason"], "converged");
    EXPECT_NEAR(mean(precise, "stockOut"), 0.0487, 0.006);
}

TEST_F(Answers, AStartNearItsLimitIsUndecided) {
    const QJsonObject result = json("optimize start-narrow --method complex");
    EXPECT_EQ(result["trust"], "unsure");
    EXPECT_SAYS(doubts(result), "undecidedStart");
    EXPECT_SAYS(result["headline"].toString(), "undecided");
}

TEST_F(Answers, TheReportOfAWideRangePrintsWhatIsSo) {
    cli("optimize wide-range --method auto --output x.ridge");
    const QString text = reportText();
    EXPECT_SAYS(text, "speed 10 1.244 ");
    EXPECT_SAYS(text, "1.244 to 1.33");
    EXPECT_FALSE(text.contains("lower bound"));
    const QRegularExpressionMatch alternative =
        QRegularExpression(R"(Alternatives .*?speed cost wait ([\d.]+) ([\d.]+))").match(text);
    ASSERT_TRUE(alternative.hasMatch()) << qPrintable(text);
    EXPECT_NEAR(alternative.captured(2).toDouble() / alternative.captured(1).toDouble(), 40, 0.1);
}

TEST_F(Answers, TheComplexSearchConvergesOnlyAtTheOptimum) {
    for (int seed = 1; seed <= 8; ++seed) {
        const QJsonObject result = json(QString("optimize wide-range --seed %1").arg(seed));
        EXPECT_LT(mean(result, "cost"), result["stopReason"] == "converged" ? 50 : 100) << seed;
    }
}

TEST_F(Answers, LackOfFitIsNotTestedOnCommonNumbers) {
    const QJsonObject result = json("optimize common-numbers-fit --output x.ridge");
    EXPECT_LT(std::sin(1.3 * result["best"]["x"].toDouble()) + std::sin(1.3 * result["best"]["y"].toDouble()), -1.9);
    const QString text = reportText();
    EXPECT_SAYS(text, "common random numbers");
    EXPECT_FALSE(text.contains("p for lack of fit") || text.contains("surfaces fit (p"));
}

TEST_F(Answers, TheFirstExampleEndsWithItsEigenvalues) {
    cli("optimize tandem-queue --output x.ridge");
    const QString text = reportText(), around = text.section("around the answer", 1).section("The last fit", 0, 0);
    for (const char* part : {"The surface fits", "has a maximum", "95% confidence region", "Eigenvalue", "Lack of fit"})
        EXPECT_SAYS(around, part);
    // It covers the exact optimum.
    const auto region = QRegularExpression(R"(w1 ([\d.]+) to ([\d.]+); w2 ([\d.]+) to (\d\.\d+))").match(around);
    for (const auto& [first, optimum] : {std::pair(1, 0.6010), {3, 0.5296}}) {
        const double low = region.captured(first).toDouble(), high = region.captured(first + 1).toDouble();
        EXPECT_TRUE(low < optimum && optimum < high && high - low < 0.25) << low << ' ' << high;
    }
    EXPECT_SAYS(text.section("The last fit", 1), "explains nothing");
}

TEST_F(Answers, KrigingIsJudgedByCrossValidation) {
    cli("optimize warehouse --output x.ridge");
    const QString text = reportText();
    EXPECT_SAYS(text, "Cross-validation: each design was left out");
    EXPECT_FALSE(text.section("Cross-validation", 1).contains("misses more than noise"));
}

TEST_F(Answers, ARidgeAndASaddleNeedTheirEigenvaluesErrors) {
    const QString flags = " --response Y --factors A,B --order 2";
    const QJsonObject peak = json("fit false-ridge.csv" + flags);
    EXPECT_EQ(peak["stationary"]["kind"], "maximum");
    EXPECT_EQ(peak["trusted"], true);
    EXPECT_NEAR(peak["stationary"]["point"]["B"].toDouble(noData), 0, 0.01);
    const QJsonObject unsettled = json("fit false-saddle.csv" + flags);
    EXPECT_NE(unsettled["stationary"]["kind"], "saddle");
    EXPECT_EQ(unsettled["stationary"]["certain"], false);
    EXPECT_SAYS(unsettled["verdict"].toString(), "noise could explain");
}

// The stay in M/M/1 is exponential, here with a mean of 40.
TEST_F(Answers, ALongRunPoolsItsPercentilesAndShares) {
    const QJsonObject result = json("long-run long-run-percentile --precision p95=8 --confidence 95");
    for (const auto& [name, truth] :
         {std::pair("p95", 40 * std::log(20)), {"stay", 40}, {"within60", 1 - std::exp(-1.5)}}) {
        EXPECT_LT(result["responses"][name]["low"].toDouble(noData), truth) << name;
        EXPECT_GT(result["responses"][name]["high"].toDouble(noData), truth) << name;
        EXPECT_NEAR(mean(result, name), truth, 0.08 * truth) << name;
    }
}

TEST_F(Answers, HandWorkedTimingsHold) {
    const QJsonObject waits = json("simulate oldest-first");
    EXPECT_EQ(std::pair(mean(waits, "old"), mean(waits, "young")), std::pair(9.0, 18.0));
    EXPECT_EQ(mean(json("simulate decimal-takt-loses-jobs"), "lost"), 0);
}

TEST_F(Answers, TheBottleneckIsWhatHoldsTheFlowBack) {
    const QJsonObject compared =
        json("compare cargo-bottleneck --scenario More:workers=10 --scenario Faster:lift=1.2 --replications 6");
    EXPECT_EQ(compared["scenarios"][1]["gain"]["clear"], false);
    EXPECT_GT(compared["scenarios"][2]["gain"]["low"].toDouble(), 2);
    for (const auto& [workers, bottleneck] : {std::pair(2, "› Fork-lift"), {1, "Workers"}}) {
        cli(QString("simulate cargo-bottleneck --replications 4 --output x.ridge --set workers=%1").arg(workers));
        EXPECT_SAYS(reportText().section("The bottleneck is", 1).section(',', 0, 0), bottleneck);
    }
    cli("simulate decimal-takt-loses-jobs --output x.ridge");
    EXPECT_SAYS(reportText(), "No server holds the flow back");
}

TEST_F(Answers, AComparisonJudgesTheObjectiveAndTheConstraints) {
    const QJsonObject result = json("compare weighted-compare --scenario Slow:speed=1.1");
    EXPECT_NEAR(result["scenarios"][0]["objective"]["mean"].toDouble(), 80, 1);
    EXPECT_NEAR(result["scenarios"][1]["objective"]["mean"].toDouble(), 144, 3);
    EXPECT_SAYS(result["summary"].toString(), "'Slow' worsens the objective");
    const QJsonObject limits = json("compare rare-event --scenario Few:stock=10");
    EXPECT_EQ(limits["scenarios"][0]["constraints"], "undecided");
    EXPECT_EQ(limits["scenarios"][1]["constraints"], "broken");
}

TEST_F(Answers, SlipsAreNamed) {
    EXPECT_SAYS(warnings(json("simulate timetable-Count-ignored")), "Did you mean 'count'?");
    EXPECT_SAYS(cli("validate thirds-message").err, "add up to 0.999");
}

TEST_F(Answers, LinearizationTakesAMoveLimitForEachFactor) {
    const QString command = "optimize two-station --method linearization --output x.ridge --option moveLimit=";
    ASSERT_EQ(cli(command + "2,8").status, 0);
    const Box region = loadProjectFile(m_scratch.filePath("x.ridge")).runs.back().steps.at(1).region.value();
    EXPECT_EQ(std::pair(region.halfWidth(0), region.halfWidth(1)), std::pair(1.0, 4.0));
    EXPECT_SAYS(cli(command + "2,8,4").err, "one for each of the 2 factors");
}

} // namespace
} // namespace ridgeline::test
