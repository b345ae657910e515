#pragma once

#include "core/chain/Measure.h"
#include "core/chain/engine/Network.h"

#include <set>

namespace ridgeline::chain {

/// Hands out meters to the parts of a model that outputs were asked of, and makes the network's readings.
///
/// An output may leave out an index of a part's path, and is then over all that match: `Desk.queue` is asked of
/// `Desk[1]` and `Desk[2]`. The meters for a class have a path of their own, from `classPath`.
class MeterPlan {
public:
    /// Places that count toward the utilization and the cost of their unit, and of all that it lies in.
    struct Places {
        /// Null where nobody asks.
        TimeAverage *busy = nullptr, *available = nullptr, *idle = nullptr;
        /// For a place and a unit of time.
        double busyRate = 0, idleRate = 0;
        bool isLimited = true;
    };
    /// One part's numerator and denominator, from the areas of two levels and the time that was measured.
    struct Share {
        TimeAverage *first = nullptr, *second = nullptr;
        std::function<std::pair<double, double>(double first, double second, double time)> read =
            [](double part, double whole, double) { return std::pair(part, whole); };
    };

    /// Without `hasWholeModel`, the name `model` is one of the user's. `words` tells an index that is a word.
    MeterPlan(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel, Scope& words);

    /// What the whole model is filed under; empty where the user has taken that name.
    QString wholeModel() const { return m_hasWholeModel ? chain::wholeModel : QString(); }
    /// What is asked of `alias` is asked of the part at `path`. It must come before that part is compiled.
    void addAlias(const QString& path, const QString& alias) { m_aliases.insert(path, alias); }
    /// The classes that are asked of the chain at `path`, or of its elements.
    std::vector<double> classesOf(const QString& path) const;
    static QString classPath(const QString& chain, double value) { return chain + "[=" + exactNumber(value) + ']'; }

    /// For the part at `path`; without meters where nothing is asked of it.
    Probe probe(const QString& path);
    /// By Measure::meter. It is a Sum, Observations or a TimeAverage; null where nothing is asked of it.
    template <class Meter> Meter* meter(const QString& path, const char* name, std::size_t component = 0) {
        Meter* made = nullptr;
        for (Subject* subject : subjectsOf(path))
            if (const auto wanted = subject->meters.find({name, component}); wanted != subject->meters.end()) {
                auto& own = std::get<Meter*>(m_made[{path, wanted->first}]);
                ensure(own);
                wanted->second.sources[path] = made = own;
            }
        return made;
    }
    bool isAsked(const QString& path, const char* word);
    /// For a measure that the part reads in its own way.
    void addShare(const QString& path, const char* word, const Share& share);
    /// Makes one where `meter` is null.
    template <class Meter> void ensure(Meter*& meter) { meter = meter ? meter : &m_network.meters.add<Meter>(); }
    void addPlaces(const QString& path, Places& places, bool costsWhenBusy, bool costsWhenIdle);
    /// The meter for its course over time, or null.
    TimeAverage* addVariable(const QString& path, std::size_t slot);
    /// Where the element at `path` adds up its cost; null where no cost that includes it is asked for.
    Sum* addCharge(const QString& path);
    /// The readings of the part at `path` that have this bias, with those of its classes. For costs, also of all that
    /// it lies in.
    std::vector<int> readings(const QString& path, Measure::Bias bias);
    /// Those of its stays, without its classes'.
    std::vector<int> ownReadings(const QString& path);

    /// Throws Error for an output that the model does not have. It is in Readings.cpp.
    void makeReadings();

private:
    class View;
    using MeterKey = std::pair<QByteArray, std::size_t>;
    struct Wanted {
        /// By the path of each part that has one.
        std::map<QString, void*> sources;
        /// Over all of them, once it is made.
        void* total = nullptr;
    };
    /// What outputs are asked of.
    struct Subject {
        /// Of each part of its path; empty where it has none.
        QStringList indices;
        std::map<MeterKey, Wanted> meters;
        /// The words that are asked of it, and what parts have given for them.
        std::map<QByteArray, std::vector<Share>> asked;
        std::map<Measure::Bias, std::vector<int>> readings;
        bool exists = false;
        std::vector<Sum*> charges;
        std::vector<const Places*> places;
        /// Where it is a variable.
        std::vector<std::size_t> globals;
        bool wantsCost() const { return asked.contains("cost") || asked.contains("costRate"); }
    };
    /// A request, taken apart. Its whole name may be a variable's.
    struct Asked {
        const OutputRequest& request;
        Subject* variable;
        Subject* subject = nullptr;
        std::optional<MeasureWord> word;
    };

    Subject& addSubject(const QString& path, Scope& words);
    /// With `ofAnyClass`, also those that have an index where `path` has none.
    std::vector<Subject*> subjectsOf(const QString& path, bool ofAnyClass = false);
    /// Those of the part itself and of all that it lies in.
    std::vector<Subject*> owners(QString path, bool ofAnyClass = false);
    Reading readingOf(const Asked& asked);

    Network& m_network;
    bool m_hasWholeModel;
    std::vector<Asked> m_asked;
    /// By their paths without indices.
    std::map<QString, std::deque<Subject>> m_subjects;
    QMultiHash<QString, QString> m_aliases;
    std::map<std::pair<QString, MeterKey>, std::tuple<Sum*, Observations*, TimeAverage*>> m_made;
};

/// No data where `whole` is 0.
inline double shareOf(double part, double whole) {
    return whole > 0 ? part / whole : noData;
}

/// The mean, the percentile or the share that `request` asks for, of a meter that was set up for it.
double statisticOf(Observations& meter, const OutputRequest& request);

} // namespace ridgeline::chain
