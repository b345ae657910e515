#pragma once

#include "core/chain/engine/Observer.h"

#include <unordered_map>

namespace ridgeline::chain {

/// What a process does, where, and since when.
struct Stage {
    const Site* site = nullptr;
    Activity activity = Activity::Waiting;
    double since = 0;
};

/// Cuts the life of each process into stages without a gap, and keeps a `Record` of it.
template <class Record> class StageObserver : public Observer {
public:
    void notice(TraceEvent::Kind kind, double time, const Process* process, const Site& site) override {
        using enum TraceEvent::Kind;
        if (!process)
            return;
        Followed& own = followed(*process);
        if (kind == Created) {
            if (process->parent)
                turn(followed(*process->parent), time, site, Activity::Branching);
            own = {{site.whole(), Activity::Waiting, time}, create(*process, site, time), true};
        } else if (kind == Entered || kind == Waiting) {
            turn(own, time, site, Activity::Waiting);
        } else if (kind == Started && own.stage.activity == Activity::Waiting) {
            turn(own, time, site, Activity::Working);
        } else if (kind == Ended) {
            own.isUnderWay = false;
            finish(own.record, *process, site, time);
        }
    }
    void carry(double time, const Process& rider, const Process& carrier) override {
        Followed &own = followed(rider), &other = followed(carrier);
        turn(own, time, *own.stage.site, Activity::Carried);
        turn(other, time, *other.stage.site, other.stage.activity);
        board(own.record, other.record);
    }
    void occupy(double time, const Site& /*unit*/, std::optional<std::size_t> /*place*/, const Ticket& ticket,
                Activity activity) override {
        // The holder of seized places is with them only while they are first set up.
        if (activity <= Activity::Halted && (!ticket.holdings || (ticket.isPreparing && !ticket.pausesHolder)))
            turn(followed(*ticket.process), time, *ticket.step->site, activity);
    }

protected:
    virtual Record create(const Process& process, const Site& site, double time) = 0;
    /// Also for a stage that took no time.
    virtual void spend(Record& record, const Stage& stage, double until) = 0;
    /// At a sink, or for a branch at its join.
    virtual void finish(Record& record, const Process& process, const Site& site, double time) = 0;
    virtual void board(Record& /*rider*/, Record& /*carrier*/) {}

    Record& recordOf(const Process& process) { return followed(process).record; }
    /// With its record and its stage.
    template <class Visit> void forEachUnderWay(const Visit& visit) {
        for (auto& [process, each] : m_followed)
            if (each.isUnderWay)
                visit(each.record, each.stage);
    }
    void forget() {
        m_followed.clear();
        m_last = {};
    }

private:
    struct Followed {
        Stage stage;
        Record record;
        bool isUnderWay = false;
    };

    /// The engine uses the memory of a process again, so there are never more entries than live at once.
    Followed& followed(const Process& process) {
        if (m_last.first != &process)
            m_last = {&process, &m_followed[&process]};
        return *m_last.second;
    }
    void turn(Followed& own, double time, const Site& site, Activity activity) {
        spend(own.record, std::exchange(own.stage, {site.whole(), activity, time}), time);
    }

    std::unordered_map<const Process*, Followed> m_followed;
    std::pair<const Process*, Followed*> m_last;
};

} // namespace ridgeline::chain
