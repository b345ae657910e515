#include "core/edit/Promote.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/chain/ChainOutputs.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/edit/References.h"
#include "core/edit/Rename.h"
#include "core/expr/NameUses.h"
#include "core/project/Fields.h"
#include "core/project/StartValue.h"

#include <QRegularExpression>
#include <QSet>
#include <cmath>

namespace ridgeline {
namespace {

struct ExpressionField {
    QString* text = nullptr;
    /// The field's key, or for an entry of bindings its name.
    QString key;
};

ExpressionField expressionAt(Project& project, const QString& wanted) {
    ExpressionField found;
    forEachField(fields(project), {}, [&](const Field& field, const QString& place) {
        if (field.meaning != Meaning::Expression || !isWithin(wanted, place))
            return;
        for (const FieldText& each : textsIn(field, place))
            if (each.place == wanted)
                found = {each.text, each.binding ? each.binding->name : field.key};
    });
    return found;
}

/// From half to twice the present value.
Factor factorAround(const QString& name, double value, bool isWhole) {
    Factor factor;
    factor.name = name;
    factor.type = isWhole ? FactorType::Integer : FactorType::Real;
    factor.start = value;
    factor.lower = std::min(value / 2, value * 2);
    factor.upper = value == 0 ? 1 : std::max(value / 2, value * 2);
    if (isWhole) {
        factor.lower = std::ceil(factor.lower);
        factor.upper = std::max(factor.upper, value + 3);
    }
    return factor;
}

QString camelCase(QStringList words) {
    words.removeAll(QString());
    for (QString& word : words)
        word[0] = &word == &words.front() ? word[0].toLower() : word[0].toUpper();
    return words.join(QString());
}

const char* const hourlyCostValue = "model.costRate * 1 h";
/// What may follow a number. A '%' before an operand is a remainder.
const char* const numberUnit = R"((?:\s*(?<unit>(?:s|min|h|d|week)\b|%(?!\s*[\w(+.-])))?)";

/// A factor that is counted in `unit`, as an expression.
Expr inUnit(const QString& name, const QString& unit) {
    return unit.isEmpty() ? name : name + (unit == "%" ? " / 100" : " * 1 " + unit);
}

bool isNamedAfter(const Factor& factor, const Named& part) {
    return factor.label.startsWith(part.title() + ": ");
}

struct WrittenRange {
    double lower, upper;
    QString unit;
};

std::optional<WrittenRange> writtenRange(const Project& project, const QString& place, const Expr& text) {
    const QString number = R"(\d+(?:\.\d+)?)";
    const QRegularExpression pattern(
        QString(R"(^\s*(?<lower>%1)\s*(?<to>\.{2,3}|…|–|-|to|%2)\s*(?<upper>%1)%3\s*$)")
            .arg(number, QRegularExpression::escape(Tr::tr("to", "between the ends of a range")), numberUnit));
    const QRegularExpressionMatch match = pattern.match(text);
    WrittenRange range{match.captured("lower").toDouble(), match.captured("upper").toDouble(), match.captured("unit")};
    if (!match.hasMatch() || !(range.lower < range.upper))
        return std::nullopt;
    // `1-4` is a difference wherever -3 is allowed.
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, place);
    const chain::Range allowed = at.field ? at.field->ruleIn(*at.part, at.where).range : chain::Range::Any;
    if (match.captured("to") == "-" && (allowed == chain::Range::Any || allowed == chain::Range::Whole))
        return std::nullopt;
    return range;
}

} // namespace

QString makeFactor(Project& project, const QString& place, qsizetype cursor) {
    if (const Binding* parameter = findNamed(project.parameters, place.section('.', 1));
        parameter && isWithin(place, "parameters")) {
        const std::optional<QStringList> entries = listEntries(parameter->value);
        Factor& factor =
            project.factors.emplace_back(factorAround(parameter->name, parameter->value.toDouble(), false));
        for (const QString& text : entries.value_or(QStringList())) {
            const Factor entry = factorAround({}, text.toDouble(), false);
            factor.lowers.push_back(entry.lower);
            factor.uppers.push_back(entry.upper);
            factor.starts.push_back(text.toDouble());
            factor.size = static_cast<double>(factor.starts.size());
            factor.lower = factor.upper = 0;
            factor.start.reset();
        }
        project.parameters.erase(project.parameters.begin() + (parameter - project.parameters.data()));
        return project.factors.back().name;
    }

    const auto [member, key] = expressionAt(project, place);
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, place);
    const chain::Rule rule = at.field ? at.field->ruleIn(*at.part, at.where) : chain::Rule();
    const double standard = at.field ? at.field->standard : 0;
    QString text = !member ? QString() : member->trimmed().isEmpty() && standard != 0 ? exactNumber(standard) : *member;
    static const QRegularExpression numbers(QString(R"((?<![\w.])(?<number>(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?))") +
                                                numberUnit,
                                            QRegularExpression::UseUnicodePropertiesOption);
    const auto distance = [&](const QRegularExpressionMatch& match) {
        return std::abs(cursor - std::clamp(cursor, match.capturedStart(), match.capturedEnd()));
    };
    QRegularExpressionMatch nearest;
    for (const QRegularExpressionMatch& match : numbers.globalMatch(text))
        if (!nearest.hasMatch() || distance(match) < distance(nearest))
            nearest = match;
    if (!member || !nearest.hasMatch())
        throw InputError(place, Tr::tr("There is no number here that could become a factor."));

    const Address address = addressOf(project, place);
    const QString owner = address.item ? nameOf(project, address.type, *address.item) : QString();
    const bool isArgument = key == QLatin1String("arguments");
    const double value = nearest.captured("number").toDouble();
    const QString unit = nearest.captured("unit");
    const bool isAll = nearest.captured() == text.trimmed();
    const bool isWhole = rule.isWhole() && value == std::round(value) && isAll && unit.isEmpty();

    QString name = freeNameInProject(project, camelCase({owner, isArgument ? Tr::tr("amount") : key}));
    Factor factor = factorAround(name, value, isWhole);
    factor.unit = unit.isEmpty() && isAll && at.field && at.field->isTime ? project.model.chain.timeUnit : unit;
    if (at.field)
        factor.label = at.part->title() + ": " + (isArgument ? Tr::tr("amount") : at.field->label.text());
    if (rule.range == chain::Range::Probability)
        factor.upper = std::max(value, std::min(factor.upper, unit == "%" ? 100.0 : 1.0));
    *member = text.replace(nearest.capturedStart(), nearest.capturedLength(),
                           isAll || unit.isEmpty() ? inUnit(name, unit) : '(' + inUnit(name, unit) + ')');
    project.factors.push_back(factor);
    return name;
}

