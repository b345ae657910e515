#pragma once

#include "core/chain/compile/Compiler.h"
#include "core/chain/engine/Engine.h"

namespace ridgeline::chain {

/// What a kind compiles one element or unit with. A `key` is that of one of its fields.
class PartCompiler {
public:
    PartCompiler(Compiler& whole, Instance& owner, const Chain* chain = nullptr);
    /// Without a site, it can compile no values.
    void turnTo(const Part& part, const Kind& kind, Site* site);

    const Part& part() const { return *m_part; }
    Site& site() const { return *m_site; }

    /// As the field declares it: with its standard, its names, and as a time where it is one.
    Value value(const char* key);
    std::optional<Value> optional(const char* key) {
        return part().has(key) ? std::optional(value(key)) : std::nullopt;
    }
    /// An entry of the field at `path`, as `cases.when`. `stream` names its random numbers, and must never change.
    Value value(const QString& path, const Expr& text, const QString& stream);
    /// Of an entry that may be a list.
    std::vector<Value> values(const QString& path, const Expr& text, const QString& stream);
    /// For a field of Meaning::WordOrFactor.
    QString word(const char* key) const;
    Stream* addStream(const QString& name) { return compiler.addStream(site(), name); }

    /// What the model's names in a text of a field stand for.
    std::vector<Symbol> symbolsIn(const char* key, const Expr& text);
    std::vector<Symbol> symbolsIn(const char* key) { return symbolsIn(key, part().text(key)); }
    /// Has `watcher` told of changes to the globals that the field reads. Returns whether it reads any local.
    bool watch(const char* key, Watcher& watcher);
    void watch(std::size_t slot, Watcher& watcher);

    /// The part's own station.
    template <class Made> Made& addStation(bool hasQueue = true) {
        Made& station = network.make<Made>();
        setUp(station, hasQueue);
        return station;
    }
    /// One that is no part of a process's row.
    Step stepFor(const Action& action, void* subject) const {
        return {.code = Code::Act, .subject = subject, .site = m_site, .action = &action};
    }

    Compiler& compiler;
    Network& network;
    MeterPlan& meters;
    Instance& instance;
    const Surroundings where;
    /// Of the unit in hand, from 1.
    std::size_t copy = 1;
    /// A module adds its instance.
    std::vector<Instance*> insides;

protected:
    InstanceScope scopeOf(const QString& path) {
        return compiler.scope(instance, Viewpoint::of(where, part(), field(path), copy));
    }
    /// Keeps the part's values, so that all its sites draw from the same streams.
    void turnToSite(Site& site) { m_site = &site; }

private:
    const FieldSpec& field(const QString& path) const;
    void setUp(Station& station, bool hasQueue);

    const Part* m_part = nullptr;
    const Kind* m_kind = nullptr;
    Site* m_site = nullptr;
    /// By their streams.
    QHash<QString, Value> m_values;
};

} // namespace ridgeline::chain
