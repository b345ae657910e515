#include "core/project/Responses.h"

#include "core/model/ProjectScope.h"
#include "core/project/Fields.h"

#include <algorithm>
#include <utility>

namespace ridgeline {

/// Globals are the factors, then the responses, then the outputs that were asked for.
class Responses::Names : public ProjectScope {
public:
    Names(const Project& project, Responses& owner) : ProjectScope(project), m_project(project), m_owner(owner) {
        for (const OutputInfo& output : modelOutputs(project))
            m_outputs.insert(output.name, output.hasObservations);
    }

    std::optional<Symbol> find(const QString& name) override {
        if (const auto earlier = m_earlier.constFind(name); earlier != m_earlier.constEnd()) {
            isKnown = isKnown && m_owner.isKnown(*earlier);
            reads.merge(std::set(m_owner.m_responses[*earlier].reads));
            return Symbol::global(m_project.factors.size() + *earlier);
        }
        if (m_outputs.contains(name))
            return request({{name}, {}});
        const auto symbol = ProjectScope::find(name);
        return symbol || name != "time" ? symbol : endOfReplication();
    }

    QStringList names() const override {
        QStringList all = m_earlier.keys() + m_outputs.keys() + ProjectScope::names();
        all.sort();
        return all;
    }

    Symbol statistic(const Node& call) override {
        const Node& measure = call.arguments[0];
        if (measure.op == Op::Name && !m_outputs.contains(measure.name))
            throw ExpressionError(measure.column, Tr::tr("The name '%1' is unknown.").arg(measure.name) +
                                                      suggestion(measure.name, names()));
        if (measure.op != Op::Name || !m_outputs[measure.name])
            throw ExpressionError(
                measure.column,
                Tr::tr("A measure of single observations belongs here, such as a turnaround or a waiting time."));
        const Node& number = call.arguments[1];
        if (draws(number))
            throw ExpressionError(number.column, Tr::tr("No random draw is allowed here."));
        ProjectScope outer(m_project);
        Program argument(number, outer);
        const bool isPercentile = call.op == Op::Percentile;
        if (const double percent = argument.constant().value_or(0); isPercentile && !(percent >= 0 && percent <= 100))
            throw ExpressionError(number.column, Tr::tr("A percentile lies between 0 and 100."));
        using enum OutputRequest::Statistic;
        return request({{measure.name, isPercentile ? Percentile : Within}, std::move(argument)});
    }

    void addResponse(const QString& name, std::size_t index) { m_earlier.insert(name, index); }

    /// Cleared by each use of something that is not known.
    bool isKnown = true;
    std::set<std::size_t> reads;

private:
    Symbol request(Request wanted) {
        isKnown = false;
        auto& requests = m_owner.m_requests;
        const bool isPlain = wanted.output.statistic == OutputRequest::Statistic::Value;
        const auto same = isPlain ? std::ranges::find(requests, wanted.output, &Request::output) : requests.end();
        const auto index = static_cast<std::size_t>(same - requests.begin());
        if (same == requests.end())
            requests.push_back(std::move(wanted));
        reads.insert(index);
        return Symbol::global(m_project.factors.size() + m_project.responses.size() + index);
    }

    /// In a response `time` is the end of the replication, where that is a constant.
    std::optional<Symbol> endOfReplication() const {
        if (m_project.model.kind != ModelKind::ProcessChain)
            return Symbol::constant(0);
        const ProcessChain& chain = m_project.model.chain;
        ProjectScope outer(m_project);
        Problems ignored;
        const auto end = checkExpression(
            '(' + chain.duration + ")+(" + (chain.warmUp.isEmpty() ? "0" : chain.warmUp) + ')', outer, {}, ignored);
        return end && end->constant() ? std::optional(Symbol::constant(*end->constant())) : std::nullopt;
    }

    const Project& m_project;
    Responses& m_owner;
    QHash<QString, bool> m_outputs;
    QHash<QString, std::size_t> m_earlier;
};

Responses::Responses(const Project& project, Problems* problems) {
    Problems ignored;
    Names names(project, *this);
    for (const Response& response : project.responses) {
        const std::size_t index = m_responses.size();
        names.isKnown = true;
        const auto program = checkExpression(response.value, names, childPlace(itemPlace("responses", index), "value"),
                                             problems ? *problems : ignored);
        m_responses.push_back(
            {response.name, program.value_or(Program()), streamKey(QString("response " + response.name)),
             program && names.isKnown && !draws(parseExpression(response.value)), std::exchange(names.reads, {})});
        names.addResponse(response.name, index);
    }
    if (std::ranges::all_of(m_responses, &Compiled::isKnown))
        for (Compiled& response : m_responses)
            response.isKnown = false;
}

std::vector<OutputRequest> Responses::requests(const Point& point) const {
    std::vector<OutputRequest> outputs;
    for (const Request& request : m_requests) {
        outputs.push_back(request.output);
        outputs.back().argument = request.argument.evaluate({.globals = point.data()});
    }
    return outputs;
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
        } catch (const DrawFault& fault) {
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
    const Project constants{.parameters = project.parameters};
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
