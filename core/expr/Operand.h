#pragma once

#include "core/base/Limits.h"
#include "core/expr/Indices.h"
#include "core/expr/Scope.h"

namespace ridgeline {

/// What a program reads as it runs.
struct ProgramInputs {
    const double* locals = nullptr;
    const double* globals = nullptr;
    double time = 0;
    Random* random = nullptr;
    /// The attributes of a second process.
    const double* others = nullptr;
    /// The program's own: the variables of its loops, and the turns of the outermost one with all inside it.
    mutable std::array<double, limits::loopDepth> counters{};
    mutable int turns = 0;
};

/// Thrown by a running program, as for a draw with impossible arguments or an index out of range.
struct ProgramFault {
    Message message;
};

struct Operation;

/// A value that is read directly, or the operation that gives it.
struct Operand {
    Symbol symbol;
    const Operation* operation = nullptr;
    /// Where the operation reads a table's column at the row in a local, which `symbol` then is: that is so common that
    /// it needs no call.
    const double* column = nullptr;
    std::uint32_t rows = 0, width = 0;

    bool isConstant() const { return !operation && symbol.kind == Symbol::Kind::Constant; }
    double read(const ProgramInputs& inputs) const;
};

/// A node of a compiled expression. Each sort has a function of its own, in Operations.cpp.
struct Operation {
    using Run = double (*)(const Operation&, const ProgramInputs&);

    Run run = nullptr;
    /// Op::Name for the time and an attribute of `other`, and Op::Rows for an entry of a list or a table.
    Op op = Op::Number;
    std::array<Operand, 3> operands;
    /// Of a list its entries, and of a row of values that are folded into one, those.
    std::vector<Operand> list;
    /// Of a list or a table. `cells` begins at the column that is read.
    QString name;
    std::size_t rows = 0, width = 0;
    const double* cells = nullptr;
    QList<double> table;
    /// Those that a second index counts.
    std::size_t columns = 0;
    /// Of a loop or its variable.
    std::size_t depth = 0;
    /// Of a draw; prepared where its arguments are constants.
    Distribution distribution = Distribution::Exponential;
    std::size_t argumentCount = 0;
    std::optional<Sampler> sampler;
};

[[gnu::always_inline]] inline double Operand::read(const ProgramInputs& inputs) const {
    if (column)
        if (const std::size_t row = exactPosition(inputs.locals[symbol.index]); row < rows) [[likely]]
            return column[row * width];
    if (operation)
        return operation->run(*operation, inputs);
    return symbol.kind == Symbol::Kind::Local      ? inputs.locals[symbol.index]
           : symbol.kind == Symbol::Kind::Constant ? symbol.value
                                                   : inputs.globals[symbol.index];
}

/// The functions of the operations.
namespace operations {

/// For an operation of arithmetic or logic with one operand or two, and for Op::If.
Operation::Run of(Op op);
/// For a draw whose arguments are not constant.
Operation::Run drawOf(Distribution distribution);

double time(const Operation&, const ProgramInputs& inputs);
/// Its first operand has the symbol.
double other(const Operation& self, const ProgramInputs& inputs);
double counter(const Operation& self, const ProgramInputs& inputs);
double sample(const Operation& self, const ProgramInputs& inputs);
/// By one index, of `cells` and of `list`; and by two.
double cell(const Operation& self, const ProgramInputs& inputs);
double entry(const Operation& self, const ProgramInputs& inputs);
double crossing(const Operation& self, const ProgramInputs& inputs);
/// `op` over `list`. For a loop that is written out, the first operand is the first turn.
double row(const Operation& self, const ProgramInputs& inputs);
double loop(const Operation& self, const ProgramInputs& inputs);

} // namespace operations

} // namespace ridgeline
