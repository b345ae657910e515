#include "widgets/canvas/view/CanvasState.h"

namespace ridgeline {
namespace {

QString firstInstance(const Project& project, int wanted) {
    std::vector<std::pair<int, QString>> reached{{topLevel, {}}};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        const auto [type, path] = reached[i];
        if (type == wanted)
            return path;
        for (const Unit& unit : levelOf(project, type).units)
            if (const int inner = unitTypeIndex(project, unit.type);
                std::ranges::count(reached, inner, &std::pair<int, QString>::first) == 0)
                reached.emplace_back(inner, childPlace(path, unit.name));
    }
    return {};
}

/// Tells items apart when their numbers change.
QString identityOf(const Project& project, int type, const Item& item) {
    const QString chain = item.isInChain() ? chainAt(levelOf(project, type), item.chain).name : QString();
    return QString::number(static_cast<int>(item.kind)) + '/' + chain + '/' + nameOf(project, type, item);
}

} // namespace

CanvasState::CanvasState(Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, &CanvasState::followDocument);
    connect(&document.runs(), &RunList::finished, this, &CanvasState::followRuns);
    connect(&document.runs(), &RunList::currentChanged, this, &CanvasState::followRuns);
    connect(&document.runs(), &RunList::listChanged, this, &CanvasState::followRuns);
    m_measures = Measures(project(), document.runs());
    redraw();
}

QString CanvasState::measurePath(const Item& item) const {
    const bool isMeasured =
        item.kind == Item::Kind::Chain || item.kind == Item::Kind::Element || item.kind == Item::Kind::Unit;
    if (!isMeasured || (m_type != topLevel && m_instance.isEmpty()))
        return {};
    const QString owner = item.kind == Item::Kind::Element ? measurePath(Item::ofChain(item.chain)) : m_instance;
    return childPlace(owner, nameOf(project(), m_type, item));
}

void CanvasState::enter(int type, const QString& instance) {
    if (type == m_type && (instance.isEmpty() || instance == m_instance))
        return;
    m_type = type;
    m_instance = instance.isEmpty() ? firstInstance(project(), type) : instance;
    m_selection.clear();
    m_selectedNames.clear();
    redraw();
    emit drawingChanged();
    emit levelChanged();
    emit selectionChanged();
}

bool CanvasState::enterUnit(const Item& item) {
    const Drawing::Box* box = m_drawing.box(item);
    if (box && box->unit)
        box = &m_drawing.boxes[*box->unit];
    if (!box || box->glyph != moduleGlyph())
        return false;
    const int inner = unitTypeIndex(project(), level().units[box->item.index].type);
    if (inner != topLevel)
        enter(inner, measurePath(box->item));
    return inner != topLevel;
}

void CanvasState::leave() {
    if (m_type == topLevel)
        return;
    const QString outer = m_instance.section('.', 0, -2), name = m_instance.section('.', -1);
    enter(typeOfInstance(project(), outer), outer);
    if (const Unit* unit = findNamed(level().units, name))
        select({Item::ofUnit(unit - level().units.data())});
}

std::optional<Item> CanvasState::current() const {
    return m_selection.size() == 1 ? std::optional(m_selection.front()) : std::nullopt;
}

void CanvasState::select(Items items) {
    std::erase_if(items, [&](const Item& item) { return !exists(project(), m_type, item); });
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
    m_selectedNames.clear();
    for (const Item& item : items)
        m_selectedNames << identityOf(project(), m_type, item);
    if (std::exchange(m_selection, items) != items)
        emit selectionChanged();
}

bool CanvasState::edit(const QString& text, const std::function<Items(Project&)>& change, const QString& mergeKey) {
    Items result;
    try {
        m_document.edit(text, [&](Project& project) { result = change(project); }, mergeKey);
    } catch (const InputError& error) {
        emit said(error.problems().front().message);
        return false;
    }
    select(result);
    return true;
}

void CanvasState::redraw() {
    const std::vector<UnitType>& types = project().model.chain.unitTypes;
    m_typeName = m_type == topLevel ? QString() : types[m_type].name;
    m_typeCount = types.size();
    m_drawing = project().model.kind == ModelKind::ProcessChain ? drawingOf(project(), m_type, true) : Drawing();
}

void CanvasState::followDocument() {
    // Where there are as many things as before, one may have been renamed, so its number holds; else its name does.
    const int typeBefore = m_type;
    if (project().model.kind != ModelKind::ProcessChain)
        m_type = topLevel;
    else if (m_type != topLevel && project().model.chain.unitTypes.size() != m_typeCount)
        m_type = unitTypeIndex(project(), m_typeName);
    if (m_type == topLevel || typeOfInstance(project(), m_instance) != m_type)
        m_instance = firstInstance(project(), m_type);
    const bool hasLeft = m_type == topLevel && typeBefore != topLevel;

    const std::size_t boxesBefore = m_drawing.boxes.size();
    m_measures = Measures(project(), m_document.runs());
    redraw();
    Items selection = hasLeft || m_drawing.frames.empty() ? Items() : m_selection;
    if (m_drawing.boxes.size() != boxesBefore && !selection.empty()) {
        const QSet<QString> names(m_selectedNames.begin(), m_selectedNames.end());
        selection.clear();
        for (const Drawing::Box& box : m_drawing.boxes)
            if (box.item.kind != Item::Kind::Note && names.contains(identityOf(project(), m_type, box.item)))
                selection.push_back(box.item);
    }
    {
        const QSignalBlocker quiet(this);
        select(selection);
    }
    emit drawingChanged();
    if (hasLeft)
        emit levelChanged();
    emit selectionChanged();
    emit measuresChanged();
}

void CanvasState::followRuns() {
    m_measures = Measures(project(), m_document.runs());
    emit measuresChanged();
}

} // namespace ridgeline
