#pragma once

#include "core/report/Sensitivity.h"

/// The findings laid out once, for the Results page and the reports. A table has no rows where it has nothing to say.
namespace ridgeline {

/// A bar in a table's cell. All are shares of its length.
struct Gauge {
    double from = noData;
    double to = noData;
    /// The recommendation and the start, where they apply.
    double mark = noData;
    double start = noData;
    bool isStressed = false;
};

struct FindingTable : TextTable {
    QString title;
    /// What each column means.
    QStringList help;
    /// The column that a reader looks for; -1 for none. `tones` is empty, or colours it row by row.
    int keyColumn = -1;
    std::vector<Tone> tones;
    /// The column that shows `gauges` in place of text; -1 for none.
    int gaugeColumn = -1;
    std::vector<Gauge> gauges;
    /// All columns but the first count as figures, even where words are among them.
    bool isAllFigures = false;

    void addColumn(const QString& heading, const QString& meaning = {});
    Tone toneAt(std::size_t row, int column) const;
    /// Such a column is aligned to the right.
    bool holdsFigures(int column) const;
    /// Such a column needs an indent, or its words would touch the figures.
    bool followsFigures(int column) const { return column > 0 && holdsFigures(column - 1) && !holdsFigures(column); }
};

/// "Recommended", or what else the answer is.
QString answerHeading(const Run& run, const Findings& findings);

/// What a column of figures with ± holds.
QString intervalHelp();

FindingTable settingsTable(const Run& run, const Findings& findings);
FindingTable outcomeTable(const Run& run, const Findings& findings);
FindingTable constraintsTable(const Project& project, const Findings& findings);
FindingTable goalsTable(const Project& project, const Findings& findings);
FindingTable unitsTable(const Project& project, const Findings& findings);
FindingTable chainsTable(const Project& project, const Findings& findings);
/// Of the units that have set-ups or vehicles.
FindingTable transportTable(const Project& project, const Findings& findings);
FindingTable countersTable(const Findings& findings);
FindingTable costsTable(const Findings& findings);
FindingTable leewayTable(const Project& project, const Findings& findings, const Sensitivity& sensitivity);
/// A row for each alternative.
FindingTable alternativesTable(const Project& project, const Findings& findings, const Sensitivity& sensitivity);
/// The scenarios of a comparison; or the best designs of a sweep, and without an objective its first ones.
FindingTable designsTable(const Run& run);

/// A row for each of Result::front.
FindingTable frontTable(const Run& run);
/// One plot for each pair of objectives. A point's id is its index in Result::front.
std::vector<Plot> tradeOffPlots(const Run& run);

} // namespace ridgeline
