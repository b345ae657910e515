#pragma once

#include "core/io/table/CellGrid.h"

#include <QHash>

namespace ridgeline {

/// What sets a row apart from the rows of data, its figures aside.
class RowLabels {
public:
    /// A block of statistics lies within so many rows of the end.
    static constexpr std::size_t longestBlock = 12;
    enum class Words { Sum, Statistic, Average, Least, Most };

    /// `areTotals` is read as it fills up.
    RowLabels(const CellGrid& grid, std::span<const CellGrid::Row> rows, const std::vector<bool>& areTotals);

    bool has(std::size_t row, Words words) const;
    /// It has one of the words, in a text that no row of data has had. Max may be a driver, and "total" a kind of loss.
    bool isCalled(std::size_t row, Words words);
    /// Quick, for use on each row.
    bool saysMedian(std::size_t row) const;
    /// It lacks a cell that nearly all rows have, or has a text of another sort than its column's.
    bool isBuiltOtherwise(std::size_t row) const;
    /// It is the only one with some text, in a column whose texts come again and again.
    bool hasLoneLabel(std::size_t row);
    bool isLastWithItsLabel(std::size_t row);

private:
    struct Column {
        /// In a sample of the rows.
        std::size_t values = 0, texts = 0, numberedTexts = 0;
        /// The first and the last row with each text. It is made when it is first needed.
        QHash<QStringView, std::pair<std::size_t, std::size_t>> labels;
    };

    Column& columnOf(const CellGrid::Cell& cell);
    bool isText(const CellGrid::Cell& cell) const;
    bool isWord(const CellGrid::Cell& cell, Words words) const;
    std::pair<std::size_t, std::size_t> rowsWithLabel(const CellGrid::Cell& cell);

    const CellGrid& m_grid;
    std::span<const CellGrid::Row> m_rows;
    const std::vector<bool>& m_areTotals;
    std::vector<Column> m_columns;
    std::size_t m_sampled = 0;
};

} // namespace ridgeline
