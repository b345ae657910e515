#include "core/optimize/auto/RandomMoves.h"

#include <cmath>

namespace ridgeline::automatic {

RandomMoves::RandomMoves(const DesignSpace& space, const Point& leader, const std::vector<Point>& rivals,
                         const std::vector<Point>& tested)
    : m_space(space), m_random(space.study().random()), m_leader(space.sharesOf(leader)), m_rivals{m_leader} {
    for (const Point& rival : rivals)
        m_rivals.push_back(space.sharesOf(rival));
    for (const Point& point : tested)
        m_tested.push_back(space.sharesOf(point));
}

/// Every order of magnitude is as likely as the next.
double RandomMoves::between(double low, double high) {
    return low * std::pow(high / low, m_random.uniform());
}

Vector RandomMoves::scattered(Vector shares, double size) {
    const double chance = between(1 / static_cast<double>(m_space.free().size()), 2);
    const std::size_t surely = anyFactor();
    for (const std::size_t i : m_space.free())
        if (i == surely || m_random.uniform() < chance * (m_space.isCategorical(i) ? size : 1))
            m_space.nudge(shares, i, size);
    return shares;
}

Vector RandomMoves::shifted(Vector base, double factor, const Vector& from, const Vector& to) const {
    for (const std::size_t i : m_space.free())
        if (!m_space.isCategorical(i))
            base[i] += factor * (to[i] - from[i]);
        else if (to[i] != from[i])
            base[i] = to[i];
    return base;
}

Point RandomMoves::challenger() {
    Vector shares = m_leader;
    const double kind = m_random.uniform();
    const Vector& rival = anyOf(m_rivals);
    const double sign = m_random.uniform() < 0.5 ? -1 : 1;
    if (m_space.free().empty()) {
    } else if (kind < 0.2) {
        const std::size_t factor = anyFactor();
        shares[factor] = m_space.anywhere()[factor];
    } else if (kind < 0.35) {
        shares = scattered(m_leader, between(0.002, 0.4));
    } else if (kind < 0.5) {
        shares = scattered(rival, between(0.01, 0.3));
    } else if (kind < 0.65) {
        shares = shifted(rival, sign * between(0.3, 1), m_leader, anyOf(m_rivals));
    } else if (kind < 0.72) {
        shares = shifted(m_leader, sign * between(0.3, 3), m_leader, rival);
    } else if (kind < 0.85) {
        const double size = between(0.02, 0.3);
        shares = scattered(anyOf(m_tested), size);
    } else {
        shares = m_space.anywhere();
    }
    return m_space.repaired(m_space.pointAt(shares));
}

Point RandomMoves::probe() {
    Vector shares = m_leader;
    const double kind = m_random.uniform();
    const Vector& rival = anyOf(m_rivals);
    const double sign = m_random.uniform() < 0.5 ? -1 : 1;
    if (m_space.free().empty()) {
    } else if (kind < 0.35) {
        shares = shifted(m_leader, sign * between(0.7, 15), m_leader, rival);
    } else if (kind < 0.55) {
        // Each factor as far as it differs among the rivals, which tells of all of them at once.
        const double reach = between(1, 12);
        for (const std::size_t i : m_space.free()) {
            const double gap = anyOf(m_rivals)[i] - m_leader[i];
            shares[i] += m_space.isCategorical(i) ? gap : reach * gap * (m_random.uniform() < 0.5 ? -1 : 1);
        }
    } else if (kind < 0.75) {
        shares = scattered(m_leader, between(0.02, 0.8));
    } else if (kind < 0.85) {
        shares = scattered(rival, between(0.02, 0.3));
    } else {
        // The latest designs were the most telling ones a batch ago.
        const std::size_t back = m_random.below(m_tested.size() / 4 + 1);
        shares = shifted(m_leader, sign * between(0.7, 1.4), m_leader, m_tested[m_tested.size() - 1 - back]);
        m_space.nudge(shares, anyFactor(), 0.2);
    }
    return m_space.repaired(m_space.pointAt(shares));
}

} // namespace ridgeline::automatic
