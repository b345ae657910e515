#pragma once

#include "core/sim/Network.h"

#include <map>

namespace ridgeline::sim {

/// Hands out meters to the parts of a model that outputs were asked of, and makes the network's readings.
class Measures {
public:
    /// Without `hasWholeModel`, the name `model` is one of the user's.
    Measures(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel);

    /// For the part at `path`; without meters where nothing is asked of it.
    Probe probe(const QString& path);
    /// What the whole model is filed under; empty where the user has taken that name.
    QString wholeModel() const { return m_hasWholeModel ? chain::wholeModel : QString(); }
    void addServer(Server& server);
    void addCounter(Counter& counter);
    /// The meter for its course over time, or null.
    TimeAverage* addVariable(const QString& path, std::size_t slot);
    /// Where the element at `path` adds up its cost; null where no cost that includes it is asked for.
    double* addCharge(const QString& path);

    /// The readings of the part at `path` that depend on how long processes stay.
    std::vector<int> timeReadings(const QString& path) const { return m_timeReadings.value(path); }

    /// Those that count how often something happens there.
    std::vector<int> countReadings(const QString& path) const { return m_countReadings.value(path); }
    std::vector<int> lossReadings(const QString& path) const { return m_lossReadings.value(path); }
    /// The costs that the element at `path` adds to.
    std::vector<int> costReadings(const QString& path) const;

    /// Throws Error for an output that the model does not have.
    void makeReadings();

private:
    struct Subject {
        Probe probe;
        std::map<std::size_t, TimeAverage*> levels;
        bool wantsCost = false;
        bool wantsUtilization = false;
        bool exists = false;
        std::vector<const double*> charges;
        std::vector<const Server*> servers;
        const Counter* counter = nullptr;
    };

    void addMeters(Subject& subject, chain::MeasureWord word);
    Subject* find(const QString& path);
    /// The part itself and all that it lies in, where something is asked of them.
    std::vector<Subject*> owners(QString path);
    static Observations* observationsOf(const Probe& probe, chain::Measure measure);
    static const TimeAverage* levelOf(const Subject& subject, chain::MeasureWord word);
    static std::function<double(double)> reader(const Subject& subject, chain::MeasureWord word,
                                                const OutputRequest& request);

    Network& m_network;
    const std::vector<OutputRequest>& m_requests;
    bool m_hasWholeModel;
    std::map<QString, Subject> m_subjects;
    QHash<QString, std::size_t> m_variables;
    QHash<QString, std::vector<int>> m_timeReadings, m_countReadings, m_lossReadings, m_costReadings;
};

/// The mean, the percentile or the share that `request` asks for, of a meter that was set up for it.
double statisticOf(Observations& meter, const OutputRequest& request);

} // namespace ridgeline::sim
