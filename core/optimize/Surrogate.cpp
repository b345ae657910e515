#include "core/optimize/Surrogate.h"

#include "core/base/Error.h"
#include "core/model/Place.h"
#include "core/optimize/methods/Metamodel.h"
#include "core/optimize/methods/Space.h"
#include "core/project/Responses.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

QString signedTerm(double value) {
    return (value < 0 ? " - " : " + ") + exactNumber(std::abs(value));
}

/// About the region's middle: multiplied out, a small region far from 0 would lose its digits.
QString formulaOf(const Fit& fit, const Project& project) {
    QString formula;
    for (const Coefficient& term : fit.coefficients) {
        double coefficient = term.estimate;
        QStringList factors;
        for (const int i : {term.first, term.second}) {
            if (i < 0)
                continue;
            coefficient /= fit.coding.halfWidth(i);
            const QString& name = project.factors[i].name;
            factors << (fit.coding.center(i) == 0 ? name : '(' + name + signedTerm(-fit.coding.center(i)) + ')');
        }
        if (factors.isEmpty())
            formula = exactNumber(coefficient);
        else if (coefficient != 0)
            formula +=
                signedTerm(coefficient) + " * " + (term.first == term.second ? factors[0] + "^2" : factors.join(" * "));
    }
    return formula;
}

/// The runs, region and order of the last surface.
struct Basis {
    std::vector<Evaluation> evaluations;
    Box region;
    Order order = Order::Quadratic;
};

Basis basisOf(const Run& run) {
    const auto last =
        std::find_if(run.steps.rbegin(), run.steps.rend(), [](const Step& step) { return !step.surfaces.empty(); });
    if (last == run.steps.rend() || !last->surfaces.front().order)
        return {run.evaluations, factorBounds(run.project)};
    const Surface& surface = last->surfaces.front();
    Basis basis{{}, surface.coding, *surface.order};
    // Pseudo-experiments match no evaluation, and drop out.
    std::multiset<std::pair<Point, double>> wanted;
    for (std::size_t k = 0; k < surface.data.points.size(); ++k)
        wanted.emplace(surface.data.points[k], surface.data.values[k]);
    const Criterion criterion(run.project);
    for (std::size_t k = last->evaluationCount; k-- > 0;) {
        const Evaluation& evaluation = run.evaluations[k];
        if (!evaluation.worked())
            continue;
        const double value = surface.response == Surface::score ? criterion.score(evaluation.means())
                                                                : evaluation.responses[surface.response].mean;
        if (const auto found = wanted.find({evaluation.point, value}); found != wanted.end()) {
            wanted.erase(found);
            basis.evaluations.push_back(evaluation);
        }
    }
    return basis;
}

void bound(Factor& factor, double lower, double upper, std::optional<double> start) {
    const Levels levels = factor.levels();
    if (levels.isDiscrete()) {
        lower = levels.at(std::ceil(levels.indexOf(lower) - 1e-9));
        upper = std::max(lower, levels.at(std::floor(levels.indexOf(upper) + 1e-9)));
    }
    if (factor.type == FactorType::List) {
        factor.numbers.removeIf(
            [&](const QString& text) { return literalNumber(text) < lower || literalNumber(text) > upper; });
    } else {
        factor.lower = std::max(factor.lower, lower);
        factor.upper = std::min(factor.upper, upper);
    }
    if (start)
        factor.start = std::clamp(levels.nearest(*start), factor.least(), factor.most());
}

} // namespace

Project surrogateOf(const Run& run) {
    Project project = run.project;
    for (const Factor& factor : project.factors)
        if (factor.type == FactorType::Categorical)
            throw InputError(
                {}, Tr::tr("A formula needs factors that are numbers, and '%1' is a choice.").arg(factor.name));
    const Basis basis = basisOf(run);
    if (openFactors(basis.region).size() > mostQuadraticFactors && basis.order == Order::Quadratic)
        throw InputError({}, Tr::tr("A quadratic formula can have at most %1 factors.").arg(mostQuadraticFactors));

    const Responses responses(project);
    Problems withoutModel;
    const Responses bare(
        Project{.parameters = project.parameters, .factors = project.factors, .responses = project.responses},
        &withoutModel);
    for (std::size_t r = 0; r < project.responses.size(); ++r) {
        Response& response = project.responses[r];
        // A known one stays, unless it needs the model's clock, its prices or a table.
        if (const Node value = parseExpression(response.value);
            responses.isKnown(r) &&
            std::ranges::count(withoutModel, itemPlace("responses", r) + ".value", &Problem::place) == 0 &&
            std::ranges::count(namesIn(value), "time", &Node::name) == 0)
            continue;
        const Observations data = observationsOf(basis.evaluations, r);
        const std::size_t places = std::set(data.points.begin(), data.points.end()).size();
        if (places <= std::max<std::size_t>(1, openFactors(basis.region).size()))
            throw InputError(
                {}, Tr::tr("The run has results for '%1' at too few designs to fit a surface.").arg(response.name));
        const Fit fit = fitPolynomial(data, basis.region, basis.order);
        response.value = formulaOf(fit, project);
        response.description =
            Tr::tr("Fitted to %1 evaluations, with R² = %2 and a residual standard deviation of %3. Terms that the "
                   "data left open: %4.")
                .arg(QString::number(data.values.size()), formatNumber(fit.r2), formatNumber(fit.sigma),
                     QString::number(fit.aliased.size()));
    }

    const bool hasAnswer = run.result && run.result->best;
    for (std::size_t i = 0; i < project.factors.size(); ++i)
        bound(project.factors[i], basis.region.lower[i], basis.region.upper[i],
              hasAnswer ? run.result->best->point[i] : project.factors[i].start);
    project.description = Tr::tr("Fitted surfaces that stand in for the model of '%1'. They hold only within these "
                                 "bounds, and for the parameters as they were.")
                              .arg(project.name);
    project.name = Tr::tr("%1 (surface)").arg(project.name);
    project.label.clear();
    project.model = {};
    project.tables.clear();
    project.scenarios.clear();
    project.optimizer = {};
    return project;
}

} // namespace ridgeline
