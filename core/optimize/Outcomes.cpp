#include "core/optimize/Outcomes.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

Seed streamSeed(Seed runSeed, Stream stream, std::uint64_t index) {
    return deriveSeed(deriveSeed(runSeed, static_cast<std::uint64_t>(stream)), index);
}

Seed confirmationSeed(Seed runSeed, int searched, int round, std::size_t index) {
    const auto earlierRounds = static_cast<std::uint64_t>(std::max(round - 1, 0));
    return streamSeed(runSeed, Stream::Confirmation,
                      (static_cast<std::uint64_t>(searched) << 32) + (earlierRounds << 24) + index);
}

std::vector<double> valuesOf(const Evaluation& evaluation, std::size_t response) {
    return mapped(evaluation.replications, [&](const auto& each) { return each[response]; });
}

void summarize(Evaluation& evaluation, std::size_t responseCount) {
    evaluation.responses.resize(responseCount);
    for (std::size_t response = 0; response < responseCount; ++response)
        evaluation.responses[response] = estimate(valuesOf(evaluation, response));
}

Evaluation gatherOutcomes(const Project& project, const Point& point, Role role, std::span<const Outcome> outcomes,
                          std::span<const std::size_t> required) {
    Evaluation evaluation{.point = point, .role = role};
    for (const Outcome& outcome : outcomes) {
        Message failure = outcome.failure;
        for (const std::size_t response : required)
            if (failure.isEmpty() && !std::isfinite(outcome.responses[response]))
                failure = Message::tr("The response '%1' has no data, or is not a finite number.")
                              .arg(project.responses[response].name);
        if (failure.isEmpty()) {
            evaluation.replications.push_back(outcome.responses);
            addBacklogs(evaluation.backlogs, outcome.backlogs);
        } else if (evaluation.failures++ == 0) {
            evaluation.failure = failure;
        }
    }
    summarize(evaluation, project.responses.size());
    return evaluation;
}

void addReplications(Evaluation& all, const Evaluation& part) {
    all.role = part.role;
    all.replications.insert(all.replications.end(), part.replications.begin(), part.replications.end());
    all.failures += part.failures;
    if (all.failure.isEmpty())
        all.failure = part.failure;
    addBacklogs(all.backlogs, part.backlogs);
}

int costOf(std::span<const Evaluation> evaluations) {
    int cost = 0;
    for (const Evaluation& evaluation : evaluations)
        cost += evaluation.cost();
    return cost;
}

std::map<Point, Evaluation> pooledByDesign(std::span<const Evaluation> evaluations) {
    std::map<Point, Evaluation> pooled;
    for (const Evaluation& evaluation : evaluations)
        addReplications(pooled.try_emplace(evaluation.point, evaluation.point).first->second, evaluation);
    for (auto& [point, evaluation] : pooled)
        summarize(evaluation, evaluations.front().responses.size());
    return pooled;
}

Overload overloadOf(const Criterion& criterion, const Evaluation& evaluation) {
    return overloadOf(evaluation.backlogs, evaluation.replications.size(), criterion.usedResponses());
}

Overload overloadIn(const Project& project, const Evaluation& evaluation) {
    const std::vector<std::size_t> used = Criterion(project).usedResponses();
    return overloadOf(evaluation.backlogs, evaluation.replications.size(),
                      used.empty() ? firstIndices(project.responses.size()) : used);
}

QString overloadedPlace(const Project& project, const Evaluation& evaluation) {
    if (const Overload overload = overloadIn(project, evaluation); overload.level == Overload::Level::Clear)
        return overload.backlog.place;
    // Too few staff are cheap, though no response may show the queue that they leave.
    for (const Backlog& backlog : evaluation.backlogs)
        if (backlog.kind == Backlog::Kind::Queue &&
            !backlogWarnings(std::span(&backlog, 1), evaluation.replications.size()).empty())
            return backlog.place;
    return {};
}

Rank rankOf(const Criterion& criterion, const Evaluation& evaluation) {
    Rank rank = criterion.rank(evaluation.means());
    if (rank.isFeasible())
        rank.violation = overloadOf(criterion, evaluation).excess();
    return rank;
}

bool shareNumbers(std::span<const Evaluation> evaluations) {
    std::map<int, const Point*> users;
    for (const Evaluation& evaluation : evaluations)
        for (int k = 0; evaluation.stream && k < evaluation.cost(); ++k)
            if (*users.try_emplace(*evaluation.stream + k, &evaluation.point).first->second != evaluation.point)
                return true;
    return false;
}

MeasureSamples::MeasureSamples(const Project& project)
    : m_names(overviewMeasures(project)), m_values(static_cast<std::size_t>(m_names.size())) {}

void MeasureSamples::add(std::span<const Outcome> outcomes) {
    for (const Outcome& outcome : outcomes)
        for (std::size_t i = 0; i < std::min(outcome.measures.size(), m_values.size()); ++i)
            m_values[i].push_back(outcome.measures[i]);
}

std::vector<Measure> MeasureSamples::estimates() const {
    std::vector<Measure> measures;
    for (const QString& name : m_names)
        measures.push_back({name, estimate(m_values[measures.size()])});
    return measures;
}

void addWarning(std::vector<Message>& warnings, const Message& warning) {
    constexpr std::size_t mostWarnings = 20;
    const auto isAlike = [&](const Message& other) {
        // A seed is a number too, though it travels as text.
        const auto isNumber = [](const Message::Argument& argument) {
            return argument.index() == 0 || literalNumber(std::get<QString>(argument));
        };
        return other.source == warning.source &&
               std::ranges::equal(other.arguments, warning.arguments,
                                  [&](const auto& a, const auto& b) { return a == b || (isNumber(a) && isNumber(b)); });
    };
    if (warnings.size() < mostWarnings && std::ranges::none_of(warnings, isAlike))
        warnings.push_back(warning);
}

void warnOfBacklogs(std::vector<Message>& warnings, const Evaluation& evaluation) {
    for (const Message& warning : backlogWarnings(evaluation.backlogs, evaluation.replications.size()))
        addWarning(warnings, warning);
}

void warnOfFailures(std::vector<Message>& warnings, std::span<const Evaluation> evaluations) {
    int failures = 0;
    const int total = costOf(evaluations);
    Message cause;
    for (const Evaluation& evaluation : evaluations) {
        failures += evaluation.failures;
        if (cause.isEmpty())
            cause = evaluation.failure;
    }
    if (failures > 0 && failures < total)
        warnings.push_back(Message::tr("%1 of %2 replications failed and are left out. The first: %3")
                               .arg(failures)
                               .arg(total)
                               .arg(cause.text()));
}

} // namespace ridgeline
