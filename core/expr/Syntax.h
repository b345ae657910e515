#pragma once

#include "core/base/Error.h"
#include "core/expr/Sampler.h"

#include <QStringList>
#include <optional>
#include <vector>

namespace ridgeline {

enum class Op : std::uint8_t {
    Number,
    Name,
    Negate,
    Not,
    Abs,
    Sqrt,
    Exp,
    Log,
    Sin,
    Cos,
    Floor,
    Ceil,
    Round,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
    Min,
    Max,
    And,
    Or,
    If,
    Draw,
    /// `percentile(measure, percent)` and `within(measure, limit)`: statistics of a model's observations.
    Percentile,
    Within,
    /// `during(measure, from, to, period)`, where the period may be left out.
    During,
    /// `4 min`: the `number`, with its unit as the `name`.
    Span,
    /// `rows(Table)`
    Rows,
    /// The variable of a loop around it. Its `number` is how many loops lie around that one.
    Counter,
    /// Loops: `sum(i, from, to, value)`. They have the last three as arguments, and the `number` of their Counter.
    Sum,
    MinOf,
    MaxOf,
    ArgMin,
    ArgMax,
};

inline bool isLoop(Op op) {
    return op >= Op::Sum;
}

/// A parsed expression.
struct Node {
    Op op = Op::Number;
    double number = 0;
    /// For Op::Name, with its dots: `Jobs.Done.count`. Indices are its arguments: `Desk[].queue`, `Distance[,]`.
    QString name;
    Distribution distribution = Distribution::Exponential;
    /// Where it starts in the text, from 1.
    int column = 1;
    std::vector<Node> arguments;
    /// For a remainder: it is spelled like a percentage, as in `70% - 0.1`.
    bool looksLikePercent = false;
};

/// `message()` starts with the column.
class ExpressionError : public Error {
public:
    ExpressionError(int column, const QString& cause);
    int column() const { return m_column; }

private:
    int m_column;
};

struct FunctionInfo {
    QString name;
    QStringList parameters;
    Op op;
    std::optional<Distribution> distribution;
};

/// Every function and draw of the language.
const std::vector<FunctionInfo>& functions();

/// Throws ExpressionError.
Node parseExpression(const QString& text);

/// Whether `text` can name something: letters, digits and `_`, no digit first, and no reserved word.
bool isValidName(const QString& text);

/// Every Op::Name in `node`, left to right.
std::vector<const Node*> namesIn(const Node& node);
bool draws(const Node& node);
/// The value of `loop` for one value of its variable.
Node turnOf(const Node& loop, double counter);
/// For `s`, `min`, `h`, `d` and `week`.
std::optional<double> secondsInSpan(QStringView unit);

} // namespace ridgeline
