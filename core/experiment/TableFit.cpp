#include "core/experiment/TableFit.h"

#include "core/base/Limits.h"
#include "core/base/PlusMinus.h"
#include "core/base/Text.h"
#include "core/experiment/Settings.h"
#include "core/io/table/Import.h"
#include "core/report/FitTables.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

constexpr double mostTerms = 2000;
/// Rows times terms.
constexpr double mostEntries = 2e8;

/// Each row's block as a number that sorts as the blocks should, and in `labels` what each number is called.
std::vector<double> blockKeys(const DataTable& data, int column, std::map<double, QString>& labels, Problems& notes) {
    std::vector<double> keys(data.rowCount(), noData);
    const auto label = [&](std::size_t row) {
        return data.text(row, column).left(200).toString().normalized(QString::NormalizationForm_C).simplified();
    };
    const auto folded = [&](std::size_t row) { return label(row).toCaseFolded(); };
    std::map<QString, double> ranks;
    if (data.kind(column) == DataTable::Kind::Text) {
        for (std::size_t row = 0; row < keys.size(); ++row)
            if (readCell(data.text(row, column)).kind != DataTable::Kind::Gap)
                ranks.emplace(folded(row), 0);
        for (double rank = 0; auto& entry : ranks)
            entry.second = rank++;
    } else {
        keys = data.values(column, notes);
    }
    for (std::size_t row = 0; row < keys.size(); ++row) {
        if (const auto found = ranks.find(folded(row)); found != ranks.end())
            keys[row] = found->second;
        if (!std::isnan(keys[row]) && !labels.contains(keys[row]))
            labels[keys[row]] = data.kind(column) == DataTable::Kind::Number ? exactNumber(keys[row]) : label(row);
    }
    return keys;
}

Box codingOf(const DataTable& data, const TableFitRequest& request, const std::vector<Point>& points, Problems& notes) {
    Box coding = Box::around(points);
    for (std::size_t i = 0; i < request.factors.size(); ++i) {
        const QString heading = data.heading(request.factors[i]);
        const bool isConstant = coding.lower[i] == coding.upper[i];
        if (isConstant)
            notes.push_back({data.source(), Tr::tr("'%1' has the same value in every row.").arg(heading), true});
        if (const auto given = request.coding.find(request.factors[i]); given != request.coding.end()) {
            std::tie(coding.lower[i], coding.upper[i]) = given->second;
            if (!(coding.lower[i] < coding.upper[i]))
                throw InputError(heading, Tr::tr("The low end of a coding must be below its high end."));
        } else if (isConstant) {
            // With a width it gets its terms, and they are named as aliased.
            const double width = std::max(1.0, std::abs(coding.lower[i]) / 2);
            coding.lower[i] -= width;
            coding.upper[i] += width;
        }
    }
    return coding;
}

void checkFitSize(const DataTable& data, const TableFitRequest& request, std::size_t blocks) {
    const auto k = static_cast<double>(request.factors.size());
    const double terms =
        static_cast<double>(blocks) + (request.order == Order::Quadratic ? (k + 1) * (k + 2) / 2 : 2 * k + 1);
    if (request.factors.size() > limits::factors || terms > mostTerms ||
        terms * static_cast<double>(data.rowCount()) > mostEntries)
        throw InputError(data.source(), Tr::tr("This fit is too large. Use fewer factors, blocks or rows."));
}

} // namespace

TableFit fitTable(const DataTable& data, const TableFitRequest& request) {
    if (request.factors.empty())
        throw InputError({}, Tr::tr("Choose at least one factor."));
    std::vector<int> columns = request.factors;
    columns.push_back(request.response);
    if (request.block)
        columns.push_back(*request.block);
    std::set<int> seen;
    for (const int column : columns)
        if (!seen.insert(column).second)
            throw InputError(data.source(), Tr::tr("The column '%1' is chosen twice.").arg(data.heading(column)));

    TableFit result;
    std::map<double, QString> labels;
    std::vector<std::vector<double>> values;
    for (const int column : columns) {
        values.push_back(column == request.block ? blockKeys(data, column, labels, result.notes)
                                                 : data.values(column, result.notes));
        if (column != request.block &&
            (data.kind(column) == DataTable::Kind::Clock || data.kind(column) == DataTable::Kind::Date))
            result.notes.push_back(
                {data.source(), Tr::tr("'%1' is counted in %2.").arg(data.heading(column), "s"), true});
    }
    checkFitSize(data, request, labels.size());
    dropGaps(data, columns, values, request.skipsGaps, result.notes);

    const std::size_t count = request.factors.size();
    Observations observations{std::vector(values[count].size(), Point(count)), values[count]};
    for (std::size_t i = 0; i < count; ++i)
        for (std::size_t row = 0; row < observations.points.size(); ++row)
            observations.points[row][i] = values[i][row];
    if (request.block) {
        const std::set<double> present(values.back().begin(), values.back().end());
        const std::vector<double> keys(present.begin(), present.end());
        for (const double key : keys)
            result.blockLabels << labels[key];
        for (const double key : values.back())
            observations.blocks.push_back(static_cast<int>(std::ranges::lower_bound(keys, key) - keys.begin()));
    }
    const Box coding = codingOf(data, request, observations.points, result.notes);
    result.fit = fitPolynomial(std::move(observations), coding, request.order);
    if (!std::isfinite(result.fit.r2))
        throw InputError(data.source(),
                         Tr::tr("The values are too large or too small to compute with. Change their unit."));
    if (request.order != Order::Linear)
        if (Canonical canonical = canonicalAnalysis(result.fit); canonical.isDetermined)
            result.canonical = std::move(canonical);
    return result;
}

