#include "core/edit/Promote.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/edit/Rename.h"
#include "core/project/Fields.h"

#include <QRegularExpression>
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
    static const QRegularExpression numbers(R"((?<![\w.])(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)",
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
    const double value = nearest.captured().toDouble();
    const bool isWhole = rule.isWhole() && value == std::round(value) && nearest.captured() == text.trimmed();

    QString name = freeNameInProject(project, camelCase({owner, isArgument ? Tr::tr("amount") : key}));
    *member = text.replace(nearest.capturedStart(), nearest.capturedLength(), name);
    Factor factor = factorAround(name, value, isWhole);
    if (rule.range == chain::Range::Probability)
        factor.upper = std::max(value, std::min(factor.upper, 1.0));
    project.factors.push_back(factor);
    return name;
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
