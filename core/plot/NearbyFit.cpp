#include "core/plot/NearbyFit.h"

#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"
#include "core/plot/FitTables.h"
#include "core/plot/RunPlots.h"
#include "core/project/Responses.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// Beyond this a quadratic has so many terms that the fit takes seconds, and its tables tell nothing.
constexpr std::size_t mostNearbyFactors = 15;

/// The observations of each design, the nearest first. A polynomial in the index of a choice would mean nothing, so
/// only designs with the choices of `point` count.
std::vector<std::vector<std::size_t>> designsNear(const Observations& all, const Point& point, const Project& project) {
    const Box bounds = factorBounds(project);
    std::map<std::pair<double, Point>, std::vector<std::size_t>> byDistance;
    for (std::size_t i = 0; i < all.points.size(); ++i) {
        bool hasOtherChoice = false;
        for (std::size_t k = 0; k < point.size(); ++k)
            hasOtherChoice |= project.factors[k].type == FactorType::Categorical && all.points[i][k] != point[k];
        if (!hasOtherChoice)
            byDistance[{bounds.distance(all.points[i], point), all.points[i]}].push_back(i);
    }
    return mapped(byDistance, [](const auto& design) { return design.second; });
}

/// By the test where there is one. Else by whether it leaves more than the noise, or next to nothing.
bool describes(const Fit& fit) {
    std::map<Point, std::vector<double>> repeats;
    for (std::size_t i = 0; i < fit.data.points.size(); ++i)
        repeats[fit.data.points[i]].push_back(fit.data.values[i]);
    double squares = 0, degrees = 0;
    for (const auto& [point, values] : repeats)
        if (const Estimate each = estimate(values); each.n > 1) {
            squares += each.sd * each.sd * (each.n - 1);
            degrees += each.n - 1;
        }
    if (fit.lackOfFit && squares > 0)
        return fit.isAdequate();
    return fit.adjustedR2 >= 0.98 || (degrees >= 5 && fit.sigma <= 1.15 * std::sqrt(squares / degrees));
}

using FitMerit = std::tuple<bool, bool, bool, bool, bool>;

/// More is better.
FitMerit meritOf(const Fit& fit, std::optional<StationaryKind> sought) {
    const Canonical shape = canonicalAnalysis(fit);
    const bool isRight = describes(fit);
    const bool hasOptimum = isRight && shape.kind == sought && !shape.isOutsideData;
    return {shape.isDetermined, fit.regressionP() < 0.05, isRight, hasOptimum, hasOptimum && shape.isCertain};
}

} // namespace

std::optional<Fit> nearbyFit(const Observations& all, const Point& point, const Project& project, int response) {
    const auto factors =
        point.size() -
        static_cast<std::size_t>(std::ranges::count(project.factors, FactorType::Categorical, &Factor::type));
    const auto designs = designsNear(all, point, project);
    std::size_t observations = 0;
    for (const auto& design : designs)
        observations += design.size();
    if (factors == 0 || designs.size() < factors + 1 || observations < factors + 2)
        return {};
    const std::size_t fullTerms = quadraticTerms(factors);
    const bool isQuadratic =
        factors <= mostNearbyFactors && designs.size() >= fullTerms && observations >= fullTerms + 2;
    const std::size_t terms = isQuadratic ? fullTerms : factors + 1;
    const auto fitOf = [&](std::size_t count) {
        Observations near{.sharesNumbers = all.sharesNumbers};
        for (const auto& design : std::span(designs).first(count))
            for (const std::size_t i : design)
                near.add(all.points[i], all.values[i]);
        const Box coding = Box::around(near.points);
        return fitPolynomial(std::move(near), coding, isQuadratic ? Order::Quadratic : Order::Linear);
    };
    if (!isQuadratic)
        return fitOf(std::min(designs.size(), std::max<std::size_t>(3 * terms, 20)));

    // Of equals that describe their data the widest wins, and of those that do not the narrowest.
    const std::size_t fewest = std::min(designs.size(), terms + std::max<std::size_t>(terms / 2, 3));
    std::optional<StationaryKind> sought;
    if (project.objective && response == mainResponse(project))
        sought = isLowBetter(project, response) ? StationaryKind::Minimum : StationaryKind::Maximum;
    std::optional<Fit> best;
    FitMerit bestMerit;
    for (std::size_t count = fewest;; count = std::min(count + (count + 3) / 4, designs.size())) {
        Fit fit = fitOf(count);
        const auto merit = meritOf(fit, sought);
        if (!best || merit > bestMerit || (merit == bestMerit && (std::get<2>(merit) || !std::get<1>(merit)))) {
            best = std::move(fit);
            bestMerit = merit;
        }
        if (count == designs.size())
            return best;
    }
}

Observations observationsOf(const Run& run, const RunTrace& trace, std::size_t count) {
    constexpr std::size_t mostObservations = 4000;
    const std::size_t first = count - std::min(count, mostObservations);
    const auto evaluations = std::span(run.evaluations).subspan(first, count - first);
    // Runs of the first release do not say which numbers each evaluation had.
    const std::optional<Method> method = findMethod(run.project.optimizer.method);
    const bool mayShare = run.project.optimizer.commonRandomNumbers.value_or(run.kind == RunKind::Optimization &&
                                                                             method && method->commonRandomNumbers);
    const bool knowsNumbers = run.version != "1.0.0" || std::ranges::any_of(evaluations, [](const Evaluation& each) {
                                  return each.stream.has_value();
                              });
    Observations data{.sharesNumbers = knowsNumbers ? shareNumbers(evaluations) : mayShare};

    const bool isLinear = trace.response() != Surface::score || trace.criterion().kind() == ObjectiveKind::Weighted;
    const std::size_t mostEach =
        std::clamp<std::size_t>(mostObservations / std::max<std::size_t>(evaluations.size(), 1), 1, 20);
    for (std::size_t i = first; i < count; ++i) {
        const Evaluation& evaluation = run.evaluations[i];
        for (std::size_t k = 0; k < std::min(evaluation.replications.size(), isLinear ? mostEach : 1); ++k)
            if (const double value = isLinear ? trace.valueOf(evaluation.replications[k]) : trace.values()[i];
                std::isfinite(value))
                data.add(evaluation.point, value);
    }
    return data;
}

int simulatedResponse(const Project& project) {
    const Criterion criterion(project);
    const Responses responses(project);
    const auto isSimulated = [&](std::size_t i) { return !responses.isKnown(i); };
    const auto found = std::ranges::find_if(criterion.usedResponses(), isSimulated);
    return std::ranges::any_of(criterion.objectiveResponses(), isSimulated) || found == criterion.usedResponses().end()
               ? mainResponse(project)
               : static_cast<int>(*found);
}

} // namespace ridgeline
