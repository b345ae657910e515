#include "tests/app/HookedModel.h"
#include "tests/support/Zips.h"

namespace ridgeline::test {
namespace {

const char* const faultySearch =
    "optimize p.json --output r.ridge --confirm 3 --option patience=99 --logs logs --resume";

/// The search meets the fault that `hook` causes, and goes on once `mend` is done.
void expectFaultAndRecovery(const QString& before, const QString& hook, const char* cause, const QString& mend) {
    const HookedModel folder;
    const ProcessResult run = folder.shell(before + HookedModel::line(faultySearch, 20, hook));
    EXPECT_EQ(run.status, 1);
    EXPECT_SAYS(run.err, cause);
    EXPECT_EQ(objectOf(run.out)["stopReason"], "stopped");
    EXPECT_EQ(objectOf(run.out)["warnings"].toArray().size(), 0);
    folder.shell(mend);
    EXPECT_EQ(folder.run(faultySearch).out, HookedModel().run(faultySearch).out);
    EXPECT_LT(folder.calls(), 35);
}

TEST(MachineFaults, StopTheRunAndNeverEnterTheJournal) {
    expectFaultAndRecovery({}, "mv logs gone; touch logs", "cannot be kept in", "rm logs");
    // A cap on file size stands in for a full disk. The program's own writes go well.
    expectFaultAndRecovery("trap '' XFSZ; ulimit -f 200; ", "head -c 300000 /dev/zero", "File too large", {});
}

TEST(MachineFaults, AJournalThatCannotGrowStopsTheRun) {
    const Scratch folder;
    const QString line =
        "$R simulate '" + exampleFile("bell") + "' --replications 5000 --json --output r.ridge --resume";
    const ProcessResult run = folder.shell("trap '' XFSZ; ulimit -f 60; " + line);
    EXPECT_EQ(run.status, 1);
    EXPECT_SAYS(run.err, "r.ridge.journal cannot be written: File too large");
    EXPECT_EQ(folder.shell(line).out, Scratch().shell(line).out);
}

TEST(MachineFaults, TheAnswerIsPrintedWhereItCannotBeSaved) {
    const HookedModel folder;
    const QString whole = HookedModel().run(faultySearch).out;
    const ProcessResult run = folder.run(faultySearch, 20, "rm r.ridge; mkdir r.ridge");
    EXPECT_EQ(run.status, 1);
    EXPECT_EQ(run.out, whole);
    EXPECT_SAYS(run.err, "r.ridge cannot be written: Is a directory");
    folder.shell("rmdir r.ridge");
    EXPECT_EQ(folder.run(faultySearch).out, whole);
    EXPECT_EQ(folder.calls(), 0);
    EXPECT_EQ(folder.seeds("r.ridge"), std::vector{1});
}

TEST(MachineFaults, WhatCannotBeSavedIsRefusedBeforeTheWork) {
    const HookedModel folder;
    EXPECT_EQ(folder.run("optimize p.json --output nowhere/r.ridge").status, 1);
    EXPECT_EQ(folder.calls(), 0);
    Project wide = folder.file().project;
    for (int i = 0; i < 20; ++i)
        wide.responses.push_back({{QString("y%1").arg(i)}, {}, "y"});
    saveProjectFile(folder.filePath("wide.json"), {wide});
    const QByteArray old = folder.read("p.ridge");
    const ProcessResult run = folder.run("simulate wide.json --replications 10000000 --output p.ridge");
    EXPECT_EQ(run.status, 2);
    EXPECT_SAYS(run.err, "past the limit");
    EXPECT_EQ(folder.calls(), 0);
    EXPECT_EQ(folder.read("p.ridge"), old);
}

TEST(MachineFaults, AScriptThatIsMissingStopsTheRunAndSpoilsNothing) {
    const Scratch folder;
    folder.writeCommandProject(printsParabola());
    const ProcessResult missing = folder.shell(
        "mv model.sh aside; $R simulate p.json --replications 3 --allow-commands --output r.ridge --name Mine");
    EXPECT_EQ(missing.status, 1);
    EXPECT_SAYS(missing.err, "misses 'model.sh'");
    const ProcessResult resumed = folder.shell("mv aside model.sh; $R resume r.ridge --allow-commands --json");
    EXPECT_EQ(objectOf(resumed.out)["failures"], 0);
    EXPECT_EQ(loadProjectFile(folder.filePath("r.ridge")).runs.at(0).name, "Mine");
}

// The sanitizers reserve terabytes of address space.
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)

TEST(MachineFaults, AFileThatUnpacksPastTheMemoryGetsAMessage) {
    const Scratch folder;
    const QByteArray zeros = '[' + QByteArray("0,").repeated(25'000'000) + "0]";
    folder.write("a.ridge", zip({{"project.json", zeros}}));
    folder.write("b.ridge", zip({{"project.json", readFile(exampleFile("bell"))},
                                 {"runs/0001.json", R"({"evaluations": )" + zeros + '}'}}));
    for (const char* name : {"a.ridge", "b.ridge"}) {
        const ProcessResult run = folder.shell(QString("ulimit -v 700000; $R validate ") + name + "; exit $?");
        EXPECT_EQ(run.status, 1);
        EXPECT_SAYS(run.err, "not enough memory");
    }
}

TEST(MachineFaults, LackOfMemoryIsNoFailureOfTheModel) {
    const Scratch folder;
    folder.write(
        "p.json",
        R"({"format": 1, "model": {"kind": "processChain", "duration": 4000, "chains": [{"name": "Flood", "elements": [
        {"id": "In", "type": "source", "every": 0.001, "next": "Stay"}, {"id": "Stay", "type": "delay", "duration": 1e10, "next": "Out"},
        {"id": "Out", "type": "sink"}]}]}, "responses": [{"name": "y", "value": "Flood.count"}]})");
    const QString line = "$R simulate p.json --replications 1 --threads 1 --json --output r.ridge --resume";
    const ProcessResult run = folder.shell("ulimit -v 400000; " + line);
    EXPECT_EQ(run.status, 1);
    EXPECT_SAYS(run.err, "not enough memory");
    EXPECT_EQ(objectOf(folder.shell(line).out)["failures"], 0);
}

