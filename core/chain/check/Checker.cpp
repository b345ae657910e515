#include "core/chain/check/Checker.h"

#include <cmath>

namespace ridgeline::chain {
namespace {

/// A suggestion costs a pass over all names, and a large model with a problem in each element must stay quick.
constexpr std::size_t mostSuggestions = 30;

/// Nothing of the model has a value in it.
class CheckScope : public ChainScope {
public:
    CheckScope(const Viewpoint& at, Scope& project, bool suggests) : ChainScope(at, project), m_suggests(suggests) {}
    QStringList names() const override { return m_suggests ? ChainScope::names() : QStringList(); }

private:
    std::optional<Symbol> symbolOf(const Definition&, const QString&) override { return Symbol::global(0); }

    Entries entriesOf(const Definition& found, const QString& name, bool /*isTotal*/) override {
        Entries entries{1, [](std::size_t) { return Symbol::global(0); }, false};
        if (found.isList()) {
            entries.rows = static_cast<std::size_t>(listEntries(*found.initial).value_or(QStringList()).size());
            entries.isFixed = found.role != Definition::Role::TypeParameter;
        } else if (const Unit* unit = findNamed(m_at.level().units, name.section('.', 0, 0))) {
            const double count = unit->has("copies") ? literalNumber(unit->text("copies")).value_or(0)
                                                     : static_cast<double>(unit->list("members").size());
            entries.isFixed = count >= 1 && count <= 1000;
            entries.rows = entries.isFixed ? static_cast<std::size_t>(count) : 1;
        }
        return entries;
    }

    bool m_suggests;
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
    : project(checked), hierarchy(checked.model.chain), m_projectScope(checked), m_problems(problems),
      m_words(checked, m_projectScope, problems) {}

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
    if (isListText(text)) {
        error(place, Tr::tr("One value belongs here, not a list."));
        return std::nullopt;
    }
    CheckScope scope(at, m_projectScope, m_problems.size() < mostSuggestions);
    const std::optional<Program> program = checkExpression(text, scope, place, m_problems);
    if (!program)
        return std::nullopt;
    m_words.checkInside(text, at, place);
    const std::optional<double> value = program->constant();
    if (!value) {
        checkUse(text, at, place, rule.use);
    } else if (const QString fault = rangeFault(*value, rule.range); !fault.isEmpty()) {
        error(place, fault);
        return std::nullopt;
    }
    return value;
}

void Checker::expressionOrList(const Expr& text, const Viewpoint& at, const QString& place, Rule rule) {
    const std::optional<QStringList> entries = isListText(text) ? listEntries(text) : QStringList(text);
    if (!entries || entries->isEmpty())
        error(place, entries ? Tr::tr("A list needs at least one entry.") : Tr::tr("A ']' is missing."));
    for (const QString& entry : entries.value_or(QStringList()))
        expression(entry, at, place, rule);
}

bool Checker::isList(const Expr& text, const Viewpoint& at) {
    return isListText(text) ||
           (isValidName(text.trimmed()) && CheckScope(at, m_projectScope, false).entries(text.trimmed() + "[]"));
}

void Checker::checkUse(const Expr& text, const Viewpoint& at, const QString& place, Use use) {
    if (use == Use::Anytime)
        return;
    const Node node = parseExpression(text);
    if (use == Use::AsCondition && draws(node))
        error(place, Tr::tr("A condition to wait for cannot draw random numbers. Draw into an attribute first."));
    if (use == Use::Fixed && draws(node))
        error(place, Tr::tr("No random draw is allowed here."));
    for (const Node* name : namesIn(node)) {
        const std::optional<Definition> found = lookUp(at, withoutIndices(name->name));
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
        if ((use == Use::AtStart || use == Use::Fixed) && found->role == Definition::Role::Variable) {
            warn(place, Tr::tr("This is worked out once, at the start. Later changes of '%1' do not reach it.")
                            .arg(withoutIndices(name->name)));
            return;
        }
    }
}

PartCheck::PartCheck(Checker& checker, const Surroundings& surroundings, const Part& checked, const Kind& kind,
                     QString place)
    : where(surroundings), part(checked), m_checker(checker), m_kind(kind), m_place(std::move(place)) {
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
            const Viewpoint from = Viewpoint::of(where, part, field);
            if (!field.mayBeList || !m_checker.isList(text, from))
                m_constants[at] = m_checker.expression(text, from, placeOf(at), rule);
            else if (isListText(text))
                m_checker.expressionOrList(text, from, placeOf(at), rule);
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

Viewpoint PartCheck::viewpointOf(const QString& field) const {
    return Viewpoint::of(where, part, *findSpec(m_kind.fields, field));
}

void PartCheck::target(const QString& name, const QString& field) {
    const Viewpoint at = viewpointOf(field);
    const std::optional<Definition> found = lookUp(at, withoutIndices(name));
    if (!found || !found->canBeSet() || (name.contains('[') && !name.endsWith(']')))
        error(field, Tr::tr("'%1' is no attribute and no variable, so it cannot be set.").arg(name) +
                         suggest(name, namesFrom(at, true)));
    else if (found->isList() || name.contains('['))
        m_checker.expression(name, at, placeOf(field));
}

void PartCheck::word(const char* key) {
    const QStringList known = findSpec(m_kind.fields, key)->wordKeys();
    for (const QString& each : possibleWords(where.project, part.text(key)))
        if (!each.isEmpty() && !known.contains(each))
            error(key, Tr::tr("'%1' is not one of: %2.").arg(each, known.join(", ")) + suggest(each, known));
}

void PartCheck::attribute(const char* key) {
    if (part.has(key))
        m_checker.attribute(part.text(key), *where.chain, placeOf(key));
}

void Checker::attribute(const QString& name, const Chain& chain, const QString& place) {
    const Binding* attribute = findNamed(chain.attributes, name);
    if (!attribute && !chain.parameters.contains(name))
        error(place, Tr::tr("The chain has no attribute '%1'.").arg(name) + suggest(name, namesOf(chain.attributes)));
    else if (attribute && isListText(attribute->value))
        error(place, Tr::tr("One value belongs here, not a list."));
}

} // namespace ridgeline::chain
