#include "core/project/Responses.h"

#include "core/project/Fields.h"
#include "core/project/KnownCost.h"
#include "core/project/ResponseScope.h"

#include <algorithm>
#include <utility>

namespace ridgeline {

Responses::Responses(const Project& project, Problems* problems) {
    compile(project, nullptr, problems);
}

Responses::Responses(const Project& project, const Point& point, Problems* problems) {
    compile(project, &point, problems);
}

void Responses::compile(const Project& project, const Point* point, Problems* problems) {
    Problems ignored;
    ResponseScope names(project, point);
    for (const Response& response : project.responses) {
        // Problems are told of the text as the user wrote it.
        const Expr value = problems ? response.value : withKnownCost(project, response.value);
        const auto program = checkExpression(value, names, itemPlace("responses", m_responses.size()) + ".value",
                                             problems ? *problems : ignored);
        const ResponseScope::Reads reads = names.next(program, program && draws(parseExpression(response.value)));
        m_responses.push_back({response.name, program.value_or(Program()),
                               streamKey(QString("response " + response.name)), reads.isKnown, reads.requests});
        // Outputs come after the factors and the responses.
        const std::optional<Symbol> symbol = program ? program->symbol() : std::nullopt;
        m_responses.back().isPlain = symbol && symbol->index >= project.factors.size() + project.responses.size();
    }
    m_requests = names.requests();
    m_needPoint = names.needsPoint();
    if (std::ranges::all_of(m_responses, &Compiled::isKnown))
        for (Compiled& response : m_responses)
            response.isKnown = false;
}

const OutputRequest* Responses::plainRequest(std::size_t response) const {
    const Compiled& compiled = m_responses[response];
    return compiled.isPlain && compiled.reads.size() == 1 ? &m_requests[*compiled.reads.begin()] : nullptr;
}

std::vector<Backlog> Responses::distortedBy(const std::vector<Backlog>& backlogs) const {
    std::vector<Backlog> result;
    const auto add = [&](Backlog backlog, int response) {
        backlog.distorted = response;
        if (std::ranges::none_of(result, [&](const Backlog& other) { return other.isLike(backlog); }))
            result.push_back(std::move(backlog));
    };
    for (const Backlog& backlog : backlogs) {
        if (backlog.distorted == Backlog::nothing)
            add(backlog, Backlog::nothing);
        for (std::size_t i = 0; i < m_responses.size() && backlog.distorted != Backlog::nothing; ++i)
            if (m_responses[i].reads.contains(static_cast<std::size_t>(backlog.distorted)))
                add(backlog, static_cast<int>(i));
    }
    return result;
}

std::vector<double> Responses::run(const Point& point, std::span<const double> outputs,
                                   std::optional<Seed> seed) const {
    std::vector<double> globals = point;
    globals.resize(point.size() + m_responses.size(), noData);
    globals.insert(globals.end(), outputs.begin(), outputs.end());
    const std::span values = std::span(globals).subspan(point.size(), m_responses.size());
    for (std::size_t i = 0; i < m_responses.size(); ++i) {
        const Compiled& response = m_responses[i];
        if (!seed && !response.isKnown)
            continue;
        Random random(deriveSeed(seed.value_or(0), response.stream));
        try {
            values[i] = response.program.evaluate({.globals = globals.data(), .random = &random});
        } catch (const ProgramFault& fault) {
            throw Error(Tr::tr("Response '%1': %2").arg(response.name, fault.message.text()));
        }
    }
    return {values.begin(), values.end()};
}

QStringList responseNames(const Project& project, std::size_t index) {
    return ProjectScope(project).names() +
           namesOf(std::span(project.responses).first(std::min(index, project.responses.size()))) +
           namesOf(modelOutputs(project));
}

Program compileUtility(const Project& project, Problems& problems) {
    Project constants{.parameters = project.parameters, .tables = project.tables};
    constants.model.chain.timeUnit = project.model.chain.timeUnit;
    ProjectScope scope(constants);
    for (std::size_t i = 0; i < project.responses.size(); ++i)
        scope.define(project.responses[i].name, Symbol::global(i));
    const QString place = "objective.maximize";
    const auto program = checkExpression(project.objective->utility, scope, place, problems);
    if (program && !draws(parseExpression(project.objective->utility)))
        return *program;
    if (program)
        problems.push_back({place, Tr::tr("No random draw is allowed here.")});
    return {};
}

} // namespace ridgeline
