#pragma once

#include "core/expr/Program.h"
#include "core/model/Project.h"

#include <QHash>

/// The words of the process-chain language, for its checker and its compiler alike.
namespace ridgeline::chain {

/// In the order of `disciplines()`.
enum class Discipline { Fifo, Lifo, Random, Priority, Preemptive, Sharing, Infinite };
/// The empty name is `fifo`.
std::optional<Discipline> disciplineNamed(const QString& name);
/// The categorical factor that chooses a server's discipline, if one does.
const Factor* disciplineFactor(const Project& project, const Unit& server);

enum class Measure {
    Throughput,
    Count,
    Lost,
    Turnaround,
    MaxTurnaround,
    Population,
    MaxPopulation,
    Waiting,
    MaxWaiting,
    Queue,
    MaxQueue,
    Utilization,
    Busy,
    Availability,
    Failures,
    Maintenances,
    Level,
    MinLevel,
    MaxLevel,
    Value,
    MinValue,
    MaxValue,
    Total,
    Mean,
    Min,
    Max,
    Cost,
    CostRate,
    Unfinished,
    Blocked,
};

/// The last word of an output's name. `level2` is component 1 of Measure::Level.
struct MeasureWord {
    Measure measure;
    std::size_t component = 0;
};
QString wordFor(Measure measure);
std::optional<MeasureWord> measureNamed(const QString& word);
/// Whether a backlog in its part distorts it. For counts and costs, see sim::markDistortions.
bool dependsOnStays(Measure measure);
/// Whether `percentile` and `within` apply to it.
constexpr bool hasObservations(Measure measure) {
    return measure == Measure::Turnaround || measure == Measure::Waiting || measure == Measure::Value;
}

/// What the measures of the whole model are filed under, as in `model.cost`.
inline constexpr QLatin1String wholeModel("model");

/// `Terminal1.Forklift`; at the top of the model just the name.
QString joinPath(const QString& path, const QString& name);

/// A counter's vectors may be left out, but those that are given have this many components.
std::size_t componentCount(const Unit& counter);
/// What an expression in a chain may read of a unit as it is now, as `queue` in `Ramp.queue`.
QStringList liveWords(const Unit& unit);

/// A whole number, but for rounding.
std::optional<double> asWhole(double value);

/// Names that hide those of an outer scope.
class InnerScope : public Scope {
public:
    explicit InnerScope(Scope* outer) : m_outer(outer) {}

    std::optional<Symbol> find(const QString& name) override;
    QStringList names() const override;
    Sampler tableSampler(const Node& draw) const override { return m_outer->tableSampler(draw); }

    void define(const QString& name, Symbol symbol) { m_symbols.insert(name, symbol); }

private:
    Scope* m_outer;
    QHash<QString, Symbol> m_symbols;
};

} // namespace ridgeline::chain
