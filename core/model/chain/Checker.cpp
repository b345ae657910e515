#include "core/model/chain/Checker.h"

#include <cmath>

namespace ridgeline::chain {
namespace {

/// A suggestion costs a pass over all names, and a large model with a problem in each element must stay quick.
constexpr std::size_t mostSuggestions = 30;

class ScopeWithoutSuggestions : public InnerScope {
public:
    using InnerScope::InnerScope;
    QStringList names() const override { return {}; }
};

QString rangeFault(double value, Checker::Range range) {
    using enum Checker::Range;
    const bool isWhole = asWhole(value).has_value();
    if (std::isnan(value))
        return Tr::tr("This does not come out as a number.");
    QString fault;
    if (range == NotNegative && !(value >= 0 && std::isfinite(value)))
        fault = Tr::tr("This must be 0 or more, and finite, but it is %1.");
    else if (range == Positive && !(value > 0 && std::isfinite(value)))
        fault = Tr::tr("This must be above 0, and finite, but it is %1.");
    else if (range == Whole && !isWhole)
        fault = Tr::tr("This must be a whole number, but it is %1.");
    else if (range == WholeFromZero && !(isWhole && value >= 0))
        fault = Tr::tr("This must be a whole number, 0 or more, but it is %1.");
    else if (range == WholeFromOne && !(isWhole && value > 0.5))
        fault = Tr::tr("This must be a whole number, 1 or more, but it is %1.");
    else if (range == Probability && (value < 0 || value > 1))
        fault = Tr::tr("A probability must lie between 0 and 1, but this is %1.");
    return fault.isEmpty() ? fault : fault.arg(formatNumber(value, 10));
}

} // namespace

Checker::Checker(const Project& checked, Problems& problems)
    : project(checked), hierarchy(checked.model.chain), projectScope(checked), m_problems(problems) {}

QString Checker::suggest(const QString& name, const QStringList& candidates) const {
    return m_problems.size() < mostSuggestions ? suggestion(name, candidates) : QString();
}

void Checker::name(const QString& name, QSet<QString>& taken, const QString& place) {
    if (name.isEmpty())
        error(place, Tr::tr("This needs a name."));
    else if (!isValidName(name))
        error(place, Tr::tr("'%1' cannot be a name. Use letters, digits and _, with no digit first, and no word of "
                            "the expression language.")
                         .arg(name));
    else if (taken.contains(name))
        error(place, Tr::tr("The name '%1' is already in use here.").arg(name));
    taken.insert(name);
}

std::optional<double> Checker::optional(const Expr& text, Scope& scope, const QString& place, Range range, Use use) {
    if (text.isEmpty())
        return std::nullopt;
    ScopeWithoutSuggestions terse(&scope);
    const std::optional<Program> program =
        checkExpression(text, m_problems.size() < mostSuggestions ? scope : terse, place, m_problems);
    if (!program)
        return std::nullopt;
    const std::optional<double> value = program->constant();
    if (!value) {
        checkUse(text, scope, place, use);
    } else if (const QString fault = rangeFault(*value, range); !fault.isEmpty()) {
        error(place, fault);
        return std::nullopt;
    }
    return value;
}

std::optional<double> Checker::required(const Expr& text, Scope& scope, const QString& place, Range range, Use use) {
    if (text.isEmpty())
        error(place, Tr::tr("This needs a number or an expression."));
    return optional(text, scope, place, range, use);
}

void Checker::checkUse(const Expr& text, Scope& scope, const QString& place, Use use) {
    if (use == Use::Anytime)
        return;
    const Node node = parseExpression(text);
    if (use == Use::Condition && draws(node))
        error(place, Tr::tr("A condition to wait for cannot draw random numbers. Draw into an attribute first."));
    for (const Node* name : namesIn(node)) {
        const std::optional<Symbol> symbol = scope.find(name->name);
        if (!symbol)
            continue;
        if (symbol->kind == Symbol::Kind::Time) {
            error(place, use == Use::Condition
                             ? Tr::tr("A condition to wait for cannot read the time. Use a delay, or patience.")
                         : use == Use::Setting
                             ? Tr::tr("This cannot read the time. Use a schedule, or a variable that a chain sets.")
                             : Tr::tr("This is worked out once, at the start, so it cannot read the time."));
            return;
        }
        if (use == Use::AtStart && symbol->kind == Symbol::Kind::Global && symbol->index == Variable) {
            warn(place, Tr::tr("This is worked out once, at the start. Later changes of '%1' do not reach it.")
                            .arg(name->name));
            return;
        }
    }
}

const Level& Checker::levelOf(const UnitType* type) const {
    return type ? static_cast<const Level&>(*type) : project.model.chain;
}

QStringList Checker::unitNames(const UnitType* type) const {
    QStringList names = type ? type->externals : QStringList();
    for (const Unit& unit : levelOf(type).units)
        names << unit.name;
    return names;
}

InnerScope Checker::settingScope(const UnitType* type) {
    InnerScope scope(&projectScope);
    scope.define("time", {Symbol::Kind::Time});
    for (const Binding& variable : project.model.chain.variables)
        scope.define(variable.name, Symbol::global(Variable));
    if (type) {
        for (const Binding& variable : type->variables)
            scope.define(variable.name, Symbol::global(Variable));
        for (const Binding& parameter : type->parameters)
            scope.define(parameter.name, Symbol::global(TypeParameter));
    }
    return scope;
}

InnerScope Checker::levelScope(const UnitType* type) {
    InnerScope scope = settingScope(type);
    const auto define = [&](const QString& name, const QStringList& words) {
        for (const QString& word : words)
            scope.define(joinPath(name, word), Symbol::global(UnitState));
    };
    for (const Unit& unit : levelOf(type).units)
        define(unit.name, liveWords(unit));
    for (const QString& external : type ? type->externals : QStringList()) {
        const std::vector<const Unit*> lent = hierarchy.unitsNamed(type, external);
        QStringList words = lent.empty() ? QStringList{"queue", "busy", "level"} : liveWords(*lent.front());
        for (const Unit* unit : lent)
            words.removeIf([own = liveWords(*unit)](const QString& word) { return !own.contains(word); });
        define(external, words);
    }
    return scope;
}

InnerScope chainScope(const Chain& chain, Scope& level) {
    InnerScope scope(&level);
    for (const QString& parameter : chain.parameters)
        scope.define(parameter, Symbol::local(0));
    for (const Binding& attribute : chain.attributes)
        scope.define(attribute.name, Symbol::local(0));
    return scope;
}

} // namespace ridgeline::chain
