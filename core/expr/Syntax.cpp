#include "core/expr/Syntax.h"

#include "core/base/Limits.h"
#include "core/base/Lists.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

bool startsName(QChar letter) {
    return letter.isLetter() || letter == '_' || letter.isSurrogate();
}
bool continuesName(QChar letter) {
    return startsName(letter) || letter.isDigit() || letter.isMark();
}
bool isAsciiDigit(QChar letter) {
    return letter >= '0' && letter <= '9';
}
bool isKeyword(QStringView word) {
    return word == u"and" || word == u"or" || word == u"not";
}

struct Operator {
    QStringView text;
    Op op;
    int precedence;
};
constexpr int notPrecedence = 3;
constexpr int comparisonPrecedence = 4;
constexpr int signPrecedence = 7;
constexpr std::array<Operator, 14> operators{{
    {u"or", Op::Or, 1},
    {u"and", Op::And, 2},
    {u"<=", Op::LessEqual, 4},
    {u">=", Op::GreaterEqual, 4},
    {u"==", Op::Equal, 4},
    {u"!=", Op::NotEqual, 4},
    {u"<", Op::Less, 4},
    {u">", Op::Greater, 4},
    {u"+", Op::Add, 5},
    {u"-", Op::Subtract, 5},
    {u"*", Op::Multiply, 6},
    {u"/", Op::Divide, 6},
    {u"%", Op::Modulo, 6},
    {u"^", Op::Power, 8},
}};

/// Precedence climbing. Both its own depth and the tree's height are bounded, since later passes recurse too.
class Parser {
public:
    explicit Parser(const QString& text) : m_text(text) {}

    Node parse() {
        Tree tree = expression(0);
        if (!atEnd())
            unexpected();
        return std::move(tree.node);
    }

private:
    struct Tree {
        Node node;
        int height = 1;

        void adopt(Tree child) {
            height = std::max(height, child.height + 1);
            if (height > limits::expressionTerms)
                throw ExpressionError(
                    child.node.column,
                    Tr::tr("The expression is past the limit of %1 terms in a row.").arg(limits::expressionTerms));
            node.arguments.push_back(std::move(child.node));
        }
    };

    int column() const { return static_cast<int>(m_at) + 1; }
    QChar peek(qsizetype ahead = 0) const { return m_at + ahead < m_text.size() ? m_text[m_at + ahead] : QChar(); }

    bool atEnd() {
        while (peek().isSpace())
            ++m_at;
        return m_at >= m_text.size();
    }

    bool sees(QStringView token) {
        return !atEnd() && QStringView(m_text).mid(m_at).startsWith(token) &&
               !(token[0].isLetter() && continuesName(peek(token.size())));
    }

    bool take(QStringView token) {
        const bool isThere = sees(token);
        m_at += isThere ? token.size() : 0;
        return isThere;
    }

    [[noreturn]] void unexpected() {
        if (atEnd())
            throw ExpressionError(column(), Tr::tr("The expression ends too early."));
        if (peek() == '=')
            throw ExpressionError(column(), Tr::tr("Write '==' to compare two values."));
        if (peek() == ',' && isAsciiDigit(peek(1)))
            throw ExpressionError(column(), Tr::tr("Unexpected ','. Numbers in expressions take a decimal point."));
        throw ExpressionError(column(), Tr::tr("Unexpected '%1'.").arg(peek()));
    }

    void closeBracket() {
        if (atEnd())
            throw ExpressionError(column(), Tr::tr("A ')' is missing."));
        if (!take(u")"))
            unexpected();
    }

    static Tree branch(Op op, int column, Tree first) {
        Tree tree{{.op = op, .column = column}};
        tree.adopt(std::move(first));
        return tree;
    }

    Tree expression(int leastPrecedence) {
        if (++m_depth > limits::expressionDepth)
            throw ExpressionError(
                column(),
                Tr::tr("The expression is past the limit of %1 levels of nesting.").arg(limits::expressionDepth));
        Tree left = operand();
        for (bool hasCompared = false;;) {
            const auto* next =
                std::ranges::find_if(operators, [this](const Operator& each) { return sees(each.text); });
            if (next == operators.end() || next->precedence < leastPrecedence)
                break;
            if (next->precedence == comparisonPrecedence && std::exchange(hasCompared, true))
                throw ExpressionError(column(), Tr::tr("Join two comparisons with 'and'."));
            m_at += next->text.size();
            const bool looksLikePercent =
                next->op == Op::Modulo && isAsciiDigit(peek(-2)) && (sees(u"-") || sees(u"+"));
            const int start = left.node.column;
            left = branch(next->op, start, std::move(left));
            left.node.looksLikePercent = looksLikePercent;
            left.adopt(expression(next->op == Op::Power ? next->precedence : next->precedence + 1));
        }
        --m_depth;
        return left;
    }

