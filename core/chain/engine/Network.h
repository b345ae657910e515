#pragma once

#include "core/chain/engine/Classes.h"
#include "core/chain/engine/Instants.h"
#include "core/chain/engine/Station.h"
#include "core/model/Outputs.h"

#include <deque>
#include <functional>
#include <typeindex>

/// A process-chain model compiled for one point: unit types unfolded, names turned into addresses, and each element
/// into a few steps. It also holds the state of the units, which the engine sets up for each replication.
namespace ridgeline::chain {

/// A variable, or a parameter that is not constant.
struct Initial {
    std::size_t slot;
    Value value;
    const Site* site;
    TimeAverage* meter;
};

/// How one requested output is read off the meters.
struct Reading {
    OutputRequest request;
    std::function<double()> value;
    /// Where it is made of single observations.
    Observations* observations = nullptr;
    /// It is their mean, a percentile or a share.
    bool isStatistic = false;
    /// Where it is the mean of a level.
    const TimeAverage* meter = nullptr;
    /// Where it describes a level, and so assumes that this does not grow without end.
    const TimeAverage* level = nullptr;
    /// It is the time at which the replication ends.
    bool isEndTime = false;
    /// Of that level, like Station::history.
    std::vector<double> history;
};

/// Deques, as all these point to each other.
struct Network {
    std::deque<Step> steps;
    std::deque<Site> sites;
    std::deque<Visit> visits;
    std::deque<Classes> classes;
    std::deque<Stream> streams;
    std::deque<Draws> draws;
    std::deque<Formula> formulas;
    std::vector<std::unique_ptr<Actor>> actors;
    /// All that have a queue.
    std::vector<Station*> stations;

    std::vector<double> globals;
    /// For each global, who must hear of a change.
    std::vector<std::vector<Watcher*>> watchers;
    std::vector<Initial> initials;
    std::size_t processSlots = 0;
    Value warmUp, duration;
    bool endsWhenEmpty = false;
    /// Of the stretches of time that are measured.
    double shortestPeriod = never;
    const Site* site = nullptr;
    Meters meters;
    std::vector<Reading> readings;
    /// Some server's blocked places are measured.
    bool measuresBlocking = false;
    Instants instants;

    template <class Made> Made& make() {
        auto actor = std::make_unique<Made>();
        Made& made = *actor;
        actors.push_back(std::move(actor));
        return made;
    }
    /// The one that all parts of a kind have in common.
    template <class Made> Made& shared() {
        Actor*& known = m_shared[typeid(Made)];
        return static_cast<Made&>(*(known = known ? known : &make<Made>()));
    }
    std::size_t addGlobal() {
        globals.push_back(0);
        watchers.emplace_back();
        return globals.size() - 1;
    }
    /// A global that has `value` from the start of each replication.
    Value addInitial(Value value, const Site& where) {
        return Value::global(initials.emplace_back(Initial{addGlobal(), value, &where, nullptr}).slot);
    }
    std::vector<Station*> stationsByKind() const {
        std::vector<Station*> sorted = stations;
        std::ranges::stable_sort(sorted, {}, &Station::rank);
        return sorted;
    }

private:
    std::map<std::type_index, Actor*> m_shared;
};

} // namespace ridgeline::chain
