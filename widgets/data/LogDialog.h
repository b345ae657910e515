#pragma once

#include "core/experiment/log/LogTargets.h"
#include "widgets/data/TableDialog.h"

class QTableWidget;

namespace ridgeline {

class Document;
class PlotView;

/// Learns arrival rates and durations from a log, shows each beside the data, and puts them into the model.
class LogDialog : public TableDialog {
public:
    explicit LogDialog(Document& document, QWidget* parent = nullptr);
    /// Changes the model, as one undo step.
    void accept() override;

private:
    void chooseColumns() override;
    void refresh() override;
    void showLog(LearnedLog log);
    void showSelection();
    LogTargets targets() const;

    Document& m_document;
    LearnedLog m_log;
    QComboBox *m_arrival, *m_case, *m_period, *m_start, *m_end, *m_activity, *m_timeUnit;
    QTableWidget* m_list;
    QLabel* m_cautions;
    PlotView *m_plot, *m_quantiles;
};

} // namespace ridgeline
