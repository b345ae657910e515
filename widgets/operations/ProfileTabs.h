#pragma once

#include "core/report/OperationsViews.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace ridgeline {

class PlotView;

/// Arrivals, the queue and the busy places of one unit over time.
class QueuesTab : public QWidget {
    Q_OBJECT

public:
    explicit QueuesTab(QWidget* parent = nullptr);

    void setDesigns(ProfiledDesigns designs);
    /// As ProfileOptions::period, in that unit of time.
    std::optional<double> period(const QString& timeUnit) const;

signals:
    void periodChanged();

private:
    void refresh();

    ProfiledDesigns m_designs;
    QComboBox *m_part, *m_period;
    QLabel *m_sentence, *m_note;
    std::array<PlotView*, 3> m_plots{};
};

/// The distribution of one chain's lead times, and their parts.
class LeadTimesTab : public QWidget {
public:
    explicit LeadTimesTab(QWidget* parent = nullptr);

    void setDesigns(ProfiledDesigns designs);

private:
    void refresh();

    ProfiledDesigns m_designs;
    QComboBox* m_subject;
    QLabel* m_sentence;
    PlotView *m_shares, *m_parts;
};

} // namespace ridgeline
