#include "core/model/ProjectScope.h"
#include "core/expr/Indices.h"
#include "core/model/Sizes.h"

#include <algorithm>

namespace ridgeline {

namespace {

bool looksLikePercent(const Node& node) {
    return node.looksLikePercent || std::ranges::any_of(node.arguments, looksLikePercent);
}

} // namespace

ProjectScope::ProjectScope(const Project& project) : m_project(project) {
    for (const auto& [name, value] : parameterEntries(project))
        define(name, Symbol::constant(literalNumber(value).value_or(1)));
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        define(factor.name, Symbol::global(i));
        if (factor.type == FactorType::Categorical)
            for (qsizetype choice = 0; choice < factor.values.size(); ++choice)
                define(splitIndex(factor.name).stem + '.' + factor.values[choice],
                       Symbol::constant(static_cast<double>(choice)));
    }
}

ProjectScope::ProjectScope(const Project& project, const Point& point) : ProjectScope(project) {
    for (std::size_t i = 0; i < project.factors.size(); ++i)
        define(project.factors[i].name, Symbol::constant(point[i]));
}

std::optional<Symbol> ProjectScope::find(const QString& name) {
    const auto found = m_symbols.constFind(name);
    if (found != m_symbols.constEnd())
        return *found;
    const Vocabulary::List* list = m_lists.contains(name) ? nullptr : vocabulary().listOf(name);
    return list ? std::optional(Symbol::constant(static_cast<double>(list->numberOf(name.section('.', -1)))))
                : std::nullopt;
}

void ProjectScope::define(const QString& name, Symbol symbol) {
    const auto [stem, index] = splitIndex(name);
    if (index == 0) {
        m_symbols.insert(name, symbol);
    } else if (std::vector<Symbol>& list = m_lists[stem]; index <= list.size()) {
        list[index - 1] = symbol;
    } else {
        list.push_back(symbol);
    }
}

std::optional<Entries> ProjectScope::entries(const QString& pattern) {
    const QString name = pattern.section('[', 0, 0), indices = pattern.sliced(name.size());
    if (const auto list = m_lists.constFind(name); list != m_lists.cend() && indices == "[]")
        return Entries{list->size(), [symbols = &*list](std::size_t i) { return (*symbols)[i]; }};
    const Table* table = findNamed(m_project.tables, name.section('.', 0, 0));
    if (!table)
        return std::nullopt;
    const bool isWhole = name == table->name;
    const qsizetype column =
        isWhole ? vocabulary().firstCountedColumn(*table) : table->columns.indexOf(name.section('.', 1));
    const Cells cells = numbersOf(*table);
    if (column < 0 || indices != (isWhole ? "[,]" : "[]") || (cells.rowCount() > 0 && column >= cells.width))
        return std::nullopt;
    return Entries{.rows = static_cast<std::size_t>(cells.rowCount()),
                   .cells = cells.values,
                   .width = static_cast<std::size_t>(cells.width),
                   .column = static_cast<std::size_t>(column)};
}

const Vocabulary& ProjectScope::vocabulary() const {
    if (!m_vocabulary)
        m_vocabulary = std::make_shared<Vocabulary>(m_project);
    return *m_vocabulary;
}

Cells ProjectScope::numbersOf(const Table& table) const {
    if (table.rows.words.isEmpty())
        return table.rows;
    if (!m_numbers.contains(&table))
        m_numbers.insert(&table, vocabulary().numbers(table));
    return m_numbers.value(&table);
}

QStringList ProjectScope::names() const {
    QStringList names = m_symbols.keys() + m_lists.keys() + vocabulary().allWords();
    for (const Table& table : m_project.tables)
        for (const QString& column : table.columns)
            if (isValidName(column))
                names << table.name + '.' + column;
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
    const Cells cells = numbersOf(*table);
    if (draw.distribution == Distribution::Empirical && !table->rows.words.isEmpty())
        throw ExpressionError(
            argument.column,
            Tr::tr("There is nothing between two words. Draw one with discrete(%1).").arg(table->name));
    const std::vector<double> weights = cells.width == 2 ? cells.column(1) : std::vector<double>{1};
    if (cells.rowCount() == 0 || cells.width > 2 || std::ranges::min(weights) < 0 || std::ranges::max(weights) <= 0)
        throw ExpressionError(argument.column, Tr::tr("To be drawn from, '%1' needs one column of values, and may have "
                                                      "a second with their weights, none negative.")
                                                   .arg(table->name));
    return {draw.distribution, cells.column(0), cells.width == 2 ? weights : std::vector<double>()};
}

std::optional<Program> checkExpression(const Expr& text, Scope& scope, const QString& place, Problems& problems) {
    try {
        const Node node = parseExpression(text);
        if (looksLikePercent(node))
            problems.push_back(
                {place, Tr::tr("A '%' before a sign is the remainder. For a percentage, use brackets: (70%) - 0.1."),
                 true});
        return Program(node, scope);
    } catch (const ExpressionError& error) {
        problems.push_back({place, text.trimmed().isEmpty() ? Tr::tr("A value is needed here.") : error.message()});
        return std::nullopt;
    }
}

} // namespace ridgeline
