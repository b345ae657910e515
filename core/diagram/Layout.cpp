#include "core/diagram/Layout.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

constexpr double groupGap = 14;
constexpr double framePadding = 20;

/// Null for an external, which has no position of its own.
template <class AnyLevel> auto* positionMember(AnyLevel& level, const Item& item) {
    return item.kind == Item::Kind::Element ? &elementAt(level, item).position
           : item.kind == Item::Kind::Note  ? &chainAt(level, item.chain).notes[item.index].position
           : item.kind == Item::Kind::Unit  ? &level.units[item.index].position
                                            : nullptr;
}

QRectF extentOf(const std::vector<Placed>& members) {
    QRectF extent;
    for (const Placed& member : members)
        extent |= member.extent();
    return extent;
}

void shift(Group& group, const QPointF& by) {
    group.frame.translate(by);
    for (Placed& member : group.members)
        member.centre += by;
}

/// Gives members the positions that the project has for them, and tells which those are.
std::vector<bool> takePositions(const Level& level, Group& group) {
    // Far enough for any model, and near enough for sums and pixels to stay exact.
    const auto bounded = [](double value) { return std::isnan(value) ? 0 : std::clamp(value, -1e6, 1e6); };
    std::vector<bool> isFixed;
    for (Placed& member : group.members) {
        const auto* position = positionMember(level, member.item);
        isFixed.push_back(position && *position);
        if (isFixed.back())
            member.centre = {bounded((*position)->x), bounded((*position)->y)};
    }
    return isFixed;
}

/// Moves member `i` down until it is clear of those that are fixed, and fixes it.
void settle(Group& group, std::vector<bool>& isFixed, std::size_t i) {
    Placed& member = group.members[i];
    for (bool moved = true; moved;) {
        moved = false;
        for (std::size_t other = 0; other < isFixed.size(); ++other) {
            const QRectF taken = group.members[other].extent();
            if (isFixed[other] && taken.adjusted(-4, -4, 4, 4).intersects(member.extent())) {
                member.centre.ry() = onGrid(taken.bottom() + 24 - member.shape.extent().top());
                moved = true;
            }
        }
    }
    isFixed[i] = true;
}

/// The least from the centre of `element` to that of its successor.
double distanceBetween(const Element& element, const Shape& from, const Shape& to) {
    const double distance = std::max(from.body.right() + gapAfter(element) + to.body.right(),
                                     from.extent().right() + 10 + to.extent().right());
    return std::ceil(distance / gridStep) * gridStep;
}

void shiftBeyond(Chain& chain, double x, double by) {
    for (Element& element : chain.elements)
        if (element.position && element.position->x > x)
            element.position->x += by;
}

/// Puts elements without a position behind one that leads to them, or else under the others.
void placeRest(const Chain& chain, Group& group, std::vector<bool>& isFixed) {
    const auto indices = elementIndices(chain);
    std::vector<std::size_t> queue;
    for (std::size_t i = 0; i < chain.elements.size(); ++i)
        if (isFixed[i])
            queue.push_back(i);
    const QPointF first = group.members[queue.front()].centre;
    for (std::size_t done = 0, loose = 0; done < chain.elements.size(); ++done) {
        if (done == queue.size()) {
            while (isFixed[loose])
                ++loose;
            group.members[loose].centre = first;
            settle(group, isFixed, loose);
            queue.push_back(loose);
        }
        const Placed& from = group.members[queue[done]];
        const Element& element = chain.elements[queue[done]];
        for (const QString& exit : targetsOf(element)) {
            const auto found = indices.find(exit);
            if (found == indices.end() || isFixed[*found])
                continue;
            Placed& to = group.members[*found];
            to.centre = from.centre + QPointF(distanceBetween(element, from.shape, to.shape), 0);
            settle(group, isFixed, *found);
            queue.push_back(*found);
        }
    }
}

/// Edges that lead back or skip an element pass over the top, and need room there.
bool hasDetours(const Chain& chain) {
    return std::ranges::any_of(chain.elements, [](const Element& element) { return exitsOf(element).size() > 1; });
}

