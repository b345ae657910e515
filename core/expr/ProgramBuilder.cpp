#include "core/base/Lists.h"
#include "core/expr/Arithmetic.h"
#include "core/expr/Indices.h"
#include "core/expr/Program.h"

namespace ridgeline {

/// Emits postfix code, and folds what is constant as it goes. Jumps are relative, so dead code can be cut out.
class ProgramBuilder {
public:
    ProgramBuilder(Program& program, Scope& scope) : m_program(program), m_code(program.m_code), m_scope(scope) {}

    void add(const Node& node) {
        switch (node.op) {
        case Op::Number:
            return push(Code::Constant, 0, node.number);
        case Op::Name:
            return addName(node);
        case Op::Percentile:
        case Op::Within:
        case Op::During:
            if (!addMeasure(node))
                throw ExpressionError(node.column, node.op == Op::During
                                                       ? Tr::tr("Measures for a stretch of time belong in responses.")
                                                       : Tr::tr("Percentiles and service levels belong in responses."));
            return;
        case Op::Span:
            return addSpan(node);
        case Op::Rows:
            return addRows(node.arguments[0]);
        case Op::Counter:
            return push(Code::Counter, static_cast<std::size_t>(node.number));
        case Op::Draw:
            return addDraw(node);
        case Op::If:
        case Op::And:
        case Op::Or:
            return addChoice(node);
        default:
            return isLoop(node.op) ? addLoop(node) : addOperation(node);
        }
    }

private:
    using Code = Program::Code;

    void push(Code code, std::size_t index = 0, double value = 0, Op op = Op::Number) {
        m_code.push_back({code, op, static_cast<std::uint32_t>(index), value});
    }

    /// Whether the code from `start` on is `count` constants.
    bool areConstants(std::size_t start, std::size_t count) const {
        return m_code.size() == start + count &&
               std::ranges::all_of(std::span(m_code).last(count),
                                   [](const auto& each) { return each.code == Code::Constant; });
    }

