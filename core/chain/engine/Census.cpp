#include "core/chain/engine/Census.h"

#include "core/base/Lists.h"
#include "core/chain/engine/Outlook.h"

#include <numeric>
#include <unordered_set>

namespace ridgeline::chain {
namespace {

/// A time measure is as bad as an overload where it misses this share of the time spent, or where this share of its
/// processes is stuck for good.
constexpr double mostMissedTime = 0.25;
constexpr double mostStuck = 0.01;
/// A level below this shows no trend.
constexpr double leastPile = 10;

/// Growth is told by two quarters of the run: the last, and an early one. What fills during the warm-up is no growth.
std::size_t firstEarlySample(const CensusTimes& times) {
    return static_cast<std::size_t>(std::clamp(times.warmUp, times.now / 8, times.now / 2) / times.sampleInterval);
}

template <class Sample> auto earlyAndLastQuarter(const std::vector<Sample>& history, const CensusTimes& times) {
    const std::span all(history);
    return std::pair(all.subspan(firstEarlySample(times), all.size() / 4), all.last(all.size() / 4));
}

class Census {
public:
    Census(Network& network, const EventList& events, const CensusTimes& times)
        : m_network(network), m_events(events), m_times(times), m_stuck(findStuck(network, events)) {}

    Leftovers run() {
        for (Observations& meter : m_network.meters.observations) {
            meter.open = {};
            for (Observations::Share& share : meter.shares)
                share.overdue = 0;
        }
        // Whoever has a ticket is found at its station.
        for (const Event& event : m_events.pending())
            if (event.step->code == Code::Served)
                count({event.process, event.step->site, event.process->since, true, false});
            else if (event.process && !event.process->ticket)
                follow(event.process, event.process->step->site);
        for (const Station* station : m_network.stations) {
            m_longestHold = 0;
            for (const Stay& stay : station->stays())
                count(stay);
            judgeQueue(*station);
        }
        for (std::size_t i = 0; i < m_network.readings.size(); ++i) {
            judgeReading(static_cast<int>(i), m_network.readings[i]);
            judgeLevel(static_cast<int>(i), m_network.readings[i]);
        }
        return {std::move(m_backlogs), std::move(m_stuck.warnings)};
    }

private:
    void count(const Stay& stay) {
        const Site& site = *stay.site;
        const double hold = stay.isHeldUp ? m_times.now - stay.heldSince : 0;
        m_longestHold = std::max(m_longestHold, hold);
        m_isStuck = stay.isHeldUp && m_stuck.sites.contains(&site);
        open(site.station->probe.turnaround, stay.since);
        if (!stay.hasStarted) {
            open(site.station->probe.waiting, stay.since);
            open(site.probe.waiting, stay.since);
            if (site.classes)
                open(site.classes->of(stay.process).probe.waiting, stay.since);
        }
        if (stay.process)
            follow(stay.process, &site, hold);
        m_isStuck = false;
        if (stay.holdings && stay.holdings->parked && m_seen.insert(stay.holdings).second)
            for (Process* process = stay.holdings->parked; process; process = process->next)
                follow(process, process->step->site, stay.isHeldUp ? m_times.now - stay.holdings->pausedSince : 0);
    }

    /// From the element where a process stands, out through its forks and the calls that led there.
    void follow(Process* process, const Site* site, double hold = 0, bool isRider = false) {
        for (bool isNew = true;;) {
            const Visit& visit = *site->visit;
            markHold(*site, hold);
            if (isNew && site->probe.turnaround && !isRider)
                open(site->probe.turnaround, process->own()[*visit.entered]);
            if (const Classes* classes = site->classes; classes && classes->counted && !isRider)
                openClass(classes->of(process->own()[*classes->counted]),
                          isNew ? process->own()[*visit.entered] : noData, hold);
            isRider = false;
            if (process->parent && process->parent->step->site->visit == &visit) {
                process = process->parent;
                site = process->step->site;
                isNew = isNew && m_seen.insert(process).second;
                continue;
            }
            if (const Classes* classes = visit.classes)
                openClass(classes->of(process->own()[classes->counted.value()]),
                          isNew ? process->own()[*visit.began] : noData, hold);
            if (isNew)
                openVisit(process, *site, hold);
            if (!visit.caller)
                return;
            site = std::bit_cast<const Step*>(process->own()[*visit.caller])->site;
            // It was spawned inside the service.
            if (!site->visit)
                return;
        }
    }

