#pragma once

#include "core/expr/Random.h"
#include "core/model/Activity.h"
#include "core/model/Project.h"

#include <stop_token>

namespace ridgeline {

/// What each place and each process of one replication did, and when.
struct Gantt {
    struct Bar {
        double from = 0, to = 0;
        /// Of `processes` and of `elements`; -1 for a place without work.
        int process = -1, element = -1;
        Activity activity = Activity::Working;
    };
    /// Its bars come in the order of time, and do not overlap.
    struct Row {
        std::vector<Bar> bars;
    };
    struct Place : Row {
        QString title;
        /// It is the first of its unit.
        bool isFirst = false;
        /// They lie behind its work.
        std::vector<Bar> offDuty, downtime;
    };
    /// A process, or one of its branches.
    struct Life : Row {
        int process = 0;
        bool isBranch = false;
        double from = 0, to = 0;
    };
    struct Process {
        /// Of `chains`, and its number there, from 1.
        int chain = 0, number = 0;
        /// Of `lives`.
        std::size_t life = 0;
        bool hasEnded = false;
    };

    std::vector<Place> places;
    /// As they began.
    std::vector<Life> lives;
    std::vector<Process> processes;
    /// Their titles.
    QStringList chains, elements;
    QString timeUnit;
    double warmUp = 0, end = 0;
    /// The period of the model's shifts and arrivals; 0 for none.
    double cycle = 0;
    /// It has reached the most bars before the replication's end.
    bool isCutShort = false;
    QString failure;

    /// "Trucks 12"
    QString titleOf(int process) const;
};

inline constexpr std::size_t mostGanttBars = 1'000'000;

/// The very replication that `seed` gives. `project` must be a valid, unfolded process chain. Throws Error where it
/// cannot run at `point`.
Gantt ganttOf(const Project& project, const Point& point, Seed seed, const std::stop_token& stop = {});

/// "Setting up"
QString activityName(Activity activity);

} // namespace ridgeline
