#include "widgets/canvas/tables/CellModel.h"

#include "core/base/Sheet.h"
#include "core/edit/TableEdits.h"
#include "core/model/Vocabulary.h"

#include <QLocale>

namespace ridgeline {
namespace {

/// Without separators of thousands, so that "1.500" cannot be read in two ways.
QLocale cellLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    return locale;
}

int rowsShown(const Table& table) {
    return table.columns.isEmpty() ? 0 : static_cast<int>(table.rows.rowCount()) + 1;
}

} // namespace

CellModel::CellModel(Document& document, QObject* parent) : QAbstractTableModel(parent), m_document(document) {
    connect(&document, &Document::changed, this, &CellModel::follow);
    follow();
}

void CellModel::setTable(std::size_t index) {
    m_index = index;
    follow();
}

void CellModel::follow() {
    const std::vector<Table>& tables = m_document.project().tables;
    const Table table = m_index < tables.size() ? tables[m_index] : Table();
    if (table == m_table)
        return;
    // Typing must not lose the cursor, as a reset would.
    const int before = rowCount(), after = rowsShown(table);
    if (table.columns != m_table.columns || table.rows.width != m_table.rows.width || after < before || after == 0) {
        beginResetModel();
        m_table = table;
        endResetModel();
        return;
    }
    if (after > before)
        beginInsertRows({}, before, after - 1);
    m_table = table;
    if (after > before)
        endInsertRows();
    emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
    emit headerDataChanged(Qt::Vertical, 0, after - 1);
}

void CellModel::edit(const QString& text, const std::function<void(Table&)>& change) {
    if (m_index < m_document.project().tables.size())
        m_document.edit(text, [&](Project& project) { change(project.tables[m_index]); });
}

QStringList CellModel::places() const {
    return placesIn(m_document.project(), m_table);
}

bool CellModel::setText(const QModelIndex& corner, const QString& text) {
    std::vector<std::vector<CellEntry>> block;
    for (const QStringList& row : pastedCells(text)) {
        block.emplace_back();
        for (const QString& cell : row) {
            bool isNumber = false;
            const double number = cellLocale().toDouble(cell.trimmed(), &isNumber);
            block.back().push_back(isNumber ? CellEntry(number) : cell.trimmed());
            if (isNumber ? !std::isfinite(number) : !isCellWord(cell.trimmed())) {
                emit refused(Tr::tr("Row %1, column %2: '%3' is no number and no name, so nothing was changed.")
                                 .arg(corner.row() + std::ssize(block))
                                 .arg(corner.column() + std::ssize(block.back()))
                                 .arg(cell.left(40)));
                return false;
            }
        }
    }
    const bool isOneDistance = block.size() == 1 && block[0].size() == 1 && corner.row() < places().size() &&
                               std::holds_alternative<double>(block[0][0]);
    edit(Tr::tr("Edit a table"), [&](Table& table) {
        if (isOneDistance)
            setDistance(table, corner.row(), corner.column(), std::get<double>(block[0][0]));
        else
            setCells(table, corner.row(), corner.column(), block);
    });
    return true;
}

int CellModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rowsShown(m_table);
}

int CellModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(std::max(m_table.columns.size(), m_table.rows.width));
}

QVariant CellModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (index.row() >= m_table.rows.rowCount() || index.column() >= m_table.rows.width)
        return QString();
    if (const QString word = m_table.rows.word(index.row(), index.column()); !word.isEmpty())
        return word;
    return exactNumber(m_table.rows.at(index.row(), index.column())).replace('.', cellLocale().decimalPoint());
}

bool CellModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && index.isValid() && setText(index, value.toString());
}

QVariant CellModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return m_table.columns.value(section);
    if (const QStringList names = places(); section < names.size())
        return Tr::tr("from %1", "a place").arg(names[section]);
    return section < m_table.rows.rowCount() ? QString::number(section + 1) : QStringLiteral("+");
}

Qt::ItemFlags CellModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace ridgeline
