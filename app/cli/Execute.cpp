#include "app/cli/Recording.h"
#include "core/eval/Cluster.h"
#include "core/eval/CommandModel.h"
#include "core/model/Validation.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Progress.h"

#include <QElapsedTimer>
#include <csignal>
#include <semaphore.h>
#include <thread>
#include <unistd.h>

namespace ridgeline::cli {
namespace {

/// Turns the first Ctrl-C or SIGTERM into a request to stop. A second one ends the program.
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

} // namespace

void execute(Run& run, const Arguments& arguments, const std::function<void(Run&, const RunContext&)>& work) {
    const Problems problems = run.kind == RunKind::Optimization ? checkSearch(run.project) : validate(run.project);
    if (hasErrors(problems))
        throw InputError(problems);
    for (const Problem& problem : problems)
        warn(Tr::tr("Warning: %1").arg(problem.text()));
    {
        Environment environment = environmentOf(arguments);
        const bool runsCommand = run.project.model.kind == ModelKind::Command && environment.allowCommands;
        if (runsCommand && environment.logFolder.isEmpty())
            environment.logFolder = defaultLogFolder();
        if (runsCommand)
            warn(Tr::tr("The output of each replication is kept in %1").arg(environment.logFolder));
        const Cluster* cluster = Cluster::current();
        const auto evaluator =
            cluster ? cluster->makeEvaluator(run.project, environment) : makeLocalEvaluator(run.project, environment);
        const SignalStop signal;
        ProgressBar bar;
        const RunContext context{*evaluator, signal.token(), &bar};
        if (arguments.has("--output"))
            recordRun(run, arguments, context, work);
        else if (arguments.has("--resume"))
            throw InputError("--resume", Tr::tr("This needs --output, the file of the run."));
        else
            work(run, context);
    }
    if (run.result)
        for (const Message& warning : run.result->warnings)
            warn(Tr::tr("Warning: %1").arg(warning.text()));
}

int exitStatus(const Run& run) {
    if (!run.result->best)
        throw Error(run.result->ending.explanation.text());
    return run.result->ending.reason == StopReason::Failed ? 1 : 0;
}

} // namespace ridgeline::cli
