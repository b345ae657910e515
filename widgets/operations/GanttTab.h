#pragma once

#include "core/operations/Designs.h"
#include "widgets/common/BackgroundJob.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;
class QScrollBar;
class QSpinBox;

namespace ridgeline {

class GanttView;
struct Gantt;

/// One replication of one design, or of two above each other on one clock. It is simulated only while it is shown.
class GanttTab : public QWidget {
    Q_OBJECT

public:
    explicit GanttTab(QWidget* parent = nullptr);

    void setDesigns(std::vector<ShownDesign> designs);
    /// Of the replication that is chosen.
    Seed seedOf(const ShownDesign& design) const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void simulate();
    void showCharts(const std::vector<std::shared_ptr<const Gantt>>& charts);
    void followTime(const GanttView& view);
    /// In each chart, the process of that chain and number. -1 for none.
    void follow(const GanttView& view, int process);
    void updateStatus();
    void zoomBy(double factor);

    std::vector<ShownDesign> m_designs;
    bool m_isStale = false, m_hasTime = false;
    std::array<GanttView*, 2> m_views{};
    QComboBox* m_rows;
    QSpinBox* m_replication;
    QScrollBar* m_scroll;
    QLabel* m_status;
    QPushButton* m_letGo;
    BackgroundJob m_job;
};

} // namespace ridgeline
