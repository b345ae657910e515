#include "core/io/Files.h"
#include "tests/support/Support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

QJsonObject chainCommandJson(const QStringList& arguments) {
    const ProcessResult result = runCli(arguments + QStringList{"--json"}, sourcePath("resources/examples"));
    EXPECT_EQ(result.status, 0) << qPrintable(result.err);
    return QJsonDocument::fromJson(result.out.toUtf8()).object();
}

TEST(TraceCommand, ShowsTheReplicationThatSimulateRuns) {
    const QJsonArray events = chainCommandJson({"trace", "tandem-queue.json", "--seed", "4"})["events"].toArray();
    const auto done = std::count_if(events.begin(), events.end(), [](const QJsonValue& event) {
        return event["event"] == "ended" && event["element"] == "Done";
    });
    const QJsonValue simulated =
        chainCommandJson({"simulate", "tandem-queue.json", "--seed", "4", "--replications", "1"})["responses"];
    EXPECT_EQ(static_cast<double>(done) / 1000, simulated["throughput"]["mean"].toDouble());
}

TEST(TraceCommand, ReplaysAFaultFromItsSeed) {
    const QTemporaryDir folder;
    writeFile(
        folder.filePath("p.json"),
        readFile(sourcePath("resources/examples/four-station.json")).replace("exponential(0.78)", "normal(0.7, 0.3)"));
    const ProcessResult simulated = runCli({"simulate", "p.json"}, folder.path());
    const auto fault = QRegularExpression("Jobs.Step2, at time \\S+ with seed (\\d+)").match(simulated.err);
    ASSERT_TRUE(fault.hasMatch()) << qPrintable(simulated.err);
    const ProcessResult traced =
        runCli({"trace", "p.json", "--seed", fault.captured(1), "--exact-seed", "--output", "t.csv"}, folder.path());
    EXPECT_EQ(traced.status, 1);
    EXPECT_TRUE(traced.err.contains(fault.captured()));
    EXPECT_TRUE(readFile(folder.filePath("t.csv")).trimmed().split('\n').last().contains("entered,,Jobs,Step2"));
}

TEST(LongRunCommand, ReachesThePrecision) {
    const QJsonObject json = chainCommandJson({"long-run", "tandem-queue.json", "--precision", "throughput=0.5"});
    const QJsonValue throughput = json["responses"]["throughput"];
    EXPECT_TRUE(json["precise"].toBool());
    EXPECT_LE(throughput["high"].toDouble() - throughput["low"].toDouble(), 0.01 * throughput["mean"].toDouble());
    // At speed 1 hardly one job in a thousand is lost.
    EXPECT_NEAR(throughput["mean"].toDouble(), 0.4997, 0.005);
}

TEST(WarmUpCommand, AdvisesAndRefuses) {
    EXPECT_EQ(chainCommandJson({"warm-up", "tandem-queue.json"})["times"].toArray().size(), 1000);
    const ProcessResult formula = runCli({"warm-up", sourcePath("resources/examples/two-station.json")});
    EXPECT_EQ(formula.status, 2);
    EXPECT_TRUE(formula.err.contains("process-chain"));
}

} // namespace
} // namespace ridgeline::test
