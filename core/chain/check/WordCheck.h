#pragma once

#include "core/chain/Names.h"
#include "core/model/ProjectScope.h"

namespace ridgeline::chain {

/// A word stands for its number in one list. This finds where it is used as a number of another list that has it
/// elsewhere, and so would pick the wrong member, place, row or class. It follows words through cells, draws,
/// attributes and variables, but not through arithmetic.
class WordCheck {
public:
    /// `scope` has the project's names.
    WordCheck(const Project& project, ProjectScope& scope, Problems& problems)
        : m_project(project), m_scope(scope), m_problems(problems) {}

    /// The indices and the comparisons in `text`.
    void checkInside(const Expr& text, const Viewpoint& at, const QString& place);
    /// `text` is to be one of the members or the places of `unit`.
    void checkNumberIn(const Unit& unit, const Expr& text, const Viewpoint& at, const QString& place);

private:
    /// Words in the order of their numbers, and whose they are. One that cannot come up is left blank.
    struct Numbering {
        QString owner;
        QStringList words;
    };
    using Numberings = std::vector<Numbering>;

    void checkNode(const Node& node, const Viewpoint& at, const QString& place);
    void checkAgainst(const Numberings& given, const Numbering& wanted, const QString& place);
    /// What each index of `name` counts.
    Numberings indexNumberings(const Node& name, const Viewpoint& at) const;
    Numbering numberingOf(const Unit& unit) const;
    Numberings wordsOf(const Table& table, qsizetype column) const;
    Numberings wordsOf(const Expr& text, const Viewpoint& at);
    Numberings wordsOf(const Node& value, const Viewpoint& at);
    Numberings wordsSetTo(const Definition& found, const QString& name, const Viewpoint& at);

    const Project& m_project;
    ProjectScope& m_scope;
    Problems& m_problems;
    /// By Definition::origin. It is empty while it is being worked out, which ends circles.
    std::map<const void*, Numberings> m_known;
};

} // namespace ridgeline::chain
