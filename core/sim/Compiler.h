#pragma once

#include "core/model/ProjectScope.h"
#include "core/sim/Measures.h"

namespace ridgeline::sim {

struct Instance;

/// A unit of an instance, its own or lent to it: one of the two is set, or for a constructed unit both.
struct UnitRef {
    Station* station = nullptr;
    Instance* instance = nullptr;
};

/// A compiled service. Its slots lie above those of all that it calls, so a process needs no stack.
struct Routine {
    const Step* entry = nullptr;
    /// Two for the way back, then the parameters.
    std::size_t firstSlot = 0;
    std::size_t endSlot = 0;
};

/// The top of the model, or one unit of a type, with the names that hold inside it.
struct Instance : chain::InnerScope {
    Instance(Scope* outer, Network& compiled) : InnerScope(outer), network(compiled) {}
    /// Also finds the state of its units, as `Ramp.queue`.
    std::optional<Symbol> find(const QString& name) override;

    Network& network;
    QString path;
    const Level* level = nullptr;
    Probe probe;
    QHash<QString, UnitRef> units;
    std::map<const Chain*, Routine> routines;
};

/// Unfolds a model into a Network.
class Compiler {
public:
    Compiler(const Project& compiled, const Point& point, const std::vector<OutputRequest>& requests, bool traced);
    std::unique_ptr<Network> run();

    Site& addSite(const QString& path);
    Stream* addStream(const Site& site, const QString& field);
    /// `field` names its stream of random numbers within the site.
    Value value(const Expr& text, Scope& scope, const Site& site, const QString& field, double otherwise = 0);
    std::optional<Value> optional(const Expr& text, Scope& scope, const Site& site, const QString& field);
    /// Every time of the model passes through here, so that those that are equal on paper can meet. Returns `time`.
    Value asTime(Value time, double speed = 1);
    /// Has `watcher` told of changes to the globals that `text` reads. Returns whether it reads any local.
    bool watch(const Expr& text, Scope& scope, Watcher& watcher);
    /// Compiles it on its first use.
    Routine& routine(Instance& instance, const Chain& chain, bool isService);

    const Project& project;
    const bool isTraced;
    std::unique_ptr<Network> network;
    Measures measures;
    /// For variables whose course is measured.
    std::map<std::size_t, TimeAverage*> variableMeters;
    /// Some process can lose places that it has seized.
    bool hasPauses = false;

private:
    const Node& parsed(const Expr& text);
    void unfold(Instance& instance);
    void lendExternals(Instance& instance);
    std::size_t addInitial(Instance& instance, const QString& name, Value initial, const Site& site);
    Server& addServer(const Unit& unit, Instance& owner, const Site& site);
    void addOutage(Server& server, Outage*& outage, const Downtime& downtime, Instance& owner, const QString& field);
    Counter& addCounter(const Unit& unit, Instance& owner, const Site& site);
    Instance& addInstance(const Unit& unit, Instance& owner, const Site& site);
    void simplify();

    const Point& m_point;
    ProjectScope m_projectScope;
    std::deque<Instance> m_instances;
    std::map<Expr, Node> m_parsed;
};

std::size_t addGlobal(Network& network);

/// Adds the steps of a chain or service to the network.
void compileRoutine(Compiler& compiler, Instance& instance, const Chain& chain, bool isService, Routine& routine);

} // namespace ridgeline::sim
