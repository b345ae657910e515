#include "app/cli/Command.h"

#include "core/base/Language.h"
#include "core/base/Version.h"
#include "core/io/Files.h"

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

/// CLI11's own words are English. Commands inherit these, so they are set first.
void translateHelp(CLI::App& parser) {
    parser.option_defaults()->group(Tr::tr("Options").toStdString());
    parser.group(Tr::tr("Commands").toStdString());
    parser.set_help_flag("-h,--help", Tr::tr("Show this help").toStdString());
    parser.set_version_flag("--version", std::string("Ridgeline ") + version(),
                            Tr::tr("Show the version").toStdString());
    const auto formatter = parser.get_formatter();
    formatter->label("Usage", Tr::tr("Usage").toStdString());
    formatter->label("Positionals", Tr::tr("Arguments").toStdString());
    formatter->label("OPTIONS", Tr::tr("OPTIONS").toStdString());
    formatter->label("SUBCOMMAND", Tr::tr("COMMAND").toStdString());
    formatter->label("REQUIRED", Tr::tr("REQUIRED").toStdString());
}

/// `error` in the user's language. But for unknown words, CLI11's sentence starts with the flag or the argument.
InputError usageError(const CLI::App& parser, const CLI::ParseError& error) {
    const QString said = error.what();
    const QString flag = said.section(' ', 0, 0).remove(':');
    const QString advice = ' ' + Tr::tr("See --help.");
    switch (static_cast<CLI::ExitCodes>(error.get_exit_code())) {
    case CLI::ExitCodes::ExtrasError: {
        const QString words = QString::fromStdString(CLI::detail::join(parser.remaining(true), " "));
        return {{}, Tr::tr("Unexpected '%1'.").arg(words) + advice};
    }
    case CLI::ExitCodes::RequiredError:
        return {flag, Tr::tr("This argument is missing.") + advice};
    case CLI::ExitCodes::ArgumentMismatch:
        if (said.endsWith("override"))
            return {"--" + flag, Tr::tr("This takes no value.") + advice};
        return {flag, Tr::tr("Give this once, with a value.") + advice};
    default:
        return {{}, said};
    }
}

/// In the parser's order, the last first. It would give `--title=` the next word, so that becomes two.
std::vector<std::string> wordsToParse(const std::vector<Subcommand>& commands, int argc, char** argv) {
    const auto command = std::ranges::find(commands, QString(argc > 1 ? argv[1] : ""), &Subcommand::name);
    const std::vector<Flag> flags = command == commands.end() ? std::vector<Flag>() : command->flags;
    std::vector<std::string> words;
    bool isValue = false;
    for (const QString word : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
        const auto flag = std::ranges::find(flags, word.endsWith('=') ? word.chopped(1) : word, &Flag::name);
        const bool takesValue = !isValue && word.startsWith("--") &&
                                (word == "--language=" || (flag != flags.end() && flag->kind != Flag::Kind::Switch));
        isValue = takesValue && !word.endsWith('=');
        words.push_back((takesValue && !isValue ? word.chopped(1) : word).toStdString());
        if (takesValue && !isValue)
            words.emplace_back();
    }
    std::ranges::reverse(words);
    return words;
}

/// No work begins whose output cannot be written, or would replace its input.
void checkOutputs(const Subcommand& command, const Arguments& arguments) {
    for (const Flag& output : command.flags) {
        const QString path = arguments.text(output.name);
        if (path.isEmpty() || output.file != Flag::File::Written)
            continue;
        for (const Flag& input : command.flags)
            if ((input.kind == Flag::Kind::Positional || input.file == Flag::File::Read) && !isStream(path) &&
                areSameFile(path, arguments.text(input.name)))
                throw InputError(output.name,
                                 Tr::tr("This would replace the input %1. Choose another file.").arg(path));
        requireWritable(path);
    }
}

} // namespace

int dispatch(const std::vector<Subcommand>& commands, int argc, char** argv) {
    CLI::App parser(Tr::tr("Ridgeline: simulate a process, and search for its best design.").toStdString(),
                    "ridgeline-cli");
    translateHelp(parser);
    parser.footer(Tr::tr("'ridgeline-cli COMMAND --help' shows a command's flags and examples.\nExit status: 0 done, 1 "
                         "the run failed, 2 bad input or usage.")
                      .toStdString());
    parser.require_subcommand(0, 1);
    parser.get_formatter()->column_width(32);
    for (const Subcommand& command : commands) {
        CLI::App* own = parser.add_subcommand(command.name.toStdString(), command.help.toStdString());
        own->get_help_ptr()->group(parser.get_help_ptr()->get_group());
        own->footer((Tr::tr("Examples:") + "\n  " + command.examples.join("\n  ")).toStdString());
        for (const Flag& flag : command.flags)
            declare(*own, flag);
        declare(*own, {Flag::Kind::Switch, "--json", Tr::tr("Print the result as one JSON object")});
        declare(*own, {Flag::Kind::Value, "--language", Tr::tr("The language of all texts (default: the system's)"),
                       languages().join('|')});
    }
    const QStringList names = namesOf(commands);
    if (const QString first = argc > 1 ? argv[1] : "-"; !first.startsWith('-') && !names.contains(first))
        throw InputError({}, Tr::tr("There is no command '%1'.").arg(first) + suggestion(first, names));
    try {
        parser.parse(wordsToParse(commands, argc, argv));
    } catch (const CLI::Success& request) {
        return parser.exit(request);
    } catch (const CLI::ParseError& error) {
        throw usageError(parser, error);
    }
    for (const Subcommand& command : commands)
        if (const CLI::App* own = parser.get_subcommand(command.name.toStdString()); own->parsed()) {
            const Arguments arguments = typedArguments(*own);
            checkOutputs(command, arguments);
            return command.run(arguments);
        }
    warn(QString::fromStdString(parser.help()));
    return 2;
}

} // namespace ridgeline::cli
