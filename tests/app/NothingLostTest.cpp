#include "core/io/ProjectFile.h"
#include "tests/app/Scratch.h"

#include <csignal>
#include <set>

namespace ridgeline::test {
namespace {

const char* const searchLine = "$R optimize p.json --allow-commands --threads 1 --confirm 3 --json --output r.ridge";

/// Each call is counted. The call whose number stands in the file `at` sends Ridgeline the signal in `signal`.
void writeSignallingProject(const Scratch& folder, const QByteArray& method) {
    folder.writeCommandProject(
        "echo >> calls; [ \"$(wc -l < calls)\" = \"$(cat at)\" ] && kill -$(cat signal) $PPID && sleep 1\n" +
            printsParabola(),
        method);
    folder.write("at", "0");
}

ProcessResult interruptAt(const Scratch& folder, qsizetype call, const QByteArray& signal) {
    folder.write("at", QByteArray::number(call));
    folder.write("signal", signal);
    return folder.shell(searchLine + QString(" --resume"));
}

TEST(NothingLost, AKilledRunResumesToTheSameAnswerWithoutRepeatingWork) {
    Random random(11);
    for (const char* method : {"auto", "rsm"}) {
        const Scratch whole;
        writeSignallingProject(whole, method);
        const QString unbroken = whole.shell(searchLine).out;
        const qsizetype calls = whole.read("calls").size();
        ASSERT_GT(calls, 30);

        const Scratch folder;
        writeSignallingProject(folder, method);
        for (const qsizetype from : {20, 29})
            EXPECT_EQ(interruptAt(folder, from + static_cast<qsizetype>(random.below(5)), "KILL").out, "");
        folder.write("calls", "");
        EXPECT_EQ(interruptAt(folder, 0, "KILL").out, unbroken);
        EXPECT_LE(folder.read("calls").size(), calls - 10);
        EXPECT_FALSE(QFile::exists(folder.filePath("r.ridge.journal")));

        folder.write("calls", "");
        EXPECT_EQ(interruptAt(folder, 0, "KILL").out, unbroken);
        EXPECT_EQ(folder.read("calls"), "");
    }
}

TEST(NothingLost, ASignalStopsCleanlyAndKeepsTheBestSoFar) {
    const Scratch whole;
    writeSignallingProject(whole, "rsm");
    const QString unbroken = whole.shell(searchLine).out;
    for (const char* signal : {"INT", "TERM"}) {
        const Scratch folder;
        writeSignallingProject(folder, "rsm");
        const QJsonObject stopped = objectOf(interruptAt(folder, 15, signal).out);
        EXPECT_EQ(stopped["stopReason"], "stopped");
        EXPECT_EQ(loadProjectFile(folder.filePath("r.ridge")).runs.at(0).result->best->point[0],
                  stopped["best"].toObject()["x"].toDouble(-1));

        const ProcessResult moved = folder.shell(searchLine + QString(" --resume --set x=1"));
        EXPECT_EQ(moved.status, 2);
        EXPECT_SAYS(moved.err, "factors[0].start");
        EXPECT_SAYS(folder.shell(searchLine + QString(" --resume --seed 2")).err, "seed 1");
        EXPECT_EQ(interruptAt(folder, 0, signal).out, unbroken);
        EXPECT_EQ(loadProjectFile(folder.filePath("r.ridge")).runs.size(), 1U);
    }
}

TEST(NothingLost, InterruptedSearchesOfTheFirstReleaseResume) {
    const Scratch folder;
    for (const QString name : {"four-station.json", "stopped.ridge", "killed.ridge", "killed.ridge.journal"})
        folder.write(name, readFile(sourcePath("tests/files/released/" + name)));
    const auto evaluationsIn = [&](const QString& name) {
        return loadProjectFile(folder.filePath(name)).runs.at(0).evaluations;
    };
    const auto earlier = evaluationsIn("stopped.ridge");
    ASSERT_FALSE(earlier.empty());
    for (const QString name : {"stopped.ridge", "killed.ridge"}) {
        const QJsonObject resumed = objectOf(
            folder
                .shell(
                    "$R optimize four-station.json --method auto --budget 400 --confirm 0 --json --resume --output " +
                    name)
                .out);
        EXPECT_EQ(resumed["stopReason"], "budget");
        EXPECT_EQ(resumed["replications"], 400);
        // The journal alone does not say which designs it simulated, so only the opening can be told again.
        const bool isWhole = name == "stopped.ridge";
        const auto kept = std::span(earlier).first(
            isWhole ? earlier.size()
                    : static_cast<std::size_t>(std::ranges::count(earlier, Role::Design, &Evaluation::role)));
        const auto later = evaluationsIn(name);
        ASSERT_GT(later.size(), earlier.size());
        EXPECT_TRUE(std::ranges::equal(kept, std::span(later).first(kept.size()), {}, &Evaluation::replications,
                                       &Evaluation::replications));
        EXPECT_EQ(resumed["warnings"].toArray().size(), isWhole ? 0 : 1);
        EXPECT_EQ(loadProjectFile(folder.filePath(name)).runs.size(), 1);
    }
}

TEST(NothingLost, ASaveThatIsKilledOrRunsOutOfSpaceLeavesTheOldFileWhole) {
    const Scratch folder;
    ASSERT_EQ(folder.cli({"optimize", exampleFile("two-station"), "--output", "r.ridge"}).status, 0);
    const QByteArray old = folder.read("r.ridge");
    Random random(3);
    // A cap on file size ends the process in the middle of its write; with the signal ignored, the write fails.
    for (const char* trap : {"", "trap '' XFSZ; ", "", "trap '' XFSZ; "}) {
        const auto kibibytes = 8 + random.below(static_cast<std::size_t>(old.size() / 1024 - 8));
        const ProcessResult run = folder.shell(
            trap + QStringLiteral("ulimit -c 0 -f %1; $R simulate r.ridge --replications 2 --output r.ridge; exit $?")
                       .arg(kibibytes));
        EXPECT_EQ(run.status, *trap ? 1 : 128 + SIGXFSZ) << run.err.toStdString();
        EXPECT_TRUE(folder.read("r.ridge") == old);
    }
    EXPECT_SAYS(folder.cli({"optimize", "r.ridge", "--output", "nowhere/r.ridge"}).err, "cannot be written");
}

TEST(Cluster, ThreeRanksGiveTheLocalResult) {
    const Scratch folder;
    folder.writeCommandProject("echo $PPID >> parents; sleep 0.01\n" + printsParabola());
    const QString ranks = "ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 "
                          "mpirun --oversubscribe --mca btl self,vader -n 3 ";
    for (const QString& words : {"'" + exampleFile("tandem-queue") + "' --budget 400",
                                 "'" + exampleFile("inventory") + "'", QString("p.json --allow-commands")}) {
        const QString line = "$R optimize " + words + " --confirm 4 --json";
        const ProcessResult shared = folder.shell(ranks + line + " --mpi --output r.ridge");
        EXPECT_EQ(shared.status, 0) << shared.err.toStdString();
        const QList<QByteArray> parents = folder.read("parents").trimmed().split('\n');
        EXPECT_EQ(std::set(parents.begin(), parents.end()).size(), words.startsWith("p.json") ? 3U : 1U);
        EXPECT_EQ(shared.out, folder.shell(line).out);
        EXPECT_EQ(loadProjectFile(folder.filePath("r.ridge")).runs.size(), 1U);
    }
    // Only the other ranks meet a fault.
    folder.writeCommandProject("[ $OMPI_COMM_WORLD_RANK = 0 ] || head -c 30000000 /dev/zero\n" + printsParabola());
    const ProcessResult faulty = folder.shell(
        ranks + "bash -c \"trap '' XFSZ; ulimit -f 20000; exec $R simulate p.json --allow-commands --mpi\"");
    EXPECT_EQ(faulty.status, 1);
    EXPECT_SAYS(faulty.err, "File too large");
    const ProcessResult bad = folder.shell(ranks + "$R optimize missing.json --mpi");
    EXPECT_EQ(bad.status, 2);
    EXPECT_EQ(bad.err.count("missing.json"), 1);
}

} // namespace
} // namespace ridgeline::test