    Tree operand() {
        atEnd();
        const int start = column();
        if (take(u"not"))
            return branch(Op::Not, start, expression(notPrecedence));
        if (take(u"-"))
            return branch(Op::Negate, start, expression(signPrecedence));
        if (take(u"+"))
            return expression(signPrecedence);
        if (take(u"(")) {
            Tree inner = expression(0);
            closeBracket();
            return inner;
        }
        if (isAsciiDigit(peek()) || (peek() == '.' && isAsciiDigit(peek(1))))
            return number();
        if (!startsName(peek()))
            unexpected();
        const QString name = word();
        if (isKeyword(name))
            throw ExpressionError(start, Tr::tr("Unexpected '%1'.").arg(name));
        return take(u"(") ? call(name, start) : path(name, start);
    }

    /// With its dots.
    QString word() {
        const qsizetype from = m_at;
        while (continuesName(peek()) || (peek() == '.' && continuesName(peek(1))))
            ++m_at;
        return m_text.mid(from, m_at - from);
    }

    Tree path(const QString& first, int start) {
        if (const qsizetype depth = m_counters.lastIndexOf(first); depth >= 0)
            return {{.op = Op::Counter, .number = static_cast<double>(depth), .name = first, .column = start}};
        Tree tree{{.op = Op::Name, .name = first, .column = start}};
        while (!tree.node.name.endsWith(']') && take(u"[")) {
            tree.node.name += '[';
            tree.adopt(expression(0));
            if (take(u",")) {
                tree.node.name += ',';
                tree.adopt(expression(0));
            }
            if (atEnd())
                throw ExpressionError(column(), Tr::tr("A ']' is missing."));
            if (!take(u"]"))
                unexpected();
            tree.node.name += ']' + (peek() == '.' ? word() : QString());
        }
        if (sees(u"["))
            throw ExpressionError(column(), Tr::tr("Write both indices in one pair of brackets: [row, column]."));
        return tree;
    }

    bool seesOperand() {
        return !atEnd() && !sees(u"and") && !sees(u"or") &&
               (continuesName(peek()) || QStringView(u"(+-.").contains(peek()));
    }

    Tree number() {
        const qsizetype from = m_at;
        const int start = column();
        while (isAsciiDigit(peek()) || peek() == '.')
            ++m_at;
        const qsizetype sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if (peek().toLower() == 'e' && isAsciiDigit(peek(1 + sign)))
            for (m_at += 1 + sign; isAsciiDigit(peek());)
                ++m_at;
        const QString text = m_text.mid(from, m_at - from);
        bool isNumber = false;
        const double value = text.toDouble(&isNumber);
        if (!isNumber)
            throw ExpressionError(start, Tr::tr("'%1' is not a number.").arg(text));
        const qsizetype end = m_at;
        // The same digits as the decimal fraction has, which a division need not give.
        if (take(u"%") && !seesOperand())
            return {{.number = text.contains('e', Qt::CaseInsensitive) ? value / 100 : QString(text + "e-2").toDouble(),
                     .column = start}};
        m_at = end;
        if (const QString unit = atEnd() ? QString() : word(); secondsInSpan(unit))
            return {{.op = Op::Span, .number = value, .name = unit, .column = start}};
        else if (!unit.isEmpty() && !isKeyword(unit))
            throw ExpressionError(
                column() - static_cast<int>(unit.size()),
                Tr::tr("Unexpected '%1'. A '*' is missing, or this is none of the units s, min, h, d and week.")
                    .arg(unit));
        m_at = end;
        return {{.number = value, .column = start}};
    }

    /// After its opening bracket.
    Tree loop(const FunctionInfo& function, int start) {
        Tree tree{{.op = function.op,
                   .number = static_cast<double>(m_counters.size()),
                   .name = atEnd() ? QString() : word(),
                   .column = start}};
        if (m_counters.size() == limits::loopDepth)
            throw ExpressionError(
                start, Tr::tr("The expression is past the limit of %1 levels of nesting.").arg(limits::loopDepth));
        for (int i = 0; i < 3; ++i) {
            if (!isValidName(tree.node.name) || !take(u","))
                wrongArguments(function, start);
            if (i == 2)
                m_counters << tree.node.name;
            tree.adopt(expression(0));
        }
        m_counters.removeLast();
        if (sees(u","))
            wrongArguments(function, start);
        closeBracket();
        return tree;
    }

    [[noreturn]] static void wrongArguments(const FunctionInfo& function, int start) {
        throw ExpressionError(
            start,
            Tr::tr("Wrong number of arguments: write %1(%2).").arg(function.name, function.parameters.join(", ")));
    }

