#include "tests/app/Scratch.h"

#include <QDir>

namespace ridgeline::test {
namespace {

TEST(Contract, SimulateAgreesWithTheExactTandemThroughput) {
    const ProcessResult run = runCli({"simulate", exampleFile("tandem-queue"), "--set", "w1=0.5959", "--set",
                                      "w2=0.5284", "--replications", "4000", "--json"});
    const QJsonObject throughput = objectOf(run.out)["responses"].toObject()["throughput"].toObject();
    EXPECT_EQ(throughput["n"].toInt(), 4000);
    EXPECT_NEAR(throughput["mean"].toDouble(), 0.45345, 3.3 * throughput["sd"].toDouble() / std::sqrt(4000));
    EXPECT_NEAR(throughput["high"].toDouble() - throughput["low"].toDouble(),
                2 * 1.96 * throughput["sd"].toDouble() / std::sqrt(4000), 1e-6);
}

TEST(Contract, OptimizeGivesItsKeysAndKeepsTheBudget) {
    const QStringList words{
        "optimize", exampleFile("two-station"), "--method", "complex", "--budget", "50", "--option", "points=5",
        "--json"};
    const ProcessResult run = runCli(words);
    const QJsonObject json = objectOf(run.out);
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    EXPECT_EQ(json["best"].toObject().keys(), (QStringList{"x1", "x2"}));
    EXPECT_LE(json["replications"].toInt(99), 50);
    EXPECT_TRUE(json["feasible"].isBool() && json["stopReason"].isString() && json["confirmed"].toBool());
    EXPECT_EQ(json["responses"].toObject()["flowTime"].toObject()["n"].toInt(), 30);
    const QJsonObject unconfirmed = objectOf(runCli(words + QStringList{"--confirm", "0"}).out);
    EXPECT_EQ(unconfirmed["best"], json["best"]);
    EXPECT_EQ(unconfirmed["confirmed"], false);
    EXPECT_EQ(runCli(words + QStringList{"--threads", "1"}).out, run.out);
    EXPECT_NE(runCli(words + QStringList{"--seed", "2"}).out, run.out);
}

TEST(Contract, BadInputExitsWith2AndNamesItsPlace) {
    const QString tandem = exampleFile("tandem-queue");
    const std::vector<std::pair<QStringList, const char*>> cases{
        {{"optimise", tandem}, "Did you mean 'optimize'?"},
        {{"optimize"}, "PROJECT"},
        {{"optimize", "missing.json"}, "missing.json"},
        {{"optimize", tandem, "--budget", "ten"}, "--budget"},
        {{"optimize", tandem, "--budget", "5"}, "optimizer.method"},
        {{"optimize", tandem, "--seed", "-1"}, "--seed"},
        {{"optimize", tandem, "--method", "rms"}, "Did you mean 'rsm'?"},
        {{"optimize", tandem, "--option", "halfWidth=-1"}, "halfWidth"},
        {{"optimize", tandem, "--resume"}, "--output"},
        {{"optimize", tandem, "--output", "run.txt"}, ".ridge"},
        {{"simulate", tandem, "--set", "w3=1"}, "w3"},
        {{"simulate", tandem, "--set", "w1=5"}, "outside the bounds"},
        {{"simulate", tandem, "--colour"}, "--colour"}};
    for (const auto& [words, part] : cases) {
        const ProcessResult run = runCli(words);
        EXPECT_EQ(run.status, 2) << part;
        EXPECT_EQ(run.out, "") << part;
        EXPECT_SAYS(run.err, part);
    }
}

TEST(Contract, ValidateListsProblemsAsJson) {
    const Scratch folder;
    folder.write("cut.json", readFile(exampleFile("bell")).left(100));
    const ProcessResult run = folder.cli({"validate", "cut.json", "--json"});
    EXPECT_EQ(run.status, 2);
    EXPECT_SAYS(objectOf(run.out)["problems"].toArray()[0].toObject()["place"].toString(), "cut.json: line");
    EXPECT_EQ(objectOf(runCli({"validate", exampleFile("bell"), "--json"}).out)["problems"], QJsonArray());
    EXPECT_SAYS(runCli({"optimize", "--help"}).out, "Examples:");
}

TEST(Contract, TheSharedProjectsRunAsTheyAre) {
    if (sharedPath("projects").isEmpty())
        GTEST_SKIP() << "../shared/projects is not there";
    for (const QFileInfo& file : QDir(sharedPath("projects")).entryInfoList({"*.json"}))
        EXPECT_EQ(runCli({"optimize", file.filePath(), "--budget", "150", "--confirm", "2"}).status, 0)
            << file.fileName().toStdString();
}

TEST(Contract, TheSchemaTakesTheExamplesAndNoMisspeltKey) {
    const Scratch folder;
    const QString check = "/usr/bin/python3 -W ignore -m jsonschema '" + sourcePath("docs/project.schema.json") + "'";
    QString all =
        check + " -i '" + sourcePath("tests/files/format-1.json") + "' -i '" + exampleFile("simpy/repair-shop") + "'";
    for (const QFileInfo& file : QDir(sourcePath("resources/examples")).entryInfoList({"*.json"}))
        all += " -i '" + file.filePath() + "'";
    const ProcessResult run = folder.shell(all);
    EXPECT_EQ(run.status, 0) << run.err.left(2000).toStdString();
    folder.write("bad.json", readFile(exampleFile("tandem-queue")).replace("\"every\"", "\"evry\""));
    EXPECT_EQ(folder.shell(check + " -i bad.json").status, 1);
}

} // namespace
} // namespace ridgeline::test
