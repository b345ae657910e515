#include "core/base/Text.h"
#include "core/io/table/CellGrid.h"
#include "core/io/table/CellValue.h"

#include <algorithm>

namespace ridgeline {
namespace {

constexpr char16_t noSeparator = '\n';

bool endsLine(char16_t c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x85;
}

/// Splits the grid's characters after RFC 4180, and takes the quotes out in place.
class Splitter {
public:
    Splitter(CellGrid& grid, qsizetype start)
        : m_grid(grid), m_text(reinterpret_cast<char16_t*>(grid.characters.data())), m_size(grid.characters.size()),
          m_at(start), m_separator(grid.separator.unicode()) {}

    /// Stops at a quote that is never closed, and gives its line; else 0.
    int split() {
        bool followsGap = false;
        while (m_at < m_size) {
            const int line = m_line;
            int column = 0;
            do {
                if (!takeField(column++))
                    return line;
            } while (takeSeparator());
            takeLineEnd();
            const std::size_t before = m_grid.rows.size();
            m_grid.endRow(line, column, followsGap);
            followsGap = m_grid.rows.size() == before;
        }
        return 0;
    }

private:
    bool atFieldEnd() const { return m_at == m_size || m_text[m_at] == m_separator || endsLine(m_text[m_at]); }

    void skipSpaces() {
        while (m_at < m_size && m_text[m_at] == ' ')
            ++m_at;
    }

    bool takeSeparator() {
        if (m_at == m_size || endsLine(m_text[m_at]))
            return false;
        ++m_at;
        if (m_separator != ' ')
            return true;
        skipSpaces();
        return !atFieldEnd();
    }

    void takeLineEnd() {
        const bool isPair = m_at + 1 < m_size && m_text[m_at] == '\r' && m_text[m_at + 1] == '\n';
        m_at = std::min(m_size, m_at + (isPair ? 2 : 1));
        ++m_line;
    }

    bool takeField(int column) {
        skipSpaces();
        const qsizetype begin = m_at;
        if (m_at == m_size || m_text[m_at] != '"') {
            while (!atFieldEnd())
                ++m_at;
            m_grid.addCell(begin, m_at - begin, column);
            return true;
        }
        const int firstLine = m_line;
        qsizetype end = begin;
        for (++m_at;;) {
            if (m_at == m_size)
                return false;
            if (endsLine(m_text[m_at])) {
                takeLineEnd();
                m_text[end++] = ' ';
                continue;
            }
            const char16_t c = m_text[m_at++];
            if (c == '"' && (m_at == m_size || m_text[m_at] != '"'))
                break;
            m_at += c == '"' ? 1 : 0;
            m_text[end++] = c;
        }
        for (; !atFieldEnd(); m_text[end++] = m_text[m_at++])
            if (m_line > firstLine && m_text[m_at] != ' ')
                return false;
        // Two stray quotes look the same, and would swallow the rows between them.
        if (m_line > firstLine && m_grid.notes.empty() &&
            QStringView(m_text + begin, end - begin).contains(m_separator))
            m_grid.notes.push_back(
                {m_grid.place(firstLine),
                 Tr::tr("A cell in quotes runs on to line %1, and was read as one cell.").arg(m_line), true});
        const std::size_t before = m_grid.cells.size();
        m_grid.addCell(begin, end - begin, column);
        if (m_grid.cells.size() > before)
            m_grid.cells.back().isQuoted = true;
        return true;
    }

    CellGrid& m_grid;
    char16_t* m_text;
    qsizetype m_size;
    qsizetype m_at;
    char16_t m_separator;
    int m_line = 1;
};

/// The start of a text, split by one candidate for the separator.
struct SplitSample {
    CellGrid grid;
    /// The right separator leaves the most characters in cells that read as numbers or dates.
    qsizetype valueCharacters = 0;
    int splitRows = 0;
    int valueRows = 0;
    /// The last row of text before the first value.
    std::optional<CellGrid::Row> heading;

