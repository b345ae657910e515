#pragma once

#include "core/expr/Syntax.h"

namespace ridgeline {

/// What a name stands for.
struct Symbol {
    enum class Kind { Constant, Local, Global, Time };
    Kind kind = Kind::Constant;
    double value = 0;
    /// Into ProgramInputs::locals or ProgramInputs::globals.
    std::size_t index = 0;

    static Symbol constant(double value) { return {Kind::Constant, value, 0}; }
    static Symbol local(std::size_t index) { return {Kind::Local, 0, index}; }
    static Symbol global(std::size_t index) { return {Kind::Global, 0, index}; }
};

/// The names that an expression may use.
class Scope {
public:
    virtual ~Scope() = default;
    /// `time` is asked for like any other name.
    virtual std::optional<Symbol> find(const QString& name) = 0;
    /// For "Did you mean".
    virtual QStringList names() const = 0;
    /// The sampler for `empirical(table)` or `discrete(table)`. Throws ExpressionError.
    virtual Sampler tableSampler(const Node& draw) const;
    /// Where the value of an Op::Percentile or Op::Within will be. Throws ExpressionError.
    virtual Symbol statistic(const Node& call);
};

/// What a program reads as it runs.
struct ProgramInputs {
    const double* locals = nullptr;
    const double* globals = nullptr;
    double time = 0;
    Random* random = nullptr;
};

/// Thrown by a running program for a draw with impossible arguments.
struct DrawFault {
    Message message;
};

/// An expression with its names resolved, its constants folded and its samplers prepared.
class Program {
public:
    /// The constant 0.
    Program();
    /// Throws ExpressionError.
    Program(const Node& node, Scope& scope);

    /// Allocates nothing. Throws DrawFault.
    double evaluate(const ProgramInputs& inputs) const;

    /// Set where the whole program is one constant, or one name.
    std::optional<double> constant() const;
    std::optional<Symbol> symbol() const;
    /// Whether it is one prepared draw, and arithmetic with constants: `2 + 0.78 * exponential(1)`.
    bool isOneDraw() const;
    /// For such a program: the same numbers as `evaluate` gives one by one, faster.
    void fill(Random& random, std::span<double> values) const;

private:
    friend class ProgramBuilder;
    enum class Code : std::uint8_t { Constant, Local, Global, Time, Unary, Binary, Jump, JumpUnless, Sample, Draw };
    struct Instruction {
        Code code;
        Op op;
        std::uint32_t index;
        double value;
    };
    std::vector<Instruction> m_code;
    std::vector<Sampler> m_samplers;
};

} // namespace ridgeline
