#pragma once

#include <QStringList>
#include <functional>
#include <variant>
#include <vector>

namespace ridgeline {

/// A table for a spreadsheet, with typed cells.
struct Sheet {
    /// A number that is not finite leaves its cell empty.
    using Cell = std::variant<double, QString>;
    struct Row {
        std::vector<Cell> cells;
        bool isHeading = false;
    };

    QString name;
    std::vector<Row> rows;
    /// After those, so many that are made only as they are written. They may refer to what the sheet was made of.
    std::size_t laterRowCount = 0;
    std::function<Row(std::size_t)> laterRow;

    std::size_t rowCount() const { return rows.size() + laterRowCount; }
    Row rowAt(std::size_t index) const { return index < rows.size() ? rows[index] : laterRow(index - rows.size()); }
    void addHeading(const QStringList& headings) { rows.push_back({{headings.begin(), headings.end()}, true}); }
    void add(std::vector<Cell> cells) { rows.push_back({std::move(cells)}); }
};

enum class SheetText {
    /// CSV in UTF-8 with a mark. Text that a spreadsheet would take for a formula gets a leading apostrophe.
    ForSpreadsheets,
    /// CSV with no mark and no apostrophes, and with plain line feeds. Only for sheets that hold no free text.
    ForPrograms,
    /// Separated by tabs, as spreadsheets copy and paste, and guarded against formulas.
    ForClipboard
};
QByteArray textOf(const Sheet& sheet, SheetText form);
inline QByteArray csvOf(const Sheet& sheet) {
    return textOf(sheet, SheetText::ForSpreadsheets);
}
/// The rows that a spreadsheet has copied, without the empty ones.
std::vector<QStringList> pastedCells(const QString& text);

} // namespace ridgeline
