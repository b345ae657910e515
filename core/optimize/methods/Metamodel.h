#pragma once

#include "core/optimize/Study.h"

namespace ridgeline {

/// One response's means at the evaluations that have one.
Observations observationsOf(const std::vector<Evaluation>& evaluations, std::size_t response);

/// A polynomial for each response, which stand in for the model together. Known responses stay exact.
class Metamodel {
public:
    Metamodel(const Study& study, Box region) : m_study(&study), m_region(std::move(region)) {}
    /// For the responses that the criterion uses.
    Metamodel(const Study& study, const Box& region, const std::vector<Evaluation>& evaluations, Order order);
    /// Without data the response gets no polynomial, and has no data anywhere.
    void fit(std::size_t response, Observations data, Order order);

    const Box& region() const { return m_region; }
    bool isEmpty() const { return m_fits.empty(); }
    /// Every response: a ResponseFunction.
    std::vector<double> operator()(const Point& point) const;
    /// With the intervals of the fitted values.
    Recommendation predict(const Point& point) const;
    std::vector<Surface> surfaces() const;

    /// The least p of the simulated responses' lack of fit, times their number (Bonferroni); none where untestable.
    std::optional<double> lackOfFit() const;
    bool isAdequate() const { return lackOfFit().value_or(1) >= 0.05; }
    /// On common random numbers lack of fit cannot be tested. Little noise is left there, so a surface that is right
    /// leaves little of the variation unexplained.
    bool sharesNumbers() const;
    bool followsItsData() const;
    /// Whether a new `trial` came out as predicted: within the noise, or a tenth of the range of the fitted data.
    /// Near a limit it must be closer, since the optimum hangs on it.
    bool predicts(const Evaluation& trial) const;
    /// The largest p of their regressions' F tests: small where each explains far more than it leaves.
    double regressionP() const;
    /// The most terms that the data cannot tell apart in one of them. Squares of two-valued factors do not count.
    std::size_t missingTerms() const;

private:
    std::vector<const Fit*> simulatedFits() const;

    const Study* m_study;
    Box m_region;
    std::map<std::size_t, Fit> m_fits;
};

/// Beyond this a quadratic has some 500 terms, and its fit and its optimum take longer than most models.
inline constexpr std::size_t mostQuadraticFactors = 30;

} // namespace ridgeline
