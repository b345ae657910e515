#pragma once

#include <QString>
#include <vector>

namespace ridgeline {

/// One thing that happened in a replication.
struct TraceEvent {
    enum class Kind {
        /// At a source; or at a fork, for a branch that runs as a process of its own.
        Created,
        Entered,
        /// In a unit's queue, or at a wait, gather or join. Also after being preempted.
        Waiting,
        /// A delay began, or a server began to serve the process.
        Started,
        Left,
        /// At a chain's sink; or at a join, for a branch.
        Ended,
        /// Its patience ran out. Left follows.
        TimedOut,
        /// The rest concern a unit and no process. This one: a queue, a load or a counter's levels changed.
        UnitChanged,
        Failed,
        MaintenanceBegan,
        Restored,
        /// A process was taken from a queue. Left follows.
        Taken,
    };
    double time = 0;
    Kind kind = Kind::Created;
    /// From 1; 0 where no process is concerned.
    std::uint64_t process = 0;
    /// The unit instance whose chain or service this is, as `Port.Terminal1`; empty at the top of the model.
    QString instance;
    /// The name of the chain or service, and the element's id in it.
    QString chain, element;
    /// The whole path of the unit concerned, as `Terminal1.Forklift`; empty where there is none.
    QString unit;
    /// That unit afterwards. For a constructed unit, `busy` counts the processes inside it.
    int queue = 0;
    int busy = 0;
    /// A server's places on duty; 0 for other units and for an infinite server.
    int capacity = 0;
    std::vector<double> levels;
    /// Of its places, those that are down by themselves.
    int down = 0;

    /// A vehicle, or an item on a belt. It keeps its speed until the unit's next UnitChanged.
    struct Mover {
        /// Of an item's front. For a vehicle, the share of its way from one place to the other.
        double position = 0;
        double speed = 0;
        /// Of an item.
        double size = 0;
        /// Of a vehicle; one place where it stands.
        int from = 0, to = 0;
        bool isLoaded = false;
    };
    /// For UnitChanged. The items of a belt come from the first to the last.
    std::vector<Mover> movers;
    /// Of a belt; else 0.
    double length = 0;
};

} // namespace ridgeline
