#include "core/chain/units/conveyor/Belt.h"

namespace ridgeline::chain {

void Belt::reset(double length, bool accumulates, bool isLoop) {
    m_length = length;
    m_accumulates = accumulates;
    m_isLoop = isLoop;
    m_travel = m_slack = m_largest = 0;
    m_movedUpAt = -never;
    m_standing = m_holdingUp = 0;
    m_trains.clear();
    m_agenda.clear();
    m_items.clear();
    m_pool.clear();
    m_ranks = Random();
}

Belt::Neighbour Belt::aheadOf(const Train& train) const {
    const auto at = m_trains.iterator_to(train);
    if (at != m_trains.begin())
        return {&*std::prev(at).unconst()};
    return {m_isLoop ? &*std::prev(m_trains.end()).unconst() : nullptr, m_length};
}

Belt::Neighbour Belt::behindOf(const Train& train) const {
    const auto at = std::next(m_trains.iterator_to(train));
    if (at != m_trains.end())
        return {&*at.unconst()};
    return {m_isLoop ? &*m_trains.begin().unconst() : nullptr, -m_length};
}

std::pair<double, Belt::Line::const_iterator> Belt::locate(double at) const {
    if (m_trains.empty())
        return {at, m_trains.end()};
    if (m_isLoop)
        at += m_length * std::floor((frontOf(*m_trains.begin()) + m_slack - at) / m_length);
    if (frontOf(*m_trains.rbegin()) >= at - m_slack)
        return {at, m_trains.end()};
    return {at, m_trains.lower_bound(
                    at, [&](const Train& train, double position) { return frontOf(train) >= position - m_slack; })};
}

double Belt::clearsAt(double at, double size) const {
    const auto [position, next] = locate(at);
    const auto passed = [&, front = position](const Neighbour& each) {
        return each.train->isMoving ? m_travel + (front - tailOf(each)) : never;
    };
    if (const Neighbour ahead{next == m_trains.begin() ? nullptr : &*std::prev(next).unconst()};
        ahead.train && tailOf(ahead) < position - m_slack)
        return passed(ahead);
    const Neighbour behind = next != m_trains.end() ? Neighbour{&*next.unconst()}
                             : m_trains.empty()     ? Neighbour()
                                                    : behindOf(*m_trains.rbegin());
    return behind.train && frontOf(*behind.train) + behind.shift > position - size + m_slack ? passed(behind)
                                                                                             : m_travel;
}

Train& Belt::addTrain(const Line::const_iterator& before, BeltItem* row, double front) {
    Train& train = *m_pool.take();
    train = {.row = row, .isMoving = !m_accumulates, .front = front, .since = m_travel};
    m_trains.insert_before(before, train);
    return train;
}

void Belt::removeTrain(Train& train) {
    setHoldsUp(train, false);
    if (train.due < never)
        m_agenda.erase(m_agenda.iterator_to(train));
    m_trains.erase(m_trains.iterator_to(train));
    m_pool.give(&train);
}

void Belt::setStanding(Train& train, BeltItem* item) {
    train.stands = true;
    item->train = &train;
    ++m_standing;
}

BeltItem* Belt::board(double at, double size) {
    m_largest = std::max(m_largest, size);
    const auto [position, next] = locate(at);
    BeltItem* item = m_items.take();
    *item = {.size = size, .stop = at, .rank = m_ranks.bits()};
    Train& train = addTrain(next, asRow(item), position);
    setStanding(train, item);
    settle(&train);
    return item;
}

bool Belt::ride(BeltItem* item, double to) {
    const double from = m_isLoop && item->stop == m_length && to < m_length ? 0 : item->stop;
    const double distance = to - from + (to < from - m_slack ? m_length : 0);
    if (distance <= m_slack)
        return false;
    Train& train = *std::exchange(item->train, nullptr);
    const RowCut cut = cutAtFirst(train.row);
    item->stop = to;
    item->target = m_isLoop ? to + m_length * std::round((frontOf(train) + distance - to) / m_length) : to;
    train.row = joinRows(asRow(item), cut.rear);
    train.stands = false;
    --m_standing;
    settle(&train);
    return true;
}

void Belt::leave(BeltItem* item) {
    Train* train = item->train;
    train->row = cutAtFirst(train->row).rear;
    train->front -= item->size;
    train->stands = false;
    --m_standing;
    m_items.give(item);
    if (!train->row) {
        Train* behind = behindOf(*train).train;
        removeTrain(*train);
        train = behind == train ? nullptr : behind;
    }
    settle(train);
}

BeltItem* Belt::advance() {
    Train& train = *m_agenda.begin();
    const double front = frontOf(train);
    if (train.row->rowTarget > front + m_slack) {
        settle(&train);
        return nullptr;
    }
    const auto [ahead, item, behind] = cutAtArrived(train.row, front + m_slack);
    const double position = std::exchange(item->target, never);
    BeltItem* row = joinRows(asRow(item), behind);
    Train& stopped = ahead ? addTrain(std::next(m_trains.iterator_to(train)), row, position) : train;
    train.row = ahead ? ahead : row;
    stopped.front = position;
    stopped.since = m_travel;
    stopped.isMoving = ahead ? train.isMoving : stopped.isMoving;
    setStanding(stopped, item);
    if (ahead)
        plan(train);
    settle(&stopped);
    return item;
}

/// By an item that stands, in it or in the trains that it touches ahead. A full loop in which none stands moves.
bool Belt::isBlocked(const Train& train) const {
    for (const Train* each = &train; !each->stands;) {
        const Neighbour ahead = aheadOf(*each);
        if (!ahead.train || ahead.train == &train || tailOf(ahead) > frontOf(*each) + m_slack)
            return false;
        each = ahead.train;
    }
    return true;
}

void Belt::settle(Train* train) {
    if (train && !m_accumulates)
        return plan(*train);
    // The one behind must plan anew in any case, and so on for as long as one starts or stops.
    for (bool hasChanged = true, isFirst = true; train && hasChanged; train = behindOf(*train).train) {
        const bool wasMoving = train->isMoving;
        const Neighbour ahead = aheadOf(*train);
        const bool touches = ahead.train && !train->stands && tailOf(ahead) <= frontOf(*train) + m_slack;
        // The first and the last of a loop stay apart, as their positions are a lap apart.
        if (touches && ahead.shift == 0) {
            ahead.train->row = joinRows(ahead.train->row, train->row);
            removeTrain(*std::exchange(train, ahead.train));
        }
        train->front = frontOf(*train);
        train->since = m_travel;
        train->isMoving = !isBlocked(*train);
        plan(*train);
        hasChanged = std::exchange(isFirst, false) || (touches && ahead.shift == 0) || train->isMoving != wasMoving;
    }
}

void Belt::setHoldsUp(Train& train, bool holdsUp) {
    if (train.holdsUp && !holdsUp)
        m_movedUpAt = m_travel + m_largest;
    m_holdingUp += holdsUp - std::exchange(train.holdsUp, holdsUp);
}

void Belt::plan(Train& train) {
    setHoldsUp(train, !train.isMoving && train.row->rowTarget < never);
    const double front = frontOf(train), toTarget = train.row->rowTarget - front;
    double distance = toTarget <= m_slack ? 0 : train.isMoving ? toTarget : never;
    if (const Neighbour ahead = train.isMoving && m_accumulates ? aheadOf(train) : Neighbour();
        ahead.train && !ahead.train->isMoving)
        distance = std::clamp(tailOf(ahead) - front, 0.0, distance);
    if (train.due < never)
        m_agenda.erase(m_agenda.iterator_to(train));
    train.due = m_travel + distance;
    if (train.due < never)
        m_agenda.insert(train);
}

std::pair<double, bool> Belt::overhang() const {
    if (m_isLoop || m_trains.empty())
        return {0, false};
    const Train& last = *m_trains.rbegin();
    return {std::max(0.0, last.row->rowLength - frontOf(last)), last.isMoving};
}

} // namespace ridgeline::chain
