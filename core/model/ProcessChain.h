#pragma once

#include "core/base/Lists.h"

#include <QStringList>
#include <map>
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

inline QStringList assignmentLines(const Bindings& bindings) {
    return textsOf(bindings, [&](const Binding& binding) { return binding.name + " = " + binding.value; });
}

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

template <class List> QStringList namesOf(const List& list) {
    return textsOf(list, [](const auto& item) { return item.name; });
}

/// Adds those of `more` whose names `list` lacks.
template <class List> void addMissing(List& list, const List& more) {
    for (const auto& item : more)
        if (!findNamed(list, item.name))
            list.push_back(item);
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

/// What a text means; for a list or bindings, each of its values.
enum class Meaning {
    Text,
    LongText,
    /// Defines a name.
    Name,
    Expression,
    /// A number, or for an option a word; never an expression.
    Literal,
    ElementRef,
    /// `Element` or `Chain.Element`, where processes wait; and an element in the chain of that one.
    QueueRef,
    OtherElementRef,
    UnitRef,
    UnitTypeRef,
    ServiceRef,
    AttributeRef,
    ResponseRef,
    TableRef,
    /// One of the field's words, or a categorical factor whose choices are such words.
    WordOrFactor,
    MethodRef,
};

class Settings;

/// The value of one field of an element or a unit. Its form says which member holds it.
struct Setting {
    QString text;
    QStringList list;
    Bindings bindings;
    std::vector<Settings> records;
    bool flag = false;

    bool isBlank() const;
    bool operator==(const Setting&) const;
};

/// Values by the keys of their fields. One that was never given reads as blank.
class Settings {
public:
    const QString& text(std::string_view key) const { return at(key).text; }
    const QStringList& list(std::string_view key) const { return at(key).list; }
    const Bindings& bindings(std::string_view key) const { return at(key).bindings; }
    const std::vector<Settings>& records(std::string_view key) const { return at(key).records; }
    /// Of a field that has one at most; null where it has none.
    const Settings* record(std::string_view key) const { return records(key).empty() ? nullptr : records(key).data(); }
    bool has(std::string_view key) const { return !at(key).isBlank(); }

    /// It stays where it is for as long as these settings do.
    Setting& edit(std::string_view key);
    void set(std::string_view key, const QString& text) { edit(key).text = text; }
    bool operator==(const Settings&) const;

private:
    const Setting& at(std::string_view key) const;

    std::map<std::string, Setting, std::less<>> m_values;
};

/// An element or a unit. The kind that `type` names declares its settings: see `core/chain/Kind.h`.
struct Part : Named, Settings {
    Part(QString kind, Named named) : Named(std::move(named)), type(std::move(kind)) {}

    QString type;
    std::optional<Position> position;

    bool operator==(const Part&) const = default;
};

/// `name` is the file's `id`.
struct Element : Part {
    explicit Element(QString kind = "delay", Named named = {}) : Part(std::move(kind), std::move(named)) {}

    QString next;
    Expr cost;

    bool operator==(const Element&) const = default;
};

/// Its type may also be the name of a unit type.
struct Unit : Part {
    explicit Unit(QString kind = "server", Named named = {}) : Part(std::move(kind), std::move(named)) {}
    /// The project has a unit type that is named like a kind of unit, and this is of that type. `fields` keeps it true.
    bool hidesKind = false;
};

/// A chain, or with `parameters` a service of a unit type.
struct Chain : Named {
    QStringList parameters;
    Bindings attributes;
    std::vector<Element> elements;
    std::vector<Note> notes;
    /// The attribute that tells its classes apart, for measures.
    QString by;
    bool operator==(const Chain&) const = default;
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
    bool endWhenEmpty = false;
    /// Those that can be called inside `type`, or with null at the top.
    QStringList unitNamesIn(const UnitType* type) const {
        return type ? namesOf(type->units) + type->externals : namesOf(units);
    }
    bool operator==(const ProcessChain&) const = default;
};

} // namespace ridgeline
