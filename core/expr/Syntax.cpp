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
            const int start = left.node.column;
            left = branch(next->op, start, std::move(left));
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
        const qsizetype from = m_at;
        while (continuesName(peek()) || (peek() == '.' && continuesName(peek(1))))
            ++m_at;
        const QString name = m_text.mid(from, m_at - from);
        if (isKeyword(name))
            throw ExpressionError(start, Tr::tr("Unexpected '%1'.").arg(name));
        return take(u"(") ? call(name, start) : Tree{{.op = Op::Name, .name = name, .column = start}};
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
        return {{.number = value, .column = start}};
    }

    Tree call(const QString& name, int start) {
        const auto function = std::ranges::find(functions(), name, &FunctionInfo::name);
        if (function == functions().end()) {
            const QStringList known = textsOf(functions(), &FunctionInfo::name);
            throw ExpressionError(start, Tr::tr("There is no function '%1'.").arg(name) + suggestion(name, known));
        }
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
        if (takesMore ? count < 2 : count != function->parameters.size())
            throw ExpressionError(
                start, Tr::tr("Wrong number of arguments: write %1(%2).").arg(name, function->parameters.join(", ")));
        return tree;
    }

    const QString& m_text;
    qsizetype m_at = 0;
    int m_depth = 0;
};

void collectNames(const Node& node, std::vector<const Node*>& names) {
    if (node.op == Op::Name)
        names.push_back(&node);
    for (const Node& argument : node.arguments)
        collectNames(argument, names);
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

bool draws(const Node& node) {
    return node.op == Op::Draw || std::ranges::any_of(node.arguments, draws);
}

} // namespace ridgeline
