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
        (study.isWhole(i) ? m_wholes : m_reals).push_back(i);
        if (!isCategorical(i))
            m_numbers.push_back(i);
    }
    m_domain.isLattice = m_reals.empty();
}

void DesignSpace::watchBacklog() {
    // With the usual margin on top, this is low enough for a confirmation to tell it from the critical weight.
    constexpr double mostWeight = 0.28;
    if (m_study.isTemptedByOverload() && m_criterion.limits().size() == m_study.criterion().limits().size())
        m_criterion.addLimit({backlogResponse(), 1, mostWeight});
}

Vector DesignSpace::known(const Point& point) const {
    Vector values = m_study.known(point);
    values.push_back(noData);
    return values;
}

Vector DesignSpace::sharesOf(const Point& point) const {
    Vector shares(point.size());
    for (const std::size_t i : m_free)
        shares[i] = kriging::snapped((point[i] / 2 - m_domain.box.lower[i] / 2) / m_domain.box.halfWidth(i));
    return shares;
}

Point DesignSpace::unrounded(const Vector& shares) const {
    Point point = m_domain.box.lower;
    for (const std::size_t i : m_free)
        point[i] = std::lerp(point[i], m_domain.box.upper[i], std::clamp(kriging::snapped(shares[i]), 0.0, 1.0));
    return point;
}

Point DesignSpace::pointAt(const Vector& shares) const {
    return m_study.admit(unrounded(shares));
}

/// Newton steps onto one violated constraint after the other, as in Kaczmarz's method.
Vector DesignSpace::projected(Vector shares, const std::vector<std::size_t>& factors) const {
    constexpr double probe = 0x1p-20;
    bool hasMoved = true;
    for (int round = 0; round < 40 && hasMoved; ++round) {
        hasMoved = false;
        for (const Limit& limit : m_study.criterion().limits()) {
            const auto excessAt = [&](const Vector& at) {
                return limit.excess(m_study.known(unrounded(at))[limit.response]);
            };
            const double excess = m_study.isKnown(limit.response) ? excessAt(shares) : 0;
            if (!(excess > 0))
                continue;
            Vector slopes(shares.size());
            for (const std::size_t i : factors) {
                Vector moved = shares;
                const double step = shares[i] > 0.5 ? -probe : probe;
                moved[i] += step;
                const double slope = (excessAt(moved) - excess) / step;
                const bool isPinned = slope > 0 ? shares[i] <= 0 : shares[i] >= 1;
                slopes[i] = isPinned || !std::isfinite(slope) ? 0 : slope;
            }
            const double steepness = std::sqrt(kriging::dot(slopes, slopes));
            if (!(steepness > 0))
                continue;
            const double distance = excess / steepness + 1e-8;
            for (const std::size_t i : factors)
                shares[i] = std::clamp(shares[i] - distance * slopes[i] / steepness, 0.0, 1.0);
            hasMoved = true;
        }
    }
    return shares;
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
        offer(pointAt(projected(sharesOf(best), m_numbers)));
    // Rounding may have undone that.
    for (int round = 0; round < 8 && violation > 0 && !m_wholes.empty(); ++round) {
        bool hasImproved = offer(pointAt(projected(sharesOf(best), m_reals)));
        for (const Point& neighbor : neighbors(best))
            if (violation > 0)
                hasImproved = offer(neighbor) || hasImproved;
        if (!hasImproved)
            break;
    }
    return best;
}

double DesignSpace::evenShare(std::size_t factor, double uniform) const {
    const double width = 2 * m_domain.box.halfWidth(factor);
    return m_study.isWhole(factor) ? std::min(std::floor(uniform * (width + 1)), width) / width : uniform;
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
    const double least = m_study.isWhole(factor) ? 0.5 / m_domain.box.halfWidth(factor) : 0;
    const double step = size * m_study.random().normal();
    shares[factor] += std::copysign(std::max(std::abs(step), least), step);
}

std::vector<Point> DesignSpace::neighbors(const Point& point) const {
    const Box& box = m_domain.box;
    std::vector<Point> found;
    const auto add = [&](std::size_t i, double byI, std::size_t j, double byJ) {
        Point moved = point;
        moved[i] += byI;
        moved[j] += byJ;
        if (box.contains(moved))
            found.push_back(std::move(moved));
    };
    for (const std::size_t i : m_wholes) {
        const double width = 2 * box.halfWidth(i);
        for (long long step = 1; static_cast<double>(step) <= std::min(width, 1e15);
             step = isCategorical(i) || step == 1 ? step + 1 : step * 3) {
            add(i, static_cast<double>(step), i, 0);
            add(i, -static_cast<double>(step), i, 0);
        }
    }
    // With many factors, each trades only with the next few.
    const std::size_t count = m_wholes.size();
    for (std::size_t a = 0; a < count; ++a)
        for (std::size_t offset = 1; offset < std::min(count, 1 + 200 / count); ++offset)
            add(m_wholes[a], 1, m_wholes[(a + offset) % count], -1);
    return found;
}

} // namespace ridgeline::automatic
