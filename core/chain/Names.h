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
    const char* ownWord = nullptr;

    /// From an element or a unit, and from one of its fields.
    static Viewpoint of(const Surroundings& where) {
        return {&where.project.model.chain, where.type, where.chain ? &where.hierarchy : nullptr, where.chain};
    }
    Viewpoint from(const FieldSpec& field) const {
        return {model, type, hierarchy, field.isWithoutProcess ? nullptr : chain, before, field.ownWord};
    }
    Viewpoint upTo(const Binding& binding) const { return {model, type, hierarchy, chain, &binding, ownWord}; }
};

/// What a name of the model stands for.
struct Definition {
    enum class Role { Time, Variable, TypeParameter, UnitState, Attribute, OwnWord };
    Role role;
    /// The name where it is defined; null for the time, a unit's state and a field's own word.
    const QString* origin = nullptr;
    bool isAtTop = false;

    bool canBeSet() const { return role == Role::Variable || role == Role::Attribute; }
};

/// None for a name of the project's, or of nothing.
std::optional<Definition> lookUp(const Viewpoint& at, const QString& name);
/// The innermost first. With `onlySettable`, those that an element can assign to.
QStringList namesFrom(const Viewpoint& at, bool onlySettable = false);

/// The model's names over the project's.
class ChainScope : public Scope {
public:
    using Symbols = std::function<Symbol(const Definition&, const QString& name)>;
    ChainScope(const Viewpoint& at, Scope& project, Symbols symbols)
        : m_at(at), m_project(project), m_symbols(std::move(symbols)) {}

    std::optional<Symbol> find(const QString& name) override;
    QStringList names() const override { return namesFrom(m_at) + m_project.names(); }
    Sampler tableSampler(const Node& draw) const override { return m_project.tableSampler(draw); }

private:
    Viewpoint m_at;
    Scope& m_project;
    Symbols m_symbols;
};

/// What a place in a model, as `model.chains[0].elements[2].duration`, is to the language. Safe on any place.
struct PlaceInModel {
    PlaceInModel(const Project& project, Hierarchy& hierarchy, const QString& place);

    Address address;
    Surroundings where;
    /// Null outside an element and a unit, and outside the fields of its kind.
    const Part* part = nullptr;
    const FieldSpec* field = nullptr;
    Viewpoint viewpoint;
};

/// The names that an expression at `place` may use.
QStringList namesAt(const Project& project, const QString& place);

} // namespace ridgeline::chain
