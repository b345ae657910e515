#include "core/optimize/auto/DesignSpace.h"

#include "core/stats/Designs.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

namespace ridgeline::automatic {

DesignSpace::DesignSpace(Study& study) : m_study(study), m_criterion(study.criterion()), m_domain{study.bounds()} {
    for (std::size_t i = 0; i < study.dimension(); ++i) {
        m_domain.isCategorical.push_back(study.project().factors[i].type == FactorType::Categorical);
        if (!(study.bounds().halfWidth(i) > 0))
            continue;
        m_free.push_back(i);
        (study.isDiscrete(i) ? m_discretes : m_reals).push_back(i);
        if (!isCategorical(i))
            m_numbers.push_back(i);
    }
    m_domain.isLattice = m_reals.empty();
    listMoves();
}

void DesignSpace::listMoves() {
    std::vector<std::size_t> ordered;
    // The strides grow, and the faster the more factors there are.
    for (const std::size_t i : m_discretes) {
        for (long long step = 1; static_cast<double>(step) <= std::min(m_study.levels(i).lastIndex(), 1e15);
             step = isCategorical(i) ? step + 1
                                     : step * (effort() < 1 ? 5
                                               : step == 1  ? 2
                                                            : 3))
            for (const double side : {1, -1})
                m_moves.push_back({i, side * static_cast<double>(step)});
        if (!isCategorical(i) || m_study.levels(i).lastIndex() == 1)
            ordered.push_back(i);
    }
    // With many factors, each trades only with the next few on either side.
    const std::size_t count = ordered.size();
    for (std::size_t a = 0; a < count; ++a)
        for (std::size_t offset = 1; offset < count; ++offset)
            if (std::min(offset, count - offset) <= std::max<std::size_t>(100 / count, 1))
                m_moves.push_back({ordered[a], 1, ordered[(a + offset) % count]});
}

std::optional<Point> DesignSpace::moved(const Point& point, const LatticeMove& move) const {
    const auto indexOf = [&](std::size_t i) { return std::round(m_study.levels(i).indexOf(point[i])); };
    const double target = indexOf(move.factor) + move.levels;
    if (target < 0 || target > m_study.levels(move.factor).lastIndex() || (move.traded && indexOf(*move.traded) == 0))
        return std::nullopt;
    Point result = point;
    result[move.factor] = m_study.levels(move.factor).at(target);
    if (move.traded)
        result[*move.traded] = m_study.levels(*move.traded).moved(point[*move.traded], -1);
    return result;
}

bool DesignSpace::startsEquality(std::size_t limit) const {
    const std::vector<Limit>& limits = m_criterion.limits();
    return limit + 1 < limits.size() && limits[limit].response == limits[limit + 1].response &&
           limits[limit].sign != limits[limit + 1].sign &&
           std::abs(limits[limit].bound - limits[limit + 1].bound) <= 1e-6 * limits[limit].scale();
}

void DesignSpace::watchBacklog() {
    if (m_study.isTemptedByOverload() && m_criterion.limits().size() == m_study.criterion().limits().size())
        m_criterion.addLimit(
            {backlogResponse(), 1, m_domain.isLattice ? tuning::mostLatticeBacklog : tuning::mostBacklog});
}

Vector DesignSpace::known(const Point& point) const {
    Vector values = m_study.known(point);
    values.push_back(noData);
    return values;
}

double DesignSpace::effort() const {
    return std::clamp(tuning::manyFactors / static_cast<double>(m_free.size()), tuning::leastEffort, 1.0);
}

Vector DesignSpace::sharesOf(const Point& point) const {
    Vector shares(point.size());
    for (const std::size_t i : m_free)
        shares[i] = shareOf(i, point[i]);
    return shares;
}

Point DesignSpace::pointAt(const Vector& shares) const {
    Point point = m_domain.box.lower;
    for (const std::size_t i : m_free)
        point[i] = std::lerp(point[i], m_domain.box.upper[i], std::clamp(kriging::snapped(shares[i]), 0.0, 1.0));
    return m_study.admit(std::move(point));
}

/// Newton steps onto one violated constraint after the other, as in Kaczmarz's method.
Point DesignSpace::projected(Point point, const std::vector<std::size_t>& factors) const {
    constexpr double probe = 0x1p-20;
    const Box& box = m_domain.box;
    const std::vector<Limit>& limits = m_study.criterion().limits();
    bool hasMoved = true;
    for (int round = 0; round < 40 && hasMoved; ++round) {
        hasMoved = false;
        for (std::size_t k = 0; k < limits.size(); ++k) {
            const Limit& limit = limits[k];
            const auto excessAt = [&](const Point& at) { return limit.excess(m_study.known(at)[limit.response]); };
            const double excess = m_study.isKnown(limit.response) ? excessAt(point) : 0;
            if (!(excess > limit.roundOff() / 16))
                continue;
            Vector slopes(point.size());
            for (const std::size_t i : factors) {
                const double here = point[i], step = here > box.center(i) ? -probe : probe;
                point[i] += step * box.halfWidth(i);
                const double slope = (excessAt(point) - excess) / step;
                point[i] = here;
                const bool isPinned = slope > 0 ? here <= box.lower[i] : here >= box.upper[i];
                slopes[i] = isPinned || !std::isfinite(slope) ? 0 : slope;
            }
            const double steepness = std::sqrt(kriging::dot(slopes, slopes));
            if (!(steepness > 0))
                continue;
            // A little past the bound, unless the other side is there.
            const double distance = excess / steepness + (isSideOfEquality(k) ? 0 : 2e-8);
            for (const std::size_t i : factors)
                point[i] = std::clamp(point[i] - distance * slopes[i] / steepness * box.halfWidth(i), box.lower[i],
                                      box.upper[i]);
            hasMoved = true;
        }
    }
    return m_study.admit(std::move(point));
}

Point DesignSpace::repaired(const Point& point) const {
    Point best = point;
    double violation = m_study.knownViolation(best);
    const auto offer = [&](const Point& other) {
        const double itsViolation = m_study.knownViolation(other);
        const bool isBetter = itsViolation < violation;
        if (isBetter)
            std::tie(best, violation) = std::pair(other, itsViolation);
        return isBetter;
    };
    if (violation > 0)
        offer(projected(best, m_numbers));
    // Rounding may have undone that. The moves start anywhere, so that not always the same factor gives way.
    for (int round = 0; round < 8 && violation > 0 && !m_moves.empty(); ++round) {
        bool hasImproved = !m_reals.empty() && offer(projected(best, m_reals));
        const std::size_t first = m_study.random().below(m_moves.size());
        for (std::size_t i = 0; i < m_moves.size() && violation > 0; ++i)
            if (const std::optional<Point> neighbor = moved(best, m_moves[(first + i) % m_moves.size()]))
                hasImproved = offer(*neighbor) || hasImproved;
        if (!hasImproved)
            break;
    }
    return best;
}

double DesignSpace::shareOf(std::size_t factor, double value) const {
    return kriging::snapped((value / 2 - m_domain.box.lower[factor] / 2) / m_domain.box.halfWidth(factor));
}

double DesignSpace::evenShare(std::size_t factor, double uniform) const {
    const Levels& levels = m_study.levels(factor);
    return levels.isDiscrete()
               ? shareOf(factor, levels.evenly(m_domain.box.lower[factor], m_domain.box.upper[factor], uniform))
               : uniform;
}

std::vector<Point> DesignSpace::spread(std::size_t count) const {
    std::vector<Point> points;
    std::set<Point> seen;
    for (int attempt = 0; attempt < 4 && points.size() < count; ++attempt)
        for (Vector& shares : latinHypercube(m_study.dimension(), count - points.size(), m_study.random())) {
            for (const std::size_t i : m_free)
                shares[i] = evenShare(i, (shares[i] + 1) / 2);
            if (Point point = repaired(pointAt(shares)); seen.insert(point).second)
                points.push_back(std::move(point));
        }
    return points;
}

Vector DesignSpace::anywhere() const {
    Vector shares(m_study.dimension());
    for (const std::size_t i : m_free)
        shares[i] = evenShare(i, m_study.random().uniform());
    return shares;
}

void DesignSpace::nudge(Vector& shares, std::size_t factor, double size) const {
    if (isCategorical(factor)) {
        shares[factor] = evenShare(factor, m_study.random().uniform());
        return;
    }
    const double step = size * m_study.random().normal();
    const Levels& levels = m_study.levels(factor);
    const double here =
        levels.nearest(std::lerp(m_domain.box.lower[factor], m_domain.box.upper[factor], shares[factor]));
    const double least = levels.isDiscrete() ? std::abs(levels.moved(here, step > 0 ? 1 : -1) - here) / 2 /
                                                   m_domain.box.halfWidth(factor)
                                             : 0;
    shares[factor] += std::copysign(std::max(std::abs(step), least), step);
}

} // namespace ridgeline::automatic
