#include "core/expr/Sampler.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <gtest/gtest.h>
#include <numeric>

namespace ridgeline {
namespace {

using Cdf = std::function<double(double)>;

Sampler samplerOf(Distribution distribution, const std::vector<double>& arguments) {
    return {distribution, std::span(arguments)};
}

std::vector<double> sampleOf(const Sampler& sampler, std::size_t count) {
    std::vector<double> values(count);
    Random random(11);
    for (std::size_t first = 0; first < count; first += 64)
        sampler.fill(random, std::span(values).subspan(first, std::min<std::size_t>(64, count - first)));
    return values;
}

/// Pearson's test. A cell that expects fewer than 20 joins the next.
void expectCounts(const std::vector<double>& counts, const std::vector<double>& shares) {
    const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
    std::vector<std::pair<double, double>> cells(1);
    for (std::size_t i = 0; i < counts.size(); ++i) {
        if (cells.back().second >= 20 && shares[i] > 0)
            cells.emplace_back();
        cells.back().first += counts[i];
        cells.back().second += shares[i] * total;
    }
    double statistic = 0;
    for (std::size_t i = 0; i < cells.size(); ++i)
        statistic += std::pow(cells[i].first - cells[i].second, 2) / std::max(cells[i].second, 5.0);
    EXPECT_GT(chiSquareTail(statistic, static_cast<double>(cells.size() - 1)), 0.001);
}

/// Percent by percent, and finer in the tails, where a ziggurat takes another way.
void expectFit(const Sampler& sampler, const Cdf& cdf) {
    std::vector<double> edges{1e-4, 3e-4, 1e-3, 3e-3};
    for (int percent = 1; percent < 100; ++percent)
        edges.push_back(percent / 100.0);
    edges.insert(edges.end(), {1 - 3e-3, 1 - 1e-3, 1 - 3e-4, 1 - 1e-4, 1});
    std::vector<double> counts(edges.size());
    std::vector<double> shares(edges.size());
    std::adjacent_difference(edges.begin(), edges.end(), shares.begin());
    const std::vector<double> values = sampleOf(sampler, 300'000);
    // Pairs of neighbours, too, must be independent.
    std::vector<double> pairs(25);
    std::size_t last = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double share = cdf(values[i]);
        ASSERT_TRUE(share >= 0 && share <= 1) << values[i];
        ++counts[static_cast<std::size_t>(std::lower_bound(edges.data(), &edges.back(), share) - edges.data())];
        const auto fifth = std::min<std::size_t>(4, static_cast<std::size_t>(5 * share));
        pairs[5 * std::exchange(last, fifth) + fifth] += static_cast<double>(i % 2);
    }
    expectCounts(counts, shares);
    expectCounts(pairs, std::vector(25, 1.0 / 25));
}

void expectMasses(const Sampler& sampler, const std::vector<double>& masses) {
    std::vector<double> counts(masses.size());
    for (const double value : sampleOf(sampler, 200'000)) {
        ASSERT_EQ(value, std::round(value));
        ASSERT_GT(masses.at(static_cast<std::size_t>(value)), 0);
        ++counts[static_cast<std::size_t>(value)];
    }
    expectCounts(counts, masses);
}

TEST(SamplerFit, Exponential) {
    expectFit(samplerOf(Distribution::Exponential, {2.5}), [](double x) { return -std::expm1(-x / 2.5); });
}

TEST(SamplerFit, Normal) {
    expectFit(samplerOf(Distribution::Normal, {3, 2}), [](double x) { return normalCdf((x - 3) / 2); });
}

TEST(SamplerFit, Uniform) {
    expectFit(samplerOf(Distribution::Uniform, {-1, 4}), [](double x) { return (x + 1) / 5; });
}

TEST(SamplerFit, Triangular) {
    expectFit(samplerOf(Distribution::Triangular, {1, 2, 5}),
              [](double x) { return x < 2 ? (x - 1) * (x - 1) / 4 : 1 - (5 - x) * (5 - x) / 12; });
}

TEST(SamplerFit, Gamma) {
    for (const double shape : {0.32, 1.0, 10.0})
        expectFit(samplerOf(Distribution::Gamma, {shape, 3}),
                  [shape](double x) { return 1 - chiSquareTail(2 * x / 3, 2 * shape); });
}

TEST(SamplerFit, LognormalByTheMomentsOfItsValue) {
    const double variance = std::log(1 + 0.75 * 0.75);
    expectFit(samplerOf(Distribution::Lognormal, {4, 3}),
              [variance](double x) { return normalCdf((std::log(x / 4) + variance / 2) / std::sqrt(variance)); });
}

TEST(SamplerFit, Weibull) {
    expectFit(samplerOf(Distribution::Weibull, {1.7, 2}), [](double x) { return -std::expm1(-std::pow(x / 2, 1.7)); });
}

TEST(SamplerFit, EmpiricalIsLinearBetweenItsValues) {
    expectFit(Sampler(Distribution::Empirical, {10, 0, 2}, {}),
              [](double x) { return x < 2 ? x / 4 : 0.5 + (x - 2) / 16; });
}

TEST(SamplerFit, BernoulliAndDiscrete) {
    expectMasses(samplerOf(Distribution::Bernoulli, {0.3}), {0.7, 0.3});
    expectMasses(Sampler(Distribution::Discrete, {3, 0, 1, 2}, {5, 2, 0, 3}), {0.2, 0, 0.3, 0.5});
}

TEST(SamplerFit, Poisson) {
    for (const double mean : {0.7, 9.5, 10.0, 80.0}) {
        std::vector<double> masses{std::exp(-mean)};
        for (int k = 1; k < 3 * mean + 20; ++k)
            masses.push_back(masses.back() * mean / k);
        expectMasses(samplerOf(Distribution::Poisson, {mean}), masses);
    }
}

TEST(SamplerFit, BlocksHoldTheSameNumbersAsSingleDraws) {
    for (const Sampler& sampler : {samplerOf(Distribution::Exponential, {1}), samplerOf(Distribution::Gamma, {0.3, 1}),
                                   samplerOf(Distribution::Gamma, {4, 1})}) {
        Random random(11);
        for (const double value : sampleOf(sampler, 1000))
            ASSERT_EQ(value, sampler.draw(random));
    }
}

} // namespace
} // namespace ridgeline