TEST(LargeRuns, AMillionReplicationsAreSavedAndExportedInUnderAGibibyte) {
    const Scratch folder;
    const ProcessResult run = folder.shell(
        "set -e; ulimit -v 1048576; $R simulate '" + sourcePath("tests/files/store/too-large.json") +
        "' --replications 1000000 --threads 2 --output h.ridge --json; $R report h.ridge --output h.xlsx > said");
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    const ridgeline::Run stored = loadProjectFile(folder.filePath("h.ridge")).runs.at(0);
    double sum = 0;
    for (const std::vector<double>& responses : stored.result->confirmation->best.replications)
        sum += responses.at(2);
    EXPECT_NEAR(sum / 1e6, objectOf(run.out)["responses"].toObject()["c"].toObject()["mean"].toDouble(), 1e-12);
    const PackedEntries parts = entriesOfZip(folder.read("h.xlsx"), {});
    EXPECT_EQ(unpacked(std::ranges::max(parts, {}, &PackedEntry::size), {}).count("</row>"), 1'000'001);
}

#endif

/// Each of these writes down its process, and would run on for long.
const char* const strays = R"sh(
    sleep 100 & echo $! >> strays
    timeout 100 sh -c 'echo $$ >> strays; exec sleep 100' &
    (env -i setsid sh -c 'echo $$ >> strays; trap "" HUP TERM; exec sleep 100' &)
    until [ "$(wc -l < strays)" = 3 ]; do sleep 0.01; done
)sh";

TEST(Programs, EndWithAllTheirDescendants) {
    for (const QByteArray signal : {"INT", "TERM", "HUP", "KILL", "0"}) {
        const Scratch folder;
        folder.writeCommandProject(strays + ("kill -" + signal + " $PPID; wait"), "auto", signal == "0" ? 2 : 600);
        const ProcessResult run = folder.shell("$R simulate p.json --allow-commands --replications 1");
        EXPECT_EQ(run.err.contains("time limit"), signal == "0");
        EXPECT_EQ(folder.read("strays").count('\n'), 3);
        EXPECT_EQ(folder
                      .shell("for i in $(seq 200); do grep -qs 'State:.[RSD]' $(sed 's|.*|/proc/&/status|' strays) || "
                             "exit 0; sleep 0.05; done; exit 1")
                      .status,
                  0)
            << signal.data();
    }
}

TEST(Programs, ASearchUnderNohupOutlivesItsTerminal) {
    const HookedModel folder;
    const ProcessResult run =
        folder.shell("trap '' HUP; " + HookedModel::line("simulate p.json", 5, "kill -HUP $PPID"));
    EXPECT_EQ(objectOf(run.out)["stopReason"], "completed");
}

} // namespace
} // namespace ridgeline::test
