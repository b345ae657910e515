#pragma once

#include "app/window/ProblemListView.h"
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

} // namespace ridgeline
