// The few parts of ECMA-376 that a workbook of plain values needs. libxlsxwriter cannot do this for us: its minizip
// and QuaZip export functions of the same names and other layouts, so a program that links both crashes.

#include "core/io/Xlsx.h"
#include "core/base/Text.h"
#include "core/io/Zip.h"
#include "core/io/table/CellGrid.h"

#include <QRegularExpression>
#include <cmath>

namespace ridgeline {

namespace {

/// Excel's limits.
constexpr std::size_t worksheetRows = 1'048'576;
constexpr qsizetype cellCharacters = 32'767;
constexpr qsizetype nameCharacters = 31;

/// Style 1 is for headings.
constexpr auto workbookStyles = R"(
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFE8EEF4"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
)";

QByteArray schema(const char* path) {
    return QByteArray("http://schemas.openxmlformats.org/") + path;
}

QByteArray xmlPart(const QByteArray& root, const char* space, const QByteArray& content,
                   const QByteArray& attributes = {}) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<" + root + " xmlns=\"" + schema(space) +
           '"' + attributes + '>' + content + "</" + root + '>';
}

/// What XML cannot hold is written as `_x0007_`, and so text of that form needs its own underscore written so.
QByteArray xmlText(QStringView text) {
    QString safe;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const char16_t code = text[i].unicode();
        const bool looksEscaped = text.sliced(i).startsWith(u"_x") && i + 6 < text.size() && text[i + 6] == '_';
        if (looksEscaped || code >= 0xfffe || (code < 0x20 && code != '\n' && code != '\t'))
            safe += "_x" + QString::number(code, 16).toUpper().rightJustified(4, '0') + '_';
        else
            safe += text[i];
    }
    return safe.toHtmlEscaped().toUtf8();
}

/// A row's last text has no say: it runs over the empty cells beside it.
QByteArray columnWidthsXml(const Sheet& sheet, std::size_t first, std::size_t end) {
    std::vector<qsizetype> widths(1, 11);
    for (std::size_t index = first; index < std::min(end, first + 1000); ++index) {
        const Sheet::Row row = sheet.rowAt(index);
        widths.resize(std::max(widths.size(), row.cells.size()), 11);
        for (std::size_t i = 0; i < row.cells.size(); ++i)
            if (const auto* text = std::get_if<QString>(&row.cells[i]);
                text && (row.isHeading || i + 1 < row.cells.size()))
                widths[i] = std::clamp<qsizetype>(text->size(), widths[i], 48);
    }
    QString xml;
    for (std::size_t i = 0; i < widths.size(); ++i)
        xml += QString(R"(<col min="%1" max="%1" width="%2" customWidth="1"/>)").arg(i + 1).arg(widths[i] + 3);
    return "<cols>" + xml.toUtf8() + "</cols>";
}

QByteArray cellXml(const QByteArray& attributes, const Sheet::Cell& cell) {
    if (const double* number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? "<c " + attributes + "><v>" + exactNumber(*number).toLatin1() + "</v></c>"
                                      : QByteArray();
    const auto& text = std::get<QString>(cell);
    if (text.isEmpty())
        return "<c " + attributes + "/>";
    return "<c " + attributes + R"( t="inlineStr"><is><t xml:space="preserve">)" +
           xmlText(text.size() > cellCharacters ? text.left(cellCharacters - 1) + u'…' : text) + "</t></is></c>";
}

void writeWorksheet(const Sheet& sheet, std::size_t first, std::size_t end, const ByteSink& sink) {
    QByteArray head;
    if (first == 0 && std::ranges::count(sheet.rows, true, &Sheet::Row::isHeading) == 1 && sheet.rows[0].isHeading)
        head +=
            R"(<sheetViews><sheetView workbookViewId="0">)"
            R"(<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>)";
    const QByteArray frame = xmlPart("worksheet", "spreadsheetml/2006/main",
                                     head + columnWidthsXml(sheet, first, end) + "<sheetData></sheetData>");
    const qsizetype rowsAt = frame.lastIndexOf("</sheetData>");
    sink(frame.first(rowsAt));
    for (std::size_t index = first; index < end; ++index) {
        const Sheet::Row row = sheet.rowAt(index);
        const QByteArray number = QByteArray::number(index - first + 1);
        QByteArray xml = "<row r=\"" + number + "\">";
        for (std::size_t i = 0; i < row.cells.size(); ++i)
            xml += cellXml("r=\"" + columnLetters(static_cast<int>(i)).toLatin1() + number +
                               (row.isHeading ? R"(" s="1")" : "\""),
                           row.cells[i]);
        sink(xml.append("</row>"));
    }
    sink(frame.sliced(rowsAt));
}

