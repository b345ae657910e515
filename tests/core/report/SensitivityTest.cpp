#include "core/report/Sensitivity.h"

#include "tests/support/ScriptedRuns.h"

#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

using Cause = Leeway::Cause;

Project squareProject(const QString& type, const QString& responses, const QString& rest = {}) {
    return projectFrom(QString("{'format': 1, 'model': {'kind': 'formula'}, 'factors': ["
                               "{'name': 'a', 'type': '%1', 'lower': 0, 'upper': 10, 'start': 1},"
                               "{'name': 'b', 'type': '%1', 'lower': 0, 'upper': 10, 'start': 9}], 'responses': [%2],"
                               "'objective': {'kind': 'minimize', 'response': 'y'}%3}")
                           .arg(type, responses, rest));
}

Sensitivity sensitivityIn(const Run& run) {
    return sensitivityOf(run, findingsOf(run));
}

// 1% of 100 is reached where 4 da^2 = 1, and where 0.0625 db^2 = 1.
TEST(Sensitivity, RangesOfANoisyBowlAreThoseOfItsFormula) {
    const Project project =
        squareProject("real", "{'name': 'y', 'value': '100 + 4 * (a - 4)^2 + 0.0625 * (b - 3)^2 + normal(0, 0.2)'}");
    for (Seed seed = 1; seed <= 5; ++seed) {
        const auto factors = sensitivityIn(scriptedRun(project, {4, 3}, {seed}, 9, 4)).factors;
        ASSERT_EQ(factors.size(), 2U);
        EXPECT_EQ(factors[0].influence, Leeway::Influence::High);
        EXPECT_NEAR(factors[0].lower.value, 3.5, 0.01);
        EXPECT_NEAR(factors[0].upper.value, 4.5, 0.01);
        EXPECT_EQ(factors[1].influence, Leeway::Influence::Low);
        EXPECT_EQ(factors[1].lower.cause, Cause::Bound);
        EXPECT_EQ(factors[1].upper.cause, Cause::Worse);
        EXPECT_NEAR(factors[1].upper.value, 7, 0.2);
    }
}

// The gain of 1 is under 1% of the value, so the margin is a fifth of it: 0.2 = da^2 / 9.
TEST(Sensitivity, TheStartIsNotAboutAsGoodWhereTheGainIsClear) {
    const Project project = squareProject("real", "{'name': 'y', 'value': '1000 + (a - 4)^2 / 9 + normal(0, 0.01)'}");
    const Leeway leeway = sensitivityIn(scriptedRun(project, {4, 9}, {}, 9)).factors.at(0);
    EXPECT_NEAR(leeway.lower.value, 4 - std::sqrt(1.8), 0.05);
}

TEST(Sensitivity, SaysSoWhereTheDataCannotTell) {
    const Sensitivity sensitivity =
        sensitivityIn(scriptedRun(squareProject("real", "{'name': 'y', 'value': 'a + b + normal(0, 1)'}"), {4, 3}));
    for (const Leeway& leeway : sensitivity.factors) {
        EXPECT_EQ(leeway.influence, Leeway::Influence::Unknown);
        EXPECT_EQ(leeway.lower.cause, Cause::NoData);
        EXPECT_EQ(leeway.lower.value, leeway.upper.value);
        EXPECT_TRUE(leeway.profile.series.empty());
    }
    EXPECT_EQ(sensitivity.summary, "The data cannot tell for: a, b.");
    EXPECT_TRUE(sensitivity.basis.contains("Too few designs"));
}

// The product must reach 19.5, so the cheapest designs are (4, 5) and (5, 4).
TEST(Sensitivity, WholeFactorsMeetTheirConstraintAndFindTheTwin) {
    const Project project =
        squareProject("integer", "{'name': 'y', 'value': 'a + b'}, {'name': 'z', 'value': 'a * b + normal(0, 0.1)'}",
                      ", 'constraints': [{'response': 'z', 'atLeast': 19.5}]");
    const Sensitivity sensitivity = sensitivityIn(scriptedRun(project, {4, 5}, {}, 11, 3));
    for (const Leeway& leeway : sensitivity.factors) {
        EXPECT_EQ(leeway.lower.value, leeway.upper.value);
        EXPECT_EQ(leeway.lower.cause, Cause::Constraint);
        EXPECT_EQ(leeway.lower.response, 1U);
        EXPECT_EQ(leeway.upper.cause, Cause::Worse);
    }
    ASSERT_EQ(sensitivity.alternatives.size(), 1U);
    EXPECT_EQ(sensitivity.alternatives[0].design.point, (Point{5, 4}));
    EXPECT_TRUE(sensitivity.alternatives[0].isNearEqual);
}

