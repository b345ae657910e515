#pragma once

#include <QStringList>
#include <vector>

namespace ridgeline {

struct Series {
    enum class Style { Line, Dashed, Steps, Points, Bars, Band };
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
};

/// Rows of text under headings, for the window, the terminal and the reports alike.
struct TextTable {
    QStringList headings;
    std::vector<QStringList> rows;
};

} // namespace ridgeline
