#include "app/cli/Command.h"
#include "core/optimize/Methods.h"

namespace ridgeline::cli {
namespace {

Problems problemsOfFile(const QString& path) {
    try {
        return checkProject(loadProjectFile(path).project);
    } catch (const InputError& error) {
        return error.problems();
    }
}

int runValidate(const Arguments& arguments) {
    const Problems problems = problemsOfFile(arguments.text("PROJECT"));
    Json errors = Json::array();
    Json warnings = Json::array();
    for (const Problem& problem : problems) {
        warn(problem.isWarning ? Tr::tr("Warning: %1").arg(problem.text()) : Tr::tr("Error: %1").arg(problem.text()));
        (problem.isWarning ? warnings : errors)
            .push_back({{"place", problem.place}, {"names", problem.trail}, {"message", problem.message}});
    }
    if (arguments.has("--json"))
        print(Json{{"problems", errors}, {"warnings", warnings}});
    else
        print(errors.empty() ? Tr::tr("No problems.") : Tr::tr("Problems: %1").arg(errors.size()));
    return errors.empty() ? 0 : 2;
}

} // namespace

Subcommand validateCommand() {
    return {"validate",
            Tr::tr("List every problem of a project, and where it is"),
            {{Flag::Kind::Positional, "PROJECT", Tr::tr("A .json or .ridge file")}},
            {"ridgeline-cli validate tandem-queue.json"},
            runValidate};
}

} // namespace ridgeline::cli
