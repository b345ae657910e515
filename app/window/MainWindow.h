#pragma once

#include "app/window/FileActions.h"

#include <QMainWindow>
#include <QUndoGroup>

class QStackedWidget;
class QTabBar;

namespace ridgeline {

class HelpWindow;
class RunControls;
class Workspace;

/// The menus and the toolbar, around the start page or an open project.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();
    ~MainWindow() override;

    FileActions& files() { return m_files; }
    /// Null on the start page.
    Workspace* workspace() const { return m_workspace; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addExperimentMenu();
    void addDataMenu();
    void addHelpMenu();
    /// An action that is enabled while a project is open.
    QAction* addDocumentAction(QMenu* menu, const QString& text, const std::function<void(Document&)>& act,
                               const QKeySequence& keys = {});
    void showDocument();
    void showTitle();
    void showHelp(const QString& page);

    FileActions m_files;
    QUndoGroup m_undoGroup;
    QToolBar* m_toolBar;
    QTabBar* m_tabs;
    RunControls* m_runControls;
    QStackedWidget* m_stack;
    Workspace* m_workspace = nullptr;
    HelpWindow* m_help = nullptr;
    QList<QAction*> m_documentActions;
    /// Offered on the start page.
    QList<QAction*> m_beginnings;
};

} // namespace ridgeline
