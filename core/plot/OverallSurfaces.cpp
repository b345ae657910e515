#include "core/plot/OverallSurfaces.h"

#include "core/base/Processor.h"
#include "core/optimize/Outcomes.h"
#include "core/plot/RunPlots.h"
#include "core/project/Responses.h"
#include "core/stats/kriging/Fitter.h"

#include <set>

namespace ridgeline {
namespace {

/// The work of kriging grows with the cube of the designs. So it takes ones that lie far apart.
std::vector<Evaluation> spreadDesigns(const std::vector<Evaluation>& evaluations, const Box& bounds) {
    constexpr std::size_t mostDesigns = 120;
    std::vector<Evaluation> left, chosen;
    for (auto& [point, design] : pooledByDesign(evaluations))
        if (design.worked())
            left.push_back(std::move(design));
    std::vector<double> gaps(left.size(), HUGE_VAL);
    while (chosen.size() < std::min(left.size(), mostDesigns)) {
        chosen.push_back(left[static_cast<std::size_t>(std::ranges::max_element(gaps) - gaps.begin())]);
        for (std::size_t i = 0; i < left.size(); ++i)
            gaps[i] = std::min(gaps[i], bounds.distance(left[i].point, chosen.back().point));
    }
    return chosen;
}

} // namespace

std::vector<Surface> overallSurfaces(const Project& project, const std::vector<Evaluation>& evaluations, int response) {
    resetVectorUnit();
    const Criterion criterion(project);
    const Responses responses(project);
    std::set<std::size_t> wanted(criterion.usedResponses().begin(), criterion.usedResponses().end());
    if (response != Surface::score)
        wanted.insert(static_cast<std::size_t>(response));
    kriging::Domain domain{factorBounds(project), {}, std::ranges::all_of(project.factors, &Factor::isDiscrete)};
    for (const Factor& factor : project.factors)
        domain.isCategorical.push_back(factor.type == FactorType::Categorical);
    const std::vector<Evaluation> designs = spreadDesigns(evaluations, domain.box);

    std::vector<Surface> surfaces;
    for (const std::size_t i : wanted) {
        kriging::Data data{domain, {}, isLowBetter(project, static_cast<int>(i)) ? 1.0 : -1.0};
        std::vector<kriging::Vector> replications;
        for (const Evaluation& design : designs)
            if (design.responses[i].n == std::ssize(design.replications)) {
                data.sites.push_back({design.point});
                replications.push_back(valuesOf(design, i));
            }
        if (responses.isKnown(i) || data.sites.size() < 3)
            continue;
        auto [observations, numbers] = kriging::Fitter().fit(std::move(data), replications, {.steps = 15}).stored();
        surfaces.push_back(
            {static_cast<int>(i), domain.box, std::move(observations), std::nullopt, std::move(numbers)});
    }
    return surfaces;
}

} // namespace ridgeline
