#include "core/base/Box.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {

double innerProduct(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double largestSize(std::span<const double> values) {
    double largest = 0;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    return largest;
}

Point Box::center() const {
    return natural(Point(size(), 0.0));
}

Point Box::coded(const Point& natural) const {
    Point result(size());
    for (std::size_t i = 0; i < size(); ++i)
        result[i] = halfWidth(i) > 0 ? (natural[i] - center(i)) / halfWidth(i) : 0;
    return result;
}

Point Box::natural(const Point& coded) const {
    Point result(size());
    for (std::size_t i = 0; i < size(); ++i) {
        // The ends are exact, so that round-off puts no corner outside the box.
        const double inner = center(i) + coded[i] * halfWidth(i);
        result[i] = coded[i] == -1 ? lower[i] : coded[i] == 1 ? upper[i] : inner;
    }
    return result;
}

Point Box::clamped(Point point) const {
    for (std::size_t i = 0; i < size(); ++i)
        point[i] = std::max(lower[i], std::min(point[i], upper[i]));
    return point;
}

double Box::distance(const Point& a, const Point& b) const {
    double squares = 0;
    for (std::size_t i = 0; i < size(); ++i)
        squares += halfWidth(i) > 0 ? std::pow((a[i] / 2 - b[i] / 2) / halfWidth(i) * 2, 2) : 0;
    return std::sqrt(squares);
}

bool Box::contains(const Point& point) const {
    return clamped(point) == point;
}

Box Box::around(const std::vector<Point>& points) {
    Box box;
    for (const Point& point : points)
        box.include(point);
    return box;
}

void Box::include(const Point& point) {
    if (lower.empty())
        lower = upper = point;
    for (std::size_t i = 0; i < size(); ++i) {
        lower[i] = std::min(lower[i], point[i]);
        upper[i] = std::max(upper[i], point[i]);
    }
}

} // namespace ridgeline
