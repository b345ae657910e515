#pragma once

#include "widgets/document/Document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QTableView;

namespace ridgeline {

class CellModel;

/// The project's tables: grids of results, timetables, arrival rates and measured values.
class TablesEditor : public QWidget {
    Q_OBJECT
public:
    explicit TablesEditor(Document& document, QWidget* parent = nullptr);

    void showTable(std::size_t index);
    /// Of the table that is shown, as `tables[0]`; `tables` where there is none.
    QString place() const;

signals:
    void placeChanged();
    void said(const QString& text);

private:
    QLayout* makeTableRow();
    QLayout* makeCellRow();
    void follow();
    void add(const Table& table);
    void renameColumn(int column);
    void removeSelected(Qt::Orientation orientation);

    Document& m_document;
    CellModel* m_cells;
    QComboBox* m_tables;
    QTableView* m_grid;
    QLabel* m_empty;
    QPushButton* m_useAsModel = nullptr;
    QPushButton* m_addColumn = nullptr;
    QList<QWidget*> m_needingTable;
};

} // namespace ridgeline
