#include "widgets/canvas/figure/Figure.h"

#include "core/base/Text.h"
#include "widgets/canvas/figure/Router.h"

#include <algorithm>

namespace ridgeline {
namespace {

static_assert(static_cast<int>(Glyph::Tally) == static_cast<int>(ElementType::Tally));

Glyph glyphOfItem(const Level& level, const Item& item) {
    switch (item.kind) {
    case Item::Kind::Element:
        return glyphOf(elementAt(level, item).type);
    case Item::Kind::Unit:
        return glyphOf(level.units[item.index]);
    case Item::Kind::External:
        return Glyph::External;
    default:
        return Glyph::Note;
    }
}

void addEdges(Figure& figure, const Chain& chain, std::size_t firstBox, const QHash<QString, std::size_t>& units) {
    const auto indices = elementIndices(chain);
    for (std::size_t i = 0; i < chain.elements.size(); ++i) {
        const Element& element = chain.elements[i];
        Figure::Box& box = figure.boxes[firstBox + i];
        if (element.type == ElementType::Call && units.contains(element.unit))
            box.unit = units[element.unit];
        std::size_t exit = 0;
        for (const QString& target : exitsOf(element)) {
            Figure::Edge edge{box.item.edge(exit), firstBox + i};
            if (const auto found = indices.find(target); found != indices.end())
                edge.to = firstBox + *found;
            edge.isTimeout = exit == 1 && !isBar(box.glyph);
            edge.label = exitLabel(element, exit++);
            figure.edges.push_back(std::move(edge));
        }
    }
}

} // namespace

Glyph glyphOf(const Unit& unit) {
    return unit.isServer() ? Glyph::Server : unit.isCounter() ? Glyph::Counter : Glyph::Module;
}

bool isBar(Glyph glyph) {
    return glyph == Glyph::Branch || glyph == Glyph::Fork || glyph == Glyph::Join;
}

QRectF Figure::bounds() const {
    QRectF all;
    for (const Frame& frame : frames)
        all |= frame.rect;
    return all;
}

const Figure::Box* Figure::box(const Item& item) const {
    const auto found = boxIndices.find(item);
    return found == boxIndices.end() ? nullptr : &boxes[found->second];
}

const Figure::Edge* Figure::edge(const Item& item) const {
    const auto found = std::ranges::lower_bound(edges, item, {}, &Edge::item);
    return found != edges.end() && found->item == item ? &*found : nullptr;
}

QRectF Figure::extentOf(const Item& item) const {
    if (const Box* found = box(item))
        return found->extent();
    if (const Edge* found = edge(item))
        return found->extent();
    return item.kind == Item::Kind::Chain && item.chain < frames.size() ? frames[item.chain].rect : QRectF();
}

const Figure::Box* Figure::boxAt(const QPointF& point, double reach) const {
    for (auto candidate = boxes.rbegin(); candidate != boxes.rend(); ++candidate)
        if (candidate->body().adjusted(-reach, -reach, reach, reach).contains(point) ||
            candidate->shape.text.translated(candidate->centre).contains(point))
            return &*candidate;
    return nullptr;
}

const Figure::Edge* Figure::edgeAt(const QPointF& point, double reach,
                                   const std::function<bool(const Edge&)>& skip) const {
    const Edge* nearest = nullptr;
    for (const Edge& candidate : edges) {
        if (skip && skip(candidate))
            continue;
        double distance = candidate.labelRect.contains(point) ? 0 : std::numeric_limits<double>::infinity();
        for (qsizetype i = 1; i < candidate.points.size(); ++i) {
            const QRectF leg = QRectF(candidate.points[i - 1], candidate.points[i]).normalized();
            distance = std::min(distance, std::hypot(point.x() - std::clamp(point.x(), leg.left(), leg.right()),
                                                     point.y() - std::clamp(point.y(), leg.top(), leg.bottom())));
        }
        if (distance < reach) {
            reach = distance;
            nearest = &candidate;
        }
    }
    return nearest;
}

std::optional<Item> Figure::itemAt(const QPointF& point, double reach) const {
    if (const Box* found = boxAt(point, 3))
        return found->item;
    if (const Edge* found = edgeAt(point, reach))
        return found->item;
    for (const Frame& frame : frames)
        if (frame.headingRect().contains(point))
            return frame.item;
    return {};
}

Figure figureOf(const Project& project, int type) {
    const Level& level = levelOf(project, type);
    std::vector<Group> groups = arrange(project, type);
    Figure figure;
    std::vector<std::size_t> firstBoxes;
    QHash<QString, std::size_t> units;
    for (Group& group : groups) {
        const std::size_t index = firstBoxes.size();
        firstBoxes.push_back(figure.boxes.size());
        if (index < chainCount(level))
            figure.frames.push_back({Item::ofChain(index), group.frame,
                                     chainHeading(chainAt(level, index), index < level.services.size())});
        else if (!group.members.empty())
            figure.frames.push_back({{}, group.frame, Tr::tr("Units")});
        for (Placed& member : group.members) {
            const Item item = member.item;
            figure.boxIndices[item] = figure.boxes.size();
            if (!item.isInChain())
                units.insert(nameOf(project, type, item), figure.boxes.size());
            figure.boxes.push_back({std::move(member), glyphOfItem(level, item)});
        }
    }
    for (std::size_t i = 0; i < chainCount(level); ++i)
        addEdges(figure, chainAt(level, i), firstBoxes[i], units);

    routeEdges(figure, std::vector<bool>(figure.edges.size(), true));
    for (const Figure::Edge& edge : figure.edges)
        figure.frames[edge.item.chain].rect |= edge.extent();
    return figure;
}

} // namespace ridgeline
