
#include "core/base/Limits.h"
#include "core/io/Json.h"
#include "core/project/Validation.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

struct RunShape {
    const Run& run;

    bool operator()(const Point& point) const {
        return point.size() == run.project.factors.size() &&
               std::ranges::all_of(point, [](double x) { return std::isfinite(x); });
    }
    bool operator()(const Box& box) const { return (*this)(box.lower) && (*this)(box.upper); }
    bool operator()(const Recommendation& each) const { return (*this)(each.point) && coversResponses(each.responses); }
    bool operator()(const Evaluation& each) const {
        return (*this)(each.point) && coversResponses(each.responses) && isCount(each.failures) &&
               isCount(each.stream.value_or(0)) && all(each.backlogs) &&
               std::ranges::all_of(each.replications, [this](const auto& values) { return coversResponses(values); });
    }
    bool operator()(const Backlog& each) const {
        return each.distorted >= Backlog::nothing && each.distorted < std::ssize(run.project.responses);
    }
    bool operator()(const Surface& each) const {
        const auto& [points, values, blocks, sharesNumbers] = each.data;
        const auto isBlock = [&](int block) { return block >= 0 && block < std::ssize(each.data.points); };
        return each.response >= Surface::score && each.response < std::ssize(run.project.responses) &&
               (*this)(each.coding) && all(points) && !points.empty() && values.size() == points.size() &&
               (blocks.empty() || blocks.size() == points.size()) && std::ranges::all_of(blocks, isBlock);
    }
    bool operator()(const Step& each) const {
        return any(each.region) && all(each.surfaces) && all(each.path) && all(each.complex) &&
               all(each.pseudoExperiments) && any(each.best) && each.evaluationCount <= run.evaluations.size() &&
               isCount(each.replications);
    }
    bool operator()(const Rival& each) const { return (*this)(each.design); }
    bool operator()(const Confirmation& each) const {
        const bool pairsUp = !each.start || each.start->replications.size() == each.best.replications.size();
        return (*this)(each.best) && any(each.start) && pairsUp && isCount(each.round);
    }
    bool operator()(const Result& each) const {
        return any(each.best) && any(each.confirmation) && all(each.front) && all(each.rivals) &&
               isCount(each.replications) && (each.best || (!each.confirmation && each.rivals.empty()));
    }
    bool operator()(const SweepPlan& each) const {
        return isCount(each.points) && isCount(each.resolution) && isCount(each.centerPoints.value_or(0)) &&
               each.replications > 0;
    }

    bool operator()(const Operations& each) const {
        const auto coversSteps = [&](const TimeProfile& profile) { return profile.values.size() == each.steps.size(); };
        return run.project.model.kind == ModelKind::ProcessChain && (*this)(each.point) && each.steps.size() > 0 &&
               rises(each.steps.borders) && rises({0, each.steps.period}) &&
               std::ranges::all_of(each.profiles, coversSteps) && all(each.shifts) && all(each.leadTimes);
    }
    bool operator()(const ShiftPlan& each) const {
        return each.times.size() == each.places.size() && rises(each.times);
    }
    bool operator()(const LeadTimes& each) const {
        return !each.times.empty() && each.times.size() == each.shares.size() && rises(each.times) && all(each.parts);
    }
    bool operator()(const LeadTimePart& each) const { return each.times.size() == leadTimeActivities; }
    bool operator()(const ForecastCase& each) const { return (*this)(each.evaluation); }
    bool operator()(const Forecast& each) const {
        return run.project.model.kind == ModelKind::ProcessChain && !each.cases.empty() && all(each.cases);
    }
    static bool rises(const std::vector<double>& times) {
        return std::ranges::is_sorted(times) &&
               std::ranges::all_of(times, [](double time) { return std::isfinite(time); });
    }
    bool fitsKind() const {
        const std::size_t scenarios = run.project.scenarios.size();
        if (run.kind == RunKind::Comparison)
            return scenarios >= 2 && run.evaluations.size() <= scenarios &&
                   std::ranges::adjacent_find(run.evaluations, std::not_equal_to(), &Evaluation::cost) ==
                       run.evaluations.end();
        return run.kind != RunKind::Optimization || run.project.objective;
    }
    /// Sums of them must not overflow.
    static bool isCount(int count) { return count >= 0 && count <= 2 * limits::replications; }

    template <class T> bool coversResponses(const std::vector<T>& values) const {
        return values.size() == run.project.responses.size();
    }
    template <class T> bool all(const std::vector<T>& items) const { return std::ranges::all_of(items, *this); }
    template <class T> bool any(const std::optional<T>& item) const { return !item || (*this)(*item); }
};

} // namespace

void checkStoredRun(const Run& run) {
    Problems problems = validate(run.project);
    // The first release ran programs whose arguments are now refused as ambiguous.
    std::erase_if(problems, [](const Problem& problem) { return problem.place.startsWith("model.arguments"); });
    if (hasErrors(problems))
        throw InputError(problems);
    const RunShape fits{run};
    if (!fits.fitsKind() || !fits.all(run.evaluations) || !fits.all(run.steps) || !fits.any(run.result) ||
        !fits.all(run.operations) || !fits.any(run.forecast) || !fits.any(run.plan.sweep) ||
        !RunShape::isCount(run.plan.more) || !RunShape::isCount(run.settings.confirmations))
        throw InputError({}, Tr::tr("The stored run does not fit its project."));
}

} // namespace ridgeline
