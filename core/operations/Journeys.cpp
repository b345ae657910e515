#include "core/operations/Journeys.h"

namespace ridgeline::chain {
namespace {

/// Processes mostly come to their entries in one order, so the search begins where the last one ended.
void addSpent(Spent& spent, std::uint32_t key, double time, std::size_t& next) {
    for (std::size_t tried = 0; tried < spent.size(); ++tried) {
        next = next < spent.size() ? next : 0;
        if (auto& [own, sum] = spent[next++]; own == key) {
            sum += time;
            return;
        }
    }
    spent.emplace_back(key, time);
    next = spent.size();
}

/// `more` began as `before`.
void addSpent(Spent& spent, const Spent& more, const Spent& before = {}) {
    std::size_t next = 0;
    for (std::size_t i = 0; i < more.size(); ++i)
        if (const double time = more[i].second - (i < before.size() ? before[i].second : 0); time > 0)
            addSpent(spent, more[i].first, time, next);
}

/// A new entry goes behind the one that it follows in `more`, so that the sums keep the order of the flow.
void addInOrder(Spent& sums, const Spent& more) {
    auto next = sums.begin();
    for (const auto& [key, time] : more) {
        auto own = std::ranges::find(next, sums.end(), key, &Spent::value_type::first);
        own = own != sums.end() ? own : std::ranges::find(sums, key, &Spent::value_type::first);
        own = own != sums.end() ? own : sums.emplace(next, key, 0);
        own->second += time;
        next = own + 1;
    }
}

} // namespace

void Journeys::restart(double lastUnmeasured, std::function<void(const Site&, double)> arrive) {
    forget();
    m_lastUnmeasured = lastUnmeasured;
    m_arrive = std::move(arrive);
    m_sinks.clear();
}

std::map<std::size_t, Percentiles> Journeys::agesAt(double time) {
    std::map<std::size_t, Percentiles> ages;
    forEachUnderWay([&](const Journey& journey, const Stage&) {
        if (journey.start)
            ages[journey.start->index].add(time - journey.began);
    });
    return ages;
}

Journey Journeys::create(const Process& process, const Site& site, double time) {
    if (!process.parent)
        m_arrive(site, time);
    if (m_spare.empty())
        m_spare.push_back(std::make_shared<Spent>());
    Journey journey{process.parent ? nullptr : &site, time, std::move(m_spare.back())};
    m_spare.pop_back();
    return journey;
}

void Journeys::spend(Journey& journey, const Stage& stage, double until) {
    if (stage.activity == Activity::Carried) {
        addSpent(*journey.spent, *std::exchange(journey.carrier, nullptr), journey.atBoarding);
    } else if (stage.activity != Activity::Branching && until > stage.since) {
        std::size_t next = 0;
        addSpent(*journey.spent, keyOf(*stage.site, stage.activity), until - stage.since, next);
    }
}

void Journeys::finish(Journey& journey, const Process& process, const Site& site, double time) {
    if (process.parent && process.parent->openBranches == 1) {
        addSpent(*recordOf(*process.parent).spent, *journey.spent);
    } else if (!process.parent && !site.visit->caller && time > m_lastUnmeasured) {
        SinkTimes& sink = m_sinks[site.index];
        sink.count += 1;
        sink.values.add(time - journey.began);
        addInOrder(sink.sums, *journey.spent);
    }
    if (journey.spent.use_count() == 1)
        m_spare.emplace_back(std::move(journey.spent))->clear();
}

void Journeys::board(Journey& rider, Journey& carrier) {
    rider.carrier = carrier.spent;
    rider.atBoarding = *carrier.spent;
}

} // namespace ridgeline::chain
