#pragma once

#include "widgets/canvas/view/CanvasState.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QToolButton;

namespace ridgeline {

class MeasureList;
class RatesChart;
class RecordForm;

/// The title, the measures and the fields of what is selected; with nothing selected, of the level.
class Inspector : public QWidget {
    Q_OBJECT
public:
    explicit Inspector(CanvasState& state, QWidget* parent = nullptr);

    /// Shows a table, as `tables[0]`, whatever is selected on the canvas. An empty place ends that.
    void setTable(const QString& place);
    /// Without a place, the field that matters most.
    void focusField(const QString& wanted = {});
    /// Only where the selection has a number to type. Returns whether it has.
    bool focusValue();
    /// Of the record that is shown.
    QString place() const;

private:
    void follow();
    void askForRoster();

    CanvasState& m_state;
    QString m_table;
    QString m_shown;
    QToolButton* m_icon;
    QLabel *m_title, *m_explanation;
    QToolButton *m_open, *m_responses;
    MeasureList* m_measures;
    QWidget* m_measureArea;
    RecordForm *m_form, *m_projectForm;
    QLabel* m_description;
    QPushButton *m_roster, *m_cost;
    QLabel* m_remark;
    RatesChart* m_rates;
    /// Only for the whole model.
    QWidget *m_name, *m_problem;
};

} // namespace ridgeline
