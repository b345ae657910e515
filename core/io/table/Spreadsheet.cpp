#include "core/io/table/Spreadsheet.h"

#include "core/base/Text.h"
#include "core/io/Zip.h"
#include "core/io/table/CellValue.h"

#include <QBuffer>
#include <QDir>
#include <QTime>
#include <QUrl>

namespace ridgeline {
namespace {

QString partKey(const QString& name) {
    return QDir::cleanPath(u'/' + QUrl::fromPercentEncoding(name.toUtf8()).replace(u'\\', u'/')).toLower();
}

std::size_t rowsWithValues(const CellGrid& grid, std::size_t most) {
    const auto isValue = [&](const CellGrid::Cell& cell) { return readCell(grid.text(cell)).isValue(); };
    std::size_t count = 0;
    for (auto row = grid.rows.begin(); row != grid.rows.end() && count < most; ++row)
        count += std::ranges::any_of(grid.cellsOf(*row), isValue) ? 1 : 0;
    return count;
}

} // namespace

XmlParts::XmlParts(const QByteArray& bytes, const QString& source) : m_source(source) {
    for (auto& [name, content] : unzip(bytes, source))
        m_parts[partKey(name)] = std::move(content);
}

bool XmlParts::contains(const QString& part) const {
    return m_parts.contains(partKey(part));
}

void XmlParts::fail(const QString& part) const {
    throw InputError(m_source, Tr::tr("The workbook is damaged in its part '%1'.").arg(part));
}

void XmlParts::forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) const {
    const auto entry = m_parts.find(partKey(part));
    if (entry == m_parts.end())
        return;
    // Given all the bytes at once, the reader would decode them all at once.
    QBuffer stream;
    stream.setData(entry->second);
    stream.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&stream);
    while (!xml.atEnd()) {
        // No workbook has a document type, and its entities could expand without bound.
        if (xml.readNext() == QXmlStreamReader::DTD)
            fail(part);
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        fail(part);
}

CellGrid Spreadsheet::read(const QString& wanted) && {
    // A cover sheet may hold a date or two.
    constexpr std::size_t enoughRows = 3;
    std::size_t mostRows = 0;
    for (qsizetype i = 0; i < grid.sheets.size() && mostRows < enoughRows; ++i) {
        if (wanted.isEmpty() ? isHidden[i] : grid.sheets[i].compare(wanted, Qt::CaseInsensitive) != 0)
            continue;
        auto cells = std::exchange(grid.cells, {});
        auto rows = std::exchange(grid.rows, {});
        readSheet(i);
        if (const std::size_t count = rowsWithValues(grid, enoughRows); count > mostRows || rows.empty()) {
            mostRows = count;
            grid.sheet = grid.sheets[i];
        } else {
            grid.cells = std::move(cells);
            grid.rows = std::move(rows);
        }
    }
    if (grid.sheet.isEmpty() && !wanted.isEmpty())
        throw InputError(grid.source,
                         Tr::tr("There is no sheet '%1'. The sheets are: %2.").arg(wanted, grid.sheets.join(", ")));
    if (wanted.isEmpty() && grid.sheets.size() > 1)
        grid.notes.push_back(
            {grid.source,
             Tr::tr("Only the sheet '%1' was read. The sheets are: %2.").arg(grid.sheet, grid.sheets.join(", ")),
             true});
    return std::move(grid);
}

QString clockText(qint64 milliseconds) {
    const QTime time = QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % 3'600'000));
    return QString::number(milliseconds / 3'600'000).rightJustified(2, u'0') +
           time.toString(Qt::ISODateWithMs).mid(2, time.msec() == 0 ? 6 : 10);
}

CellGrid readWorkbook(const QByteArray& bytes, const QString& source, const QString& sheet) {
    const XmlParts parts(bytes, source);
    return parts.contains("content.xml") && parts.contains("mimetype") ? readOds(parts, source, sheet)
                                                                       : readXlsx(parts, source, sheet);
}

} // namespace ridgeline
