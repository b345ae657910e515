#pragma once

#include "widgets/document/Document.h"

#include <QDialog>
#include <QElapsedTimer>

class QDialogButtonBox;
class QLabel;
class QProgressBar;
class QStackedWidget;

namespace ridgeline {

/// The frame of the sweep and scenario dialogs: the plan on the left, and on the right the result of the document's
/// latest run of that kind. The run belongs to the document, and goes on if the dialog is closed.
class ExperimentDialog : public QDialog {
protected:
    ExperimentDialog(Document& document, RunKind kind, const QString& title, const QString& hint, QWidget* parent);

    Document& document() const { return m_document; }
    QDialogButtonBox* buttons() const { return m_buttons; }
    /// Completes the dialog, and shows the latest result. `planWidth` is in characters.
    void setViews(QWidget* plan, int planWidth, QWidget* result);

    /// `effort` says what the plan takes. With none, it is being worked out and cannot start.
    void showPlan(const QString& effort);
    void showRefusal(const QString& cause);

    /// What Simulate starts. It is asked only while the plan that is shown can start.
    virtual Run plannedRun() const = 0;
    /// Of a finished run in which something was simulated.
    virtual void showResult(std::shared_ptr<const Run> run) = 0;

private:
    void showProgress();
    /// Of its kind, and with a result; null for none.
    const Run* latestRun() const;
    void showEnding();
    void showLatest();

    Document& m_document;
    RunKind m_kind;
    bool m_isReady = false;
    QElapsedTimer m_clock;
    QLabel* m_plan;
    QLabel* m_hint;
    QLabel* m_status;
    QProgressBar* m_bar;
    QStackedWidget* m_results;
    QDialogButtonBox* m_buttons;
    QPushButton* m_run;
    QPushButton* m_stop;
};

} // namespace ridgeline
