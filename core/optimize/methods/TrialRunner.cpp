#include "core/optimize/methods/TrialRunner.h"

#include "core/optimize/Outcomes.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/Space.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {

TrialRunner::TrialRunner(Study& study, int replications, Common common)
    : m_study(study), m_replications(replications),
      m_hasCommonNumbers(study.project().optimizer.commonRandomNumbers.value_or(common != Common::Nothing)),
      m_designNumbers(common == Common::Trials ? Trial::Numbers::Independent : Trial::Numbers::Default),
      m_unusedStream(replications),
      m_seen{Point(study.project().responses.size(), HUGE_VAL), Point(study.project().responses.size(), -HUGE_VAL)} {}

bool TrialRunner::isExact() const {
    return std::ranges::all_of(m_study.criterion().usedResponses(),
                               [this](std::size_t response) { return m_study.isExact(response); });
}

bool TrialRunner::lacksPureError() const {
    return m_study.hasRepeats() &&
           std::ranges::none_of(m_study.criterion().usedResponses(),
                                [this](std::size_t response) { return m_study.hasDiffered(response); });
}

Point TrialRunner::placeFor(const Point& point) {
    const Point place = allowed(m_study, point);
    Point key = m_study.bounds().coded(place);
    for (double& value : key)
        value = std::round(value * 0x1p38);
    return m_places.emplace(key, place).first->second;
}

std::vector<Evaluation> TrialRunner::design(const Box& region, std::size_t centerRuns,
                                            const std::vector<Point>& points) {
    m_stream = m_unusedStream;
    m_unusedStream += m_replications;
    if (!isExact())
        m_trials.clear();
    std::vector<Trial> batch;
    std::map<Point, int> repeats;
    const auto add = [&](const Point& point, Role role) {
        const int stream = m_stream + m_replications * repeats[point]++;
        m_unusedStream = std::max(m_unusedStream, stream + m_replications);
        batch.push_back({point, role, m_replications, m_designNumbers, stream});
    };
    const Point center = centerRuns > 0 ? placeFor(region.center()) : Point();
    for (std::size_t run = 0; run < centerRuns; ++run)
        add(center, Role::Center);
    for (const Point& point : points)
        add(placeFor(point), Role::Design);
    std::vector<Evaluation> evaluations = simulate(batch);
    if (m_designNumbers == Trial::Numbers::Default || isExact())
        for (const Evaluation& evaluation : evaluations)
            m_trials.emplace(evaluation.point, evaluation);
    return evaluations;
}

std::vector<Evaluation> TrialRunner::trials(const std::vector<Point>& points, Role role) {
    if (!hasCommonNumbers() && !isExact())
        m_trials.clear();
    std::vector<Point> places;
    std::vector<Trial> batch;
    for (const Point& point : points) {
        places.push_back(placeFor(point));
        if (!m_trials.contains(places.back()) && std::ranges::count(places, places.back()) == 1)
            batch.push_back({places.back(), role, m_replications, Trial::Numbers::Default, m_stream});
    }
    for (const Evaluation& evaluation : simulate(batch))
        m_trials.emplace(evaluation.point, evaluation);
    return mapped(places, [&](const Point& place) { return m_trials.at(place); });
}

Evaluation TrialRunner::replicate(const Point& point, std::size_t count) {
    const int replications = static_cast<int>(count) * m_replications;
    return simulate({{point, Role::Candidate, replications, Trial::Numbers::Independent, {}}}).front();
}

std::vector<Evaluation> TrialRunner::runs(const std::vector<Point>& points) {
    return simulate(
        mapped(points, [&](const Point& point) { return Trial{placeFor(point), Role::Design, m_replications}; }));
}

/// Where it is the random numbers that make a model fail, common ones fail everywhere. So a few trials go first, and
/// if none works, the numbers are independent from then on.
std::vector<Evaluation> TrialRunner::simulate(std::vector<Trial> trials) {
    std::vector<Evaluation> evaluations;
    if (m_hasCommonNumbers && m_study.evaluations().empty() && m_designNumbers == Trial::Numbers::Default) {
        const auto rest = trials.begin() + std::min<std::ptrdiff_t>(std::ssize(trials), 8);
        evaluations = observe({trials.begin(), rest});
        trials.erase(trials.begin(), rest);
        m_hasCommonNumbers = std::ranges::any_of(evaluations, &Evaluation::worked);
    }
    if (!m_hasCommonNumbers)
        for (Trial& trial : trials)
            trial.numbers = Trial::Numbers::Independent;
    std::ranges::move(observe(trials), std::back_inserter(evaluations));
    return evaluations;
}

std::vector<Evaluation> TrialRunner::observe(const std::vector<Trial>& trials) {
    m_study.checkStop();
    if (trials.empty())
        return {};
    std::vector<Evaluation> evaluations = m_study.evaluate(trials);
    for (const Evaluation& evaluation : evaluations) {
        for (const std::vector<double>& responses : evaluation.replications) {
            for (const std::size_t r : m_study.criterion().usedResponses()) {
                m_seen.lower[r] = std::min(m_seen.lower[r], responses[r]);
                m_seen.upper[r] = std::max(m_seen.upper[r], responses[r]);
            }
        }
    }
    return evaluations;
}

double TrialRunner::tieIn(std::size_t level) const {
    double tie = 0;
    for (const GoalSide& goal : m_study.criterion().goals())
        if (goal.level == level)
            tie += 1e-6 * goal.weight * std::min(m_seen.halfWidth(goal.response), goal.scale());
    return tie;
}

bool TrialRunner::isBetter(const Evaluation& a, const Evaluation& b) const {
    if (!a.worked() || !b.worked())
        return a.worked();
    const Rank first = rankOf(m_study.criterion(), a);
    const Rank second = rankOf(m_study.criterion(), b);
    if (first.violation != second.violation)
        return first.violation < second.violation;
    for (std::size_t level = 0; level < first.levels.size(); ++level)
        if (std::abs(first.levels[level] - second.levels[level]) > tieIn(level))
            return first.levels[level] < second.levels[level];
    return first < second;
}

std::vector<Evaluation> TrialRunner::within(const Box& region) const {
    std::vector<Evaluation> found;
    for (const Evaluation& evaluation : m_study.evaluations())
        if (evaluation.worked() && liesIn(region, evaluation.point))
            found.push_back(evaluation);
    return found;
}

std::vector<Evaluation> TrialRunner::toFit(const Box& region) const {
    std::vector<Evaluation> found = within(region);
    if (isExact() || !m_hasCommonNumbers)
        return found;
    std::set<int> taken;
    std::erase_if(found, [&](const Evaluation& each) {
        return each.stream && (m_designNumbers == Trial::Numbers::Independent ? !taken.insert(*each.stream).second
                                                                              : *each.stream != m_stream);
    });
    return found;
}

const Evaluation& TrialRunner::bestOf(const std::vector<Evaluation>& evaluations) const {
    return *std::ranges::min_element(evaluations, [this](const auto& a, const auto& b) { return isBetter(a, b); });
}

Evaluation mergedAt(const std::vector<Evaluation>& evaluations, const Point& point) {
    Evaluation merged{point};
    for (const Evaluation& evaluation : evaluations)
        if (evaluation.point == point)
            addReplications(merged, evaluation);
    if (merged.worked())
        summarize(merged, merged.replications.front().size());
    return merged;
}

} // namespace ridgeline