    /// `since` is no data for a process that was counted before.
    void openClass(const Classes::Meters& meters, double since, double hold) {
        if (!std::isnan(since))
            open(meters.probe.turnaround, since);
        if (hold > 0 && !meters.distorts.empty())
            m_classHolds[&meters] = std::max(m_classHolds[&meters], hold);
    }

    void openVisit(Process* process, const Site& site, double hold) {
        const Visit& visit = *site.visit;
        const double* own = process->own();
        for (Observations* meter : {visit.own.turnaround, visit.outer.turnaround})
            if (meter)
                open(meter, own[*visit.began]);
        // Nobody knows whether it will get there, so it is late for neither.
        for (const auto& [meter, start] : site.running)
            open(meter, own[start], false);
        for (auto* rider = visit.riders ? std::bit_cast<const Ticket*>(own[*visit.riders]) : nullptr; rider;
             rider = rider->next)
            if (rider->process != process)
                follow(rider->process, rider->isTaken ? rider->step->site : &site, hold, true);
    }

    void open(Observations* meter, double since, bool canBeLate = true) const {
        if (!meter)
            return;
        // What began at the last instant can be a round-off later than the end.
        addOpen(*meter, std::max(m_times.now - since, 0.0));
        for (Observations::Share& share : meter->shares)
            share.overdue += !canBeLate || share.admits(m_times.now - since) ? 0 : 1;
        meter->forFollowers(since, [&](Observations& follower) { open(&follower, since, canBeLate); });
    }

    void addOpen(Observations& meter, double age) const {
        meter.open.count += 1;
        meter.open.sum += age;
        meter.open.behind += meter.count > 0 ? std::clamp(age - meter.least, 0.0, age) : age;
        meter.open.longest = std::max(meter.open.longest, age);
        meter.open.stuck += m_isStuck ? 1 : 0;
    }

    void markHold(const Site& site, double hold) {
        if (!(hold > 0))
            return;
        m_holds.resize(m_network.sites.size());
        if (m_holds[site.index] == 0)
            m_holding.push_back(&site);
        m_holds[site.index] = std::max(m_holds[site.index], hold);
    }

    /// A closed loop, a full buffer or impatient customers keep a queue that never clears, and is stable all the same.
    bool hasGrown(const Station& station) const {
        const auto meanOf = [](std::span<const int> part) {
            return std::accumulate(part.begin(), part.end(), 0.0) / static_cast<double>(part.size());
        };
        const auto [early, late] = earlyAndLastQuarter(station.history, m_times);
        return meanOf(late) > 1.2 * meanOf(early) + 0.5 * std::sqrt(meanOf(early));
    }

    void judgeQueue(const Station& station) {
        double weight = 1 - station.backlogSince() / m_times.now;
        // In a queue that does not grow, a class can still starve.
        if (weight >= Backlog::leastWeight && !hasGrown(station))
            weight = m_longestHold / m_times.now;
        if (weight >= Backlog::leastWeight) {
            std::set<int> distorted(station.site->distorts.begin(), station.site->distorts.end());
            // A class that goes ahead of the backlog has only young members in it, and its own times are sound.
            for (const Site* site : m_holding)
                if (m_holds[site->index] >= m_longestHold / 4) {
                    distorted.insert(site->distorts.begin(), site->distorts.end());
                    distorted.insert(site->visit->distorts.begin(), site->visit->distorts.end());
                }
            for (const auto& [meters, hold] : m_classHolds)
                if (hold >= m_longestHold / 4)
                    distorted.insert(meters->distorts.begin(), meters->distorts.end());
            if (hasGrown(station))
                distorted.insert(Backlog::nothing);
            for (const int reading : distorted)
                m_backlogs.push_back({Backlog::Kind::Queue, station.site->path, reading, weight,
                                      static_cast<double>(station.backlog())});
        }
        for (const Site* site : std::exchange(m_holding, {}))
            m_holds[site->index] = 0;
        m_classHolds.clear();
    }

