#pragma once

#include "widgets/document/Document.h"

#include <QListWidget>

namespace ridgeline {

/// The document's runs; the selected one is what the pages show.
class RunListView : public QListWidget {
public:
    explicit RunListView(RunList& runs, QWidget* parent = nullptr);

private:
    void refresh();
    RunList& m_runs;
};

/// The document's problems, hidden while there is none. A click goes to the cause.
class ProblemListView : public QListWidget {
public:
    explicit ProblemListView(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    Document& m_document;
};

} // namespace ridgeline
