#pragma once

#include "core/expr/Random.h"
#include "core/model/Project.h"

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
    /// Plays one replication of a valid process chain on the canvas, and changes nothing. `project` need not be the
    /// document's; `point` is one of its unfolded factors.
    void watch(const Project& project, const Point& point, Seed seed, const QString& title);

signals:
    void operationsRequested();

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
            *m_operations = nullptr;
    bool m_isSimulating = false;
};

} // namespace ridgeline
