#include "core/optimize/Optimize.h"
#include "core/optimize/Surface.h"
#include "core/plot/FitPlots.h"
#include "core/plot/FitTables.h"
#include "core/plot/NearbyFit.h"
#include "core/plot/PlanePlot.h"
#include "core/plot/RunPlots.h"
#include "core/plot/SamplePlots.h"
#include "core/plot/StepModel.h"
#include "core/stats/Designs.h"
#include "tests/support/Support.h"

#include <QRandomGenerator>
#include <gtest/gtest.h>
#include <numbers>

namespace ridgeline {
namespace {

/// With the sign of the way round, so that a hole counts against its outline.
double enclosedArea(const std::vector<Outline>& outlines) {
    double area = 0;
    for (const Outline& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const QPointF next = outline[(i + 1) % outline.size()];
            area += (outline[i].x() * next.y() - next.x() * outline[i].y()) / 2;
        }
    }
    return std::abs(area);
}

Observations onGrid(const std::vector<std::size_t>& levels, const std::function<double(const Point&)>& function) {
    Observations data{gridDesign(levels)};
    for (const Point& point : data.points)
        data.values.push_back(function(point));
    return data;
}

/// The line through these is 0.6 + 0.8 x, with residuals 0.4, -1.4, 1.8, -1, 0.2 and leverages 0.6, 0.3, 0.2.
Fit handWorkedLine() {
    return fitPolynomial({{{0}, {1}, {2}, {3}, {4}}, {1, 0, 4, 2, 4}}, {{0}, {4}}, Order::Linear);
}

Project weightedProject() {
    return test::projectFrom(R"json({'format': 1, 'name': 'w', 'model': {'kind': 'formula'},
        'factors': [{'name': 'a', 'lower': 0, 'upper': 1}, {'name': 'b', 'lower': 0, 'upper': 1}],
        'responses': [{'name': 'noisy', 'value': 'a + normal(0, 1)'}, {'name': 'price', 'value': '10 * b'}],
        'objective': {'kind': 'weighted', 'terms': [{'response': 'noisy', 'weight': 2, 'sense': 'minimize'},
                                                    {'response': 'price', 'weight': 3, 'sense': 'minimize'}]},
        'constraints': [{'response': 'price', 'atMost': 8}]})json");
}

TEST(Contours, EncloseTheAreaOfADiscAndOfWhatIsAroundIt) {
    const Slice slice{0, 1, {0, 0}};
    const Grid bowl = sampleGrid([](const Point& p) { return p[0] * p[0] + p[1] * p[1]; }, slice, {-2, 2}, {-2, 2});
    const Grid hill = sampleGrid([](const Point& p) { return -p[0] * p[0] - p[1] * p[1]; }, slice, {-2, 2}, {-2, 2});
    EXPECT_NEAR(enclosedArea(outlinesAbove(hill, -1)), std::numbers::pi, 0.01);
    EXPECT_NEAR(enclosedArea(outlinesAbove(bowl, 1)), 16 - std::numbers::pi, 0.01);
    EXPECT_TRUE(outlinesAbove(bowl, 9).empty());
}

TEST(Contours, OfARoughGridShrinkAsTheLevelRises) {
    QRandomGenerator random(1);
    for (int trial = 0; trial < 20; ++trial) {
        Grid grid{{0, 1}, {0, 1}, 6, {}};
        for (int i = 0; i < 36; ++i)
            grid.values.push_back(random.generateDouble());
        double last = enclosedArea(outlinesAbove(grid, -1));
        EXPECT_NEAR(last, 1, 1e-12);
        for (const double level : {0.2, 0.5, 0.8}) {
            const double area = enclosedArea(outlinesAbove(grid, level));
            EXPECT_LT(area, last);
            last = area;
        }
    }
}

TEST(Contours, LevelsAreRound) {
    EXPECT_EQ(roundValues({-3, 21}, 5), (std::vector<double>{0, 5, 10, 15, 20}));
    EXPECT_TRUE(roundValues({1, 1}, 5).empty());
    EXPECT_TRUE(roundValues({0, HUGE_VAL}, 5).empty());
}

TEST(FitPlots, NormalPlotHasStudentizedResidualsInOrder) {
    const Series points = normalPlot(handWorkedLine()).series.back();
    const double sigma = std::sqrt(6.4 / 3);
    EXPECT_EQ(points.ids, (std::vector<int>{1, 3, 4, 0, 2}));
    EXPECT_NEAR(points.y.front(), -1.4 / (sigma * std::sqrt(0.7)), 1e-12);
    EXPECT_NEAR(points.y.back(), 1.8 / (sigma * std::sqrt(0.8)), 1e-12);
    // R: qnorm(ppoints(5)).
    EXPECT_NEAR(points.x.back(), 1.1797611, 1e-6);
}

TEST(FitPlots, AnEffectWithinItsIntervalOfZeroIsGrey) {
    const Plot plot = effectsPlot(handWorkedLine(), {"x"});
    EXPECT_TRUE(plot.series[0].x.empty());
    EXPECT_NEAR(plot.series[1].y.at(0), 1.6, 1e-12);
    EXPECT_NEAR(plot.series[1].high.at(0), 1.6 + 3.182446 * 2 * std::sqrt(6.4 / 3 / 10), 1e-5);
}

TEST(FitPlots, EffectsAreRankedBySize) {
    const Fit fit = fitPolynomial(onGrid({2, 2, 2}, [](const Point& p) { return p[0] - 5 * p[1] + 3 * p[2]; }),
                                  {{-1, -1, -1}, {1, 1, 1}}, Order::Linear);
    EXPECT_EQ(effectsPlot(fit, {"a", "b", "c"}).categories, (QStringList{"b", "c", "a"}));
}

