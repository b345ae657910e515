#pragma once

#include "core/chain/engine/Followers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <limits>
#include <memory>
#include <vector>

namespace ridgeline::chain {

/// A level over time. Its extremes count only values that lasted.
struct TimeAverage {
    double value = 0;
    double since = 0;
    double area = 0;
    double least = std::numeric_limits<double>::infinity();
    double most = -std::numeric_limits<double>::infinity();

    std::unique_ptr<Followers<TimeAverage>> followers;
    /// Only with followers: until `rampEnd`, the area takes in `slope` times the time that is left to then.
    double slope = 0, rampEnd = 0;

    void set(double now, double next) {
        if (followers) [[unlikely]]
            passOn(now, next);
        if (now > since) {
            area += value * (now - since);
            least = std::min(least, value);
            most = std::max(most, value);
            since = now;
        }
        value = next;
    }
    void change(double now, double by) { set(now, value + by); }
    void restart(double now);

private:
    void passOn(double now, double next);
    double rampArea(double from, double to) const;
};

/// A count, or a cost.
struct Sum {
    double value = 0;
    std::unique_ptr<Followers<Sum>> followers;

    void add(double now, double amount) {
        value += amount;
        if (followers) [[unlikely]]
            passOn(now, amount);
    }

private:
    void passOn(double now, double amount) const;
};

/// Exact for the first `exactCount` values. Past that, memory stays bounded and a percentile is within 0.1%.
class Percentiles {
public:
    static constexpr std::size_t exactCount = 1 << 16;

    void add(double value);
    void merge(const Percentiles& other);
    void clear();
    /// The least value that at least `percent` of all do not exceed. There must be some.
    double at(double percent);
    double count() const { return m_count; }
    /// How many are at most `limit`.
    double countUpTo(double limit) const;

private:
    struct Bin {
        double count = 0;
        double least = 0;
        double most = 0;

        void merge(const Bin& other);
    };
    /// One power of two.
    using Page = std::array<Bin, 1024>;
    void useBins();
    void addToBin(double value);

    std::vector<double> m_values;
    std::vector<std::unique_ptr<Page>> m_pages;
    double m_count = 0;
};

/// Single values, such as the turnaround of each process.
struct Observations {
    struct Share {
        double limit;
        double count = 0;
        /// Still under way, and already past the limit.
        double overdue = 0;

        /// A duration is a difference of two times, so one of exactly the limit may come out a hair above it.
        double latest() const { return limit + 1e-9 * std::abs(limit); }
        bool admits(double value) const { return value <= latest(); }
    };
    /// The times that are still running, as of the last census.
    struct Open {
        double count = 0;
        double sum = 0;
        /// The part of that sum past the shortest time that has ended. Up to there, as on a voyage, nobody is behind.
        double behind = 0;
        double longest = 0;
        /// How many of them will never end.
        double stuck = 0;
    };
    double count = 0;
    double sum = 0;
    double least = std::numeric_limits<double>::infinity();
    double most = -std::numeric_limits<double>::infinity();
    bool hasDetail = false;
    std::vector<Share> shares;
    std::unique_ptr<Percentiles> percentiles;
    Open open;
    /// With these, it has detail.
    std::unique_ptr<Followers<Observations>> followers;

    /// `came` is when its process came, which decides its stretch of time.
    void add(double value, double came) {
        count += 1;
        sum += value;
        least = std::min(least, value);
        most = std::max(most, value);
        if (hasDetail) [[unlikely]]
            addDetail(value, came);
    }
    void addDetail(double value, double came);
    /// Those that take over a value of a process that came then.
    template <class Visit> void forFollowers(double came, const Visit& visit) const {
        if (!followers)
            return;
        for (Observations* total : followers->totals)
            visit(*total);
        for (Observations* part : followers->at(came))
            visit(*part);
    }
    /// Takes in the finished values of `other`, which has the same shares and percentiles unless this has no values.
    void merge(const Observations& other);
    void clear();
};

/// The meters that any unit, chain or element can have. What nobody asked for is null.
struct Probe {
    TimeAverage* population = nullptr;
    TimeAverage* queue = nullptr;
    Observations* waiting = nullptr;
    Observations* turnaround = nullptr;
    Sum* count = nullptr;
    Sum* lost = nullptr;

    bool operator==(const Probe&) const = default;
};

/// Owns all meters of a model.
struct Meters {
    std::deque<TimeAverage> averages;
    std::deque<Observations> observations;
    std::deque<Sum> sums;
    /// Those for a stretch of time, which only follow another.
    std::deque<TimeAverage> parts;
    /// Where there are such: a level of 1, so that its followers have the time that was measured.
    TimeAverage* clock = nullptr;
    double since = 0, until = 0;

    template <class Meter> Meter& add() {
        return std::get<std::deque<Meter>&>(std::tie(averages, observations, sums)).emplace_back();
    }
    /// For a new replication.
    void clear();
    /// Forgets the past, and keeps the present levels.
    void restart(double now);
    /// Before reading.
    void advance(double now);
};

} // namespace ridgeline::chain