// No quadratic follows this wall. At (4, 4) the time is 5.5, and with one less of either it is over 7.
TEST(Sensitivity, NoRangeReachesUpAWallThatAQuadraticMisses) {
    const Project project = squareProject("integer",
                                          "{'name': 'y', 'value': 'a + b'}, {'name': 'z', 'value': '3 + 80 / max(a, "
                                          "1)^3 + 80 / max(b, 1)^3 + normal(0, 0.02)'}",
                                          ", 'constraints': [{'response': 'z', 'atMost': 5.6}]");
    for (const Leeway& leeway : sensitivityIn(scriptedRun(project, {4, 4}, {}, 6)).factors) {
        EXPECT_EQ(leeway.lower.value, 4);
        EXPECT_EQ(leeway.upper.cause, Cause::Worse);
    }
}

// The designs at the edge scatter so widely that a test of fit sees nothing. With a = 4 the time is 5.25, with 3 it
// is 6.
TEST(Sensitivity, WildDesignsFarAwayDoNotVouchForAQuadratic) {
    const Project project = squareProject("integer",
                                          "{'name': 'y', 'value': 'a + b'}, {'name': 'z', 'value': '3 + 9 / max(a, "
                                          "0.2) + normal(0, if(a < 1, 60, 0.02))'}",
                                          ", 'constraints': [{'response': 'z', 'atMost': 5.6}]");
    for (const Leeway& leeway : sensitivityIn(scriptedRun(project, {5, 0}, {}, 11, 2)).factors)
        EXPECT_EQ(leeway.lower.value, leeway.factor == 0 ? 4 : 0);
}

TEST(Sensitivity, AGoalThatIsMetEndsTheRangeWhereItWouldBeMissed) {
    Project project = squareProject("real", "{'name': 'y', 'value': '10 + a + normal(0, 0.1)'}");
    project.objective = {.kind = ObjectiveKind::Goals, .goals = {{{"y", {}, 15}}}};
    const Leeway leeway = sensitivityIn(scriptedRun(project, {4, 5}, {}, 9)).factors.at(0);
    EXPECT_EQ(leeway.upper.cause, Cause::Worse);
    EXPECT_NEAR(leeway.upper.value, 5, 0.06);
}

TEST(Sensitivity, ALuckySampleIsNoAlternative) {
    const Project project =
        squareProject("real", "{'name': 'y', 'value': '2 * (a - 5)^2 + 2 * (b - 5)^2 + normal(0, 4)'}");
    for (Seed seed = 1; seed <= 10; ++seed)
        for (const Alternative& alternative : sensitivityIn(scriptedRun(project, {5, 5}, {seed}, 15)).alternatives) {
            const Point& point = alternative.design.point;
            EXPECT_LT(std::hypot(point[0] - 5, point[1] - 5), 1.7);
        }
}

TEST(Sensitivity, ListsTheChoicesThatAreAboutAsGood) {
    const Project project = projectFrom(R"json({'format': 1, 'model': {'kind': 'formula'},
        'factors': [{'name': 'rule', 'type': 'categorical', 'values': ['first', 'poor', 'twin']}],
        'responses': [{'name': 'y', 'value': 'if(rule == rule.poor, 120, 100) + normal(0, 0.1)'}],
        'objective': {'kind': 'minimize', 'response': 'y'}})json");
    const Leeway leeway = sensitivityIn(scriptedRun(project, {0}, {}, 3, 5)).factors.at(0);
    EXPECT_EQ(leeway.choices, (std::vector<double>{0, 2}));
    EXPECT_EQ(leeway.lower.cause, Cause::Worse);
}

} // namespace
} // namespace ridgeline::test
