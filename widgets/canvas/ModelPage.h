#pragma once

#include <QPointer>
#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;
class QStackedWidget;
class QToolBar;

namespace ridgeline {

class Breadcrumbs;
class CanvasActions;
class CanvasState;
class CanvasView;
class Document;
class HierarchyTree;
class Inspector;
class PlayBar;
class TablesEditor;

/// Where a model is built, checked and understood: the canvas with its inspector, or the editor of another kind.
class ModelPage : public QWidget {
    Q_OBJECT
public:
    explicit ModelPage(Document& document, QWidget* parent = nullptr);
    ~ModelPage() override;

    /// Goes to a place in the model or in the tables, as `model.chains[0].elements[2].unit`.
    void showPlace(const QString& place);
    /// The tree of the model, for the window to put where it likes. It dies with the page.
    QWidget* hierarchy();

private:
    QToolBar* makeTools();
    QWidget* makeStatusLine();
    void connectParts();
    void followDocument();
    void setAtTables(bool isAtTables);
    void say(const QString& text);
    void sayWhatCanBeDone();
    /// Else it goes to the first error.
    bool isReadyToRun();
    void simulateModel();
    void showPlots();

    Document& m_document;
    CanvasState* m_state;
    CanvasView* m_view;
    CanvasActions* m_actions;
    Breadcrumbs* m_breadcrumbs;
    Inspector* m_inspector;
    PlayBar* m_playBar;
    TablesEditor* m_tables;
    QStackedWidget* m_editors;
    QPointer<HierarchyTree> m_tree;
    QComboBox* m_kind = nullptr;
    QSpinBox* m_replications = nullptr;
    QLabel* m_status = nullptr;
    QToolBar* m_viewTools = nullptr;
    QAction *m_showTables = nullptr, *m_simulate = nullptr, *m_countReplications = nullptr, *m_watch = nullptr,
            *m_plots = nullptr;
    bool m_isSimulating = false;
};

} // namespace ridgeline
