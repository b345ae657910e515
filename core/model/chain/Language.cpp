#include "core/model/chain/Language.h"

#include "core/model/ChainCheck.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

QStringList disciplines() {
    static const QStringList names{"fifo", "lifo", "random", "priority", "preemptive", "sharing", "infinite"};
    return names;
}

namespace chain {
namespace {

const QStringList& measureWords() {
    static const QStringList words{"throughput",   "count",         "lost",     "turnaround",   "maxTurnaround",
                                   "population",   "maxPopulation", "waiting",  "maxWaiting",   "queue",
                                   "maxQueue",     "utilization",   "busy",     "availability", "failures",
                                   "maintenances", "level",         "minLevel", "maxLevel",     "value",
                                   "minValue",     "maxValue",      "total",    "mean",         "min",
                                   "max",          "cost",          "costRate", "unfinished",   "blocked"};
    return words;
}

} // namespace

std::optional<Discipline> disciplineNamed(const QString& name) {
    const qsizetype index = name.isEmpty() ? 0 : disciplines().indexOf(name);
    return index < 0 ? std::nullopt : std::optional(static_cast<Discipline>(index));
}

const Factor* disciplineFactor(const Project& project, const Unit& server) {
    const Factor* factor = findNamed(project.factors, server.discipline);
    return factor && factor->type == FactorType::Categorical ? factor : nullptr;
}

QString wordFor(Measure measure) {
    return measureWords()[static_cast<qsizetype>(measure)];
}

std::optional<MeasureWord> measureNamed(const QString& word) {
    qsizetype length = word.size();
    while (length > 0 && word[length - 1].isDigit())
        --length;
    const qsizetype index = measureWords().indexOf(QStringView(word).first(length));
    const unsigned number = length == word.size() ? 1 : QStringView(word).sliced(length).toUShort();
    if (index < 0 || number == 0)
        return std::nullopt;
    return MeasureWord{static_cast<Measure>(index), number - 1};
}

bool dependsOnStays(Measure measure) {
    using enum Measure;
    constexpr std::array measures{Turnaround,    MaxTurnaround, Waiting,  MaxWaiting, Population,
                                  MaxPopulation, Queue,         MaxQueue, Value,      MinValue,
                                  MaxValue,      Total,         Mean,     Min,        Max};
    return std::ranges::count(measures, measure) > 0;
}

QString joinPath(const QString& path, const QString& name) {
    return path.isEmpty() ? name : path + u'.' + name;
}

std::size_t componentCount(const Unit& counter) {
    return static_cast<std::size_t>(
        std::max({qsizetype(1), counter.lower.size(), counter.upper.size(), counter.initial.size()}));
}

QStringList liveWords(const Unit& unit) {
    if (unit.isServer())
        return {"queue", "busy"};
    if (!unit.isCounter())
        return {};
    QStringList words{"queue", "level"};
    const std::size_t count = componentCount(unit);
    for (std::size_t i = 1; count > 1 && i <= count; ++i)
        words << "level" + QString::number(i);
    return words;
}

std::optional<double> asWhole(double value) {
    if (!(std::abs(value) < 0x1p53))
        return std::nullopt;
    const auto nearest = static_cast<double>(static_cast<std::int64_t>(value + std::copysign(0.5, value)));
    return std::abs(value - nearest) <= 1e-9 ? std::optional(nearest) : std::nullopt;
}

std::optional<Symbol> InnerScope::find(const QString& name) {
    const auto found = m_symbols.constFind(name);
    return found == m_symbols.cend() ? m_outer->find(name) : *found;
}

QStringList InnerScope::names() const {
    QStringList own = m_symbols.keys();
    own.sort();
    return own + m_outer->names();
}

} // namespace chain
} // namespace ridgeline
