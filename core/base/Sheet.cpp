#include "core/base/Sheet.h"

#include "core/base/Text.h"

#include <QLocale>

namespace ridgeline {
namespace {

bool readsAsFormula(const QString& text, SheetText form) {
    if (form == SheetText::ForPrograms || text.isEmpty() || !QStringView(u"=+-@\t\r").contains(text.front()))
        return false;
    // A table on the screen has its numbers as texts.
    bool isNumber = false;
    if (form == SheetText::ForClipboard)
        QLocale().toDouble(text, &isNumber);
    return !isNumber;
}

QString fieldOf(const Sheet::Cell& cell, SheetText form) {
    if (const double* number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? exactNumber(*number) : QString();
    QString text = std::get<QString>(cell);
    if (readsAsFormula(text, form))
        text.prepend('\'');
    const bool isCopied = form == SheetText::ForClipboard;
    const QStringView breaks = isCopied ? u"\t\r\n" : u"\",;\t\r\n";
    const bool needsQuotes =
        text.startsWith('"') || std::ranges::any_of(text, [&](QChar c) { return breaks.contains(c); });
    return needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text;
}

} // namespace

QByteArray textOf(const Sheet& sheet, SheetText form) {
    const bool isForSpreadsheets = form == SheetText::ForSpreadsheets;
    // Without the mark, Excel reads UTF-8 as Windows-1252.
    QByteArray text = isForSpreadsheets ? "\xEF\xBB\xBF" : "";
    for (std::size_t i = 0; i < sheet.rowCount(); ++i) {
        QStringList fields;
        for (const Sheet::Cell& cell : sheet.rowAt(i).cells)
            fields << fieldOf(cell, form);
        text +=
            fields.join(form == SheetText::ForClipboard ? '\t' : ',').toUtf8() + (isForSpreadsheets ? "\r\n" : "\n");
    }
    return text;
}

std::vector<QStringList> pastedCells(const QString& text) {
    std::vector<QStringList> rows(1, QStringList(QString()));
    bool isQuoted = false;
    for (qsizetype i = 0; i < text.size(); ++i) {
        QString& cell = rows.back().back();
        if (isQuoted && text.mid(i, 2) == "\"\"")
            cell += text[++i];
        else if (text[i] == '"' && (isQuoted || cell.isEmpty()))
            isQuoted = !isQuoted;
        else if (text[i] == '\t' && !isQuoted)
            rows.back() << QString();
        else if ((text[i] == '\n' || text[i] == '\r') && !isQuoted)
            rows.emplace_back(QString());
        else
            cell += text[i];
    }
    std::erase_if(rows, [](const QStringList& row) { return row.join(QString()).trimmed().isEmpty(); });
    return rows;
}

} // namespace ridgeline
