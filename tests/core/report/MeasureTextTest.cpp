#include "core/chain/Measure.h"

#include "core/report/FindingTables.h"
#include "core/report/Wording.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// With a 95% interval of that half width.
Estimate knownTo(double mean, double halfWidth) {
    return {mean, halfWidth / Estimate{0, 1, 30}.halfWidth(), 30};
}

TEST(MeasureText, TakesAFittingUnitAndTheDigitsThatItsIntervalSupports) {
    using chain::measureText;
    EXPECT_EQ(measureText("Jobs.throughput", knownTo(0.0000146, 0.0000021), "min"), "0.147 ± 0.021 /week");
    EXPECT_EQ(measureText("Jobs.throughput", knownTo(0.002, 0.0001), "min"), "2.88 ± 0.14 /d");
    EXPECT_EQ(measureText("Jobs.throughput", knownTo(0.45, 0.012), "h"), "0.450 ± 0.012 /h");
    EXPECT_EQ(measureText("Desk.waiting", knownTo(0.013, 0.001), "h"), "46.8 ± 3.6 s");
    EXPECT_EQ(measureText("Desk.waiting", knownTo(0.013, 0.0011), "ticks"), "0.0130 ± 0.0011 ticks");
    EXPECT_EQ(measureText("Desk.waiting", {0, 0, 30}, "h"), "0 h");
    EXPECT_EQ(measureText("Desk.waiting", {}, "h"), "no data");
    EXPECT_EQ(measureText("Desk.utilization", knownTo(0.8, 0.012), "h"), "80.0 ± 1.2 %");
    EXPECT_EQ(measureText("Desk.queue", knownTo(0.0000146, 0.0000021), "h"), "< 0.001");
    EXPECT_EQ(measureText("drift.mean", knownTo(0.00014, 0.00002), "h"), "0.000140 ± 0.000020");
}

TEST(MeasureText, AColumnSharesAUnitUnlessItsRowsAreFarApart) {
    Project project;
    project.model.chain.timeUnit = "h";
    Findings findings;
    const auto add = [&](const QString& name, double waiting, double throughput) {
        findings.units.push_back(
            {name,
             name,
             {{"utilization", {0.9, 0, 2}}, {"waiting", {waiting, 0, 2}}, {"throughput", {throughput, 0, 2}}}});
    };
    add("Desk", 0.05, 12);
    add("Crane", 1.5, 0.05);
    findings.bottleneck = {"Desk"};
    const FindingTable table = unitsTable(project, findings);
    EXPECT_EQ(table.headings.mid(3), (QStringList{"Wait (min)", "Throughput"}));
    EXPECT_EQ(table.rows[0].mid(3), (QStringList{"3", "12 /h"}));
    EXPECT_EQ(table.rows[1].mid(3), (QStringList{"90", "1.2 /d"}));
    EXPECT_TRUE(bottleneckText(project, findings).contains("The mean wait there is 3 min."));
}

} // namespace
} // namespace ridgeline
