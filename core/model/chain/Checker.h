#pragma once

#include "core/model/ProjectScope.h"
#include "core/model/chain/Hierarchy.h"
#include "core/model/chain/Language.h"

#include <QSet>

namespace ridgeline::chain {

/// What the checks of units and of chains share: the names in scope, and the list of problems.
class Checker {
public:
    /// What a name is, told by its index as a global. Factors have the indices below these.
    enum Role : std::size_t { TypeParameter = 1 << 20, Variable, UnitState };
    /// When an expression is worked out, which decides what it may read.
    enum class Use { Anytime, AtStart, Setting, Condition };
    enum class Range { Any, NotNegative, Positive, Whole, WholeFromZero, WholeFromOne, Probability };

    Checker(const Project& checked, Problems& problems);

    void error(const QString& place, const QString& message) { m_problems.push_back({place, message}); }
    void warn(const QString& place, const QString& message) { m_problems.push_back({place, message, true}); }
    /// " Did you mean ...?", for the first few problems.
    QString suggest(const QString& name, const QStringList& candidates) const;
    /// Checks a new name, and adds it to those `taken`.
    void name(const QString& name, QSet<QString>& taken, const QString& place);
    /// Checks `text` where it is given. Returns its value where that is a constant.
    std::optional<double> optional(const Expr& text, Scope& scope, const QString& place, Range range = Range::Any,
                                   Use use = Use::Anytime);
    std::optional<double> required(const Expr& text, Scope& scope, const QString& place, Range range = Range::Any,
                                   Use use = Use::Anytime);

    const Level& levelOf(const UnitType* type) const;
    /// Its units and its externals.
    QStringList unitNames(const UnitType* type) const;
    /// The names for the units' settings inside `type`, or with null at the top.
    InnerScope settingScope(const UnitType* type);
    /// Those, and the present state of its units.
    InnerScope levelScope(const UnitType* type);

    const Project& project;
    Hierarchy hierarchy;
    ProjectScope projectScope;

private:
    void checkUse(const Expr& text, Scope& scope, const QString& place, Use use);

    Problems& m_problems;
};

/// `level` with the parameters and attributes of `chain`.
InnerScope chainScope(const Chain& chain, Scope& level);

void checkUnits(Checker& check, const UnitType* type);
void checkElements(Checker& check, const UnitType* type, Scope& level, const Chain& chain, bool isService,
                   const QString& place);
/// Where processes can get to: starts, edges, forks and their joins.
void checkFlow(Checker& check, const Chain& chain, bool isService, const QString& place);

} // namespace ridgeline::chain
