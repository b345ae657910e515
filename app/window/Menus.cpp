#include "app/window/FocusActions.h"
#include "app/window/MainWindow.h"
#include "app/window/Preferences.h"
#include "app/window/RunControls.h"
#include "app/window/Workspace.h"
#include "core/base/Version.h"
#include "widgets/data/InputFitDialog.h"
#include "widgets/data/LogDialog.h"
#include "widgets/data/TableFitDialog.h"
#include "widgets/data/TableImportDialog.h"
#include "widgets/editors/FindDialog.h"
#include "widgets/experiments/RunControlDialog.h"
#include "widgets/experiments/ScenarioDialog.h"
#include "widgets/experiments/SweepDialog.h"

#include <QActionGroup>
#include <QClipboard>
#include <QDesktopServices>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace ridgeline {
namespace {

void addAlternatives(QMenu* menu, const QStringList& titles, qsizetype chosen, const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < titles.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(titles[i], menu, [choose, i] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
}

} // namespace

QAction* MainWindow::addDocumentAction(QMenu* menu, const QString& text, const std::function<void(Document&)>& act,
                                       const QKeySequence& keys) {
    m_documentActions << menu->addAction(text, keys, this, [this, act] {
        m_files.commitTyping();
        act(*m_files.document());
    });
    return m_documentActions.back();
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&File"));
    QAction* create = menu->addAction(themedIcon("file-new"), Tr::tr("&New project"), QKeySequence::New, &m_files,
                                      &FileActions::create);
    QAction* open = menu->addAction(themedIcon("file-open"), Tr::tr("&Open a project…"), QKeySequence::Open, &m_files,
                                    &FileActions::chooseAndOpen);
    QMenu* recent = menu->addMenu(Tr::tr("Recent files"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : preferences::recentFiles())
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { m_files.open(path); });
        recent->setDisabled(recent->isEmpty());
    });
    menu->addSeparator();
    QAction* save = addDocumentAction(menu, Tr::tr("&Save"), [this](Document&) { m_files.save(); }, QKeySequence::Save);
    save->setIcon(themedIcon("file-save"));
    addDocumentAction(
        menu, Tr::tr("Save &as…"), [this](Document&) { m_files.saveAs(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    menu->addSeparator();
    addDocumentAction(menu, Tr::tr("Report…"), [this](Document&) { m_workspace->openReport(); }, QKeySequence::Print);
    addDocumentAction(menu, Tr::tr("Save the surface as a project…"), [this](Document&) { m_files.saveSurface(); });

    menu->addSeparator();
    addDocumentAction(menu, Tr::tr("&Close the project"), [this](Document&) { m_files.close(); }, Qt::CTRL | Qt::Key_W);
    menu->addAction(Tr::tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    m_toolBar->addActions({create, open, save});
    m_beginnings << create << open;
}

void MainWindow::addEditMenu() {
    QAction* undo = m_undoGroup.createUndoAction(this);
    QAction* redo = m_undoGroup.createRedoAction(this);
    undo->setIcon(themedIcon("edit-undo"));
    redo->setIcon(themedIcon("edit-redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Edit"));
    menu->addActions({undo, redo});
    menu->addSeparator();
    new FocusActions(*this, *menu);
    menu->addSeparator();
    addDocumentAction(
        menu, Tr::tr("Find…"), [this](Document& document) { FindDialog(document, this).exec(); }, QKeySequence::Find);
    m_toolBar->addActions({undo, redo});
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&View"));
    const QStringList pages = Workspace::pageTitles();
    for (int page = 0; page < pages.size(); ++page)
        addDocumentAction(
            menu, pages[page], [this, page](Document&) { m_workspace->setPage(page); },
            Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page));
    menu->addSeparator();
    addAlternatives(menu->addMenu(Tr::tr("Appearance")), {Tr::tr("As the system"), Tr::tr("Light"), Tr::tr("Dark")},
                    static_cast<int>(preferences::appearance()),
                    [](int choice) { preferences::setAppearance(static_cast<Appearance>(choice)); });
    const QStringList codes{"", "en", "de"};
    addAlternatives(menu->addMenu(Tr::tr("Language")), {Tr::tr("As the system"), "English", "Deutsch"},
                    codes.indexOf(preferences::language()), [this, codes](int choice) {
                        preferences::setLanguage(codes[choice]);
                        QMessageBox::information(this, Tr::tr("Language"),
                                                 Tr::tr("The language changes when Ridgeline next starts."));
                    });
}

void MainWindow::addExperimentMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("E&xperiment"));
    menu->addActions(m_runControls->menuActions());
    menu->addSeparator();
    addDocumentAction(menu, Tr::tr("Sweep a &grid or a design…"),
                      [this](Document& document) { SweepDialog(document, this).exec(); });
    addDocumentAction(menu, Tr::tr("&Compare scenarios…"),
                      [this](Document& document) { ScenarioDialog(document, this).exec(); });

    menu->addSeparator();
    QAction* control = addDocumentAction(menu, Tr::tr("&Warm-up, long run and trace…"),
                                         [this](Document& document) { RunControlDialog(document, this).exec(); });
    connect(menu, &QMenu::aboutToShow, this, [this, control] {
        control->setEnabled(m_files.document() && m_files.document()->project().model.kind == ModelKind::ProcessChain);
    });
    QAction* logs = menu->addAction(Tr::tr("Output of replications"), this, [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(m_files.document()->environment().logFolder));
    });
    connect(menu, &QMenu::aboutToShow, this, [this, logs] {
        logs->setEnabled(m_files.document() && QFileInfo::exists(m_files.document()->environment().logFolder));
    });
}

void MainWindow::addDataMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Data"));
    addDocumentAction(menu, Tr::tr("&Learn from a log…"),
                      [this](Document& document) { LogDialog(document, this).exec(); });
    addDocumentAction(menu, Tr::tr("&Import a table…"),
                      [this](Document& document) { TableImportDialog::importInto(this, document); });
    addDocumentAction(menu, Tr::tr("Fit a &distribution…"), [this](Document& document) {
        if (const auto expression = InputFitDialog::choose(this, document, Tr::tr("Copy the expression")))
            QGuiApplication::clipboard()->setText(*expression);
    });
    m_beginnings << menu->addAction(themedIcon("file-table"), Tr::tr("&Analyse a table of results…"), this,
                                    [this] { TableFitDialog(this).exec(); });
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(Tr::tr("&Help"));
    menu->addAction(Tr::tr("Help on this page"), QKeySequence(Qt::Key_F1), this, [this] {
        const QStringList pages{"canvas.md",      "methods.md", "diagnostics.md",
                                "diagnostics.md", "reports.md", "operations.md"};
        showHelp(m_workspace ? pages[m_workspace->page()] : "../README.md");
    });
    m_beginnings << menu->addAction(themedIcon("help"), Tr::tr("Tutorial"), this, [this] { showHelp("tutorial.md"); });
    menu->addAction(Tr::tr("The modelling language"), this, [this] { showHelp("language.md"); });
    menu->addSeparator();
    menu->addAction(Tr::tr("About Ridgeline"), this, [this] {
        QMessageBox::about(this, Tr::tr("About Ridgeline"),
                           Tr::tr("Ridgeline %1 simulates process chains, and searches for their best design.\n\nIt "
                                  "uses Qt Charts and GLPK, which are under the GNU General Public License, version 3.")
                               .arg(version()));
    });
}

} // namespace ridgeline
