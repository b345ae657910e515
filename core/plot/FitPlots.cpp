#include "core/plot/FitPlots.h"

#include "core/base/Lists.h"
#include "core/base/Text.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

using Style = Series::Style;

Series numberedPoints(const std::vector<double>& x, const std::vector<double>& y) {
    return {.style = Style::Points, .x = x, .y = y, .ids = firstIndices<int>(x.size())};
}

/// Through the origin, across `x`.
Series referenceLine(const std::vector<double>& x, double slope) {
    Series line{.style = Style::Dashed, .color = -1};
    if (!x.empty()) {
        const auto [low, high] = std::ranges::minmax(x);
        line.add(low, slope * low);
        line.add(high, slope * high);
    }
    return line;
}

/// Bars, of which those whose interval covers zero are grey.
std::vector<Series> significanceBars(const std::vector<Prediction>& values, int degrees) {
    Series clear{.style = Style::Bars, .name = Tr::tr("Clearly not zero")};
    Series unclear{.style = Style::Bars, .name = Tr::tr("Could be zero"), .color = -1};
    const double t = studentQuantile(0.975, degrees);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double halfWidth = t * values[i].standardError;
        (std::abs(values[i].mean) > halfWidth ? clear : unclear).add(static_cast<double>(i), values[i].mean, halfWidth);
    }
    return {clear, unclear};
}

} // namespace

Plot residualPlot(const Fit& fit, const QString& response) {
    return {Tr::tr("Residuals against fitted values"),
            Tr::tr("Fitted: %1").arg(response),
            Tr::tr("Residual"),
            {referenceLine(fit.fitted, 0), numberedPoints(fit.fitted, fit.residuals)}};
}

Plot normalPlot(const Fit& fit) {
    std::vector<std::pair<double, int>> residuals;
    for (std::size_t i = 0; i < fit.residuals.size(); ++i) {
        // The surface passes through an observation of leverage 1 whatever its value.
        if (fit.sigma > 0 && fit.leverages[i] < 1 - 1e-9)
            residuals.emplace_back(fit.residuals[i] / (fit.sigma * std::sqrt(1 - fit.leverages[i])), i);
    }
    return quantilePlot(std::move(residuals), Tr::tr("Normal plot of residuals"), Tr::tr("Studentized residual"));
}

Plot quantilePlot(std::vector<std::pair<double, int>> values, const QString& title, const QString& valueTitle) {
    std::ranges::sort(values);
    Series points{.style = Style::Points};
    const auto count = static_cast<double>(values.size());
    for (const auto& [value, id] : values) {
        // Blom's plotting positions.
        points.add(normalQuantile((static_cast<double>(points.x.size()) + 0.625) / (count + 0.25)), value);
        points.ids.push_back(id);
    }
    return {title, Tr::tr("Normal quantile"), valueTitle, {referenceLine(points.x, 1), points}};
}

Plot observedPlot(const std::vector<double>& observed, const std::vector<double>& predicted, const QString& response) {
    return {Tr::tr("Observed against predicted"),
            Tr::tr("Predicted: %1").arg(response),
            Tr::tr("Observed"),
            {referenceLine(predicted, 1), numberedPoints(predicted, observed)}};
}

Plot effectsPlot(const Fit& fit, const QStringList& factors) {
    constexpr std::size_t mostTerms = 12;
    std::vector<Coefficient> terms = fit.coefficients;
    std::erase_if(terms, [](const Coefficient& term) { return term.first < 0; });
    std::ranges::stable_sort(terms, std::greater(), [](const Coefficient& term) { return std::abs(term.estimate); });

    Plot plot{Tr::tr("Effects, largest first"), {}, Tr::tr("Coded coefficient, with 95% interval")};
    if (terms.size() > mostTerms) {
        plot.title = Tr::tr("The %1 largest of %2 effects").arg(mostTerms).arg(terms.size());
        terms.resize(mostTerms);
    }
    std::vector<Prediction> values;
    for (const Coefficient& term : terms) {
        plot.categories << termName(term, factors);
        values.push_back({term.estimate, term.standardError});
    }
    plot.series = significanceBars(values, fit.residualDegrees);
    plot.isHorizontal = true;
    return plot;
}

Plot eigenvaluePlot(const Fit& fit, const Canonical& canonical) {
    Plot plot{Tr::tr("Curvature along each axis"), Tr::tr("Canonical axis"), Tr::tr("Eigenvalue")};
    std::vector<Prediction> values;
    for (std::size_t i = 0; i < canonical.eigenvalues.size(); ++i) {
        plot.categories << QString::number(i + 1);
        values.push_back({canonical.eigenvalues[i], canonical.standardErrors[i]});
    }
    plot.series = significanceBars(values, fit.residualDegrees);
    return plot;
}

RidgeTrace ridgeTrace(const Fit& fit, bool maximize) {
    double reach = 0;
    for (const Point& point : fit.data.points) {
        const Point coded = fit.coding.coded(point);
        reach = std::max(reach, std::sqrt(innerProduct(coded, coded)));
    }
    constexpr int steps = 24;
    RidgeTrace ridge;
    for (int i = 0; i <= steps && reach > 0; ++i)
        ridge.distances.push_back(reach * i / steps);
    ridge.points = ridgePath(fit, maximize, ridge.distances);
    return ridge;
}

Plot ridgeResponsePlot(const Fit& fit, const RidgeTrace& ridge, const QString& response) {
    Series band{.style = Style::Band};
    const double t = studentQuantile(0.975, fit.residualDegrees);
    for (std::size_t i = 0; i < ridge.points.size(); ++i) {
        const Prediction prediction = fit.predict(ridge.points[i]);
        band.add(ridge.distances[i], prediction.mean, t * prediction.standardError);
    }
    return {Tr::tr("Prediction along the ridge path"),
            Tr::tr("Coded distance from the centre"),
            response,
            {band, {.x = band.x, .y = band.y}}};
}

Plot ridgeFactorPlot(const Fit& fit, const RidgeTrace& ridge, const QStringList& factors) {
    Plot plot{Tr::tr("Factors along the ridge path"), Tr::tr("Coded distance from the centre"), Tr::tr("Coded value")};
    for (const QString& factor : factors)
        plot.series.push_back({.name = factor, .color = static_cast<int>(plot.series.size())});
    for (std::size_t i = 0; i < ridge.points.size(); ++i) {
        const Point coded = fit.coding.coded(ridge.points[i]);
        for (std::size_t factor = 0; factor < coded.size(); ++factor)
            plot.series[factor].add(ridge.distances[i], coded[factor]);
    }
    return plot;
}

} // namespace ridgeline