Group chainGroup(const Level& level, std::size_t index, const QPointF& corner) {
    const Chain& chain = chainAt(level, index);
    Group group;
    std::vector<Shape> shapes;
    for (const Element& element : chain.elements) {
        shapes.push_back(shapeOf(element));
        group.members.push_back({Item::ofElement(index, group.members.size()), {}, shapes.back()});
    }
    for (std::size_t i = 0; i < chain.notes.size(); ++i)
        group.members.push_back({{Item::Kind::Note, index, i}, {}, shapeOf(chain.notes[i])});

    std::vector<bool> isFixed = takePositions(level, group);
    const bool floats = std::ranges::count(isFixed, true) == 0;
    if (std::ranges::any_of(chain.elements, [](const Element& element) { return element.position.has_value(); })) {
        placeRest(chain, group, isFixed);
    } else {
        const std::vector<QPointF> centres = layered(chain, shapes);
        for (std::size_t i = 0; i < centres.size(); ++i) {
            group.members[i].centre = centres[i];
            isFixed[i] = true;
        }
    }
    QRectF taken;
    for (std::size_t i = 0; i < isFixed.size(); ++i)
        if (isFixed[i])
            taken |= group.members[i].extent();
    double noteLeft = taken.left();
    for (std::size_t i = chain.elements.size(); i < isFixed.size(); ++i) {
        if (isFixed[i])
            continue;
        const QRectF body = group.members[i].shape.body;
        if (noteLeft + body.width() > taken.left() + std::max(taken.width(), 700.0))
            noteLeft = taken.left();
        group.members[i].centre = {onGrid(noteLeft - body.left()), onGrid(taken.bottom() + 20 - body.top())};
        settle(group, isFixed, i);
        noteLeft += body.width() + 20;
    }

    const QRectF extent = group.members.empty() ? QRectF(0, 0, 240, 50) : extentOf(group.members);
    const double detours = hasDetours(chain) ? 16 : 0;
    group.frame = extent.adjusted(-framePadding, -frameHeadingHeight - 6 - detours, framePadding, 12);
    const double heading = textWidth(chainHeading(chain, index < level.services.size()), titlePixels, true);
    group.frame.setWidth(std::max(group.frame.width(), heading + 2 * framePadding));
    if (floats) {
        const QPointF by = corner - group.frame.topLeft();
        shift(group, {std::ceil(by.x() / gridStep) * gridStep, onGrid(by.y() + gridStep / 2)});
        group.frame.setLeft(corner.x());
    }
    return group;
}

Group unitGroup(const Project& project, int type, const QRectF& chains) {
    const Level& level = levelOf(project, type);
    Group group;
    for (const Unit& unit : level.units)
        group.members.push_back({Item::ofUnit(group.members.size()), {}, shapeOf(unit, project)});
    for (const QString& name : externalsOf(project, type))
        group.members.push_back(
            {{Item::Kind::External, 0, group.members.size() - level.units.size()}, {}, externalShape(name)});
    if (group.members.empty())
        return group;

    std::vector<bool> isFixed = takePositions(level, group);
    const double pitch = group.members.front().shape.body.width() + 20;
    const auto count = static_cast<double>(group.members.size());
    const auto perRow = static_cast<std::size_t>(std::max({4.0, chains.width() / pitch, std::sqrt(count)}));
    QPointF origin(onGrid(chains.left() + framePadding + pitch / 2 - 10),
                   chains.bottom() + groupGap + frameHeadingHeight + 10);
    if (const auto fixed = std::ranges::find(isFixed, true); fixed != isFixed.end()) {
        const Placed& first = group.members[fixed - isFixed.begin()];
        origin = {first.centre.x(), first.body().top()};
    }
    for (std::size_t start = 0; start < isFixed.size(); start += perRow) {
        const std::size_t end = std::min(start + perRow, isFixed.size());
        QRectF row;
        for (std::size_t i = start; i < end; ++i)
            row |= group.members[i].shape.extent();
        for (std::size_t i = start; i < end; ++i)
            if (!isFixed[i]) {
                group.members[i].centre = {origin.x() + pitch * static_cast<double>(i - start),
                                           onGrid(origin.y() - row.top())};
                settle(group, isFixed, i);
            }
        origin.ry() += row.height() + 20;
    }
    group.frame = extentOf(group.members).adjusted(-framePadding, -frameHeadingHeight - 4, framePadding, 8);
    return group;
}

