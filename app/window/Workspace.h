#pragma once

#include "widgets/document/Document.h"

#include <QSplitter>

class QStackedWidget;

namespace ridgeline {

class ModelPage;
class ProblemPage;

/// An open document's six pages, with its hierarchy and runs on the left and its problems below.
class Workspace : public QSplitter {
    Q_OBJECT
public:
    enum Page { ModelTab, ProblemTab, RunTab, DiagnosticsTab, ResultsTab, OperationsTab };
    static QStringList pageTitles();

    Workspace(Document& document, QAction* resume, QWidget* parent = nullptr);
    ~Workspace() override;

    int page() const;
    void setPage(int page);
    /// Of the current run; where there is none, the Results page says how to get one.
    void openReport();

signals:
    void pageChanged(int page);

private:
    QWidget* sidePanel();
    void showPlace(const QString& place);

    Document& m_document;
    QStackedWidget* m_pages;
    ModelPage* m_model;
    ProblemPage* m_problem;
};

} // namespace ridgeline
