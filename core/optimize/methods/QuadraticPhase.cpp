#include "core/optimize/methods/QuadraticPhase.h"

#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/Space.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

constexpr int mostCorrections = 3;
/// The evaluations that `settle` spends on one design, and how many designs it tries.
constexpr std::size_t settlingSample = 10;
constexpr int settlingRounds = 4;

Box unionOf(const Box& a, const Box& b) {
    return Box::around({a.lower, a.upper, b.lower, b.upper});
}

bool hasSimulatedSides(const Study& study) {
    return std::ranges::any_of(sidesOf(study.criterion()),
                               [&study](const GoalSide& side) { return !study.isKnown(side.response); });
}

/// The sides as `model` must meet them, for the truth to meet them by `margins` if the error at `seen` persists.
Sides corrected(const Study& study, const Metamodel& model, const Evaluation& seen,
                const std::vector<double>& margins) {
    const Sides sides = sidesOf(study.criterion());
    const std::vector<double> predicted = model(seen.point);
    Sides result = sides;
    for (std::size_t j = 0; j < sides.size(); ++j) {
        const std::size_t r = sides[j].response;
        if (!study.isKnown(r))
            tighten(result[j],
                    sides[j].sign * (seen.responses[r].mean - predicted[r]) + std::min(margins[j], roomOf(sides, j)));
    }
    return result;
}

/// Whether `point` is on a face of `region` that is not a bound, so that the optimum may lie beyond.
bool isOnOpenFace(const Study& study, const Box& region, const Point& point) {
    return std::ranges::any_of(openFactors(region), [&](std::size_t i) {
        const double near = 1e-6 * region.halfWidth(i);
        return (point[i] < region.lower[i] + near && region.lower[i] > study.bounds().lower[i]) ||
               (point[i] > region.upper[i] - near && region.upper[i] < study.bounds().upper[i]);
    });
}

/// Where the noise at `sample` calls for a move, the design to try next.
std::optional<Point> saferThan(const Study& study, const Metamodel& model, const Evaluation& sample) {
    const Sides sides = sidesOf(study.criterion());
    std::vector<double> errors, margins;
    for (const GoalSide& side : sides) {
        const Estimate& seen = sample.responses[side.response];
        errors.push_back(seen.sd > 0 ? seen.standardError() : 0);
        margins.push_back(seen.sd > 0 ? 2.5 * errors.back() : std::max(0.0, side.excess(seen.mean)) / 4);
    }
    const Box region = unionOf(model.region(), regionAround(study, sample.point, 0.1));
    Point next = optimumOf(study, model, corrected(study, model, sample, margins), region, sample.point);
    if (distanceIn(study.bounds(), next, sample.point) < 1e-7)
        return {};
    const std::vector<double> here = model(sample.point);
    const std::vector<double> there = model(next);
    for (std::size_t j = 0; j < sides.size(); ++j) {
        const std::size_t r = sides[j].response;
        const double change = sides[j].sign * (there[r] - here[r]);
        const bool isDoubtful = sides[j].excess(sample.responses[r].mean) + 1.5 * errors[j] > 0;
        if (!study.isKnown(r) && ((isDoubtful && change < -errors[j]) || (errors[j] > 0 && change > 3 * errors[j])))
            return next;
    }
    return {};
}

bool isSound(const Metamodel& model) {
    return model.sharesNumbers() ? model.followsItsData() : model.isAdequate();
}

