#include "core/project/ResponseExtremes.h"

#include "core/chain/Kind.h"
#include "core/expr/Indices.h"
#include "core/model/Sizes.h"
#include "core/project/Fields.h"
#include "core/project/KnownCost.h"
#include "core/project/Responses.h"

namespace ridgeline {
namespace {

/// By name; an entry also counts toward `staff[]`, which is any of them.
class KnownExtremes {
public:
    explicit KnownExtremes(const Project& project) {
        for (const auto& [name, value] : parameterEntries(project))
            add(name, Extremes::exactly(literalNumber(value).value_or(1)));
    }
    void add(const QString& name, const Extremes& extremes) {
        m_names.insert(name, extremes);
        if (const auto [stem, index] = splitIndex(name); index > 0)
            m_names.insert(stem + "[]", index == 1 ? extremes : hullOf(extremes, m_names.value(stem + "[]")));
    }
    /// Whatever its indices.
    void addOutput(const QString& name, const Extremes& extremes) { m_names.insert(withoutIndices(name), extremes); }
    Extremes of(const Expr& text, std::size_t index = 0) const {
        return extremesOf(parseExpression(text), [&](const QString& name) {
            return index > 0 && name == "i" ? Extremes::exactly(static_cast<double>(index))
                                            : m_names.value(name, m_names.value(withoutIndices(name)));
        });
    }

private:
    QHash<QString, Extremes> m_names;
};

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
            for (const FieldText& each : textsIn(field, {}))
                texts << listEntries(*each.text).value_or(QStringList(*each.text));
    });
    const KnownExtremes names(project);
    return std::ranges::any_of(texts,
                               [&](const QString& text) { return text.contains('(') && names.of(text).isRandom; });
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
    KnownExtremes names(project);
    for (std::size_t i = 0; i < box.size(); ++i)
        names.add(project.factors[i].name, {box.lower[i], box.upper[i]});
    const bool isRandom = isModelRandom(project);
    if (project.model.chain.endWhenEmpty && !findNamed(project.parameters, "time") &&
        !findNamed(project.factors, "time"))
        names.addOutput(endOfReplication, {.least = 0, .isRandom = isRandom});
    for (const OutputInfo& output : modelOutputs(project))
        names.addOutput(output.name, output.isNeverNegative ? Extremes{.least = 0, .isRandom = isRandom}
                                                            : Extremes{.isRandom = isRandom});
    std::vector<Extremes> all;
    for (const Response& response : project.responses) {
        all.push_back(names.of(withKnownCost(project, response.value), splitIndex(response.name).index));
        names.add(response.name, all.back());
    }
    return all;
}

std::vector<std::vector<bool>> factorsRead(const Project& project) {
    std::vector<std::vector<bool>> all;
    for (const Response& response : project.responses) {
        std::vector<bool> reads(project.factors.size());
        const Node tree = parseExpression(withKnownCost(project, response.value));
        for (const Node* node : namesIn(tree)) {
            const std::vector<std::size_t> factors = meantBy(*node, namesOf(project.factors));
            const std::vector<std::size_t> responses = meantBy(*node, namesOf(project.responses));
            const QString name = withoutIndices(node->name);
            const bool isFixed = findNamed(project.parameters, name) ||
                                 (name == "i" && splitIndex(response.name).index > 0) ||
                                 (!node->arguments.empty() && findNamed(project.tables, name.section('.', 0, 0)) &&
                                  node->name.endsWith(']'));
            const bool isOutput =
                factors.empty() && responses.empty() && project.model.kind != ModelKind::Formula && !isFixed;
            for (std::size_t i = 0; i < reads.size(); ++i)
                reads[i] = reads[i] || isOutput || std::ranges::binary_search(factors, i) ||
                           std::ranges::any_of(responses, [&](std::size_t earlier) {
                               return earlier >= all.size() || all[earlier][i];
                           });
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
        try {
            return m_responses.known(point);
        } catch (const Error&) {
            // As for an index between two levels of a factor.
            return std::vector(m_isComputed.size(), noData);
        }
    }
}

} // namespace ridgeline
