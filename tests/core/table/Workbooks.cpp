#include "tests/core/table/Workbooks.h"
#include "tests/support/Zips.h"

#include <QDateTime>
#include <QRegularExpression>

namespace ridgeline::test {
namespace {

struct TypedCell {
    TypedCell(const QString& text, QChar decimalMark) {
        static const QRegularExpression digits(R"(^-?\d+([.,]\d+)?$)"), day(R"(^(\d\d)\.(\d\d)\.(\d{4})$)"),
            moment(R"(^\d{4}-\d\d-\d\d [\d:]{8}$)"), clock(R"(^\d\d:\d\d:\d\d$)");
        // A leading zero keeps a number a text.
        if (text.contains(digits) && !(text.size() > 1 && text[0] == '0' && text[1].isDigit()))
            number = QString(text).replace(decimalMark, '.');
        else if (text.contains(day))
            isoDate = QString(text).replace(day, R"(\3-\2-\1)");
        else if (text.contains(moment))
            isoDate = QString(text).replace(' ', 'T');
        else if (text.contains(clock))
            time = QTime::fromString(text, Qt::ISODate);
    }

    QString number, isoDate;
    QTime time;
};

QString xlsxCell(const QString& text, const TypedCell& cell, XlsxDates dates) {
    const auto days = [](int style, qint64 seconds) {
        return QString("<c s='%1'><v>%2</v></c>").arg(style).arg(static_cast<double>(seconds) / 86400, 0, 'g', 17);
    };
    if (!cell.number.isEmpty())
        return "<c><v>" + cell.number + "</v></c>";
    if (cell.isoDate.isEmpty() && !cell.time.isValid())
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    if (dates == XlsxDates::Strict)
        return cell.time.isValid() ? "<c s='2' t='d'><v>" + text + "</v></c>"
                                   : "<c s='1' t='d'><v>" + cell.isoDate + "</v></c>";
    if (cell.time.isValid())
        return days(2, QTime(0, 0).secsTo(cell.time));
    QDateTime moment = QDateTime::fromString(cell.isoDate, Qt::ISODate);
    moment.setTimeSpec(Qt::UTC);
    const QDate dayZero = dates == XlsxDates::From1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    return days(1, dayZero.startOfDay(Qt::UTC).secsTo(moment));
}

/// What such a cell shows is not what it holds.
QString odsCell(const QString& text, const TypedCell& cell) {
    const QString typed = "<table-cell value-type='%1' %2='%3'><p>rounded</p></table-cell>";
    if (!cell.number.isEmpty())
        return typed.arg("float", "value", cell.number);
    if (!cell.isoDate.isEmpty())
        return typed.arg("date", "date-value", cell.isoDate);
    if (cell.time.isValid())
        return typed.arg("time", "time-value", cell.time.toString("'PT'HH'H'mm'M'ss'S'"));
    return "<table-cell value-type='string'><p>" + text + "</p></table-cell>";
}

} // namespace

QByteArray xlsxOf(const QList<QStringList>& rows, QChar decimalMark, XlsxDates dates) {
    QString sheet;
    for (const QStringList& row : rows) {
        sheet += "<row>";
        for (const QString& text : row)
            sheet += xlsxCell(text, {text, decimalMark}, dates);
        sheet += "</row>";
    }
    const QByteArray properties = dates == XlsxDates::From1904 ? "<workbookPr date1904='1'/>" : "";
    return zip({{"xl/workbook.xml", "<workbook>" + properties + "<sheet name='S' id='1'/></workbook>"},
                {"xl/_rels/workbook.xml.rels", "<Relationship Id='1' Target='s.xml'/>"},
                {"xl/styles.xml", "<cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='21'/></cellXfs>"},
                {"xl/s.xml", "<sheetData>" + sheet.toUtf8() + "</sheetData>"}});
}

QByteArray odsOf(const QList<QStringList>& rows, QChar decimalMark) {
    QString table;
    for (const QStringList& row : rows) {
        table += "<table-row>";
        for (const QString& text : row)
            table += odsCell(text, {text, decimalMark});
        table += "<table-cell number-columns-repeated='1000'/></table-row>";
    }
    return zip({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                {"content.xml", "<spreadsheet><table name='S'>" + table.toUtf8() + "</table></spreadsheet>"}});
}

} // namespace ridgeline::test
