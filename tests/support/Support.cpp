#include "tests/support/Support.h"

#include "core/io/ProjectFile.h"
#include "core/optimize/Optimize.h"

#include <QFileInfo>
#include <QProcess>

namespace ridgeline::test {

QString sourcePath(const QString& relative) {
    return QStringLiteral(RIDGELINE_SOURCE_DIR "/") + relative;
}

QString sharedPath(const QString& relative) {
    const QString path = sourcePath("../shared/" + relative);
    return QFileInfo::exists(path) ? path : QString();
}

Project projectFrom(const QString& json) {
    return parseProject(QString(json).replace('\'', '"').toUtf8());
}

Run optimized(const Project& project, Seed seed, int confirmations, int threads) {
    Run run = newRun(RunKind::Optimization, project, {seed, confirmations});
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = threads});
    optimize(run, {*evaluator});
    return run;
}

std::vector<Estimate> simulated(const Project& project, int replications, Seed seed, int threads) {
    Run run = newRun(RunKind::Simulation, project, {seed});
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = threads});
    simulate(run, replications, false, std::nullopt, {*evaluator});
    if (!run.result->best)
        throw Error(run.result->ending.explanation.text());
    return run.result->responses();
}

QString cliPath() {
    return QCoreApplication::applicationDirPath() + "/ridgeline-cli";
}

ProcessResult runCli(const QStringList& arguments, const QString& folder) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C.UTF-8");
    for (const char* variable : {"LANGUAGE", "DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(cliPath(), arguments);
    process.closeWriteChannel();
    const bool hasExited = process.waitForFinished(600'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace ridgeline::test
