#pragma once

#include <vector>

namespace ridgeline {

/// The values that a factor may take: any number, those of a grid, or those of a list. They are numbered from 0.
class Levels {
public:
    /// Any number.
    Levels() = default;
    /// `first`, and so on in steps as far as `last`.
    Levels(double first, double last, double step);
    /// Needs one value or more, in any order.
    explicit Levels(std::vector<double> values);

    bool isDiscrete() const { return m_step > 0 || !m_values.empty(); }
    bool isEven() const { return m_step > 0; }
    double lastIndex() const { return m_lastIndex; }
    /// Of the nearest index that there is.
    double at(double index) const;
    /// Between two levels, and beyond the ends, it is not whole.
    double indexOf(double value) const;
    /// `value` itself where any number will do.
    double nearest(double value) const;
    bool contains(double value) const { return nearest(value) == value; }
    /// So many levels on from the one that is nearest to `value`, or the last one in that direction.
    double moved(double value, double levels) const;
    /// Each of the levels from `lower` to `upper` for an equal part of the shares from 0 to 1.
    double evenly(double lower, double upper, double share) const;
    /// The longer step from the level that is nearest to `value`; 0 where any number will do.
    double stepAt(double value) const;

private:
    double m_first = 0, m_last = 0, m_step = 0, m_lastIndex = 0;
    /// A power of ten that makes the grid's values whole, so that three steps of 0.1 are 0.3; else 0.
    double m_decimals = 0;
    std::vector<double> m_values;
};

} // namespace ridgeline
