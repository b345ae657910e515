#include "core/model/Vocabulary.h"

#include "core/expr/Syntax.h"
#include "core/model/Place.h"

namespace ridgeline {
namespace {

QString bareWord(const QString& word) {
    return word.section('.', -1);
}

bool belongsTo(const QString& word, const Vocabulary::List& list) {
    return list.numberOf(bareWord(word)) > 0 && (!word.contains('.') || word.section('.', 0, 0) == list.owner());
}

bool numberAlike(const std::vector<const Vocabulary::List*>& lists, const QStringList& words) {
    return std::ranges::all_of(lists, [&](const Vocabulary::List* list) {
        return std::ranges::all_of(words, [&](const QString& word) {
            return list->numberOf(bareWord(word)) == lists.front()->numberOf(bareWord(word));
        });
    });
}

} // namespace

bool isCellWord(const QString& text) {
    return text.count('.') < 2 && std::ranges::all_of(text.split('.'), isValidName);
}

void Vocabulary::List::add(const QString& word) {
    words.push_back(&word);
    if (!m_numbers.contains(word))
        m_numbers.insert(word, words.size());
}

Vocabulary::Vocabulary(const Project& project) : m_project(project) {
    addUnits(project.model.chain);
    for (const UnitType& type : project.model.chain.unitTypes)
        addUnits(type);
    for (const Table& table : project.tables)
        for (qsizetype column = 0; !table.rows.words.isEmpty() && column < table.rows.width; ++column)
            readColumn(table, column);
}

void Vocabulary::addUnits(const Level& level) {
    for (const Unit& unit : level.units) {
        if (unit.has("members")) {
            m_lists.emplace_back().ownerName = &unit.name;
            for (const QString& member : unit.list("members")) {
                const Unit* server = findNamed(level.units, member);
                m_lists.back().add(server ? server->name : member);
            }
        }
        if (const Table* table =
                unit.has("distances") ? findNamed(m_project.tables, unit.text("distances")) : nullptr) {
            m_lists.emplace_back().ownerName = &table->name;
            for (qsizetype column = firstDistanceColumn(*table); column < table->columns.size(); ++column)
                m_lists.back().add(table->columns[column]);
        }
    }
}

std::vector<const Vocabulary::List*> Vocabulary::listsWith(const QStringList& words) const {
    std::vector<const List*> lists;
    for (const List& list : m_lists)
        if (std::ranges::all_of(words, [&](const QString& word) { return belongsTo(word, list); }))
            lists.push_back(&list);
    return lists;
}

void Vocabulary::readColumn(const Table& table, qsizetype column) {
    const Cells& cells = table.rows;
    List own;
    own.ownerName = &table.name;
    std::vector<std::size_t> rows;
    bool hasNumbers = false;
    for (qsizetype row = 0; row < cells.rowCount(); ++row) {
        const QString& word = cells.words[row * cells.width + column];
        hasNumbers = hasNumbers || word.isEmpty();
        if (!word.isEmpty() && own.numberOf(word) == 0) {
            own.add(word);
            rows.push_back(static_cast<std::size_t>(row));
        }
    }
    const QStringList words = own.names();
    if (words.isEmpty())
        return;
    const auto report = [&](const QString& word, const QString& message, bool isWarning = false) {
        const QString place =
            itemPlace(itemPlace("tables", static_cast<std::size_t>(&table - m_project.tables.data())) + ".rows",
                      rows[own.numberOf(word) - 1]);
        m_problems.push_back(
            {place, Tr::tr("In the column '%1': %2").arg(table.columns.value(column), message), isWarning});
    };
    // The names of a table's own places need no owner.
    std::vector<const List*> lists = listsWith(words);
    if (std::ranges::count(lists, table.name, &List::owner) > 0)
        std::erase_if(lists, [&](const List* list) { return list->owner() != table.name; });
    if (!lists.empty() && numberAlike(lists, words)) {
        m_columns[{&table, column}] = lists.front();
        return;
    }
    if (!lists.empty())
        return report(words.front(),
                      Tr::tr("Its words are numbered differently in %1. Give those the same order, with the words that "
                             "they share first; or say in one cell which is meant, as in %2.")
                          .arg(textsOf(lists, &List::owner).join(", "), lists.front()->owner() + '.' + words.front()));
    const auto shared = [&](const List& list) {
        return std::ranges::count_if(words, [&](const QString& word) { return belongsTo(word, list); });
    };
    if (const auto nearest = std::ranges::max_element(m_lists, {}, shared);
        nearest != m_lists.end() && shared(*nearest) > 0) {
        const QString word =
            *std::ranges::find_if_not(words, [&](const QString& each) { return belongsTo(each, *nearest); });
        return report(word, Tr::tr("'%1' is not among the names of '%2', as the column's other words are.")
                                    .arg(word, nearest->owner()) +
                                suggestion(word, nearest->names()));
    }
    const QStringList known = allWords();
    for (const QString& word : words) {
        if (hasNumbers || word.contains('.') || findNamed(m_project.model.chain.units, word))
            return report(word, Tr::tr("'%1' is no number, and no member of a group, place or class.").arg(word) +
                                    suggestion(word, known));
        if (const QString near = words.size() < 3 ? suggestion(word, known) : QString(); !near.isEmpty())
            report(word, Tr::tr("'%1' is taken as a new class.").arg(word) + near, true);
    }
    m_columns[{&table, column}] = &m_lists.emplace_back(std::move(own));
}

const Vocabulary::List* Vocabulary::listOf(const QString& word) const {
    const std::vector<const List*> lists = listsWith({word});
    return !lists.empty() && numberAlike(lists, {word}) ? lists.front() : nullptr;
}

const Vocabulary::List* Vocabulary::listOf(const Table& table, qsizetype column) const {
    const auto found = m_columns.find({&table, column});
    return found == m_columns.end() ? nullptr : found->second;
}

Cells Vocabulary::numbers(const Table& table) const {
    Cells cells{table.rows.width, table.rows.values};
    for (qsizetype i = 0; const QString& word : table.rows.words) {
        if (const List* list = word.isEmpty() ? nullptr : listOf(table, i % cells.width))
            cells.values[i] = static_cast<double>(list->numberOf(bareWord(word)));
        ++i;
    }
    return cells;
}

const Vocabulary::List* Vocabulary::classesOf(const Chain& chain) const {
    if (chain.by.isEmpty())
        return nullptr;
    Bindings settings = chain.attributes;
    for (const Element& element : chain.elements) {
        append(settings, element.bindings("set"));
        const Table* table = findNamed(m_project.tables, element.text("timetable"));
        if (const List* list = table ? listOf(*table, table->columns.indexOf(chain.by)) : nullptr)
            return list;
    }
    // The whole value must be a word, a cell or a draw from a table: arithmetic on it gives other numbers.
    for (const auto& [name, text] : settings) {
        Node value;
        try {
            value = name == chain.by ? parseExpression(text) : Node();
        } catch (const ExpressionError&) {
            continue;
        }
        const bool isDrawn = value.op == Op::Draw && value.distribution == Distribution::Discrete;
        const QString read = (isDrawn ? value.arguments[0] : value).name.section('[', 0, 0);
        const Table* table = findNamed(m_project.tables, read.section('.', 0, 0));
        if (const List* list = table && !value.arguments.empty()
                                   ? listOf(*table, isDrawn ? 0 : table->columns.indexOf(read.section('.', 1)))
                               : value.op == Op::Name ? listOf(read)
                                                      : nullptr)
            return list;
    }
    for (const Table& table : m_project.tables)
        if (const List* list = listOf(table, table.columns.indexOf(chain.by)))
            return list;
    return nullptr;
}

qsizetype Vocabulary::firstCountedColumn(const Table& table) const {
    const QStringList others = table.columns.mid(1);
    return firstDistanceColumn(table) > 0 && !others.isEmpty() &&
           std::ranges::all_of(others, [this](const QString& heading) { return has(heading); });
}

QStringList Vocabulary::allWords() const {
    QStringList words;
    for (const List& list : m_lists)
        for (const QString* word : list.words)
            words << (listOf(*word) ? *word : list.owner() + '.' + *word);
    words.removeDuplicates();
    return words;
}

} // namespace ridgeline
