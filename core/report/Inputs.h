#pragma once

#include "core/report/FindingTables.h"

/// What an answer rests on, for a reader who must judge whether it still holds.
namespace ridgeline {

/// A row for each parameter, and for each field of a unit or an element that has a quantity.
FindingTable inputsTable(const Project& project);
TextTable firstRows(const Table& table, qsizetype most);
/// The project's tables, such as the arrival rates; of a long one, its first rows.
std::vector<FindingTable> inputDataTables(const Project& project);

} // namespace ridgeline
