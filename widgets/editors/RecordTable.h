#pragma once

#include "widgets/document/Document.h"
#include "widgets/editors/Slot.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QTableView;

namespace ridgeline {

class RecordTableModel;

/// Edits a list of records as a table that is as tall as its rows, and copies and pastes like a spreadsheet.
class RecordTable : public QWidget {
    Q_OBJECT
public:
    /// `list` names the field that holds the records. The view's object name is that field's place.
    RecordTable(Document& document, const Slot& list, const QString& addText, QWidget* parent = nullptr);

    /// Beside the button that adds a row.
    void addButton(QAction* action);
    /// Returns whether `place` is in this table.
    bool focusField(const QString& place);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void removeSelected();
    void fitToContents();
    void showProblem(const QString& refusal);

    Document& m_document;
    Slot m_list;
    RecordTableModel* m_model;
    QTableView* m_view;
    QLabel* m_problem;
    QBoxLayout* m_buttons;
};

} // namespace ridgeline
