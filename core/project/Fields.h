#pragma once

#include "core/model/Place.h"
#include "core/model/ProcessChain.h"
#include "core/model/Project.h"

#include <functional>
#include <variant>

/// One description of every field of a project. Reading, writing, the schema, the inspector and renaming all follow
/// it, so a new field is one member and one line in `fields`. Those of elements and units come from their kinds.
namespace ridgeline {

struct Field;
using Fields = std::vector<Field>;

/// An enumeration. The first key is the default.
struct Choice {
    QStringList keys;
    QStringList labels;
    std::function<int()> get;
    std::function<void(int)> set;
};

/// Records inside a record.
struct Records {
    enum class Shape { List, Optional, One };
    Shape shape;
    /// Stored as an array of its values, as `[time, capacity]`.
    bool isTuple;
    std::function<std::size_t()> size;
    std::function<Fields(std::size_t)> fields;
    std::function<void()> append;
    std::function<void(std::size_t)> remove;
};

/// One number, or a list in its place.
struct NumberOrList {
    std::variant<double*, std::optional<double>*> one;
    std::vector<double>* each;

    /// None, the one, or the list.
    std::vector<double> get() const;
    void set(std::vector<double> numbers, bool asList) const;
};

/// A member of one record. It points into that record and dies with it.
struct Field {
    using Target = std::variant<QString*, QStringList*, Bindings*, double*, std::optional<double>*, bool*,
                                std::optional<bool>*, Cells*, Choice, Records, NumberOrList>;
    const char* key;
    QString label;
    QString help;
    Target target;
    Meaning meaning = Meaning::Text;
    bool isRequired = false;
    /// Which other fields the record has hangs on it.
    bool decidesFields = false;
    /// Its text, or the value of each binding, may be a list: see `listEntries`.
    bool mayBeList = false;
    /// For a flag that is on unless it is turned off: the member is true where it is off.
    bool isInverse = false;
};

/// The list depends on the record's `type` or `kind`: ask again after changing that.
Fields fields(Project& project);
Fields fields(Factor& factor);
Fields fields(Response& response);
Fields fields(Table& table);
Fields fields(ModelSpec& model);
Fields fields(Objective& objective);
Fields fields(Constraint& constraint);
Fields fields(Goal& goal);
Fields fields(Desire& desire);
Fields fields(Optimizer& optimizer);
Fields fields(Scenario& scenario);
Fields fields(ProcessChain& model);
Fields fields(Chain& chain);
Fields serviceFields(Chain& service);
Fields fields(Element& element);

/// The fields of the record at `place`, as `model.chains[0].elements[2]`; "" is the project. Empty where there is none.
Fields fieldsAt(Project& project, const QString& place);
/// The names of the records on the way to `place`: "Jobs > Step1".
QString trailTo(Project& project, const QString& place);
/// One text of a field: the whole of it, an entry of its list, or the value of one of its bindings.
struct FieldText {
    QString* text;
    QString place;
    Binding* binding = nullptr;
};
std::vector<FieldText> textsIn(const Field& field, const QString& place);

/// Calls `visit` with every field under `fields`, and its place.
void forEachField(const Fields& fields, const QString& place,
                  const std::function<void(const Field&, const QString&)>& visit);

} // namespace ridgeline
