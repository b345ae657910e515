#include "core/plot/SamplePlots.h"

#include "core/plot/FitPlots.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

std::vector<Sample> samplesOf(const Run& run, const RunTrace& trace) {
    const auto append = [&trace](Sample& sample, const Evaluation& evaluation) {
        for (const std::vector<double>& responses : evaluation.replications) {
            if (const double value = trace.valueOf(responses); std::isfinite(value))
                sample.values.push_back(value);
        }
    };
    std::vector<Sample> samples;
    if (run.kind == RunKind::Comparison) {
        for (std::size_t i = 0; i < std::min(run.evaluations.size(), run.project.scenarios.size()); ++i)
            append(samples.emplace_back(titleWithUnit(run.project.scenarios[i], {})), run.evaluations[i]);
        return samples;
    }
    Sample& sample = samples.emplace_back();
    for (const Evaluation& round : run.evaluations)
        append(sample, round);
    return samples;
}

Plot runningMeanPlot(const std::vector<Sample>& samples, const QString& title) {
    Plot plot{Tr::tr("The mean as replications come in, with its 95% interval"), Tr::tr("Replications"), title};
    Extent extent;
    for (const Sample& sample : samples) {
        Series band{.style = Series::Style::Band, .color = static_cast<int>(plot.series.size() / 2)};
        const std::size_t stride = sample.values.size() / 300 + 1;
        double mean = 0;
        double squares = 0;
        for (std::size_t n = 1; n <= sample.values.size(); ++n) {
            // Welford's update.
            const double change = sample.values[n - 1] - mean;
            mean += change / static_cast<double>(n);
            squares += change * (sample.values[n - 1] - mean);
            if ((sample.values.size() - n) % stride == 0) {
                const Estimate soFar{mean, std::sqrt(squares / static_cast<double>(n - 1)), static_cast<int>(n)};
                band.add(static_cast<double>(n), mean, soFar.halfWidth());
                // The first intervals are wide enough to squash the rest.
                if (5 * n >= sample.values.size() && (n >= 4 || n == sample.values.size()))
                    extent.include({soFar.low(), soFar.high()});
            }
        }
        extent.include(band.y);
        plot.series.push_back(band);
        plot.series.push_back({.name = sample.name, .x = band.x, .y = band.y, .color = band.color});
    }
    plot.yRange = extent.range(0.1);
    return plot;
}

Plot histogramPlot(const Sample& sample, const QString& title) {
    Plot plot{Tr::tr("Single replications"), title, Tr::tr("Count")};
    Extent extent;
    extent.include(sample.values);
    if (extent.isEmpty())
        return plot;
    const AxisRange range = extent.range(0);
    // Rice's rule.
    const double bins = std::min(std::ceil(2 * std::cbrt(sample.values.size())), 60.0);
    Series bars{.style = Series::Style::Bars};
    for (int bin = 0; bin < bins; ++bin)
        bars.add(range.at((bin + 0.5) / bins), 0);
    for (const double value : sample.values)
        ++bars.y[static_cast<std::size_t>(std::clamp(range.shareOf(value) * bins, 0.0, bins - 1))];
    plot.series = {bars};
    plot.isYWhole = true;
    return plot;
}

Plot spreadPlot(const std::vector<Sample>& samples, const QString& title) {
    Plot plot{.title = Tr::tr("Scenarios"), .yTitle = title, .isHorizontal = true};
    Series single{.style = Series::Style::Points, .name = Tr::tr("Replication"), .color = -1, .isFaint = true};
    Series mean{
        .style = Series::Style::Points, .name = Tr::tr("Mean, with 95% interval"), .marker = Series::Marker::Diamond};
    for (const Sample& sample : samples) {
        const auto place = static_cast<double>(plot.categories.size());
        // Fanned out in their order, so that equal values do not hide each other.
        for (std::size_t i = 0; i < sample.values.size(); ++i)
            single.add(place + 0.1 + 0.2 * static_cast<double>(i) / static_cast<double>(sample.values.size()),
                       sample.values[i]);
        const Estimate summary = estimate(sample.values);
        mean.add(place, summary.mean, summary.halfWidth());
        mean.ids.push_back(static_cast<int>(plot.categories.size()));
        plot.categories << sample.name;
    }
    plot.series = {single, mean};
    return plot;
}

Plot sampleNormalPlot(const std::vector<Sample>& samples) {
    std::vector<std::pair<double, int>> scores;
    for (const Sample& sample : samples) {
        const Estimate summary = estimate(sample.values);
        for (std::size_t i = 0; summary.sd > 0 && i < sample.values.size(); i += sample.values.size() / 5000 + 1)
            scores.emplace_back((sample.values[i] - summary.mean) / summary.sd, -1);
    }
    return quantilePlot(std::move(scores), Tr::tr("Normal plot of replications"),
                        Tr::tr("Standard deviations from the mean"));
}

Plot sequencePlot(const std::vector<Sample>& samples, const QString& title) {
    Plot plot{Tr::tr("Replications in their order"), Tr::tr("Replication"), title};
    for (const Sample& sample : samples) {
        Series points{
            .style = Series::Style::Points, .name = sample.name, .color = static_cast<int>(plot.series.size())};
        for (const double value : sample.values)
            points.add(static_cast<double>(points.x.size() + 1), value);
        plot.series.push_back(std::move(points));
    }
    return plot;
}

} // namespace ridgeline
