#include "core/optimize/auto/BudgetSchedule.h"

#include "core/base/Limits.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::automatic {

BudgetSchedule::BudgetSchedule(const DesignSpace& space, int multiple)
    : m_space(space), m_study(space.study()), m_multiple(std::max(multiple, 1)), m_allowance(m_study.remaining()) {
    const double budget = m_study.budget();
    const auto columns = static_cast<double>(space.domain().numericColumns().size());
    const double generosity = std::pow(std::clamp(budget / tuning::plainBudget, 1.0, 10.0), tuning::generosityPower);
    const double designs = std::min(
        budget, generosity * std::min(tuning::baseDesigns + tuning::designsPerColumn * columns, tuning::mostDesigns));
    const double opening =
        std::min(std::max(tuning::openingShare * designs, static_cast<double>(space.free().size()) + 2), designs / 2);
    const double batches = tuning::batches * generosity;
    m_window = static_cast<int>(std::max(tuning::windowShare * designs, tuning::leastWindow));
    m_openingDesigns = std::max(1, static_cast<int>(opening));
    m_designsPerBatch = std::max(2, static_cast<int>(std::round((designs - opening) / batches)));
    m_batchesLeft = static_cast<int>(std::ceil(batches * std::min(1.0, 1.5 * m_study.remaining() / budget)));
    m_spareDesigns = m_window - static_cast<int>(designs);

    if (m_study.round().number > 1) {
        m_batchesLeft = tuning::batchesOfLaterRound;
        m_spareDesigns = 0;
    }
}

int BudgetSchedule::filled(double replications) const {
    return static_cast<int>(std::min<double>(std::ceil(replications / m_multiple) * m_multiple, m_study.remaining()));
}

std::vector<Trial> BudgetSchedule::opening() const {
    const int repeats = std::min(m_study.remaining() / 10 + (m_study.remaining() >= 4 ? 1 : 0), 2);
    const int total = filled(m_openingDesigns + repeats);
    std::vector<Point> points =
        m_space.spread(static_cast<std::size_t>(std::clamp(total - repeats - 1, 0, m_window / 3)));
    const Point start = m_space.repaired(m_study.admit(m_study.start()));
    std::erase(points, start);
    points.insert(points.begin(), start);
    // Where a repair failed, and another did not.
    const auto violates = [&](const Point& point) { return m_study.knownViolation(point) > 0; };
    if (!std::ranges::all_of(points, violates))
        std::erase_if(points, violates);

    std::vector<Trial> trials;
    trials.reserve(points.size());
    for (Point& point : points)
        trials.push_back({std::move(point), Role::Design, 1, Trial::Numbers::Independent});
    trials[0].replications += repeats;
    const int count = static_cast<int>(trials.size());
    for (int i = 0; i < filled(count + repeats) - count - repeats; ++i)
        ++trials[static_cast<std::size_t>(i % count)].replications;
    return trials;
}

int BudgetSchedule::finalsSize() const {
    const double wanted = std::max(tuning::finalsShare * m_allowance, 6.0);
    // With a batch size it is the last batch, whole or not.
    const int size = m_multiple == 1
                         ? static_cast<int>(wanted)
                         : (m_allowance - 1) % m_multiple + 1 + m_multiple * static_cast<int>(wanted / m_multiple);
    return m_study.budget() >= limits::replications || size > m_allowance / 5 ? 0 : size;
}

BatchSize BudgetSchedule::next(const ResponseSurfaces& surfaces, double enough, int reserve) {
    const int remaining = m_study.remaining() - reserve;
    if (surfaces.isExact()) {
        // The last replication is kept for the last leader.
        const int designs = filled(
            std::min(std::clamp(m_study.used() / 12, m_designsPerBatch, std::max(m_designsPerBatch, m_window / 5)),
                     std::max(remaining - 1, 1)));
        return {designs, designs};
    }
    const bool isCostly = static_cast<double>(surfaces.all().size() * m_space.free().size()) >= tuning::costlyWork &&
                          m_study.project().model.kind != ModelKind::Command;
    const bool isTimed = m_study.budget() >= limits::replications && !isCostly;
    const double most =
        std::max<double>((isTimed ? tuning::timedGrowth : tuning::mostGrowth) * m_study.used(), m_designsPerBatch);
    double replications =
        std::max<double>(remaining / static_cast<double>(std::max(m_batchesLeft, 1)), std::min(m_designsPerBatch, 2));
    const double sufficient = std::ceil(enough) * m_designsPerBatch;
    if (sufficient < 0.7 * std::min(replications, most) && m_spareDesigns >= m_designsPerBatch) {
        replications = sufficient;
        m_spareDesigns -= m_designsPerBatch;
    } else if (replications > most) {
        replications = most;
    } else {
        --m_batchesLeft;
    }
    const int planned = static_cast<int>(std::ceil(replications));
    const int each = static_cast<int>(std::max(1.0, std::round(replications / m_designsPerBatch)));
    const int total = std::min(
        remaining, filled(remaining - planned < each ? remaining : std::max(each, (planned + each / 2) / each * each)));
    return {total, std::clamp(total / each, 1, std::max(m_window / 3, 1))};
}

} // namespace ridgeline::automatic
