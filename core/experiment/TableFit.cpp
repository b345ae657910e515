#include "core/experiment/TableFit.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/experiment/FactorColumns.h"
#include "core/plot/FitTables.h"
#include "core/stats/Figures.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

constexpr double mostTerms = 2000;
/// Rows times terms.
constexpr double mostEntries = 2e8;

/// Numbers sort as numbers, and words as words.
FactorColumn readBlock(ColumnReader& reader, int column) {
    FactorColumn block;
    if (reader.data().kind(column) == DataTable::Kind::Text) {
        block.read = reader.readNames(column, block.words);
        return block;
    }
    block.read =
        reader.read(column, reader.data().kind(column) == DataTable::Kind::Clock ? DataTable::Meaning::Moments
                                                                                 : DataTable::Meaning::Unknown);
    std::map<double, std::pair<QString, double>> labels;
    for (std::size_t i = 0; const double key : block.read.values)
        if (const QStringView text = reader.data().text(reader.rows()[i++], column); !std::isnan(key))
            labels.try_emplace(
                key, block.read.kind == DataTable::Kind::Number ? exactNumber(key) : text.toString().simplified(), 0);
    for (auto& [key, label] : labels) {
        label.second = static_cast<double>(block.words.size());
        block.words << label.first;
    }
    for (double& key : block.read.values)
        key = std::isnan(key) ? key : labels[key].second;
    block.read.kind = DataTable::Kind::Text;
    return block;
}

/// One for each combination of the columns' words that occurs.
void addBlocks(const std::vector<FactorColumn>& columns, Observations& observations, TableFit& result) {
    std::vector<Point> keys(observations.values.size());
    for (const FactorColumn& column : columns) {
        result.blockColumns.push_back(column.read.column);
        for (std::size_t row = 0; row < keys.size(); ++row)
            keys[row].push_back(column.read.values[row]);
    }
    std::map<Point, int> numbers;
    for (const Point& key : keys)
        numbers.emplace(key, 0);
    for (auto& [key, number] : numbers) {
        number = static_cast<int>(result.blockLabels.size());
        QStringList words;
        for (std::size_t i = 0; i < columns.size(); ++i)
            words << columns[i].words[static_cast<qsizetype>(key[i])];
        result.blockLabels << words.join(u'/');
    }
    for (const Point& key : keys)
        observations.blocks.push_back(numbers[key]);
}

/// A factor for each word but the first, which is 1 at its word and -1 at the first. So each slope is how far its
/// word lies from the mean of all.
void addWordFactors(const ColumnReader& reader, const FactorColumn& column, std::vector<ColumnValues>& numbers,
                    TableFit& result) {
    const std::set<double> present(column.read.values.begin(), column.read.values.end());
    const auto wordOf = [&](double key) { return column.words[static_cast<qsizetype>(key)]; };
    const double first = *present.begin();
    for (const double key : present) {
        if (key == first && present.size() > 1)
            continue;
        result.factors.emplace_back(column.read.column, present.size() > 2 ? u'[' + wordOf(key) + u']' : QString());
        for (double& value : numbers.emplace_back(column.read).values)
            value = value == key ? 1 : value == first ? -1 : 0;
    }
    const QString heading = reader.data().heading(column.read.column);
    if (present.size() == 2)
        reader.note(
            Tr::tr("In '%1', '%2' counts as -1 and '%3' as 1.").arg(heading, wordOf(first), wordOf(*present.rbegin())));
    else if (present.size() > 2)
        reader.note(
            Tr::tr(
                "Each term of '%1' is how far its choice lies from the mean of all. That of '%2' is minus their sum.")
                .arg(heading, wordOf(first)));
}

