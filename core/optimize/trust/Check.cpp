#include "core/optimize/trust/Check.h"

#include "core/optimize/Criterion.h"
#include "core/optimize/Outcomes.h"
#include "core/stats/Probability.h"

#include <cmath>

namespace ridgeline {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

/// The bound, and the round-off that is forgiven beyond it.
double forgiving(double bound, double side) {
    return std::isinf(bound) ? bound : bound + side * Limit{0, side, bound}.roundOff();
}

double skewnessOf(const std::vector<double>& values, const Estimate& summary) {
    double cubes = 0;
    for (const double value : values)
        cubes += std::isfinite(value) ? std::pow((value - summary.mean) / summary.sd, 3) : 0;
    return summary.sd > 0 && summary.n > 2 ? cubes * summary.n / (summary.n - 1) / (summary.n - 2) : 0;
}

/// `side` is 1 for an upper bound. The skewness enters by Johnson's correction of t (1978), where it is against us.
double chancePast(const Check& check, double bound, double side) {
    const Estimate& value = check.value;
    const double plain = side > 0 ? value.chanceAbove(bound) : value.chanceBelow(bound);
    if (std::isinf(bound) || value.hasFewEvents() || !(side * check.skewness > 0))
        return plain;
    const double t = side * (value.mean - bound) / value.standardError();
    // The correction is for the tail that decides, and would turn back beyond it.
    const double shift = side * check.skewness * (2 * std::min(t * t, 4.0) + 1) / (6 * std::sqrt(value.n));
    return studentCdf(t + shift, value.n - 1);
}

Check checkOf(const Project& project, const Target& target, double tolerance, const Evaluation& design) {
    const auto index =
        static_cast<std::size_t>(findNamed(project.responses, target.response) - project.responses.data());
    const Estimate& value = design.responses[index];
    const Overload overload = overloadOf(design.backlogs, design.replications.size(), std::span(&index, 1));
    return {.response = index,
            .lower = target.equals ? *target.equals - tolerance : target.atLeast.value_or(-unbounded),
            .upper = target.equals ? *target.equals + tolerance : target.atMost.value_or(unbounded),
            .value = value,
            .skewness = skewnessOf(valuesOf(design, index), value),
            .isDistorted = overload.level == Overload::Level::Clear || (design.failures > 0 && !value.isExact())};
}

} // namespace

double riskOfRound(int round) {
    return round > 0 ? 0.05 / round / (round + 1.0) : 0.05;
}

bool Check::holds() const {
    return value.mean >= forgiving(lower, -1) && value.mean <= forgiving(upper, 1);
}

double Check::confidence() const {
    const double chance = 1 - chancePast(*this, forgiving(upper, 1), 1) - chancePast(*this, forgiving(lower, -1), -1);
    return std::isnan(chance + value.mean) ? noData : std::max(chance, 0.0);
}

bool Check::clearlyBreaks(std::size_t among) const {
    const double chance = std::min(value.chanceBelow(forgiving(upper, 1)), value.chanceAbove(forgiving(lower, -1)));
    // A design that lies right at a bound is called broken as often as it falls on one side of its interval.
    return !holds() && chance < risk / 2 / static_cast<double>(among);
}

Compliance Check::compliance(std::size_t among) const {
    if (clearlyBreaks(among))
        return Compliance::Broken;
    return holds() && !isDistorted && confidence() >= 1 - risk ? Compliance::Met : Compliance::Undecided;
}

std::vector<Check> constraintChecks(const Project& project, const Evaluation& design) {
    return mapped(project.constraints, [&](const Constraint& constraint) {
        return checkOf(project, constraint, constraint.tolerance.value_or(0), design);
    });
}

std::vector<Check> goalChecks(const Project& project, const Evaluation& design) {
    std::vector<Check> checks;
    if (!project.objective || project.objective->kind != ObjectiveKind::Goals)
        return checks;
    for (const Goal& goal : project.objective->goals) {
        checks.push_back(checkOf(project, goal, 0, design));
        checks.back().priority = goal.priority;
    }
    std::ranges::stable_sort(checks, {}, &Check::priority);
    return checks;
}

double jointConfidence(const std::vector<Check>& checks) {
    double confidence = 1;
    for (const Check& check : checks)
        confidence -= 1 - check.confidence();
    return std::fmax(confidence, 0);
}

Compliance complianceOf(const std::vector<Check>& checks) {
    Compliance worst =
        checks.empty() || jointConfidence(checks) >= 1 - checks[0].risk ? Compliance::Met : Compliance::Undecided;
    for (const Check& check : checks)
        worst = std::max(worst, check.compliance(checks.size()));
    return worst;
}

} // namespace ridgeline
