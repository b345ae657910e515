#include "core/experiment/Comparison.h"
#include "core/experiment/Perform.h"
#include "core/experiment/Sweep.h"
#include "core/io/Json.h"
#include "core/io/WorkingCopy.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/report/Report.h"
#include "core/report/RunSheets.h"
#include "tests/support/Support.h"
#include "tests/support/Zips.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Run performed(Run run) {
    perform(run, {*makeLocalEvaluator(run.project, {.threads = 1})}, nullptr);
    run.id = newRunId();
    return run;
}

Run bellSimulation(Seed seed, int replications = 2) {
    return performed(planSimulation(loadExample("bell"), replications, false, {}, seed));
}

TEST(StoredFile, KeepsTheOrderOfMoreThanTenThousandRuns) {
    StoredFile file{loadExample("bell")};
    file.runs.assign(10'001, StoredRun::of(bellSimulation(1)));
    file.runs.push_back(StoredRun::of(bellSimulation(2)));
    // As the first release wrote them: sorted as text, and with no identities.
    const StoredFile again = StoredFile::parse(zip(unzip(file.bytes(true), {})));
    ASSERT_EQ(again.runs.size(), 10'002U);
    EXPECT_EQ(again.runs.back().read().settings.seed, 2U);
    EXPECT_NE(again.runs[0].id(), again.runs[1].id());
}

TEST(StoredFile, ALargeRunComesBackToTheLastBit) {
    const Project project = test::projectFrom(
        "{'format': 1, 'model': {'kind': 'formula'}, 'responses': [{'name': 'a', 'value': 'normal(0, 1)'}, "
        "{'name': 'b', 'value': 'log(floor(uniform(-1, 3)))'}]}");
    const auto run = performed(planSimulation(project, 60'000, false, {}, 1));
    StoredRun stored = StoredRun::of(run);
    EXPECT_EQ(stored.values.value().size, 60'000 * 2 * 8);
    EXPECT_TRUE(runToJson(stored.read()).dump() == runToJson(run).dump());
    stored.values.reset();
    EXPECT_THROW(stored.read(), InputError);
}

TEST(StoredFile, ALargeComparisonOfScenariosThatChangeNothingComesBack) {
    const Project project = test::projectFrom("{'format': 1, 'model': {'kind': 'formula'}, 'parameters': {'spare': 1}, "
                                              "'responses': [{'name': 'a', 'size': 24, 'value': 'normal(i, 1)'}]}");
    const auto run =
        performed(planComparison(project, {{{"A"}, {{"spare", "2"}}}, {{"B"}, {{"spare", "3"}}}}, {}, 3000, 1));
    const StoredRun stored = StoredRun::of(run);
    ASSERT_TRUE(stored.values);
    EXPECT_TRUE(runToJson(stored.read()).dump() == runToJson(run).dump());
}

TEST(StoredFile, TheFilesOfEachReleaseOpenWhole) {
    for (const char* name : {"released/auto", "released/compare", "released/stopped", "format-1", "format-1-large",
                             "format-1-operations"}) {
        const StoredFile file = loadStoredFile(test::sourcePath(QString("tests/files/") + name + ".ridge"));
        ASSERT_FALSE(file.runs.empty());
        EXPECT_TRUE(file.otherEntries.empty());
        for (const StoredRun& stored : file.runs) {
            const auto run = stored.read();
            const auto before = nlohmann::json(parseJson(unpacked(stored.json, {}))).flatten(),
                       after = nlohmann::json(runToJson(run)).flatten();
            // Small runs have every value that the file has. Only an estimate's spread is corrected for rare events.
            for (const auto& item : before.items())
                if (!stored.values && !item.value().is_null() && !item.key().ends_with("/sd")) {
                    ASSERT_EQ(after.value(item.key(), nlohmann::json()), item.value()) << name << item.key();
                }
            EXPECT_EQ(run.result->replications, costOf(run.evaluations));
        }
    }
}

/// Replaces a random value, or drops one.
void spoil(Json& json, Random& random) {
    if (json.is_structured() && !json.empty() && random.below(8) > 0) {
        const auto item = std::next(json.begin(), static_cast<int>(random.below(json.size())));
        return random.below(6) == 0 ? void(json.erase(item)) : spoil(*item, random);
    }
    const std::array<Json, 12> values{0,
                                      -1,
                                      7,
                                      2'000'000'000,
                                      1e300,
                                      nullptr,
                                      "sweep",
                                      "comparison",
                                      "optimization",
                                      "simulation",
                                      Json::array(),
                                      Json::object()};
    json = values.at(random.below(values.size()));
}

TEST(StoredFile, ASpoiledRunIsRefusedOrCanBeReported) {
    Project project = loadExample("two-station");
    project.optimizer.budget = 30;
    setMethod(project.optimizer, "auto");
    const std::array runs{
        test::optimized(project, 1, 3), performed(planSimulation(project, 3, true, {}, 1)),
        performed(planSweep(project, {.axes = {{project.factors[0].name, {}, {}, 3}}, .replications = 2}, 1).run),
        performed(planComparison(project, {{{"A"}, {{project.factors[0].name, "6"}}}}, {}, 3, 1))};
    Random random(5);
    int refused = 0;
    constexpr int trials = 600;
    for (int trial = 0; trial < trials; ++trial) {
        Json json = runToJson(runs.at(random.below(runs.size())));
        spoil(json, random);
        try {
            const auto run = std::make_shared<const ridgeline::Run>(runFromJson(json));
            reportOf(run);
            EXPECT_TRUE(isZip(runWorkbook(*run, {})));
        } catch (const InputError&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, trials / 4);
    EXPECT_LT(refused, trials * 9 / 10);
}

TEST(WorkingCopy, SavesOnlyItsOwnChanges) {
    const auto kept = bellSimulation(1), removed = bellSimulation(2), mine = bellSimulation(3),
               theirs = bellSimulation(4);
    StoredFile file{loadExample("bell"), {StoredRun::of(kept), StoredRun::of(removed)}};
    WorkingCopy copy(file);
    Project own = file.project;
    own.name = "Mine";
    file.project.description = "Theirs";
    file.putRun(StoredRun::of(theirs));

    own = copy.mergeInto(file, own, {&kept, &mine}, false);
    EXPECT_EQ(own.name + own.description, "MineTheirs");
    EXPECT_TRUE(file.project == own);
    EXPECT_TRUE(std::ranges::equal(file.runs, std::array{kept.id, theirs.id, mine.id}, {}, &StoredRun::id));
    const WorkingCopy::News news = copy.takeNews(file, own);
    ASSERT_EQ(news.runs.size(), 1U);
    EXPECT_EQ(news.runs[0].id, theirs.id);

    own.name = "Mine again";
    file.project.name = "Theirs";
    EXPECT_FALSE(copy.takeNews(file, own).project);
    EXPECT_THROW(copy.mergeInto(file, own, {}, false), WorkingCopy::Conflict);
    EXPECT_EQ(file.runs.size(), 3U);
}

} // namespace
} // namespace ridgeline
