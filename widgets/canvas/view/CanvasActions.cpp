#include "widgets/canvas/view/CanvasActions.h"

#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/paint/diagram/Painting.h"

#include <QFileInfo>
#include <QMenu>

namespace ridgeline {
namespace {

QString menuText(QString text) {
    return text.replace('&', "&&");
}

} // namespace

CanvasActions::CanvasActions(CanvasView& view) : QObject(&view), m_view(view), m_state(view.state()) {
    for (const PaletteEntry& part : paletteEntries()) {
        m_adding << action(part.name, {part.key}, [this, part] {
            m_view.setFocus();
            add(part, spotAfterSelection(m_state, part));
        });
        m_adding.last()->setIcon(glyphIcon(part.glyph));
        m_adding.last()->setToolTip(
            plainToolTip(part.help + '\n' +
                         Tr::tr("Drag it onto the canvas, or click or press %1 to add it behind the selection.")
                             .arg(part.key.toString(QKeySequence::NativeText))));
    }
    makeEditActions();
    makeViewActions();
    connect(&view, &CanvasView::partDropped, this, &CanvasActions::add);
    connect(&view, &CanvasView::elementWanted, this, &CanvasActions::offerElements);
    connect(&view, &CanvasView::menuWanted, this, &CanvasActions::showMenu);
    connect(&view, &CanvasView::opened, this, &CanvasActions::open);
    connect(&m_state, &CanvasState::selectionChanged, this, &CanvasActions::enable);
    enable();
}

QAction* CanvasActions::action(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& run,
                               const QString& icon) {
    auto* made = new QAction(text, this);
    made->setShortcuts(keys);
    made->setShortcutContext(Qt::WidgetShortcut);
    if (!icon.isEmpty())
        made->setIcon(themedIcon(icon));
    if (!keys.isEmpty())
        made->setToolTip(text + " (" + keys.first().toString(QKeySequence::NativeText) + ')');
    connect(made, &QAction::triggered, this, run);
    m_view.addAction(made);
    return made;
}

void CanvasActions::makeEditActions() {
    m_open = action(Tr::tr("Open"), {Qt::Key_Return, Qt::Key_Enter}, [this] {
        if (!m_state.current() || !m_state.enterUnit(*m_state.current()))
            emit inspectorWanted();
    });
    m_rename = action(Tr::tr("Rename"), {Qt::Key_F2}, [this] { m_view.editTitle(*m_state.current()); });
    m_connect = action(Tr::tr("Connect to…"), {Qt::Key_L}, [this] { offerTargets(); });
    m_onSelection << action(Tr::tr("Cut"), {QKeySequence::Cut}, [this] {
        copySelection(m_state);
        removeSelection(m_state);
    });
    m_onSelection << action(Tr::tr("Copy"), {QKeySequence::Copy}, [this] { copySelection(m_state); });
    m_onSelection << action(Tr::tr("Duplicate"), {Qt::CTRL | Qt::Key_D}, [this] {
        duplicateSelection(m_state);
        m_view.reveal(m_state.selection());
    });
    m_onSelection << action(Tr::tr("Delete"), {Qt::Key_Delete, Qt::Key_Backspace},
                            [this] { removeSelection(m_state); });
    action(Tr::tr("Paste"), {QKeySequence::Paste}, [this] {
        paste(m_state, {});
        m_view.reveal(m_state.selection());
    });
    m_selectAll = action(Tr::tr("Select all"), {QKeySequence::SelectAll}, [this] {
        Items items;
        for (const Drawing::Box& box : m_state.drawing().boxes)
            items.push_back(box.item);
        m_state.select(items);
    });
    action(Tr::tr("Select the next edge"), {Qt::Key_E}, [this] { selectNextEdge(); });
    action(Tr::tr("Go up a level"), {Qt::Key_U, Qt::Key_PageUp}, [this] { m_state.leave(); });
}

void CanvasActions::makeViewActions() {
    const auto layOutLevel = [this] {
        m_state.edit(Tr::tr("Lay out"), [this](Project& project) {
            layOut(project, m_state.type());
            return m_state.selection();
        });
        m_view.fit();
    };
    m_viewing << action(
                     Tr::tr("Zoom out"), {Qt::Key_Minus, QKeySequence::ZoomOut}, [this] { m_view.zoom(0.8); },
                     "canvas-zoom-out")
              << action(
                     Tr::tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn},
                     [this] { m_view.zoom(1.25); }, "canvas-zoom-in")
              << action(
                     Tr::tr("Fit to window"), {Qt::Key_0}, [this] { m_view.fit(); }, "canvas-fit")
              << action(Tr::tr("Lay out automatically"), {Qt::CTRL | Qt::Key_L}, layOutLevel, "canvas-layout")
              << action(Tr::tr("Export as a picture…"), {Qt::Key_X}, [this] { exportPicture(); }, "canvas-picture");
}

void CanvasActions::enable() {
    const std::optional<Item> current = m_state.current();
    const bool isEdge = current && current->kind == Item::Kind::Edge;
    m_rename->setEnabled(current && !isEdge && current->kind != Item::Kind::Note);
    m_connect->setEnabled(isEdge ||
                          (current && current->kind == Item::Kind::Element && freeEdge(m_state.level(), *current)));
    for (QAction* each : std::as_const(m_onSelection))
        each->setEnabled(!m_state.selection().empty());
    for (qsizetype i = 0; const PaletteEntry& part : paletteEntries())
        m_adding[i++]->setVisible(!part.isEntry() || m_state.type() != topLevel);
}

