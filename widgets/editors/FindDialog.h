#pragma once

#include "widgets/document/Document.h"

#include <QDialog>

class QLineEdit;
class QListWidget;

namespace ridgeline {

/// Finds a text in the names and fields of the whole project, and asks the window to show the place that is chosen.
class FindDialog : public QDialog {
    Q_OBJECT
public:
    FindDialog(Document& document, QWidget* parent);
    void accept() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString place, label, text;
        bool isName;
    };
    void search();

    Document& m_document;
    Project m_project;
    std::vector<Entry> m_entries;
    QLineEdit* m_query;
    QListWidget* m_found;
};

} // namespace ridgeline
