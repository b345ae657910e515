#pragma once

#include "core/eval/Trace.h"

#include <QHash>
#include <QMap>
#include <deque>
#include <map>

namespace ridgeline {

/// Where the processes of one unit instance are at a moment of a traced replication.
class Playback {
public:
    /// A chain's name and an element's.
    using Station = std::pair<QString, QString>;

    /// Going along an edge takes no simulated time, so a process lags behind on the screen until it has made its hops.
    struct Token {
        Station station;
        bool isWaiting = false;
        bool hasLeft = false;
        /// The stations that it has yet to be seen leaving, in order.
        std::deque<Station> behind;
        /// Along the first of those hops, from 0 to 1.
        double progress = 0;
    };

    Playback(std::shared_ptr<const Trace> trace, const QString& instance);

    double time() const { return m_time; }
    double end() const { return m_trace->end; }
    /// The simulated time in which, on average, one process moves on here.
    double meanStep() const;

    /// Applies every event up to `time`.
    void advanceTo(double time);
    /// To the next moment at which something happens here.
    void step();
    /// Passes over the time in which there is nothing to see: all of it where nobody is here, and all but its last
    /// `lead` where everybody waits and nothing moves.
    void skipIdleTime(double lead);
    /// Forwards or backwards, with no hops to be seen.
    void seek(double time);
    /// Moves every lagging token on by `share` of a hop. Returns whether any still lags.
    bool hop(double share);

    const std::map<std::uint64_t, Token>& tokens() const { return m_tokens; }
    /// The state of the unit at `path`, over all its copies; none before its first event.
    std::optional<TraceEvent> unitState(const QString& path) const;
    /// Where its vehicles or the items on it are now. Of copies, those of the first.
    std::vector<TraceEvent::Mover> movers(const QString& path) const;
    /// Failed or MaintenanceBegan while the unit is down; else Restored.
    TraceEvent::Kind condition(const QString& path) const {
        return m_conditions.value(path, TraceEvent::Kind::Restored);
    }

private:
    double nextMoment() const;
    void apply(const TraceEvent& event);

    std::shared_ptr<const Trace> m_trace;
    QString m_instance;
    std::vector<const TraceEvent*> m_events;
    std::size_t m_applied = 0;
    double m_time = 0;
    std::map<std::uint64_t, Token> m_tokens;
    /// The latest event of each copy, by their common path; and the latest that has the movers.
    QHash<QString, QMap<QString, const TraceEvent*>> m_units;
    QHash<QString, const TraceEvent*> m_motions;
    QHash<QString, TraceEvent::Kind> m_conditions;
};

} // namespace ridgeline
