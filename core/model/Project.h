#pragma once

#include "core/base/Box.h"
#include "core/model/Levels.h"
#include "core/model/ProcessChain.h"

namespace ridgeline {

inline constexpr int projectFormat = 1;

enum class FactorType { Real, Integer, Categorical, List };

struct Factor : Named {
    QString unit;
    FactorType type = FactorType::Real;
    double lower = 0;
    double upper = 1;
    std::optional<double> start;
    /// Where set, the factor takes only `lower` and whole multiples of this above it.
    std::optional<double> step;
    /// The values of a list, in place of bounds.
    QStringList numbers;
    /// A categorical factor's choices, and the one it starts from. In an expression the factor is the index of its
    /// choice, and `factor.choice` is that choice's index.
    QStringList values;
    QString startValue;
    /// It stands for this many factors: see Sizes.h. These lists, where given, have a value for each, and so may
    /// `startValue`.
    std::optional<double> size;
    std::vector<double> lowers, uppers, starts;
    /// What people call each entry, if not by its number.
    QStringList labels;

    Levels levels() const;
    bool isDiscrete() const { return type != FactorType::Real || step; }
    /// Of the values that it may take. A categorical factor runs from 0 to its last index.
    double least() const;
    double most() const;
    double range() const { return most() - least(); }
    bool operator==(const Factor&) const = default;
};

struct Response : Named {
    QString unit;
    Expr value;
    /// It stands for this many responses, whose number is `i` in the value.
    std::optional<double> size;
    QStringList labels;
    bool operator==(const Response&) const = default;
};

/// Numbers, row after row.
struct Cells {
    qsizetype width = 0;
    /// Shared between copies, so that a large table costs undo nothing.
    QList<double> values;
    /// Empty, or one for each value. A cell that has a word stands for its number: see Vocabulary.h.
    QStringList words;

    qsizetype rowCount() const { return width == 0 ? 0 : values.size() / width; }
    double at(qsizetype row, qsizetype column) const { return values[row * width + column]; }
    QString word(qsizetype row, qsizetype column) const { return words.value(row * width + column); }
    std::vector<double> column(qsizetype column) const;
    bool operator==(const Cells&) const = default;
};

/// Data kept in the project: a grid of results, a timetable, arrival rates, or measured values.
struct Table : Named {
    QStringList columns;
    Cells rows;
    bool operator==(const Table&) const = default;
};

struct Command {
    QString program;
    QStringList arguments;
    QStringList outputs;
    /// Seconds.
    std::optional<double> timeout;
    bool operator==(const Command&) const = default;
};

enum class ModelKind { ProcessChain, Formula, Table, Command };

struct ModelSpec {
    ModelKind kind = ModelKind::Formula;
    ProcessChain chain;
    /// Its columns that are named like factors span the grid; the others are the outputs.
    QString table;
    Command command;
    bool operator==(const ModelSpec&) const = default;
};

enum class Sense { Minimize, Maximize };

/// A term of a weighted sum, or one axis of a Pareto front.
struct Term {
    QString response;
    double weight = 1;
    Sense sense = Sense::Minimize;
    bool operator==(const Term&) const = default;
};

/// Bounds on a response's expected value.
struct Target {
    QString response;
    std::optional<double> atLeast, atMost, equals;
    bool operator==(const Target&) const = default;
};

struct Constraint : Target {
    std::optional<double> tolerance;
    bool operator==(const Constraint&) const = default;
};

struct Goal : Target {
    double priority = 1;
    double weight = 1;
    bool operator==(const Goal&) const = default;
};

/// Derringer and Suich (1980): 0 at `low` and `high`, 1 at `target`. Without `low`, everything below the target
/// is 1; without `high`, everything above.
struct Desire {
    QString response;
    std::optional<double> low, high;
    double target = 0;
    double shape = 1;
    double weight = 1;
    bool operator==(const Desire&) const = default;
};

enum class ObjectiveKind { Minimize, Maximize, Weighted, Utility, Goals, Desirability, Pareto };

struct Objective {
    ObjectiveKind kind = ObjectiveKind::Minimize;
    QString response;
    std::vector<Term> terms;
    Expr utility;
    std::vector<Goal> goals;
    std::vector<Desire> desires;
    bool operator==(const Objective&) const = default;
};

struct Optimizer {
    /// Seconds, for `untilSure` without a time limit.
    static constexpr double usualPatience = 60;

    /// Empty for the default method.
    QString method;
    std::optional<double> budget;
    /// Seconds. With no budget beside it, only the clock ends the search.
    std::optional<double> timeLimit;
    std::optional<bool> commonRandomNumbers;
    /// The budget and the confirmation are only a first round, and the time limit is for all rounds.
    bool untilSure = false;
    Bindings options;
    bool operator==(const Optimizer&) const = default;
};

/// Named values of factors and parameters, to compare with others.
struct Scenario : Named {
    Bindings set;
    bool operator==(const Scenario&) const = default;
};

struct Project : Named {
    Bindings parameters;
    std::vector<Factor> factors;
    std::vector<Table> tables;
    ModelSpec model;
    std::vector<Response> responses;
    std::optional<Objective> objective;
    std::vector<Constraint> constraints;
    Optimizer optimizer;
    std::vector<Scenario> scenarios;
    bool operator==(const Project&) const = default;
};

Box factorBounds(const Project& project);
Point startPoint(const Project& project);
/// For people: the number, or the choice's name.
QString factorValueText(const Factor& factor, double value);
/// "10 to 50, in steps of 5"
QString allowedValuesText(const Factor& factor);
/// "Flow time (h)"
QString titleWithUnit(const Named& named, const QString& unit);
} // namespace ridgeline
