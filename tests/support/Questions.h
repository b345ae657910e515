#pragma once

#include "core/expr/Random.h"
#include "core/model/Project.h"

#include <functional>

/// Planners' questions, made up at random, whose answers queueing theory gives exactly.
namespace ridgeline::test {

/// Erlang's B formula: the share of arrivals that find all places taken.
double erlangLoss(double load, double places);

struct Question {
    QString kind;
    /// It minimizes the response `cost`, which is known.
    Project project;
    /// At a design: the largest share by which a limit is truly exceeded. Negative where all hold, and infinite for
    /// an overload.
    std::function<double(const Point&)> excess;
    std::function<double(const Point&)> cost;
};

/// How many of them the benchmarks put.
inline constexpr Seed questionCount = 250;

/// The kinds take turns: a loss system, a line, a branching centre with a small slow class, stock-outs, and a
/// server whose speed is a real number.
Question randomQuestion(Seed index);

} // namespace ridgeline::test
