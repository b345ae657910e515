#pragma once

#include "core/expr/Syntax.h"
#include "core/model/Project.h"

/// Factors and responses with a size.
namespace ridgeline {

/// The project with a factor, a response and a constraint for each entry: `staff[1]` to `staff[24]`. It means the same,
/// and is what every run works on. Safe on any project; a size that is not valid counts as 1.
Project unfolded(Project project);
/// A place of `unfolded(project)` as one of `project`.
QString foldedPlace(const Project& project, const QString& place);
/// Gives a parameter its value, or a factor its start. `name` may have an index; without one, each entry gets it.
/// Throws InputError.
void setValue(Project& project, const QString& name, const QString& value);

/// With each entry of a list by itself, as `stock[2]`.
Bindings parameterEntries(const Project& project);

/// Of an unfolded project: the factors that a name without an index sets, or else that name alone.
QStringList entriesNamed(const Project& project, const QString& name);
/// Which of `names` a name in an expression can mean: itself, or of a size the entries that its index allows.
std::vector<std::size_t> meantBy(const Node& name, const QStringList& names);

/// Neighbours in a list that are the entries of one name.
struct EntryRun {
    QString stem;
    std::size_t first = 0, size = 0;

    bool holds(std::size_t index) const { return index >= first && index < first + size; }
};
std::vector<EntryRun> entryRunsIn(const QStringList& names);
/// The two parts of an entry's title: "Agents" and "8:00".
QString wholeTitle(const Named& entry);
QString entryTitle(const Named& entry);

} // namespace ridgeline
