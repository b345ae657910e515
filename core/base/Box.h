#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

namespace ridgeline {

inline constexpr double noData = std::numeric_limits<double>::quiet_NaN();

/// One value for each factor, in the project's order. A categorical factor's value is the index of its choice.
using Point = std::vector<double>;

/// Summed from the first to the last, so its digits do not depend on the processor.
double innerProduct(std::span<const double> a, std::span<const double> b);
/// The largest absolute value; 0 where there is none.
double largestSize(std::span<const double> values);

/// A range for each factor. It also codes them: `lower` is -1 and `upper` is 1.
struct Box {
    Point lower;
    Point upper;

    std::size_t size() const { return lower.size(); }
    double center(std::size_t i) const { return lower[i] / 2 + upper[i] / 2; }
    double halfWidth(std::size_t i) const { return upper[i] / 2 - lower[i] / 2; }
    Point center() const;
    /// A range of no width codes as 0.
    Point coded(const Point& natural) const;
    Point natural(const Point& coded) const;
    Point clamped(Point point) const;
    bool contains(const Point& point) const;
    /// Between two natural points, in coded units.
    double distance(const Point& a, const Point& b) const;
    bool operator==(const Box&) const = default;

    static Box around(const std::vector<Point>& points);
    void include(const Point& point);
};

} // namespace ridgeline
