#include "app/cli/data/TableFlags.h"
#include "core/experiment/TableFit.h"
#include "core/plot/FitTables.h"

namespace ridgeline::cli {
namespace {

/// A fit, with the names that the user gave.
struct NamedFit : TableFit {
    QString response;
    QStringList factorTitles;
    std::map<int, QString> names;

    QString nameOf(int column) const { return names.at(column); }
    QStringList blocks(const QString& between) const {
        return blockNames(std::bind_front(&NamedFit::nameOf, this), between);
    }
};

TableFitRequest requestOf(const Arguments& arguments, const DataTable& data) {
    TableFitRequest request{data.find(arguments.required("--response")),
                            columnsOf(data, arguments.required("--factors")),
                            arguments.whole("--order", 2, 1, 2) == 1 ? Order::Linear : Order::Quadratic};
    request.block = columnOf(arguments, "--block", data);
    request.meaning = columnOptionsOf(arguments);
    for (const auto& [name, range] : arguments.pairs("--code")) {
        const int column = data.find(name);
        const auto low = literalNumber(range.section(u':', 0, 0));
        const auto high = literalNumber(range.section(u':', 1));
        if (!low || !high)
            throw InputError("--code " + name, Tr::tr("Write low:high, not '%1'.").arg(range));
        if (std::ranges::count(request.factors, column) == 0)
            throw InputError("--code " + name, Tr::tr("This column is not one of the factors."));
        request.coding[column] = {*low, *high};
    }
    return request;
}

Json namedPoint(const QStringList& factors, const Point& point) {
    Json json;
    for (std::size_t i = 0; i < point.size(); ++i)
        json[factors[static_cast<qsizetype>(i)].toStdString()] = point[i];
    return json;
}

Json termsJson(const std::vector<Coefficient>& terms, const NamedFit& named) {
    Json json = Json::array();
    const QStringList blocks = named.blocks({});
    for (const Coefficient& term : terms)
        json.push_back({{"term", termName(term, named.factorTitles, blocks)},
                        {"estimate", term.estimate},
                        {"standardError", term.standardError},
                        {"t", term.t},
                        {"p", term.p}});
    return json;
}

Json fitJson(const NamedFit& named) {
    constexpr std::array sources{"blocks", "linear", "interactions", "squares", "residual", "lackOfFit", "pureError"};
    constexpr std::array kinds{"minimum", "maximum", "saddle", "ridge"};
    const Fit& fit = named.fit;
    const LackOfFit lack = fit.lackOfFit.value_or(LackOfFit{noData, noData});
    Json json{{"coefficients", termsJson(fit.coefficients, named)},
              {"r2", fit.r2},
              {"lackOfFit", {{"f", lack.f}, {"p", lack.p}, {"testable", fit.lackOfFit.has_value()}}},
              {"eigenvalues", Json::array()},
              {"stationary", nullptr},
              {"aliased", Json::array()},
              {"naturalCoefficients", termsJson(fit.naturalCoefficients, named)},
              {"adjustedR2", fit.adjustedR2},
              {"predictedR2", fit.predictedR2},
              {"sigma", fit.sigma},
              {"n", fit.residuals.size()},
              {"coding",
               {{"low", namedPoint(named.factorTitles, fit.coding.lower)},
                {"high", namedPoint(named.factorTitles, fit.coding.upper)}}},
              {"trusted", trustIn(named).isTrusted},
              {"verdict", trustIn(named).headline}};
    for (const Json& term : termsJson(fit.aliased, named))
        json["aliased"].push_back(term["term"]);
    for (const AnovaRow& row : fit.anova)
        json["anova"].push_back({{"source", sources.at(static_cast<std::size_t>(row.source))},
                                 {"degrees", row.degrees},
                                 {"sumOfSquares", row.sumOfSquares},
                                 {"f", row.f},
                                 {"p", row.p}});
    if (const auto& canonical = named.canonical) {
        json["eigenvalues"] = canonical->eigenvalues;
        json["eigenvalueErrors"] = canonical->standardErrors;
        json["axes"] = canonical->axes;
        json["stationary"] = {{"kind", kinds.at(static_cast<std::size_t>(canonical->kind))},
                              {"point", namedPoint(named.factorTitles, canonical->point)},
                              {"value", canonical->value},
                              {"exactPoint", namedPoint(named.factorTitles, canonical->exactPoint)},
                              {"outsideData", canonical->isOutsideData},
                              {"certain", canonical->isCertain}};
        if (const auto region = levelPointRegion(fit, *canonical))
            json["stationary"]["region"] = {{"low", namedPoint(named.factorTitles, region->box.lower)},
                                            {"high", namedPoint(named.factorTitles, region->box.upper)},
                                            {"open", region->isOpen}};
    }
    return json;
}

void printFit(const NamedFit& named) {
    const Fit& fit = named.fit;
    const QStringList blocks = named.blocks(" ");
    const auto section = [](const QString& title, const TextTable& table) {
        print("\n" + title);
        print(table);
    };
    print(trustIn(named).headline);
    for (const QString& sentence :
         {describeAdequacy(fit), describeAliasing(fit, named.factorTitles, blocks),
          named.canonical ? describe(*named.canonical) : QString(),
          named.canonical ? describeRegion(fit, *named.canonical, named.factorTitles) : QString()})
        if (!sentence.isEmpty())
            print(sentence);
    section(Tr::tr("Coefficients in coded units"),
            coefficientTable(fit, FactorUnits::Coded, named.factorTitles, blocks));
    section(Tr::tr("Coefficients in natural units"),
            coefficientTable(fit, FactorUnits::Natural, named.factorTitles, blocks));
    section(Tr::tr("Analysis of variance"), anovaTable(fit));
    section(Tr::tr("Quality of the fit"), qualityTable(fit));
    if (named.canonical) {
        section(Tr::tr("Canonical axes"), eigenvalueTable(*named.canonical, named.factorTitles));
        section(Tr::tr("Where the surface is level"), stationaryTable(named, named.factorTitles, named.response));
    }
}

int runFit(const Arguments& arguments) {
    NamedFit named;
    const QStringList warnings = withTable(arguments, [&](const DataTable& data, Problems& notes) {
        named = {fitTable(data, requestOf(arguments, data)), arguments.text("--response")};
        for (const QString& name :
             arguments.text("--factors").split(u',', Qt::SkipEmptyParts) + arguments.all("--block"))
            named.names[data.find(name)] = name.trimmed();
        named.factorTitles = named.factorNames(std::bind_front(&NamedFit::nameOf, &named));
        notes.insert(notes.end(), named.notes.begin(), named.notes.end());
    });
    if (!arguments.has("--json")) {
        printFit(named);
        return 0;
    }
    Json json = fitJson(named);
    json["warnings"] = warnings;
    const auto addCaution = [&](const QString& sentence) {
        caution(sentence);
        json["warnings"].push_back(sentence);
    };
    if (!named.fit.aliased.empty())
        addCaution(describeAliasing(named.fit, named.factorTitles, named.blocks({})));
    if (named.canonical && named.canonical->isOutsideData)
        addCaution(describe(*named.canonical));
    print(json);
    return 0;
}

} // namespace

Subcommand fitCommand() {
    using enum Flag::Kind;
    return {
        "fit",
        Tr::tr("Fit a plane or a curved surface to a table of results, and say whether to trust its optimum"),
        tableFlags({{Value, "--response", Tr::tr("The column to explain"), "Y"},
                    {Value, "--factors", Tr::tr("The columns that explain it"), "A,B"},
                    {Value, "--order", Tr::tr("1 for a plane, 2 for a curved surface (default 2)"), "1|2"},
                    {Value, "--block", Tr::tr("A column that names groups of runs, such as days or batches"), "COLUMN"},
                    {Repeated, "--code", Tr::tr("The values that count as -1 and 1 (default: the data's range)"),
                     "A=LOW:HIGH"}}),
        {"ridgeline-cli fit results.csv --response Yield --factors Time,Temp --order 2",
         "ridgeline-cli fit results.xlsx --response Yield --factors Time,Temp --block Day --code Time=80:90 --json"},
        runFit};
}

} // namespace ridgeline::cli
