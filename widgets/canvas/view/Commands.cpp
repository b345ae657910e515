#include "widgets/canvas/view/Commands.h"

#include "core/edit/Clipboard.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace ridgeline {
namespace {

const char* const copyFormat = "application/x-ridgeline-items";

/// A source or an entry joins only a chain of its kind that has no start yet.
bool suits(const Level& level, std::size_t chain, const PaletteEntry& part) {
    if (!part.element || !part.element->isStart())
        return true;
    return (chain < level.services.size()) == part.isEntry() &&
           std::ranges::none_of(chainAt(level, chain).elements, isStart);
}

std::optional<std::size_t> nearestChain(const CanvasState& state, const QPointF& point,
                                        const std::function<bool(std::size_t)>& isFit) {
    std::optional<std::size_t> nearest;
    const std::vector<Drawing::Frame>& frames = state.drawing().frames;
    for (std::size_t i = 0; i < chainCount(state.level()); ++i)
        if (isFit(i) && (!nearest || distanceTo(frames[i].rect, point) < distanceTo(frames[*nearest].rect, point)))
            nearest = i;
    return nearest;
}

std::optional<std::size_t> selectedChain(const CanvasState& state) {
    const auto found = std::ranges::find_if(state.selection(), &Item::isInChain);
    if (found != state.selection().end())
        return found->chain;
    const std::size_t count = chainCount(state.level());
    return count > 0 ? std::optional(count - 1) : std::nullopt;
}

/// Null for a note, an edge or an external.
template <class AnyLevel> auto namedAt(AnyLevel& level, const Item& item) {
    std::conditional_t<std::is_const_v<AnyLevel>, const Named, Named>* named = nullptr;
    if (item.kind == Item::Kind::Chain)
        named = &chainAt(level, item.chain);
    else if (item.kind == Item::Kind::Element)
        named = &elementAt(level, item);
    else if (item.kind == Item::Kind::Unit)
        named = &level.units[item.index];
    return named;
}

void pasteCopy(CanvasState& state, const QString& text, const Project& copy, const std::optional<QPointF>& corner) {
    const auto chain = corner ? nearestChain(state, *corner, [](std::size_t) { return true; }) : selectedChain(state);
    state.edit(text, [&](Project& project) { return pasteItems(project, state.type(), copy, chain, corner); });
}

} // namespace

std::vector<PaletteEntry> paletteEntries() {
    std::vector<Glyph> glyphs = chain::kinds();
    glyphs.insert(std::ranges::find(glyphs, moduleGlyph()) + 1, noteGlyph());
    std::vector<PaletteEntry> entries;
    for (const Glyph glyph : glyphs)
        if (glyph->look.key)
            entries.push_back({glyph, glyph->label.text(), glyph->help.text(), QKeySequence(glyph->look.key),
                               dynamic_cast<const chain::ElementKind*>(glyph)});
    return entries;
}

Spot spotAt(const CanvasState& state, const PaletteEntry& part, const QPointF& point) {
    const Level& level = state.level();
    if (part.glyph != noteGlyph()) {
        const chain::ElementKind& inserted = part.element ? *part.element : chain::elementKind("call");
        const auto refuses = [&](const Drawing::Edge& edge) { return !canInsert(level, edge.item, inserted); };
        if (const Drawing::Edge* edge = state.drawing().edgeAt(point, 22, refuses))
            return {edge->item.chain, edge->item};
    }
    const auto chain = nearestChain(state, point, [&](std::size_t i) {
        const bool isSecondSource = part.element && part.element->role == chain::ElementKind::Role::Source &&
                                    i >= level.services.size() && state.drawing().frames[i].rect.contains(point);
        return isSecondSource || suits(level, i, part);
    });
    return {chain, {}, QPointF(onGrid(point.x()), onGrid(point.y()))};
}

Spot spotAfterSelection(const CanvasState& state, const PaletteEntry& part) {
    const Level& level = state.level();
    const std::optional<std::size_t> chain = selectedChain(state);
    if (!chain || !suits(level, *chain, part))
        return {};
    if (!part.element)
        return {chain};

    Items candidates;
    const std::optional<Item> current = state.current();
    if (current && current->kind == Item::Kind::Edge)
        candidates.push_back(*current);
    if (current && current->kind == Item::Kind::Element)
        if (const auto edge = freeEdge(level, *current))
            candidates.push_back(*edge);
    const Drawing& drawing = state.drawing();
    for (const bool isOpen : {true, false})
        for (const Drawing::Edge& edge : drawing.edges)
            if (edge.item.chain == *chain &&
                (isOpen ? !edge.to : edge.to && drawing.boxes[*edge.to].figure() == chain::Look::Figure::Sink))
                candidates.push_back(edge.item);
    for (const Item& edge : candidates)
        if (canInsert(level, edge, *part.element))
            return {chain, edge};
    return {chain};
}

