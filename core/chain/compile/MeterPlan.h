#pragma once

#include "core/chain/Measure.h"
#include "core/chain/engine/Network.h"

namespace ridgeline::chain {

/// Hands out meters to the parts of a model that outputs were asked of, and makes the network's readings.
class MeterPlan {
public:
    /// Given the time that was measured.
    using Reader = std::function<double(double)>;

    /// Places that count toward the utilization and the cost of their unit, and of all that it lies in.
    struct Places {
        /// Null where nobody asks.
        TimeAverage *busy = nullptr, *available = nullptr, *idle = nullptr;
        /// For a place and a unit of time.
        double busyRate = 0, idleRate = 0;
        bool isLimited = true;
    };

    /// Without `hasWholeModel`, the name `model` is one of the user's.
    MeterPlan(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel);

    /// What the whole model is filed under; empty where the user has taken that name.
    QString wholeModel() const { return m_hasWholeModel ? chain::wholeModel : QString(); }

    /// For the part at `path`; without meters where nothing is asked of it.
    Probe probe(const QString& path);
    /// By Measure::meter. It is a sum, Observations or a TimeAverage; null where nothing is asked of it.
    template <class Meter> Meter* meter(const QString& path, const char* name, std::size_t component = 0) {
        Subject* subject = find(path);
        return subject ? std::get<Meter*>(subject->meters[{name, component}]) : nullptr;
    }
    bool isAsked(const QString& path, const char* word) const;
    /// For a measure that the part reads in its own way.
    void setReader(const QString& path, const char* word, Reader reader);
    /// Makes one where `meter` is null.
    template <class Meter> void ensure(Meter*& meter) { meter = meter ? meter : &m_network.meters.add<Meter>(); }

    void addPlaces(const QString& path, Places& places, bool costsWhenBusy, bool costsWhenIdle);
    /// The meter for its course over time, or null.
    TimeAverage* addVariable(const QString& path, std::size_t slot);
    /// Where the element at `path` adds up its cost; null where no cost that includes it is asked for.
    double* addCharge(const QString& path);

    /// The readings of the part at `path` that have this bias. For costs, also of all that it lies in.
    std::vector<int> readings(const QString& path, Measure::Bias bias) const;

    /// Throws Error for an output that the model does not have.
    void makeReadings();

private:
    using AnyMeter = std::tuple<double*, Observations*, TimeAverage*>;
    struct Subject {
        std::map<std::pair<QByteArray, std::size_t>, AnyMeter> meters;
        /// The words that are asked of it, and the reader where the part has given one.
        std::map<QByteArray, Reader> asked;
        bool exists = false;
        std::vector<const double*> charges;
        std::vector<const Places*> places;

        bool wantsCost() const { return asked.contains("cost") || asked.contains("costRate"); }
    };

    Subject* find(const QString& path);
    /// The part itself and all that it lies in, where something is asked of them.
    std::vector<Subject*> owners(QString path);
    static Reader reader(Subject& subject, MeasureWord word, const OutputRequest& request);

    Network& m_network;
    const std::vector<OutputRequest>& m_requests;
    bool m_hasWholeModel;
    std::map<QString, Subject> m_subjects;
    QHash<QString, std::size_t> m_variables;
    std::map<std::pair<Measure::Bias, QString>, std::vector<int>> m_biased;
};

/// No data where `whole` is 0.
inline double shareOf(double part, double whole) {
    return whole > 0 ? part / whole : noData;
}

/// The mean, the percentile or the share that `request` asks for, of a meter that was set up for it.
double statisticOf(Observations& meter, const OutputRequest& request);

} // namespace ridgeline::chain