Message verdictOn(const Metamodel& model, bool isTrusted, bool isTrialBest) {
    if (model.sharesNumbers())
        return isTrusted
                   ? Message::tr("Lack of fit cannot be tested on common random numbers, but the quadratic surfaces "
                                 "follow the results closely: simulated their optimum.")
                   : Message::tr("Lack of fit cannot be tested on common random numbers, and the quadratic surfaces "
                                 "follow the results poorly: the next region lies around the best design.");
    if (!model.lackOfFit())
        return Message::tr("Lack of fit is not testable: simulated the optimum of the quadratic surfaces.");
    if (model.isAdequate())
        return Message::tr("The quadratic surfaces fit (p = %1): simulated their optimum.").arg(*model.lackOfFit());
    return (isTrialBest ? Message::tr("The quadratic surfaces lack fit (p = %1), but their optimum is the best design "
                                      "so far: the next region lies around it.")
                        : Message::tr("The quadratic surfaces lack fit (p = %1), and their optimum was no better: a "
                                      "smaller region follows around the best design."))
        .arg(*model.lackOfFit());
}

} // namespace

Metamodel fitQuadratics(TrialRunner& runner, const Box& region) {
    Study& study = runner.study();
    for (int round = 0;; ++round) {
        Metamodel model(study, region, runner.toFit(region), Order::Quadratic);
        const std::size_t missing = model.isEmpty() ? quadraticTerms(openFactors(region).size()) : model.missingTerms();
        if (missing == 0)
            return model;
        std::vector<Point> places;
        if (round < 2 && runner.remaining() > missing)
            places = vacantPlaces(study, region, missing);
        if (places.empty()) {
            warnOfSingularFit(study);
            return model;
        }
        runner.trials(places, Role::Design);
        study.record({Message::tr("The trials leave terms of the quadratic surfaces open. Added at vacant places: %1.")
                          .arg(static_cast<double>(places.size())),
                      region});
    }
}

Evaluation tryOptimum(TrialRunner& runner, const Metamodel& model, const Point& from, bool corrects,
                      std::vector<Point>& path) {
    const Study& study = runner.study();
    const Sides sides = sidesOf(study.criterion());
    Evaluation trial = runner.trial(optimumOf(study, model, sides, model.region(), from), Role::Candidate);
    path = {from, trial.point};
    Evaluation best = trial;
    Sides aimed = sides;
    for (int round = 0; corrects && round < mostCorrections && trial.worked() && runner.remaining() > 0; ++round) {
        const std::vector<double> predicted = model(trial.point);
        std::vector<double> margins;
        bool hasMissed = false;
        for (std::size_t j = 0; j < sides.size(); ++j) {
            const std::size_t r = sides[j].response;
            const double miss = sides[j].excess(trial.responses[r].mean);
            const double tie = roomOf(sides, j) > 0 ? 0 : 1e-7 * sides[j].scale();
            hasMissed |= miss > tie && aimed[j].excess(predicted[r]) < miss / 100;
            margins.push_back(std::max(0.0, miss) / 4);
        }
        if (!hasMissed)
            break;
        aimed = corrected(study, model, trial, margins);
        trial = runner.trial(optimumOf(study, model, aimed, model.region(), trial.point), Role::Candidate);
        path.push_back(trial.point);
        if (runner.isBetter(trial, best))
            best = trial;
    }
    return best;
}

std::size_t settlingReserve(const TrialRunner& runner) {
    return hasSimulatedSides(runner.study()) && !runner.isExact() ? std::min(3 * settlingSample, runner.budget() / 5)
                                                                  : 0;
}

void settle(TrialRunner& runner, const Metamodel& model, const Evaluation& answer) {
    Study& study = runner.study();
    recommendIfWorked(study, answer);
    if (!answer.worked() || model.isEmpty() || !hasSimulatedSides(study))
        return;
    if (!runner.isExact() && !runner.hasNoise() && runner.remaining() > 0)
        runner.replicate(answer.point, 1);

    std::optional<Point> next = answer.point;
    double leastViolation = HUGE_VAL;
    for (int round = 0; next && runner.hasNoise() && round < settlingRounds && runner.remaining() >= 3; ++round) {
        const std::size_t count = std::clamp<std::size_t>(runner.remaining() / 2, 3, settlingSample);
        const Evaluation sample = runner.replicate(*next, count);
        if (!sample.worked())
            return;
        if (const double violation = study.criterion().rank(sample.means()).violation; violation <= leastViolation) {
            leastViolation = violation;
            study.recommend(sample);
        }
        next = saferThan(study, model, sample);
        Step step{next ? Message::tr("%1 fresh replications put the answer too near a limit, or needlessly far from "
                                     "it: the surfaces say where to move.")
                       : Message::tr("%1 fresh replications give no reason to move the answer."),
                  model.region()};
        step.decision = step.decision.arg(sample.cost());
        if (next)
            step.path = {sample.point, *next};
        for (const Limit& limit : study.criterion().limits())
            step.safetyIndices.push_back(safetyIndex(limit, sample.responses[limit.response]));
        study.record(std::move(step));
    }
}

