#include "widgets/paint/diagram/Drawing.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ridgeline {
namespace {

Glyph glyphOfItem(const Level& level, const Item& item) {
    switch (item.kind) {
    case Item::Kind::Element:
        return &chain::kindOf(elementAt(level, item));
    case Item::Kind::Unit:
        return &chain::kindOf(level.units[item.index]);
    case Item::Kind::External:
        return externalGlyph();
    default:
        return noteGlyph();
    }
}

void addEdges(Drawing& drawing, const Chain& chain, std::size_t firstBox, const QHash<QString, std::size_t>& units) {
    const auto indices = elementIndices(chain);
    for (std::size_t i = 0; i < chain.elements.size(); ++i) {
        const Element& element = chain.elements[i];
        Drawing::Box& box = drawing.boxes[firstBox + i];
        if (element.has("unit") && units.contains(element.text("unit")))
            box.unit = units[element.text("unit")];
        for (std::size_t index = 0; const Exit& exit : exitsOf(element)) {
            Drawing::Edge edge{box.item.edge(index++), firstBox + i};
            if (const auto found = indices.find(exit.target); found != indices.end())
                edge.to = firstBox + *found;
            edge.isTimeout = exit.field && !exit.isWay();
            edge.label = exitLabel(element, exit);
            drawing.edges.push_back(std::move(edge));
        }
    }
}

/// Frames that stand in one column get the same width.
void alignFrames(Drawing& drawing) {
    const QRectF all = drawing.bounds();
    for (Drawing::Frame& frame : drawing.frames) {
        const QRectF wide(all.left(), frame.rect.top(), all.width(), frame.rect.height());
        if (std::ranges::none_of(drawing.frames,
                                 [&](const auto& other) { return &other != &frame && other.rect.intersects(wide); }))
            frame.rect = wide;
    }
}

QRectF withoutMeasures(const Group& group) {
    QRectF frame = group.frame;
    frame.setHeight(0);
    for (const Placed& member : group.members)
        frame.setBottom(std::max(frame.bottom(), member.body().bottom() + 16));
    return frame;
}

} // namespace

Glyph externalGlyph() {
    using Stroke = chain::Look::Stroke;
    static const chain::Kind kind(
        "", {}, {},
        {chain::Look::Figure::DashedCard,
         {},
         0,
         {{Stroke::Line, {-1, -8, -8, -8, -8, 8, 8, 8, 8, 1}}, {Stroke::Line, {-1, 1, 9, -9, 3, -9, 9, -9, 9, -3}}}});
    return &kind;
}

Glyph noteGlyph() {
    static const chain::Kind kind("", Phrase::tr("Note"), Phrase::tr("A remark for readers. It changes no result."),
                                  {chain::Look::Figure::Note, chain::Look::Hue::Time, 'N'});
    return &kind;
}

double distanceTo(const QRectF& rect, const QPointF& point) {
    return std::hypot(point.x() - std::clamp(point.x(), rect.left(), rect.right()),
                      point.y() - std::clamp(point.y(), rect.top(), rect.bottom()));
}

QRectF Drawing::bounds() const {
    QRectF all;
    for (const Frame& frame : frames)
        all |= frame.rect;
    return all;
}

const Drawing::Box* Drawing::box(const Item& item) const {
    const auto found = boxIndices.find(item);
    return found == boxIndices.end() ? nullptr : &boxes[found->second];
}

const Drawing::Edge* Drawing::edge(const Item& item) const {
    const auto found = std::ranges::lower_bound(edges, item, {}, &Edge::item);
    return found != edges.end() && found->item == item ? &*found : nullptr;
}

QRectF Drawing::extentOf(const Item& item) const {
    if (const Box* found = box(item))
        return found->extent();
    if (const Edge* found = edge(item))
        return found->extent();
    return item.kind == Item::Kind::Chain && item.chain < frames.size() ? frames[item.chain].rect : QRectF();
}

const Drawing::Box* Drawing::boxAt(const QPointF& point, double reach) const {
    for (auto candidate = boxes.rbegin(); candidate != boxes.rend(); ++candidate)
        if (candidate->body().adjusted(-reach, -reach, reach, reach).contains(point) ||
            candidate->shape.text.translated(candidate->centre).contains(point))
            return &*candidate;
    return nullptr;
}

const Drawing::Edge* Drawing::edgeAt(const QPointF& point, double reach,
                                     const std::function<bool(const Edge&)>& skip) const {
    const Edge* nearest = nullptr;
    for (const Edge& candidate : edges) {
        if (skip && skip(candidate))
            continue;
        double distance = candidate.labelRect.contains(point) ? 0 : std::numeric_limits<double>::infinity();
        for (qsizetype i = 1; i < candidate.points.size(); ++i) {
            const QRectF leg = QRectF(candidate.points[i - 1], candidate.points[i]).normalized();
            distance = std::min(distance, distanceTo(leg, point));
        }
        if (distance < reach) {
            reach = distance;
            nearest = &candidate;
        }
    }
    return nearest;
}

std::optional<Item> Drawing::itemAt(const QPointF& point, double reach) const {
    if (const Box* found = boxAt(point, 3))
        return found->item;
    if (const Edge* found = edgeAt(point, reach))
        return found->item;
    for (const Frame& frame : frames)
        if (frame.headingRect().contains(point))
            return frame.item;
    return {};
}

Drawing drawingOf(const Project& project, int type, bool withMeasures) {
    const Level& level = levelOf(project, type);
    std::vector<Group> groups = arrange(project, type);
    Drawing drawing;
    std::vector<std::size_t> firstBoxes;
    QHash<QString, std::size_t> units;
    for (Group& group : groups) {
        const std::size_t index = firstBoxes.size();
        firstBoxes.push_back(drawing.boxes.size());
        if (index < chainCount(level))
            drawing.frames.push_back({Item::ofChain(index), group.frame,
                                      chainHeading(chainAt(level, index), index < level.services.size())});
        else if (!group.members.empty())
            drawing.frames.push_back({{}, withMeasures ? group.frame : withoutMeasures(group), Tr::tr("Units")});
        for (Placed& member : group.members) {
            const Item item = member.item;
            drawing.boxIndices[item] = drawing.boxes.size();
            if (!item.isInChain())
                units.insert(nameOf(project, type, item), drawing.boxes.size());
            drawing.boxes.push_back({std::move(member), glyphOfItem(level, item)});
        }
    }
    for (std::size_t i = 0; i < chainCount(level); ++i)
        addEdges(drawing, chainAt(level, i), firstBoxes[i], units);

    routeEdges(drawing, std::vector<bool>(drawing.edges.size(), true));
    for (const Drawing::Edge& edge : drawing.edges)
        drawing.frames[edge.item.chain].rect |= edge.extent();
    alignFrames(drawing);
    return drawing;
}

} // namespace ridgeline
