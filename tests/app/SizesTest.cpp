// Factors and responses with a size, through the command line, the file and the report.

#include "tests/app/Scratch.h"

namespace ridgeline::test {
namespace {

/// Hour i needs i + 1 people, with little noise.
Scratch& withEightHours(Scratch& scratch) {
    scratch.write("p.json", R"json({"format": 1, "model": {"kind": "formula"},
      "factors": [{"name": "staff", "label": "Agents", "type": "integer", "size": 8, "lower": 1, "upper": 10, "start": 10,
                   "labels": ["8:00", "9:00", "10:00", "11:00", "12:00", "13:00", "14:00", "15:00"]}],
      "responses": [{"name": "hours", "value": "sum(i, 1, 8, staff[i])"},
                    {"name": "spare", "size": 8, "value": "staff[i] - i + normal(0, 0.01)"}],
      "objective": {"kind": "minimize", "response": "hours"},
      "constraints": [{"response": "spare", "atLeast": 0.5}], "optimizer": {"budget": 150}})json");
    return scratch;
}

TEST(Sizes, AnEntryIsSetByItsName) {
    Scratch scratch;
    const QJsonObject result =
        objectOf(withEightHours(scratch).cli({"simulate", "p.json", "--set", "staff[2]=4", "--json"}).out);
    EXPECT_EQ(result["responses"]["hours"]["mean"], 74);
    EXPECT_NEAR(result["responses"]["spare[2]"]["mean"].toDouble(), 2, 0.05);
    EXPECT_NEAR(result["responses"]["spare[8]"]["mean"].toDouble(), 2, 0.05);
    const ProcessResult refused = scratch.cli({"simulate", "p.json", "--set", "staff[9]=4"});
    EXPECT_NE(refused.status, 0);
    EXPECT_SAYS(refused.err, "staff[9]");
}

TEST(Sizes, AConstraintHoldsForEachEntryAndTheReportDrawsAProfile) {
    Scratch scratch;
    const QJsonObject result =
        objectOf(withEightHours(scratch).cli({"optimize", "p.json", "--output", "x.ridge", "--json"}).out);
    for (int hour = 1; hour <= 8; ++hour)
        EXPECT_EQ(result["best"][QString("staff[%1]").arg(hour)].toInt(), hour + 1);
    const QString report =
        scratch.shell("$R report x.ridge --output x.pdf >/dev/null && pdftotext -layout x.pdf -").out.simplified();
    EXPECT_SAYS(report, "8:00 9:00 10:00 11:00");
    EXPECT_SAYS(report, "2 3 4 5 6 7 8 9");
}

} // namespace
} // namespace ridgeline::test