    void judgeReading(int index, const Reading& reading) {
        // A share within a limit counts the overdue itself.
        if (!reading.observations || reading.request.statistic == OutputRequest::Statistic::Within)
            return;
        const Observations& meter = *reading.observations;
        const Observations::Open& open = meter.open;
        if (!(open.sum > 0))
            return;
        // What is open has gathered since the start, so what has finished is scaled to the whole run too.
        const double finished = std::abs(meter.sum) * m_times.now / (m_times.now - m_network.meters.since);
        // Where hardly anybody waits, one who has just begun to can be all the waiting that there is.
        const double missed = open.behind / (open.sum + finished) * std::min(1.0, 10 * open.longest / m_times.now);
        // A deadlock in one replication of ten is enough.
        const double stuck = std::min(open.stuck / (meter.count + open.count) / mostStuck, 20.0);
        const double weight =
            std::max(std::min(missed / mostMissedTime * Backlog::criticalWeight, 1.0), stuck * Backlog::criticalWeight);
        if (weight >= Backlog::leastWeight)
            m_backlogs.push_back({Backlog::Kind::Unfinished, reading.request.name, index, weight, open.count});
    }

    /// Work can pile up in no queue: as a stock, in a variable, or in a loop of retries. A level that rises evenly from
    /// the start ends at twice its mean; less after a warm-up.
    void judgeLevel(int index, const Reading& reading) {
        const double since = m_network.meters.since, now = m_times.now;
        if (!reading.level || !(now > since))
            return;
        const TimeAverage& level = *reading.level;
        const double sign = level.value < 0 ? -1 : 1, last = sign * level.value;
        const double mean = sign * (level.area + level.value * (now - level.since)) / (now - since);
        if (last < leastPile)
            return;
        // A stock that is refilled at the end is at twice its mean too, but was low shortly before.
        const auto [early, late] = earlyAndLastQuarter(reading.history, m_times);
        const auto height = [&](double value) { return sign * value; };
        if (height(std::ranges::min(late, {}, height)) <= height(std::ranges::max(early, {}, height)))
            return;
        const double evenness = (1 - mean / last) / ((now - since) / (2 * now));
        // Far more is a late peak, and far less a level that has settled.
        const double weight = std::min(1.0, 2.5 - 3.5 * std::abs(evenness - 1.1));
        if (weight >= Backlog::leastWeight)
            m_backlogs.push_back({Backlog::Kind::Level, reading.request.name, index, weight, level.value});
    }

    Network& m_network;
    const EventList& m_events;
    CensusTimes m_times;
    Stuck m_stuck;
    std::vector<Backlog> m_backlogs;
    /// The parents of forks, and the holders of places, that were counted.
    std::unordered_set<const void*> m_seen;
    /// Of the process in hand.
    bool m_isStuck = false;
    /// At the station in hand: the longest that anybody has been held up, and that of those who are inside each site.
    double m_longestHold = 0;
    std::vector<double> m_holds;
    std::vector<const Site*> m_holding;
    std::map<const Classes::Meters*, double> m_classHolds;
};

} // namespace

std::vector<Stay> Station::stays() const {
    return mapped(waiting(), [&](const Ticket* ticket) { return Stay::of(*ticket); });
}

bool isSampleRead(std::size_t sample, const CensusTimes& times) {
    const auto count = static_cast<std::size_t>(times.now / times.sampleInterval);
    return sample >= count - count / 4 || sample - firstEarlySample(times) < count / 4;
}

Leftovers census(Network& network, const EventList& events, const CensusTimes& times) {
    return Census(network, events, times).run();
}

} // namespace ridgeline::chain
