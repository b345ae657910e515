#include "app/window/MainWindow.h"

#include "app/window/HelpWindow.h"
#include "app/window/RunControls.h"
#include "app/window/StartPage.h"
#include "app/window/Workspace.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>
#include <QToolBar>

namespace ridgeline {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : m_files(*this), m_toolBar(addToolBar(Tr::tr("Toolbar"))), m_tabs(new QTabBar),
      m_runControls(new RunControls(m_files)), m_stack(new QStackedWidget) {
    m_toolBar->setMovable(false);
    m_toolBar->setIconSize({20, 20});
    m_toolBar->toggleViewAction()->setVisible(false);
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addExperimentMenu();
    addDataMenu();
    addHelpMenu();

    for (const QString& title : Workspace::pageTitles())
        m_tabs->setTabToolTip(m_tabs->addTab(title),
                              QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + m_tabs->count()))
                                  .toString(QKeySequence::NativeText));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setAccessibleName(Tr::tr("Pages"));
    m_tabs->setStyleSheet("QTabBar::tab { padding: 7px 16px; border: none; border-bottom: 3px solid transparent; }"
                          "QTabBar::tab:hover { border-color: palette(mid); }"
                          "QTabBar::tab:selected { border-color: palette(highlight); color: palette(link); }");
    m_toolBar->addSeparator();
    m_toolBar->addWidget(m_tabs);
    m_toolBar->addWidget(m_runControls);
    m_stack->addWidget(new StartPage(m_files, m_beginnings));
    setCentralWidget(m_stack);
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(1280, 720);

    connect(&m_files, &FileActions::documentChanged, this, &MainWindow::showDocument);
    connect(m_runControls, &RunControls::searchStarted, this, [this] { m_workspace->setPage(Workspace::RunTab); });
    showDocument();
}

// The pages refer to the document, so they go first.
MainWindow::~MainWindow() {
    delete m_workspace;
}

void MainWindow::showDocument() {
    delete std::exchange(m_workspace, nullptr);
    Document* document = m_files.document();
    m_toolBar->setVisible(document);
    for (QAction* action : m_documentActions)
        action->setEnabled(document);
    if (document) {
        m_workspace = new Workspace(*document, m_runControls->resumeAction());
        m_stack->setCurrentIndex(m_stack->addWidget(m_workspace));
        m_tabs->setCurrentIndex(m_workspace->page());
        m_undoGroup.addStack(&document->undoStack());
        connect(m_tabs, &QTabBar::currentChanged, m_workspace, &Workspace::setPage);
        connect(m_workspace, &Workspace::pageChanged, m_tabs, &QTabBar::setCurrentIndex);
        connect(document, &Document::modifiedChanged, this, &MainWindow::showTitle);
        connect(document, &Document::changed, this, &MainWindow::showTitle);
    }
    m_undoGroup.setActiveStack(document ? &document->undoStack() : nullptr);
    showTitle();
}

void MainWindow::showTitle() {
    const Document* document = m_files.document();
    QString title = document ? document->project().name : QString();
    if (document && !document->path().isEmpty())
        title += " (" + QFileInfo(document->path()).fileName() + ')';
    setWindowTitle(document ? title.replace("[*]", "[*][*]") + "[*] – Ridgeline" : "Ridgeline[*]");
    setWindowModified(document && document->isModified());
}

void MainWindow::showHelp(const QString& page) {
    if (!m_help)
        m_help = new HelpWindow(this);
    m_help->showPage(page);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    QSettings().setValue("geometry", saveGeometry());
    event->setAccepted(m_files.close());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file is dragged from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { m_files.open(path); });
    event->acceptProposedAction();
}

} // namespace ridgeline
