#pragma once

#include "widgets/document/Document.h"

#include <QListWidget>

namespace ridgeline {

/// The document's problems, and the warnings of a simulation of its model; hidden while there is none. A click goes to
/// the cause.
class ProblemListView : public QListWidget {
public:
    explicit ProblemListView(Document& document, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitToRows();
    Document& m_document;
};

} // namespace ridgeline
