#pragma once

#include "core/experiment/TableFit.h"
#include "widgets/data/TableDialog.h"

namespace ridgeline {

class FitView;

/// Fits a surface to a user's own table of results, and says whether its optimum can be trusted. It needs no project.
class TableFitDialog : public TableDialog {
public:
    explicit TableFitDialog(QWidget* parent = nullptr);

private:
    void chooseColumns() override;
    void refresh() override;
    void showFit(const TableFit& result, const TableFitRequest& request);

    QComboBox* m_response;
    QListWidget* m_factors;
    QComboBox* m_block;
    QComboBox* m_order;
    QComboBox* m_timeUnit;
    QCheckBox* m_skipsGaps;
    QLabel* m_verdict;
    TextTableView* m_point;
    FitView* m_fitView;
};

} // namespace ridgeline
