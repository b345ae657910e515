#pragma once

#include "widgets/document/Document.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace ridgeline {

class RecordTable;

/// What may vary, what is measured, what counts as good, and how to search.
class ProblemPage : public QScrollArea {
    Q_OBJECT
public:
    explicit ProblemPage(Document& document, QWidget* parent = nullptr);

    void showPlace(const QString& place);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* runSettings();
    QWidget* constraints();
    QWidget* searchForm();
    void refresh();

    Document& m_document;
    QPushButton* m_addObjective;
    QLabel *m_methodHelp, *m_refusal;
    /// By method, the options that it had last, for when it is chosen again.
    std::map<QString, Bindings> m_options;
    std::map<QString, RecordTable*> m_objectiveTables;
};

} // namespace ridgeline
