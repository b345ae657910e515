#include "core/cluster/Cluster.h"
#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "tests/bench/Bench.h"
#include "tests/support/Support.h"

#include <QProcess>
#include <QTemporaryDir>
#include <thread>

namespace ridgeline {
namespace {

/// What the ranks print. Throws Error where they fail.
QString onSixteenRanks(const QStringList& command) {
    QProcess process;
    process.start("mpirun", QStringList{"--allow-run-as-root", "--oversubscribe", "--bind-to", "none", "--mca", "btl",
                                        "self,vader", "-n", "16"} +
                                command);
    if (!process.waitForFinished(-1) || process.exitCode() != 0)
        throw Error("mpirun failed: " + process.readAllStandardError());
    return process.readAllStandardOutput();
}

void measureEfficiency() {
    const QTemporaryDir folder;
    writeFile(
        folder.filePath("sleep.json"),
        R"json({"format": 1, "factors": [{"name": "x", "lower": 0, "upper": 1}, {"name": "z", "lower": 0, "upper": 1}],
        "model": {"kind": "command", "program": "sh", "arguments": ["-c", "sleep 0.5; echo '{\"y\": {x}}'"], "outputs": ["y"]},
        "responses": [{"name": "r", "value": "(y - 0.3)^2 + (z - 0.6)^2 + normal(0, 0.1)"}],
        "objective": {"kind": "minimize", "response": "r"}})json");
    const double begin = bench::wallSeconds();
    onSixteenRanks({test::cliPath(), "optimize", folder.filePath("sleep.json"), "--mpi", "--allow-commands", "--budget",
                    "640", "--option", "batchSize=16", "--confirm", "0", "--output", folder.filePath("r.ridge")});
    const double seconds = bench::wallSeconds() - begin;
    const int replications = loadProjectFile(folder.filePath("r.ridge")).runs.at(0).result->replications;
    bench::atLeast("efficiency of auto on 16 ranks, 0.5 s a replication", replications * 0.5 / 16 / seconds, 0.85);
}

/// Rank 0 sleeps through its own share, so that nearly every job is handed out.
class SleepingEvaluator : public Evaluator {
public:
    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token&) override {
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
        return std::vector<Outcome>(jobs.size());
    }
};

void actAsRank() {
    Cluster cluster;
    if (!cluster.leads())
        return cluster.serve();
    const Project project = loadExample("bell");
    const auto evaluator = cluster.makeEvaluator(project, {}, std::make_unique<SleepingEvaluator>());
    const std::vector<Job> jobs(50'000, Job{startPoint(project)});
    const double wall = bench::wallSeconds();
    const double cpu = bench::cpuSeconds();
    evaluator->evaluate(jobs, {});
    const auto count = static_cast<double>(jobs.size());
    bench::note("jobs that rank 0 hands to 15 ranks",
                QString::asprintf("%.0f a second; %.0f for each of its CPU-seconds",
                                  count / (bench::wallSeconds() - wall), count / (bench::cpuSeconds() - cpu)));
}

void benchCluster() {
    if (qEnvironmentVariableIsSet("OMPI_COMM_WORLD_RANK"))
        return actAsRank();
    measureEfficiency();
    for (const QString& line : onSixteenRanks({QCoreApplication::applicationFilePath(), "cluster"}).split('\n'))
        if (line.startsWith(' '))
            std::puts(qPrintable(line));
}

const bench::Entry clusterEntry("cluster", benchCluster);

} // namespace
} // namespace ridgeline
