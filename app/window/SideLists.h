#pragma once

#include "widgets/document/Document.h"

#include <QListWidget>
#include <QTimer>

namespace ridgeline {

/// The document's runs; the selected one is what the pages show.
class RunListView : public QListWidget {
public:
    explicit RunListView(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void askForName();

    Document& m_document;
    RunList& m_runs;
    /// Comparing each run with the project waits for a pause in the editing.
    QTimer m_pause;
};

} // namespace ridgeline
