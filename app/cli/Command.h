#pragma once

#include "core/io/ProjectFile.h"
#include "core/optimize/Study.h"
#include "core/report/Findings.h"
#include "core/report/Plot.h"

#include <nlohmann/json.hpp>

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

private:
    QHash<QString, QStringList> m_values;
};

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

/// PROJECT, `--set`, `--seed`, `--threads` and `--allow-commands`, then `more`.
std::vector<Flag> modelFlags(std::vector<Flag> more);
/// PROJECT with `--set` applied; not yet validated.
Project loadProject(const Arguments& arguments);
Environment environmentOf(const Arguments& arguments);
/// Does `work` on `run` with an evaluator, a progress bar and Ctrl-C as a clean stop; then prints its warnings.
/// With `--output` the run is journalled as it goes, and saved there at its end.
void execute(Run& run, const Arguments& arguments, const std::function<void(Run&, const RunContext&)>& work);

/// Throws Error where `run` has no answer. Else the exit status.
int exitStatus(const Run& run);

/// To standard output.
void print(const QString& line = {});
void print(const TextTable& table);
void print(const Json& json);
/// To standard error.
void warn(const QString& line);

/// `{name: {mean, sd, low, high, n}}`
Json responsesJson(const Project& project, const std::vector<Estimate>& responses);
Json estimateJson(const Estimate& estimate);
/// `{factor: value}`, with whole numbers and choices as such.
Json pointJson(const Project& project, const Point& point);
/// Those of the project too.
Json warningsJson(const Run& run);
/// `trust`, and `doubts` as `[{code, message}]`.
Json trustJson(const Findings& findings);
TextTable responsesTable(const Project& project, const std::vector<Estimate>& responses);
/// One more row for that table.
QStringList estimateRow(const QString& title, const Estimate& estimate);

} // namespace ridgeline::cli
