#include "core/base/Text.h"
#include "core/io/table/CellValue.h"
#include "core/io/table/Spreadsheet.h"

#include <QSet>
#include <cmath>

// OpenDocument 1.2, part 1, section 9.
namespace ridgeline {
namespace {

constexpr const char* contentPart = "content.xml";
/// A few bytes can repeat a cell without end.
constexpr std::size_t mostCopies = 5'000'000;

/// By its name without the namespace.
QStringView attributeOf(const QXmlStreamAttributes& attributes, QStringView name) {
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QStringView() : found->value();
}

int repeatsOf(const QXmlStreamAttributes& attributes, QStringView name) {
    return std::clamp(attributeOf(attributes, name).toInt(), 1, 1 << 24);
}

/// Up to the end of the element, without comments and drawings.
QString paragraphsOf(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) {
            --depth;
        } else if (xml.isCharacters() && depth > 1) {
            text += xml.text();
        } else if (xml.isStartElement() && depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            ++depth;
            if (xml.name() != u"span" && xml.name() != u"a" && !text.isEmpty())
                text += u' ';
        }
    }
    return text;
}

class OdsReader : public Spreadsheet {
public:
    OdsReader(const XmlParts& parts, const QString& source) : m_parts(parts) {
        grid.source = source;
        QString style;
        QSet<QString> hidingStyles;
        bool isSpreadsheet = false;
        m_parts.forEachElement(contentPart, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            isSpreadsheet = isSpreadsheet || xml.name() == u"spreadsheet";
            if (xml.name() == u"style") {
                style = attributeOf(attributes, u"name").toString();
            } else if (xml.name() == u"table-properties" && attributeOf(attributes, u"display") == u"false") {
                hidingStyles << style;
            } else if (xml.name() == u"table" && isSpreadsheet) {
                grid.sheets << attributeOf(attributes, u"name").toString();
                isHidden.push_back(hidingStyles.contains(attributeOf(attributes, u"style-name").toString()));
                xml.skipCurrentElement();
            }
        });
        if (grid.sheets.isEmpty())
            throw InputError(source,
                             Tr::tr("This archive is not an XLSX or ODS workbook. Save the table as XLSX or CSV."));
    }

private:
    void readSheet(qsizetype index) override {
        qsizetype sheet = -1;
        m_line = 0;
        m_parts.forEachElement(contentPart, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"table" && ++sheet != index)
                xml.skipCurrentElement();
            else if (xml.name() == u"table-row")
                readRow(xml);
        });
    }

    void readRow(QXmlStreamReader& xml) {
        const int repeats = repeatsOf(xml.attributes(), u"number-rows-repeated");
        const std::size_t first = grid.cells.size();
        for (int column = 0; xml.readNextStartElement();)
            column = std::min(column + readCells(xml, column), CellGrid::mostColumns);
        const std::vector<CellGrid::Cell> cells(grid.cells.begin() + static_cast<std::ptrdiff_t>(first),
                                                grid.cells.end());
        countCopies(cells.size() * static_cast<std::size_t>(repeats - 1));
        for (int copy = 0; copy < repeats && !cells.empty(); ++copy) {
            if (copy > 0)
                grid.cells.insert(grid.cells.end(), cells.begin(), cells.end());
            const int line = m_line + copy + 1;
            grid.endRow(line, 0, !grid.rows.empty() && line > grid.rows.back().line + 1);
        }
        m_line = std::min(m_line + repeats, 1 << 30);
    }

    /// Gives how many columns the element stands for.
    int readCells(QXmlStreamReader& xml, int column) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const bool isCovered = xml.name() != u"table-cell";
        QString text = paragraphsOf(xml);
        const QStringView type = attributeOf(attributes, u"value-type");
        // A formula's error has a number of 0, and its text.
        const bool isNumber =
            (type == u"float" || type == u"percentage" || type == u"currency" || type == u"boolean") &&
            !text.startsWith(u'#') && !text.startsWith(u"Err:");
        if (isNumber && type == u"boolean")
            text = attributeOf(attributes, u"boolean-value") == u"true" ? "1" : "0";
        else if (isNumber || type == u"date")
            text = attributeOf(attributes, isNumber ? u"value" : u"date-value").toString();
        else if (const CellValue time = readDuration(attributeOf(attributes, u"time-value"));
                 type == u"time" && time.isValue() && time.first < 1e9)
            text = clockText(std::llround(1000 * time.first));
        const int repeats = repeatsOf(attributes, u"number-columns-repeated");
        const qsizetype begin = grid.characters.size();
        grid.characters += text;
        if (isCovered || text.trimmed().isEmpty())
            return repeats;
        countCopies(static_cast<std::size_t>(std::min(repeats, CellGrid::mostColumns) - 1));
        for (int copy = 0; copy < repeats; ++copy)
            grid.addCell(begin, text.size(), column + copy, isNumber);
        return repeats;
    }

    void countCopies(std::size_t cells) {
        m_copies += cells;
        if (m_copies > mostCopies)
            throw InputError(grid.source,
                             Tr::tr("The workbook repeats millions of equal cells. Clear those that are not "
                                    "data, or save the table as CSV."));
    }

    const XmlParts& m_parts;
    int m_line = 0;
    std::size_t m_copies = 0;
};

} // namespace

CellGrid readOds(const XmlParts& parts, const QString& source, const QString& sheet) {
    return OdsReader(parts, source).read(sheet);
}

} // namespace ridgeline
