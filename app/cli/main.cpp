#include "app/cli/Command.h"
#include "core/base/Language.h"
#include "core/cluster/Cluster.h"

#ifdef RIDGELINE_PAINTS
#include <QGuiApplication>
#endif

namespace ridgeline::cli {

Subcommand validateCommand();
Subcommand simulateCommand();
Subcommand longRunCommand();
Subcommand warmUpCommand();
Subcommand traceCommand();
Subcommand optimizeCommand();
Subcommand resumeCommand();
Subcommand schemaCommand();
Subcommand reportCommand();
Subcommand whatIfCommand();
Subcommand sweepCommand();
Subcommand compareCommand();
Subcommand fitCommand();
Subcommand fitInputCommand();
Subcommand importCommand();
Subcommand learnCommand();
Subcommand surrogateCommand();

namespace {

std::vector<Subcommand> allCommands() {
    return {
        validateCommand(),  simulateCommand(), optimizeCommand(), resumeCommand(),   reportCommand(), whatIfCommand(),
        sweepCommand(),     compareCommand(),  fitCommand(),      fitInputCommand(), importCommand(), learnCommand(),
        surrogateCommand(), longRunCommand(),  warmUpCommand(),   traceCommand(),    schemaCommand(),
    };
}

std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
#ifdef RIDGELINE_PAINTS
    // Only reports are painted, and they need no display.
    if (argc > 1 && argv[1] == std::string_view("report")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "*.warning=false");
        return std::make_unique<QGuiApplication>(argc, argv);
    }
#endif
    return std::make_unique<QCoreApplication>(argc, argv);
}

/// Read ahead of the parser, whose own texts depend on it.
QString chosenLanguage(const QStringList& words) {
    QString code;
    for (qsizetype i = 1; i < words.size(); ++i)
        if (words[i].section('=', 0, 0) == "--language")
            code = words[i].contains('=') ? words[i].section('=', 1) : words.value(i + 1);
    if (!code.isEmpty())
        requireOneOf("--language", code, languages());
    return code;
}

int runProgram(int argc, char** argv) {
    // Qt takes its own flags, such as -title, out of the list that it is given.
    int seenByQt = std::min(argc, 2);
    const auto application = makeApplication(seenByQt, argv);
    const QStringList words(argv, argv + argc);
    std::optional<Cluster> cluster;
    try {
        if (words.contains("--mpi"))
            cluster.emplace();
        if (cluster && !cluster->leads()) {
            cluster->serve();
            return 0;
        }
        setLanguage(chosenLanguage(words));
        return dispatch(allCommands(), argc, argv);
    } catch (const InputError& error) {
        for (const Problem& problem : error.problems())
            if (!problem.isWarning)
                warn(Tr::tr("Error: %1").arg(problem.text()));
        return 2;

    } catch (const std::exception& error) {
        warn(Tr::tr("Error: %1").arg(messageOf(error)));
    }
    return 1;
}

} // namespace
} // namespace ridgeline::cli

int main(int argc, char** argv) {
    return ridgeline::cli::runProgram(argc, argv);
}
