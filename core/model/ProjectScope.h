#pragma once

#include "core/expr/Program.h"
#include "core/model/Project.h"

#include <QHash>

namespace ridgeline {

/// The outermost names: parameters, factors, `factor.choice` and tables. Inner scopes derive from it.
class ProjectScope : public Scope {
public:
    /// Factors are constants at `point`.
    ProjectScope(const Project& project, const Point& point);
    /// Factor i is global i, so nothing that depends on it is folded.
    explicit ProjectScope(const Project& project);

    std::optional<Symbol> find(const QString& name) override;
    QStringList names() const override;
    Sampler tableSampler(const Node& draw) const override;

    void define(const QString& name, Symbol symbol) { m_symbols.insert(name, symbol); }

private:
    const Project& m_project;
    QHash<QString, Symbol> m_symbols;
};

/// Adds to `problems` what is wrong with `text`, if anything. Returns its program where nothing is.
std::optional<Program> checkExpression(const Expr& text, Scope& scope, const QString& place, Problems& problems);

} // namespace ridgeline
