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

/// A workbook. Text is stored as text, so none becomes a formula. Rows past a worksheet's limit go on in another.
/// Throws Error.
QByteArray xlsxOf(const std::vector<Sheet>& sheets, const QString& title, const QString& author);

/// UTF-8 with a mark, commas and decimal points. Text that a spreadsheet would take for a formula gets a leading
/// apostrophe.
QByteArray csvOf(const Sheet& sheet);

} // namespace ridgeline
