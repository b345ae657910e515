#include "core/sim/Trace.h"

#include "core/sim/Engine.h"

#include <cmath>

#include <QDateTime>

namespace ridgeline {
namespace {

int clampedCount(double count) {
    return static_cast<int>(std::min(count, 2e9));
}

void describeUnit(const sim::Station& station, TraceEvent& event) {
    using Kind = sim::Station::Kind;
    event.queue = station.queued;
    if (station.kind == Kind::Condition || station.kind == Kind::Gathering)
        return;
    event.unit = station.site->path;
    if (station.kind == Kind::Server) {
        const auto& server = static_cast<const sim::Server&>(station);
        event.busy = clampedCount(server.busy);
        event.capacity = clampedCount(server.capacity);
    } else if (station.kind == Kind::Counter) {
        for (const auto& component : static_cast<const sim::Counter&>(station).components)
            event.levels.push_back(component.level);
    } else {
        event.busy = clampedCount(station.probe.population->value);
    }
}

class Recorder : public sim::Observer {
public:
    Recorder(std::vector<TraceEvent>& events, std::size_t most) : m_events(events), m_most(most) {}

    void notice(TraceEvent::Kind kind, double time, const sim::Process* process, const sim::Site& site) override {
        if (m_events.size() >= m_most)
            throw sim::Halt{};
        TraceEvent event{time, kind, process ? process->id : 0, site.instance, site.chain, site.element};
        if (site.station)
            describeUnit(*site.station, event);
        m_events.push_back(std::move(event));
    }

    void noticeUnits(const sim::Engine& engine) {
        for (const sim::Server& server : engine.network().servers) {
            notice(TraceEvent::Kind::UnitChanged, engine.now(), nullptr, *server.site);
            if (server.down)
                notice(server.down == server.failure ? TraceEvent::Kind::Failed : TraceEvent::Kind::MaintenanceBegan,
                       engine.now(), nullptr, *server.site);
        }
        for (const sim::Counter& counter : engine.network().counters)
            notice(TraceEvent::Kind::UnitChanged, engine.now(), nullptr, *counter.site);
    }

private:
    std::vector<TraceEvent>& m_events;
    std::size_t m_most;
};

} // namespace

Trace traceReplication(const Project& project, const Point& point, Seed seed, const TraceOptions& options,
                       const std::stop_token& stop) {
    sim::Engine engine(sim::compileNetwork(project, point, {}, true));
    Trace trace;
    Recorder recorder(trace.events, options.maxEvents);
    try {
        engine.start(seed, stop);
        trace.warmUp = engine.warmUp();
        if (options.from > 0)
            engine.runTo(std::min(options.from * (1 - 1e-12), engine.end()));
        recorder.noticeUnits(engine);
        for (TraceEvent& event : trace.events)
            event.time = std::clamp(options.from, 0.0, engine.end());
        engine.setObserver(&recorder);
        engine.runTo(engine.end());
        const sim::Leftovers left = engine.takeCensus();
        trace.warnings = left.warnings;
        std::ranges::copy(backlogWarnings(left.backlogs, 1), std::back_inserter(trace.warnings));
    } catch (const sim::Fault& fault) {
        trace.failure = fault.message;
    } catch (const sim::Halt&) {
        trace.isCutShort = true;
    }
    trace.end = engine.now();
    return trace;
}

const char* traceKindKey(TraceEvent::Kind kind) {
    static constexpr std::array kinds{"created",  "entered",     "waiting", "started",     "left",    "ended",
                                      "timedOut", "unitChanged", "failed",  "maintenance", "restored"};
    return kinds[static_cast<std::size_t>(kind)];
}

QByteArray traceLog(const Trace& trace, double secondsInTimeUnit) {
    const QDateTime monday(QDate(2024, 1, 1), QTime(0, 0), Qt::UTC);
    const auto stamp = [&](double time) {
        return monday.addMSecs(std::llround(std::min(time * secondsInTimeUnit * 1000, 2e14)))
            .toString("yyyy-MM-dd HH:mm:ss.zzz");
    };
    QHash<std::uint64_t, double> arrivals;
    QHash<std::pair<std::uint64_t, QString>, double> starts;
    QByteArray csv = "case,activity,arrival,start,end\n";
    for (const TraceEvent& event : trace.events) {
        const QString activity =
            (event.instance.isEmpty() ? QString() : event.instance + u'.') + event.chain + u'.' + event.element;
        const std::pair key(event.process, activity);
        if (event.process != 0 && !arrivals.contains(event.process))
            arrivals.insert(event.process, event.time);
        if (event.kind == TraceEvent::Kind::Started && !starts.contains(key))
            starts.insert(key, event.time);
        if (event.kind != TraceEvent::Kind::Left || !starts.contains(key))
            continue;
        const double start = starts.take(key);
        if (start == event.time)
            continue;
        const QStringList cells{QString::number(event.process), activity, stamp(arrivals[event.process]), stamp(start),
                                stamp(event.time)};
        csv += cells.join(u',').toUtf8() + '\n';
    }
    return csv;
}

QByteArray traceCsv(const Trace& trace) {
    // Names hold only letters, digits, _ and dots, so nothing needs quotes or can be taken for a formula.
    QByteArray csv = "time,process,event,instance,chain,element,unit,queue,busy,capacity,levels\n";
    for (const TraceEvent& event : trace.events) {
        const auto ofUnit = [&](int number) { return event.unit.isEmpty() ? QString() : QString::number(number); };
        QStringList levels;
        for (const double level : event.levels)
            levels << exactNumber(level);
        const QStringList cells{exactNumber(event.time),
                                event.process == 0 ? QString() : QString::number(event.process),
                                traceKindKey(event.kind),
                                event.instance,
                                event.chain,
                                event.element,
                                event.unit,
                                ofUnit(event.queue),
                                ofUnit(event.busy),
                                ofUnit(event.capacity),
                                levels.join(' ')};
        csv += cells.join(',').toUtf8() + '\n';
    }
    return csv;
}

} // namespace ridgeline
