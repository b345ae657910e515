#pragma once

#include "core/chain/engine/Pool.h"
#include "core/chain/units/conveyor/Row.h"
#include "core/expr/Random.h"

#include <boost/intrusive/set.hpp>

namespace ridgeline::chain {

/// Items that touch and move as one. Only the first can be one that stands.
struct Train {
    using Hook = boost::intrusive::set_member_hook<boost::intrusive::link_mode<boost::intrusive::normal_link>>;

    Train* next = nullptr;
    BeltItem* row = nullptr;
    bool stands = false;
    bool isMoving = false;
    /// It does not move, though one of its items is to.
    bool holdsUp = false;
    /// Where its front was when the belt had travelled `since`.
    double front = 0, since = 0;
    /// The travel at which one of its items arrives, or it runs into the train ahead.
    double due = never;
    Hook onBelt, onAgenda;
};

/// The motion on a conveyor, without processes. Its clock is how far the belt has travelled. Nothing here takes a step
/// for a piece of the length, or for each item of a queue.
class Belt {
public:
    void reset(double length, bool accumulates, bool isLoop);
    /// Positions that differ by less than `slack` are the same.
    void moveTo(double travel, double slack) {
        m_travel = travel;
        m_slack = slack;
    }
    double travel() const { return m_travel; }
    /// A belt that does not accumulate stands while any item does.
    bool isRunning() const { return m_accumulates || m_standing == 0; }
    /// Whether items have closed up behind one that stands, or are just moving up in such a queue.
    bool hasJam() const { return m_holdingUp > 0 || isMovingUp(); }
    bool isMovingUp() const { return m_travel <= m_movedUpAt + m_slack; }

    /// The travel at which what covers that stretch now will have passed; the present one where it is free, and never
    /// where that does not move.
    double clearsAt(double at, double size) const;
    /// The stretch must be free. The item then stands.
    BeltItem* board(double at, double size);
    /// These two are for an item that stands. `ride` returns false where it is there already.
    bool ride(BeltItem* item, double to);
    void leave(BeltItem* item);

    /// The travel at which something next happens.
    double nextDue() const { return m_agenda.empty() ? never : m_agenda.begin()->due; }
    bool isDue(double travel) const { return travel <= m_travel + m_slack / 2; }
    /// Does that. Returns the item that has arrived, and now stands, if there is one.
    BeltItem* advance();

    /// How much of the last item is before 0, and whether it moves when the belt does.
    std::pair<double, bool> overhang() const;
    /// From the first to the last: with its position, and whether it moves now.
    template <class Visit> void forEachItem(const Visit& visit) const {
        for (const Train& train : m_trains)
            forEachInRow(train.row, 0, [&](const BeltItem& item, double offset) {
                const double position = frontOf(train) - offset;
                visit(item, m_isLoop ? position - m_length * std::floor(position / m_length) : position,
                      train.isMoving && isRunning());
            });
    }

private:
    struct ByDue {
        bool operator()(const Train& a, const Train& b) const { return a.due < b.due; }
    };
    template <Train::Hook Train::* hook>
    using Trains = boost::intrusive::multiset<Train, boost::intrusive::member_hook<Train, Train::Hook, hook>,
                                              boost::intrusive::compare<ByDue>>;
    using Line = Trains<&Train::onBelt>;

    /// A train, and by how much its positions are to be shifted: around a loop, the last is a lap ahead of the first.
    struct Neighbour {
        Train* train = nullptr;
        double shift = 0;
    };

    double frontOf(const Train& train) const {
        return train.isMoving ? train.front + (m_travel - train.since) : train.front;
    }
    double tailOf(const Neighbour& each) const {
        return frontOf(*each.train) - each.train->row->rowLength + each.shift;
    }
    Neighbour aheadOf(const Train& train) const;
    Neighbour behindOf(const Train& train) const;
    /// A position within the length as the trains count it, and the first train whose front is behind it.
    std::pair<double, Line::const_iterator> locate(double at) const;
    bool isBlocked(const Train& train) const;
    Train& addTrain(const Line::const_iterator& before, BeltItem* row, double front);
    void removeTrain(Train& train);
    void setStanding(Train& train, BeltItem* item);
    /// After a change of the train, or of what is ahead of it.
    void settle(Train* train);
    void plan(Train& train);
    void setHoldsUp(Train& train, bool holdsUp);

    double m_length = 0, m_travel = 0, m_slack = 0;
    /// The largest item so far, and the travel at which the queue that last set off has moved up by that much.
    double m_largest = 0, m_movedUpAt = -never;
    bool m_accumulates = true, m_isLoop = false;
    int m_standing = 0, m_holdingUp = 0;
    Pool<BeltItem> m_items;
    Pool<Train> m_pool;
    /// From the first to the last. They are put in their places, and never compared.
    Line m_trains;
    Trains<&Train::onAgenda> m_agenda;
    /// For the shape of the rows, which changes no result.
    Random m_ranks;
};

} // namespace ridgeline::chain
