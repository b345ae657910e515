#include "core/plot/OverallSurfaces.h"

#include "core/base/Processor.h"
#include "core/optimize/Outcomes.h"
#include "core/plot/RunPlots.h"
#include "core/project/Responses.h"
#include "core/stats/kriging/Fitter.h"

#include <set>

namespace ridgeline {
namespace {

/// As many as kriging takes, lying far apart.
std::vector<Evaluation> spreadDesigns(const std::vector<Evaluation>& evaluations, const Box& bounds) {
    std::vector<Evaluation> left, chosen;
    for (auto& [point, design] : pooledByDesign(evaluations))
        if (design.worked())
            left.push_back(std::move(design));
    std::vector<double> gaps(left.size(), HUGE_VAL);
    while (chosen.size() < std::min(left.size(), mostKrigedDesigns)) {
        chosen.push_back(left[static_cast<std::size_t>(std::ranges::max_element(gaps) - gaps.begin())]);
        for (std::size_t i = 0; i < left.size(); ++i)
            gaps[i] = std::min(gaps[i], bounds.distance(left[i].point, chosen.back().point));
    }
    return chosen;
}

} // namespace

std::optional<Surface> krigingSurface(const Project& project, const std::vector<Evaluation>& designs,
                                      std::size_t response) {
    resetVectorUnit();
    kriging::Domain domain{factorBounds(project), {}, std::ranges::all_of(project.factors, &Factor::isDiscrete)};
    for (const Factor& factor : project.factors)
        domain.isCategorical.push_back(factor.type == FactorType::Categorical);
    kriging::Data data{domain, {}, isLowBetter(project, static_cast<int>(response)) ? 1.0 : -1.0};
    // The side on which a response breaks its limit is the one on which it may explode.
    const Criterion criterion(project);
    if (const auto limit = std::ranges::find(criterion.limits(), response, &Limit::response);
        limit != criterion.limits().end() && std::cmp_not_equal(response, mainResponse(project)))
        data.sign = limit->sign;
    std::vector<kriging::Vector> replications;
    for (const Evaluation& design : designs)
        if (design.responses[response].n == std::ssize(design.replications)) {
            data.sites.push_back({design.point});
            replications.push_back(valuesOf(design, response));
        }
    if (data.sites.size() < 3)
        return std::nullopt;
    auto [observations, numbers] = kriging::Fitter().fit(std::move(data), replications, {.steps = 15}).stored();
    return Surface{static_cast<int>(response), domain.box, std::move(observations), std::nullopt, std::move(numbers)};
}

std::vector<Surface> overallSurfaces(const Project& project, const std::vector<Evaluation>& evaluations, int response) {
    const Criterion criterion(project);
    const Responses responses(project);
    std::set<std::size_t> wanted(criterion.usedResponses().begin(), criterion.usedResponses().end());
    if (response != Surface::score)
        wanted.insert(static_cast<std::size_t>(response));
    const std::vector<Evaluation> designs = spreadDesigns(evaluations, factorBounds(project));

    std::vector<Surface> surfaces;
    for (const std::size_t i : wanted)
        if (std::optional<Surface> surface = responses.isKnown(i) ? std::nullopt : krigingSurface(project, designs, i))
            surfaces.push_back(*std::move(surface));
    return surfaces;
}

} // namespace ridgeline