    Tree call(const QString& name, int start) {
        const auto function = std::ranges::find(functions(), name, &FunctionInfo::name);
        if (function == functions().end()) {
            const QStringList known = textsOf(functions(), &FunctionInfo::name);
            throw ExpressionError(start, Tr::tr("There is no function '%1'.").arg(name) + suggestion(name, known));
        }
        if (isLoop(function->op))
            return loop(*function, start);
        Tree tree{{.op = function->op,
                   .distribution = function->distribution.value_or(Distribution::Exponential),
                   .column = start}};
        if (!sees(u")")) {
            do
                tree.adopt(expression(0));
            while (take(u","));
        }
        closeBracket();
        const qsizetype count = std::ssize(tree.node.arguments);
        const bool takesMore = function->op == Op::Min || function->op == Op::Max;
        const bool omitsPeriod = function->op == Op::During && count == 3;
        if (takesMore ? count < 2 : count != function->parameters.size() && !omitsPeriod)
            wrongArguments(*function, start);
        return tree;
    }

    const QString& m_text;
    qsizetype m_at = 0;
    int m_depth = 0;
    /// The variables of the loops that are open, from the outermost.
    QStringList m_counters;
};

void collectNames(const Node& node, std::vector<const Node*>& names) {
    if (node.op == Op::Name)
        names.push_back(&node);
    for (const Node& argument : node.arguments)
        collectNames(argument, names);
}

void setCounter(Node& node, double depth, double value) {
    if (node.op == Op::Counter && node.number == depth)
        node = {.number = value, .column = node.column};
    for (Node& argument : node.arguments)
        setCounter(argument, depth, value);
}

} // namespace

ExpressionError::ExpressionError(int column, const QString& cause)
    : Error(Tr::tr("Column %1: %2").arg(QString::number(column), cause)), m_column(column) {}

const std::vector<FunctionInfo>& functions() {
    using enum Distribution;
    static const std::vector<FunctionInfo> all{
        {"if", {"condition", "then", "else"}, Op::If},
        {"min", {"a", "b"}, Op::Min},
        {"max", {"a", "b"}, Op::Max},
        {"abs", {"x"}, Op::Abs},
        {"sqrt", {"x"}, Op::Sqrt},
        {"exp", {"x"}, Op::Exp},
        {"log", {"x"}, Op::Log},
        {"sin", {"x"}, Op::Sin},
        {"cos", {"x"}, Op::Cos},
        {"floor", {"x"}, Op::Floor},
        {"ceil", {"x"}, Op::Ceil},
        {"round", {"x"}, Op::Round},
        {"sum", {"i", "from", "to", "value"}, Op::Sum},
        {"minOf", {"i", "from", "to", "value"}, Op::MinOf},
        {"maxOf", {"i", "from", "to", "value"}, Op::MaxOf},
        {"argMin", {"i", "from", "to", "value"}, Op::ArgMin},
        {"argMax", {"i", "from", "to", "value"}, Op::ArgMax},
        {"rows", {"table"}, Op::Rows},
        {"during", {"measure", "from", "to", "period"}, Op::During},
        {"percentile", {"measure", "percent"}, Op::Percentile},
        {"within", {"measure", "limit"}, Op::Within},
        {"exponential", {"mean"}, Op::Draw, Exponential},
        {"normal", {"mean", "sd"}, Op::Draw, Normal},
        {"uniform", {"low", "high"}, Op::Draw, Uniform},
        {"triangular", {"low", "mode", "high"}, Op::Draw, Triangular},
        {"gamma", {"shape", "scale"}, Op::Draw, Gamma},
        {"lognormal", {"mean", "sd"}, Op::Draw, Lognormal},
        {"weibull", {"shape", "scale"}, Op::Draw, Weibull},
        {"bernoulli", {"p"}, Op::Draw, Bernoulli},
        {"poisson", {"mean"}, Op::Draw, Poisson},
        {"empirical", {"table"}, Op::Draw, Empirical},
        {"discrete", {"table"}, Op::Draw, Discrete},
    };
    return all;
}

Node parseExpression(const QString& text) {
    return Parser(text).parse();
}

bool isValidName(const QString& text) {
    return !text.isEmpty() && startsName(text[0]) && std::ranges::all_of(text, continuesName) && !isKeyword(text);
}

std::vector<const Node*> namesIn(const Node& node) {
    std::vector<const Node*> names;
    collectNames(node, names);
    return names;
}

Node turnOf(const Node& loop, double counter) {
    Node value = loop.arguments[2];
    setCounter(value, loop.number, counter);
    return value;
}

std::optional<double> secondsInSpan(QStringView unit) {
    static constexpr std::array<std::pair<QStringView, double>, 5> units{
        {{u"s", 1}, {u"min", 60}, {u"h", 3600}, {u"d", 86400}, {u"week", 604800}}};
    const auto* found = std::ranges::find(units, unit, &std::pair<QStringView, double>::first);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

bool draws(const Node& node) {
    return node.op == Op::Draw || std::ranges::any_of(node.arguments, draws);
}

} // namespace ridgeline
