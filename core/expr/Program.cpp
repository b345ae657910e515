#include "core/expr/Program.h"

#include "core/base/Box.h"
#include "core/base/Limits.h"
#include "core/base/Lists.h"

#include <cmath>

namespace ridgeline {
namespace {

/// Each level of nesting leaves at most two values waiting: the first arguments of `triangular`.
constexpr std::size_t stackSize = 2 * limits::expressionDepth + 2;

inline double applyUnary(Op op, double x) {
    switch (op) {
    case Op::Negate:
        return -x;
    case Op::Not:
        return std::isnan(x) ? x : static_cast<double>(x == 0);
    case Op::Abs:
        return std::abs(x);
    case Op::Sqrt:
        return std::sqrt(x);
    case Op::Exp:
        return std::exp(x);
    case Op::Log:
        return std::log(x);
    case Op::Sin:
        return std::sin(x);
    case Op::Cos:
        return std::cos(x);
    case Op::Floor:
        return std::floor(x);
    case Op::Ceil:
        return std::ceil(x);
    default:
        return std::round(x);
    }
}

inline double applyBinary(Op op, double a, double b) {
    // "No data" passes through every operation, so that it cannot turn into a number.
    if (std::isunordered(a, b))
        return noData;
    switch (op) {
    case Op::Add:
        return a + b;
    case Op::Subtract:
        return a - b;
    case Op::Multiply:
        return a * b;
    case Op::Divide:
        return a / b;
    case Op::Modulo:
        return a - b * std::floor(a / b);
    case Op::Power:
        return b == 2 ? a * a : std::pow(a, b);
    case Op::Less:
        return a < b;
    case Op::LessEqual:
        return a <= b;
    case Op::Greater:
        return a > b;
    case Op::GreaterEqual:
        return a >= b;
    case Op::Equal:
        return a == b;
    case Op::NotEqual:
        return a != b;
    case Op::Min:
        return std::min(a, b);
    default:
        return std::max(a, b);
    }
}

double drawOnce(Distribution distribution, std::span<const double> arguments, Random& random) {
    if (Message fault = Sampler::fault(distribution, arguments); !fault.isEmpty())
        throw DrawFault{std::move(fault)};
    return Sampler(distribution, arguments).draw(random);
}

} // namespace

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
            return addSymbol(m_scope.statistic(node));
        case Op::Draw:
            return addDraw(node);
        case Op::If:
        case Op::And:
        case Op::Or:
            return addChoice(node);
        default:
            return addOperation(node);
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
        const auto symbol = m_scope.find(node.name);
        if (!symbol)
            throw ExpressionError(node.column, Tr::tr("The name '%1' is unknown.").arg(node.name) +
                                                   suggestion(node.name, m_scope.names()));
        addSymbol(*symbol);
    }

    void addSymbol(const Symbol& symbol) {
        constexpr std::array codes{Code::Constant, Code::Local, Code::Global, Code::Time};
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

    void addChoice(const Node& node) {
        const std::size_t start = m_code.size();
        add(node.arguments[0]);
        const double condition = areConstants(start, 1) ? m_code.back().value : noData;
        ++m_openChoices;
        const std::size_t test = m_code.size();
        push(Code::JumpUnless);
        addArm(node, true);
        const std::size_t jump = m_code.size();
        push(Code::Jump);
        addArm(node, false);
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
    int m_openChoices = 0;
};

Sampler Scope::tableSampler(const Node& draw) const {
    throw ExpressionError(draw.column, Tr::tr("No table can be drawn from here."));
}

Symbol Scope::statistic(const Node& call) {
    throw ExpressionError(call.column, Tr::tr("Percentiles and service levels belong in responses."));
}

Program::Program() : m_code{{Code::Constant, Op::Number, 0, 0}} {}

Program::Program(const Node& node, Scope& scope) {
    ProgramBuilder(*this, scope).add(node);
}

double Program::evaluate(const ProgramInputs& inputs) const {
    std::array<double, stackSize> stack;
    double* end = stack.data();
    for (const Instruction *at = m_code.data(), *last = at + m_code.size(); at != last; ++at) {
        switch (at->code) {
        case Code::Constant:
            *end++ = at->value;
            break;
        case Code::Local:
            *end++ = inputs.locals[at->index];
            break;
        case Code::Global:
            *end++ = inputs.globals[at->index];
            break;
        case Code::Time:
            *end++ = inputs.time;
            break;
        case Code::Unary:
            end[-1] = applyUnary(at->op, end[-1]);
            break;
        case Code::Binary:
            --end;
            end[-1] = applyBinary(at->op, end[-1], *end);
            break;
        case Code::Jump:
            at += at->index;
            break;
        case Code::JumpUnless:
            // A condition without data stays as the result: go to the jump that ends the first arm.
            if (std::isnan(end[-1]))
                at += at->index - 1;
            else if (*--end == 0)
                at += at->index;
            break;
        case Code::Sample:
            *end++ = m_samplers[at->index].draw(*inputs.random);
            break;
        case Code::Draw:
            end -= at->index;
            *end = drawOnce(static_cast<Distribution>(at->value), {end, at->index}, *inputs.random);
            ++end;
            break;
        }
    }
    return end[-1];
}

std::optional<double> Program::constant() const {
    return m_code.size() == 1 && m_code[0].code == Code::Constant ? std::optional(m_code[0].value) : std::nullopt;
}

std::optional<Symbol> Program::symbol() const {
    if (m_code.size() != 1)
        return std::nullopt;
    switch (m_code[0].code) {
    case Code::Local:
        return Symbol::local(m_code[0].index);
    case Code::Global:
        return Symbol::global(m_code[0].index);
    case Code::Time:
        return Symbol{Symbol::Kind::Time};
    default:
        return std::nullopt;
    }
}

bool Program::isOneDraw() const {
    return std::ranges::count(m_code, Code::Sample, &Instruction::code) == 1 &&
           std::ranges::all_of(m_code, [](const Instruction& each) {
               return each.code == Code::Sample || each.code == Code::Unary || each.code == Code::Binary ||
                      (each.code == Code::Constant && std::isfinite(each.value));
           });
}

void Program::fill(Random& random, std::span<double> values) const {
    // All that is constant is folded, so each operation has the draws on one side, and on the other a constant that
    // came just before it or else before the draw.
    std::array<double, stackSize> constants;
    std::size_t count = 0;
    const auto each = [&](const auto& change) { std::ranges::transform(values, values.begin(), change); };
    for (const Instruction& step : m_code) {
        if (step.code == Code::Constant) {
            constants[count++] = step.value;
        } else if (step.code == Code::Sample) {
            m_samplers[step.index].fill(random, values);
        } else if (step.code == Code::Unary) {
            each([&](double x) { return applyUnary(step.op, x); });
        } else if (const double c = constants[--count]; step.op == Op::Multiply) {
            each([c](double x) { return x * c; });
        } else if (step.op == Op::Add) {
            each([c](double x) { return x + c; });
        } else {
            const bool isRight = (&step)[-1].code == Code::Constant;
            each([&](double x) { return isRight ? applyBinary(step.op, x, c) : applyBinary(step.op, c, x); });
        }
    }
}

} // namespace ridgeline
