#pragma once

#include "core/io/table/CellValue.h"
#include "core/io/table/Headings.h"
#include "core/io/table/TableLayout.h"

#include <array>

namespace ridgeline {

/// A user's table, from CSV, TSV, XLSX, ODS or the clipboard. Time and memory are linear in its size. A fault in a
/// column is raised only when that column's values are asked for, so that a column of remarks never stands in the way.
class DataTable {
public:
    /// `Gap` is a column with no values.
    using Kind = CellValue::Kind;

    /// The format is told by the content. `source` names it in messages. Each throws InputError.
    static DataTable fromBytes(const QByteArray& bytes, const QString& source, const ReadOptions& options = {});
    static DataTable fromText(const QString& text, const QString& source, const ReadOptions& options = {});

    const QString& source() const { return m_grid.source; }
    const QStringList& sheets() const { return m_grid.sheets; }
    /// What was left out of the table, as warnings.
    const Problems& notes() const { return m_layout.notes; }

    int columnCount() const { return static_cast<int>(m_columns.size()); }
    std::size_t rowCount() const { return m_layout.body.size(); }
    QString heading(int column) const { return m_columns[column].heading; }
    QStringList headings() const;
    Kind kind(int column) const { return m_columns[column].kind; }
    /// A first column without a heading that only numbers or names the rows, as R and pandas write it.
    bool isIndex(int column) const { return column == 0 && m_hasIndex; }
    /// Whether its cells have dates without times.
    bool holdsDays(int column) const { return kind(column) == Kind::Date && !m_columns[column].hasTimeOfDay; }
    bool hasZones(int column) const { return m_columns[column].hasZones; }
    /// By its heading, in any letter case and with or without its unit. Throws InputError.
    int find(const QString& name) const;

    int line(std::size_t row) const { return m_layout.body[row].line; }
    QStringView text(std::size_t row, int column) const { return m_grid.text(cell(row, column)); }
    /// "times.csv, line 7, column 'Weight'"
    QString place(std::size_t row, int column) const;

    /// What the caller knows a column to hold. Dates with a zone are in UTC, but for `ClockReadings`.
    enum class Meaning { Unknown, Moments, ClockReadings };
    /// Numbers; for dates seconds since 1970, and for clock times seconds. No data for a gap. What was assumed is added
    /// to `notes`. Throws InputError for a cell that does not fit, and TableError for an ambiguous one.
    std::vector<double> values(int column, Problems& notes, Meaning meaning = Meaning::Unknown) const;

private:
    /// The first row of some sort in a column.
    using Witness = std::optional<std::size_t>;
    /// What the cells of one kind say about their two readings.
    struct Evidence {
        std::size_t count = 0;
        Witness onlyFirst, onlySecond, either;
    };
    struct Column {
        int index = 0;
        QString heading;
        /// What else it is found by, where no heading fits: parts of a heading on two rows.
        QStringList otherNames;
        Kind kind = Kind::Gap;
        std::array<Evidence, 5> evidence;
        /// Whole numbers with no mark: of three digits, and of more.
        bool hasHundreds = false;
        bool hasPlainThousands = false;
        bool hasTimeOfDay = false, hasZones = false;

        const Evidence& of(Kind cells) const { return evidence[static_cast<std::size_t>(cells)]; }
    };

    DataTable(CellGrid grid, ReadOptions options);
    CellGrid::Cell cell(std::size_t row, int column) const {
        return m_grid.at(m_layout.body[row], m_columns[column].index);
    }
    void survey();
    void nameColumns();
    void nameTheRest();
    /// In seconds, of the last part of a time with two.
    double unitOfShortTimes(int column, std::size_t firstShort, Meaning meaning, Problems& notes) const;
    bool usesSecondReading(int column, Problems& notes) const;
    bool usesDecimalComma(int column, Problems& notes) const;
    [[noreturn]] void refuse(std::size_t row, int column, const CellValue& value) const;

    CellGrid m_grid;
    ReadOptions m_options;
    TableLayout m_layout;
    std::vector<Column> m_columns;
    bool m_hasIndex = false;
    /// For each kind, over all columns of that kind.
    std::array<Evidence, 5> m_evidence;
};

} // namespace ridgeline
