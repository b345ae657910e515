#pragma once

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
};

/// Thrown by a running program, as for a draw with impossible arguments or an index out of range.
struct ProgramFault {
    Message message;
};

/// An expression with its names resolved, its constants folded and its samplers prepared.
class Program {
public:
    /// The constant 0.
    Program();
    /// Throws ExpressionError.
    Program(const Node& node, Scope& scope);

    /// Allocates nothing. Throws ProgramFault.
    double evaluate(const ProgramInputs& inputs) const { return run(0, inputs); }

    /// Set where the whole program is one constant, or one name.
    std::optional<double> constant() const;
    std::optional<Symbol> symbol() const;
    /// Whether it is one prepared draw, and arithmetic with constants: `2 + 0.78 * exponential(1)`.
    bool isOneDraw() const;
    /// For such a program: the same numbers as `evaluate` gives one by one, faster.
    void fill(Random& random, std::span<double> values) const;

private:
    friend class ProgramBuilder;
    enum class Code : std::uint8_t {
        Constant,
        Local,
        Global,
        Time,
        Other,
        Unary,
        Binary,
        Jump,
        JumpUnless,
        Sample,
        Draw,
        Entry,
        Cell,
        /// A loop keeps its last turn, its result so far and the turn of that on the stack. Its depth is the `value`.
        Counter,
        BeginLoop,
        TestLoop,
        Fold,
        EndLoop
    };
    struct Instruction {
        Code code;
        Op op;
        std::uint32_t index;
        double value;
    };
    /// Entries with an index that is known only as the program runs.
    struct Lookup {
        QString name;
        std::size_t rows = 0, width = 1, column = 0;
        QList<double> cells;
        /// In place of the cells.
        std::vector<Symbol> symbols;

        /// From 0.
        std::size_t position(double index, std::size_t count) const;
        double at(double row, const ProgramInputs& inputs) const;
    };
    struct Loops;

    double run(std::size_t first, const ProgramInputs& inputs) const;

    std::vector<Instruction> m_code;
    std::vector<Lookup> m_lookups;
    std::vector<Sampler> m_samplers;
};

} // namespace ridgeline
