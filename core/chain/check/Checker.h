#pragma once

#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/chain/check/WordCheck.h"
#include "core/model/ProjectScope.h"

#include <QSet>

namespace ridgeline::chain {

/// What all checks of a model share: the project's names, and the list of problems.
class Checker {
public:
    Checker(const Project& checked, Problems& problems);

    void error(const QString& place, const QString& message) { m_problems.push_back({place, message}); }
    void warn(const QString& place, const QString& message) { m_problems.push_back({place, message, true}); }
    /// " Did you mean ...?", for the first few problems.
    QString suggest(const QString& name, const QStringList& candidates) const;
    /// Checks a new name, and adds it to those `taken`.
    void name(const QString& name, QSet<QString>& taken, const QString& place);
    /// Checks `text`. Returns its value where that is a constant.
    std::optional<double> expression(const Expr& text, const Viewpoint& at, const QString& place, Rule rule = {});

    void expressionOrList(const Expr& text, const Viewpoint& at, const QString& place, Rule rule = {});
    /// Whether `text` is a list, or the name of one.
    bool isList(const Expr& text, const Viewpoint& at);
    /// Checks that `name` is an attribute of `chain`, and no list.
    void attribute(const QString& name, const Chain& chain, const QString& place);
    WordCheck& words() { return m_words; }

    const Project& project;
    Hierarchy hierarchy;

private:
    void checkUse(const Expr& text, const Viewpoint& at, const QString& place, Use use);

    ProjectScope m_projectScope;
    Problems& m_problems;
    WordCheck m_words;
};

/// The check of one element or unit. A `field` is a place within it, as `cases[1].when`, or empty for the whole.
class PartCheck {
public:
    /// Checks each expression against the rule of its field.
    PartCheck(Checker& checker, const Surroundings& surroundings, const Part& checked, const Kind& kind, QString place);

    void error(const QString& field, const QString& message) { m_checker.error(placeOf(field), message); }
    void warn(const QString& field, const QString& message) { m_checker.warn(placeOf(field), message); }
    QString suggest(const QString& name, const QStringList& known) const { return m_checker.suggest(name, known); }

    /// Its value, where that is a constant within its range.
    std::optional<double> constant(const QString& field) const { return m_constants.value(field); }
    /// The attributes and variables that can be set from here.
    QStringList targets() const { return namesFrom(Viewpoint::of(where), true); }
    /// Checks that `name` is one of them.
    void target(const QString& name, const QString& field);
    /// Checks that the field, if it is given, names a single attribute.
    void attribute(const char* key);
    /// Checks a field of Meaning::WordOrFactor against its words.
    void word(const char* key);
    /// Checks that the words which `text` can come to mean the same among the members or the places of `unit`.
    void numberIn(const Unit& unit, const Expr& text, const QString& field) {
        m_checker.words().checkNumberIn(unit, text, viewpointOf(field), placeOf(field));
    }
    bool isList(const Expr& text, const QString& field) { return m_checker.isList(text, viewpointOf(field)); }

    const Surroundings& where;
    const Part& part;

private:
    QString placeOf(const QString& field) const { return field.isEmpty() ? m_place : childPlace(m_place, field); }
    Viewpoint viewpointOf(const QString& field) const;
    void checkFields(const Settings& settings, const std::vector<FieldSpec>& fields, const QString& within);

    Checker& m_checker;
    const Kind& m_kind;
    QString m_place;
    QHash<QString, std::optional<double>> m_constants;
};

/// Where processes can get to: starts, edges, forks and their joins.
void checkFlow(Checker& check, const Level& level, const Chain& chain, bool isService, const QString& place);

} // namespace ridgeline::chain
