#include "core/operations/Gantt.h"

#include "core/chain/PartAt.h"
#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"
#include "core/operations/Stages.h"

#include <set>

namespace ridgeline {
namespace chain {
namespace {

/// More places of one unit get no row.
constexpr std::size_t mostGanttPlaces = 500;

/// Where a bar that has not ended yet ends.
constexpr double stillOpen = never;

void closeLast(std::vector<Gantt::Bar>& bars, double time) {
    if (bars.empty() || bars.back().to != stillOpen)
        return;
    bars.back().to = time;
    if (bars.back().from >= time)
        bars.pop_back();
}

/// The rows of one server. Where it does not tell its places apart, work takes the lowest that is free.
struct UnitRows {
    std::vector<Gantt::Place> places;
    std::set<std::size_t> free;
    /// When its places on duty changed, and to how many.
    std::vector<std::pair<double, double>> staffing;
    /// Of the whole server.
    std::vector<Gantt::Bar> downtime;

    void growTo(std::size_t count) {
        while (places.size() < std::min(count, mostGanttPlaces)) {
            free.insert(places.size());
            places.emplace_back();
        }
    }
    std::optional<std::size_t> take(std::optional<std::size_t> wanted) {
        growTo(wanted ? *wanted + 1 : 0);
        growTo(places.size() + (free.empty() ? 1 : 0));
        if (free.empty())
            return std::nullopt;
        return free.extract(wanted && free.contains(*wanted) ? *wanted : *free.begin()).value();
    }
};

/// Its record of a process is the index of its life.
class GanttRecorder : public StageObserver<std::size_t> {
public:
    GanttRecorder(Gantt& gantt, const ProcessChain& model) : m_gantt(gantt), m_model(model) {}

    void occupy(double time, const Site& unit, std::optional<std::size_t> place, const Ticket& ticket,
                Activity activity) override {
        StageObserver::occupy(time, unit, place, ticket, activity);
        UnitRows& rows = rowsOf(unit);
        std::vector<std::size_t>& taken = m_taken[&ticket];
        for (const std::size_t row : taken)
            closeLast(rows.places[row].bars, time);
        const double needed = activity == Activity::None ? 0 : ticket.places;
        for (; static_cast<double>(taken.size()) > needed; taken.pop_back())
            rows.free.insert(taken.back());
        while (static_cast<double>(taken.size()) < needed) {
            const std::optional<std::size_t> row = rows.take(taken.empty() ? place : std::nullopt);
            if (!row)
                break;
            taken.push_back(*row);
        }
        for (const std::size_t row : taken) {
            const Process& owner = ticket.holdings ? *ticket.holdings->owner : *ticket.process;
            add(rows.places[row].bars,
                {time, stillOpen, m_gantt.lives[recordOf(owner)].process, elementOf(*ticket.step->site), activity});
        }
        if (activity == Activity::NeverReleased)
            taken.clear();
    }
    void goDown(double time, const Site& unit, std::optional<std::size_t> place, Activity cause) override {
        UnitRows& rows = rowsOf(unit);
        rows.growTo(place ? *place + 1 : 0);
        if (place && *place >= rows.places.size())
            return;
        std::vector<Gantt::Bar>& bars = place ? rows.places[*place].downtime : rows.downtime;
        closeLast(bars, time);
        if (cause != Activity::None)
            add(bars, {.from = time, .to = stillOpen, .activity = cause});
    }
    void staff(double time, const Site& unit, double places) override {
        UnitRows& rows = rowsOf(unit);
        rows.growTo(static_cast<std::size_t>(std::min(places, 1e9)));
        rows.staffing.emplace_back(time, places);
        count(rows.places.size());
    }

    void close(double end) {
        m_isClosing = true;
        forEachUnderWay([&](std::size_t& life, const Stage& stage) {
            spend(life, stage, end);
            m_gantt.lives[life].to = end;
        });
        for (auto& [index, unit] : m_units)
            closeUnit(*unit.first, unit.second, end);
    }

private:
    std::size_t create(const Process& process, const Site& site, double time) override {
        const bool isBranch = process.parent;
        const int index =
            isBranch ? m_gantt.lives[recordOf(*process.parent)].process : static_cast<int>(m_gantt.processes.size());
        if (!isBranch) {
            const auto [chain, isNew] = m_chains.try_emplace(site.visit, static_cast<int>(m_chains.size()), 0);
            if (isNew)
                m_gantt.chains << PartAt(m_model, site.path.section('.', 0, -2)).title;
            m_gantt.processes.push_back({chain->second.first, ++chain->second.second, m_gantt.lives.size()});
        }
        m_gantt.lives.push_back({{}, index, isBranch, time, time});
        return m_gantt.lives.size() - 1;
    }
    void spend(std::size_t& life, const Stage& stage, double until) override {
        if (until > stage.since)
            add(m_gantt.lives[life].bars,
                {stage.since, until, m_gantt.lives[life].process, elementOf(*stage.site), stage.activity});
    }
    void finish(std::size_t& life, const Process& process, const Site& /*site*/, double time) override {
        m_gantt.lives[life].to = time;
        if (!process.parent)
            m_gantt.processes[static_cast<std::size_t>(m_gantt.lives[life].process)].hasEnded = true;
        count(1);
    }

