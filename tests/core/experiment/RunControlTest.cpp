#include "core/experiment/RunControl.h"

#include "core/eval/Evaluator.h"
#include "core/io/ProjectFile.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

Project oneQueue(double duration, const QString& work) {
    Project project = chainProject(duration, {server("S")}, {line("J", {every("exponential(1)"), request("S", work)})});
    project.responses.push_back({{"inside"}, {}, "J.population"});
    project.responses.push_back({{"done"}, {}, "J.count"});
    return project;
}

TEST(Mser5, DropsTheStartThatStandsOut) {
    std::vector<double> series(200);
    for (std::size_t i = 0; i < series.size(); ++i)
        series[i] = (i < 30 ? 5 : 0) + (i / 5 % 2 == 0 ? 0.1 : -0.1);
    EXPECT_EQ(mser5(series).count, 30U);
    EXPECT_TRUE(mser5(series).isSettled);
    EXPECT_EQ(mser5(std::span(series).subspan(30)).count, 0U);
    for (std::size_t i = 0; i < series.size(); ++i)
        series[i] = static_cast<double>(i);
    EXPECT_FALSE(mser5(series).isSettled);
}

TEST(WarmUp, CoversTheTimeThatTheModelTakesToFill) {
    const Project project = chainProject(900, {}, {line("J", {every("0.1"), delay("100")})}, "'warmUp': 100");
    const WarmUpAdvice advice = suggestWarmUp(project, {.replications = 1});
    EXPECT_TRUE(advice.isSettled);
    EXPECT_NEAR(advice.warmUp, 100, 5);
    EXPECT_NEAR(advice.values[49], 495, 1);
}

TEST(WarmUp, IsNotSettledWhereAQueueGrows) {
    const WarmUpAdvice advice = suggestWarmUp(oneQueue(2000, "1.3"), {});
    EXPECT_FALSE(advice.isSettled);
    EXPECT_EQ(advice.warnings.size(), 1U);
}

TEST(LongRun, IntervalsCoverTheExactMeanAboutAsOftenAsTheySay) {
    // Periods of 50 are far too short to be independent.
    const Project project = oneQueue(50, "exponential(0.8)");
    int covered = 0;
    for (Seed seed = 0; seed < 100; ++seed) {
        const LongRun run = runLong(project, {.seed = seed});
        const Estimate& inside = run.responses[1];
        ASSERT_TRUE(run.isPrecise);
        ASSERT_LE(inside.halfWidth(0.9), 0.08 * inside.mean);
        ASSERT_NEAR(run.responses[2].mean, 50, 4);
        covered += std::abs(inside.mean - 4) <= inside.halfWidth(0.9) ? 1 : 0;
    }
    EXPECT_GE(covered, 80);
}

TEST(LongRun, DoesNotClaimPrecisionForAGrowingQueue) {
    const LongRun run = runLong(oneQueue(100, "1.2"), {.relativeHalfWidth = 0.5, .mostPeriods = 200});
    EXPECT_FALSE(run.isPrecise);
    EXPECT_EQ(run.measuredTime, 20000);
    EXPECT_EQ(run.warnings.size(), 1U);
}

TEST(RunControl, RefusesWhatDoesNotSuit) {
    EXPECT_THROW(runLong(loadExample("two-station"), {}), InputError);
    EXPECT_THROW(runLong(oneQueue(10, "1"), {.response = "insde"}), InputError);
    EXPECT_THROW(suggestWarmUp(oneQueue(10, "1"), {.measure = "S.qeue"}), InputError);
    EXPECT_THROW(runLong(oneQueue(10, "1 - time"), {}), Error);
    const std::stop_source source;
    source.request_stop();
    EXPECT_THROW(runLong(oneQueue(10, "1"), {}, source.get_token()), Cancelled);
}

} // namespace
} // namespace ridgeline::test::sim
