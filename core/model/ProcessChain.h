#pragma once

#include <QStringList>
#include <optional>
#include <vector>

namespace ridgeline {

/// The text of an expression. Empty means "not given".
using Expr = QString;

/// One entry of a JSON object whose order matters.
struct Binding {
    QString name;
    Expr value;
    bool operator==(const Binding&) const = default;
};
using Bindings = std::vector<Binding>;

struct Named {
    QString name;
    QString label;
    QString description;

    QString title() const { return label.isEmpty() ? name : label; }
    bool operator==(const Named&) const = default;
};

template <class List> auto* findNamed(List& list, const QString& name) {
    for (auto& item : list)
        if (item.name == name)
            return &item;
    return static_cast<decltype(list.data())>(nullptr);
}

/// A centre on the canvas. It changes no result.
struct Position {
    double x = 0;
    double y = 0;
    bool operator==(const Position&) const = default;
};

struct Note {
    QString text;
    std::optional<Position> position;
    bool operator==(const Note&) const = default;
};

struct BranchCase {
    Expr when;
    Expr probability;
    QString next;
    bool operator==(const BranchCase&) const = default;
};

enum class ElementType { Source, Delay, Call, Assign, Branch, Fork, Join, Sink, Entry, Wait, Gather, Split, Tally };

/// `name` is the file's `id`. Which members a type uses is told by `fields(Element&)`.
struct Element : Named {
    ElementType type = ElementType::Delay;
    QString next;
    std::optional<Position> position;
    Expr cost;

    Expr every, first, count, batch, period;
    QString timetable, rates;
    Expr duration;
    QString unit, service;
    QStringList arguments;
    QString result;
    Expr priority, patience;
    QString onTimeout;
    Bindings set;
    std::vector<BranchCase> cases;
    QStringList branches;
    QString join;
    Expr value;
    Expr until;
    Expr size;

    bool operator==(const Element&) const = default;
};

/// A chain, or with `parameters` a service of a unit type.
struct Chain : Named {
    QStringList parameters;
    Bindings attributes;
    std::vector<Element> elements;
    std::vector<Note> notes;
    bool operator==(const Chain&) const = default;
};

struct ShiftStep {
    Expr time;
    Expr capacity;
    bool operator==(const ShiftStep&) const = default;
};

struct Schedule {
    Expr period;
    std::vector<ShiftStep> steps;
    bool operator==(const Schedule&) const = default;
};

/// A server's failures, or its planned maintenance.
struct Downtime {
    enum class Basis { Clock, Busy };
    Expr after;
    Expr duration;
    Basis basis = Basis::Clock;
    /// A repair restarts the maintenance clock, or maintenance the failure clock.
    bool restartsOther = false;
    bool operator==(const Downtime&) const = default;
};

struct Unit : Named {
    /// "server", "counter", or the name of a unit type.
    QString type = "server";
    std::optional<Position> position;

    Expr capacity, speed;
    /// A discipline, or a categorical factor whose values are disciplines.
    QString discipline;
    std::optional<Schedule> schedule;
    std::optional<Downtime> failure, maintenance;
    Expr busyCost, idleCost;
    QStringList lower, upper, initial;
    Bindings arguments, externals;

    bool isServer() const { return type == QLatin1String("server"); }
    bool isCounter() const { return type == QLatin1String("counter"); }
    bool operator==(const Unit&) const = default;
};

/// What one canvas shows: the top of the model, or the inside of a unit type.
struct Level {
    Bindings variables;
    std::vector<Unit> units;
    std::vector<Chain> chains;
    /// Only in a unit type.
    std::vector<Chain> services;
    bool operator==(const Level&) const = default;
};

struct UnitType : Named, Level {
    Bindings parameters;
    QStringList externals;
    bool operator==(const UnitType&) const = default;
};

struct ProcessChain : Level {
    QString timeUnit;
    Expr warmUp, duration;
    std::vector<UnitType> unitTypes;
    bool operator==(const ProcessChain&) const = default;
};

} // namespace ridgeline
