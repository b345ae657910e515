#pragma once

#include "core/expr/Program.h"
#include "core/model/Vocabulary.h"

#include <QHash>

namespace ridgeline {

/// The outermost names: parameters, factors, `factor.choice`, tables, and last the words of the Vocabulary. The project
/// must be unfolded.
class ProjectScope : public Scope {
public:
    /// Factors are constants at `point`.
    ProjectScope(const Project& project, const Point& point);
    /// Factor i is global i, so nothing that depends on it is folded.
    explicit ProjectScope(const Project& project);

    std::optional<Symbol> find(const QString& name) override;
    std::optional<Entries> entries(const QString& pattern) override;
    QStringList names() const override;
    QString timeUnit() const override { return m_project.model.chain.timeUnit; }
    Sampler tableSampler(const Node& draw) const override;

    /// The entries of a list come in their order, as `staff[1]`.
    void define(const QString& name, Symbol symbol);
    const Vocabulary& vocabulary() const;
    /// With the number of each word.
    Cells numbersOf(const Table& table) const;

private:
    const Project& m_project;
    QHash<QString, Symbol> m_symbols;
    QHash<QString, std::vector<Symbol>> m_lists;
    mutable std::shared_ptr<const Vocabulary> m_vocabulary;
    mutable QHash<const Table*, Cells> m_numbers;
};

/// Adds to `problems` what is wrong with `text`, if anything. Returns its program where nothing is.
std::optional<Program> checkExpression(const Expr& text, Scope& scope, const QString& place, Problems& problems);

} // namespace ridgeline
