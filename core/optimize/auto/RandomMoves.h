#pragma once

#include "core/optimize/auto/DesignSpace.h"

namespace ridgeline::automatic {

/// Proposes designs at random around a leader. Its rivals show how far, and in which directions, the optimum may lie.
class RandomMoves {
public:
    RandomMoves(const DesignSpace& space, const Point& leader, const std::vector<Point>& rivals,
                const std::vector<Point>& tested);

    /// One that might beat the leader.
    Point challenger();
    /// One that might tell the leader from its rivals. Slopes are measured best from afar, so these reach further.
    Point probe();

private:
    double between(double low, double high);
    const Vector& anyOf(const std::vector<Vector>& list) { return list[m_random.below(list.size())]; }
    std::size_t anyFactor() { return m_space.free()[m_random.below(m_space.free().size())]; }
    Vector scattered(Vector shares, double size);
    /// `base + factor * (to - from)`
    Vector shifted(Vector base, double factor, const Vector& from, const Vector& to) const;

    const DesignSpace& m_space;
    Random& m_random;
    Vector m_leader;
    /// With the leader.
    std::vector<Vector> m_rivals;
    std::vector<Vector> m_tested;
};

} // namespace ridgeline::automatic