    void addName(const Node& node) {
        if (const auto symbol = node.arguments.empty() ? m_scope.find(node.name) : std::nullopt)
            return addSymbol(*symbol);
        if (const std::optional<Entries> entries = m_scope.entries(node.name))
            return node.arguments.empty() ? addTotal(*entries) : addEntry(node, *entries);
        if (!addMeasure(node))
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

    bool addMeasure(const Node& node) {
        const std::optional<Symbol> symbol = m_scope.measure(node, m_deadChoices == 0);
        if (symbol)
            addSymbol(*symbol);
        return symbol.has_value();
    }

    void addTotal(const Entries& entries) {
        const std::size_t start = m_code.size();
        push(Code::Constant);
        for (std::size_t i = 0; i < entries.rows; ++i) {
            addSymbol(entries.at(i));
            addBinary(Op::Add, start);
        }
    }

    void addEntry(const Node& node, const Entries& entries) {
        const std::size_t start = m_code.size();
        for (const Node& index : node.arguments)
            add(index);
        Program::Lookup lookup{withoutIndices(node.name), entries.rows, entries.width, entries.column, entries.cells};
        const bool isCell = node.arguments.size() > 1;
        try {
            if (areConstants(start, node.arguments.size()) &&
                !std::isunordered(m_code[start].value, m_code.back().value)) {
                const std::size_t row = lookup.position(m_code[start].value, entries.rows);
                const std::size_t column =
                    isCell ? lookup.position(m_code.back().value, entries.width) : entries.column;
                m_code.resize(start);
                return addSymbol(
                    entries.at ? entries.at(row)
                               : Symbol::constant(entries.cells[static_cast<qsizetype>(row * entries.width + column)]));
            }
        } catch (const ProgramFault& fault) {
            // Any other may never be read.
            if (entries.isFixed && m_openChoices == 0 && namesIn(node).size() == 1)
                throw ExpressionError(node.column, fault.message.text());
        }
        for (std::size_t i = 0; entries.at && i < entries.rows; ++i)
            lookup.symbols.push_back(entries.at(i));
        push(isCell ? Code::Cell : Code::Entry, m_program.m_lookups.size());
        m_program.m_lookups.push_back(std::move(lookup));
    }

    void addRows(const Node& name) {
        for (const char* indices : {"[,]", "[]"})
            if (const auto entries = name.op == Op::Name ? m_scope.entries(name.name + indices) : std::nullopt;
                entries && (entries->isFixed || entries->rows > 0))
                return push(Code::Constant, 0, static_cast<double>(entries->rows));
        throw ExpressionError(name.column, name.op == Op::Name ? Tr::tr("There is no table '%1'.").arg(name.name) +
                                                                     suggestion(name.name, m_scope.names())
                                                               : Tr::tr("The name of a table belongs here."));
    }

    void addSpan(const Node& node) {
        const std::optional<double> unit = secondsInSpan(m_scope.timeUnit());
        if (!unit)
            throw ExpressionError(
                node.column, Tr::tr("For a time with a unit, the model's time unit must be s, min, h, d or week."));
        push(Code::Constant, 0,
             node.name == m_scope.timeUnit() ? node.number : node.number * secondsInSpan(node.name).value() / *unit);
    }

    void addLoop(const Node& node) {
        const std::size_t start = m_code.size();
        add(node.arguments[0]);
        add(node.arguments[1]);
        const double from = m_code[start].value,
                     turns = areConstants(start, 2) ? std::round(m_code.back().value - from) + 1 : noData;
        push(Code::BeginLoop, 0, node.number, node.op);
        ++m_openChoices;
        if (m_scope.hasMeasures() && turns > 0 && turns <= m_turnsLeft) {
            m_turnsLeft -= turns;
            for (int turn = 0; turn < turns; ++turn) {
                add(turnOf(node, std::round(from) + turn));
                push(Code::Fold, 0, node.number, node.op);
            }
        } else {
            const std::size_t test = m_code.size();
            push(Code::TestLoop, 0, node.number);
            m_deadChoices += turns <= 0 ? 1 : 0;
            add(node.arguments[2]);
            m_deadChoices -= turns <= 0 ? 1 : 0;
            m_code[test].index = static_cast<std::uint32_t>(m_code.size() - test);
            push(Code::Fold, m_code[test].index + 1, node.number, node.op);
        }
        --m_openChoices;
        push(Code::EndLoop, 0, 0, node.op);
        foldLoop(start, node);
    }

    /// Runs it now, if it reads nothing that can change.
    void foldLoop(std::size_t start, const Node& loop) {
        const auto varies = [&](const Program::Instruction& each) {
            if (each.code == Code::Entry)
                return std::ranges::any_of(m_program.m_lookups[each.index].symbols,
                                           [](const Symbol& symbol) { return symbol.kind != Symbol::Kind::Constant; });
            return (each.code >= Code::Local && each.code <= Code::Other) || each.code == Code::Sample ||
                   each.code == Code::Draw || (each.code == Code::Counter && each.index < loop.number);
        };
        if (std::ranges::any_of(std::span(m_code).subspan(start), varies))
            return;
        try {
            const double value = m_program.run(start, {});
            m_code.resize(start);
            push(Code::Constant, 0, value);
        } catch (const ProgramFault& fault) {
            if (m_openChoices == 0 && namesIn(loop).empty())
                throw ExpressionError(loop.column, fault.message.text());
        }
    }

    void addSymbol(const Symbol& symbol) {
        constexpr std::array codes{Code::Constant, Code::Local, Code::Global, Code::Time, Code::Other};
        push(codes[static_cast<std::size_t>(symbol.kind)], symbol.index, symbol.value);
    }

    void addBinary(Op op, std::size_t start) {
        if (!areConstants(start, 2))
            return push(Code::Binary, 0, 0, op);
        m_code[start].value = applyBinary(op, m_code[start].value, m_code.back().value);
        m_code.pop_back();
    }

    void addOperation(const Node& node) {
        const std::size_t start = m_code.size();
        add(node.arguments[0]);
        for (const Node& argument : std::span(node.arguments).subspan(1)) {
            add(argument);
            addBinary(node.op, start);
        }
        if (node.arguments.size() > 1)
            return;
        if (areConstants(start, 1))
            m_code.back().value = applyUnary(node.op, m_code.back().value);
        else
            push(Code::Unary, 0, 0, node.op);
    }

    /// `a and b` is `if(a, b != 0, 0)`, and `a or b` is `if(a, 1, b != 0)`.
    void addArm(const Node& node, bool isThen) {
        if (node.op == Op::If)
            return add(node.arguments[isThen ? 1 : 2]);
        if ((node.op == Op::Or) == isThen)
            return push(Code::Constant, 0, isThen ? 1 : 0);
        const std::size_t start = m_code.size();
        add(node.arguments[1]);
        push(Code::Constant);
        addBinary(Op::NotEqual, start);
    }

    void addArm(const Node& node, bool isThen, bool isDead) {
        m_deadChoices += isDead ? 1 : 0;
        addArm(node, isThen);
        m_deadChoices -= isDead ? 1 : 0;
    }

    void addChoice(const Node& node) {
        const std::size_t start = m_code.size();
        add(node.arguments[0]);
        const double condition = areConstants(start, 1) ? m_code.back().value : noData;
        ++m_openChoices;
        const std::size_t test = m_code.size();
        push(Code::JumpUnless);
        addArm(node, true, condition == 0);
        const std::size_t jump = m_code.size();
        push(Code::Jump);
        addArm(node, false, condition != 0 && !std::isnan(condition));
        --m_openChoices;
        m_code[test].index = static_cast<std::uint32_t>(jump - test);
        m_code[jump].index = static_cast<std::uint32_t>(m_code.size() - jump - 1);
        if (std::isnan(condition))
            return;
        if (condition != 0)
            m_code.resize(jump);
        const auto at = [this](std::size_t index) { return m_code.begin() + static_cast<std::ptrdiff_t>(index); };
        m_code.erase(at(start), at((condition != 0 ? test : jump) + 1));
    }

    void addSampler(Sampler sampler) {
        push(Code::Sample, m_program.m_samplers.size());
        m_program.m_samplers.push_back(std::move(sampler));
    }

    void addDraw(const Node& node) {
        if (node.distribution == Distribution::Empirical || node.distribution == Distribution::Discrete)
            return addSampler(m_scope.tableSampler(node));
        const std::size_t start = m_code.size();
        for (const Node& argument : node.arguments)
            add(argument);
        if (areConstants(start, node.arguments.size())) {
            const std::vector<double> arguments =
                mapped(std::span(m_code).subspan(start), [&](const auto& constant) { return constant.value; });
            const Message fault = Sampler::fault(node.distribution, arguments);
            if (fault.isEmpty()) {
                m_code.resize(start);
                return addSampler(Sampler(node.distribution, arguments));
            }
            // Under a condition it may never be drawn.
            if (m_openChoices == 0)
                throw ExpressionError(node.column, fault.text());
        }
        push(Code::Draw, node.arguments.size(), static_cast<double>(node.distribution));
    }

    Program& m_program;
    std::vector<Program::Instruction>& m_code;
    Scope& m_scope;
    /// Around the node in hand: conditions and loops, and those of them that are known to pass it by.
    int m_openChoices = 0, m_deadChoices = 0;
    /// That may still be written out.
    double m_turnsLeft = 100'000;
};

Program::Program(const Node& node, Scope& scope) {
    ProgramBuilder(*this, scope).add(node);
}

} // namespace ridgeline