bool addPart(CanvasState& state, const PaletteEntry& part, const Spot& spot, const QString& unitType) {
    const int type = state.type();
    return state.edit(Tr::tr("Add: %1").arg(part.name), [&](Project& project) -> Items {
        if (part.element)
            return {addElement(project, type, part.glyph->key, spot)};
        if (part.glyph == noteGlyph())
            return {addNote(project, type, spot, part.name)};
        const bool isModule = part.glyph == moduleGlyph();
        if (!isModule && findNamed(project.model.chain.unitTypes, part.glyph->key))
            throw InputError({}, Tr::tr("The project has a unit type '%1' of its own. Give that another name first.")
                                     .arg(part.glyph->key));
        const QString kind = !isModule            ? QString(part.glyph->key)
                             : unitType.isEmpty() ? addUnitType(project)
                                                  : unitType;
        const Item unit = addUnit(project, type, kind, spot.position);
        // On an edge it comes with a call, which takes the newest unit that is idle.
        if (spot.edge)
            addElement(project, type, "call", spot);
        return {unit};
    });
}

void connectTo(CanvasState& state, const Item& edge, const Item& target) {
    if (const QString problem = connectionProblem(state.level(), edge, target); !problem.isEmpty()) {
        emit state.said(problem);
        return;
    }
    state.edit(Tr::tr("Connect"), [&](Project& project) {
        connectEdge(project, state.type(), edge, target);
        return Items{edge.element()};
    });
}

void moveSelection(CanvasState& state, const QPointF& by, const QString& mergeKey) {
    if (state.selection().empty() || by.isNull())
        return;
    state.edit(
        Tr::tr("Move"),
        [&](Project& project) {
            moveItems(project, state.type(), state.selection(), by);
            return state.selection();
        },
        mergeKey);
}

void removeSelection(CanvasState& state) {
    state.edit(Tr::tr("Delete"), [&](Project& project) {
        removeItems(project, state.type(), state.selection());
        return Items();
    });
}

void copySelection(const CanvasState& state) {
    auto* content = new QMimeData;
    content->setData(copyFormat, projectJson(copyItems(state.project(), state.type(), state.selection())));
    QGuiApplication::clipboard()->setMimeData(content);
}

void paste(CanvasState& state, const std::optional<QPointF>& corner) {
    const QMimeData* content = QGuiApplication::clipboard()->mimeData();
    try {
        const Project copy =
            content && content->hasFormat(copyFormat) ? parseProject(content->data(copyFormat)) : Project();
        if (isCopy(copy))
            pasteCopy(state, Tr::tr("Paste"), copy, corner);
        else
            emit state.said(Tr::tr("The clipboard holds no part of a model."));
    } catch (const InputError& error) {
        emit state.said(Tr::tr("What the clipboard holds cannot be pasted: %1").arg(error.message()));
    }
}

void duplicateSelection(CanvasState& state) {
    pasteCopy(state, Tr::tr("Duplicate"), copyItems(state.project(), state.type(), state.selection()), {});
}

QString fieldOnLine(const CanvasState& state, const Item& item, int line) {
    if (item.kind != Item::Kind::Unit)
        return {};
    const Unit& unit = state.level().units[item.index];
    for (const chain::FieldSpec& field : chain::kindOf(unit).fields) {
        if (unit.text(field.key).isEmpty())
            continue;
        Unit marked = unit;
        marked.set(field.key, "§");
        if (shapeOf(marked, state.project()).caption.value(line).contains("§"))
            return childPlace(placeOf(state.project(), state.type(), item), field.key);
    }
    return {};
}

QString titleOf(const CanvasState& state, const Item& item) {
    const Named* named = namedAt(state.level(), item.kind == Item::Kind::Edge ? item.element() : item);
    return named ? named->title() : nameOf(state.project(), state.type(), item);
}

bool retitle(CanvasState& state, const Item& item, const QString& title) {
    QStringList words = title.simplified().split(' ', Qt::SkipEmptyParts);
    if (words.isEmpty() || title == titleOf(state, item))
        return true;
    for (qsizetype i = 1; i < words.size(); ++i)
        words[i][0] = words[i][0].toUpper();
    const QString name = freeName(words.join(QString()), [](const QString&) { return false; });
    return state.edit(Tr::tr("Rename"), [&](Project& project) {
        const QString place = placeOf(project, state.type(), item);
        renameAt(project, place, name);
        if (Named* named = namedAt(levelOf(project, state.type()), item)) {
            named->label = name == title.simplified() ? QString() : title.simplified();
            retitleFactors(project, place, *namedAt(state.level(), item));
        }
        return Items{item};
    });
}

} // namespace ridgeline
