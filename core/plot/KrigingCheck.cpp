#include "core/plot/KrigingCheck.h"

#include "core/plot/FitPlots.h"
#include "core/stats/Probability.h"
#include "core/stats/kriging/Model.h"

#include <set>

namespace ridgeline {

KrigingCheck checkKriging(const Surface& surface, const QString& response) {
    using enum KrigingCheck::Verdict;
    constexpr std::size_t fewestDesigns = 6;
    constexpr double leastExplained = 0.1;
    const auto model = kriging::Model::restored(surface.coding, surface.data, surface.parameters);
    if (!model || std::set(surface.data.points.begin(), surface.data.points.end()).size() < fewestDesigns)
        return {TooLittleData, Tr::tr("The kriging surface is untested"),
                Tr::tr("It rests on too few designs to check it.")};

    const kriging::CrossValidation check = model->crossValidation();
    const auto count = static_cast<double>(check.surprises.size());
    const auto outside = static_cast<double>(
        std::ranges::count_if(check.surprises, [](double z) { return std::abs(z) > normalQuantile(0.975); }));
    Plot plot = observedPlot(surface.data.values, check.predictions, response);
    plot.title = Tr::tr("Cross-validation of the kriging surface");
    plot.series.back().ids.clear();
    const QString figures =
        Tr::tr(
            "Cross-validation: each design was left out in turn, and predicted from the others. That explains %1% of "
            "the variation, and %2 of %3 results lie within their 95% intervals.")
            .arg(formatNumber(100 * std::fmax(check.explained, 0), 3), formatNumber(count - outside),
                 formatNumber(count));
    if (!(check.explained >= leastExplained))
        return {ExplainsNothing, Tr::tr("The kriging surface explains next to nothing"),
                figures + ' ' +
                    Tr::tr("The noise hides the factors' effects: that takes more budget, or longer replications."),
                plot};
    // The binomial chance of so many misses at 5% each.
    if (outside > 0.1 * count && betaCdf(0.05, outside, count - outside + 1) < 0.01)
        return {TooSure, Tr::tr("The kriging surface is surer than it should be"),
                figures + ' ' + Tr::tr("Its intervals are too narrow: rely on the confirmation, not on the surface."),
                plot};
    return {Predicts, Tr::tr("The kriging surface predicts well"), figures, plot};
}

} // namespace ridgeline
