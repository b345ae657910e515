#include "core/chain/units/conveyor/Row.h"

namespace ridgeline::chain {
namespace {

BeltItem* summed(BeltItem* node) {
    const double before = node->ahead ? node->ahead->rowLength : 0;
    node->rowLength = before + node->size + (node->behind ? node->behind->rowLength : 0);
    node->rowTarget = std::min({node->ahead ? node->ahead->rowTarget : never, node->target + before,
                                node->behind ? node->behind->rowTarget + before + node->size : never});
    return node;
}

/// `side` tells for a node, and the length before its row, whether the item is ahead of it (-1), it (0) or behind it
/// (1).
template <class Side> RowCut cutAt(BeltItem* node, double offset, const Side& side) {
    const int where = side(*node, offset);
    if (where == 0)
        return {std::exchange(node->ahead, nullptr), node, std::exchange(node->behind, nullptr)};
    const double passed = offset + (node->ahead ? node->ahead->rowLength : 0) + node->size;
    RowCut cut = where < 0 ? cutAt(node->ahead, offset, side) : cutAt(node->behind, passed, side);
    BeltItem*& part = where < 0 ? cut.rear : cut.front;
    (where < 0 ? node->ahead : node->behind) = part;
    part = summed(node);
    return cut;
}

} // namespace

BeltItem* asRow(BeltItem* item) {
    return summed(item);
}

BeltItem* joinRows(BeltItem* front, BeltItem* rear) {
    if (!front || !rear)
        return front ? front : rear;
    if (front->rank > rear->rank) {
        front->behind = joinRows(front->behind, rear);
        return summed(front);
    }
    rear->ahead = joinRows(front, rear->ahead);
    return summed(rear);
}

RowCut cutAtFirst(BeltItem* row) {
    return cutAt(row, 0, [](const BeltItem& node, double) { return node.ahead ? -1 : 0; });
}

RowCut cutAtArrived(BeltItem* row, double position) {
    return cutAt(row, 0, [&](const BeltItem& node, double offset) {
        const double ahead = node.ahead ? node.ahead->rowTarget + offset : never;
        const double own = node.target + offset + (node.ahead ? node.ahead->rowLength : 0);
        const double behind =
            node.behind ? node.behind->rowTarget + offset + (node.rowLength - node.behind->rowLength) : never;
        // The sums differ in their last digits with their order, so the nearest counts as arrived in any case.
        const double limit = std::max(position, std::min({ahead, own, behind}));
        return ahead <= limit ? -1 : own <= limit ? 0 : 1;
    });
}

} // namespace ridgeline::chain
