#include "core/project/Validation.h"

#include "core/base/Text.h"
#include "core/expr/Syntax.h"
#include "core/project/Fields.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ridgeline {
namespace {

class GridCheck {
public:
    GridCheck(const Project& project, const Table& table, Problems& problems)
        : m_project(project), m_table(table), m_problems(problems),
          m_place(itemPlace("tables", static_cast<std::size_t>(&table - project.tables.data()))) {}

    void run() {
        sortColumns();
        if (!m_table.rows.words.isEmpty())
            return add(".rows", Tr::tr("A table of results holds only numbers. A choice is its index, from 0."));
        if (m_axes.empty())
            return add(".columns", Tr::tr("No column is named like a factor, so the table spans no grid."));
        if (std::ssize(m_axes) == m_table.columns.size())
            add(".columns", Tr::tr("Every column is a factor. The table needs a column of results too."));
        if (m_table.rows.rowCount() == 0)
            return add(".rows", Tr::tr("The table has no rows."));
        // Rows of the wrong length are reported with every table.
        if (m_table.rows.width != m_table.columns.size() || !readRows())
            return;
        checkBounds();
        checkComplete();
    }

private:
    struct Axis {
        const Factor* factor;
        qsizetype column;
        std::vector<double> levels;
    };

    void add(const QString& key, const QString& message) { m_problems.push_back({m_place + key, message}); }

    void sortColumns() {
        for (qsizetype column = 0; column < m_table.columns.size(); ++column) {
            const QString& name = m_table.columns[column];
            if (const Factor* factor = findNamed(m_project.factors, name))
                m_axes.push_back({factor, column, {}});
            else if (!isValidName(name))
                add(".columns",
                    Tr::tr("'%1' cannot be a name: use letters, digits and _, starting with a letter.").arg(name));
            else if (findNamed(m_project.parameters, name))
                add(".columns", Tr::tr("The name '%1' is used twice.").arg(name));
        }
    }

    QString describe(const Point& node) const {
        QStringList parts;
        for (std::size_t i = 0; i < m_axes.size(); ++i)
            parts << m_axes[i].factor->name + " = " + exactNumber(node[i]);
        return parts.join(", ");
    }

    bool readRows() {
        for (qsizetype row = 0; row < m_table.rows.rowCount(); ++row) {
            const QString key = itemPlace(".rows", static_cast<std::size_t>(row));
            Point node;
            for (Axis& axis : m_axes) {
                node.push_back(m_table.rows.at(row, axis.column));
                axis.levels.push_back(node.back());
                if (!std::isfinite(node.back())) {
                    add(key, Tr::tr("The row has no value for the factor '%1'.").arg(axis.factor->name));
                    return false;
                }
            }
            if (const auto [first, isNew] = m_rows.emplace(node, row); !isNew) {
                add(key,
                    Tr::tr("Rows %1 and %2 are both for %3.").arg(first->second + 1).arg(row + 1).arg(describe(node)));
                return false;
            }
        }
        for (Axis& axis : m_axes) {
            std::ranges::sort(axis.levels);
            axis.levels.erase(std::unique(axis.levels.begin(), axis.levels.end()), axis.levels.end());
        }
        return true;
    }

    void checkBounds() {
        const Box bounds = factorBounds(m_project);
        for (const Axis& axis : m_axes) {
            const auto i = static_cast<std::size_t>(axis.factor - m_project.factors.data());
            const bool isLow = bounds.lower[i] < axis.levels.front();
            if (isLow || bounds.upper[i] > axis.levels.back())
                m_problems.push_back(
                    {itemPlace("factors", i) + (isLow ? ".lower" : ".upper"),
                     Tr::tr("The table '%1' has results only from %2 to %3 for this factor.")
                         .arg(m_table.name, exactNumber(axis.levels.front()), exactNumber(axis.levels.back()))});
            else if (axis.factor->type == FactorType::Categorical)
                checkChoices(axis);
        }
    }

    /// Between two choices there is nothing to interpolate.
    void checkChoices(const Axis& axis) {
        for (qsizetype choice = 0; choice < axis.factor->values.size(); ++choice)
            if (!std::ranges::binary_search(axis.levels, static_cast<double>(choice)))
                add(".rows", Tr::tr("The table has no rows for the choice '%1', which is %2 = %3.")
                                 .arg(axis.factor->values[choice], axis.factor->name, QString::number(choice)));
    }

    /// Counts through the grid, and so meets a gap within as many steps as there are rows.
    void checkComplete() {
        std::vector<std::size_t> indices(m_axes.size());
        for (std::size_t carried = 0; carried < m_axes.size();) {
            Point node;
            for (std::size_t i = 0; i < m_axes.size(); ++i)
                node.push_back(m_axes[i].levels[indices[i]]);
            if (!m_rows.contains(node))
                return add(".rows", Tr::tr("The grid is not complete: there is no row for %1.").arg(describe(node)));
            for (carried = 0; carried < m_axes.size() && ++indices[carried] == m_axes[carried].levels.size(); ++carried)
                indices[carried] = 0;
        }
    }

    const Project& m_project;
    const Table& m_table;
    Problems& m_problems;
    QString m_place;
    std::vector<Axis> m_axes;
    std::map<Point, qsizetype> m_rows;
};

} // namespace

void checkTableModel(const Project& project, Problems& problems) {
    const QString& name = project.model.table;
    if (const Table* table = findNamed(project.tables, name))
        return GridCheck(project, *table, problems).run();
    const QStringList names = namesOf(project.tables);
    problems.push_back({"model.table", name.isEmpty()
                                           ? Tr::tr("A value is needed here.")
                                           : Tr::tr("There is no table '%1'.").arg(name) + suggestion(name, names)});
}

} // namespace ridgeline
