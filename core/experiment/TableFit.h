#pragma once

#include "core/io/table/Columns.h"
#include "core/plot/Plot.h"
#include "core/stats/Canonical.h"

#include <map>

namespace ridgeline {

/// Which polynomial to fit to a user's table of results. Numbers are columns.
struct TableFitRequest {
    int response = 0;
    std::vector<int> factors;
    Order order = Order::Quadratic;
    std::optional<int> block;
    /// What is -1 and 1, for the factors that are not coded by their range in the data.
    std::map<int, std::pair<double, double>> coding;
    ColumnOptions meaning;
};

struct TableFit {
    Fit fit;
    /// None for a plane, and where aliased terms leave the shape open.
    std::optional<Canonical> canonical;
    /// The fit's factors. A column of three words or more gives one for each but its first word, in brackets.
    std::vector<std::pair<int, QString>> factors;
    /// The block's column, and those of words that count as blocks.
    std::vector<int> blockColumns;
    /// What the blocks are called in those, in ascending order. The first is the base of the others' shifts.
    QStringList blockLabels;
    /// The factors that add up to a constant.
    QStringList mixture;
    Problems notes;

    /// `nameOf` gives a column's name.
    QStringList factorNames(const std::function<QString(int)>& nameOf) const;
    QStringList blockNames(const std::function<QString(int)>& nameOf, const QString& between) const;
};

/// Throws InputError.
TableFit fitTable(const DataTable& data, const TableFitRequest& request);

/// Whether the fitted optimum can be relied on.
struct FitVerdict {
    bool isTrusted = false;
    QString headline;
};
FitVerdict trustIn(const TableFit& result);

/// The stationary point and the response that is expected there, in one row; for a ridge, a second with the exact
/// point. Needs `canonical`.
TextTable stationaryTable(const TableFit& result, const QStringList& factors, const QString& response);

} // namespace ridgeline
