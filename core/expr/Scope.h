#pragma once

#include "core/expr/Syntax.h"

#include <QList>
#include <functional>

namespace ridgeline {

/// What a name stands for.
struct Symbol {
    enum class Kind { Constant, Local, Global, Time, Other };
    Kind kind = Kind::Constant;
    double value = 0;
    /// Into the `locals`, `globals` or `others` of ProgramInputs.
    std::size_t index = 0;

    static Symbol constant(double value) { return {Kind::Constant, value, 0}; }
    static Symbol local(std::size_t index) { return {Kind::Local, 0, index}; }
    static Symbol global(std::size_t index) { return {Kind::Global, 0, index}; }
};

/// What a name with an index stands for: a list, a table or one of its columns, or the state of several units.
struct Entries {
    std::size_t rows = 0;
    /// By its position, from 0. Not set for a table.
    std::function<Symbol(std::size_t)> at;
    /// `rows` is the same for every design.
    bool isFixed = true;
    /// Of a table: all its cells, how many make a row, and the column that is meant; with two indices, the first.
    QList<double> cells;
    std::size_t width = 1, column = 0;
};

/// The names that an expression may use.
class Scope {
public:
    virtual ~Scope() = default;
    /// `time` is asked for like any other name.
    virtual std::optional<Symbol> find(const QString& name) = 0;
    /// By a name as Node has it: `stock[]`, `Route.machine[]`, `Distance[,]`. One without brackets is their sum.
    virtual std::optional<Entries> entries(const QString& pattern) = 0;
    /// For "Did you mean".
    virtual QStringList names() const = 0;
    /// The sampler for `empirical(table)` or `discrete(table)`. Throws ExpressionError.
    virtual Sampler tableSampler(const Node& draw) const = 0;
    virtual QString timeUnit() const = 0;

    /// Whether it has measures. Each needs its indices beforehand, so loops are written out.
    virtual bool hasMeasures() const { return false; }
    /// Where the value of a statistic, of an Op::During or of a measure with indices will be; none for a name that is
    /// no measure. Without `isRead` it is only checked. Throws ExpressionError.
    virtual std::optional<Symbol> measure(const Node& /*node*/, bool /*isRead*/) { return std::nullopt; }
};

} // namespace ridgeline
