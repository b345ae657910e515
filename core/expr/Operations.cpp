#include "core/base/Box.h"
#include "core/expr/Indices.h"
#include "core/expr/Operand.h"
#include "core/expr/Ziggurat.h"

namespace ridgeline {
namespace {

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
    if (op > Op::Modulo && std::isunordered(a, b))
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

template <Op op> double apply(const Operation& self, const ProgramInputs& inputs) {
    const double first = self.operands[0].read(inputs);
    if constexpr (op < Op::Add)
        return applyUnary(op, first);
    else if constexpr (op <= Op::Max)
        return applyBinary(op, first, self.operands[1].read(inputs));
    else // A condition without data stays as the result.
        return std::isnan(first) ? first : self.operands[first != 0 ? 1 : 2].read(inputs);
}

template <std::size_t... ops>
constexpr std::array<Operation::Run, sizeof...(ops)> applications(std::index_sequence<ops...> /*all*/) {
    return {apply<static_cast<Op>(ops)>...};
}

/// For an index that is not exactly one of the entries. It has no data, is one but for rounding, or is a fault.
template <class Read>
[[gnu::cold, gnu::noinline]] double readOddly(double index, std::size_t count, const QString& name, const Read& read) {
    if (std::isnan(index))
        return noData;
    const std::size_t position = exactPosition(asWhole(index).value_or(0));
    if (position >= count)
        throw ProgramFault{indexFault(name, index, count)};
    return read(position);
}

template <class Read> double readAt(double index, std::size_t count, const QString& name, const Read& read) {
    const std::size_t position = exactPosition(index);
    return position < count ? read(position) : readOddly(index, count, name, read);
}

double drawAny(const Operation& self, const ProgramInputs& inputs) {
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < self.argumentCount; ++i)
        values[i] = self.operands[i].read(inputs);
    const std::span<const double> arguments(values.data(), self.argumentCount);
    if (!Sampler::suit(self.distribution, arguments)) [[unlikely]]
        throw ProgramFault{Sampler::fault(self.distribution, arguments)};
    return Sampler(self.distribution, arguments).draw(*inputs.random);
}

double drawExponential(const Operation& self, const ProgramInputs& inputs) {
    const double mean = self.operands[0].read(inputs);
    if (!(mean >= 0 && std::isfinite(mean))) [[unlikely]]
        throw ProgramFault{Sampler::fault(Distribution::Exponential, {&mean, 1})};
    return mean * ziggurat::exponential(*inputs.random);
}

/// The result of a loop so far.
class Folding {
public:
    explicit Folding(Op op) : m_op(op) {}

    void add(double value, double turn) {
        const bool seeksLeast = m_op == Op::MinOf || m_op == Op::ArgMin;
        if (m_op == Op::Sum) {
            m_value += value;
        } else if (std::isnan(m_turn) || std::isnan(value) || (seeksLeast ? value < m_value : value > m_value)) {
            m_value = value;
            m_turn = turn;
        }
    }
    double result() const { return m_op >= Op::ArgMin && !std::isnan(m_value) ? m_turn : m_value; }

private:
    Op m_op;
    double m_value = 0, m_turn = noData;
};

} // namespace

namespace operations {

Operation::Run of(Op op) {
    static constexpr auto all = applications(std::make_index_sequence<static_cast<std::size_t>(Op::If) + 1>());
    return all.at(static_cast<std::size_t>(op));
}

Operation::Run drawOf(Distribution distribution) {
    return distribution == Distribution::Exponential ? drawExponential : drawAny;
}

double time(const Operation& /*self*/, const ProgramInputs& inputs) {
    return inputs.time;
}

double other(const Operation& self, const ProgramInputs& inputs) {
    return inputs.others[self.operands[0].symbol.index];
}

double counter(const Operation& self, const ProgramInputs& inputs) {
    return inputs.counters[self.depth];
}

double sample(const Operation& self, const ProgramInputs& inputs) {
    return self.sampler->draw(*inputs.random);
}

double cell(const Operation& self, const ProgramInputs& inputs) {
    return readAt(self.operands[0].read(inputs), self.rows, self.name,
                  [&](std::size_t at) { return self.cells[at * self.width]; });
}

double entry(const Operation& self, const ProgramInputs& inputs) {
    return readAt(self.operands[0].read(inputs), self.rows, self.name,
                  [&](std::size_t at) { return self.list[at].read(inputs); });
}

double crossing(const Operation& self, const ProgramInputs& inputs) {
    const double first = self.operands[0].read(inputs), second = self.operands[1].read(inputs);
    return readAt(first, self.rows, self.name, [&](std::size_t at) {
        return readAt(second, self.columns, self.name,
                      [&](std::size_t column) { return self.cells[at * self.width + column]; });
    });
}

double row(const Operation& self, const ProgramInputs& inputs) {
    Folding folding(self.op);
    for (double turn = self.operands[0].symbol.value; const Operand& value : self.list)
        folding.add(value.read(inputs), turn++);
    return folding.result();
}

double loop(const Operation& self, const ProgramInputs& inputs) {
    const double from = self.operands[0].read(inputs), to = self.operands[1].read(inputs);
    if (std::isunordered(from, to))
        return noData;
    const std::optional<double> first = asWhole(from), last = asWhole(to);
    if (!first || !last)
        throw ProgramFault{Message::tr("A whole number is needed, not %1.").arg(formatNumber(first ? to : from, 10))};
    if (self.op != Op::Sum && *first > *last)
        throw ProgramFault{Message::tr("There is no least or greatest of nothing: the range from %1 to %2 is empty.")
                               .arg(from)
                               .arg(to)};
    inputs.turns = self.depth == 0 ? 0 : inputs.turns;
    Folding folding(self.op);
    for (auto turn = static_cast<std::int64_t>(*first); static_cast<double>(turn) <= *last; ++turn) {
        if (++inputs.turns > limits::loopTurns)
            throw ProgramFault{
                Message::tr("The expression is past the limit of %1 turns of its loops.").arg(limits::loopTurns)};
        inputs.counters[self.depth] = static_cast<double>(turn);
        folding.add(self.operands[2].read(inputs), static_cast<double>(turn));
    }
    return folding.result();
}

} // namespace operations

} // namespace ridgeline
