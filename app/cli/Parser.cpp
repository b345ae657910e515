#include "app/cli/Parser.h"

#include "core/base/Language.h"
#include "core/base/Version.h"

#include <CLI/CLI.hpp>

namespace ridgeline::cli {
namespace {

void declare(CLI::App& parser, const Flag& flag) {
    const std::string name = flag.name.toStdString();
    const std::string help = flag.help.toStdString();
    if (flag.kind == Flag::Kind::Switch) {
        parser.add_flag(name, help)->disable_flag_override();
        return;
    }
    CLI::Option* option = parser.add_option(name, help)->type_name(flag.valueName.toStdString());
    option->required(flag.kind == Flag::Kind::Positional);
    if (flag.kind == Flag::Kind::Repeated)
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

Arguments typedArguments(const CLI::App& parser) {
    QHash<QString, QStringList> values;
    for (const CLI::Option* option : parser.get_options())
        for (const std::string& value : option->results())
            values[QString::fromStdString(option->get_name())] << QString::fromStdString(value);
    return Arguments(values);
}

} // namespace

int dispatch(const std::vector<Subcommand>& commands, int argc, char** argv) {
    CLI::App parser(Tr::tr("Ridgeline: simulate a process, and search for its best design.").toStdString(),
                    "ridgeline-cli");
    parser.set_version_flag("--version", std::string("Ridgeline ") + version());
    parser.footer(Tr::tr("'ridgeline-cli COMMAND --help' shows a command's flags and examples.\nExit status: 0 done, 1 "
                         "the run failed, 2 bad input or usage.")
                      .toStdString());
    parser.require_subcommand(0, 1);
    parser.get_formatter()->column_width(32);
    QStringList names;
    for (const Subcommand& command : commands) {
        names << command.name;
        CLI::App* own = parser.add_subcommand(command.name.toStdString(), command.help.toStdString());
        own->footer((Tr::tr("Examples:") + "\n  " + command.examples.join("\n  ")).toStdString());
        for (const Flag& flag : command.flags)
            declare(*own, flag);
        declare(*own, {Flag::Kind::Switch, "--json", Tr::tr("Print the result as one JSON object")});
        declare(*own, {Flag::Kind::Value, "--language", Tr::tr("The language of all texts (default: the system's)"),
                       languages().join('|')});
    }
    if (const QString first = argc > 1 ? argv[1] : "-"; !first.startsWith('-') && !names.contains(first))
        throw InputError({}, Tr::tr("There is no command '%1'.").arg(first) + suggestion(first, names));
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? 0 : 2;
    }
    for (const Subcommand& command : commands)
        if (const CLI::App* own = parser.get_subcommand(command.name.toStdString()); own->parsed())
            return command.run(typedArguments(*own));
    warn(QString::fromStdString(parser.help()));
    return 2;
}

} // namespace ridgeline::cli
