#include "core/project/ResponseExtremes.h"

#include "core/chain/Kind.h"
#include "core/project/Fields.h"
#include "core/project/Responses.h"

namespace ridgeline {
namespace {

QHash<QString, Extremes> parameterExtremes(const Project& project) {
    QHash<QString, Extremes> names;
    for (const auto& [name, value] : project.parameters)
        names.insert(name, Extremes::exactly(literalNumber(value).value_or(1)));
    return names;
}

/// The chances that are no draw in an expression.
bool leavesToChance(const Project& project, const Level& level) {
    const auto isChance = [&](const auto& part) { return chain::kindOf(part).leavesToChance(part, project); };
    const auto hasChance = [&](const Chain& chain) { return std::ranges::any_of(chain.elements, isChance); };
    return std::ranges::any_of(level.chains, hasChance) || std::ranges::any_of(level.services, hasChance) ||
           std::ranges::any_of(level.units, isChance);
}

bool chainDraws(const Project& project) {
    QStringList texts;
    Project copy{.model = project.model};
    forEachField(fields(copy), {}, [&](const Field& field, const QString&) {
        if (field.meaning == Meaning::Expression)
            texts << textsOf(textsIn(field, {}), [](const FieldText& each) { return *each.text; });
    });
    const QHash<QString, Extremes> names = parameterExtremes(project);
    return std::ranges::any_of(texts, [&](const QString& text) {
        return text.contains('(') &&
               extremesOf(parseExpression(text), [&](const QString& name) { return names.value(name); }).isRandom;
    });
}

} // namespace

bool isModelRandom(const Project& project) {
    const ModelSpec& model = project.model;
    if (model.kind == ModelKind::Command)
        return model.command.arguments.join(' ').contains("{seed}");
    const auto hasChance = [&](const Level& level) { return leavesToChance(project, level); };
    return model.kind == ModelKind::ProcessChain &&
           (hasChance(model.chain) || std::ranges::any_of(model.chain.unitTypes, hasChance) || chainDraws(project));
}

std::vector<Extremes> responseExtremes(const Project& project, const Box& box) {
    QHash<QString, Extremes> names = parameterExtremes(project);
    for (std::size_t i = 0; i < box.size(); ++i)
        names.insert(project.factors[i].name, {box.lower[i], box.upper[i]});
    const bool isRandom = isModelRandom(project);
    for (const OutputInfo& output : modelOutputs(project))
        names.insert(output.name, output.isNeverNegative ? Extremes{.least = 0, .isRandom = isRandom}
                                                         : Extremes{.isRandom = isRandom});
    std::vector<Extremes> all;
    for (const Response& response : project.responses) {
        all.push_back(
            extremesOf(parseExpression(response.value), [&](const QString& name) { return names.value(name); }));
        names.insert(response.name, all.back());
    }
    return all;
}

std::vector<std::vector<bool>> factorsRead(const Project& project) {
    std::vector<std::vector<bool>> all;
    for (const Response& response : project.responses) {
        std::vector<bool> reads(project.factors.size());
        const Node tree = parseExpression(response.value);
        for (const Node* node : namesIn(tree)) {
            const Factor* factor = findNamed(project.factors, node->name);
            const Response* earlier = findNamed(project.responses, node->name);
            const bool isOutput = !factor && !earlier && project.model.kind != ModelKind::Formula &&
                                  !findNamed(project.parameters, node->name);
            for (std::size_t i = 0; i < reads.size(); ++i)
                reads[i] = reads[i] || isOutput || factor == &project.factors[i] ||
                           (earlier && earlier < &response &&
                            all[static_cast<std::size_t>(earlier - project.responses.data())][i]) ||
                           (earlier && earlier >= &response);
        }
        all.push_back(std::move(reads));
    }
    return all;
}

ComputedResponses::ComputedResponses(const Project& project)
    : m_responses(project), m_isFormula(project.model.kind == ModelKind::Formula) {
    for (const Extremes& extremes : responseExtremes(project, factorBounds(project)))
        m_isComputed.push_back(m_responses.isKnown(m_isComputed.size()) || (m_isFormula && !extremes.isRandom));
}

std::vector<double> ComputedResponses::at(const Point& point) const {
    try {
        std::vector<double> values = m_isFormula ? m_responses.evaluate(point, {}, 0) : m_responses.known(point);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = has(i) ? values[i] : noData;
        return values;
    } catch (const Error&) {
        return m_responses.known(point);
    }
}

} // namespace ridgeline
