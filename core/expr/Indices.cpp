#include "core/expr/Indices.h"

namespace ridgeline {

QString indexedName(const QString& stem, std::size_t index) {
    return stem + u'[' + QString::number(index) + u']';
}

IndexedName splitIndex(const QString& name) {
    if (!name.endsWith(u']'))
        return {name};
    const qsizetype open = name.lastIndexOf(u'[');
    const std::size_t index = open < 0 ? 0 : QStringView(name).chopped(1).sliced(open + 1).trimmed().toUInt();
    return index == 0 ? IndexedName{name} : IndexedName{name.first(open), index};
}

QString withoutIndices(const QString& name) {
    if (!name.contains(u'['))
        return name;
    QString bare;
    for (int depth = 0; const QChar letter : name) {
        depth += letter == u'[' ? 1 : 0;
        if (depth == 0)
            bare += letter;
        depth -= letter == u']' && depth > 0 ? 1 : 0;
    }
    return bare;
}

QString withIndices(const QString& pattern, std::span<const double> indices) {
    QString name;
    for (auto index = indices.begin(); const QChar letter : pattern) {
        name += letter;
        if ((letter == u'[' || letter == u',') && index != indices.end()) {
            name += exactNumber(asWhole(*index).value_or(*index) + 0.0);
            ++index;
        }
    }
    return name;
}

Message indexFault(const QString& name, double index, std::size_t count) {
    return Message::tr("The index %1 is out of range: '%2' has the whole numbers from 1 to %3.")
        .arg(formatNumber(index, 10))
        .arg(name)
        .arg(static_cast<double>(count));
}

std::optional<QStringList> listEntries(const QString& text) {
    const QStringView whole = QStringView(text).trimmed();
    if (!whole.startsWith(u'[') || !whole.endsWith(u']'))
        return std::nullopt;
    const QStringView inner = whole.sliced(1).chopped(1).trimmed();
    QStringList entries;
    int depth = 0;
    qsizetype start = 0;
    for (qsizetype i = 0; i < inner.size() && depth >= 0; ++i) {
        if (inner[i] == u'(' || inner[i] == u'[') {
            ++depth;
        } else if (inner[i] == u')' || inner[i] == u']') {
            --depth;
        } else if (inner[i] == u',' && depth == 0) {
            entries << inner.sliced(start, i - start).trimmed().toString();
            start = i + 1;
        }
    }
    if (!inner.isEmpty())
        entries << inner.sliced(start).trimmed().toString();
    return depth == 0 ? std::optional(entries) : std::nullopt;
}

} // namespace ridgeline
