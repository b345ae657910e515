#include "app/cli/Command.h"
#include "core/model/Sizes.h"

#include <QFileInfo>

namespace ridgeline::cli {

QString Arguments::text(const QString& name, const QString& fallback) const {
    return has(name) ? all(name).last() : fallback;
}

Bindings Arguments::pairs(const QString& name) const {
    Bindings bindings;
    for (const QString& pair : all(name)) {
        if (pair.indexOf('=') < 1)
            throw InputError(name, Tr::tr("Write name=value, not '%1'.").arg(pair));
        bindings.push_back({pair.section('=', 0, 0).trimmed(), pair.section('=', 1).trimmed()});
    }
    return bindings;
}

double Arguments::number(const QString& name, double fallback, double lower, double upper) const {
    if (!has(name))
        return fallback;
    const std::optional<double> value = literalNumber(text(name));
    if (!value || *value < lower || *value > upper)
        throw InputError(name, Tr::tr("This needs a number from %1 to %2, not '%3'.")
                                   .arg(exactNumber(lower), exactNumber(upper), text(name)));
    return *value;
}

int Arguments::whole(const QString& name, int fallback, int lower, int upper) const {
    if (!has(name))
        return fallback;
    const std::optional<double> value = literalNumber(text(name));
    if (!value || *value < lower || *value > upper || *value != std::round(*value))
        throw InputError(name, Tr::tr("This needs a whole number from %1 to %2, not '%3'.")
                                   .arg(exactNumber(lower), exactNumber(upper), text(name)));
    return static_cast<int>(*value);
}

Seed Arguments::seed() const {
    bool isNumber = false;
    const Seed seed = text("--seed", "1").toULongLong(&isNumber);
    if (!isNumber)
        throw InputError("--seed", Tr::tr("This needs a whole number from %1 to %2, not '%3'.")
                                       .arg("0", QString::number(~Seed{0}), text("--seed")));
    return seed;
}

QString Arguments::required(const QString& name) const {
    if (text(name).isEmpty())
        throw InputError(name, Tr::tr("A value is needed here."));
    return text(name);
}

std::optional<std::pair<QString, double>> Arguments::precision() const {
    if (!has("--precision"))
        return std::nullopt;
    const Binding wish = pairs("--precision").back();
    return std::pair(wish.name, with("--precision", wish.value).number("--precision", 0, 0.001, 100) / 100);
}

Arguments Arguments::with(const QString& name, const QString& value) const {
    Arguments more = *this;
    more.m_values[name] << value;
    return more;
}

void requireOneOf(const QString& flag, const QString& word, const QStringList& allowed) {
    if (!allowed.contains(word))
        throw InputError(flag,
                         Tr::tr("'%1' is not one of: %2.").arg(word, allowed.join(", ")) + suggestion(word, allowed));
}

std::vector<Flag> machineFlags() {
    using enum Flag::Kind;
    return {{Value, "--threads", Tr::tr("Replications at a time (default: one for each core)"), "N"},
            {Switch, "--allow-commands", Tr::tr("Let a command model start its program")},
            {Value, "--logs", Tr::tr("Keep that program's output here (default: beside --output, else in your cache)"),
             "FOLDER"},
            {Switch, "--mpi", Tr::tr("Share the replications among the ranks of mpirun or srun")}};
}

std::vector<Flag> modelFlags(std::vector<Flag> more) {
    using enum Flag::Kind;
    more.insert(more.begin(), {Positional, "PROJECT", Tr::tr("A .json or .ridge file")});
    more.push_back({Repeated, "--set", Tr::tr("Give a parameter a value, or a factor its start"), "NAME=VALUE"});
    more.push_back({Value, "--seed", Tr::tr("Fixes every digit of the result (default 1)"), "S"});
    std::ranges::move(machineFlags(), std::back_inserter(more));
    return more;
}

std::vector<Flag> withRecordingFlags(std::vector<Flag> flags) {
    using enum Flag::Kind;
    flags.insert(
        flags.end(),
        {{Value, "--output", Tr::tr("Keep the run in this file"), "R.ridge"},
         {Value, "--name", Tr::tr("What the run is called there"), "TEXT"},
         {Switch, "--resume", Tr::tr("Go on with the interrupted run in --output, or start one where there is none")},
         {Value, "--stopped-status", Tr::tr("The exit status after a signal has stopped the run (default 0)"), "N"}});
    return flags;
}

Project loadProject(const Arguments& arguments) {
    Project project = loadStoredFile(arguments.text("PROJECT")).project;
    for (const auto& [name, value] : arguments.pairs("--set")) {
        try {
            setValue(project, name, value);
        } catch (const InputError& error) {
            throw InputError("--set " + name, error.problems().front().message);
        }
    }
    return project;
}

Run storedRun(const QString& path, const Arguments& arguments) {
    return storedRun(loadStoredFile(path), path, arguments);
}

Run storedRun(const StoredFile& file, const QString& path, const Arguments& arguments) {
    const std::vector<StoredRun>& runs = file.runs;
    if (runs.empty())
        throw InputError(path, Tr::tr("There is no run in this file. Make one with 'optimize --output R.ridge'."));
    const int count = static_cast<int>(runs.size());
    const StoredRun& chosen = runs[static_cast<std::size_t>(arguments.whole("--run", count, 1, count) - 1)];
    return withPlace(path, [&] { return chosen.read(); });
}

Environment environmentOf(const Arguments& arguments) {
    const QString logs =
        arguments.text("--logs", arguments.has("--output") ? arguments.text("--output") + ".logs" : QString());
    return {QFileInfo(arguments.text("PROJECT")).absolutePath(), arguments.has("--allow-commands"),
            arguments.whole("--threads", 0, 1, 4096), logs.isEmpty() ? logs : QFileInfo(logs).absoluteFilePath()};
}

} // namespace ridgeline::cli
