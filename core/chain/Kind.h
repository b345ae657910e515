#pragma once

#include "core/chain/FieldSpec.h"
#include "core/chain/Look.h"
#include "core/chain/Measure.h"

namespace ridgeline::chain {

class Distortions;
class ElementCompiler;
class PartCheck;
class PartCompiler;
struct Station;

/// The words of the measures that one part has.
struct Offered {
    /// Those that the canvas and the reports show.
    QStringList overview;
    QStringList others;
};

/// All that Ridgeline knows of one type of element or unit. Its constructor fills in the data.
///
/// Some keys mean the same in every kind, and the general code reads them: `unit` and `service` for what an element
/// calls, `set` for what it assigns, `patience` and `onTimeout`, and a unit's `externals`.
class Kind {
public:
    Kind(const char* type, Phrase name, Phrase explanation, Look shape = {})
        : key(type), label(name), help(explanation), look(std::move(shape)) {}
    virtual ~Kind() = default;
    Q_DISABLE_COPY_MOVE(Kind)

    /// The `type` in a file.
    const char* key;
    Phrase label;
    Phrase help;
    Look look;
    std::vector<FieldSpec> fields;
    /// Beside those of Measure.cpp.
    std::vector<Measure> ownMeasures;

    /// The lines under its name on the canvas.
    virtual QStringList caption(const Part&) const { return {}; }
    /// In place of the caption, where it fits one line.
    virtual QString shortCaption(const Part&) const { return {}; }
    /// What the fields' own rules do not say. It must be safe on a half-edited project.
    virtual void check(PartCheck&) const {}
    /// For an element, beside the count and the cost that each has.
    virtual Offered measures(const Part&, const Surroundings&) const { return {}; }
    /// Whether it uses random numbers that are no draw in an expression.
    virtual bool leavesToChance(const Part&, const Project&) const { return false; }
};

class ElementKind : public Kind {
public:
    using Kind::Kind;

    /// What it is to the flow of a chain.
    enum class Role { Step, Source, Entry, Sink, Switch, Fork, Join };
    Role role = Role::Step;
    /// It cannot lie in a branch of a fork.
    bool needsWholeProcess = false;

    bool isStart() const { return role == Role::Source || role == Role::Entry; }
    bool hasNext() const { return role != Role::Sink && role != Role::Fork; }
    /// It chooses among a list of ways, or takes them all.
    bool hasWays() const { return role == Role::Switch || role == Role::Fork; }

    /// Before any element of its chain is compiled.
    virtual void prepare(ElementCompiler&) const {}
    /// Adds its steps. Unless it is a sink or has ways, the process then leaves for `next`.
    virtual void compile(ElementCompiler&) const = 0;
    /// After all are.
    virtual void markDistortions(const Element&, const Distortions&) const {}

    /// For one that has ways.
    virtual void addWay(Element&) const {}
    virtual QString wayLabel(const Element&, std::size_t /*way*/) const { return {}; }
};

/// What a unit does for a caller.
struct Service {
    QString name;
    QStringList parameters;
    /// Of each argument.
    Range range = Range::Any;
    /// What it does with a caller that it cannot serve at once.
    enum class Queueing { None, TurnsAway, Waits } queueing = Queueing::None;
    bool readsPriority = false;
    bool mayOmitArguments = false;
    /// Why it cannot be called on this unit; empty where it can.
    QString refusal;

    bool hasQueue() const { return queueing != Queueing::None; }
    bool mayWait() const { return queueing == Queueing::Waits; }
};

class UnitKind : public Kind {
public:
    using Kind::Kind;

    virtual std::vector<Service> services(const Unit&, const Project&) const = 0;
    /// What an expression in a chain may read of it as it is now, as `queue` in `Ramp.queue`.
    virtual QStringList stateWords(const Unit&) const { return {}; }
    virtual Station& compile(PartCompiler&) const = 0;
};

/// In the order of the palette. Only a test changes the list.
std::vector<const Kind*>& kinds();
/// `type` must be the key of a kind of element.
const ElementKind& elementKind(const QString& type);
/// For a type that is no key of a kind of unit, the module: a unit of one of the project's own types.
const UnitKind& unitKind(const QString& type);
inline const ElementKind& kindOf(const Element& element) {
    return elementKind(element.type);
}
inline const UnitKind& kindOf(const Unit& unit) {
    return unitKind(unit.type);
}
inline bool isModule(const Kind& kind) {
    return &kind == &unitKind({});
}
std::vector<const ElementKind*> elementKinds();
/// The types of unit that the language has itself.
QStringList builtInUnitTypes();

inline std::vector<Service> servicesOf(const Project& project, const Unit& unit) {
    return kindOf(unit).services(unit, project);
}

} // namespace ridgeline::chain
