#include "core/edit/TableEdits.h"

#include "core/base/Text.h"
#include "core/edit/Rename.h"
#include "core/model/Sizes.h"
#include "core/model/Vocabulary.h"

namespace ridgeline {
namespace {

/// Beyond this many factors, nobody types in a grid.
constexpr std::size_t mostGridFactors = 8;

Table blankGrid(const Project& project) {
    Table table{{Tr::tr("grid")}, namesOf(project.factors)};
    const Box bounds = factorBounds(project);
    table.columns << freeNameInProject(project, Tr::tr("result"));
    table.rows.width = table.columns.size();
    for (std::size_t corner = 0; bounds.size() <= mostGridFactors && corner < (1U << bounds.size()); ++corner) {
        for (std::size_t i = 0; i < bounds.size(); ++i)
            table.rows.values << ((corner >> i) % 2 == 0 ? bounds.lower[i] : bounds.upper[i]);
        table.rows.values << 0;
    }
    return table;
}

void dropBlankWords(Cells& cells) {
    if (std::ranges::all_of(cells.words, &QString::isEmpty))
        cells.words.clear();
}

} // namespace

Table blankTable(const Project& project, TableUse use) {
    switch (use) {
    case TableUse::Timetable:
        return {{Tr::tr("timetable")}, {"time", "count"}, {2, {0, 1}}};
    case TableUse::Rates:
        return {{Tr::tr("rates")}, {"time", "rate"}, {2, {0, 1}}};
    case TableUse::Values:
        return {{Tr::tr("measured")}, {"value"}, {1, {}}};
    case TableUse::Distances:
        return {{Tr::tr("Distances")}, {"A", "B"}, {2, {0, 10, 10, 0}}};
    case TableUse::Routes:
        return {{Tr::tr("Route")}, {Tr::tr("station"), Tr::tr("duration")}, {2, {1, 1}}};
    case TableUse::Grid:
        break;
    }
    return blankGrid(unfolded(project));
}

std::size_t addTable(Project& project, Table table) {
    table.name = freeNameInProject(project, table.name);
    if (project.model.kind == ModelKind::Table && !findNamed(project.tables, project.model.table))
        project.model.table = table.name;
    project.tables.push_back(std::move(table));
    return project.tables.size() - 1;
}

void setCells(Table& table, qsizetype row, qsizetype column, const std::vector<std::vector<CellEntry>>& block) {
    Cells& cells = table.rows;
    if (cells.values.isEmpty())
        cells.width = table.columns.size();
    for (const std::vector<CellEntry>& line : block) {
        while (cells.width < column + std::ssize(line))
            addColumn(table);
        cells.values.resize(std::max(cells.values.size(), (row + 1) * cells.width));
        for (qsizetype at = row++ * cells.width + column; const CellEntry& entry : line) {
            const auto* word = std::get_if<QString>(&entry);
            if (word || !cells.words.isEmpty()) {
                cells.words.resize(cells.values.size());
                cells.words[at] = word ? *word : QString();
            }
            cells.values[at++] = word ? 0 : std::get<double>(entry);
        }
    }
    dropBlankWords(cells);
}

void addColumn(Table& table) {
    const Cells old = table.rows;
    if (old.values.isEmpty() || table.columns.size() <= old.width)
        table.columns << freeName(Tr::tr("column"), [&](const QString& name) { return table.columns.contains(name); });
    table.rows = {old.values.isEmpty() ? table.columns.size() : old.width + 1};
    for (qsizetype row = 0; row < old.rowCount(); ++row) {
        table.rows.values << old.values.mid(row * old.width, old.width) << 0;
        if (!old.words.isEmpty())
            table.rows.words << old.words.mid(row * old.width, old.width) << QString();
    }
}

QStringList placesIn(const Project& project, const Table& table) {
    const auto usesIt = [&](const Level& level) {
        return std::ranges::any_of(level.units, [&](const Unit& unit) { return unit.text("distances") == table.name; });
    };
    const QStringList places = table.columns.mid(firstDistanceColumn(table));
    const bool isUsed = usesIt(project.model.chain) || std::ranges::any_of(project.model.chain.unitTypes, usesIt);
    return isUsed && places.size() == table.rows.rowCount() ? places : QStringList();
}

void addPlace(Table& table) {
    const QString name =
        freeName(Tr::tr("Place", "of a fleet"), [&](const QString& each) { return table.columns.contains(each); });
    addColumn(table);
    table.columns.back() = name;
    setCells(table, table.rows.rowCount(), 0, {{firstDistanceColumn(table) > 0 ? CellEntry(name) : CellEntry(0.0)}});
}

void setDistance(Table& table, qsizetype row, qsizetype column, double distance) {
    const qsizetype first = firstDistanceColumn(table), backRow = column - first, backColumn = row + first;
    if (backRow >= 0 && backRow < table.rows.rowCount() && backColumn < table.rows.width)
        if (const double back = table.rows.at(backRow, backColumn);
            back == 0 || (backRow > row && back == table.rows.at(row, column)))
            setCells(table, backRow, backColumn, {{distance}});
    setCells(table, row, column, {{distance}});
}

void removeCells(Table& table, const QSet<qsizetype>& rows, const QSet<qsizetype>& columns) {
    const Cells old = std::exchange(table.rows, {table.rows.width});
    for (qsizetype i = 0; i < old.values.size(); ++i)
        if (!rows.contains(i / old.width) && !columns.contains(i % old.width)) {
            table.rows.values << old.values[i];
            table.rows.words << old.words.value(i);
        }
    dropBlankWords(table.rows);
    for (qsizetype column = std::max(old.width, table.columns.size()); column-- > 0;) {
        if (columns.contains(column) && column < old.width)
            --table.rows.width;
        if (columns.contains(column) && column < table.columns.size())
            table.columns.removeAt(column);
    }
}

} // namespace ridgeline
