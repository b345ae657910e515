#pragma once

#include "widgets/common/BackgroundJob.h"
#include "widgets/document/Document.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QProgressBar;
class QSpinBox;
class QDoubleSpinBox;
class QTabWidget;

namespace ridgeline {

/// Looks inside a process chain at its start values: a suggested warm-up, one long run, and a trace.
class RunControlDialog : public QDialog {
public:
    explicit RunControlDialog(Document& document, QWidget* parent = nullptr);

    /// What the trace's button does once a file is chosen.
    void saveTrace(const QString& path);

private:
    /// Returns the form, whose page's layout takes the results below it.
    QFormLayout* addPage(const QString& title, const QString& purpose);
    void addWarmUpPage();
    void addLongRunPage();
    void addTracePage();

    /// `work(project, seed, stop)` runs in the background.
    template <class Work, class Done> void launch(Work work, Done done);
    void setBusy(bool isBusy);
    void showOutcome(const QString& text, const std::vector<Message>& warnings = {}, const QString& failure = {});

    Document& m_document;
    BackgroundJob m_job;
    QTabWidget* m_pages;
    QSpinBox* m_seed;
    QDoubleSpinBox* m_traceFrom = nullptr;
    QSpinBox* m_traceLimit = nullptr;
    QLabel* m_outcome;
    QLabel* m_trouble;
    QProgressBar* m_bar;
    QPushButton* m_stop;
};

} // namespace ridgeline
