#pragma once

#include "app/cli/Command.h"
#include "core/io/table/Columns.h"

/// What the commands that read a user's table share.
namespace ridgeline::cli {

/// DATA, then `more`, then the settings of the reader.
std::vector<Flag> tableFlags(std::vector<Flag> more);

/// Reads DATA and gives it to `use`, which adds its own notes. Prints them all as warnings, and returns them. An
/// error that a flag can settle is made to name that flag.
QStringList withTable(const Arguments& arguments, const std::function<void(const DataTable&, Problems& notes)>& use);

/// `usualUnit` stands where no `--time-unit` is given.
ColumnOptions columnOptionsOf(const Arguments& arguments, const QString& usualUnit = ColumnOptions().timeUnit);
/// The column that the flag names, where it is given.
std::optional<int> columnOf(const Arguments& arguments, const QString& flag, const DataTable& data);

/// The index of the flag's value among `words`; 0 where it is not given.
int choiceOf(const Arguments& arguments, const QString& flag, const QStringList& words);
/// From a list of headings, parted by commas.
std::vector<int> columnsOf(const DataTable& data, const QString& list);

} // namespace ridgeline::cli
