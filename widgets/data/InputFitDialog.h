#pragma once

#include "core/stats/InputFit.h"
#include "widgets/data/TableDialog.h"

namespace ridgeline {

class Document;
class PlotView;

/// From a column of measured values to the expression that draws more like them.
class InputFitDialog : public TableDialog {
public:
    /// None on Cancel. `action` is the text of the OK button.
    static std::optional<QString> choose(QWidget* parent, Document& document, const QString& action = {});

    explicit InputFitDialog(Document& document, QWidget* parent = nullptr);
    /// The selected expression. Where that draws from the values themselves, they are added to the project as a table.
    QString take();

private:
    void chooseColumns() override;
    void refresh() override;
    void showFit(InputFit fit);
    void showSelection();
    /// Null for a row that draws from the values themselves.
    const FittedFamily* selected() const;

    Document& m_document;
    InputFit m_fit;
    QString m_tableName;
    QComboBox* m_column;
    QComboBox* m_measured;
    QComboBox* m_timeUnit;
    QComboBox* m_end;
    QComboBox* m_counts;
    QLabel* m_summary;
    QLabel* m_cautions;
    TextTableView* m_ranking;
    PlotView* m_histogram;
    PlotView* m_quantiles;
};

} // namespace ridgeline