Ending refine(TrialRunner& runner, const Design& design, Box region, double halfWidth, double stopWidth,
              const Point& from) {
    Study& study = runner.study();
    const std::size_t centerRuns = centerRunsFor(openFactors(region).size());
    Metamodel model(study, region);
    Evaluation answer{from};
    Ending ending = Ending::byBudget();
    for (int stage = 0, adequateStages = 0, openFaces = 0; runner.remaining() > 0; ++stage) {
        // The earlier runs stay in the fit for as long as one surface explains them all: they average the noise.
        const Box pooled = unionOf(model.region(), region);
        const bool isWider = !liesIn(region, pooled.lower) || !liesIn(region, pooled.upper);
        if (isWider)
            model = Metamodel(study, pooled, runner.toFit(pooled), Order::Quadratic);
        if (!isWider || !isSound(model) || model.missingTerms() > 0)
            model = fitQuadratics(runner, region);
        if (model.isEmpty())
            return {StopReason::NoImprovement, Message::tr("The model fails all over the last region.")};

        const Point before = answer.point;
        Step step{.region = model.region(), .surfaces = model.surfaces()};
        const Evaluation trial = tryOptimum(runner, model, before, runner.isExact(), step.path);
        const bool isTrusted = isSound(model) && trial.worked() && (!model.sharesNumbers() || model.predicts(trial));
        answer = trial;
        if (!isTrusted || runner.isExact()) {
            const Evaluation best = runner.bestOf(runner.toFit(runner.isExact() ? study.bounds() : model.region()));
            answer = runner.isBetter(best, trial) ? best : trial;
        }
        study.recommend(answer);
        step.decision = trial.worked() ? verdictOn(model, isTrusted, answer.point == trial.point)
                                       : Message::tr("The model fails at the optimum of the quadratic surfaces: a "
                                                     "smaller region follows around the best design.");
        study.record(std::move(step));

        const double moved = distanceIn(study.bounds(), before, answer.point);
        const bool leadsOut =
            moved > 1e-7 && answer.point == trial.point && isOnOpenFace(study, model.region(), trial.point);
        openFaces = leadsOut ? openFaces + 1 : 0;
        adequateStages = isTrusted ? adequateStages + 1 : 0;
        if (isTrusted && stage > 0 && !leadsOut && (moved < stopWidth || adequateStages > 3)) {
            ending = {StopReason::Converged, Message::tr("Trials around the predicted optimum bear it out.")};
            break;
        }
        if (openFaces > 1)
            halfWidth = std::min(0.5, 2 * halfWidth);
        else if (!leadsOut && (!isTrusted || halfWidth > 0.5))
            halfWidth /= 2;
        const Box next = regionAround(study, answer.point, halfWidth);
        if (halfWidth < stopWidth || (next == region && moved == 0 && !isTrusted && halfWidth < 0.5)) {
            ending = {StopReason::Converged, Message::tr("The region around the best design has become too small to "
                                                         "shrink again.")};
            break;
        }
        if (runner.remaining() <= design.size() + centerRuns + settlingReserve(runner))
            break;
        region = next;
        runner.design(region, centerRuns, placed(design, region));
    }
    settle(runner, model, answer);
    return ending;
}

} // namespace ridgeline
