#include "core/plot/FitTables.h"

#include "core/base/Text.h"

#include <QLocale>
#include <cmath>

namespace ridgeline {
namespace {

QString numberOrBlank(double value, int digits = 4) {
    return std::isnan(value) ? QString() : formatNumber(value, digits);
}

} // namespace

QString formatP(double p) {
    constexpr double smallest = 0.0001;
    return p < smallest ? "< " + QLocale().toString(smallest, 'f', 4) : numberOrBlank(p, 3);
}

TextTable anovaTable(const Fit& fit) {
    TextTable table{
        {Tr::tr("Source"), Tr::tr("DF"), Tr::tr("Sum of squares"), Tr::tr("Mean square"), Tr::tr("F"), Tr::tr("p")},
        {}};
    for (const AnovaRow& row : fit.anova)
        table.rows.push_back({anovaSourceName(row.source), formatNumber(row.degrees), formatNumber(row.sumOfSquares, 5),
                              numberOrBlank(row.meanSquare, 5), numberOrBlank(row.f), formatP(row.p)});
    return table;
}

QStringList anovaHelp() {
    return {Tr::tr("Where the variation comes from. Pure error is the noise between repeats at one point; lack of fit "
                   "is what the surface misses beyond that."),
            Tr::tr("Degrees of freedom: how many independent numbers stand behind the row."),
            Tr::tr("The variation that this row adds to the rows above it."),
            Tr::tr("The sum of squares for each degree of freedom."),
            Tr::tr("The mean square divided by that of the noise. Near 1, the row is only noise."),
            Tr::tr("The chance of so large an F from noise alone. Under 0.05 counts as real.")};
}

TextTable coefficientTable(const Fit& fit, FactorUnits units, const QStringList& factors, const QStringList& blocks) {
    TextTable table{{Tr::tr("Term"), Tr::tr("Estimate"), Tr::tr("Std. error"), Tr::tr("t"), Tr::tr("p")}, {}};
    for (const Coefficient& term : units == FactorUnits::Coded ? fit.coefficients : fit.naturalCoefficients)
        table.rows.push_back(
            {term.first < 0 && term.block < 0 ? Tr::tr("(Intercept)") : termName(term, factors, blocks),
             formatNumber(term.estimate, 5), numberOrBlank(term.standardError), numberOrBlank(term.t),
             formatP(term.p)});
    for (const Coefficient& term : fit.aliased)
        table.rows.push_back({termName(term, factors, blocks), Tr::tr("aliased"), {}, {}, {}});
    return table;
}

QStringList coefficientHelp() {
    return {Tr::tr("A factor's slope, the product of two factors, or a factor's square."),
            Tr::tr("The term's coefficient. In coded units each factor runs from -1 to 1, so terms can be compared."),
            Tr::tr("Standard error: how far noise typically moves the estimate."),
            Tr::tr("The estimate divided by its standard error."),
            Tr::tr("The chance of so large an estimate if the term had no effect. Under 0.05 counts as real.")};
}

TextTable qualityTable(const Fit& fit) {
    return {
        {Tr::tr("R²"), Tr::tr("Adjusted R²"), Tr::tr("Predicted R²"), Tr::tr("Residual SD"), Tr::tr("Observations")},
        {{formatNumber(fit.r2), formatNumber(fit.adjustedR2), formatNumber(fit.predictedR2), formatNumber(fit.sigma),
          formatNumber(static_cast<double>(fit.data.values.size()))}}};
}

QStringList qualityHelp() {
    return {Tr::tr("The share of the variation that the surface explains."),
            Tr::tr("R², less what so many terms would explain by chance."),
            Tr::tr("R² when each observation is predicted from the others. Far under the adjusted R², the surface is "
                   "fitting noise."),
            Tr::tr("The standard deviation of the observations around the surface."),
            Tr::tr("How many values the surface was fitted to.")};
}

TextTable eigenvalueTable(const Canonical& canonical, const QStringList& factors) {
    TextTable table{QStringList{Tr::tr("Axis"), Tr::tr("Eigenvalue"), Tr::tr("Std. error")} + factors, {}};
    for (std::size_t i = 0; i < canonical.eigenvalues.size(); ++i) {
        QStringList row{QString::number(i + 1), formatNumber(canonical.eigenvalues[i]),
                        numberOrBlank(canonical.standardErrors[i])};
        for (const double component : canonical.axes[i])
            row << QLocale().toString(component, 'f', 3);
        table.rows.push_back(row);
    }
    return table;
}

QStringList eigenvalueHelp() {
    return {Tr::tr("A direction in which the surface bends most or least. The last columns give it in coded factors."),
            Tr::tr("How the surface bends along the axis: up where positive, down where negative, flat near zero."),
            Tr::tr("How far noise typically moves the eigenvalue.")};
}

Adequacy adequacyOf(const Fit& fit) {
    // With thousands of observations, even such a share is significant.
    constexpr double leastShare = 0.02;
    if (fit.residualDegrees == 0)
        return Adequacy::Saturated;
    if (!fit.isAdequate())
        return Adequacy::LacksFit;
    if (!(fit.regressionP() < 0.05 && fit.r2 >= leastShare))
        return Adequacy::ExplainsNothing;
    return fit.lackOfFit ? Adequacy::Fits : fit.data.sharesNumbers ? Adequacy::SharedNumbers : Adequacy::NoRepeats;
}

QString adequacyHeading(const Fit& fit) {
    switch (adequacyOf(fit)) {
    case Adequacy::LacksFit:
        return Tr::tr("The surface does not fit the data");
    case Adequacy::ExplainsNothing:
        return Tr::tr("The surface explains nothing");
    case Adequacy::Fits:
        return Tr::tr("The surface fits the data");
    default:
        return Tr::tr("The fit is untested");
    }
}

QString describeAdequacy(const Fit& fit) {
    const QString share = Tr::tr("It explains %1% of the variation.").arg(formatNumber(100 * fit.r2, 3));
    switch (adequacyOf(fit)) {
    case Adequacy::Saturated:
        return Tr::tr("The surface has as many terms as there are observations, so it cannot be checked.");
    case Adequacy::LacksFit:
        return Tr::tr("The surface misses more than noise explains (p for lack of fit: %1). Treat its predictions "
                      "with care.")
                   .arg(formatP(fit.lackOfFit->p)) +
               ' ' + share;
    case Adequacy::ExplainsNothing:
        if (fit.r2 == 1)
            return Tr::tr("The response has the same value in every run, so there is nothing to explain.");
        return Tr::tr(
                   "The surface explains nothing beyond noise (R² is %1). Here the factors' effects are too small to "
                   "see: that takes a wider region, or more replications.")
            .arg(formatNumber(fit.r2, 2));
    case Adequacy::SharedNumbers:
        return Tr::tr("Lack of fit cannot be tested: the designs ran on common random numbers, and the test needs "
                      "independent ones. The surface's errors and p-values are rough for the same reason.") +
               ' ' + share;
    case Adequacy::NoRepeats:
        return Tr::tr("Lack of fit cannot be tested: that needs repeats at one point, and more points than terms.") +
               ' ' + share;
    case Adequacy::Fits:
        break;
    }
    return Tr::tr("The surface fits: what it misses is no more than noise (p for lack of fit: %1).")
               .arg(formatP(fit.lackOfFit->p)) +
           ' ' + share;
}

QString describeRegion(const Fit& fit, const Canonical& canonical, const QStringList& factors) {
    const std::optional<LevelPointRegion> region = levelPointRegion(fit, canonical);
    if (!region)
        return {};
    QStringList ranges;
    for (std::size_t i = 0; i < region->box.size(); ++i)
        if (const double half = region->box.halfWidth(i); half > 0)
            ranges << factors[static_cast<qsizetype>(i)] + ' ' +
                          Tr::tr("%1 to %2")
                              .arg(formatWithin(region->box.lower[i], half), formatWithin(region->box.upper[i], half));
    return (region->isOpen
                ? Tr::tr("The 95% confidence region of that point reaches beyond the data. Within them it spans: %1.")
                : Tr::tr("The 95% confidence region of that point spans: %1."))
        .arg(ranges.join("; "));
}

QString describeAliasing(const Fit& fit, const QStringList& factors, const QStringList& blocks) {
    QStringList names = textsOf(fit.aliased, [&](const Coefficient& term) { return termName(term, factors, blocks); });
    return names.isEmpty() ? QString()
                           : Tr::tr("The data cannot tell these terms from earlier ones, so they count as zero: %1.")
                                 .arg(names.join(", "));
}

} // namespace ridgeline
