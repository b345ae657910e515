#include "widgets/paint/plot/FactorPlane.h"

#include "core/optimize/Methods.h"
#include "core/plot/FactorAxes.h"
#include "core/plot/MapModel.h"
#include "core/plot/RunPlots.h"
#include "tests/support/ScriptedRuns.h"
#include "widgets/plots/fit/StepDiagnosis.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// The time has a steep wall, which no smooth surface follows, and the cheapest design lies right at its foot.
Project wallProject(const QString& type) {
    return test::projectFrom(QString(R"json({'format': 1, 'model': {'kind': 'formula'},
        'factors': [{'name': 'a', 'type': '%1', 'lower': 1, 'upper': 8, 'start': 7},
                    {'name': 'b', 'type': '%1', 'lower': 1, 'upper': 8, 'start': 7},
                    {'name': 'c', 'type': '%1', 'lower': 1, 'upper': 8, 'start': 7}],
        'responses': [{'name': 'cost', 'value': 'a + b + c'},
                      {'name': 'time', 'value': '3 + 80 / a^4 + 80 / b^4 + 80 / c^4 + normal(0, 0.05)'}],
        'objective': {'kind': 'minimize', 'response': 'cost'},
        'constraints': [{'response': 'time', 'atMost': 6}], 'optimizer': {'budget': 120}})json")
                                 .arg(type));
}

/// As the Run page opens on a run that has ended.
Backdrop closingBackdrop(const Run& run) {
    const Moment moment(run, -1);
    const RunTrace trace(run, mainResponse(run.project));
    const Slice slice = firstSlice(moment.extent(), moment.focus());
    const Viewport view = fullViewport(planePlot(moment, trace, slice, moment.extent()));
    return planeGround(MapModel(moment, trace.response()).fitted(), {moment, trace.response(), slice, view}).backdrop;
}

bool isHatched(const Backdrop& backdrop, QPointF point) {
    return std::ranges::any_of(backdrop.forbidden, [&](const QPainterPath& area) { return area.contains(point); });
}

TEST(FactorPlane, TheAnswerOfEveryMethodLiesOnTheSideThatItsResultsGive) {
    for (const Method& method : methods()) {
        Project project = wallProject("integer");
        project.optimizer.method = method.key;
        if (hasErrors(checkSearch(project)))
            continue;
        const auto run = test::optimized(project, 1, 10);
        const Point& best = run.result->best->point;
        const Backdrop backdrop = closingBackdrop(run);
        for (const double aside : {-0.3, 0.3})
            EXPECT_EQ(
                isHatched(backdrop, {std::clamp(best[0] + aside, 1.01, 7.99), std::clamp(best[1] + aside, 1.01, 7.99)}),
                run.result->responses()[1].mean > 6)
                << qPrintable(method.key);
    }
}

TEST(FactorPlane, TheConfirmationOverrulesASurfaceThatMissesTheAnswer) {
    for (const QString type : {"integer", "real"})
        for (const double level : {2, 4}) {
            auto run = test::scriptedRun(wallProject(type), {level, 4, 4}, {1, 10}, 2);
            const Box bounds = factorBounds(run.project);
            const bool breaks = level == 2;
            // A surface that claims the opposite everywhere.
            Observations data;
            for (const Evaluation& evaluation : run.evaluations)
                data.add(evaluation.point, breaks ? 5.5 : 6.5);
            run.steps.back().surfaces = {{1, bounds, data, Order::Linear}};
            const Backdrop backdrop = closingBackdrop(run);
            EXPECT_EQ(isHatched(backdrop, {level, 4}), breaks);
            EXPECT_EQ(isHatched(backdrop, {7, 7}), !breaks);
            EXPECT_TRUE(backdrop.isForbiddenFitted);
        }
}

TEST(FactorPlane, AStarOutsideTheCutSaysSo) {
    const auto run = test::scriptedRun(wallProject("integer"), {3, 3, 4});
    const Moment moment(run, -1);
    const auto starAt = [&](const Point& cut) {
        return planePlot(moment, RunTrace(run, 0), {0, 1, cut}, moment.extent()).series.back().name;
    };
    EXPECT_EQ(starAt(moment.focus()), "Best");
    EXPECT_EQ(starAt({3, 3, 1}), "Best, in another cut");
}

TEST(FactorPlane, ASearchThatEndsInASpeckHasASurfaceOverItsDataAndEigenvalues) {
    const Project project = test::projectFrom(R"json({'format': 1, 'model': {'kind': 'formula'},
        'factors': [{'name': 'a', 'lower': 0, 'upper': 10, 'start': 7}, {'name': 'b', 'lower': 0, 'upper': 10, 'start': 6}],
        'responses': [{'name': 'y', 'value': '(a - 3)^2 + 2 * (b - 4)^2 + normal(0, 0.2)'}],
        'objective': {'kind': 'minimize', 'response': 'y'}, 'optimizer': {'method': 'rsm', 'budget': 600}})json");
    for (const Seed seed : {1, 2, 3}) {
        const auto run = test::optimized(project, seed);
        const Backdrop backdrop = closingBackdrop(run);
        for (const Evaluation& evaluation : run.evaluations)
            EXPECT_NEAR(backdrop.grid.valueAt({evaluation.point[0], evaluation.point[1]}), evaluation.responses[0].mean,
                        2);
        const Canonical shape = StepDiagnosis(Moment(run, -1), RunTrace(run, 0))({}).subject.value().shape().value();
        EXPECT_TRUE(shape.isDetermined);
        EXPECT_EQ(shape.kind, StationaryKind::Minimum);
    }
}

TEST(FactorTicks, AreWholeForAWholeFactorAndNamesForChoices) {
    const auto labels = [](const Factor& factor, AxisRange range) {
        Plot plot{.series = {{.x = {0.5}, .y = {0.5}}}};
        putAcross(plot, factor);
        putUp(plot, factor);
        const PlotLayout layout(plot, {}, {range, range}, {0, 0, 700, 600}, {});
        const QStringList across = textsOf(layout.acrossTicks, &Tick::label);
        EXPECT_EQ(textsOf(layout.upTicks, &Tick::label), across);
        return across.join(' ');
    };
    const Factor pickers{.type = FactorType::Integer, .lower = 1, .upper = 40};
    EXPECT_EQ(labels(pickers, {0.9, 4.1}), "1 2 3 4");
    EXPECT_EQ(labels(pickers, {1.8, 2.6}), "2");
    EXPECT_EQ(labels({.type = FactorType::List, .numbers = {"1", "3"}}, {1, 3}), "1 2 3");
    EXPECT_EQ(labels({.type = FactorType::Categorical, .values = {"fifo", "lifo"}}, {-0.5, 1.5}), "fifo lifo");
    EXPECT_FALSE(takesWholeValues({.lower = 1, .upper = 3, .step = 0.5}));
    EXPECT_FALSE(takesWholeValues({.lower = 1, .upper = 3}));
}

} // namespace
} // namespace ridgeline
