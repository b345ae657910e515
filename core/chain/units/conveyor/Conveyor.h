#pragma once

#include "core/chain/engine/Engine.h"
#include "core/chain/units/conveyor/Belt.h"

namespace ridgeline::chain {

/// The processes on a belt, and those who wait to board it. A ticket's `kind` is where it boards, its `places` are its
/// size, and its `amount` is where a `carry` ends.
struct Conveyor : UnitStation {
    Value lengthValue, speedValue;
    bool accumulates = true, isLoop = false;
    /// The length that is covered, where it is measured.
    TimeAverage* covered = nullptr;
    double length = 0;
    Step beltStep, boardingStep;

    void start() override;
    /// `to` is null for a `board`.
    const Step* board(const Step& step, Process* process, const Value& size, const Value* to);
    const Step* ride(const Step& step, Process*& process);
    const Step* leave(const Step& step, Process*& process);
    void move();
    void boardLater();

    void compileCall(ElementCompiler& call) override;
    bool isRequest(const QString& service) const override { return service == "board" || service == "carry"; }
    void withdraw(Ticket* ticket) override;
    void moveUp() override;
    void abandon(Ticket* ticket, const Site& sink) override;
    double present() const override { return queued + m_itemCount; }

    std::size_t stateSize() const override { return 1; }
    void describe(TraceEvent& event) const override;
    std::vector<const Ticket*> waiting() const override;
    std::vector<Stay> stays() const override;
    int backlog() const override;
    double backlogSince() const override { return std::min(Station::backlogSince(), m_jammedSince); }
    bool mayHoldStuck() const override { return m_timer == noTimer && queued + m_itemCount > 0; }
    void foresee(Outlook& outlook) override;
    bool foreseeBoarding(const Outlook& outlook, const Step& step) const;
    bool foreseeMove(Outlook& outlook, const Step& step);
    bool mayFree(Outlook& outlook, const Ticket& ticket) override;
    Message whyStuck(const Ticket& ticket) const override;

private:
    /// Those who wait at one position, by age.
    struct Gate {
        double at = 0;
        TicketList line;
    };

    double position(const Value& value, const Site* where, const Process* process) const;
    void checkForward(const Step& step, double from, double to) const;
    /// The link to the ticket of the process's item here, in its holdings; null where it has none.
    Ticket** stayOf(Process* process) const;
    BeltItem* standingItem(const Step& step, Process* process) const;
    void catchUp();
    /// Returns whether its process can go on at once.
    bool put(Ticket* ticket);
    void takeOff(BeltItem* item);
    void leaveGate(Ticket* ticket);
    /// After any change: lets those board who can, and sets the timer.
    void update();
    void measureCover();

    Belt m_belt;
    double m_speed = 1;
    /// The belt's travel at a time, and whether it has run since.
    double m_travel = 0, m_since = 0;
    bool m_isRunning = true;
    std::vector<Gate> m_gates;
    bool m_isBoardingLater = false;
    int m_itemCount = 0;
    double m_itemSizes = 0;
    Timer m_timer = noTimer;
    double m_timerTravel = never;
    /// When something on it last moved.
    double m_lastMoved = 0;
    bool isHeldUp(const BeltItem& item, bool moves) const { return item.ride && (!moves || m_belt.isMovingUp()); }

    /// Since when Belt::hasJam has held.
    double m_jammedSince = never;
};

} // namespace ridgeline::chain
