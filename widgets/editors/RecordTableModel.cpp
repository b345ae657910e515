#include "widgets/editors/RecordTableModel.h"

#include "core/base/Sheet.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/SlotEditor.h"

#include <QApplication>

namespace ridgeline {
namespace {

std::size_t recordCount(Project& project, const Slot& list) {
    const Fields fields = fieldsAt(project, list.record);
    const Field* field = findField(fields, list.key);
    return field ? std::get<Records>(field->target).size() : 0;
}

} // namespace

RecordTableModel::RecordTableModel(Document& document, Slot list, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_list(std::move(list)) {
    connect(&document, &Document::changed, this, &RecordTableModel::refresh);
    refresh();
}

QString RecordTableModel::rowPlace(int row) const {
    return itemPlace(childPlace(m_list.record, m_list.key), static_cast<std::size_t>(row));
}

Slot RecordTableModel::slotAt(int row, int column) const {
    return {rowPlace(row), m_columns[static_cast<std::size_t>(column)].key};
}

const std::optional<SlotView>& RecordTableModel::viewAt(const QModelIndex& index) const {
    return m_rows[static_cast<std::size_t>(index.row())][static_cast<std::size_t>(index.column())];
}

/// Adds a record to `project`, so that an empty list has headings too.
std::vector<RecordTableModel::Column> RecordTableModel::columnsOf(Project& project) const {
    std::vector<Column> columns;
    const Fields owner = fieldsAt(project, m_list.record);
    if (const Field* list = findField(owner, m_list.key))
        std::get<Records>(list->target).append();
    for (auto row = static_cast<int>(recordCount(project, m_list)) - 1; row >= 0; --row) {
        auto next = columns.begin();
        for (const Field& field : fieldsAt(project, rowPlace(row))) {
            // It would take room from the columns that every project needs.
            if (const auto* const* labels = std::get_if<QStringList*>(&field.target);
                field.key == std::string_view("labels") && (*labels)->isEmpty() &&
                viewSlot(project, {rowPlace(row), "size"})->text.isEmpty())
                continue;
            const auto known = std::ranges::find(columns, QString(field.key), &Column::key);
            next =
                (known != columns.end() ? known : columns.insert(next, Column{field.key, field.label, field.help})) + 1;
        }
    }
    return columns;
}

void RecordTableModel::refresh() {
    Project project = m_document.project();
    std::vector<std::vector<std::optional<SlotView>>> rows(recordCount(project, m_list));
    std::vector<Column> columns = columnsOf(project);
    for (int row = 0; row < std::ssize(rows); ++row)
        for (const Column& column : columns)
            rows[static_cast<std::size_t>(row)].push_back(viewSlot(project, {rowPlace(row), column.key}));
    const bool keepsShape = columns == m_columns && rows.size() == m_rows.size();
    if (!keepsShape)
        beginResetModel();
    m_columns = std::move(columns);
    m_rows = std::move(rows);
    if (!keepsShape)
        endResetModel();
    else if (!m_rows.empty())
        emit dataChanged(createIndex(0, 0),
                         createIndex(static_cast<int>(m_rows.size()) - 1, static_cast<int>(m_columns.size()) - 1));
}

int RecordTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int RecordTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant RecordTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || !viewAt(index))
        return {};
    const SlotView& view = *viewAt(index);
    if (role == Qt::DisplayRole)
        return view.display();
    if (role == Qt::EditRole)
        return view.text;
    if (role != Qt::ToolTipRole && role != Qt::BackgroundRole)
        return {};
    const QString problem = problemAt(m_document, view.place);
    if (role == Qt::ToolTipRole)
        return plainToolTip(problem.isEmpty() ? view.display() : problem);
    QColor tint = errorColor(QApplication::palette());
    tint.setAlpha(50);
    return problem.isEmpty() ? QVariant() : tint;
}

QVariant RecordTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const Column& column = m_columns[static_cast<std::size_t>(section)];
    return role == Qt::DisplayRole ? column.label : role == Qt::ToolTipRole ? plainToolTip(column.help) : QVariant();
}

Qt::ItemFlags RecordTableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, index.isValid() && viewAt(index));
}

bool RecordTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    const QString refusal = editSlot(m_document, slotAt(index.row(), index.column()), value.toString());
    emit edited(refusal);
    return refusal.isEmpty();
}

QModelIndex RecordTableModel::indexOf(const QString& place) const {
    for (int row = 0; row < rowCount(); ++row) {
        if (!isWithin(place, rowPlace(row)))
            continue;
        for (int column = 0; column < columnCount(); ++column)
            if (isWithin(place, childPlace(rowPlace(row), slotAt(row, column).key)))
                return index(row, column);
        return index(row, 0);
    }
    return {};
}

void RecordTableModel::paste(const QString& text, const QModelIndex& corner) {
    std::vector<QStringList> cells = pastedCells(text);
    if (cells.empty())
        return;
    QStringList keys;
    for (const QString& heading : cells.front())
        for (const Column& column : m_columns)
            if (heading.trimmed().compare(column.label, Qt::CaseInsensitive) == 0 ||
                heading.trimmed().compare(column.key, Qt::CaseInsensitive) == 0) {
                keys << column.key;
                break;
            }
    const bool hasHeadings = keys.size() == cells.front().size() && cells.size() > 1;
    if (!hasHeadings) {
        keys.clear();
        for (int column = std::max(corner.column(), 0); column < columnCount(); ++column)
            keys << slotAt(0, column).key;
    }
    Project pasted = m_document.project();
    int row = corner.isValid() ? corner.row() : rowCount();
    for (std::size_t line = hasHeadings ? 1 : 0; line < cells.size(); ++line, ++row) {
        if (static_cast<std::size_t>(row) >= recordCount(pasted, m_list))
            appendEntry(pasted, m_list);
        for (qsizetype i = 0; i < cells[line].size(); ++i) {
            const Slot slot{rowPlace(row), keys.value(i)};
            try {
                if (!viewSlot(pasted, slot) && !cells[line][i].trimmed().isEmpty())
                    throw InputError({}, Tr::tr("There is no field for '%1'.").arg(cells[line][i]));
                setSlot(pasted, slot, cells[line][i].trimmed());
            } catch (const InputError& error) {
                emit edited(Tr::tr("Nothing was pasted. Line %1, cell %2: %3")
                                .arg(line + 1)
                                .arg(i + 1)
                                .arg(error.problems().front().message));
                return;
            }
        }
    }
    m_document.edit(Tr::tr("Paste"), [&](Project& project) { project = std::move(pasted); });
    emit edited({});
}

} // namespace ridgeline
