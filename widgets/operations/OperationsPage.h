#pragma once

#include "core/report/OperationsViews.h"
#include "widgets/common/BackgroundJob.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTabWidget;

namespace ridgeline {

class Document;
class GanttTab;
class LeadTimesTab;
class QueuesTab;

/// How a design works over time, alone or beside another. It offers those of the current run and of the project, and
/// changes neither. A design is simulated when it is first shown.
class OperationsPage : public QWidget {
    Q_OBJECT

public:
    explicit OperationsPage(Document& document, QWidget* parent = nullptr);

    /// Turns to the project as it is now, or to the run's answer beside its start.
    void chooseProject();
    void chooseRun();

signals:
    void watchRequested(const ShownDesign& design, Seed seed);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Offer {
        ShownDesign design;
        /// Of the run that it is from; empty for the project's own.
        QString runId;
        /// By the period that was asked for.
        std::map<std::optional<double>, Operations> known;
    };

    void invalidate();
    void listDesigns();
    void offer(ShownDesign design, const Run* run);
    void offerAlternatives(const Run& run);
    /// Indices of `m_offers`, the reference first.
    std::vector<std::size_t> chosen() const;
    void showChosen();
    void showProfiles();
    void setStatus(const QString& hint);

    Document& m_document;
    bool m_isStale = true;
    std::vector<Offer> m_offers;
    /// The titles of the designs that the user chose; empty for what suits the run.
    QStringList m_wanted;
    QComboBox *m_design, *m_beside;
    QWidget* m_bar;
    QLabel *m_notices, *m_hint;
    QTabWidget* m_tabs;
    QueuesTab* m_queues;
    LeadTimesTab* m_leadTimes;
    GanttTab* m_gantt;
    BackgroundJob m_job, m_alternativesJob;
};

} // namespace ridgeline
