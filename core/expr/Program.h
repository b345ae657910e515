#pragma once

#include "core/expr/Operand.h"

#include <deque>
#include <memory>

namespace ridgeline {

/// An expression with its names resolved, its constants folded and its samplers prepared. Copies share all that.
class Program {
public:
    /// The constant 0.
    Program() = default;
    /// Throws ExpressionError.
    Program(const Node& node, Scope& scope);

    /// Allocates nothing. Throws ProgramFault.
    double evaluate(const ProgramInputs& inputs) const { return m_root.read(inputs); }
    /// Set where the whole program is one constant, or one local or global.
    std::optional<double> constant() const {
        return m_root.isConstant() ? std::optional(m_root.symbol.value) : std::nullopt;
    }
    std::optional<Symbol> symbol() const {
        return m_root.operation || m_root.isConstant() ? std::nullopt : std::optional(m_root.symbol);
    }
    /// Whether it is one prepared draw, and arithmetic with constants: `2 + 0.78 * exponential(1)`.
    bool isOneDraw() const;
    /// Where it is such a draw times something that draws nothing, those two: `exponential(Route.mean[row])`, or
    /// `size * gamma(2, 1)`. Their product has the same digits, where the program has no fault.
    std::optional<std::pair<Program, Program>> asScaledDraw() const;
    bool isDraw() const { return m_root.operation && m_root.operation->op == Op::Draw; }
    /// For one draw: the same numbers as `evaluate` gives one by one, faster.
    void fill(Random& random, std::span<double> values) const;

private:
    Program partAt(const Operand& root) const;

    Operand m_root;
    std::shared_ptr<std::deque<Operation>> m_operations;
};

} // namespace ridgeline