bool isRangeFor(const Project& project, const QString& place, const QString& text) {
    return isWithin(place, "model") && writtenRange(project, place, text);
}

void makeFactorOfRange(Project& project, const QString& place, const QString& range) {
    QString* const member = expressionAt(project, place).text;
    if (!member)
        return;
    QString& text = *member;
    const Expr former = text;
    const auto [lower, upper, unit] = writtenRange(project, place, range).value();
    const double was = startValueOf(project, former) / startValueOf(project, '1' + unit);
    Factor* factor = findNamed(project.factors, former.section(' ', 0, 0));
    if (factor && factor->type <= FactorType::Integer && !factor->size &&
        (former == factor->name || former == inUnit(factor->name, factor->unit))) {
        text = unit.isEmpty() ? former : inUnit(factor->name, unit);
        factor->unit = unit.isEmpty() ? factor->unit : unit;
    } else {
        text = exactNumber(lower) + unit;
        factor = findNamed(project.factors, makeFactor(project, place));
        if (unit.isEmpty())
            factor->start = literalNumber(former).value_or(lower);
    }
    // Twelve digits, as 70% over 1% is not quite 70.
    if (!unit.isEmpty() && std::isfinite(was)) {
        const double start = QString::number(was, 'g', 12).toDouble();
        factor->start = factor->type == FactorType::Integer ? std::round(start) : start;
    }
    factor->lower = lower;
    factor->upper = upper;
    factor->start = std::clamp(factor->start.value_or(lower), lower, upper);
}

void removeSpareFactor(Project& project, const QString& place, const QString& name) {
    chain::Hierarchy hierarchy(project.model.chain);
    const Part* part = chain::PlaceInModel(project, hierarchy, place).part;
    const auto factor = std::ranges::find(project.factors, name, &Factor::name);
    if (part && factor != project.factors.end() && isNamedAfter(*factor, *part) &&
        std::ranges::count(referencesIn(project), &factor->name, &Reference::definition) == 0)
        project.factors.erase(factor);
}

void retitleFactors(Project& project, const QString& place, const Named& before) {
    chain::Hierarchy hierarchy(project.model.chain);
    const Part* part = chain::PlaceInModel(project, hierarchy, place).part;
    if (!part)
        return;
    // Renaming a factor replaces the project.
    const QString title = part->title(), stem = camelCase({part->name}), formerStem = camelCase({before.name});
    QSet<QString> read;
    forEachField(fieldsAt(project, place), {}, [&](const Field& field, const QString&) {
        if (field.meaning == Meaning::Expression)
            for (const FieldText& each : textsIn(field, {}))
                for (const NameUse& use : nameUsesIn(*each.text))
                    read << use.parts.front();
    });
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        Factor& factor = project.factors[i];
        if (!read.contains(factor.name) || !isNamedAfter(factor, before))
            continue;
        factor.label.replace(0, before.title().size(), title);
        if (stem != formerStem && factor.name.startsWith(formerStem))
            renameAt(project, itemPlace("factors", i),
                     freeNameInProject(project, stem + factor.name.sliced(formerStem.size())));
    }
}

bool hasHourlyCost(const Project& project) {
    return project.model.kind == ModelKind::ProcessChain && hasWholeModel(project.model.chain) &&
           secondsInSpan(project.model.chain.timeUnit);
}

const Response* hourlyCostResponse(const Project& project) {
    const auto found = std::ranges::find(project.responses, QString(hourlyCostValue), &Response::value);
    return found == project.responses.end() ? nullptr : &*found;
}

QString makeHourlyCost(Project& project) {
    if (!hourlyCostResponse(project))
        project.responses.push_back(
            {{freeNameInProject(project, Tr::tr("cost")), Tr::tr("Cost")}, "EUR/h", hourlyCostValue});
    return hourlyCostResponse(project)->name;
}

QString makeResponse(Project& project, const QString& output, const QString& unit) {
    if (const auto found = std::ranges::find(project.responses, output, &Response::value);
        found != project.responses.end())
        return found->name;
    Response response;
    response.name = freeNameInProject(project, camelCase(output.split('.')));
    response.unit = unit;
    response.value = output;
    project.responses.push_back(response);
    return response.name;
}

} // namespace ridgeline
