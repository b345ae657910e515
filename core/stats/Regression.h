#pragma once

#include "core/base/Box.h"
#include "core/stats/Estimate.h"

#include <QStringList>
#include <optional>

namespace ridgeline {

enum class Order { Linear, PureQuadratic, Quadratic };

/// Of a full quadratic.
constexpr std::size_t quadraticTerms(std::size_t factors) {
    return (factors + 1) * (factors + 2) / 2;
}

/// What a polynomial is fitted to. Equal points (in one block) are replicates, and give the pure error.
struct Observations {
    /// Natural units.
    std::vector<Point> points;
    std::vector<double> values;
    /// Empty, or each observation's block from 0.
    std::vector<int> blocks;
    /// Different points ran on the same random numbers. Their errors then agree more than replicates do.
    bool sharesNumbers = false;

    void add(const Point& point, double value) {
        points.push_back(point);
        values.push_back(value);
    }
};

/// The intercept (no factor), a slope (`first`), a product or a square (both), or a block's shift.
struct Coefficient {
    int first = -1;
    int second = -1;
    int block = -1;
    double estimate = 0;
    double standardError = noData;
    double t = noData;
    double p = noData;
};

struct AnovaRow {
    enum class Source { Blocks, Linear, Interactions, Squares, Residual, LackOfFit, PureError };
    Source source;
    int degrees = 0;
    double sumOfSquares = 0;
    double meanSquare = noData;
    double f = noData;
    double p = noData;
};

struct LackOfFit {
    double f = 0;
    double p = 1;
};

/// A least-squares polynomial in coded factors.
struct Fit {
    Box coding;
    Order order = Order::Linear;
    Observations data;
    /// The terms that the data can tell apart, in coded units, and the same surface in natural units.
    std::vector<Coefficient> coefficients;
    std::vector<Coefficient> naturalCoefficients;
    /// Terms that the data cannot tell from earlier ones. They count as 0.
    std::vector<Coefficient> aliased;
    /// Of `coefficients`.
    std::vector<std::vector<double>> covariance;
    /// Sequential sums of squares.
    std::vector<AnovaRow> anova;
    /// None where it is not testable: no replicates, no spare points, or shared random numbers.
    std::optional<LackOfFit> lackOfFit;
    std::vector<double> fitted, residuals, leverages;
    int residualDegrees = 0;
    double sigma = noData;
    double r2 = noData, adjustedR2 = noData, predictedR2 = noData;

    /// True also where lack of fit is not testable.
    bool isAdequate(double level = 0.05) const { return !lackOfFit || lackOfFit->p >= level; }
    /// Of the F test that the factors explain more than noise would; no data without a spare observation.
    double regressionP() const;
    /// At a point in natural units, in the first block.
    double value(const Point& point) const;
    Prediction predict(const Point& point) const;
    /// Per coded unit, at a point in natural units.
    Point codedGradient(const Point& point) const;
};

/// Never throws for a singular design: see Fit::aliased. Needs one observation or more, all finite. A factor whose
/// coding has no width gets no terms.
Fit fitPolynomial(Observations data, const Box& coding, Order order);

/// "(Intercept)", "A", "A:B", "A^2", or the block's name.
QString termName(const Coefficient& term, const QStringList& factors, const QStringList& blocks = {});
QString anovaSourceName(AnovaRow::Source source);

} // namespace ridgeline