Box codingOf(const DataTable& data, const TableFitRequest& request, const std::vector<Point>& points,
             TableFit& result) {
    Box coding = Box::around(points);
    for (std::size_t i = 0; i < result.factors.size(); ++i) {
        const QString heading = data.heading(result.factors[i].first);
        const bool isConstant = coding.lower[i] == coding.upper[i];
        if (isConstant)
            result.notes.push_back({data.source(), Tr::tr("'%1' has the same value in every row.").arg(heading), true});
        if (const auto given = request.coding.find(result.factors[i].first); given != request.coding.end()) {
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

void checkFitSize(const DataTable& data, Order order, std::size_t factors, std::size_t blocks) {
    const auto k = static_cast<double>(factors);
    const double terms = static_cast<double>(blocks) + (order == Order::Quadratic ? (k + 1) * (k + 2) / 2 : 2 * k + 1);
    if (factors > limits::factors || terms > mostTerms || terms * static_cast<double>(data.rowCount()) > mostEntries)
        throw InputError(data.source(), Tr::tr("This fit is too large. Use fewer factors, blocks or rows."));
}

/// The factors, the response, and the block if there is one.
std::vector<int> chosenColumns(const DataTable& data, const TableFitRequest& request) {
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
    return columns;
}

ColumnOptions fitOptions(const DataTable& data, const TableFitRequest& request, const std::vector<int>& columns) {
    ColumnOptions options = request.meaning;
    // Unless they are asked for otherwise, times are in seconds, and dates count from 1970.
    if (!options.isUnitChosen)
        options.timeUnit = "s";
    if (!options.isUnitChosen && !options.origin && std::ranges::any_of(columns, [&](int column) {
            return column != request.block && data.kind(column) == DataTable::Kind::Date;
        }))
        options.origin = 0;
    return options;
}

std::vector<FactorColumn> readChosen(ColumnReader& reader, const TableFitRequest& request,
                                     const std::vector<int>& columns) {
    std::vector<FactorColumn> read;
    std::vector<ColumnValues> values;
    for (const int column : columns) {
        read.push_back(column == request.block      ? readBlock(reader, column)
                       : column == request.response ? FactorColumn{reader.read(column)}
                                                    : readFactor(reader, column));
        values.push_back(std::move(read.back().read));
    }
    reader.dropGaps(values);
    reader.countInUnit(values);
    reader.noteIdleOptions();
    for (std::size_t i = 0; i < read.size(); ++i)
        read[i].read = std::move(values[i]);
    return read;
}

QStringList mixtureOf(const ColumnReader& reader, std::vector<ColumnValues>& numbers) {
    const QStringList mixture =
        textsOf(closeMixture(numbers), [&](std::size_t i) { return reader.data().heading(numbers[i].column); });
    if (!mixture.isEmpty())
        reader.note(
            Tr::tr("The factors %1 add up to a constant, as the shares of a mixture do. So their effects cannot be "
                   "told apart. Leave one of them out: the others then say all.")
                .arg(mixture.join(", ")));
    return mixture;
}

} // namespace

TableFit fitTable(const DataTable& data, const TableFitRequest& request) {
    const std::vector<int> columns = chosenColumns(data, request);
    TableFit result;
    ColumnReader reader(data, fitOptions(data, request, columns), result.notes);
    const std::vector<FactorColumn> read = readChosen(reader, request, columns);
    const std::size_t count = request.factors.size();
    std::vector<ColumnValues> numbers;
    for (const FactorColumn& factor : std::span(read).first(count))
        if (factor.words.isEmpty())
            numbers.push_back(factor.read);
    result.mixture = mixtureOf(reader, numbers);
    // Words have no squares and no optimum between them, so a curved surface gives each choice its own level.
    const bool wordsAreBlocks = request.order != Order::Linear && !numbers.empty();
    const bool hasManyWords = std::ranges::any_of(std::span(read).first(count),
                                                  [](const FactorColumn& each) { return each.words.size() > 2; });
    const Order order = !wordsAreBlocks && hasManyWords ? Order::Linear : request.order;
    std::vector<ColumnValues> factors;
    std::vector<FactorColumn> blocks(read.begin() + static_cast<std::ptrdiff_t>(count) + 1, read.end());
    for (std::size_t i = 0, next = 0; i < count; ++i) {
        if (read[i].words.isEmpty()) {
            result.factors.emplace_back(columns[i], QString());
            factors.push_back(std::move(numbers[next++]));
        } else if (wordsAreBlocks) {
            blocks.push_back(read[i]);
            reader.note(Tr::tr("'%1' has words, so each of its choices gets the same surface at a level of its own. To "
                               "give one its own shape, choose only its rows.")
                            .arg(data.heading(columns[i])));
        } else {
            checkFitSize(data, order, factors.size() + static_cast<std::size_t>(read[i].words.size()) - 1, 0);
            addWordFactors(reader, read[i], factors, result);
        }
    }

    Observations observations{std::vector<Point>(reader.rows().size()), read[count].read.values};
    for (const ColumnValues& factor : factors)
        for (std::size_t row = 0; row < observations.points.size(); ++row)
            observations.points[row].push_back(factor.values[row]);
    if (!blocks.empty())
        addBlocks(blocks, observations, result);
    checkFitSize(data, order, factors.size(), static_cast<std::size_t>(result.blockLabels.size()));
    const Box coding = codingOf(data, request, observations.points, result);
    result.fit = fitPolynomial(std::move(observations), coding, order);
    if (!std::isfinite(result.fit.r2))
        throw InputError(data.source(),
                         Tr::tr("The values are too large or too small to compute with. Change their unit."));
    if (order != Order::Linear)
        if (Canonical canonical = canonicalAnalysis(result.fit); canonical.isDetermined)
            result.canonical = std::move(canonical);
    return result;
}

QStringList TableFit::factorNames(const std::function<QString(int)>& nameOf) const {
    return textsOf(factors, [&](const auto& factor) { return nameOf(factor.first) + factor.second; });
}

QStringList TableFit::blockNames(const std::function<QString(int)>& nameOf, const QString& between) const {
    const QString columns = textsOf(blockColumns, nameOf).join(u'/');
    return textsOf(blockLabels, [&](const QString& label) { return columns + between + label; });
}

FitVerdict trustIn(const TableFit& result) {
    const Fit& fit = result.fit;
    if (!result.mixture.isEmpty())
        return {false, Tr::tr("No optimum can be named: %1 add up to a constant. Leave one of them out.")
                           .arg(result.mixture.join(", "))};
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
        row << (result.fit.residualDegrees > 0 ? predictionText(result.fit.predict(point), result.fit.residualDegrees)
                                               : formatNumber(result.fit.predict(point).mean, 5));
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
