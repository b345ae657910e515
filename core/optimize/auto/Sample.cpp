#include "core/optimize/auto/Sample.h"

#include "core/optimize/Outcomes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace ridgeline::automatic {
namespace {

/// A block is a centre and the candidates that follow it: see `planBatch`. A failure breaks the pairs of replications,
/// so such an evaluation counts as independent.
std::vector<int> blocksOf(const Study& study) {
    const auto& evaluations = study.evaluations();
    std::vector<int> blocks;
    int block = kriging::noBlock;
    for (std::size_t i = 0; i < evaluations.size(); ++i) {
        const Evaluation& evaluation = evaluations[i];
        if (evaluation.role == Role::Center && study.project().optimizer.commonRandomNumbers.value_or(true))
            block = static_cast<int>(i);
        else if (evaluation.role != Role::Candidate || i == 0 || evaluation.cost() != evaluations[i - 1].cost() ||
                 evaluation.stream != evaluations[i - 1].stream)
            block = kriging::noBlock;
        blocks.push_back(evaluation.failures == 0 ? block : kriging::noBlock);
    }
    return blocks;
}

} // namespace

void Sample::removeSite(std::size_t site) {
    data.sites.erase(data.sites.begin() + static_cast<std::ptrdiff_t>(site));
    replications.erase(replications.begin() + static_cast<std::ptrdiff_t>(site));
}

void Sample::trimTo(std::size_t mostSites) {
    while (data.sites.size() > mostSites)
        removeSite(mostSites / 5);
}

Vector valuesIn(const DesignSpace& space, const Evaluation& evaluation, std::size_t response) {
    if (response != space.backlogResponse())
        return valuesOf(evaluation, response);
    Vector weights(evaluation.replications.size());
    double left =
        overloadOf(space.study().criterion(), evaluation).backlog.weight * static_cast<double>(weights.size());
    for (double& weight : weights)
        left -= weight = std::min(left, 1.0);
    return weights;
}

Sample sampleOf(const DesignSpace& space, std::size_t response, const kriging::Domain& domain) {
    const auto& evaluations = space.study().evaluations();
    const std::vector<int> blocks = blocksOf(space.study());
    Sample sample{{domain}};
    std::map<Vector, std::size_t> independent;
    for (std::size_t i = evaluations.size(); i-- > 0;) {
        const Evaluation& evaluation = evaluations[i];
        Vector values = valuesIn(space, evaluation, response);
        std::erase_if(values, [](double value) { return !std::isfinite(value); });
        if (values.empty())
            continue;
        const bool isInBlock = values.size() == evaluation.replications.size() && response != space.backlogResponse() &&
                               blocks[i] != kriging::noBlock;
        const std::size_t next = sample.replications.size();
        const std::size_t site =
            isInBlock ? next : independent.try_emplace(domain.columnsOf(evaluation.point), next).first->second;
        if (site == next) {
            sample.data.sites.push_back({.point = evaluation.point, .block = isInBlock ? blocks[i] : kriging::noBlock});
            sample.replications.emplace_back();
        }
        sample.replications[site].insert(sample.replications[site].end(), values.begin(), values.end());
    }
    std::ranges::reverse(sample.data.sites);
    std::ranges::reverse(sample.replications);
    return sample;
}

/// The measure comes from the first designs, which are spread evenly, so it does not shrink as the search closes in.
std::vector<std::size_t> tameExtremes(Sample& sample) {
    auto& [data, replications] = sample;
    const double sign = data.sign;
    constexpr std::size_t measureRank = 3;
    const Vector values = mapped(replications, [&](const Vector& ofSite) { return sign * estimate(ofSite).mean; });
    Vector first(values.begin(), values.begin() + std::min<std::ptrdiff_t>(std::ssize(values), 30));
    std::ranges::sort(first);
    first.erase(std::ranges::unique(first).begin(), first.end());
    if (first.size() <= measureRank)
        return {};
    const double best = std::ranges::min(values);
    const double measure = std::fmax(first[measureRank], sign * data.anchor) - best;
    if (std::ranges::max(values) - best < tuning::extremeDistance * measure)
        return {};
    std::vector<std::size_t> tamed;
    const double far = tuning::tamedDistance * measure;
    for (std::size_t i = 0; i < values.size(); ++i)
        if (values[i] - best > far) {
            replications[i] = {sign * (best + far * (1 + 0.1 * std::log((values[i] - best) / far)))};
            data.sites[i].block = kriging::noBlock;
            tamed.push_back(i);
        }
    return tamed;
}

std::optional<kriging::ShareLink> shareLinkOf(const Sample& sample, const Extremes& extremes, double level,
                                              bool isInObjective) {
    const double sign = sample.data.sign;
    Vector values;
    for (const Vector& ofSite : sample.replications)
        for (const double value : ofSite)
            values.push_back(sign * value);
    const auto [best, worst] = std::ranges::minmax(values);
    const auto [least, most] = std::minmax({sign * extremes.least, sign * extremes.most});
    const auto count = static_cast<double>(values.size());
    const auto atBest = static_cast<double>(std::ranges::count(values, best));
    const auto atWorst = static_cast<double>(std::ranges::count(values, worst));
    const auto hasBest = [&, value = sign * best](const Vector& ofSite) {
        return std::ranges::count(ofSite, value) > 0;
    };
    const bool isOftenAtBest =
        std::ranges::count_if(sample.replications, hasBest) >= 3 && atBest >= tuning::rareCountShare * count;
    const bool isTwoValued = best < worst && atBest + atWorst == count && count >= 6;

    kriging::ShareLink link{best, worst};
    if (extremes.isShare)
        link = {least, most};
    else if (isOftenAtBest && !isTwoValued && (best < worst || best == least))
        // A count has no upper end. One far above all that were seen makes the link a logarithm.
        link.bad = std::fmin(most, best + 4 * (best < worst ? worst - best : extremes.event));
    else if (!isTwoValued)
        return std::nullopt;
    if (isInObjective && !isTwoValued && atBest < tuning::rareObjectiveShare * count)
        return std::nullopt;
    // A response can seem to be at an end that other designs go beyond.
    const double anchor = sign * level;
    if (!extremes.isShare && (anchor < link.good || anchor > link.bad))
        return std::nullopt;
    const double usual = std::isnan(anchor) ? std::accumulate(values.begin(), values.end(), 0.0) / count : anchor;
    const double unseen = std::min(tuning::eventsToSee / count, 0.1);
    link.center =
        std::clamp(link.shareOf(usual) > 0 ? link.logitOf(usual) : std::log(unseen / (1 - unseen)), -20.0, 12.0);
    link.good *= sign;
    link.bad *= sign;
    return link;
}

} // namespace ridgeline::automatic
