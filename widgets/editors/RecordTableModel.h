#pragma once

#include "widgets/document/Document.h"
#include "widgets/editors/Slot.h"

#include <QAbstractTableModel>

namespace ridgeline {

/// A list of records as rows, with one column for each field that any of them has.
class RecordTableModel : public QAbstractTableModel {
    Q_OBJECT
public:
    /// `list` names the field that holds the records.
    RecordTableModel(Document& document, Slot list, QObject* parent = nullptr);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    Slot slotAt(int row, int column) const;
    const std::optional<SlotView>& viewAt(const QModelIndex& index) const;
    QModelIndex indexOf(const QString& place) const;
    /// Cells from a spreadsheet, from `corner` on and as one step of undo; rows are added as needed. A first line of
    /// this table's headings picks the columns. If one cell does not fit, nothing changes.
    void paste(const QString& text, const QModelIndex& corner);

signals:
    /// Why the last edit was not made; empty where it was.
    void edited(const QString& refusal);

private:
    struct Column {
        QString key, label, help;
        bool operator==(const Column&) const = default;
    };
    std::vector<Column> columnsOf(Project& project) const;
    QString rowPlace(int row) const;
    void refresh();

    Document& m_document;
    Slot m_list;
    std::vector<Column> m_columns;
    std::vector<std::vector<std::optional<SlotView>>> m_rows;
};

} // namespace ridgeline
