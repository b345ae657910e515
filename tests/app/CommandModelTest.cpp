#include "tests/app/Scratch.h"

#include <QDir>

namespace ridgeline::test {
namespace {

ProcessResult simulateScript(const Scratch& folder, const QByteArray& script, const QString& replications = "2") {
    folder.writeCommandProject(script);
    return folder.cli({"simulate", "p.json", "--allow-commands", "--replications", replications, "--threads", "2",
                       "--logs", "logs", "--json"});
}

TEST(CommandModel, StartsNothingWithoutLeave) {
    const Scratch folder;
    folder.writeCommandProject("touch started");
    EXPECT_EQ(folder.cli({"validate", "p.json"}).status, 0);
    for (const char* command : {"simulate", "optimize"}) {
        const ProcessResult run = folder.cli({command, "p.json"});
        EXPECT_EQ(run.status, 2);
        EXPECT_SAYS(run.err, "--allow-commands");
    }
    EXPECT_FALSE(QFile::exists(folder.filePath("started")));
}

TEST(CommandModel, PassesArgumentsWithNoShellAndKeepsTheOutput) {
    const Scratch folder;
    const ProcessResult run = simulateScript(folder, R"(echo "got $3"; echo "{\"y\": $1}"; echo)");
    EXPECT_EQ(objectOf(run.out)["responses"].toObject()["y"].toObject()["mean"], 5) << run.err.toStdString();
    const QStringList logs = QDir(folder.filePath("logs")).entryList({"*.out"});
    ASSERT_EQ(logs.size(), 2);
    EXPECT_SAYS(folder.read("logs/" + logs[0]), "got $HOME; {other}");
}

TEST(CommandModel, RunsSeveralProgramsAtOnce) {
    // Each waits for the other, so one at a time would meet the time limit.
    const ProcessResult run = simulateScript(
        Scratch(), R"sh(touch "here$2"; until [ "$(ls here* | wc -l)" = 2 ]; do sleep 0.01; done; echo '{"y": 1}')sh");
    EXPECT_EQ(objectOf(run.out)["failures"], 0) << run.err.toStdString();
}

TEST(CommandModel, NamesTheCauseOfAFailure) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"echo 'no licence' >&2; exit 3", "exit status 3. Its last message: no licence"},
        {"kill -SEGV $$", "crashed"},
        {"echo y = 1", "not a JSON object: 'y = 1'"},
        {"true", "not a JSON object"},
        {R"(echo '{"y": "high"}')", "no number for 'y'"}};
    for (const auto& [script, cause] : cases) {
        const ProcessResult run = simulateScript(Scratch(), script);
        EXPECT_EQ(run.status, 1) << script;
        EXPECT_SAYS(run.err, cause);
    }
}

TEST(CommandModel, TheSearchGoesOnAroundAFailingRegion) {
    const Scratch folder;
    folder.writeCommandProject("case $1 in [6-9]*|10) exit 1;; esac\n" + printsParabola());
    const ProcessResult run =
        folder.cli({"optimize", "p.json", "--allow-commands", "--logs", "logs", "--confirm", "2", "--json"});
    EXPECT_NEAR(objectOf(run.out)["best"].toObject()["x"].toDouble(), 3, 0.3);
    EXPECT_SAYS(run.err, "replications failed");
}

TEST(CommandModel, TheSimPyExampleAgreesWithTheRepairmanFormula) {
    const ProcessResult run =
        Scratch().cli({"simulate", exampleFile("simpy/repair-shop"), "--allow-commands", "--logs", "logs", "--set",
                       "crew=1", "--set", "repairHours=4", "--replications", "12", "--json"});
    // One repairer and 12 machines: the chance of k down is proportional to 12! / (12 - k)! * (4 / 40)^k.
    double weight = 1;
    double total = 0;
    double down = 0;
    for (int k = 0; k <= 12; weight *= (12 - k++) * 0.1) {
        total += weight;
        down += k * weight;
    }
    const QJsonObject measured = objectOf(run.out)["responses"].toObject()["down"].toObject();
    EXPECT_NEAR(measured["mean"].toDouble(), down / total, 4 * measured["sd"].toDouble() / std::sqrt(12))
        << run.err.toStdString();
    EXPECT_LT(measured["sd"].toDouble(9), 0.5);
}

} // namespace
} // namespace ridgeline::test
