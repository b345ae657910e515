#include "core/expr/Program.h"

#include "core/base/Box.h"
#include "core/base/Lists.h"
#include "core/expr/Indices.h"

namespace ridgeline {
namespace {

/// Folds what is constant as it goes. A sum of 2,000 terms is as deep, so `build` must not take in the frames of
/// others.
class ProgramBuilder {
public:
    ProgramBuilder(Scope& scope, std::shared_ptr<std::deque<Operation>>& operations)
        : m_scope(scope), m_operations(operations) {}

    Operand build(const Node& node) {
        switch (node.op) {
        case Op::Number:
            return number(node.number);
        case Op::Name:
            return name(node);
        case Op::Percentile:
        case Op::Within:
        case Op::During:
            if (const std::optional<Symbol> symbol = m_scope.measure(node, m_deadChoices == 0))
                return {*symbol};
            throw ExpressionError(node.column, node.op == Op::During
                                                   ? Tr::tr("Measures for a stretch of time belong in responses.")
                                                   : Tr::tr("Percentiles and service levels belong in responses."));
        case Op::Span:
            return span(node);
        case Op::Rows:
            return rows(node.arguments[0]);
        case Op::Counter:
            return keep(
                {.run = operations::counter, .op = Op::Counter, .depth = static_cast<std::size_t>(node.number)});
        case Op::Draw:
            return draw(node);
        case Op::If:
        case Op::And:
        case Op::Or:
            return choice(node);
        default:
            return isLoop(node.op) ? loop(node) : arithmetic(node);
        }
    }

private:
    static Operand number(double value) { return {Symbol::constant(value)}; }

    [[gnu::noinline]] Operand keep(Operation operation) {
        if (!m_operations)
            m_operations = std::make_shared<std::deque<Operation>>();
        return {{}, &m_operations->emplace_back(std::move(operation))};
    }

    /// Whether it reads nothing but constants, and the variables of loops from that depth on.
    static bool isFixed(const Operation& operation, std::size_t depth) {
        const auto isFixedOperand = [&](const Operand& each) {
            return each.operation ? isFixed(*each.operation, depth) : each.isConstant();
        };
        if (operation.op == Op::Counter)
            return operation.depth >= depth;
        return operation.op != Op::Draw && operation.op != Op::Name &&
               std::ranges::all_of(operation.operands, isFixedOperand) &&
               std::ranges::all_of(operation.list, isFixedOperand);
    }

    [[gnu::noinline]] Operand apply(Op op, const Operand& first, const Operand& second = {}) {
        Operation operation{operations::of(op), op, {first, second}};
        return first.isConstant() && second.isConstant() ? number(operation.run(operation, {}))
                                                         : keep(std::move(operation));
    }

    [[gnu::noinline]] Operand fold(Op op, std::vector<Operand> values, double firstTurn = 0) {
        Operation operation{operations::row, op, {number(firstTurn)}, std::move(values)};
        return std::ranges::all_of(operation.list, &Operand::isConstant) ? number(operation.run(operation, {}))
                                                                         : keep(std::move(operation));
    }

    Operand arithmetic(const Node& node) {
        std::vector<Operand> values = mapped(node.arguments, [this](const Node& argument) { return build(argument); });
        if (values.size() > 2)
            return fold(node.op == Op::Min ? Op::MinOf : Op::MaxOf, std::move(values));
        return apply(node.op, values.front(), values.size() > 1 ? values.back() : Operand());
    }

    Operand operandOf(const Symbol& symbol) {
        if (symbol.kind == Symbol::Kind::Time || symbol.kind == Symbol::Kind::Other)
            return keep({symbol.kind == Symbol::Kind::Time ? operations::time : operations::other,
                         Op::Name,
                         {Operand{symbol}}});
        return {symbol};
    }

    std::vector<Operand> operandsOf(const Entries& entries) {
        return mapped(firstIndices(entries.rows), [&](std::size_t i) { return operandOf(entries.at(i)); });
    }

    [[gnu::noinline]] Operand name(const Node& node) {
        if (const auto symbol = node.arguments.empty() ? m_scope.find(node.name) : std::nullopt)
            return operandOf(*symbol);
        if (const std::optional<Entries> entries = m_scope.entries(node.name))
            return node.arguments.empty() ? fold(Op::Sum, operandsOf(*entries)) : entry(node, *entries);
        if (const std::optional<Symbol> symbol = m_scope.measure(node, m_deadChoices == 0))
            return {*symbol};
        throw ExpressionError(node.column, whyUnknown(node.name));
    }

    QString whyUnknown(const QString& pattern) const {
        const QString name = withoutIndices(pattern);
        for (const char* indices : {"[]", "[,]"})
            if (m_scope.entries(name + indices))
                return Tr::tr("'%1' has several values. Say which is meant, as in %2.")
                    .arg(name, withIndices(name + indices, std::array{1.0, 2.0}));
        if (name != pattern && (m_scope.find(name) || m_scope.entries(name)))
            return Tr::tr("'%1' takes no index here.").arg(name);
        return Tr::tr("The name '%1' is unknown.").arg(name) + suggestion(name, m_scope.names());
    }