FitVerdict trustIn(const TableFit& result) {
    const Fit& fit = result.fit;
    if (fit.order == Order::Linear)
        return {false, fit.isAdequate() ? Tr::tr("A plane shows a direction, but no optimum.")
                                        : Tr::tr("A plane does not fit these results. Try a curved surface.")};
    if (!result.canonical)
        return {false, Tr::tr("No optimum can be named: the runs cannot tell all terms apart.")};
    const Canonical& canonical = *result.canonical;
    if (!fit.isAdequate())
        return {false, Tr::tr("Do not rely on an optimum: the surface does not fit the results.")};
    if (adequacyOf(fit) == Adequacy::ExplainsNothing)
        return {false, Tr::tr("Do not rely on an optimum: the surface explains no more than noise would.")};
    if (!canonical.isCertain && canonical.kind >= StationaryKind::Saddle)
        return {false, Tr::tr("No optimum can be named yet: noise could explain the curvature.")};
    if (canonical.kind == StationaryKind::Saddle)
        return {false, Tr::tr("There is no optimum within the data: the surface is a saddle.")};
    if (std::ranges::all_of(canonical.eigenvalues, [](double value) { return value == 0; }))
        return {false, Tr::tr("There is no optimum within the data: the surface is a plane.")};
    if (canonical.kind == StationaryKind::Ridge)
        return {false, Tr::tr("There is no single optimum: the surface is a ridge.")};
    if (canonical.isOutsideData)
        return {false, Tr::tr("Do not rely on the optimum yet: it lies outside the data.")};
    if (!canonical.isCertain)
        return {false, Tr::tr("Do not rely on the optimum yet: noise could explain the curvature.")};
    if (!fit.lackOfFit)
        return {false, Tr::tr("The optimum is plausible, but the fit cannot be checked without more runs.")};
    return {true, canonical.kind == StationaryKind::Maximum
                      ? Tr::tr("The maximum can be trusted: the surface fits, and peaks within the data.")
                      : Tr::tr("The minimum can be trusted: the surface fits, and is lowest within the data.")};
}

TextTable stationaryTable(const TableFit& result, const QStringList& factors, const QString& response) {
    const Canonical& canonical = *result.canonical;
    const QString expected =
        result.blockLabels.isEmpty() ? response : Tr::tr("%1 in block %2").arg(response, result.blockLabels.front());
    TextTable table{QStringList{Tr::tr("Point")} + factors + QStringList{expected}};
    const auto add = [&](const QString& title, const Point& point) {
        QStringList row{title};
        for (std::size_t i = 0; i < point.size(); ++i)
            row << formatWithin(point[i], result.fit.coding.halfWidth(i) / 100);
        const Prediction prediction = result.fit.predict(point);
        row << plusMinus(prediction.mean,
                         studentQuantile(0.975, result.fit.residualDegrees) * prediction.standardError);
        table.rows.push_back(row);
    };
    const QStringList titles{Tr::tr("Minimum"), Tr::tr("Maximum"), Tr::tr("Saddle point"),
                             Tr::tr("Nearest point of the ridge")};
    const bool isUnsettled = !canonical.isCertain && canonical.kind >= StationaryKind::Saddle;
    add(isUnsettled ? Tr::tr("Nearest level point") : titles[static_cast<int>(canonical.kind)], canonical.point);
    if (!canonical.exactPoint.empty() && canonical.exactPoint != canonical.point && !isUnsettled)
        add(Tr::tr("Where the ridge levels off"), canonical.exactPoint);
    return table;
}

} // namespace ridgeline
