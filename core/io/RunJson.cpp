#include "core/io/Archive.h"
#include "core/model/Validation.h"
#include "core/optimize/trust/RareEvents.h"

namespace ridgeline::archive {

template <> std::vector<std::string> names(Role) {
    return {"design", "center", "lineSearch", "candidate"};
}
template <> std::vector<std::string> names(Order) {
    return {"linear", "pureQuadratic", "quadratic"};
}
template <> std::vector<std::string> names(RunKind) {
    return {"optimization", "simulation", "sweep", "comparison"};
}
template <> std::vector<std::string> names(Backlog::Kind) {
    return {"queue", "unfinished", "level"};
}
template <> std::vector<std::string> names(StopReason) {
    std::vector<std::string> keys;
    for (int reason = 0; reason <= static_cast<int>(StopReason::Completed); ++reason)
        keys.push_back(stopReasonKey(static_cast<StopReason>(reason)).toStdString());
    return keys;
}

template <class Archive> void members(Archive& each, Box& box) {
    each("lower", box.lower);
    each("upper", box.upper);
}

template <class Archive> void members(Archive& each, Estimate& estimate) {
    each("mean", estimate.mean);
    each("sd", estimate.sd);
    each("n", estimate.n);
}

template <class Archive> void members(Archive& each, Backlog& backlog) {
    each("kind", backlog.kind);
    each("place", backlog.place);
    each("distorted", backlog.distorted);
    each("weight", backlog.weight);
    each("size", backlog.size);
}

template <class Archive> void members(Archive& each, Evaluation& evaluation) {
    each("point", evaluation.point);
    each("role", evaluation.role);
    each("replications", evaluation.replications);
    each("responses", evaluation.responses);
    each("failures", evaluation.failures);
    each("failure", evaluation.failure);
    each("backlogs", evaluation.backlogs);
    each("stream", evaluation.stream);
}

template <class Archive> void members(Archive& each, Surface& surface) {
    each("response", surface.response);
    each("coding", surface.coding);
    each("points", surface.data.points);
    each("values", surface.data.values);
    each("blocks", surface.data.blocks);
    each("sharesNumbers", surface.data.sharesNumbers);
    each("order", surface.order);
    each("parameters", surface.parameters);
}

template <class Archive> void members(Archive& each, Recommendation& recommendation) {
    each("point", recommendation.point);
    each("responses", recommendation.responses);
}

template <class Archive> void members(Archive& each, Rival& rival) {
    members(each, rival.design);
    each("chance", rival.chance);
}

template <class Archive> void members(Archive& each, RoundEnd& round) {
    each("number", round.number);
    each("sure", round.isSure);
    each("confidence", round.confidence);
    each("rivals", round.rivals);
}

template <class Archive> void members(Archive& each, Step& step) {
    each("decision", step.decision);
    each("region", step.region);
    each("surfaces", step.surfaces);
    each("path", step.path);
    each("complex", step.complex);
    each("pseudoExperiments", step.pseudoExperiments);
    each("safetyIndices", step.safetyIndices);
    each("round", step.round);
    each("best", step.best);
    each("evaluationCount", step.evaluationCount);
    each("replications", step.replications);
}

template <class Archive> void members(Archive& each, Measure& measure) {
    each("name", measure.name);
    members(each, measure.estimate);
}

template <class Archive> void members(Archive& each, Confirmation& confirmation) {
    each("best", confirmation.best);
    each("start", confirmation.start);
    each("measures", confirmation.measures);
    each("knowsBacklogs", confirmation.knowsBacklogs);
    each("round", confirmation.round);
}

template <class Archive> void members(Archive& each, Result& result) {
    each("stopReason", result.ending.reason);
    each("explanation", result.ending.explanation);
    each("best", result.best);
    each("confirmation", result.confirmation);
    each("front", result.front);
    each("rivals", result.rivals);
    each("feasible", result.isFeasible);
    each("replications", result.replications);
    each("warnings", result.warnings);
}

template <class Archive> void members(Archive& each, Run& run) {
    each("kind", run.kind);
    each("version", run.version);
    each("seed", run.settings.seed);
    each("confirmations", run.settings.confirmations);
    each("project", run.project);
    each("evaluations", run.evaluations);
    each("steps", run.steps);
    each("result", run.result);
}

} // namespace ridgeline::archive

namespace ridgeline {
namespace {

/// Whether a run's sizes and indices fit its project, since every view relies on that.
struct RunShape {
    const Run& run;

    bool operator()(const Point& point) const {
        return point.size() == run.project.factors.size() &&
               std::ranges::all_of(point, [](double x) { return std::isfinite(x); });
    }
    bool operator()(const Box& box) const { return (*this)(box.lower) && (*this)(box.upper); }
    bool operator()(const Recommendation& each) const { return (*this)(each.point) && coversResponses(each.responses); }
    bool operator()(const Evaluation& each) const {
        return (*this)(each.point) && coversResponses(each.responses) && each.failures >= 0 &&
               std::ranges::all_of(each.replications, [this](const auto& values) { return coversResponses(values); });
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
               all(each.pseudoExperiments) && any(each.best) && each.evaluationCount <= run.evaluations.size();
    }
    bool operator()(const Rival& each) const { return (*this)(each.design); }
    bool operator()(const Confirmation& each) const { return (*this)(each.best) && any(each.start) && each.round >= 0; }
    bool operator()(const Result& each) const {
        return any(each.best) && any(each.confirmation) && all(each.front) && all(each.rivals);
    }

    template <class T> bool coversResponses(const std::vector<T>& values) const {
        return values.size() == run.project.responses.size();
    }
    template <class T> bool all(const std::vector<T>& items) const { return std::ranges::all_of(items, *this); }
    template <class T> bool any(const std::optional<T>& item) const { return !item || (*this)(*item); }
};

} // namespace

Json runToJson(const Run& run) {
    return archive::write(run);
}

Run runFromJson(const Json& json) {
    Run run;
    try {
        archive::read(json, run);
    } catch (const Json::exception& error) {
        throw InputError({}, Tr::tr("The stored run is damaged: %1").arg(error.what()));
    }
    if (const Problems problems = validate(run.project); hasErrors(problems))
        throw InputError(problems);
    const RunShape fits{run};
    if (!fits.all(run.evaluations) || !fits.all(run.steps) || !fits.any(run.result))
        throw InputError({}, Tr::tr("The stored run does not fit its project."));
    boundRareEvents(run);
    return run;
}

} // namespace ridgeline