    Operand entry(const Node& node, const Entries& entries) {
        const bool isCrossing = node.arguments.size() > 1;
        const Operand row = build(node.arguments[0]), column = isCrossing ? build(node.arguments[1]) : Operand();
        if (row.isConstant() && entries.at && exactPosition(row.symbol.value) < entries.rows)
            return operandOf(entries.at(exactPosition(row.symbol.value)));
        Operation lookup{entries.at   ? operations::entry
                         : isCrossing ? operations::crossing
                                      : operations::cell,
                         Op::Rows,
                         {row, column},
                         entries.at ? operandsOf(entries) : std::vector<Operand>(),
                         withoutIndices(node.name),
                         entries.rows,
                         entries.width,
                         entries.cells.isEmpty() ? nullptr : entries.cells.constData() + entries.column,
                         entries.cells};
        lookup.columns = entries.width - entries.column;
        const Operand result = foldIf(row.isConstant() && column.isConstant(), std::move(lookup),
                                      entries.isFixed && namesIn(node).size() == 1, node);
        if (entries.at || isCrossing || row.operation || row.symbol.kind != Symbol::Kind::Local)
            return result;
        return {row.symbol, result.operation, result.operation->cells, static_cast<std::uint32_t>(entries.rows),
                static_cast<std::uint32_t>(entries.width)};
    }

    /// A fault is one of the text only where it is `isCertain`, and under no condition. Any other may never come about.
    Operand foldIf(bool isConstant, Operation operation, bool isCertain, const Node& node) {
        try {
            if (isConstant)
                return number(operation.run(operation, {}));
        } catch (const ProgramFault& fault) {
            if (isCertain && m_openChoices == 0)
                throw ExpressionError(node.column, fault.message.text());
        }
        return keep(std::move(operation));
    }

    [[gnu::noinline]] Operand rows(const Node& name) {
        for (const char* indices : {"[,]", "[]"})
            if (const auto entries = name.op == Op::Name ? m_scope.entries(name.name + indices) : std::nullopt)
                return number(static_cast<double>(entries->rows));
        throw ExpressionError(name.column, name.op == Op::Name ? Tr::tr("There is no table '%1'.").arg(name.name) +
                                                                     suggestion(name.name, m_scope.names())
                                                               : Tr::tr("The name of a table belongs here."));
    }

    [[gnu::noinline]] Operand span(const Node& node) {
        const std::optional<double> unit = secondsInSpan(m_scope.timeUnit());
        if (!unit)
            throw ExpressionError(
                node.column, Tr::tr("For a time with a unit, the model's time unit must be s, min, h, d or week."));
        return number(node.name == m_scope.timeUnit() ? node.number
                                                      : node.number * secondsInSpan(node.name).value() / *unit);
    }

    [[gnu::noinline]] Operand loop(const Node& node) {
        const Operand from = build(node.arguments[0]), to = build(node.arguments[1]);
        const auto wholeOf = [](const Operand& bound) {
            return bound.isConstant() ? asWhole(bound.symbol.value).value_or(noData) : noData;
        };
        const double first = wholeOf(from), turns = wholeOf(to) - first + 1;
        if (m_scope.hasMeasures() && turns > 0 && turns <= m_turnsLeft) {
            m_turnsLeft -= turns;
            return fold(node.op,
                        mapped(firstIndices<double>(static_cast<std::size_t>(turns)),
                               [&](double turn) { return arm(turnOf(node, first + turn), false); }),
                        first);
        }
        const auto depth = static_cast<std::size_t>(node.number);
        Operation operation{.run = operations::loop,
                            .op = node.op,
                            .operands = {from, to, arm(node.arguments[2], turns <= 0)},
                            .depth = depth};
        const bool isConstant = isFixed(operation, depth);
        return foldIf(isConstant, std::move(operation), namesIn(node).empty(), node);
    }

    /// What is worked out only under a condition, which `isDead` is known to fail.
    Operand arm(const Node& node, bool isDead) {
        ++m_openChoices;
        m_deadChoices += isDead ? 1 : 0;
        const Operand value = build(node);
        m_deadChoices -= isDead ? 1 : 0;
        --m_openChoices;
        return value;
    }

    /// `a and b` is `if(a, b != 0, 0)`, and `a or b` is `if(a, 1, b != 0)`.
    [[gnu::noinline]] Operand choice(const Node& node) {
        const Operand condition = build(node.arguments[0]);
        const bool isKnown = condition.isConstant() && !std::isnan(condition.symbol.value),
                   holds = condition.symbol.value != 0;
        const auto way = [&](bool isThen) {
            if (node.op != Op::If && (node.op == Op::Or) == isThen)
                return number(isThen ? 1 : 0);
            const Node& taken = node.arguments[node.op == Op::If && !isThen ? 2 : 1];
            const Operand value = arm(taken, isKnown && holds != isThen);
            return node.op == Op::If || (taken.op >= Op::Less && taken.op <= Op::NotEqual) ? value
                                                                                           : apply(Op::NotEqual, value);
        };
        const Operand then = way(true), otherwise = way(false);
        return isKnown ? (holds ? then : otherwise)
                       : keep({operations::of(Op::If), Op::If, {condition, then, otherwise}});
    }

