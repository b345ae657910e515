#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "core/report/RunFacts.h"
#include "tests/support/ScriptedRuns.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

class ReportCommand : public testing::Test {
protected:
    void keep(const ridgeline::Run& run) const { saveProjectFile(m_folder.filePath("r.ridge"), {run.project, {run}}); }

    ProcessResult report(const QString& output, const QStringList& more = {}) const {
        return runCli(QStringList{"report", "r.ridge", "--output", output} + more, m_folder.path());
    }

    QString written(const QString& output, const QStringList& more = {}) const {
        const ProcessResult result = report(output, more);
        EXPECT_EQ(result.status, 0) << qPrintable(result.err);
        return readFile(m_folder.filePath(output));
    }

    QString poppler(const QString& program, const QStringList& arguments) const {
        QProcess process;
        process.setWorkingDirectory(m_folder.path());
        process.start(program, arguments);
        EXPECT_TRUE(process.waitForFinished(300'000)) << "The tests need poppler-utils";
        return process.readAllStandardOutput();
    }

    QStringList pdfPages(const QStringList& more = {}) const {
        written("r.pdf", more);
        QStringList pages =
            poppler("pdftotext", {"-layout", "-enc", "UTF-8", "r.pdf", "-"}).split('\f', Qt::SkipEmptyParts);
        for (QString& page : pages)
            page = page.simplified();
        return pages;
    }

    QTemporaryDir m_folder;
};

class PaintedReport : public ReportCommand {
protected:
    void SetUp() override {
        if (!runCli({"report", "--help"}).out.contains(".pdf, "))
            GTEST_SKIP() << "Built without widgets";
    }
};

TEST_F(PaintedReport, PageOneHasTheAnswerAndUsersTextStaysText) {
    keep(scriptedRun(awkwardProject(), {4, 5}, {}, 5));
    const QStringList pages = pdfPages({"--author", "Jo <jo@example.org>"});
    for (const char* text : {"<b>Müller & Söhne</b>", "Jo <jo@example.org>", "=1+1 1 4 +3", "<i>%1 %2</i> (m³) 6 5 -1",
                             "cost, falls from 13", "95% interval", "at most 15", "Met, over 99% sure"})
        EXPECT_TRUE(pages[0].contains(text)) << text << " in " << qPrintable(pages[0]);
    EXPECT_TRUE(pages.back().contains(QString("Page %1 of %1").arg(pages.size())));
    EXPECT_EQ(poppler("pdfimages", {"-list", "r.pdf"}).count('\n'), 2) << "Plots are vector graphics";
}

TEST_F(PaintedReport, HtmlStandsAloneAndEscapesUsersText) {
    keep(scriptedRun(awkwardProject(), {4, 5}, {}, 5));
    writeFile(m_folder.filePath("logo.svg"),
              R"(<svg xmlns="http://www.w3.org/2000/svg" width="9" height="3"><rect width="9" height="3"/></svg>)");
    const QString html = written("r.html", {"--logo", "logo.svg"});
    EXPECT_TRUE(html.contains("<h1>&lt;b&gt;Müller &amp; Söhne&lt;/b&gt;</h1>"));
    EXPECT_TRUE(html.contains("<td>=1+1</td>"));
    EXPECT_TRUE(html.contains("<svg") && html.contains("src=\"data:image/png"));
    EXPECT_FALSE(html.contains(QRegularExpression(R"(<[bi]>|<script|<link|(src|href)="(?!data:|#))")));
}

TEST_F(PaintedReport, PageOneTellsOfAStoppedInfeasibleOrSimulatedRunWhateverTheSections) {
    const QStringList little{"--sections", "repeat"};
    keep(scriptedRun(awkwardProject(), {4, 5}, {}, 0, 1, StopReason::Stopped));
    const QStringList pages = pdfPages(little);
    EXPECT_TRUE(pages[0].contains("The run was stopped before its end."));
    EXPECT_TRUE(pages.back().contains("--seed 1"));
    EXPECT_FALSE(pages.join(' ').contains("Sensitivity"));

    keep(scriptedRun(awkwardProject(), {9, 9}));
    EXPECT_TRUE(pdfPages(little)[0].contains("do not meet all constraints"));

    ASSERT_EQ(runCli({"simulate", "r.ridge", "--output", "s.ridge"}, m_folder.path()).status, 0);
    keep(loadProjectFile(m_folder.filePath("s.ridge")).runs.back());
    EXPECT_TRUE(pdfPages()[0].contains("Nothing was optimized."));
}

TEST_F(PaintedReport, LongTablesRepeatTheirHeadingsAndLoseNoRow) {
    Project project = awkwardProject();
    for (int i = 0; i < 100; ++i)
        project.responses.push_back({{QString("extra%1").arg(i)}, {}, "a"});
    keep(scriptedRun(project, {4, 5}));
    const QStringList pages = pdfPages({"--sections", "summary"});
    ASSERT_GE(pages.size(), 3);
    for (const QString& page : pages)
        EXPECT_TRUE(page.contains("Response Start Recommended Change"));
    EXPECT_EQ(pages.join(' ').count(QRegularExpression(R"(extra\d+ 1 4 \+3)")), 100);
}

TEST_F(PaintedReport, WideTablesGoOnBelowAndBreakNoFigure) {
    Project project = awkwardProject();
    for (int i = 0; i < 20; ++i)
        project.responses.push_back({{QString("extra%1").arg(i)}, {}, QString::number(987'654'300 + i)});
    saveProjectFile(m_folder.filePath("p.json"), {project});
    ASSERT_EQ(runCli({"sweep", "p.json", "--vary", "a=0:10:3", "--output", "r.ridge"}, m_folder.path()).status, 0);
    const QString text = pdfPages({"--sections", "summary"}).join(' ');
    // Once among the best design's responses, and once for each design.
    EXPECT_EQ(text.count(QRegularExpression(R"(\b9876543\d\d\b)")), 20 * 4);
}

TEST_F(ReportCommand, CsvHasARowForEachEvaluation) {
    const auto run = scriptedRun(awkwardProject(), {4, 5}, {}, 3);
    keep(run);
    const QStringList lines = written("r.CSV").split("\r\n", Qt::SkipEmptyParts);
    ASSERT_EQ(lines.size(), 11);
    EXPECT_TRUE(lines[0].contains(",a,b,cost,load,"));
    EXPECT_EQ(lines[10].section(',', 5, 5).toDouble(), run.evaluations[9].responses[0].mean);
    const QString summary = written("r.csv", {"--table", "summary"});
    EXPECT_TRUE(summary.contains("<b>Müller & Söhne</b>") && summary.contains("\n'=1+1,a,,4,1\r"));
}

TEST_F(ReportCommand, NamesWhatIsWrongAndWritesNothing) {
    const auto expectRefusal = [&](const ProcessResult& result, int status, const char* words) {
        EXPECT_EQ(result.status, status) << words;
        EXPECT_TRUE(result.err.contains(words)) << qPrintable(result.err);
    };
    saveProjectFile(m_folder.filePath("r.ridge"), {awkwardProject()});
    expectRefusal(report("r.xlsx"), 2, "no run");
    keep(scriptedRun(awkwardProject(), {4, 5}));
    expectRefusal(report("r.doc"), 2, ".xlsx");
    expectRefusal(report("r.csv", {"--table", "nope"}), 2, "evaluations");
    expectRefusal(report("r.xlsx", {"--sections", "model"}), 2, "--sections");
    expectRefusal(report("r.xlsx", {"--run", "2"}), 2, "--run");
    expectRefusal(report("missing/r.xlsx"), 1, "missing/r.xlsx cannot be written");
    EXPECT_EQ(QDir(m_folder.path()).entryList(QDir::Files), QStringList{"r.ridge"});
}

TEST_F(ReportCommand, TheCommandInAReportRepeatsTheRun) {
    saveProjectFile(m_folder.filePath("p.json"), {awkwardProject()});
    const ProcessResult first =
        runCli({"optimize", "p.json", "--budget", "60", "--seed", "7", "--output", "r.ridge"}, m_folder.path());
    EXPECT_TRUE(first.out.contains("better than the start")) << qPrintable(first.out);
    QStringList words = repeatCommand(loadProjectFile(m_folder.filePath("r.ridge")).runs.back()).split(' ').mid(1);
    EXPECT_EQ(runCli(words.replaceInStrings("PROJECT", "p.json"), m_folder.path()).out, first.out);
}

} // namespace
} // namespace ridgeline::test
