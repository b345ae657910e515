#pragma once

#include "core/chain/Address.h"
#include "core/expr/Program.h"

#include <functional>

/// Which name means what, and where: for the checker, the compiler, renaming and completion alike.
namespace ridgeline::chain {

/// The point in a model from which an expression reads names.
struct Viewpoint {
    /// Null outside the model, where only the project's names hold.
    const ProcessChain* model = nullptr;
    const UnitType* type = nullptr;
    /// Set where the state of units can be read: in chains and services.
    Hierarchy* hierarchy = nullptr;
    /// Set where there is a process.
    const Chain* chain = nullptr;
    /// For an initial value, which sees neither its own name nor later ones.
    const Binding* before = nullptr;
    /// The field in hand, for its own words.
    const FieldSpec* field = nullptr;
    /// The chain whose attributes are read as those of `other`.
    const Chain* other = nullptr;
    /// In the fields of a unit with copies, the number of one; else 0.
    std::size_t copy = 0;
    const Project* project = nullptr;

    /// From a chain or a level, and from one field of an element or a unit there.
    static Viewpoint of(const Surroundings& where) {
        return {&where.project.model.chain,
                where.type,
                where.chain ? &where.hierarchy : nullptr,
                where.chain,
                nullptr,
                nullptr,
                nullptr,
                0,
                &where.project};
    }
    static Viewpoint of(const Surroundings& where, const Part& part, const FieldSpec& field, std::size_t copy = 1);
    Viewpoint upTo(const Binding& binding) const {
        Viewpoint at = *this;
        at.before = &binding;
        return at;
    }
    const Level& level() const { return type ? static_cast<const Level&>(*type) : *model; }
};

/// What a name of the model stands for.
struct Definition {
    enum class Role {
        Time,
        Copy,
        Variable,
        TypeParameter,
        UnitState,
        ElementQueue,
        OtherAttribute,
        Attribute,
        OwnWord
    };
    Role role;
    /// The name where it is defined; null for the time, a state and a field's own word.
    const QString* origin = nullptr;
    bool isAtTop = false;
    /// Its initial value, where it has one.
    const Expr* initial = nullptr;
    /// Of an own word, from 0; of a copy, from 1.
    std::size_t number = 0;

    bool canBeSet() const { return role == Role::Variable || role == Role::Attribute || role == Role::OtherAttribute; }
    bool isList() const { return initial && isListText(*initial); }
};

/// None for a name of the project's, or of nothing. `name` has no indices.
std::optional<Definition> lookUp(const Viewpoint& at, const QString& name);
/// The innermost first. With `onlySettable`, those that an element can assign to.
QStringList namesFrom(const Viewpoint& at, bool onlySettable = false);

/// The model's names over the project's.
class ChainScope : public Scope {
public:
    ChainScope(const Viewpoint& at, Scope& project) : m_at(at), m_project(project) {}

    std::optional<Symbol> find(const QString& name) override;
    std::optional<Entries> entries(const QString& pattern) override;
    QStringList names() const override { return namesFrom(m_at) + m_project.names(); }
    Sampler tableSampler(const Node& draw) const override { return m_project.tableSampler(draw); }
    QString timeUnit() const override { return m_project.timeUnit(); }

protected:
    /// None for the state of several units, which is the sum of `entriesOf`.
    virtual std::optional<Symbol> symbolOf(const Definition& found, const QString& name) = 0;
    /// Of a list, or of the state of several units: with `isTotal`, all that adds up to that of the whole.
    virtual Entries entriesOf(const Definition& found, const QString& name, bool isTotal) = 0;

    Viewpoint m_at;

private:
    Scope& m_project;
};

/// What a place in a model, as `model.chains[0].elements[2].duration`, is to the language. Safe on any place.
struct PlaceInModel {
    PlaceInModel(const Project& project, Hierarchy& hierarchy, const QString& place);

    Address address;
    Surroundings where;
    /// Null outside an element and a unit, and outside the fields of its kind.
    const Part* part = nullptr;
    const Kind* kind = nullptr;
    const FieldSpec* field = nullptr;
    Viewpoint viewpoint;
};

/// The elements of a level that a take can take from, as `Chain.Element`.
QStringList queuesOf(const Surroundings& where);

/// The names that an expression at `place` may use.
QStringList namesAt(const Project& project, const QString& place);

} // namespace ridgeline::chain