    [[gnu::noinline]] Operand draw(const Node& node) {
        Operation operation{.run = operations::sample,
                            .op = Op::Draw,
                            .distribution = node.distribution,
                            .argumentCount = node.arguments.size()};
        if (node.distribution == Distribution::Empirical || node.distribution == Distribution::Discrete) {
            operation.sampler = m_scope.tableSampler(node);
            return keep(std::move(operation));
        }
        const std::vector<Operand> arguments =
            mapped(node.arguments, [this](const Node& argument) { return build(argument); });
        if (std::ranges::all_of(arguments, &Operand::isConstant)) {
            const std::vector<double> values = mapped(arguments, [](const Operand& each) { return each.symbol.value; });
            if (Sampler::suit(node.distribution, values))
                operation.sampler.emplace(node.distribution, values);
            else if (m_openChoices == 0) // Under a condition it may never be drawn.
                throw ExpressionError(node.column, Sampler::fault(node.distribution, values).text());
        }
        if (!operation.sampler) {
            operation.run = operations::drawOf(node.distribution);
            std::ranges::copy(arguments, operation.operands.begin());
        }
        return keep(std::move(operation));
    }

    Scope& m_scope;
    std::shared_ptr<std::deque<Operation>>& m_operations;
    /// Around the node in hand: conditions and loops, and those of them that are known to pass it by.
    int m_openChoices = 0, m_deadChoices = 0;
    /// That may still be written out.
    double m_turnsLeft = 100'000;
};

/// Of an operation of arithmetic with one operand that is no constant, that one.
const Operand* varyingOperand(const Operation& operation) {
    const auto isFinite = [](const Operand& each) { return each.isConstant() && std::isfinite(each.symbol.value); };
    if (operation.op < Op::Negate || operation.op > Op::Max)
        return nullptr;
    return isFinite(operation.operands[1])   ? operation.operands.data()
           : isFinite(operation.operands[0]) ? &operation.operands[1]
                                             : nullptr;
}

bool drawsAny(const Operand& operand) {
    const Operation* at = operand.operation;
    return at && (at->op == Op::Draw || std::ranges::any_of(at->operands, drawsAny) ||
                  std::ranges::any_of(at->list, drawsAny));
}

void fillFrom(const Operation& operation, Random& random, std::span<double> values) {
    if (operation.sampler)
        return operation.sampler->fill(random, values);
    const auto side = static_cast<std::size_t>(varyingOperand(operation) - operation.operands.data());
    fillFrom(*operation.operands[side].operation, random, values);
    const auto each = [&](const auto& change) { std::ranges::transform(values, values.begin(), change); };
    const double c = operation.operands[1 - side].symbol.value;
    if (operation.op == Op::Multiply)
        return each([c](double x) { return x * c; });
    if (operation.op == Op::Add)
        return each([c](double x) { return x + c; });
    Operation single{operation.run, operation.op, operation.operands};
    single.operands[side] = {};
    each([&, inputs = ProgramInputs()](double x) {
        single.operands[side].symbol.value = x;
        return single.run(single, inputs);
    });
}

} // namespace

Program::Program(const Node& node, Scope& scope) {
    m_root = ProgramBuilder(scope, m_operations).build(node);
}

bool Program::isOneDraw() const {
    const Operand* at = &m_root;
    while (at && at->operation && !at->operation->sampler)
        at = varyingOperand(*at->operation);
    return at && at->operation;
}

Program Program::partAt(const Operand& root) const {
    Program part = *this;
    part.m_root = root;
    return part;
}

std::optional<std::pair<Program, Program>> Program::asScaledDraw() const {
    const Operation* top = m_root.operation;
    if (top && top->op == Op::Draw && top->distribution == Distribution::Exponential && !top->sampler &&
        !drawsAny(top->operands[0])) {
        static const Operation unit{
            .run = operations::sample, .op = Op::Draw, .sampler = Sampler(Distribution::Exponential, std::array{1.0})};
        return std::pair(partAt(top->operands[0]), partAt({{}, &unit}));
    }
    for (std::size_t side = 0; top && top->op == Op::Multiply && side < 2; ++side)
        if (partAt(top->operands[side]).isOneDraw() && !drawsAny(top->operands[1 - side]))
            return std::pair(partAt(top->operands[1 - side]), partAt(top->operands[side]));
    return std::nullopt;
}

void Program::fill(Random& random, std::span<double> values) const {
    fillFrom(*m_root.operation, random, values);
}

} // namespace ridgeline
