#include "core/expr/Extremes.h"
#include "core/base/Lists.h"
#include "core/expr/Indices.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();

Extremes productOf(const Extremes& a, const Extremes& b) {
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    const auto [least, most] =
        std::minmax({times(a.least, b.least), times(a.least, b.most), times(a.most, b.least), times(a.most, b.most)});
    const auto scaled = [](const Extremes& random, const Extremes& factor) {
        const double size = std::fmax(std::abs(factor.least), std::abs(factor.most));
        return !random.isRandom ? 0 : random.event * (std::isinf(size) ? 1 : size);
    };
    return {least, most, false, a.isRandom && b.isRandom ? a.event * b.event : std::fmax(scaled(a, b), scaled(b, a))};
}

Extremes inverseOf(const Extremes& a) {
    if (a.least < 0 && a.most >= 0)
        return {.isRandom = a.isRandom};
    return {1 / a.most, a.least == 0 ? endless : 1 / a.least, a.isRandom};
}

Extremes drawnFrom(Distribution distribution, const std::vector<Extremes>& of) {
    switch (distribution) {
    case Distribution::Normal:
    case Distribution::Lognormal:
        if (of[1].most == 0)
            return of[0];
        return {distribution == Distribution::Normal ? -endless : 0, endless, true};
    case Distribution::Uniform:
    case Distribution::Triangular:
        return {of.front().least, of.back().most, true};
    case Distribution::Bernoulli:
        return {of[0].least == 1 ? 1.0 : 0, of[0].most == 0 ? 0.0 : 1, true, 1, true};
    case Distribution::Empirical:
    case Distribution::Discrete:
        return {.isRandom = true};
    case Distribution::Exponential:
        return {0, endless, true, std::isinf(of[0].most) ? 1 : 2 * of[0].most};
    default:
        return {0, endless, true};
    }
}

/// For the operations that take two values or more, one after the other.
Extremes combined(Op op, const Extremes& a, const Extremes& b) {
    const double event = std::fmax(a.isRandom ? a.event : 0, b.isRandom ? b.event : 0);
    switch (op) {
    case Op::Add:
        return {a.least + b.least, a.most + b.most, false, event};
    case Op::Subtract:
        return {a.least - b.most, a.most - b.least, false, event};
    case Op::Multiply:
        return productOf(a, b);
    case Op::Divide:
        return productOf(a, inverseOf(b));
    case Op::Min:
        return {std::min(a.least, b.least), std::min(a.most, b.most), false, event};
    case Op::Max:
        return {std::max(a.least, b.least), std::max(a.most, b.most), false, event};
    case Op::Power:
        return {a.least >= 0 || (b.isConstant() && std::fmod(b.least, 2) == 0) ? 0 : -endless, endless, false, event};
    case Op::Modulo:
        return {};
    default:
        return {.least = 0, .most = 1, .isShare = true};
    }
}

Extremes applied(Op op, const Extremes& a) {
    switch (op) {
    case Op::Negate:
        return {-a.most, -a.least, false, a.event};
    case Op::Abs:
        return {std::max({0.0, a.least, -a.most}), std::max(-a.least, a.most), false, a.event};
    case Op::Sqrt:
        return {std::sqrt(std::max(a.least, 0.0)), std::sqrt(a.most)};
    case Op::Exp:
        return {std::exp(a.least), std::exp(a.most)};
    case Op::Floor:
    case Op::Ceil:
    case Op::Round:
        return {std::floor(a.least), std::ceil(a.most), false, std::fmax(a.event, 1)};
    case Op::Sin:
    case Op::Cos:
        return {-1, 1};
    case Op::Not:
        return {.least = 0, .most = 1, .isShare = true};
    default:
        return {};
    }
}

using OfName = std::function<Extremes(const QString&)>;

Extremes ofEntry(const Node& node, const OfName& ofName) {
    const auto indices = mapped(node.arguments, [&](const Node& index) { return extremesOf(index, ofName); });
    if (std::ranges::all_of(indices, &Extremes::isConstant))
        return ofName(withIndices(node.name, mapped(indices, &Extremes::least)));
    Extremes result = ofName(node.name);
    result.isRandom = result.isRandom || (!result.isConstant() && std::ranges::any_of(indices, &Extremes::isRandom));
    return result;
}

