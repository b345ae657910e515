#include "core/io/Json.h"
#include "tests/app/HookedModel.h"
#include "tests/support/Zips.h"

namespace ridgeline::test {
namespace {

class Outputs : public testing::Test {
protected:
    Outputs() { m_folder.write("q.json", readFile(exampleFile("tandem-queue"))); }

    /// With `r.ridge`, which has a short search.
    void makeRun() const {
        ASSERT_EQ(m_folder.shell("$R optimize q.json --method auto --budget 30 --confirm 3 --output r.ridge").status,
                  0);
    }

    Scratch m_folder;
};

TEST_F(Outputs, NoneReplacesItsInputOrAnotherProject) {
    makeRun();
    m_folder.shell("ln -s q.json link.csv; ln q.json hard.csv; ln -s q.json link.ridge; ln -s r.ridge r.csv; cp q.json "
                   "other.json");
    const QByteArray project = m_folder.read("q.json"), run = m_folder.read("r.ridge");
    for (const QString words :
         {"trace q.json --output q.json", "sweep q.json --run-sheet ./q.json", "trace q.json --output link.csv",
          "trace q.json --output hard.csv", "simulate q.json --output link.ridge", "report r.ridge --output r.csv",
          "surrogate r.ridge --output r.ridge", "trace q.json --output r.ridge", "sweep q.json --run-sheet other.json"})
        EXPECT_EQ(m_folder.shell("$R " + words).status, 2) << words.toStdString();
    EXPECT_EQ(m_folder.read("q.json"), project);
    EXPECT_EQ(m_folder.read("other.json"), project);
    EXPECT_EQ(m_folder.read("r.ridge"), run);
    EXPECT_SAYS(m_folder.shell("$R surrogate r.ridge --output other.json").err, "other.old.json");
    EXPECT_EQ(m_folder.read("other.old.json"), project);
}

TEST_F(Outputs, APipeOrADeviceIsWrittenToOrRefused) {
    const QString trace = "$R trace q.json --limit 5 --output ";
    EXPECT_EQ(m_folder
                  .shell("set -e; mkfifo pipe p.ridge; cat pipe > got & " + trace + "pipe; wait; test -p pipe; " +
                         trace + "file; cmp got file; echo first > log; " + trace + "/dev/stdout >> log")
                  .status,
              0);
    EXPECT_EQ(m_folder.read("log"), "first\n" + m_folder.read("file"));
    EXPECT_EQ(m_folder.shell("$R simulate q.json --output p.ridge").status, 2);
    EXPECT_EQ(m_folder.shell("test -p p.ridge").status, 0);
}

TEST_F(Outputs, ALinkStaysALink) {
    makeRun();
    m_folder.shell("ln -s r.ridge link.ridge; $R simulate link.ridge --replications 2 --output link.ridge");
    EXPECT_TRUE(QFileInfo(m_folder.filePath("link.ridge")).isSymLink());
    EXPECT_EQ(loadProjectFile(m_folder.filePath("r.ridge")).runs.size(), 2U);
}

TEST_F(Outputs, StrangersEntriesSurviveByteForByte) {
    makeRun();
    PackedEntries entries = entriesOfZip(m_folder.read("r.ridge"), {}), strangers;
    for (const char* name : {"runs/notes.json", "runs/0002.json", "journal", "pictures/", "Größe.txt", "cp437"})
        strangers.push_back(packed(name, R"({"note": "mine"})"));
    strangers.back().name = "Gr\x94\xe1"
                            "e.txt";
    strangers.back().flags = 0;
    strangers.back().comment = "a comment";
    entries.insert(entries.end(), strangers.begin(), strangers.end());
    m_folder.write("r.ridge", zipOfEntries(entries));
    EXPECT_EQ(m_folder.shell("$R simulate r.ridge --replications 2 --output r.ridge").status, 0);
    const ProjectFile file = loadProjectFile(m_folder.filePath("r.ridge"));
    EXPECT_EQ(file.runs.size(), 2U);
    EXPECT_TRUE(file.otherEntries == strangers);
    // Another reader must agree.
    EXPECT_EQ(m_folder
                  .shell("/usr/bin/python3 -c \"import zipfile; z = zipfile.ZipFile('r.ridge'); "
                         "print(z.testzip(), z.namelist().count('Größe.txt'), z.read('runs/0002.json'))\"")
                  .out,
              "None 2 b'{\"note\": \"mine\"}'\n");
}

TEST_F(Outputs, ARunThatDoesNotFitItsProjectIsRefused) {
    makeRun();
    ZipEntries entries = unzip(m_folder.read("r.ridge"), {});
    entries["runs/0001.json"].replace(R"("kind":"optimization")", R"("kind":"comparison")");
    m_folder.write("r.ridge", zip(entries));
    const ProcessResult report = m_folder.shell("$R report r.ridge --output r.xlsx");
    EXPECT_EQ(report.status, 2);
    EXPECT_SAYS(report.err, "runs/0001.json: The stored run does not fit its project");
}

TEST_F(Outputs, AnEmptyValueDoesNotSwallowTheNextFlag) {
    makeRun();
    EXPECT_EQ(m_folder.shell("$R report r.ridge --title= --author X --table summary --output r.csv").status, 0);
    EXPECT_TRUE(m_folder.read("r.csv").startsWith("\xEF\xBB\xBFTandem queue\r\n"));
    m_folder.shell("$R report r.ridge --title --author= --table summary --output r.csv");
    EXPECT_SAYS(m_folder.read("r.csv"), "--author=");
}

TEST(FactorNamedSeed, IsRefusedButItsStoredRunsOpen) {
    const QString path = sourcePath("tests/files/store/factor-named-seed.json");
    const ProcessResult run = runCli({"validate", path});
    EXPECT_EQ(run.status, 2);
    EXPECT_SAYS(run.err, "model.arguments");
    const ridgeline::Run stored{.kind = RunKind::Simulation, .project = loadProjectFile(path).project};
    EXPECT_EQ(runFromJson(runToJson(stored)).project.factors[0].name, "seed");
}

/// Runs the Slurm job with stand-ins for Slurm's commands, which write down their words.
ProcessResult runJob(const HookedModel& folder, const QString& flags, int at = 0) {
    folder.write("srun", "#!/bin/bash\necho \"$@\" > words; shift 2; exec \"$R\" \"$@\"\n");
    folder.write("scontrol", "#!/bin/bash\necho \"$@\" > requeued\n");
    // Open MPI leaks.
    return folder.shell(
        QStringLiteral("chmod +x srun scontrol; rm -f requeued calls; ASAN_OPTIONS=detect_leaks=0 R=$R AT=%1 HOOK='%2' "
                       "PATH=$PWD:$PATH "
                       "SLURM_NTASKS=4 SLURM_JOB_ID=17 bash '%3' p.json r.ridge --allow-commands --json %4")
            .arg(QString::number(at), HookedModel::signalling("TERM"), sourcePath("resources/cluster/ridgeline.sbatch"),
                 flags));
}

TEST(SlurmJob, TakesTheUsersMethodAndIsRequeuedWhenItsTimeIsUp) {
    for (const char* flags : {"--method rsm", "--method=rsm", ""}) {
        const HookedModel folder;
        runJob(folder, flags, 20);
        EXPECT_EQ(folder.read("requeued"), "requeue 17\n");
        const ProcessResult again = runJob(folder, flags);
        EXPECT_EQ(again.status, 0) << again.err.toStdString();
        EXPECT_EQ(objectOf(again.out)["method"], *flags ? "rsm" : "auto");
        EXPECT_EQ(folder.read("words").contains("batchSize=4"), !*flags);
        EXPECT_EQ(folder.read("requeued"), "");
        EXPECT_EQ(folder.seeds("r.ridge"), std::vector{1});
    }
}

} // namespace
} // namespace ridgeline::test
