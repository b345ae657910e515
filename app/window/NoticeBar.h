#pragma once

#include "widgets/document/Document.h"

#include <QFrame>

class QComboBox;
class QLabel;
class QPushButton;

namespace ridgeline {

/// The line above the pages. It offers interrupted runs, tells of one that is live elsewhere, or gives the verdict.
class NoticeBar : public QFrame {
    Q_OBJECT
public:
    NoticeBar(Document& document, QAction* resume, QWidget* parent);

    void setShowsAnswer(bool shows);

signals:
    void resultsRequested();

private:
    void listInterrupted();
    void discard();
    void refresh();

    Document& m_document;
    QLabel* m_text;
    QComboBox* m_choice;
    QPushButton *m_resume, *m_discard, *m_toResults;
    bool m_showsAnswer = false;
};

} // namespace ridgeline
