#include "core/base/Text.h"
#include "core/base/Box.h"
#include "core/stats/Estimate.h"
#include "core/stats/Probability.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(Text, RoundsToTheDigitsThatTheUncertaintySupports) {
    EXPECT_EQ(formatWithin(23.53612, 0.42), "23.54");
    EXPECT_EQ(formatWithin(123456.7, 2300), "123500");
    EXPECT_EQ(formatWithin(-0.001, 3), "0.0");
    EXPECT_EQ(formatWithin(3120, 0), "3120");
    EXPECT_EQ(formatWithin(noData, 1), "no data");
    EXPECT_EQ(formatNumber(1234567), "1234567");
    EXPECT_EQ(exactNumber(0.1 + 0.2), "0.30000000000000004");
    EXPECT_EQ(exactNumber(100000), "100000");
}

TEST(Text, AUsersPercentSignIsNoPlaceholder) {
    EXPECT_EQ(Message::tr("%1 then %2").arg("50%2").arg(3).text(), "50%2 then 3");
}

TEST(Probability, AgreesWithPrintedTables) {
    EXPECT_NEAR(studentQuantile(0.975, 4), 2.776, 5e-4);
    EXPECT_NEAR(normalQuantile(0.95), 1.645, 5e-4);
    EXPECT_NEAR(fisherTail(4.103, 2, 10), 0.05, 5e-5);
    EXPECT_NEAR(chiSquareTail(18.307, 10), 0.05, 5e-5);
    EXPECT_TRUE(std::isnan(studentQuantile(0.975, 0)));
    EXPECT_TRUE(std::isnan(fisherTail(noData, 1, 1)));
}

TEST(Estimate, GivesStudentsInterval) {
    const Estimate five = estimate(std::vector<double>{1, 2, noData, 3, 4, 5});
    EXPECT_EQ(five.n, 5);
    EXPECT_NEAR(five.high(), 3 + 2.776 * std::sqrt(2.5 / 5), 1e-3);
    EXPECT_TRUE(std::isnan(estimate({}).mean));
}

} // namespace
} // namespace ridgeline