/// From the top down, moves each group clear of those above it.
void separate(std::vector<Group>& groups) {
    std::vector<Group*> order;
    order.reserve(groups.size());
    for (Group& group : groups)
        order.push_back(&group);
    std::ranges::stable_sort(order, {}, [](const Group* group) { return group->frame.top(); });
    for (std::size_t i = 1; i < order.size(); ++i)
        for (std::size_t above = 0; above < i;) {
            const QRectF taken = order[above++]->frame;
            if (taken.intersects(order[i]->frame)) {
                shift(*order[i], {0, onGrid(taken.bottom() + groupGap - order[i]->frame.top())});
                above = 0;
            }
        }
}

} // namespace

std::vector<Group> arrange(const Project& project, int type) {
    const Level& level = levelOf(project, type);
    std::vector<Group> groups;
    QRectF taken;
    for (std::size_t i = 0; i < chainCount(level); ++i) {
        groups.push_back(chainGroup(level, i, i == 0 ? QPointF() : taken.bottomLeft() + QPointF(0, groupGap)));
        taken |= groups.back().frame;
    }
    separate(groups);
    for (const Group& group : groups)
        taken |= group.frame;
    groups.push_back(unitGroup(project, type, taken));
    separate(groups);
    return groups;
}

void pinPositions(Project& project, int type, bool withUnits) {
    for (const Group& group : arrange(project, type))
        for (const Placed& member : group.members)
            if (auto* position = positionMember(levelOf(project, type), member.item))
                if (withUnits || member.item.isInChain() || *position)
                    *position = Position{member.centre.x(), member.centre.y()};
}

void layOut(Project& project, int type) {
    Level& level = levelOf(project, type);
    for (Unit& unit : level.units)
        unit.position.reset();
    for (std::size_t i = 0; i < chainCount(level); ++i) {
        for (Element& element : chainAt(level, i).elements)
            element.position.reset();
        for (Note& note : chainAt(level, i).notes)
            note.position.reset();
    }
}

void moveItems(Project& project, int type, const Items& items, const QPointF& by) {
    const std::set<Item> chosen(items.begin(), items.end());
    pinPositions(project, type, !std::ranges::all_of(items, &Item::isInChain));
    for (const Group& group : arrange(project, type))
        for (const Placed& member : group.members) {
            const Item& item = member.item;
            auto* position = positionMember(levelOf(project, type), item);
            if (position && (chosen.contains(item) || (item.isInChain() && chosen.contains(Item::ofChain(item.chain)))))
                *position = Position{member.centre.x() + by.x(), member.centre.y() + by.y()};
        }
}

void makeRoom(Project& project, int type, const Item& from, const Items& added, const QString& target) {
    Level& level = levelOf(project, type);
    Chain& chain = chainAt(level, from.chain);
    const Element &source = chain.elements[from.index], *next = findNamed(chain.elements, target);
    for (const Item& item : added)
        elementAt(level, item).position.reset();
    if (!source.position)
        return;
    if (!next || !next->position || next->position->x <= source.position->x)
        return pinPositions(project, type);

    // With the rest of the chain out of the way, the new elements show how much room they take.
    constexpr double away = 10'000;
    const double start = source.position->x;
    shiftBeyond(chain, start, away);
    Element& first = elementAt(level, added.front());
    first.position = Position{start + distanceBetween(source, shapeOf(source), shapeOf(first)), next->position->y};
    std::vector<Placed> members = chainGroup(level, from.chain, {}).members;
    const Placed& last = members[added.back().index];
    const double needed = last.centre.x() + distanceBetween(elementAt(level, last.item), last.shape, shapeOf(*next));
    shiftBeyond(chain, start, std::max(-away, needed - next->position->x));
    for (const Item& item : added)
        elementAt(level, item).position = Position{members[item.index].centre.x(), members[item.index].centre.y()};
}

void closeGap(Chain& chain, std::size_t gap, std::size_t next, const std::set<std::size_t>& removed) {
    const auto from = chain.elements[gap].position, to = chain.elements[next].position;
    if (!from || !to || to->x <= from->x || to->y != from->y)
        return;
    const double left = from->x + shapeOf(chain.elements[gap]).extent().left();
    for (std::size_t i = 0; i < chain.elements.size(); ++i)
        if (const auto& other = chain.elements[i].position; other && !removed.contains(i))
            if (other->x > left && other->x < to->x)
                return;
    shiftBeyond(chain, from->x, std::min(0.0, onGrid(left - to->x - shapeOf(chain.elements[next]).extent().left())));
}

} // namespace ridgeline
