#include "widgets/canvas/ModelPage.h"

#include "core/experiment/Perform.h"
#include "core/model/Sizes.h"
#include "core/project/Fields.h"
#include "core/project/Validation.h"
#include "widgets/canvas/panels/Breadcrumbs.h"
#include "widgets/canvas/panels/FormulaEditor.h"
#include "widgets/canvas/panels/HierarchyTree.h"
#include "widgets/canvas/panels/Inspector.h"
#include "widgets/canvas/panels/PartPalette.h"
#include "widgets/canvas/tables/TablesEditor.h"
#include "widgets/canvas/watch/PlayBar.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/CommandEditor.h"

#include <QComboBox>
#include <QShortcut>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>

namespace ridgeline {
namespace {

QWidget* rule() {
    auto* line = new QWidget;
    line->setFixedHeight(1);
    line->setBackgroundRole(QPalette::Mid);
    line->setAutoFillBackground(true);
    return line;
}

} // namespace

ModelPage::ModelPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_state(new CanvasState(document)), m_view(new CanvasView(*m_state)),
      m_actions(new CanvasActions(*m_view)), m_breadcrumbs(new Breadcrumbs(*m_state)),
      m_inspector(new Inspector(*m_state)), m_playBar(new PlayBar(*m_view)), m_tables(new TablesEditor(document)),
      m_editors(new QStackedWidget), m_tree(new HierarchyTree(*m_state)) {
    QWidget* canvas = holding(vbox({new PartPalette(*m_view, *m_actions), rule(), {m_view, 1}, m_playBar}, 0));
    canvas->setFocusProxy(m_view);
    // In the order of ModelKind.
    m_editors->addWidget(canvas);
    m_editors->addWidget(new FormulaEditor(*m_state));
    m_editors->addWidget(m_tables);
    m_editors->addWidget(new CommandEditor(document));
    m_editors->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* splitter = new QSplitter;
    splitter->addWidget(holding(vbox({{m_editors, 1}, rule(), makeStatusLine()}, 0)));
    splitter->addWidget(m_inspector);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({760, 300});

    fillWith(this, vbox({hbox({{m_breadcrumbs, 1}, makeTools()}), rule(), {splitter, 1}}, 0));
    // As the last child it outlives the others, which all refer to it.
    m_state->setParent(this);

    connectParts();
    followDocument();
    sayWhatCanBeDone();
}

ModelPage::~ModelPage() {
    // A field that loses the focus as it dies may still edit the document.
    m_document.disconnect(this);
    m_document.disconnect(m_state);
    m_state->disconnect();
    m_tables->disconnect(this);
    delete m_tree;
}

QWidget* ModelPage::hierarchy() {
    return m_tree;
}

QToolBar* ModelPage::makeTools() {
    auto* tools = new QToolBar;
    tools->setIconSize({18, 18});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_kind = new QComboBox;
    ModelSpec any;
    m_kind->addItems(std::get<Choice>(fields(any).front().target).labels);
    m_kind->setAccessibleName(Tr::tr("Kind of model"));
    m_kind->setToolTip(Tr::tr("Kind of model"));
    m_kind->setFocusPolicy(Qt::StrongFocus);
    tools->addWidget(m_kind);
    const auto add = [&](const char* icon, const QString& text, const QString& help) {
        QAction* action = tools->addAction(themedIcon(icon), text);
        action->setToolTip(plainToolTip(help));
        tools->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
        return action;
    };
    m_showTables = add("canvas-table", Tr::tr("Tables"), Tr::tr("Timetables, arrival rates and measured values."));
    m_showTables->setCheckable(true);
    tools->addSeparator();
    m_simulate = add("canvas-simulate", Tr::tr("Simulate"),
                     Tr::tr("Simulate the model with every factor at its start, and show what was measured (F7)."));
    m_simulate->setShortcut(Qt::Key_F7);
    m_replications = new QSpinBox;
    m_replications->setRange(2, 9999);
    m_replications->setValue(20);
    m_replications->setSuffix(" ×");
    m_replications->setAccessibleName(Tr::tr("Replications"));
    m_replications->setToolTip(plainToolTip(Tr::tr("Replications: four times as many halve the intervals.")));
    m_countReplications = tools->addWidget(m_replications);
    m_watch = add("canvas-watch", Tr::tr("Watch"), Tr::tr("See the processes of one replication move (F8)."));
    m_watch->setCheckable(true);
    m_watch->setShortcut(Qt::Key_F8);
    m_operations = add("canvas-plots", Tr::tr("Operations"), Tr::tr("Queues, work and lead times over the day (F9)."));
    m_operations->setShortcut(Qt::Key_F9);
    return tools;
}

QWidget* ModelPage::makeStatusLine() {
    m_status = mutedLabel();
    m_status->setAccessibleName(Tr::tr("Status"));
    m_status->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_viewTools = new QToolBar;
    m_viewTools->setIconSize({18, 18});
    m_viewTools->addActions(m_actions->viewing());
    auto* zoom = new QLabel;
    zoom->setAlignment(Qt::AlignCenter);
    zoom->setMinimumWidth(fontMetrics().horizontalAdvance("400 % "));
    m_viewTools->insertWidget(m_actions->viewing()[1], zoom);
    connect(m_view, &CanvasView::zoomed, zoom,
            [this, zoom] { zoom->setText(formatNumber(std::round(100 * m_view->scale())) + " %"); });

    QWidget* line = holding(hbox({{m_status, 1}, m_viewTools}), {8, 0, 0, 0});
    line->setFixedHeight(std::max(2 * fontMetrics().lineSpacing() + 2, m_viewTools->sizeHint().height()));
    return line;
}

void ModelPage::connectParts() {
    connect(&m_document, &Document::changed, this, &ModelPage::followDocument);
    connect(m_state, &CanvasState::said, this, &ModelPage::say);
    connect(m_tables, &TablesEditor::said, this, &ModelPage::say);
    connect(m_state, &CanvasState::selectionChanged, this, [this] {
        sayWhatCanBeDone();
        if (m_tree)
            m_tree->mark(m_inspector->place());
    });
    connect(m_tables, &TablesEditor::placeChanged, this, &ModelPage::followDocument);
    connect(m_actions, &CanvasActions::inspectorWanted, m_inspector, &Inspector::focusField);
    connect(m_view, &CanvasView::valueWanted, m_inspector, &Inspector::focusValue);
    connect(new QShortcut(Qt::Key_Escape, m_inspector, nullptr, nullptr, Qt::WidgetWithChildrenShortcut),
            &QShortcut::activated, this, [this] { m_editors->currentWidget()->setFocus(); });
    connect(m_breadcrumbs, &Breadcrumbs::levelChosen, this, [this](int type, const QString& instance) {
        setAtTables(false);
        m_state->enter(type, instance);
        m_editors->currentWidget()->setFocus();
    });
    connect(m_tree, &HierarchyTree::placeChosen, this,
            [this](const QString& place) { isVisible() ? showPlace(place) : emit m_document.placeRequested(place); });

    connect(m_kind, &QComboBox::activated, this, [this](int kind) {
        m_document.edit(Tr::tr("Change the kind of model"), [kind](Project& project) {
            project.model.kind = static_cast<ModelKind>(kind);
            if (project.model.kind == ModelKind::ProcessChain && project.model.chain.duration.isEmpty())
                project.model.chain.duration = "1000";
        });
        setAtTables(false);
    });
    connect(m_showTables, &QAction::triggered, this, &ModelPage::setAtTables);
    connect(m_simulate, &QAction::triggered, this, &ModelPage::simulateModel);
    connect(m_operations, &QAction::triggered, this, [this] {
        // What has been typed into a field counts once the field loses the focus.
        m_editors->currentWidget()->setFocus();
        emit operationsRequested();
    });
    connect(m_playBar, &PlayBar::stopped, this, [this] { m_watch->setChecked(false); });
    connect(m_watch, &QAction::triggered, this, [this](bool isWanted) {
        if (!isWanted || !isReadyToRun())
            return m_playBar->stop();
        setAtTables(false);
        m_playBar->start();
        m_view->setFocus();
    });

    RunList& runs = m_document.runs();
    connect(&runs, &RunList::progressed, this, [this, &runs] { m_simulate->setEnabled(!runs.isRunning()); });
    connect(&runs, &RunList::failed, this, [this](const QString& message) {
        if (std::exchange(m_isSimulating, false))
            say(message);
    });
    connect(&runs, &RunList::finished, this, [this, &runs] {
        if (!std::exchange(m_isSimulating, false) || runs.all().empty() || !runs.all().back().result)
            return;
        const Result& result = *runs.all().back().result;
        QStringList sentences;
        if (result.ending.reason != StopReason::Completed)
            sentences << result.ending.explanation.text();
        // The warnings of a simulation that worked stand on the canvas, and in the list of problems.
        for (const Message& warning : m_state->measures().isEmpty() ? result.warnings : std::vector<Message>())
            sentences << warning.text();
        say(!sentences.isEmpty()            ? sentences.join(' ')
            : m_state->measures().isEmpty() ? Tr::tr("The model has changed since the simulation began.")
                                            : Tr::tr("Shown are means over %1 replications, ± their 95% confidence "
                                                     "intervals.")
                                                  .arg(m_state->measures().replications()));
    });
}

void ModelPage::followDocument() {
    const ModelKind kind = m_document.project().model.kind;
    const bool isAtTables = m_showTables->isChecked() || kind == ModelKind::Table;
    const bool isAtCanvas = !isAtTables && kind == ModelKind::ProcessChain;
    m_kind->setCurrentIndex(static_cast<int>(kind));
    m_editors->setCurrentIndex(static_cast<int>(isAtTables ? ModelKind::Table : kind));
    m_breadcrumbs->setAtTables(isAtTables && kind != ModelKind::Table);
    m_inspector->setTable(isAtTables ? m_tables->place() : QString());
    m_inspector->setVisible(isAtCanvas || (isAtTables && !m_document.project().tables.empty()));
    m_viewTools->setVisible(isAtCanvas);
    m_showTables->setVisible(kind != ModelKind::Table);
    // Another program needs the user's permission, and its editor has its own way to try it.
    m_simulate->setVisible(kind != ModelKind::Command);
    m_countReplications->setVisible(kind != ModelKind::Command);
    m_watch->setVisible(kind == ModelKind::ProcessChain);
    m_operations->setVisible(kind == ModelKind::ProcessChain);
    if (m_tree)
        m_tree->mark(m_inspector->place());
}

void ModelPage::setAtTables(bool isAtTables) {
    m_showTables->setChecked(isAtTables);
    followDocument();
    sayWhatCanBeDone();
}

void ModelPage::showPlace(const QString& place) {
    const Project& project = m_document.project();
    setAtTables(isWithin(place, "tables"));
    if (isWithin(place, "tables")) {
        m_tables->showTable(place.section('[', 1).section(']', 0, 0).toULongLong());
    } else if (project.model.kind == ModelKind::ProcessChain) {
        const Address address = addressOf(project, place);
        m_state->enter(address.type);
        m_state->select(address.item ? Items{*address.item} : Items());
        m_view->reveal(m_state->selection());
    } else if (auto* command = qobject_cast<CommandEditor*>(m_editors->currentWidget())) {
        command->focusField(place);
    }
    if (place != m_inspector->place() && !m_inspector->isHidden())
        m_inspector->focusField(place);
}

void ModelPage::say(const QString& text) {
    m_status->setForegroundRole(QPalette::WindowText);
    m_status->setText(text);
    m_status->setToolTip(plainToolTip(text));
    // Of a long text the beginning stays in sight.
    m_status->setAlignment(m_status->heightForWidth(m_status->width()) > m_status->height() ? Qt::AlignTop
                                                                                            : Qt::AlignVCenter);
}

void ModelPage::sayWhatCanBeDone() {
    const ModelSpec& model = m_document.project().model;
    const std::optional<Item> current = m_state->current();
    const Drawing::Box* box = current ? m_state->drawing().box(*current) : nullptr;
    if (model.kind != ModelKind::ProcessChain && chainCount(model.chain) > 0)
        return say(
            Tr::tr("The process chain comes back if you switch back, but it is not saved with this kind of model."));
    if (model.kind == ModelKind::Table)
        say(Tr::tr("Columns that are named like factors span the grid; the others are the results."));
    else if (m_showTables->isChecked())
        say(Tr::tr("Type into the last row to add one, or paste cells from a spreadsheet."));
    else if (model.kind != ModelKind::ProcessChain)
        say({});
    else if (current && current->kind == Item::Kind::Edge)
        say(Tr::tr("Drag the edge to another element, or click a part above to insert it here."));
    else if (box && box->glyph == moduleGlyph())
        say(Tr::tr("Double-click to go inside."));
    else if (box && box->item.kind == Item::Kind::Unit)
        say(Tr::tr("Type a range into a field, such as 1 to 4, and the search chooses within it."));
    else if (box && box->figure() == chain::Look::Figure::Switch)
        say(Tr::tr("Drag from the dot for one more way. Double-click an edge to set its share."));
    else if (box && box->hasOutPort())
        say(Tr::tr("Drag from the dot to connect, or click a part above to add it behind."));
    else
        say(Tr::tr("Double-click a name or a number to change it. Drop a part on an edge to insert it."));
    m_status->setForegroundRole(QPalette::PlaceholderText);
}

bool ModelPage::isReadyToRun() {
    // What has been typed into a field counts once the field loses the focus.
    m_editors->currentWidget()->setFocus();
    const Problems problems = validate(m_document.project());
    const auto error = std::ranges::find(problems, false, &Problem::isWarning);
    if (error == problems.end())
        return true;
    if (isWithin(error->place, "model") || isWithin(error->place, "tables"))
        showPlace(error->place);
    say(Tr::tr("This must be mended first. %1").arg(error->text()));
    return false;
}

void ModelPage::simulateModel() {
    if (m_document.runs().isRunning() || !isReadyToRun())
        return;
    m_playBar->stop();
    m_isSimulating = true;
    say(Tr::tr("Simulating…"));
    m_document.start(planSimulation(m_document.project(), m_replications->value(), true, {}, RunSettings().seed));
}

void ModelPage::watch(const Project& project, const Point& point, Seed seed, const QString& title) {
    if (m_document.project().model.kind != ModelKind::ProcessChain || project.model.kind != ModelKind::ProcessChain)
        return say(Tr::tr("Only a process chain can be watched."));
    setAtTables(false);
    m_view->setFocus();
    m_playBar->start(WatchedDesign{title, unfolded(project), point, seed});
    m_watch->setChecked(true);
}

} // namespace ridgeline
