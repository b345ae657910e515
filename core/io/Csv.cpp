#include "core/base/Text.h"
#include "core/io/Sheet.h"

#include <cmath>

namespace ridgeline {

namespace {

QString csvField(const Sheet::Cell& cell) {
    if (const double* number = std::get_if<double>(&cell))
        return std::isfinite(*number) ? exactNumber(*number) : QString();
    QString text = std::get<QString>(cell);
    if (!text.isEmpty() && QStringView(u"=+-@\t\r").contains(text.front()))
        text.prepend('\'');
    const bool needsQuotes = std::ranges::any_of(text, [](QChar c) { return QStringView(u"\",;\t\r\n").contains(c); });
    return needsQuotes ? '"' + text.replace('"', "\"\"") + '"' : text;
}

} // namespace

QByteArray csvOf(const Sheet& sheet) {
    // Without the mark, Excel reads UTF-8 as Windows-1252.
    QByteArray csv = "\xEF\xBB\xBF";
    for (std::size_t i = 0; i < sheet.rowCount(); ++i) {
        QStringList fields;
        for (const Sheet::Cell& cell : sheet.rowAt(i).cells)
            fields << csvField(cell);
        csv += fields.join(',').toUtf8() + "\r\n";
    }
    return csv;
}

} // namespace ridgeline
