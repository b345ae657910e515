#pragma once

#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/chain/compile/MeterPlan.h"
#include "core/model/ProjectScope.h"

namespace ridgeline::chain {

class Compiler;
class ElementCompiler;
struct Instance;

/// `project` must be valid. With `isTraced`, processes report each move. Throws Error.
std::unique_ptr<Network> compileNetwork(const Project& project, const Point& point,
                                        const std::vector<OutputRequest>& requests, bool isTraced = false);

/// A unit of an instance, its own or lent to it: a module also has an instance for each copy.
struct UnitRef {
    Station* station = nullptr;
    std::vector<Instance*> instances;
};

/// A compiled service. Its slots lie above those of all that it calls, so a process needs no stack.
struct Routine {
    const Step* entry = nullptr;
    /// Two for the way back, then the parameters.
    std::size_t firstSlot = 0;
    std::size_t endSlot = 0;
    ElementCompiler* elements = nullptr;
};

/// The top of the model, or one unit of a type.
struct Instance {
    QString path;
    /// Null at the top.
    const UnitType* type = nullptr;
    Probe probe;
    QHash<QString, UnitRef> units;
    /// By Definition::origin: its parameters and variables, and the attributes of its chains. A list has several.
    QHash<const QString*, std::vector<Symbol>> symbols;
    std::map<const Chain*, Routine> routines;
};

/// The names of one instance, with their addresses.
class InstanceScope : public ChainScope {
public:
    InstanceScope(Compiler& compiler, Instance& instance, const Viewpoint& at);
    /// The model's names that were asked for.
    std::vector<Symbol> reads;

private:
    std::optional<Symbol> symbolOf(const Definition& found, const QString& name) override;
    Entries entriesOf(const Definition& found, const QString& name, bool isTotal) override;
    std::vector<Symbol> symbolsOf(const Definition& found) const;
    Symbol stateOf(Station& station, const QString& word);

    Compiler& m_compiler;
    Instance& m_instance;
};

/// Unfolds a model into a Network.
class Compiler {
public:
    Compiler(const Project& compiled, const Point& at, const std::vector<OutputRequest>& requests, bool traced);
    ~Compiler();
    std::unique_ptr<Network> run();

    Surroundings surroundings(const Instance& instance, const Chain* chain = nullptr) {
        return {project, m_hierarchy, instance.type, chain};
    }
    InstanceScope scope(Instance& instance, const Viewpoint& at) { return {*this, instance, at}; }
    Instance& top() { return m_instances.front(); }
    const Node& parsed(const Expr& text);

    Site& addSite(const QString& path);
    /// `name` tells it from the site's other streams.
    Stream* addStream(const Site& site, const QString& name);
    /// `text` must not be empty.
    Value value(const Expr& text, Scope& names, const Site& site, const QString& stream);
    /// One for each entry of a list, or else just one. `stream` then gets the index of each.
    std::vector<Value> values(const Expr& text, Scope& names, const Site& site, const QString& stream);
    /// What it is at the start of every replication; no data where that is left to chance.
    double atStart(const Value& value) const;
    /// Every time of the model passes through here, so that those that are equal on paper can meet. Returns `time`.
    Value asTime(Value time, double speed = 1);

    /// The inside of the module at `path`. Its parameters come next, and then `unfold`.
    Instance& addInstance(const UnitType& type, const QString& path);
    void unfold(Instance& instance);
    /// Compiles it on its first use.
    Routine& routine(Instance& instance, const Chain& chain, bool isService);

    const Project& project;
    const Point& point;
    const bool isTraced;
    ProjectScope projectScope;
    std::unique_ptr<Network> network;
    MeterPlan meters;
    /// For variables whose course is measured.
    std::map<std::size_t, TimeAverage*> variableMeters;
    /// By the path of an element, the global in which expressions read its queue.
    QHash<QString, std::uint32_t> queueSlots;
    /// Some process can lose places that it has seized. If none can, these steps get those codes.
    bool hasPauses = false;
    std::vector<std::pair<Step*, Code>> withoutPauses;

private:
    UnitRef compileUnit(Instance& instance, const Unit& unit);
    Site& addUnitSite(const Instance& instance, const QString& name);
    void addVariable(Instance& instance, const Binding& variable);
    void simplify();

    Hierarchy m_hierarchy;
    std::deque<Instance> m_instances;
    std::vector<std::unique_ptr<ElementCompiler>> m_chains;
    std::size_t m_unitCount = 0;
    std::map<Expr, Node> m_parsed;
};

} // namespace ridgeline::chain
