#include "core/io/Archive.h"
#include "core/io/Json.h"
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
template <> std::vector<std::string> names(DesignKind) {
    return {"grid", "factorial", "centralComposite", "boxBehnken", "dOptimal", "latinHypercube"};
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
    each.table("replications", evaluation.replications);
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

template <class Archive> void members(Archive& each, Precision& precision) {
    each("response", precision.response);
    each("halfWidth", precision.relativeHalfWidth);
    each("confidence", precision.confidence);
}

template <class Archive> void members(Archive& each, SweepAxis& axis) {
    each("name", axis.name);
    each("lower", axis.lower);
    each("upper", axis.upper);
    each("levels", axis.levels);
}

template <class Archive> void members(Archive& each, SweepPlan& plan) {
    each("design", plan.design);
    each("axes", plan.axes);
    each("points", plan.points);
    each("resolution", plan.resolution);
    each("centerPoints", plan.centerPoints);
    each("replications", plan.replications);
    each("commonNumbers", plan.commonNumbers);
}

template <class Archive> void members(Archive& each, RunPlan& plan) {
    each("more", plan.more);
    each("measures", plan.withMeasures);
    each("precision", plan.precision);
    each("sweep", plan.sweep);
}

template <class Archive> void members(Archive& each, TimeProfile& profile) {
    each("measure", profile.measure);
    each("values", profile.values);
}

template <class Archive> void members(Archive& each, ShiftPlan& plan) {
    each("unit", plan.unit);
    each("times", plan.times);
    each("places", plan.places);
}

template <class Archive> void members(Archive& each, LeadTimePart& part) {
    each("element", part.element);
    each("times", part.times);
}

template <class Archive> void members(Archive& each, LeadTimes& times) {
    each("subject", times.subject);
    each("mean", times.mean);
    each("parts", times.parts);
    each("times", times.times);
    each("shares", times.shares);
    each("count", times.count);
    each("unfinished", times.unfinished);
}

template <class Archive> void members(Archive& each, Operations& operations) {
    each("point", operations.point);
    each("replications", operations.replications);
    each("period", operations.steps.period);
    each("borders", operations.steps.borders);
    each("cycle", operations.cycle);
    each("profiles", operations.profiles);
    each("shifts", operations.shifts);
    each("leadTimes", operations.leadTimes);
    each("warnings", operations.warnings);
}

template <class Archive> void members(Archive& each, ForecastCase& one) {
    each("demand", one.demand);
    each("times", one.times);
    each("evaluation", one.evaluation);
}

template <class Archive> void members(Archive& each, Forecast& forecast) {
    each("sources", forecast.sources);
    each("cases", forecast.cases);
}

template <class Archive> void members(Archive& each, Run& run) {
    each("kind", run.kind);
    each("version", run.version);
    each("seed", run.settings.seed);
    each("confirmations", run.settings.confirmations);
    each("project", run.project);
    each("plan", run.plan);
    each("evaluations", run.evaluations);
    each("steps", run.steps);
    each("result", run.result);
    each("name", run.name);
    each("operations", run.operations);
    each("forecast", run.forecast);
}

} // namespace ridgeline::archive

namespace ridgeline {

Json runToJson(const Run& run, archive::RowStore* store) {
    return archive::write(run, store);
}

Run runFromJson(const Json& json, archive::RowStore* store) {
    Run run;
    try {
        if (!json.contains("project"))
            throw InputError({}, Tr::tr("The stored run does not fit its project."));
        archive::read(json, run, store);
    } catch (const Json::exception& error) {
        throw InputError({}, Tr::tr("The stored run is damaged: %1").arg(error.what()));
    }
    checkStoredRun(run);
    boundRareEvents(run);
    return run;
}

} // namespace ridgeline