    SplitSample(const QString& text, const QString& source, QChar separator) {
        grid.source = source;
        grid.characters = text;
        grid.separator = separator;
        Splitter(grid, 0).split();
        for (const CellGrid::Row& row : grid.rows) {
            qsizetype characters = 0;
            int values = 0;
            for (const CellGrid::Cell& cell : grid.cellsOf(row))
                if (readCell(grid.text(cell)).isValue()) {
                    characters += cell.length;
                    ++values;
                }
            // Prose has spaces too.
            const bool counts = separator != u' ' || values >= 2;
            valueCharacters += counts ? characters : 0;
            splitRows += counts && row.width > 1;
            valueRows += values > 0;
            if (valueRows == 0)
                heading = row;
        }
        if (separator == u' ' && 2 * splitRows <= valueRows)
            splitRows = 0;
    }

    /// Whether nearly all rows from the heading on are as wide as it is.
    bool isEven() const {
        const auto fits = [&](const CellGrid::Row& row) {
            return row.line < heading->line || row.width == heading->width;
        };
        return 10 * std::ranges::count_if(grid.rows, fits) >= 9 * std::ssize(grid.rows);
    }
};

QChar detectSeparator(const QString& text, const QString& source, DecimalMark decimalMark) {
    QString head = text.left(CellGrid::mostColumns);
    if (head.size() < text.size())
        head.truncate(std::max({head.lastIndexOf(u'\n'), head.lastIndexOf(u'\r'), head.size() / 2}));

    std::optional<SplitSample> best;
    for (const QChar separator : QStringView(u"\t;,| "))
        if (SplitSample sample(head, source, separator);
            sample.splitRows > 0 && (!best || std::pair(sample.valueCharacters, sample.splitRows) >
                                                  std::pair(best->valueCharacters, best->splitRows)))
            best = std::move(sample);
    const SplitSample whole(head, source, noSeparator);
    if (!best)
        return noSeparator;
    if (whole.valueCharacters <= best->valueCharacters && (best->splitRows > 1 || whole.valueRows == 0))
        return best->grid.separator;
    if (whole.valueCharacters < best->valueCharacters)
        return best->grid.separator;
    if (best->grid.separator == u' ' && best->heading && best->isEven())
        return u' ';
    if (best->grid.separator != u',' || whole.valueCharacters == best->valueCharacters)
        return noSeparator;

    // Each line reads as one number, such as 1,5, and also as two.
    if (best->heading) {
        // In "Time, min" the comma may be punctuation, since none between the numbers has a space after it.
        const bool isPunctuated = whole.heading &&
                                  whole.grid.text(whole.grid.cellsOf(*whole.heading).front()).contains(u", ") &&
                                  whole.valueRows == best->valueRows && best->heading->width == 2;
        const bool isOneColumn = best->heading->width == 1 || !best->isEven() || decimalMark == DecimalMark::Comma;
        if (isOneColumn || !isPunctuated || decimalMark == DecimalMark::Point)
            return isOneColumn ? noSeparator : u',';
    }
    if (decimalMark == DecimalMark::Comma || best->splitRows < whole.valueRows)
        return noSeparator;
    if (decimalMark == DecimalMark::Point)
        return u',';
    const CellGrid::Row& first = *std::ranges::find_if(whole.grid.rows, [&](const CellGrid::Row& row) {
        return readCell(whole.grid.text(whole.grid.cellsOf(row).front())).isValue();
    });
    throw TableError(whole.grid.place(first.line),
                     Tr::tr("'%1' can be one number or several. Choose the separator or the decimal mark.")
                         .arg(whole.grid.text(whole.grid.cellsOf(first).front())),
                     TableError::Setting::Separator);
}

} // namespace

CellGrid splitText(QString text, const QString& source, const ReadOptions& options) {
    // Excel's way to name the separator.
    const bool isDeclared =
        text.size() > 5 && text.startsWith(u"sep=", Qt::CaseInsensitive) && endsLine(text.at(5).unicode());
    CellGrid grid;
    grid.source = source;
    grid.separator = options.separator ? *options.separator
                     : isDeclared      ? text.at(4)
                                       : detectSeparator(text, source, options.decimalMark);
    grid.characters = std::move(text);
    if (const int line = Splitter(grid, isDeclared ? 5 : 0).split(); line > 0)
        throw InputError(grid.place(line), Tr::tr("A quotation mark opens a cell here and is never closed."));
    return grid;
}

} // namespace ridgeline
