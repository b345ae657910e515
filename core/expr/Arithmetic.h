#pragma once

#include "core/base/Box.h"
#include "core/expr/Syntax.h"

#include <algorithm>
#include <cmath>

/// The operations of the language, for folding and for running alike.
namespace ridgeline {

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

} // namespace ridgeline
