#pragma once

#include <QStringList>
#include <limits>
#include <optional>
#include <vector>

#include "core/base/Clock.h"

namespace ridgeline {

struct AxisRange {
    double low = 0;
    double high = 1;

    double span() const { return high - low; }
    /// `low` at 0 and `high` at 1.
    double at(double share) const { return low + share * span(); }
    double shareOf(double value) const { return (value - low) / span(); }
    bool contains(double value) const { return value >= low && value <= high; }
    bool operator==(const AxisRange&) const = default;
};

/// Gathers the range of finite values.
class Extent {
public:
    void include(double value);
    void include(const std::vector<double>& values);
    bool isEmpty() const { return m_low > m_high; }
    /// Wider by `margin` of its span at each end, and never without width.
    AxisRange range(double margin = 0.05) const;

private:
    double m_low = std::numeric_limits<double>::infinity();
    double m_high = -std::numeric_limits<double>::infinity();
};

/// Two colours of series that have a meaning: that of the text, and the vermilion of what breaks a constraint.
inline constexpr int inkColor = -2;
inline constexpr int violationColor = 3;

struct Series {
    enum class Style { Line, Dashed, Steps, Points, Bars, Band };
    enum class Marker { Circle, Square, Diamond, Triangle, Star, Ring, Cross };
    Style style = Style::Line;
    /// For the legend; a series without one is left out of it.
    QString name;
    /// A NaN leaves its point out.
    std::vector<double> x, y;
    /// The edges of a band; for points and bars, optional error bars.
    std::vector<double> low, high;
    /// An index into the colour scale; negative for a neutral grey.
    int color = 0;
    /// Optional, for each point: what a click on it reports, such as the index of an evaluation.
    std::vector<int> ids;
    Marker marker = Marker::Circle;
    /// Smaller and paler, as the background to other series.
    bool isFaint = false;
    /// For stacked bars, where each begins.
    std::vector<double> base;

    double baseAt(std::size_t index) const { return index < base.size() ? base[index] : 0; }

    void add(double atX, double atY) {
        x.push_back(atX);
        y.push_back(atY);
    }
    void add(double atX, double atY, double halfWidth) {
        add(atX, atY);
        low.push_back(atY - halfWidth);
        high.push_back(atY + halfWidth);
    }
};

/// A two-dimensional plot as plain values, for the window and the reports alike.
struct Plot {
    QString title;
    QString xTitle, yTitle;
    std::vector<Series> series;
    /// Where not empty, x = 0, 1, ... carry these names.
    QStringList categories;
    /// Categories run down the left side and bars to the right, which suits long names.
    bool isHorizontal = false;
    /// Where not given, the axis fits the data.
    std::optional<AxisRange> xRange, yRange;
    /// Where not empty, y = 0, 1, ... carry these names.
    QStringList yCategories;
    /// A small plot beside or inside another that says what it shows: no axis titles, legend or colour bar.
    bool isBare = false;
    /// Room that is kept for the legend, so that a live plot does not jump as series come and go.
    int legendRows = 0;
    /// That axis counts, and has no ticks between the whole numbers.
    bool isXWhole = false, isYWhole = false;

    /// Where x is the model's clock.
    std::optional<ClockScale> clock;
    /// A stretch of x behind the series, such as a shift.
    struct Shade {
        double from = 0, to = 0;
        /// From 0 to 1.
        double darkness = 0;
        /// The first that fits is shown.
        QStringList labels;
    };
    std::vector<Shade> shades;
};

/// Rows of text under headings, for the window, the terminal and the reports alike.
struct TextTable {
    QStringList headings;
    std::vector<QStringList> rows;
};

} // namespace ridgeline
