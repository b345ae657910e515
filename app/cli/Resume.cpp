#include "app/cli/Command.h"

namespace ridgeline::cli {
namespace {

int runResume(const Arguments& arguments) {
    const QString path = arguments.text("FILE");
    const Project project = loadStoredFile(path).project;
    std::vector<UnfinishedRun> runs = Store(path).unfinished();
    const bool hasLive = std::erase_if(runs, [](const UnfinishedRun& run) { return run.isLive; }) > 0;
    if (runs.empty())
        throw InputError(path, hasLive ? Tr::tr("A run of this project is going on in another window or command.")
                                       : Tr::tr("There is no interrupted run in this file."));
    if (runs.size() > 1 && !arguments.has("--run")) {
        QStringList lines{Tr::tr("Several runs are interrupted. Choose one with --run:")};
        for (const UnfinishedRun& run : runs)
            lines << QStringLiteral("%1. %2").arg(QString::number(lines.size()), runTitle(run.start));
        throw InputError(path, lines.join("\n  "));
    }
    const auto chosen = static_cast<std::size_t>(arguments.whole("--run", 1, 1, static_cast<int>(runs.size())));
    return execute(std::move(runs[chosen - 1].start), project,
                   arguments.with("PROJECT", path).with("--output", path).with("--resume", {}));
}

} // namespace

Subcommand resumeCommand() {
    std::vector<Flag> flags{{Flag::Kind::Positional, "FILE", Tr::tr("A .ridge file with an interrupted run")},
                            {Flag::Kind::Value, "--run", Tr::tr("Which, where there are several"), "N"}};
    std::ranges::move(machineFlags(), std::back_inserter(flags));
    return {"resume",
            Tr::tr("Go on with an interrupted run, on the project as it was when that began"),
            flags,
            {"ridgeline-cli resume line.ridge"},
            runResume};
}

} // namespace ridgeline::cli
