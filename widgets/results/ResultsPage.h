#pragma once

#include "core/report/FindingTables.h"
#include "widgets/common/BackgroundJob.h"
#include "widgets/document/Document.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;
class QScrollArea;

namespace ridgeline {

class FindingTableView;

/// What the current run found, and what can be done with it.
class ResultsPage : public QWidget {
    Q_OBJECT
public:
    explicit ResultsPage(Document& document, QWidget* parent = nullptr);

    /// Opens the report dialog. Needs a current run.
    void openReport();

signals:
    void operationsRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void invalidate();
    void rebuild();
    void updateButtons();
    void addFindings(QBoxLayout& column);
    void addSensitivity(QBoxLayout& column, const Sensitivity& sensitivity);
    /// The picture of the change, once its designs are profiled.
    QWidget* operationsCard();
    QWidget* tradeOffCard();
    /// A button that confirms the design in the table's selected row.
    QPushButton* chooseButton(FindingTableView& table, std::vector<Recommendation> designs);

    /// The project with the answer as its start. Throws InputError where its factors no longer allow that.
    Project projectAtAnswer() const;
    void useAsStart();
    void keepAsScenario();
    void askToContinue();

    Document& m_document;
    /// A copy of the run that is shown; null while there is none, or it is going on.
    std::shared_ptr<const Run> m_run;
    Findings m_findings;
    bool m_isStale = true;

    QWidget* m_bar;
    QLabel *m_runTitle, *m_hint;
    QPushButton *m_useAsStart, *m_asScenario, *m_continue;
    QScrollArea* m_scroll;
    /// Of the project, since the run.
    QStringList m_changes;
    BackgroundJob m_sensitivityJob, m_operationsJob;
};

} // namespace ridgeline
