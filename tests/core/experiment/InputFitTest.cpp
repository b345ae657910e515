#include "core/experiment/InputViews.h"
#include "core/expr/Syntax.h"

#include <cmath>
#include <gtest/gtest.h>
#include <numeric>

namespace ridgeline {
namespace {

std::vector<double> sampleOf(const Family& family, std::size_t count, Seed seed, double step = 0) {
    Random random(seed);
    std::vector<double> values(count);
    Sampler(family.distribution, family.arguments).fill(random, values);
    for (double& value : values)
        value = step > 0 ? step * std::round(value / step) : value;
    return values;
}

const Family& fitted(const InputFit& fit, Distribution distribution) {
    return std::ranges::find(fit.ranking, distribution, [](const auto& each) { return each.family.distribution; })
        ->family;
}

TEST(InputFit, RecoversFamilyAndParameters) {
    using enum Distribution;
    const std::vector<Family> truths{{Exponential, {4}},      {Normal, {10, 3}},     {Uniform, {2, 7}},
                                     {Triangular, {1, 3, 9}}, {Gamma, {3, 2}},       {Gamma, {0.5, 1e-3}},
                                     {Lognormal, {5, 3}},     {Weibull, {2.5, 800}}, {Bernoulli, {0.3}},
                                     {Poisson, {3.5}},        {Poisson, {400}},      {Normal, {-1e6, 0.01}}};
    for (Seed seed = 0; const Family& truth : truths) {
        const InputFit fit = fitInput(sampleOf(truth, 4000, ++seed));
        const FittedFamily& best = fit.ranking.front();
        ASSERT_EQ(best.family.distribution, truth.distribution) << best.expression.toStdString();
        EXPECT_NO_THROW(parseExpression(best.expression));
        for (std::size_t i = 0; i < truth.arguments.size(); ++i)
            EXPECT_NEAR(best.family.arguments[i] / truth.arguments[i], 1, 0.08) << best.expression.toStdString();
    }
}

TEST(InputFit, NoNearbyParametersAreLikelier) {
    const std::vector<double> values = sampleOf({Distribution::Gamma, {4, 2}}, 300, 1);
    const InputFit fit = fitInput(values);
    EXPECT_EQ(std::ranges::count(fit.ranking, 0.0, [](const FittedFamily& each) { return each.family.shift; }), 7);
    for (const FittedFamily& best : fit.ranking)
        for (std::size_t i = 0; i < best.family.arguments.size(); ++i)
            for (const double change : {0.999, 1.001}) {
                Family other = best.family;
                other.arguments[i] *= change;
                double likelihood = 0;
                for (const double value : values)
                    likelihood += other.logDensity(value);
                EXPECT_LE(likelihood, best.logLikelihood + 1e-9) << best.expression.toStdString();
            }
}

TEST(InputFit, RoundedTimesWithZerosKeepTheirFamily) {
    const InputFit minutes = fitInput(sampleOf({Distribution::Gamma, {2, 1.5}}, 4000, 2, 1));
    EXPECT_EQ(minutes.values.front(), 0);
    EXPECT_EQ(minutes.ranking.front().family.distribution, Distribution::Gamma);
    EXPECT_NEAR(fitted(minutes, Distribution::Gamma).arguments[0], 2, 0.12);
    EXPECT_GT(minutes.ranking.front().p, 0.01);

    const InputFit fine = fitInput(sampleOf({Distribution::Exponential, {3}}, 4000, 3, 0.1));
    EXPECT_EQ(fine.ranking.front().family.distribution, Distribution::Exponential);
    EXPECT_GT(fine.ranking.front().p, 0.01);
}

TEST(InputFit, WarnsWhereNothingFitsOrValuesDependOnEachOther) {
    std::vector<double> values = sampleOf({Distribution::Normal, {5, 1}}, 300, 4);
    EXPECT_TRUE(fitInput(values).cautions.isEmpty());
    for (const double value : sampleOf({Distribution::Normal, {15, 1}}, 300, 5))
        values.push_back(value);
    const QString cautions = fitInput(values).cautions.join(' ');
    EXPECT_TRUE(cautions.contains("differs clearly") && cautions.contains("depends on the one before"));
    EXPECT_THROW(fitInput({1, 2}), InputError);
    EXPECT_THROW(fitInput({2, 2, 2, 2, 2}), InputError);
    EXPECT_THROW(fitInput({1e308, -1e308, 1e308, 0, 1}), InputError);
}

TEST(InputFit, PlotsHoldEveryValue) {
    const InputFit fit = fitInput(sampleOf({Distribution::Poisson, {6}}, 500, 6));
    const Plot histogram = histogramPlot(fit, &fit.ranking.front().family, {});
    EXPECT_EQ(std::reduce(histogram.series[0].y.begin(), histogram.series[0].y.end()), 500);
    EXPECT_NEAR(std::reduce(histogram.series[1].y.begin(), histogram.series[1].y.end()), 500, 5);
    const Series points = quantilePlot(fit, fit.ranking.front().family).series.back();
    EXPECT_NEAR(points.x[100], points.y[100], 1);
}

} // namespace
} // namespace ridgeline
