#include "core/project/KnownCost.h"

#include "core/chain/ChainOutputs.h"
#include "core/chain/FieldSpec.h"
#include "core/expr/NameUses.h"
#include "core/expr/Syntax.h"

namespace ridgeline {
namespace {

/// Whether anything on the level costs what depends on the course of a replication.
bool hasRunningCosts(const Level& level) {
    const auto charges = [](const Chain& chain) {
        return std::ranges::any_of(chain.elements, [](const Element& element) { return !element.cost.isEmpty(); });
    };
    return std::ranges::any_of(level.chains, charges) || std::ranges::any_of(level.services, charges) ||
           std::ranges::any_of(level.units,
                               [](const Unit& unit) { return unit.has("busyCost") || unit.has("idleCost"); });
}

/// It draws nothing, and its names mean in a response what they mean in a unit.
bool isFixedByDesign(const Project& project, const Expr& text) {
    const Node node = parseExpression(text);
    return !draws(node) && std::ranges::all_of(namesIn(node), [&](const Node* each) {
        const QString name = withoutIndices(each->name);
        return !QStringList{"i", "copy", "time"}.contains(name) && !findNamed(project.model.chain.variables, name) &&
               (findNamed(project.parameters, name) || findNamed(project.factors, name) ||
                findNamed(project.factors, indexedName(name, 1)));
    });
}

/// Empty where only a simulation can tell.
Expr hourlyCostOf(const Project& project) {
    const ProcessChain& model = project.model.chain;
    const auto isPriced = [](const Unit& unit) { return unit.has("hourlyCost"); };
    if (hasRunningCosts(model) || std::ranges::any_of(model.unitTypes, [&](const UnitType& type) {
            return hasRunningCosts(type) || std::ranges::any_of(type.units, isPriced);
        }))
        return {};
    QStringList terms;
    for (const Unit& unit : model.units) {
        if (!isPriced(unit))
            continue;
        // Shifts bring overtime, and an infinite server has as many places as it has work.
        if (unit.has("schedule") || chain::possibleWords(project, unit.text("discipline")).contains("infinite"))
            return {};
        QStringList parts;
        for (const char* key : {"hourlyCost", "capacity", "size", "copies"})
            if (unit.has(key))
                parts << '(' + unit.text(key) + ')';
        terms << parts.join(" * ");
    }
    const Expr sum = terms.join(" + ");
    return !terms.isEmpty() && isFixedByDesign(project, sum) ? sum : Expr();
}

bool hasStretch(const Node& node) {
    return node.op == Op::During || std::ranges::any_of(node.arguments, hasStretch);
}

} // namespace

Expr withKnownCost(const Project& project, const Expr& value) {
    const QString rate = "model.costRate";
    if (!value.contains(rate) || project.model.kind != ModelKind::ProcessChain || !hasWholeModel(project.model.chain))
        return value;
    try {
        Expr hourly = hourlyCostOf(project);
        if (hourly.isEmpty() || hasStretch(parseExpression(value)))
            return value;
        // Dividing by an hour only to multiply by it again would cost the last digit.
        if (value == rate + " * 1 h")
            return hourly;
        Expr known = value;
        const std::vector<NameUse> uses = nameUsesIn(value);
        for (auto use = uses.rbegin(); use != uses.rend(); ++use)
            if (use->parts.join('.') == rate)
                known.replace(use->starts.front(), rate.size(), "((" + hourly + ") / 1 h)");
        parseExpression(known);
        return known;
    } catch (const ExpressionError&) {
        // The formula is past the limits of an expression.
        return value;
    }
}

} // namespace ridgeline
