#include "core/eval/Trace.h"

#include "core/base/Sheet.h"
#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"

#include <cmath>

#include <QDateTime>

namespace ridgeline {
namespace {

class Recorder : public chain::Observer {
public:
    Recorder(std::vector<TraceEvent>& events, std::size_t most) : m_events(events), m_most(most) {}

    void notice(TraceEvent::Kind kind, double time, const chain::Process* process, const chain::Site& site) override {
        if (m_events.size() + m_movers / moversPerEvent >= m_most)
            throw chain::Halt{};
        TraceEvent event{time, kind, process ? process->id : 0, site.instance, site.chain, site.element};
        if (site.station) {
            event.queue = site.station->queued;
            site.station->describe(event);
        }
        m_movers += event.movers.size();
        m_events.push_back(std::move(event));
    }

private:
    std::vector<TraceEvent>& m_events;
    std::size_t m_most;
    /// They count toward the most, by the memory that they take.
    static constexpr std::size_t moversPerEvent = 20;
    std::size_t m_movers = 0;
};

/// A vehicle under way is `1>3`.
QString positionText(const TraceEvent::Mover& mover) {
    if (mover.from == 0)
        return exactNumber(mover.position);
    return QString::number(mover.from) + (mover.to == mover.from ? QString() : '>' + QString::number(mover.to));
}

} // namespace

Trace traceReplication(const Project& project, const Point& point, Seed seed, const TraceOptions& options,
                       const std::stop_token& stop) {
    chain::Engine engine(chain::compileNetwork(project, point, {}, true));
    Trace trace;
    Recorder recorder(trace.events, options.maxEvents);
    try {
        engine.start(seed, stop);
        trace.warmUp = engine.warmUp();
        if (options.from > 0)
            engine.runTo(std::min(options.from * (1 - 1e-12), engine.end()));
        for (const chain::Station* station : engine.network().stationsByKind())
            station->announce(recorder);
        for (TraceEvent& event : trace.events)
            event.time = std::clamp(options.from, 0.0, engine.end());
        engine.setObserver(&recorder);
        engine.runTo(engine.end());
        const chain::Leftovers left = engine.takeCensus();
        trace.warnings = left.warnings;
        std::ranges::copy(backlogWarnings(left.backlogs, 1), std::back_inserter(trace.warnings));
    } catch (const chain::Fault& fault) {
        trace.failure = fault.message;
    } catch (const chain::Halt&) {
        trace.isCutShort = true;
    }
    trace.end = engine.now();
    return trace;
}

const char* traceKindKey(TraceEvent::Kind kind) {
    static constexpr std::array kinds{"created",  "entered",     "waiting", "started",     "left",     "ended",
                                      "timedOut", "unitChanged", "failed",  "maintenance", "restored", "taken"};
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
    Sheet log;
    log.addHeading({"case", "activity", "arrival", "start", "end"});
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
        log.add({QString::number(event.process), activity, stamp(arrivals[event.process]), stamp(start),
                 stamp(event.time)});
    }
    return textOf(log, SheetText::ForPrograms);
}

QByteArray traceCsv(const Trace& trace) {
    Sheet sheet{.laterRowCount = trace.events.size()};
    const bool hasMovers =
        std::ranges::any_of(trace.events, [](const TraceEvent& event) { return !event.movers.empty(); });
    const QStringList headings{"time", "process", "event", "instance", "chain", "element",
                               "unit", "queue",   "busy",  "capacity", "levels"};
    sheet.addHeading(hasMovers ? headings + QStringList{"positions"} : headings);
    sheet.laterRow = [&](std::size_t row) {
        const TraceEvent& event = trace.events[row];
        const auto ofUnit = [&](int number) { return event.unit.isEmpty() ? QString() : QString::number(number); };
        const QStringList levels = textsOf(event.levels, exactNumber);
        Sheet::Row line{{event.time, event.process == 0 ? QString() : QString::number(event.process),
                         traceKindKey(event.kind), event.instance, event.chain, event.element, event.unit,
                         ofUnit(event.queue), ofUnit(event.busy), ofUnit(event.capacity), levels.join(' ')}};
        if (hasMovers)
            line.cells.emplace_back(textsOf(event.movers, positionText).join(' '));
        return line;
    };
    return textOf(sheet, SheetText::ForPrograms);
}

} // namespace ridgeline
