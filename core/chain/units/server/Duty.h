#pragma once

#include "core/chain/engine/Step.h"

namespace ridgeline::chain {

struct Duty;
struct Server;

/// How a server fails, or how it is maintained.
struct Outage {
    /// In the order of the words of the field `basis`.
    enum class Basis { Clock, Busy, Count };
    Value after, duration;
    Basis basis = Basis::Clock;
    bool restartsOther = false;
    bool isPerPlace = false;
};

/// Counts down to the next outage of a server, or of one of its places.
struct Countdown {
    Duty* duty = nullptr;
    /// Null where the duty has no such outage.
    const Outage* outage = nullptr;
    Step dueStep, restoreStep;
    /// While it stands, the time or the services that are left; while it runs, when it is due.
    double left = 0;
    Timer timer = noTimer;

    void restart();
    void comeDue();
    void restore();
};

struct Seat;

/// Whether a server, or one of its places, is in order.
struct Duty {
    Server* server = nullptr;
    /// Null for the whole server.
    Seat* seat = nullptr;
    Countdown failure, maintenance;
    Countdown* down = nullptr;
    bool isMaintenanceDue = false;

    void start(Server& owner, Seat* place);
    bool isOpen() const { return !down && !isMaintenanceDue; }
    /// After any change. With `isHeld` its clocks stand.
    void update(bool isBusy, bool isHeld);
    void countService();
    void goDown(Countdown& cause);
};

/// One place of a server that tells them apart, or one vehicle.
struct Seat {
    /// Before the work: a set-up; or the way to a load, the loading, and the way with it.
    static constexpr std::size_t stageCount = 3;

    Server* server = nullptr;
    std::size_t index = 0;
    /// The kind that it is set up for, or where it stands; and what that will be after its stages.
    double previous = 0, next = 0;
    bool isTaken = false;
    /// Null also where a process has ended without releasing it.
    Ticket* ticket = nullptr;
    /// Of the last ticket that it was prepared for.
    Order lastServed = 0;
    std::array<double, stageCount> times{};
    std::size_t stage = stageCount;
    /// Of the stage in hand: while it stands, the time left; while it runs, when it ends.
    double left = 0;
    Timer timer = noTimer;
    /// What the running stage adds to a level that is measured.
    double rate = 0;
    Step stageStep;
    Duty duty;

    bool isFree() const { return !isTaken && duty.isOpen(); }
    void endStage();
};

struct Shifts {
    std::optional<Value> period;
    std::vector<Value> starts, capacities;
    /// Work that is left without a place pauses.
    bool pauses = false;
    Step step;

    double length = never;
    std::vector<double> times;
    double cycle = 0;
    std::size_t index = 0;
};

} // namespace ridgeline::chain
