#include "app/window/NoticeBar.h"

#include "core/report/Findings.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QAction>
#include <QComboBox>
#include <QMessageBox>

namespace ridgeline {

NoticeBar::NoticeBar(Document& document, QAction* resume, QWidget* parent)
    : QFrame(parent), m_document(document), m_text(plainLabel()), m_choice(new QComboBox),
      m_resume(pushButton(Tr::tr("Resume"), resume, &QAction::trigger)),
      m_discard(pushButton(Tr::tr("Discard"), this, &NoticeBar::discard)),
      m_toResults(pushButton(Tr::tr("Show the results"), this, &NoticeBar::resultsRequested)) {
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_text->setObjectName("notice");
    m_choice->setAccessibleName(Tr::tr("Interrupted runs"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    fillWith(this, hbox({{m_text, 1}, m_choice, m_resume, m_discard, m_toResults}), {10, 3, 4, 3});

    connect(m_choice, &QComboBox::currentIndexChanged, resume,
            [this, resume] { resume->setData(m_choice->currentData()); });
    connect(&document, &Document::unfinishedChanged, this, &NoticeBar::listInterrupted);
    connect(&document.runs(), &RunList::listChanged, this, &NoticeBar::refresh);
    connect(&document.runs(), &RunList::currentChanged, this, &NoticeBar::refresh);
    listInterrupted();
}

void NoticeBar::setShowsAnswer(bool shows) {
    m_showsAnswer = shows;
    refresh();
}

void NoticeBar::listInterrupted() {
    const Run* shown = m_document.runs().current();
    const QVariant chosen = shown && shown->wasStopped() ? shown->id : m_choice->currentData();
    m_choice->clear();
    for (const Run& start : m_document.interrupted()) {
        const int index = m_document.runs().indexOf(start.id);
        m_choice->addItem((index < 0 ? QString() : QString::number(index + 1) + ". ") + runTitle(start), start.id);
    }
    m_choice->setCurrentIndex(std::max(m_choice->findData(chosen), 0));
    refresh();
}

void NoticeBar::discard() {
    const QString id = m_choice->currentData().toString();
    if (QMessageBox::question(window(), m_choice->currentText(),
                              Tr::tr("The run can then not be resumed. What it shows in the list of runs stays."),
                              QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Discard)
        showingErrors(window(), Tr::tr("Discard"), [&] { m_document.discardInterrupted(id); });
}

void NoticeBar::refresh() {
    const Run* run = m_document.runs().current();
    const bool isIdle = !m_document.runs().isRunning();
    const bool hasAnswer = m_showsAnswer && run && run->result && run->kind == RunKind::Optimization &&
                           (!run->wasStopped() || m_choice->count() == 0);
    const bool resumes = isIdle && !hasAnswer && m_choice->count() > 0;
    QStringList sentences;
    if (isIdle && m_document.isLiveElsewhere())
        sentences << Tr::tr("A run of this project is going on in another window or command.");
    if (hasAnswer)
        sentences << findingsOf(*run).headline;
    if (resumes)
        sentences
            << (m_choice->count() == 1
                    ? Tr::tr("A run was interrupted: %1. It can go on from where it was.").arg(m_choice->currentText())
                    : Tr::tr("%1 runs were interrupted. Each can go on from where it was.").arg(m_choice->count()));
    m_text->setText(sentences.join(' '));
    m_choice->setVisible(resumes && m_choice->count() > 1);
    m_resume->setVisible(resumes);
    m_discard->setVisible(resumes);
    m_toResults->setVisible(hasAnswer);
    setVisible(!sentences.isEmpty());
}

} // namespace ridgeline
