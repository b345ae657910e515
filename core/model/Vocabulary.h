#pragma once

#include "core/base/Error.h"
#include "core/model/Project.h"

#include <QHash>
#include <deque>
#include <map>

namespace ridgeline {

/// The words that stand for numbers, from 1: the members of a group, the places of a table of distances, and the
/// classes that a column of words brings in. Safe on any project, which must outlive it.
class Vocabulary {
public:
    struct List {
        /// The group or the table. `Owner.word` says which list is meant.
        const QString* ownerName = nullptr;
        const QString& owner() const { return *ownerName; }
        /// Each points to where it is defined.
        std::vector<const QString*> words;
        /// 0 for a word that it lacks.
        std::size_t numberOf(const QString& word) const { return m_numbers.value(word); }
        void add(const QString& word);
        QStringList names() const {
            return textsOf(words, [](const QString* word) { return *word; });
        }

    private:
        QHash<QString, std::size_t> m_numbers;
    };

    explicit Vocabulary(const Project& project);

    /// The list that a word is from, with or without its owner. Null where there is none, or it could be two numbers.
    const List* listOf(const QString& word) const;
    /// Null for a column of numbers, or one with a problem.
    const List* listOf(const Table& table, qsizetype column) const;
    /// With the number of each word.
    Cells numbers(const Table& table) const;
    /// Of the classes of a chain with `by`: the words of the column that is named like that attribute, or that it is
    /// set from. Null where they have no names.
    const List* classesOf(const Chain& chain) const;
    /// Where a matrix names its rows in its first column, and its other columns in words, `Table[row, column]` counts
    /// from the second: 1 for such a table, else 0.
    qsizetype firstCountedColumn(const Table& table) const;
    bool has(const QString& word) const { return !listsWith({word}).empty(); }
    bool isEmpty() const { return m_lists.empty(); }
    QStringList allWords() const;
    const Problems& problems() const { return m_problems; }

private:
    void addUnits(const Level& level);
    void readColumn(const Table& table, qsizetype column);
    std::vector<const List*> listsWith(const QStringList& words) const;

    const Project& m_project;
    std::deque<List> m_lists;
    std::map<std::pair<const Table*, qsizetype>, const List*> m_columns;
    Problems m_problems;
};

/// Where the distances begin in a table of them: 1 if its first column has the names of the places, else 0.
inline qsizetype firstDistanceColumn(const Table& table) {
    return table.rows.word(0, 0).isEmpty() ? 0 : 1;
}
/// Whether a table's cell may hold it.
bool isCellWord(const QString& text);

} // namespace ridgeline