bool hasLoop(const Node& node) {
    return isLoop(node.op) || std::ranges::any_of(node.arguments, hasLoop);
}

Extremes ofLoop(const Node& node, const OfName& ofName) {
    const Extremes from = extremesOf(node.arguments[0], ofName), to = extremesOf(node.arguments[1], ofName);
    const double turns = to.most - from.least + 1;
    if (node.op < Op::ArgMin && from.isConstant() && to.isConstant() && turns >= 1 && turns <= 1000 &&
        !hasLoop(node.arguments[2])) {
        Node row{.op = node.op == Op::Sum ? Op::Add : node.op == Op::MinOf ? Op::Min : Op::Max};
        for (int turn = 0; turn < turns; ++turn)
            row.arguments.push_back(turnOf(node, from.least + turn));
        return extremesOf(turns < 2 ? row.arguments[0] : row, ofName);
    }
    Extremes result = extremesOf(node.arguments[2], ofName);
    const bool isRandom = result.isRandom || from.isRandom || to.isRandom;
    if (node.op == Op::Sum)
        result = {result.least < 0 ? -endless : 0, result.most > 0 ? endless : 0, false, result.event};
    else if (node.op >= Op::ArgMin)
        result = {from.least, std::max(from.least, to.most)};
    result.isRandom = isRandom && !result.isConstant();
    return result;
}

} // namespace

Extremes hullOf(const Extremes& a, const Extremes& b) {
    return {std::min(a.least, b.least), std::max(a.most, b.most), a.isRandom || b.isRandom, std::max(a.event, b.event),
            a.isShare && b.isShare};
}

Extremes extremesOf(const Node& node, const OfName& ofName) {
    if (node.op == Op::Number)
        return Extremes::exactly(node.number);
    if (node.op == Op::Name)
        return ofEntry(node, ofName);
    if (isLoop(node.op))
        return ofLoop(node, ofName);
    if (node.op == Op::During)
        return extremesOf(node.arguments[0], ofName);
    if (node.op == Op::Counter)
        return {};
    if (node.op == Op::Span || node.op == Op::Rows)
        return {.least = 0};
    std::vector<Extremes> of;
    of.reserve(node.arguments.size());
    for (const Node& argument : node.arguments)
        of.push_back(extremesOf(argument, ofName));

    Extremes result = of.front();
    if (node.op == Op::Draw) {
        result = drawnFrom(node.distribution, of);
    } else if (node.op == Op::Within) {
        result = {0, 1};
    } else if (node.op == Op::If && of[0].isConstant()) {
        return of[of[0].least != 0 ? 1 : 2];
    } else if (node.op == Op::If) {
        result = {std::min(of[1].least, of[2].least), std::max(of[1].most, of[2].most)};
        result.event = std::isfinite(result.most - result.least) ? result.most - result.least : 1;
    } else if (of.size() == 1) {
        result = applied(node.op, result);
    } else if (node.op != Op::Percentile) {
        for (const Extremes& next : std::span(of).subspan(1)) {
            const bool isRandom = result.isRandom || next.isRandom;
            result = combined(node.op, result, next);
            result.isRandom = isRandom;
        }
    }
    if (!(result.least <= result.most))
        result = {.isRandom = result.isRandom};
    result.isRandom = !result.isConstant() && (result.isRandom || std::ranges::any_of(of, &Extremes::isRandom));
    const auto isShareOrFixed = [](const Extremes& each) { return each.isShare || each.isConstant(); };
    const bool isLinear = node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Multiply ||
                          node.op == Op::Negate || (node.op == Op::Divide && of.back().isConstant());
    result.isShare = result.isRandom &&
                     (result.isShare || node.op == Op::Within || (isLinear && std::ranges::all_of(of, isShareOrFixed)));
    return result;
}

} // namespace ridgeline
