#pragma once

#include "core/io/table/ReadOptions.h"

#include <QStringList>
#include <cstdint>
#include <span>

namespace ridgeline {

/// The filled cells of a text or a worksheet, as trimmed pieces of one string. Empty cells and rows take no room.
struct CellGrid {
    static constexpr int mostColumns = 16'384;

    struct Cell {
        std::uint32_t begin = 0;
        std::uint32_t length = 0;
        std::uint16_t column = 0;
        /// Stored as a number by a spreadsheet, so written with a point whatever the other cells use.
        bool isTyped = false;
        bool isQuoted = false;
    };
    struct Row {
        std::uint32_t firstCell = 0;
        std::uint32_t cellCount = 0;
        /// From 1.
        int line = 0;
        /// How many fields the line has, with the empty ones. 0 in a worksheet.
        int width = 0;
        bool followsGap = false;
    };

    /// The file, for messages.
    QString source;
    QString characters;
    std::vector<Cell> cells;
    std::vector<Row> rows;
    QChar separator;
    /// Of a workbook, with the one that was read; both are empty for text.
    QStringList sheets;
    QString sheet;
    Problems notes;

    std::span<const Cell> cellsOf(const Row& row) const { return {cells.data() + row.firstCell, row.cellCount}; }
    QStringView text(const Cell& cell) const { return QStringView(characters).sliced(cell.begin, cell.length); }
    /// Of length 0 where the cell is empty.
    Cell at(const Row& row, int column) const;
    /// "times.csv, line 7"
    QString place(int line) const;

    /// Columns must ascend within a row. Throws InputError past `mostColumns`.
    void addCell(qsizetype begin, qsizetype length, int column, bool isTyped = false);
    /// Makes a row of the cells that were added since the last one, if any.
    void endRow(int line, int width, bool followsGap);
};

/// "A", "Z", "AA"
QString columnLetters(int column);

/// CSV, TSV and their like. Throws InputError.
CellGrid splitText(QString text, const QString& source, const ReadOptions& options);
/// An XLSX or ODS file's named sheet, or else the first visible one with rows of values. Throws InputError.
CellGrid readWorkbook(const QByteArray& bytes, const QString& source, const QString& sheet);

} // namespace ridgeline
