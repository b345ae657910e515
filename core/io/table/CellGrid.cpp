#include "core/io/table/CellGrid.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ridgeline {
namespace {

/// Also the zeros of fixed-width exports, the end-of-file mark of DOS, and the invisible marks of pasted text.
bool isPadding(QChar character) {
    const char16_t code = character.unicode();
    if (code < 0x80)
        return code <= ' ';
    return character.isSpace() || code == 0xFEFF || code == 0x200B || code == 0x200E || code == 0x200F;
}

} // namespace

CellGrid::Cell CellGrid::at(const Row& row, int column) const {
    const auto filled = cellsOf(row);
    if (column < std::ssize(filled) && filled[column].column == column)
        return filled[column];
    const auto found = std::ranges::lower_bound(filled, column, {}, &Cell::column);
    return found != filled.end() && found->column == column ? *found : Cell{};
}

QString CellGrid::place(int line) const {
    return (sheet.isEmpty() ? Tr::tr("%1, line %2") : Tr::tr("%1, row %2")).arg(source, QString::number(line));
}

void CellGrid::addCell(qsizetype begin, qsizetype length, int column, bool isTyped) {
    const QChar* data = characters.constData();
    for (; length > 0 && isPadding(data[begin]); --length)
        ++begin;
    while (length > 0 && isPadding(data[begin + length - 1]))
        --length;
    if (length == 0)
        return;
    if (column >= mostColumns)
        throw InputError(source, Tr::tr("The table has more than %1 columns.").arg(formatNumber(mostColumns)));
    cells.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(length),
                     static_cast<std::uint16_t>(column), isTyped});
}

void CellGrid::endRow(int line, int width, bool followsGap) {
    const std::uint32_t first = rows.empty() ? 0 : rows.back().firstCell + rows.back().cellCount;
    if (cells.size() > first)
        rows.push_back({first, static_cast<std::uint32_t>(cells.size()) - first, line, width, followsGap});
}

QString columnLetters(int column) {
    QString letters;
    for (int rest = column; rest >= 0; rest = rest / 26 - 1)
        letters.prepend(QChar('A' + rest % 26));
    return letters;
}

} // namespace ridgeline
