#include "core/optimize/Surrogate.h"

#include "app/cli/Command.h"
#include "core/io/Files.h"

namespace ridgeline::cli {
namespace {

int runSurrogate(const Arguments& arguments) {
    const QString output = arguments.required("--output");
    const Project surrogate = surrogateOf(storedRun(arguments.text("RUN"), arguments));
    if (isStream(output))
        saveProjectFile(output, {surrogate});
    else
        tellOfKeptFile(output, Store(output).replace({surrogate}, false));

    Json formulas = Json::object();
    for (const Response& response : surrogate.responses) {
        formulas[response.name.toStdString()] = response.value;
        if (!arguments.has("--json"))
            print(response.name + " = " + response.value + (response.description.isEmpty() ? "" : "\n  ") +
                  response.description);
    }
    if (arguments.has("--json"))
        print(Json{{"output", output}, {"formulas", formulas}});
    return 0;
}

} // namespace

Subcommand surrogateCommand() {
    return {"surrogate",
            Tr::tr("Save a run's last surface as a formula project that stands in for the model"),
            {{Flag::Kind::Positional, "RUN", Tr::tr("A .ridge file with a run")},
             {Flag::Kind::Value, "--output", Tr::tr("The project to write"), "F.json", Flag::File::Written},
             {Flag::Kind::Value, "--run", Tr::tr("Which of the file's runs, from 1; the last by default"), "N"}},
            {"ridgeline-cli surrogate yard.ridge --output yard-surface.json"},
            runSurrogate};
}

} // namespace ridgeline::cli
