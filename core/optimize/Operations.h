#pragma once

#include "core/base/Box.h"
#include "core/base/Text.h"
#include "core/model/Activity.h"
#include "core/stats/Estimate.h"

/// How one design works over time, as a run stores it. `core/operations` makes these values.
namespace ridgeline {

/// Steps of the model's clock.
struct TimeSteps {
    /// The steps are those of one period, and each is pooled over all periods; 0 for the run from its start to its end.
    double period = 0;
    /// One more than there are steps.
    std::vector<double> borders;

    std::size_t size() const { return borders.empty() ? 0 : borders.size() - 1; }
};

/// One measure in each step. A step that was never measured has no data.
struct TimeProfile {
    /// As responses spell it: `Cranes.busy`.
    QString measure;
    std::vector<Estimate> values;
};

/// What a server's schedule gives it, from each of `times` to the next.
struct ShiftPlan {
    QString unit;
    std::vector<double> times, places;
};

/// The share of one element in a lead time.
struct LeadTimePart {
    QString element;
    /// The mean for each process that ends, for each of the `leadTimeActivities`.
    std::vector<double> times;
};

/// Of the processes of a chain, or of those that end at one of its sinks.
struct LeadTimes {
    /// `Trucks`, or `Trucks.Done`.
    QString subject;
    /// Its `turnaround`, which the parts add up to.
    Estimate mean;
    /// In the order in which processes come to them.
    std::vector<LeadTimePart> parts;
    /// The share that is done within each of these rising times, as `within` counts it, over all replications.
    std::vector<double> times, shares;
    /// For each replication: how many end, and how many are under way at its end.
    double count = 0, unfinished = 0;
};

struct Operations {
    Point point;
    /// Those that worked.
    int replications = 0;
    TimeSteps steps;
    /// The period of the model's own shifts and arrivals; 0 where it has none.
    double cycle = 0;
    std::vector<TimeProfile> profiles;
    std::vector<ShiftPlan> shifts;
    std::vector<LeadTimes> leadTimes;
    /// Of failed replications, and of queues that keep growing.
    std::vector<Message> warnings;

    /// Null where there is none.
    const TimeProfile* profileOf(const QString& measure) const {
        const auto found = std::ranges::find(profiles, measure, &TimeProfile::measure);
        return found == profiles.end() ? nullptr : &*found;
    }
    const LeadTimes* leadTimesOf(const QString& subject) const {
        const auto found = std::ranges::find(leadTimes, subject, &LeadTimes::subject);
        return found == leadTimes.end() ? nullptr : &*found;
    }
};

} // namespace ridgeline
