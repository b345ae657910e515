#include "core/report/FitTables.h"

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

QString describeAdequacy(const Fit& fit) {
    if (fit.residualDegrees == 0)
        return Tr::tr("The surface has as many terms as there are observations, so it cannot be checked.");
    if (!fit.lackOfFit)
        return Tr::tr("Lack of fit cannot be tested: that needs repeats at one point, and more points than terms.");
    return (fit.isAdequate()
                ? Tr::tr("The surface fits: what it misses is no more than noise (p for lack of fit: %1).")
                : Tr::tr("The surface misses more than noise explains (p for lack of fit: %1). Treat its predictions "
                         "with care."))
        .arg(formatP(fit.lackOfFit->p));
}

QString describeAliasing(const Fit& fit, const QStringList& factors, const QStringList& blocks) {
    QStringList names;
    for (const Coefficient& term : fit.aliased)
        names << termName(term, factors, blocks);
    return names.isEmpty() ? QString()
                           : Tr::tr("The data cannot tell these terms from earlier ones, so they count as zero: %1.")
                                 .arg(names.join(", "));
}

} // namespace ridgeline
