#pragma once

#include "core/io/Store.h"
#include "core/optimize/Study.h"
#include "core/plot/Plot.h"
#include "core/report/Findings.h"

#include <nlohmann/json.hpp>

/// So that texts, and lists of them, go into JSON as they are.
template <> struct nlohmann::adl_serializer<QString> {
    static void to_json(ordered_json& json, const QString& text) { json = text.toStdString(); }
};

namespace ridgeline::cli {

using Json = nlohmann::ordered_json;

/// A flag or a positional argument, as data, so that only main.cpp meets the parser.
struct Flag {
    enum class Kind { Switch, Value, Repeated, Positional };
    Kind kind;
    /// `--budget`, or `PROJECT`.
    QString name;
    QString help;
    /// For the help, as `N`.
    QString valueName;
    /// What becomes of the file that it names. A positional argument is always read.
    enum class File { None, Read, Written };
    File file = File::None;
};

/// What the user typed. A getter throws InputError, naming the flag, for a value that does not fit.
class Arguments {
public:
    explicit Arguments(QHash<QString, QStringList> values) : m_values(std::move(values)) {}
    bool has(const QString& name) const { return m_values.contains(name); }
    QString text(const QString& name, const QString& fallback = {}) const;
    QStringList all(const QString& name) const { return m_values.value(name); }
    /// Each `name=value` of a repeated flag.
    Bindings pairs(const QString& name) const;
    double number(const QString& name, double fallback, double lower, double upper) const;
    int whole(const QString& name, int fallback, int lower, int upper) const;
    Seed seed() const;
    /// Throws where it is not given.
    QString required(const QString& name) const;
    /// The response that `--precision` names, and its percent as a share; none where it is not given.
    std::optional<std::pair<QString, double>> precision() const;
    /// As if the user had typed that too.
    [[nodiscard]] Arguments with(const QString& name, const QString& value) const;

private:
    QHash<QString, QStringList> m_values;
};

void requireOneOf(const QString& flag, const QString& word, const QStringList& allowed);

/// Every command also takes `--json` and `--language`.
struct Subcommand {
    QString name;
    QString help;
    std::vector<Flag> flags;
    /// Whole command lines, for the help.
    QStringList examples;
    /// Returns the exit status. InputError exits with 2, and Error with 1.
    std::function<int(const Arguments&)> run;
};

/// Reads the command line, and runs the command that it names. Returns the exit status.
int dispatch(const std::vector<Subcommand>& commands, int argc, char** argv);

/// How replications are done: `--threads`, `--allow-commands` and their like.
std::vector<Flag> machineFlags();
/// PROJECT, `more`, `--set`, `--seed`, and those.
std::vector<Flag> modelFlags(std::vector<Flag> more);
/// PROJECT with `--set` applied; not yet validated.
Project loadProject(const Arguments& arguments);
/// Of the file at `path`: the one that `--run` names, or else the last.
Run storedRun(const QString& path, const Arguments& arguments);
Run storedRun(const StoredFile& file, const QString& path, const Arguments& arguments);
Environment environmentOf(const Arguments& arguments);
/// `--output` and `--resume`, after `flags`.
std::vector<Flag> withRecordingFlags(std::vector<Flag> flags);
/// Readies the `store` of `--output` for `run`, which is one of `project`. With `--resume` it takes up what an
/// interrupted run there has done. None where that run has ended: `run` then has its result.
std::optional<Recording> startRecording(const Store& store, Run& run, const Project& project,
                                        const Arguments& arguments);
/// Does `run` with an evaluator, a progress bar and Ctrl-C as a clean stop, and prints its result. With `--output` it
/// is journalled as it goes, and saved there as a run of `project`. Returns the exit status.
int execute(Run run, const Project& project, const Arguments& arguments);

/// Each needs a run with an answer.
void printSearch(const Run& run, const Arguments& arguments);
void printSimulation(const Run& run, const Arguments& arguments);
void printSweep(const Run& run, const Arguments& arguments);
void printComparison(const Run& run, const Arguments& arguments);

/// To standard output.
void print(const QString& line = {});
void print(const TextTable& table);
void print(const Json& json);
/// To standard error.
void warn(const QString& line);
/// The same, after "Warning:".
void caution(const QString& sentence);
/// Where what `path` held is now `kept` under another name.
void tellOfKeptFile(const QString& path, const QString& kept);

inline const char* complianceKey(Compliance compliance) {
    return std::array{"met", "undecided", "broken"}.at(static_cast<std::size_t>(compliance));
}
/// `{name: {mean, sd, low, high, n}}`
Json responsesJson(const Project& project, const std::vector<Estimate>& responses);
Json estimateJson(const Estimate& estimate);
/// `{factor: value}`, with whole numbers and choices as such.
Json pointJson(const Project& project, const Point& point);
/// The keys that the JSON of every kind of run has: what it cost, why it ended, and its warnings.
Json closingJson(const Run& run);
/// `trust`, and `doubts` as `[{code, message}]`.
Json trustJson(const Findings& findings);
TextTable responsesTable(const Project& project, const std::vector<Estimate>& responses);
/// One more row for that table.
QStringList estimateRow(const QString& title, const Estimate& estimate);

} // namespace ridgeline::cli
