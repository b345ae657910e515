#pragma once

#include "widgets/document/Document.h"

#include <QAbstractTableModel>

namespace ridgeline {

/// The cells of one of the project's tables, with an empty last row to type into. Every change can be undone.
class CellModel : public QAbstractTableModel {
    Q_OBJECT
public:
    explicit CellModel(Document& document, QObject* parent = nullptr);

    /// Shows nothing where there is no such table.
    void setTable(std::size_t index);
    void edit(const QString& text, const std::function<void(Table&)>& change);
    /// Empty unless it is a table of distances.
    QStringList places() const;
    /// Takes lines of numbers between tabs, as spreadsheets copy them, or nothing if one is no number.
    bool setText(const QModelIndex& corner, const QString& text);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void refused(const QString& reason);

private:
    void follow();

    Document& m_document;
    std::size_t m_index = 0;
    Table m_table;
};

} // namespace ridgeline
