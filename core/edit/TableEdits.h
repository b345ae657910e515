#pragma once

#include "core/model/Project.h"

#include <QSet>
#include <variant>

namespace ridgeline {

enum class TableUse { Grid, Timetable, Rates, Values, Distances, Routes };

/// A small table with the columns that `use` needs. A grid has a row for each corner of the factors' ranges.
Table blankTable(const Project& project, TableUse use);
/// Adds `table` under a name that is free, and returns its index. A table model without a table takes it.
std::size_t addTable(Project& project, Table table);

/// A number or a word.
using CellEntry = std::variant<double, QString>;
/// Grows the table as far as needed; new cells are 0.
void setCells(Table& table, qsizetype row, qsizetype column, const std::vector<std::vector<CellEntry>>& block);
void addColumn(Table& table);

/// The places that name its rows and columns, if a unit takes `table` for its distances and it is square.
QStringList placesIn(const Project& project, const Table& table);
/// A row and a column, in such a table.
void addPlace(Table& table);
/// The way back gets it too where it has none yet, or lies below the diagonal and was as long.
void setDistance(Table& table, qsizetype row, qsizetype column, double distance);

/// Keeps all but these rows and columns.
void removeCells(Table& table, const QSet<qsizetype>& rows, const QSet<qsizetype>& columns);

} // namespace ridgeline
