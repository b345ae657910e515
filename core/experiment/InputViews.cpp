#include "core/experiment/InputViews.h"

#include "core/plot/FitTables.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

QString describeSample(const InputFit& fit) {
    return Tr::tr("%1 values from %2 to %3, with mean %4 and standard deviation %5.")
        .arg(formatNumber(fit.summary.n), formatNumber(fit.values.front()), formatNumber(fit.values.back()),
             formatNumber(fit.summary.mean), formatNumber(fit.summary.sd));
}

QString verdictOnFit(const FittedFamily& fitted) {
    return !fitted.keepsMean      ? Tr::tr("wrong mean")
           : std::isnan(fitted.p) ? Tr::tr("not testable")
           : fitted.p < 0.01      ? Tr::tr("poor")
           : fitted.p < 0.05      ? Tr::tr("doubtful")
                                  : Tr::tr("plausible");
}

TextTable rankingTable(const InputFit& fit) {
    TextTable table{{Tr::tr("Distribution"), Tr::tr("Fit"), Tr::tr("BIC above best"), Tr::tr("Largest gap"), "p"}};
    for (const FittedFamily& fitted : fit.ranking) {
        table.rows.push_back({fitted.expression, verdictOnFit(fitted),
                              formatNumber(std::round(10 * (fitted.bic - fit.ranking.front().bic)) / 10),
                              formatNumber(fitted.distance, 2), formatP(fitted.p)});
    }
    return table;
}

QStringList rankingHelp() {
    return {Tr::tr("The expression for the model, with the parameters that make the values likeliest."),
            Tr::tr("Whether the values could have come from this distribution."),
            Tr::tr("The ranking: Schwarz's criterion, which weighs the likelihood against the number of parameters. "
                   "Under 2 is as good as the best, and over 10 is clearly worse."),
            Tr::tr("The largest difference between the share of values below any limit and the share that the "
                   "distribution expects there (Kolmogorov's D)."),
            Tr::tr("The chance of a mismatch this large if the distribution were right (chi-square test).")};
}

Plot histogramPlot(const InputFit& fit, const Family* family, const QString& title) {
    const std::vector<double>& values = fit.values;
    const auto count = static_cast<double>(values.size());
    const double range = values.back() - values.front();
    const double step = family && family->isDiscrete() ? 1 : fit.step;
    double width = range / std::clamp(std::round(2 * std::cbrt(count)), 4.0, 50.0) * (1 + 1e-9);
    // Classes of whole steps, or rounded values would look like a comb.
    if (step > 0)
        width = step * std::max(1.0, std::round(width / step));
    const double start = values.front() - step / 2;

    Series bars{.style = Series::Style::Bars, .name = Tr::tr("Measured")};
    Series expected{.name = Tr::tr("Expected"), .color = 1};
    const int classes = static_cast<int>((values.back() - start) / width) + 1;
    auto from = values.begin();
    for (int i = 0; i < classes; ++i) {
        const double edge = start + (i + 1) * width;
        const auto to = i + 1 == classes ? values.end() : std::lower_bound(from, values.end(), edge);
        bars.add(edge - width / 2, static_cast<double>(to - std::exchange(from, to)));
        if (family)
            expected.add(edge - width / 2,
                         count * (family->cdf(edge) - family->cdf(edge - width - (i == 0 ? 1e-9 * width : 0))));
    }
    Plot plot{Tr::tr("Histogram"), title, Tr::tr("Count"), {bars}};
    if (family)
        plot.series.push_back(expected);
    return plot;
}

Plot quantilePlot(const InputFit& fit, const Family& family) {
    const std::size_t count = fit.values.size();
    const std::size_t shown = std::min<std::size_t>(count, 200);
    Series points{.style = Series::Style::Points};
    for (std::size_t i = 0; i < shown; ++i) {
        const std::size_t rank = i * (count - 1) / (shown - 1);
        points.add(family.quantile((static_cast<double>(rank) + 0.5) / static_cast<double>(count)), fit.values[rank]);
    }
    const std::vector<double> ends{points.x.front(), points.x.back()};
    const Series diagonal{.style = Series::Style::Dashed, .x = ends, .y = ends, .color = 1};
    return {Tr::tr("Q-Q plot"), Tr::tr("Expected"), Tr::tr("Measured"), {diagonal, points}};
}

} // namespace ridgeline