QByteArray relationshipXml(const QByteArray& id, const char* type, const QByteArray& target) {
    return "<Relationship Id=\"" + id + "\" Type=\"" + schema(type) + "\" Target=\"" + target + "\"/>";
}

QByteArray contentTypeXml(const QByteArray& part, const char* type) {
    return "<Override PartName=\"/" + part + "\" ContentType=\"application/vnd.openxmlformats-" + type + "+xml\"/>";
}

} // namespace

QByteArray xlsxOf(const std::vector<Sheet>& sheets, const QString& title, const QString& author) {
    ZipEntries parts;
    PackedEntries worksheets;
    QByteArray names;
    QByteArray links = relationshipXml("styles", "officeDocument/2006/relationships/styles", "styles.xml");
    QByteArray types =
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Default Extension="xml" ContentType="application/xml"/>)" +
        contentTypeXml("xl/workbook.xml", "officedocument.spreadsheetml.sheet.main") +
        contentTypeXml("xl/styles.xml", "officedocument.spreadsheetml.styles") +
        contentTypeXml("docProps/core.xml", "package.core-properties");
    for (const Sheet& sheet : sheets)
        for (std::size_t first = 0; first < sheet.rowCount(); first += worksheetRows) {
            const QByteArray number = QByteArray::number(worksheets.size() + 1),
                             file = "worksheets/sheet" + number + ".xml";
            const QString sequel = first == 0 ? QString() : QString(" %1").arg(first / worksheetRows + 1);
            const QString name =
                sheet.name.left(nameCharacters - sequel.size()).replace(QRegularExpression(R"([\[\]:*?/\\'])"), " ");
            worksheets.push_back(packedStream("xl/" + file, [&](const ByteSink& sink) {
                writeWorksheet(sheet, first, std::min(first + worksheetRows, sheet.rowCount()), sink);
            }));
            names += "<sheet name=\"" + xmlText(name + sequel) + "\" sheetId=\"" + number + "\" r:id=\"rId" + number +
                     "\"/>";
            links += relationshipXml("rId" + number, "officeDocument/2006/relationships/worksheet", file);
            types += contentTypeXml("xl/" + file, "officedocument.spreadsheetml.worksheet");
        }
    parts["[Content_Types].xml"] = xmlPart("Types", "package/2006/content-types", types);
    parts["_rels/.rels"] = xmlPart(
        "Relationships", "package/2006/relationships",
        relationshipXml("rId1", "officeDocument/2006/relationships/officeDocument", "xl/workbook.xml") +
            relationshipXml("rId2", "package/2006/relationships/metadata/core-properties", "docProps/core.xml"));
    parts["docProps/core.xml"] =
        xmlPart("coreProperties", "package/2006/metadata/core-properties",
                "<dc:title>" + xmlText(title) + "</dc:title><dc:creator>" + xmlText(author) + "</dc:creator>",
                R"( xmlns:dc="http://purl.org/dc/elements/1.1/")");
    parts["xl/workbook.xml"] = xmlPart("workbook", "spreadsheetml/2006/main",
                                       "<bookViews><workbookView/></bookViews><sheets>" + names + "</sheets>",
                                       " xmlns:r=\"" + schema("officeDocument/2006/relationships") + '"');
    parts["xl/_rels/workbook.xml.rels"] = xmlPart("Relationships", "package/2006/relationships", links);
    parts["xl/styles.xml"] = xmlPart("styleSheet", "spreadsheetml/2006/main", workbookStyles);
    PackedEntries entries;
    for (const auto& [name, content] : parts)
        entries.push_back(packed(name, content));
    entries.insert(entries.end(), worksheets.begin(), worksheets.end());
    return zipOfEntries(entries);
}

} // namespace ridgeline