void CanvasActions::popup(const QPoint& point, const std::function<void(QMenu&)>& fill) {
    auto* menu = new QMenu(&m_view);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(*menu);
    // Its entries hold the numbers of items, which a change makes stale.
    connect(&m_state, &CanvasState::drawingChanged, menu, &QMenu::close);
    menu->popup(m_view.mapToGlobal(point));
}

QPoint CanvasActions::anchor(const std::optional<QPointF>& position) const {
    const std::optional<Item> current = m_state.current();
    if (!position && !current)
        return m_view.rect().center();
    return m_view.fromDrawing(position ? *position : m_state.drawing().extentOf(*current).center()).toPoint();
}

void CanvasActions::add(const PaletteEntry& part, const Spot& spot) {
    const auto addOfType = [this, part, spot](const QString& unitType) {
        if (!addPart(m_state, part, spot, unitType))
            return;
        m_view.reveal(m_state.selection());
        if (m_rename->isEnabled())
            m_view.editTitle(*m_state.current(), true);
        else
            emit inspectorWanted();
    };
    QStringList unitTypes;
    for (const UnitType& type : m_state.project().model.chain.unitTypes)
        if (part.glyph == moduleGlyph() && !wouldContainItself(m_state.project(), m_state.type(), type.name))
            unitTypes << type.name;
    if (unitTypes.isEmpty())
        return addOfType({});
    popup(anchor(spot.position), [&](QMenu& menu) {
        for (const QString& name : std::as_const(unitTypes))
            menu.addAction(glyphIcon(moduleGlyph()), menuText(name), this, [=] { addOfType(name); });
        menu.addSeparator();
        menu.addAction(Tr::tr("New unit type"), this, [=] { addOfType({}); });
    });
}

void CanvasActions::offerElements(const Spot& spot) {
    popup(anchor(spot.position), [&](QMenu& menu) {
        for (const PaletteEntry& part : paletteEntries())
            if (part.element && canInsert(m_state.level(), *spot.edge, *part.element))
                menu.addAction(glyphIcon(part.glyph), part.name, this, [this, part, spot] { add(part, spot); });
    });
}

void CanvasActions::offerTargets() {
    const Item current = *m_state.current();
    const Item edge = current.kind == Item::Kind::Edge ? current : *freeEdge(m_state.level(), current);
    popup(anchor(), [&](QMenu& menu) {
        for (const Drawing::Box& box : m_state.drawing().boxes)
            if (connectionProblem(m_state.level(), edge, box.item).isEmpty())
                menu.addAction(glyphIcon(box.glyph), menuText(titleOf(m_state, box.item)), this,
                               [this, edge, target = box.item] { connectTo(m_state, edge, target); });
        if (menu.isEmpty())
            menu.addAction(Tr::tr("There is nothing to connect to yet."))->setEnabled(false);
    });
}

void CanvasActions::showMenu(const QPoint& point) {
    const QPointF position = m_view.toDrawing(point);
    popup(point, [&](QMenu& menu) {
        const bool isOnNothing = m_state.selection().empty();
        QMenu* adding = menu.addMenu(Tr::tr("Add"));
        for (const PaletteEntry& part : paletteEntries())
            if (!part.isEntry() || m_state.type() != topLevel)
                adding->addAction(glyphIcon(part.glyph), part.name + '\t' + part.key.toString(QKeySequence::NativeText),
                                  this, [=, this] {
                                      add(part, isOnNothing ? spotAt(m_state, part, position)
                                                            : spotAfterSelection(m_state, part));
                                  });
        if (!isOnNothing) {
            menu.addActions({m_open, m_rename, m_connect});
            menu.addSeparator();
            menu.addActions(m_onSelection);
        }
        menu.addAction(Tr::tr("Paste here"), this, [this, position] { paste(m_state, position); });
        menu.addAction(m_selectAll);
        menu.addSeparator();
        menu.addActions(m_viewing.mid(2));
    });
}

void CanvasActions::selectNextEdge() {
    const std::optional<Item> current = m_state.current();
    if (!current || (current->kind != Item::Kind::Element && current->kind != Item::Kind::Edge))
        return;
    const Item next = current->edge(current->kind == Item::Kind::Edge ? current->exit + 1 : 0);
    m_state.select({m_state.drawing().edge(next) ? next : current->element()});
}

void CanvasActions::open(const Item& item, int line) {
    if (item.kind == Item::Kind::Unit && m_state.enterUnit(item))
        return;
    if (m_rename->isEnabled() && line < 0)
        m_view.editTitle(item, true);
    else
        emit inspectorWanted(fieldOnLine(m_state, item, line));
}

void CanvasActions::exportPicture() {
    const QStringList filters{Tr::tr("SVG drawing (*.svg)"), Tr::tr("PNG image (*.png)"),
                              Tr::tr("PDF document (*.pdf)")};
    const QString path = askWhereToSave(&m_view, Tr::tr("Export as a picture"),
                                        QFileInfo(m_state.document().path()).path(), filters, {"svg", "png", "pdf"});
    if (path.isEmpty())
        return;
    showingErrors(&m_view, Tr::tr("The picture was not saved"), [&] {
        savePicture(m_state, path);
        emit m_state.said(Tr::tr("The picture is in %1.").arg(path));
    });
}

} // namespace ridgeline
