#include "core/chain/check/Checker.h"

#include <cmath>

namespace ridgeline::chain {
namespace {

/// A suggestion costs a pass over all names, and a large model with a problem in each element must stay quick.
constexpr std::size_t mostSuggestions = 30;

class ScopeWithoutSuggestions : public ChainScope {
public:
    using ChainScope::ChainScope;
    QStringList names() const override { return {}; }
};

QString rangeFault(double value, Range range) {
    using enum Range;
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
    : project(checked), hierarchy(checked.model.chain), m_projectScope(checked), m_problems(problems) {}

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

std::optional<double> Checker::expression(const Expr& text, const Viewpoint& at, const QString& place, Rule rule) {
    if (text.isEmpty()) {
        error(place, Tr::tr("This needs a number or an expression."));
        return std::nullopt;
    }
    const auto unknown = [](const Definition&, const QString&) { return Symbol::global(0); };
    ChainScope scope(at, m_projectScope, unknown);
    ScopeWithoutSuggestions terse(at, m_projectScope, unknown);
    const std::optional<Program> program =
        checkExpression(text, m_problems.size() < mostSuggestions ? scope : terse, place, m_problems);
    if (!program)
        return std::nullopt;
    const std::optional<double> value = program->constant();
    if (!value) {
        checkUse(text, at, place, rule.use);
    } else if (const QString fault = rangeFault(*value, rule.range); !fault.isEmpty()) {
        error(place, fault);
        return std::nullopt;
    }
    return value;
}

void Checker::checkUse(const Expr& text, const Viewpoint& at, const QString& place, Use use) {
    if (use == Use::Anytime)
        return;
    const Node node = parseExpression(text);
    if (use == Use::AsCondition && draws(node))
        error(place, Tr::tr("A condition to wait for cannot draw random numbers. Draw into an attribute first."));
    for (const Node* name : namesIn(node)) {
        const std::optional<Definition> found = lookUp(at, name->name);
        if (!found)
            continue;
        if (found->role == Definition::Role::Time) {
            error(place, use == Use::AsCondition
                             ? Tr::tr("A condition to wait for cannot read the time. Use a delay, or patience.")
                         : use == Use::OnChange
                             ? Tr::tr("This cannot read the time. Use a schedule, or a variable that a chain sets.")
                             : Tr::tr("This is worked out once, at the start, so it cannot read the time."));
            return;
        }
        if (use == Use::AtStart && found->role == Definition::Role::Variable) {
            warn(place, Tr::tr("This is worked out once, at the start. Later changes of '%1' do not reach it.")
                            .arg(name->name));
            return;
        }
    }
}

PartCheck::PartCheck(Checker& checker, const Surroundings& surroundings, const Part& checked, const Kind& kind,
                     QString place)
    : where(surroundings), part(checked), m_checker(checker), m_place(std::move(place)) {
    checkFields(part, kind.fields, {});
}

void PartCheck::checkFields(const Settings& settings, const std::vector<FieldSpec>& fields, const QString& within) {
    for (const FieldSpec& field : fields) {
        const bool isMissing = field.isRequired && field.form == FieldSpec::Form::Text;
        if (field.meaning != Meaning::Expression || field.form == FieldSpec::Form::Choice ||
            !(settings.has(field.key) || isMissing))
            continue;
        const QString path = childPlace(within, field.key);
        const auto check = [&, rule = field.ruleIn(part, where)](const Expr& text, const QString& at) {
            m_constants[at] = m_checker.expression(text, Viewpoint::of(where).from(field), placeOf(at), rule);
        };
        if (field.form == FieldSpec::Form::Text)
            check(settings.text(field.key), path);
        for (std::size_t i = 0; const QString& text : settings.list(field.key))
            check(text, itemPlace(path, i++));
        for (const auto& [name, text] : settings.bindings(field.key))
            check(text, childPlace(path, name));
        for (std::size_t i = 0; const Settings& record : settings.records(field.key))
            checkFields(record, field.fields, field.form == FieldSpec::Form::Record ? path : itemPlace(path, i++));
    }
}

void PartCheck::target(const QString& name, const QString& field) {
    if (const std::optional<Definition> found = lookUp(Viewpoint::of(where), name); !found || !found->canBeSet())
        error(field, Tr::tr("'%1' is no attribute and no variable, so it cannot be set.").arg(name) +
                         suggest(name, targets()));
}

} // namespace ridgeline::chain
