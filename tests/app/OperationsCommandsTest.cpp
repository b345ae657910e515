#include "core/io/ProjectFile.h"
#include "tests/app/Scratch.h"

#include <QJsonArray>

namespace ridgeline::test {
namespace {

TEST(OperationsCommands, ProfileEachServerOverTheDay) {
    const Scratch scratch;
    const QStringList command{"simulate", exampleFile("warehouse"), "--replications", "4", "--json"};
    const QJsonObject json = objectOf(scratch.cli(command + QStringList{"--profile", "1", "--period", "24"}).out);
    const QJsonArray busy = json["profiles"]["Pickers.busy"].toArray();
    ASSERT_EQ(busy.size(), 24);
    EXPECT_EQ(busy[3]["mean"].toDouble(-1), 0);
    EXPECT_EQ(busy[10].toObject().keys(), (QStringList{"from", "high", "low", "mean", "to"}));
    EXPECT_LT(busy[10]["low"].toDouble(), 4.5);
    EXPECT_GT(busy[10]["high"].toDouble(), 4.5);
    EXPECT_NEAR(json["leadTimes"]["Trucks"]["mean"].toDouble(), json["responses"]["stay"]["mean"].toDouble(), 1e-9);
    EXPECT_EQ(
        objectOf(scratch.cli(command + QStringList{"--profile", "60 min", "--period", "1d", "--threads", "1"}).out),
        json);
    EXPECT_EQ(objectOf(scratch.cli(command).out)["responses"], json["responses"]);
}

TEST(OperationsCommands, RefuseWhatHasNoProfile) {
    const Scratch scratch;
    for (const auto& [example, flags, says] : {std::tuple("warehouse", "--period 24", "needs --profile"),
                                               {"warehouse", "--profile 0", "above 0"},
                                               {"warehouse", "--profile 3kg", "above 0"},
                                               {"warehouse", "--profile 1e-7", "too short"},
                                               {"bell", "--profile 1", "Only a process chain"}}) {
        const ProcessResult result = scratch.cli(QStringList{"simulate", exampleFile(example), "--replications", "2"} +
                                                 QString(flags).split(' '));
        EXPECT_EQ(result.status, 2) << flags;
        EXPECT_SAYS(result.err, says);
    }
    EXPECT_EQ(scratch.cli({"what-if", exampleFile("bell")}).status, 2);
    EXPECT_EQ(scratch.cli({"what-if", exampleFile("warehouse"), "--keep"}).status, 2);
}

TEST(OperationsCommands, StoreOperationsAndTheForecastWithTheRunForItsReport) {
    const Scratch scratch;
    for (const char* name : {"First <try>", "Second"})
        ASSERT_EQ(
            scratch.cli({"optimize", exampleFile("warehouse"), "--budget", "60", "--output", "w.ridge", "--name", name})
                .status,
            0);
    const QJsonObject tested = objectOf(scratch.cli({"what-if", "w.ridge", "--run", "1", "--keep", "--json"}).out);
    EXPECT_EQ(tested["sources"].toArray(), QJsonArray{"Trucks.Arrive"});
    EXPECT_EQ(tested["breaksAt"].toInt(), tested["headroom"].toInt() + 1);

    // With these it could only test the start.
    EXPECT_EQ(scratch.cli({"what-if", "w.ridge", "--seed", "2"}).status, 2);
    EXPECT_EQ(scratch.cli({"what-if", "w.ridge", "--set", "docks=8"}).status, 2);

    const ProjectFile file = loadProjectFile(scratch.filePath("w.ridge"));
    ASSERT_EQ(file.runs.size(), 2);
    const ridgeline::Run& run = file.runs[0];
    EXPECT_EQ(run.name, "First <try>");
    ASSERT_TRUE(run.forecast);
    ASSERT_EQ(run.operations.size(), 2);
    // They are of the very replications that confirmed the answer.
    EXPECT_NEAR(run.operations[1].leadTimes.at(0).mean.mean, run.result->responses()[2].mean, 1e-9);
    EXPECT_FALSE(file.runs[1].forecast);

    ASSERT_EQ(scratch.cli({"report", "w.ridge", "--run", "1", "--output", "w.html"}).status, 0);
    for (const char* part : {"First &lt;try&gt;", "When queues form", "Where the lead time goes", "Target: 1.5 h",
                             "Demand +20%", "Trucks per hour over the day", "6 h → early", "lognormal(0.5, 0.2)"})
        EXPECT_SAYS(scratch.read("w.html"), part);
    ASSERT_EQ(scratch.cli({"report", "w.ridge", "--output", "w.csv", "--table", "profiles"}).status, 0);
    EXPECT_SAYS(scratch.read("w.csv"), "Answer,Pickers.queue,11,11.5,");
}

TEST(OperationsCommands, ReportTheOperationsOfARunOfTheFirstRelease) {
    const Scratch scratch;
    ASSERT_EQ(scratch.cli({"report", sourcePath("tests/files/released/auto.ridge"), "--output", "old.html"}).status, 0);
    EXPECT_SAYS(scratch.read("old.html"), "Where the lead time goes");
}

} // namespace
} // namespace ridgeline::test
