#include "core/chain/check/WordCheck.h"

#include "core/chain/Hierarchy.h"
#include "core/expr/Indices.h"

namespace ridgeline::chain {
namespace {

/// None for a text that does not parse, which is a problem of its own.
std::optional<Node> parsedIfSound(const Expr& text) {
    try {
        return parseExpression(text);
    } catch (const ExpressionError&) {
        return std::nullopt;
    }
}

} // namespace

void WordCheck::checkInside(const Expr& text, const Viewpoint& at, const QString& place) {
    if (const std::optional<Node> node = m_scope.vocabulary().isEmpty() ? std::nullopt : parsedIfSound(text))
        checkNode(*node, at, place);
}

void WordCheck::checkNumberIn(const Unit& unit, const Expr& text, const Viewpoint& at, const QString& place) {
    if (const Numbering wanted = numberingOf(unit); !wanted.words.isEmpty())
        checkAgainst(wordsOf(text, at), wanted, place);
}

void WordCheck::checkNode(const Node& node, const Viewpoint& at, const QString& place) {
    if (node.op == Op::Name && !node.arguments.empty()) {
        const Numberings wanted = indexNumberings(node, at);
        for (std::size_t i = 0; i < std::min(wanted.size(), node.arguments.size()); ++i)
            if (!wanted[i].words.isEmpty())
                checkAgainst(wordsOf(node.arguments[i], at), wanted[i], place);
    } else if (node.op == Op::Equal || node.op == Op::NotEqual) {
        const Numberings left = wordsOf(node.arguments[0], at);
        for (Numbering right : left.empty() ? Numberings() : wordsOf(node.arguments[1], at))
            for (const Numbering& each : left) {
                // Two sides need share no word. But equal numbers must be one word, and one word one number.
                for (qsizetype i = 0; i < std::min(each.words.size(), right.words.size()); ++i)
                    if (right.words[i].isEmpty() && !right.words.contains(each.words[i]))
                        right.words[i] = each.words[i];
                right.words += each.words.mid(right.words.size());
                checkAgainst({each}, right, place);
            }
    }
    for (const Node& argument : node.arguments)
        checkNode(argument, at, place);
}

void WordCheck::checkAgainst(const Numberings& given, const Numbering& wanted, const QString& place) {
    const auto report = [&](const QString& message, bool isWarning) {
        if (std::ranges::count(m_problems, place, &Problem::place) == 0)
            m_problems.push_back({place, message, isWarning});
    };
    for (const auto& [owner, words] : given)
        for (qsizetype i = 0; i < words.size(); ++i) {
            if (words[i].isEmpty() || words[i] == wanted.words.value(i))
                continue;
            if (const qsizetype there = wanted.words.indexOf(words[i]); there >= 0)
                return report(
                    Tr::tr("'%1' is number %2 in '%3', but number %4 in '%5'. Give both the same order.")
                        .arg(words[i], QString::number(i + 1), owner, QString::number(there + 1), wanted.owner),
                    false);
            // Among several, a branch may keep it away from here.
            if (i < wanted.words.size())
                return report(Tr::tr("'%1' of '%2' is not among the names of '%3'. There its number means '%4'.")
                                  .arg(words[i], owner, wanted.owner, wanted.words[i]),
                              given.size() > 1 || words.count(QString()) + 1 < words.size());
        }
}

WordCheck::Numberings WordCheck::indexNumberings(const Node& name, const Viewpoint& at) const {
    const QString first = withoutIndices(name.name.section('.', 0, 0));
    const Level& level = at.model ? at.level() : m_project.model.chain;
    if (lookUp(at, first))
        return {};
    if (name.name.startsWith(first + "[].")) {
        if (const Unit* unit = findNamed(level.units, first))
            return {unit->has("members") ? numberingOf(*unit) : Numbering()};
        const Chain* chain = findNamed(level.chains, first);
        const Vocabulary::List* classes = chain ? m_scope.vocabulary().classesOf(*chain) : nullptr;
        return {classes ? Numbering{classes->owner(), classes->names()} : Numbering()};
    }
    const Table* table = findNamed(m_project.tables, first);
    if (!table)
        return {};
    const qsizetype firstColumn = m_scope.vocabulary().firstCountedColumn(*table);
    // A first column of words that all differ names the rows. Those of distances are named as the columns.
    QStringList rows;
    for (qsizetype row = 0; !table->rows.word(0, 0).isEmpty() && row < table->rows.rowCount(); ++row)
        rows << table->rows.word(row, 0).section('.', -1);
    const QStringList columns = table->columns.mid(firstColumn);
    const bool areColumnsWords =
        std::ranges::all_of(columns, [&](const QString& word) { return m_scope.vocabulary().has(word); });
    if (rows.isEmpty() && areColumnsWords && columns.size() == table->rows.rowCount())
        rows = columns;
    return {{table->name, rows.removeDuplicates() == 0 ? rows : QStringList()},
            {table->name, areColumnsWords ? columns : QStringList()}};
}

WordCheck::Numbering WordCheck::numberingOf(const Unit& unit) const {
    if (const Table* table = unit.has("distances") ? findNamed(m_project.tables, unit.text("distances")) : nullptr)
        return {table->name, table->columns.mid(firstDistanceColumn(*table))};
    return {unit.name, unit.list("members")};
}

WordCheck::Numberings WordCheck::wordsOf(const Table& table, qsizetype column) const {
    const Vocabulary::List* list = m_scope.vocabulary().listOf(table, column);
    if (!list)
        return {};
    Numbering used{list->owner(), QStringList(std::ssize(list->words))};
    for (qsizetype row = 0; row < table.rows.rowCount(); ++row)
        if (const QString word = table.rows.word(row, column).section('.', -1); list->numberOf(word) > 0)
            used.words[static_cast<qsizetype>(list->numberOf(word)) - 1] = word;
    return {used};
}

WordCheck::Numberings WordCheck::wordsOf(const Expr& text, const Viewpoint& at) {
    const std::optional<Node> node = text.isEmpty() ? std::nullopt : parsedIfSound(text);
    return node ? wordsOf(*node, at) : Numberings();
}

WordCheck::Numberings WordCheck::wordsOf(const Node& value, const Viewpoint& at) {
    Numberings all;
    for (std::size_t i = 1; value.op == Op::If && i < value.arguments.size(); ++i)
        append(all, wordsOf(value.arguments[i], at));
    const bool isDrawn = value.op == Op::Draw && value.distribution == Distribution::Discrete;
    if (value.op != Op::Name && !isDrawn)
        return all;
    const QString name = withoutIndices((isDrawn ? value.arguments[0] : value).name);
    if (const std::optional<Definition> found = isDrawn ? std::nullopt : lookUp(at, name))
        return wordsSetTo(*found, name.section('.', -1), at);
    if (const Table* table = value.arguments.empty() ? nullptr : findNamed(m_project.tables, name.section('.', 0, 0))) {
        for (qsizetype column = 0; column < table->rows.width; ++column)
            if (isDrawn               ? column == 0
                : name == table->name ? column > 0 || table->rows.word(0, 0).isEmpty()
                                      : table->columns.value(column) == name.section('.', 1))
                append(all, wordsOf(*table, column));
        return all;
    }
    const Vocabulary::List* list = findNamed(m_project.parameters, name) || findNamed(m_project.factors, name)
                                       ? nullptr
                                       : m_scope.vocabulary().listOf(name);
    if (list) {
        const QString word = name.section('.', -1);
        all.push_back({list->owner(), QStringList(static_cast<qsizetype>(list->numberOf(word)) - 1) << word});
    }
    return all;
}

WordCheck::Numberings WordCheck::wordsSetTo(const Definition& found, const QString& name, const Viewpoint& at) {
    using enum Definition::Role;
    const bool isKind = found.role == OwnWord && (name == "kind" || name == "previous");
    if (!found.canBeSet() && !isKind)
        return {};
    const void* key = isKind ? static_cast<const void*>(&at.level()) : found.origin;
    if (const auto [known, isNew] = m_known.try_emplace(key); !isNew)
        return known->second;
    Hierarchy hierarchy(m_project.model.chain);
    const Chain* own = found.role == OtherAttribute ? at.other : found.role == Attribute ? at.chain : nullptr;
    const auto from = [&](const Chain* chain) { return Viewpoint::of({m_project, hierarchy, at.type, chain}); };
    Numberings all = found.initial ? wordsOf(*found.initial, from(own)) : Numberings();
    for (std::size_t i = 0; i < chainCount(at.level()); ++i) {
        const Chain& chain = chainAt(at.level(), i);
        if (own ? &chain != own : !isKind && findNamed(chain.attributes, name))
            continue;
        for (const Element& element : chain.elements) {
            if (isKind) {
                append(all, wordsOf(element.text("kind"), from(&chain)));
                continue;
            }
            for (const auto& [target, text] : element.bindings("set"))
                if (withoutIndices(target) == name)
                    append(all, wordsOf(text, from(&chain)));
            if (const Table* table = own ? findNamed(m_project.tables, element.text("timetable")) : nullptr)
                append(all, wordsOf(*table, table->columns.indexOf(name)));
            for (const Unit* unit : hierarchy.unitsNamed(at.type, element.text("unit")))
                if (element.text("chosen") == name && unit->has("members"))
                    all.push_back(numberingOf(*unit));
        }
    }
    return m_known[key] = all;
}

} // namespace ridgeline::chain
