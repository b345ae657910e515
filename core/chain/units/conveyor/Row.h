#pragma once

#include "core/chain/engine/Process.h"

namespace ridgeline::chain {

struct Train;

/// What lies on a belt. Items that touch are the nodes of a treap, from the first to the last, so that a long row is
/// cut and joined in logarithmic time. A treap is given by its root.
struct BeltItem {
    /// In its pool.
    BeltItem* next = nullptr;
    double size = 0;
    /// Where its ride ends, counted on through the laps of a loop; never while it stands.
    double target = never;
    /// Where it stands or will stand, within the belt's length.
    double stop = 0;
    /// Set while it stands.
    Train* train = nullptr;
    /// The conveyor's own: its stay, and the ride that it is on.
    Ticket *stay = nullptr, *ride = nullptr;

    BeltItem *ahead = nullptr, *behind = nullptr;
    std::uint64_t rank = 0;
    /// Of the row under this node: its length, and where its front is when the first of its items arrives.
    double rowLength = 0, rowTarget = never;
};

/// After a change of its size or target. It must have no neighbours in the tree.
BeltItem* asRow(BeltItem* item);
/// Either may be null.
BeltItem* joinRows(BeltItem* front, BeltItem* rear);

struct RowCut {
    /// Either may be null. The item is by itself.
    BeltItem *front = nullptr, *item = nullptr, *rear = nullptr;
};
RowCut cutAtFirst(BeltItem* row);
/// At the first item that has arrived when the row's front is at `position`. There must be one.
RowCut cutAtArrived(BeltItem* row, double position);

/// From the first to the last, with the distance of each from the row's front.
template <class Visit> void forEachInRow(BeltItem* row, double offset, const Visit& visit) {
    if (!row)
        return;
    forEachInRow(row->ahead, offset, visit);
    offset += row->ahead ? row->ahead->rowLength : 0;
    visit(*row, offset);
    forEachInRow(row->behind, offset + row->size, visit);
}

} // namespace ridgeline::chain
