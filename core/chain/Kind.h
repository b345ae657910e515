#pragma once

#include "core/chain/FieldSpec.h"
#include "core/chain/Look.h"
#include "core/chain/Measure.h"

namespace ridgeline::chain {

class Distortions;
class ElementCompiler;
class PartCheck;
class PartCompiler;
struct UnitFamily;
struct Station;
struct Step;

/// The words of the measures that one part has.
struct Offered {
    /// Those that the canvas and the reports show.
    QStringList overview;
    QStringList others;
};

/// All that Ridgeline knows of one type of element or unit. Its constructor fills in the data.
///
/// Some keys mean the same in every kind, and the general code reads them: `unit` and `service` for what an element
/// calls, `set` for what it assigns, `patience` and `onTimeout`, `from` and `to` for whom it takes, and a unit's
/// `copies`, `members`, `distances` and `externals`.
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
    /// After the user has given a value to `field`, as `cases[1].when`: sets what goes with it, and empties what
    /// cannot.
    virtual void follow(Part&, const QString& /*field*/, const Project&) const {}
    /// What the fields' own rules do not say. It must be safe on a half-edited project.
    virtual void check(PartCheck&) const {}
    /// For an element, beside the count and the cost that each has.
    virtual Offered measures(const Part&, const Surroundings&) const { return {}; }
    /// Whether it uses random numbers that are no draw in an expression.
    virtual bool leavesToChance(const Part&, const Project&) const { return false; }
    /// The fields that say how long work takes, which a forecast may have wrong.
    virtual std::vector<const char*> workTimes(const Part&, const Surroundings&) const { return {}; }
};

class ElementKind : public Kind {
public:
    using Kind::Kind;

    /// What it is to the flow of a chain.
    enum class Role { Step, Source, Entry, Sink, Switch, Fork, Join };
    Role role = Role::Step;

    /// It cannot lie in a branch of a fork.
    virtual bool needsWholeProcess(const Element&) const { return false; }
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

    /// After the whole model is, for a step that it gave to `linkLater`. It can add rows in any chain, and no slots.
    virtual void link(ElementCompiler&, Step&) const {}
    /// For one that has ways.
    virtual void addWay(Element&) const {}
    virtual QString wayLabel(const Element&, std::size_t /*way*/) const { return {}; }
    /// Of its `next`, which those take for whom no way applies.
    virtual QString restLabel(const Element&) const { return {}; }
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
    /// What a new call of it gets, if not the usual.
    QStringList fresh;
    /// What people call the parameters, if not by their names.
    std::vector<Phrase> labels;
    /// Its arguments are spans of the model's time.
    bool takesTime = false;

    bool hasQueue() const { return queueing != Queueing::None; }
    bool mayWait() const { return queueing == Queueing::Waits; }
};

class UnitKind : public Kind {
public:
    using Kind::Kind;

    virtual std::vector<Service> services(const Unit&, const Project&) const = 0;
    /// What an expression in a chain may read of it as it is now, as `queue` in `Ramp.queue`.
    virtual QStringList stateWords(const Unit&) const { return {}; }
    /// Before any unit of its level is compiled, and after all are.
    virtual void prepare(PartCompiler&) const {}
    virtual void link(PartCompiler&, Station&) const {}
    /// Of one copy, where it has those.
    virtual Station& compile(PartCompiler&) const = 0;
    /// What its copies are called through.
    virtual UnitFamily& addFamily(PartCompiler&) const;
    /// A call can wait for all of its copies or members at once.
    bool sharesQueue = false;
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
    return unitKind(unit.hidesKind ? QString() : unit.type);
}
inline bool isModule(const Kind& kind) {
    return &kind == &unitKind({});
}
std::vector<const ElementKind*> elementKinds();
/// The types of unit that the language has itself.
QStringList builtInUnitTypes();

/// Whether a project may have a unit type of this name too. Only the kinds of the first release keep theirs from it.
inline bool mayBeHidden(const QString& type) {
    return type != "server" && type != "counter" && !isModule(unitKind(type));
}
/// It stands for several units, which have numbers.
inline bool isFamily(const Part& unit) {
    return unit.has("copies") || unit.has("members");
}

inline std::vector<Service> servicesOf(const Project& project, const Unit& unit) {
    return kindOf(unit).services(unit, project);
}

} // namespace ridgeline::chain
