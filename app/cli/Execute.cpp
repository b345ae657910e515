#include "app/cli/Command.h"
#include "core/cluster/Cluster.h"
#include "core/eval/CommandModel.h"
#include "core/experiment/Perform.h"
#include "core/operations/Designs.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Progress.h"
#include "core/project/Validation.h"
#include "core/report/Findings.h"

#include <QElapsedTimer>
#include <csignal>
#include <semaphore.h>
#include <thread>
#include <unistd.h>

namespace ridgeline::cli {
namespace {

/// Turns the first Ctrl-C, SIGTERM or hang-up into a request to stop. A second Ctrl-C or SIGTERM ends the program.
class SignalStop {
public:
    SignalStop() {
        sem_init(&wake, 0, 0);
        m_watcher = std::jthread([this] {
            while (sem_wait(&wake) != 0) {
            }
            m_source.request_stop();
        });
        handleWith([](int) { sem_post(&wake); });
    }
    ~SignalStop() {
        handleWith(SIG_DFL);
        sem_post(&wake);
    }
    std::stop_token token() const { return m_source.get_token(); }

private:
    static void handleWith(void (*handler)(int)) {
        struct sigaction action{};
        action.sa_handler = handler;
        action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
        for (const int number : {SIGINT, SIGTERM})
            sigaction(number, &action, nullptr);
        // A closing terminal sends several, and under `nohup` they are to be ignored.
        action.sa_flags = SA_RESTART;
        if (struct sigaction old{}; sigaction(SIGHUP, nullptr, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(SIGHUP, &action, nullptr);
    }

    static inline sem_t wake;
    std::stop_source m_source;
    std::jthread m_watcher;
};

class ProgressBar : public RunObserver {
public:
    ProgressBar() { m_clock.start(); }
    ~ProgressBar() override {
        if (m_shownAt > 0)
            std::fputs("\r\033[K", stderr);
    }

    void grew(const Run& run) override {
        if (!m_isTerminal || m_clock.elapsed() < m_shownAt + 100)
            return;
        m_shownAt = m_clock.elapsed();
        const Progress progress = progressOf(run, static_cast<double>(m_shownAt) / 1000);
        constexpr int width = 24;
        const QString bar = QString(std::lround(progress.share * width), '#').leftJustified(width, '.');
        std::fprintf(stderr, "\r[%s] %s\033[K", qPrintable(bar), qUtf8Printable(progress.text));
    }

private:
    bool m_isTerminal = isatty(STDERR_FILENO) != 0;
    QElapsedTimer m_clock;
    qint64 m_shownAt = 0;
};

std::optional<Store> storeOf(const Arguments& arguments) {
    for (const char* flag : {"--resume", "--name"})
        if (!arguments.has("--output") && arguments.has(flag))
            throw InputError(flag, Tr::tr("This needs --output, the file of the run."));
    if (!arguments.has("--output"))
        return std::nullopt;
    Store store(arguments.text("--output"));
    // A link may lead to a project's JSON.
    if (!holdsRuns(arguments.text("--output")) || store.path().endsWith(".json"))
        throw InputError("--output", Tr::tr("A run is kept in a file whose name ends in .ridge."));
    return store;
}

/// Returns the faults of the machine that stopped the run, or kept it from being saved.
QStringList performAndSave(Run& run, const Project& project, const Arguments& arguments) {
    const std::optional<Store> store = storeOf(arguments);
    Environment environment = environmentOf(arguments);
    const bool runsCommand = run.project.model.kind == ModelKind::Command && environment.allowCommands;
    if (runsCommand && environment.logFolder.isEmpty())
        environment.logFolder = defaultLogFolder();
    if (runsCommand)
        warn(Tr::tr("The output of each replication is kept in %1").arg(environment.logFolder));
    const Cluster* cluster = Cluster::current();
    auto evaluator =
        cluster ? cluster->makeEvaluator(run.project, environment) : makeLocalEvaluator(run.project, environment);
    const SignalStop signal;
    std::optional<Recording> recording = store ? startRecording(*store, run, project, arguments) : std::nullopt;
    if (store && !recording)
        return {};
    QStringList faults;
    try {
        ProgressBar bar;
        if (perform(run, {*evaluator, signal.token(), &bar}, recording ? &*recording : nullptr))
            faults << run.result->ending.explanation.text();
    } catch (const InputError&) {
        // It was refused before any work.
        if (recording && run.evaluations.empty() && recording->journal.contents() == newJournal(run))
            recording->journal.remove();
        throw;
    }
    evaluator.reset();
    if (arguments.has("--name"))
        run.name = arguments.text("--name").simplified();
    try {
        if (store && !run.wasStopped() && (run.kind != RunKind::Optimization || run.result->confirmation))
            append(run.operations, missingOperations(run, environment.threads, signal.token()));
    } catch (const Cancelled&) {
        warn(Tr::tr("The run is saved without its profiles. A report makes them when it needs them."));
    }
    try {
        if (store)
            store->keep(run, *std::move(recording), project);
    } catch (const std::exception& error) {
        faults << Tr::tr("The run is not saved. %1").arg(messageOf(error));
    }
    if (store && !faults.isEmpty())
        faults.back() += '\n' + Tr::tr("Once that is mended, the same command with --resume goes on from the journal.");
    return faults;
}

} // namespace

int execute(Run run, const Project& project, const Arguments& arguments) {
    const int stoppedStatus = arguments.whole("--stopped-status", 0, 0, 125);
    const Problems problems = run.kind == RunKind::Optimization ? checkSearch(run.project) : validate(run.project);
    if (hasErrors(problems))
        throw InputError(problems);
    for (const Problem& problem : problems)
        caution(problem.text());
    QStringList faults = performAndSave(run, project, arguments);
    const Result& result = *run.result;
    for (const QString& warning : ownWarningsOf(run))
        caution(warning);
    constexpr std::array printers{printSearch, printSimulation, printSweep, printComparison};
    if (result.best)
        printers.at(static_cast<std::size_t>(run.kind))(run, arguments);
    if (faults.isEmpty() && run.wasStopped() && stoppedStatus > 0)
        return stoppedStatus;
    if (!result.best && !faults.join(' ').contains(result.ending.explanation.text()))
        faults.prepend(result.ending.explanation.text());
    if (!faults.isEmpty())
        throw Error(faults.join('\n'));
    return result.ending.reason == StopReason::Failed ? 1 : 0;
}

} // namespace ridgeline::cli
