#include "widgets/canvas/panels/HierarchyTree.h"

#include "core/edit/Edits.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/paint/diagram/Painting.h"

#include <QMenu>
#include <QScopedValueRollback>

namespace ridgeline {
namespace {

QString placeOfEntry(const QTreeWidgetItem* item) {
    return item ? item->data(0, Qt::UserRole).toString() : QString();
}

} // namespace

HierarchyTree::HierarchyTree(CanvasState& state, QWidget* parent) : QTreeWidget(parent), m_state(state) {
    setAccessibleName(Tr::tr("Hierarchy"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setIndentation(14);
    setIconSize({18, 18});
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, &HierarchyTree::showMenu);
    const auto choose = [this](const QTreeWidgetItem* item) {
        if (item && !m_isMarking)
            emit placeChosen(placeOfEntry(item));
    };
    connect(this, &QTreeWidget::currentItemChanged, this, choose);
    connect(this, &QTreeWidget::itemClicked, this, choose);
    connect(&state, &CanvasState::drawingChanged, this, &HierarchyTree::refill);
    refill();
    mark(levelPlace(topLevel));
}

std::vector<HierarchyTree::Entry> HierarchyTree::entries() const {
    const Project& project = m_state.project();
    const std::vector<UnitType>& types = project.model.chain.unitTypes;
    std::vector<Entry> list{{levelPlace(topLevel), {}, Tr::tr("Model"), {}, "canvas-layout"}};
    for (int type = topLevel; project.model.kind == ModelKind::ProcessChain && std::cmp_less(type, types.size());
         ++type) {
        const Level& level = levelOf(project, type);
        const QString root = levelPlace(type);
        if (type != topLevel)
            list.push_back({root, {}, Tr::tr("Type %1").arg(types[type].title()), moduleGlyph()});
        for (std::size_t c = 0; c < chainCount(level); ++c) {
            const Chain& chain = chainAt(level, c);
            const QString place = placeOf(project, type, Item::ofChain(c));
            list.push_back({place, root, chain.title(), {}, "canvas-chain"});
            for (std::size_t i = 0; const Element& element : chain.elements)
                list.push_back({itemPlace(place + ".elements", i++), place, element.title(), &chain::kindOf(element)});
        }
        for (std::size_t i = 0; const Unit& unit : level.units)
            list.push_back({placeOf(project, type, Item::ofUnit(i++)), root, unit.title(), &chain::kindOf(unit)});
    }
    list.push_back({"tables", {}, Tr::tr("Tables"), {}, "canvas-table"});
    for (std::size_t i = 0; const Table& table : project.tables)
        list.push_back({itemPlace("tables", i++), "tables", table.title(), {}, "canvas-table"});
    return list;
}

void HierarchyTree::refill() {
    std::vector<Entry> wanted = entries();
    if (wanted == m_entries)
        return;
    const QScopedValueRollback marking(m_isMarking, true);
    const QString current = placeOfEntry(currentItem());
    QHash<QString, bool> wasExpanded;
    for (auto item = m_items.cbegin(); item != m_items.cend(); ++item)
        if (item.value()->childCount() > 0)
            wasExpanded.insert(item.key(), item.value()->isExpanded());
    clear();
    m_items.clear();
    m_entries = std::move(wanted);
    QList<QTreeWidgetItem*> roots;
    for (const Entry& entry : m_entries) {
        auto* item = new QTreeWidgetItem(m_items.value(entry.parent), {entry.text});
        item->setIcon(0, entry.glyph ? glyphIcon(entry.glyph) : themedIcon(entry.icon));
        item->setToolTip(0, plainToolTip(entry.text));
        item->setData(0, Qt::UserRole, entry.place);
        m_items.insert(entry.place, item);
        if (entry.parent.isEmpty())
            roots << item;
    }
    addTopLevelItems(roots);
    for (const Entry& entry : m_entries)
        if (wasExpanded.value(entry.place, entry.parent.isEmpty()))
            m_items[entry.place]->setExpanded(true);
    mark(current);
}

void HierarchyTree::mark(const QString& place) {
    QString known = place;
    while (!known.isEmpty() && !m_items.contains(known))
        known = known.section('.', 0, -2);
    QTreeWidgetItem* item = m_items.value(known);
    // A chain that is folded stays so, or every click on the canvas would fill the tree with elements.
    if (item && item->parent() && item->parent()->parent() && !item->parent()->isExpanded())
        item = item->parent();
    const QScopedValueRollback marking(m_isMarking, true);
    setCurrentItem(item);
}

void HierarchyTree::showMenu(const QPoint& point) {
    if (m_state.project().model.kind != ModelKind::ProcessChain)
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(Tr::tr("New unit type"), this, [this] {
        m_state.document().edit(Tr::tr("New unit type"), [](Project& project) { addUnitType(project); });
        emit placeChosen(levelPlace(static_cast<int>(m_state.project().model.chain.unitTypes.size()) - 1));
    });
    const Address address = addressOf(m_state.project(), placeOfEntry(currentItem()));
    if (address.item || address.type != topLevel)
        menu->addAction(Tr::tr("Delete"), this, [this, address] {
            m_state.document().edit(Tr::tr("Delete"), [&](Project& project) {
                std::vector<UnitType>& types = project.model.chain.unitTypes;
                if (address.item)
                    removeItems(project, address.type, {*address.item});
                else
                    types.erase(types.begin() + address.type);
            });
        });
    connect(&m_state, &CanvasState::drawingChanged, menu, &QMenu::close);
    menu->popup(viewport()->mapToGlobal(point));
}

} // namespace ridgeline