    UnitRows& rowsOf(const Site& unit) {
        return m_units.try_emplace(unit.index, &unit, UnitRows()).first->second.second;
    }
    int elementOf(const Site& site) {
        const auto [element, isNew] = m_elements.try_emplace(site.whole(), static_cast<int>(m_elements.size()));
        if (isNew)
            m_gantt.elements << PartAt(m_model, site.path).shortTitle;
        return element->second;
    }
    /// A bar that only goes on is made longer.
    void add(std::vector<Gantt::Bar>& bars, const Gantt::Bar& bar) {
        const auto look = [](const Gantt::Bar& each) { return std::tie(each.process, each.element, each.activity); };
        if (!bars.empty() && bars.back().to == bar.from && look(bars.back()) == look(bar))
            bars.back().to = bar.to;
        else
            bars.push_back(bar);
        count(1);
    }
    void count(std::size_t bars) {
        m_barCount += bars;
        if (m_barCount > mostGanttBars && !m_isClosing)
            throw Halt{};
    }

    void closeUnit(const Site& unit, UnitRows& rows, double end) {
        const QString title = PartAt(m_model, unit.path).title;
        closeLast(rows.downtime, end);
        for (std::size_t i = 0; i < rows.places.size(); ++i) {
            Gantt::Place& place = rows.places[i];
            place.title = rows.places.size() > 1 ? title + " · " + QString::number(i + 1) : title;
            place.isFirst = i == 0;
            closeLast(place.bars, end);
            closeLast(place.downtime, end);
            addWholeDowntime(place.downtime, rows.downtime);
            for (const auto& [time, onDuty] : rows.staffing) {
                closeLast(place.offDuty, time);
                if (static_cast<double>(i) >= onDuty)
                    add(place.offDuty, {.from = time, .to = stillOpen, .activity = Activity::OffDuty});
            }
            closeLast(place.offDuty, end);
            m_gantt.places.push_back(std::move(place));
        }
    }
    /// Where both are down, the one that began first is shown.
    static void addWholeDowntime(std::vector<Gantt::Bar>& own, const std::vector<Gantt::Bar>& whole) {
        append(own, whole);
        std::ranges::stable_sort(own, {}, &Gantt::Bar::from);
        for (std::size_t i = 1; i < own.size(); ++i) {
            own[i].from = std::max(own[i].from, own[i - 1].to);
            own[i].to = std::max(own[i].to, own[i].from);
        }
        std::erase_if(own, [](const Gantt::Bar& bar) { return bar.to == bar.from; });
    }

    Gantt& m_gantt;
    const ProcessChain& m_model;
    /// By Site::index, which is the model's order.
    std::map<std::size_t, std::pair<const Site*, UnitRows>> m_units;
    std::unordered_map<const Ticket*, std::vector<std::size_t>> m_taken;
    std::unordered_map<const Site*, int> m_elements;
    /// Its index, and how many processes it has had.
    std::unordered_map<const Visit*, std::pair<int, int>> m_chains;
    std::size_t m_barCount = 0;
    bool m_isClosing = false;
};

} // namespace
} // namespace chain

QString Gantt::titleOf(int process) const {
    const Process& own = processes[static_cast<std::size_t>(process)];
    return chains[own.chain] + ' ' + QString::number(own.number);
}

Gantt ganttOf(const Project& project, const Point& point, Seed seed, const std::stop_token& stop) {
    chain::Engine engine(chain::compileNetwork(project, point, {}, true));
    Gantt gantt{.timeUnit = project.model.chain.timeUnit};
    chain::GanttRecorder recorder(gantt, project.model.chain);
    engine.setObserver(&recorder);
    try {
        engine.start(seed, stop);
        gantt.warmUp = engine.warmUp();
        gantt.cycle = engine.longestPeriod();
        engine.runTo(engine.end());
    } catch (const chain::Fault& fault) {
        gantt.failure = fault.message.text();
    } catch (const chain::Halt&) {
        gantt.isCutShort = true;
    }
    recorder.close(gantt.end = engine.now());
    return gantt;
}

QString activityName(Activity activity) {
    return QStringList{Tr::tr("Waiting", "activity"),
                       Tr::tr("Setting up", "activity"),
                       Tr::tr("Vehicle comes empty"),
                       Tr::tr("Work"),
                       Tr::tr("Interrupted"),
                       Tr::tr("Carried along"),
                       Tr::tr("In branches"),
                       Tr::tr("Never released"),
                       Tr::tr("Repair"),
                       Tr::tr("Maintenance"),
                       Tr::tr("Off duty")}
        .value(static_cast<int>(activity));
}

} // namespace ridgeline