TEST(FitTables, GiveBothUnitsAndNameAliasedTerms) {
    EXPECT_EQ(coefficientTable(handWorkedLine(), FactorUnits::Coded, {"x"}).rows[1][1], "1.6");
    EXPECT_EQ(coefficientTable(handWorkedLine(), FactorUnits::Natural, {"x"}).rows[1][1], "0.8");
    EXPECT_EQ(qualityTable(handWorkedLine()).rows[0][0], "0.5");

    const Fit square =
        fitPolynomial(onGrid({2, 2}, [](const Point& p) { return p[0]; }), {{-1, -1}, {1, 1}}, Order::Quadratic);
    EXPECT_EQ(coefficientTable(square, FactorUnits::Coded, {"a", "b"}).rows.back().mid(0, 2),
              (QStringList{"b^2", "aliased"}));
    EXPECT_TRUE(describeAliasing(square, {"a", "b"}).contains("a^2, b^2"));
    EXPECT_EQ(formatP(1e-9), "< 0.0001");
}

TEST(GridPredictor, ReproducesAMultilinearFunctionAndRefusesAGap) {
    const auto truth = [](const Point& p) { return 1 + 2 * p[0] - p[1] + 4 * p[0] * p[2]; };
    Observations data = onGrid({3, 2, 4}, truth);
    const Predictor predictor = gridPredictor(data);
    EXPECT_NEAR(predictor({0.3, -0.2, 0.9}).mean, truth({0.3, -0.2, 0.9}), 1e-12);
    EXPECT_TRUE(std::isnan(predictor({1.5, 0, 0}).mean));
    data.points.pop_back();
    data.values.pop_back();
    EXPECT_FALSE(gridPredictor(data));
}

TEST(NearbyFit, SeesOnlyTheBowlAroundThePoint) {
    const Observations data = onGrid({21, 21}, [](const Point& p) {
        return p[0] > 0 && p[1] > 0 ? std::pow(p[0] - 0.6, 2) + std::pow(p[1] - 0.5, 2) : 100;
    });
    const Project square{.factors = {{.lower = -1}, {.lower = -1}}};
    const Canonical shape = canonicalAnalysis(*nearbyFit(data, {0.6, 0.6}, square, 0));
    EXPECT_EQ(shape.kind, StationaryKind::Minimum);
    EXPECT_NEAR(shape.point[1], 0.5, 1e-9);
    EXPECT_FALSE(nearbyFit({{{0, 0}, {1, 1}}, {1, 2}}, {0, 0}, square, 0));
}

TEST(StepModel, ComposesTheScoreFromFittedAndKnownResponses) {
    const Fit fit =
        fitPolynomial(onGrid({2, 2}, [](const Point& p) { return 7 * p[0]; }), {{-1, -1}, {1, 1}}, Order::Linear);
    const StepModel model(weightedProject(), {Surface::of(fit, 0)});
    EXPECT_TRUE(model.isKnown(1));
    EXPECT_EQ(model.degrees(0), 4 - 3);
    EXPECT_NEAR(model.predictor(Surface::score)({0.5, 0.2}).mean, 2 * 3.5 + 3 * 2, 1e-12);
    EXPECT_FALSE(StepModel(weightedProject(), {}).predictor(Surface::score));
}

TEST(RunPlots, ConvergenceHoldsEachBestUntilTheNext) {
    auto run = newRun(RunKind::Optimization, weightedProject(), {});
    const auto add = [&](double noisy, double price, bool isBest) {
        const std::vector<Estimate> responses{{noisy, 2, 4}, {price, 0, 4}};
        run.evaluations.push_back({{0, 0}, Role::Design, std::vector<std::vector<double>>(4), responses});
        run.steps.push_back({.best = isBest ? Recommendation{{0, 0}, responses} : run.steps.back().best,
                             .evaluationCount = run.evaluations.size(),
                             .replications = 4 * static_cast<int>(run.evaluations.size())});
    };
    add(5, 2, true);
    add(0, 9, false);
    add(1, 1, true);
    const Plot plot = convergencePlot(run);
    EXPECT_EQ(plot.series[0].ids, (std::vector<int>{0, 2}));
    EXPECT_EQ(plot.series[1].ids, std::vector<int>{1});
    const Series& band = plot.series[2];
    EXPECT_EQ(band.x, (std::vector<double>{4, 12, 12}));
    EXPECT_EQ(band.y, (std::vector<double>{16, 16, 5}));
    EXPECT_NEAR(band.high.back(), 5 + 2 * 3.182446, 1e-5);
    EXPECT_EQ(convergencePlot(run, ProgressAxis::Steps).series[2].x, (std::vector<double>{1, 3, 3}));

    const Plot limits = constraintPlot(run.project, run.evaluations[1].responses);
    EXPECT_EQ(limits.categories, QStringList{"price ≤ 8"});
    EXPECT_EQ(limits.series[1].y, std::vector<double>{-12.5});
}

TEST(SamplePlots, CountEveryReplicationAndEndAtTheirInterval) {
    const Sample sample{"", {1, 2, 3, 4, 10}};
    const std::vector<double> counts = histogramPlot(sample, {}).series[0].y;
    EXPECT_EQ(counts, (std::vector<double>{3, 1, 0, 1}));
    const Series band = runningMeanPlot({sample}, {}).series[0];
    EXPECT_EQ(band.y, (std::vector<double>{1, 1.5, 2, 2.5, 4}));
    EXPECT_NEAR(band.high.back(), 4 + 2.776445 * std::sqrt(12.5 / 5), 1e-5);
}

} // namespace
} // namespace ridgeline
