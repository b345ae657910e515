#include "core/model/ProjectScope.h"

#include <algorithm>

namespace ridgeline {

ProjectScope::ProjectScope(const Project& project) : m_project(project) {
    for (const Binding& parameter : project.parameters)
        define(parameter.name, Symbol::constant(literalNumber(parameter.value).value_or(1)));
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        define(factor.name, Symbol::global(i));
        if (factor.type == FactorType::Categorical)
            for (qsizetype choice = 0; choice < factor.values.size(); ++choice)
                define(factor.name + '.' + factor.values[choice], Symbol::constant(static_cast<double>(choice)));
    }
}

ProjectScope::ProjectScope(const Project& project, const Point& point) : ProjectScope(project) {
    for (std::size_t i = 0; i < project.factors.size(); ++i)
        define(project.factors[i].name, Symbol::constant(point[i]));
}

std::optional<Symbol> ProjectScope::find(const QString& name) {
    const auto found = m_symbols.constFind(name);
    return found == m_symbols.constEnd() ? std::nullopt : std::optional(*found);
}

QStringList ProjectScope::names() const {
    QStringList names = m_symbols.keys();
    names.sort();
    return names;
}

Sampler ProjectScope::tableSampler(const Node& draw) const {
    const Node& argument = draw.arguments[0];
    if (argument.op != Op::Name)
        throw ExpressionError(argument.column, Tr::tr("The name of a table belongs here."));
    const Table* table = findNamed(m_project.tables, argument.name);
    if (!table)
        throw ExpressionError(argument.column, Tr::tr("There is no table '%1'.").arg(argument.name) +
                                                   suggestion(argument.name, namesOf(m_project.tables)));
    const Cells& cells = table->rows;
    const std::vector<double> weights = cells.width == 2 ? cells.column(1) : std::vector<double>{1};
    if (cells.rowCount() == 0 || cells.width > 2 || std::ranges::min(weights) < 0 || std::ranges::max(weights) <= 0)
        throw ExpressionError(argument.column, Tr::tr("To be drawn from, '%1' needs one column of values, and may have "
                                                      "a second with their weights, none negative.")
                                                   .arg(table->name));
    return {draw.distribution, cells.column(0), cells.width == 2 ? weights : std::vector<double>()};
}

std::optional<Program> checkExpression(const Expr& text, Scope& scope, const QString& place, Problems& problems) {
    try {
        return Program(parseExpression(text), scope);
    } catch (const ExpressionError& error) {
        problems.push_back({place, text.trimmed().isEmpty() ? Tr::tr("A value is needed here.") : error.message()});
        return std::nullopt;
    }
}

} // namespace ridgeline
