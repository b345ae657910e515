#pragma once

#include "core/plot/Plot.h"
#include "core/stats/Canonical.h"

/// A fit in tables and sentences. Each `...Help` explains the columns of its table.
namespace ridgeline {

/// "0.023", "< 0.0001", or nothing for no data.
QString formatP(double p);

TextTable anovaTable(const Fit& fit);
QStringList anovaHelp();

enum class FactorUnits { Coded, Natural };
/// Aliased terms are listed too, and marked.
TextTable coefficientTable(const Fit& fit, FactorUnits units, const QStringList& factors,
                           const QStringList& blocks = {});
QStringList coefficientHelp();

/// One row: R², adjusted and predicted, the residuals' standard deviation, and the number of observations.
TextTable qualityTable(const Fit& fit);
QStringList qualityHelp();

/// A row for each canonical axis: its eigenvalue, the standard error, and its direction.
TextTable eigenvalueTable(const Canonical& canonical, const QStringList& factors);
QStringList eigenvalueHelp();

enum class Adequacy { Saturated, LacksFit, ExplainsNothing, SharedNumbers, NoRepeats, Fits };
Adequacy adequacyOf(const Fit& fit);
/// Whether to believe the fit, for a planner: in a few words, and in sentences.
QString adequacyHeading(const Fit& fit);
QString describeAdequacy(const Fit& fit);
/// Where the optimum lies, with 95% confidence; empty where the surface has no such region.
QString describeRegion(const Fit& fit, const Canonical& canonical, const QStringList& factors);
/// Names the aliased terms; empty where there are none.
QString describeAliasing(const Fit& fit, const QStringList& factors, const QStringList& blocks = {});

} // namespace ridgeline
