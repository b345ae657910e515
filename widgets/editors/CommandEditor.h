#pragma once

#include "widgets/common/BackgroundJob.h"
#include "widgets/document/Document.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace ridgeline {

class RecordForm;

/// The program that is the model, with a way to try it once.
class CommandEditor : public QWidget {
    Q_OBJECT
public:
    explicit CommandEditor(Document& document, QWidget* parent = nullptr);

    void focusField(const QString& place);

private:
    void tryOnce();
    void showTrial(const QString& verdict, const QString& output);

    Document& m_document;
    RecordForm* m_form;
    QPushButton* m_try;
    QLabel* m_verdict;
    QPlainTextEdit* m_output;
    BackgroundJob m_trial;
};

} // namespace ridgeline
