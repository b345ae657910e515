#include "core/optimize/solvers/LinearProgram.h"
#include "core/optimize/solvers/NonlinearProgram.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(LinearProgram, SolvesInRealAndInWholeNumbers) {
    // Winston's Telfa problem: maximize 8a + 5b.
    LinearProgram program{{{0, 10}, {0, 10}}, {{{1, 1}, 6}, {{9, 5}, 45}}, {{-8, -5}}};
    EXPECT_NEAR(solve(program).value()[0], 3.75, 1e-9);
    program.variables[0].isWhole = program.variables[1].isWhole = true;
    EXPECT_EQ(solve(program), (Point{5, 0}));
}

TEST(LinearProgram, LaterObjectivesOnlyBreakTies) {
    const Point solution = solve({{{0, 3}, {0, 3}}, {{{1, 1}, 4}}, {{-1e-9, -1e-9}, {1e9, 2e9}}}).value();
    EXPECT_NEAR(solution[0], 3, 1e-8);
    EXPECT_NEAR(solution[1], 1, 1e-8);
}

TEST(LinearProgram, HasNoSolutionForBadProgrammes) {
    EXPECT_FALSE(solve({{{0, 1}}, {{{-1}, -2}}, {{1}}}));
    EXPECT_FALSE(solve({{{}}, {}, {{-1}}}));
    EXPECT_FALSE(solve({{{0, 1}}, {{{noData}, 1}}, {{1}}}));
}

TEST(NonlinearProgram, SolvesHockSchittkowski22FromOutside) {
    const auto values = [](const Point& x) {
        return Point{std::pow(x[0] - 2, 2) + std::pow(x[1] - 1, 2), x[0] + x[1] - 2, x[0] * x[0] - x[1]};
    };
    const Point solution = minimizeLocally(values, {{-5, -5}, {5, 5}}, {2, 2});
    EXPECT_NEAR(solution[0], 1, 1e-7);
    EXPECT_NEAR(solution[1], 1, 1e-7);
}

TEST(NonlinearProgram, PassesOnWhatItsFunctionThrows) {
    int calls = 0;
    const auto values = [&calls](const Point& x) { return ++calls < 3 ? x : throw std::range_error("stop"); };
    EXPECT_THROW(minimizeLocally(values, {{0}, {1}}, {0.5}), std::range_error);
}

} // namespace
} // namespace ridgeline
