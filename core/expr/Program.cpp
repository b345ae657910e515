#include "core/expr/Program.h"

#include "core/base/Limits.h"
#include "core/expr/Arithmetic.h"
#include "core/expr/Indices.h"

#include <cmath>

namespace ridgeline {
namespace {

/// Each level of nesting leaves at most two values waiting: the first arguments of `triangular`. A loop leaves three.
constexpr std::size_t stackSize = 2 * limits::expressionDepth + limits::loopDepth + 4;

double drawOnce(Distribution distribution, std::span<const double> arguments, Random& random) {
    if (Message fault = Sampler::fault(distribution, arguments); !fault.isEmpty())
        throw ProgramFault{std::move(fault)};
    return Sampler(distribution, arguments).draw(random);
}

} // namespace

Program::Program() : m_code{{Code::Constant, Op::Number, 0, 0}} {}

std::size_t Program::Lookup::position(double index, std::size_t count) const {
    const std::optional<double> whole = asWhole(index);
    if (!whole || *whole < 1 || *whole > static_cast<double>(count)) [[unlikely]]
        throw ProgramFault{indexFault(name, index, count)};
    return static_cast<std::size_t>(*whole) - 1;
}

double Program::Lookup::at(double row, const ProgramInputs& inputs) const {
    if (std::isnan(row))
        return row;
    const std::size_t entry = position(row, rows);
    if (symbols.empty())
        return cells[static_cast<qsizetype>(entry * width + column)];
    const Symbol& symbol = symbols[entry];
    if (symbol.kind == Symbol::Kind::Constant)
        return symbol.value;
    return (symbol.kind == Symbol::Kind::Local    ? inputs.locals
            : symbol.kind == Symbol::Kind::Global ? inputs.globals
                                                  : inputs.others)[symbol.index];
}

/// Each function takes the end of the stack, and returns the new one.
struct Program::Loops {
    std::array<double, limits::loopDepth> counters;
    int turns = 0;

    /// A bound without data leaves no turn, and no data as the result.
    double* begin(const Instruction& step, double* end) {
        const double from = end[-2], to = end[-1];
        const bool isUnknown = std::isunordered(from, to);
        for (const double bound : {from, to})
            if (!isUnknown && !asWhole(bound))
                throw ProgramFault{Message::tr("A whole number is needed, not %1.").arg(formatNumber(bound, 10))};
        if (step.op != Op::Sum && std::round(from) > std::round(to))
            throw ProgramFault{
                Message::tr("There is no least or greatest of nothing: the range from %1 to %2 is empty.")
                    .arg(from)
                    .arg(to)};
        counters[static_cast<std::size_t>(step.value)] = std::round(from);
        end[-2] = std::round(to);
        end[-1] = isUnknown ? noData : 0;
        end[0] = noData;
        return end + 1;
    }

    double* fold(const Instruction& step, double* end) {
        if (++turns > limits::loopTurns)
            throw ProgramFault{
                Message::tr("The expression is past the limit of %1 turns of its loops.").arg(limits::loopTurns)};
        const double value = *--end;
        double &result = end[-2], &turn = end[-1], &counter = counters[static_cast<std::size_t>(step.value)];
        const bool seeksLeast = step.op == Op::MinOf || step.op == Op::ArgMin;
        if (step.op == Op::Sum) {
            result += value;
        } else if (std::isnan(turn) || std::isnan(value) || (seeksLeast ? value < result : value > result)) {
            result = value;
            turn = counter;
        }
        counter += 1;
        return end;
    }
};

double Program::run(std::size_t first, const ProgramInputs& inputs) const {
    std::array<double, stackSize> stack;
    double* end = stack.data();
    Loops loops;
    for (const Instruction *at = m_code.data() + first, *last = m_code.data() + m_code.size(); at != last; ++at) {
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
        case Code::Other:
            *end++ = inputs.others[at->index];
            break;
        case Code::Entry:
            end[-1] = m_lookups[at->index].at(end[-1], inputs);
            break;
        case Code::Cell: {
            const Lookup& table = m_lookups[at->index];
            const double column = *--end, row = end[-1];
            end[-1] = std::isunordered(row, column)
                          ? noData
                          : table.cells[static_cast<qsizetype>(table.position(row, table.rows) * table.width +
                                                               table.position(column, table.width))];
            break;
        }
        case Code::Counter:
            *end++ = loops.counters[at->index];
            break;
        case Code::BeginLoop:
            end = loops.begin(*at, end);
            break;
        case Code::TestLoop:
            at += loops.counters[static_cast<std::size_t>(at->value)] <= end[-3] ? 0 : at->index;
            break;
        case Code::Fold:
            end = loops.fold(*at, end);
            at -= at->index;
            break;
        case Code::EndLoop:
            end -= 2;
            end[-1] = at->op >= Op::ArgMin && !std::isnan(end[0]) ? end[1] : end[0];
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
