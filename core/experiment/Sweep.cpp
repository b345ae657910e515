#include "core/experiment/Sweep.h"

#include "core/experiment/Settings.h"
#include "core/io/ProjectFile.h"
#include "core/io/Xlsx.h"
#include "core/model/Sizes.h"
#include "core/optimize/Optimize.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Validation.h"
#include "core/stats/Designs.h"
#include "core/stats/Terms.h"

#include <cmath>

namespace ridgeline {
namespace {

/// A full quadratic in more factors has too many terms to fit or to read.
constexpr std::size_t mostCurvedFactors = 15;

Design exchangeDesign(const SweepPlan& plan, std::size_t factors, Random& random) {
    constexpr std::size_t mostPoints = 1000;
    const bool isQuadratic = factors <= mostCurvedFactors &&
                             (plan.points == 0 || static_cast<std::size_t>(plan.points) >= quadraticTerms(factors));
    const std::size_t points =
        plan.points > 0 ? plan.points : (isQuadratic ? quadraticTerms(factors) : factors + 1) + 4;
    if (points <= factors || points > mostPoints)
        throw InputError({}, Tr::tr("A D-optimal design for these factors needs from %1 to %2 points.")
                                 .arg(factors + 1)
                                 .arg(mostPoints));
    return dOptimal(factors, points, isQuadratic ? Order::Quadratic : Order::Linear, random);
}

Design codedDesign(const SweepPlan& plan, const std::vector<std::size_t>& levels, Random& random) {
    const std::size_t factors = levels.size();
    if (factors == 0)
        return {Point()};
    switch (plan.design) {
    case DesignKind::Grid:
        break;
    case DesignKind::Factorial:
        return plan.resolution == 0 ? fullFactorial(factors) : fractionalFactorial(factors, plan.resolution);
    case DesignKind::CentralComposite:
        // On the faces, so that no point leaves the ranges.
        return factors == 1 ? fullFactorial(1) : centralComposite(factors, 1);
    case DesignKind::BoxBehnken:
        return boxBehnken(factors);
    case DesignKind::DOptimal:
        return exchangeDesign(plan, factors, random);
    case DesignKind::LatinHypercube:
        return latinHypercube(factors, plan.points > 0 ? plan.points : 10 * factors, random);
    }
    return gridDesign(levels);
}

/// The plan's axes, found in the project.
struct Axes {
    Box region;
    std::vector<std::size_t> numeric, categorical;
    /// Of each numeric one, on a grid.
    std::vector<std::size_t> levels;
};

Axes resolveAxes(Project& project, const SweepPlan& plan) {
    Axes axes;
    std::map<std::size_t, std::pair<double, double>> ranges;
    for (const SweepAxis& axis : plan.axes) {
        const Factor* known = findNamed(project.factors, axis.name);
        if (findNamed(project.parameters, axis.name) && !(axis.lower && axis.upper))
            throw InputError(axis.name, Tr::tr("A parameter has no bounds, so it needs a range to be swept over."));
        const double lower = axis.lower.value_or(known ? known->least() : 0);
        const double upper = axis.upper.value_or(known ? known->most() : 1);
        const std::size_t index = makeRoom(project, axis.name, lower, upper);
        const Factor& factor = project.factors[index];
        if (!ranges.emplace(index, std::pair(lower, upper)).second)
            throw InputError(axis.name, Tr::tr("This is swept twice."));
        if (factor.type == FactorType::Categorical) {
            if (axis.lower || axis.upper)
                throw InputError(axis.name, Tr::tr("A categorical factor takes all its choices, and no range."));
            ranges[index] = {0, static_cast<double>(factor.values.size() - 1)};
            axes.categorical.push_back(index);
            continue;
        }
        if (!(lower < upper))
            throw InputError(axis.name, Tr::tr("The start of a range must be below its end."));
        if (plan.design == DesignKind::Grid && axis.levels < 2)
            throw InputError(axis.name, Tr::tr("A grid needs two values or more of each factor."));
        axes.numeric.push_back(index);
        const double levels =
            factor.isDiscrete()
                ? std::min<double>(axis.levels,
                                   std::round(factor.levels().indexOf(upper) - factor.levels().indexOf(lower)) + 1)
                : axis.levels;
        axes.levels.push_back(static_cast<std::size_t>(std::max(2.0, levels)));
    }
    axes.region = {startPoint(project), startPoint(project)};
    for (const auto& [index, range] : ranges)
        std::tie(axes.region.lower[index], axes.region.upper[index]) = range;
    return axes;
}

double naturalValue(double coded, double lower, double upper, const Levels& levels, bool isSampled) {
    const double share = (coded + 1) / 2;
    // Plain rounding would give the two ends of a sampled range half the chance of the other values.
    if (levels.isDiscrete() && isSampled)
        return levels.evenly(lower, upper, share);
    if (levels.isDiscrete())
        return levels.isEven() ? levels.nearest(std::lerp(lower, upper, share))
                               : levels.at(std::lerp(levels.indexOf(lower), levels.indexOf(upper), share));
    // 0.3, and not 0.30000000000000004.
    const double value = std::lerp(lower, upper, share);
    const double tidy = QString::number(value, 'g', 14).toDouble();
    if (std::abs(value) < 1e-14 * (upper - lower) && lower <= 0)
        return 0;
    return std::abs(tidy - value) < 1e-9 * (upper - lower) ? std::clamp(tidy, lower, upper) : value;
}

Order orderFor(const Sweep& sweep, const std::vector<Evaluation>& evaluations) {
    const std::size_t factors = varyingFactors(sweep.region).size();
    // Two levels give no squares, and a centre point's curvature belongs to no one factor: it shows as lack of fit.
    if (sweep.design == DesignKind::Factorial)
        return sweep.trials.back().role == Role::Center || factors > mostCurvedFactors ? Order::Linear
                                                                                       : Order::Quadratic;
    if (evaluations.size() >= quadraticTerms(factors) && factors <= mostCurvedFactors)
        return Order::Quadratic;
    return evaluations.size() > 2 * factors && sweep.design != DesignKind::DOptimal ? Order::PureQuadratic
                                                                                    : Order::Linear;
}

/// Single replications give the pure error. A score that is not linear in the responses is defined on their means only.
Observations observationsOf(const Study& study, int response) {
    constexpr int mostObservations = 50'000;
    const auto kind = study.criterion().kind();
    const bool isLinear = response != Surface::score || kind == ObjectiveKind::Minimize ||
                          kind == ObjectiveKind::Maximize || kind == ObjectiveKind::Weighted;
    Observations data{.sharesNumbers = shareNumbers(study.evaluations())};
    for (const Evaluation& evaluation : study.evaluations()) {
        const auto add = [&](const std::vector<double>& responses) {
            const double value = response == Surface::score ? study.criterion().score(responses) : responses[response];
            if (std::isfinite(value))
                data.add(evaluation.point, value);
        };
        if (isLinear && study.used() <= mostObservations)
            std::ranges::for_each(evaluation.replications, add);
        else if (evaluation.worked())
            add(evaluation.means());
    }
    return data;
}

void recordSurfaces(const Sweep& sweep, Study& study) {
    Step step{Message::tr("Surfaces were fitted to the %1 points of the sweep.")
                  .arg(static_cast<double>(study.evaluations().size())),
              sweep.region};
    const auto kind = study.criterion().kind();
    const Order order = orderFor(sweep, study.evaluations());
    for (int response = kind && kind != ObjectiveKind::Pareto ? Surface::score : 0;
         response < std::ssize(study.project().responses); ++response)
        if (Observations data = observationsOf(study, response); !data.values.empty())
            step.surfaces.push_back({response, sweep.region, std::move(data), order, {}});
    if (study.project().optimizer.commonRandomNumbers == true)
        study.warn(Message::tr("All points had the same random numbers, so the p-values and intervals of the fitted "
                               "surfaces do not hold."));
    for (std::size_t i = 0; i < sweep.region.size(); ++i)
        if (const Factor& factor = study.project().factors[i];
            factor.type == FactorType::Categorical && sweep.region.halfWidth(i) > 0.5)
            study.warn(Message::tr("The fitted surfaces treat the choices of '%1' as steps on a scale. Compare them by "
                                   "their observed values.")
                           .arg(factor.title()));
    study.record(std::move(step));
}

} // namespace

std::vector<DesignInfo> designKinds() {
    return {
        {"grid", Tr::tr("Grid"), Tr::tr("Every combination of evenly spaced values. Best for one to three factors.")},
        {"factorial", Tr::tr("Factorial"),
         Tr::tr("Each factor low and high. Shows which factors matter, and which act together.")},
        {"central-composite", Tr::tr("Central composite"),
         Tr::tr("Corners, face centres and the middle. The usual way to fit a curved surface.")},
        {"box-behnken", Tr::tr("Box-Behnken"),
         Tr::tr("Fits a curved surface without the extreme corners. Needs three factors or more.")},
        {"d-optimal", Tr::tr("D-optimal"),
         Tr::tr("The most informative points for a surface, when you can afford only so many.")},
        {"latin-hypercube", Tr::tr("Latin hypercube"),
         Tr::tr("Points spread at random over each factor's whole range. Good for a first look at many factors.")}};
}

int usualCenterPoints(DesignKind design) {
    return design == DesignKind::CentralComposite || design == DesignKind::BoxBehnken ? 3 : 0;
}

Sweep planSweep(const Project& original, const SweepPlan& plan, Seed seed) {
    if (const Problems problems = validate(original); hasErrors(problems))
        throw InputError(problems);
    if (plan.axes.empty())
        throw InputError({}, Tr::tr("Choose at least one factor or parameter to vary."));
    Project project = unfolded(original);
    const Axes axes = resolveAxes(project, plan);

    Random random(streamSeed(seed, Stream::Method, 0));
    Design design = codedDesign(plan, axes.levels, random);
    const std::size_t designPoints = design.size();

    if (!axes.numeric.empty())
        design.insert(design.end(), plan.centerPoints.value_or(usualCenterPoints(plan.design)),
                      Point(axes.numeric.size()));

    double total = static_cast<double>(design.size()) * plan.replications;
    std::vector<std::size_t> choiceCounts;
    for (const std::size_t i : axes.categorical) {
        choiceCounts.push_back(project.factors[i].values.size());
        total *= static_cast<double>(choiceCounts.back());
    }
    Sweep sweep{newExperiment(RunKind::Sweep, project, total, plan.commonNumbers, seed), {}, axes.region, plan.design};
    sweep.run.plan.sweep = plan;
    for (const Point& choices : gridDesign(choiceCounts))
        for (std::size_t row = 0; row < design.size(); ++row) {
            Trial trial{axes.region.lower, row < designPoints ? Role::Design : Role::Center, plan.replications};
            const auto place = [&](const std::vector<std::size_t>& factors, const Point& coded, bool isSampled) {
                for (std::size_t k = 0; const std::size_t i : factors)
                    trial.point[i] = naturalValue(coded[k++], axes.region.lower[i], axes.region.upper[i],
                                                  project.factors[i].levels(), isSampled);
            };
            place(axes.numeric, design[row], plan.design == DesignKind::LatinHypercube);
            place(axes.categorical, choices, false);
            sweep.trials.push_back(std::move(trial));
        }
    return sweep;
}

void runSweep(const Sweep& sweep, Run& run, const RunContext& context) {
    conduct(run, context, false, [&](Study& study) {
        // Batches small enough to show progress, and large enough to keep the threads busy.
        const auto replications = static_cast<std::size_t>(sweep.trials.front().replications);
        const std::size_t batch = std::max({sweep.trials.size() / 100, 32 / replications, std::size_t{1}});
        try {
            for (std::span rest(sweep.trials); !rest.empty();) {
                const auto part = rest.first(std::min(batch, rest.size()));
                study.evaluate(std::vector(part.begin(), part.end()));
                rest = rest.subspan(part.size());
            }
        } catch (const Cancelled&) {
            if (!study.evaluations().empty())
                recordSurfaces(sweep, study);
            throw;
        }
        recordSurfaces(sweep, study);
        return Ending{StopReason::Completed, Message::tr("Every point of the sweep was simulated.")};
    });
}

Sheet runSheet(const Sweep& sweep) {
    const Project& project = sweep.run.project;
    Sheet sheet{Tr::tr("Runs", "of an experiment")};
    const QStringList headings = QStringList{Tr::tr("Run no.")} + namesOf(project.factors) + namesOf(project.responses);
    sheet.addHeading(headings);

    std::vector<const Point*> order;
    for (const Trial& trial : sweep.trials)
        order.insert(order.end(), trial.replications, &trial.point);
    Random(streamSeed(sweep.run.settings.seed, Stream::Method, 1)).shuffle(order);
    for (const Point* point : order) {
        std::vector<Sheet::Cell> cells(headings.size(), noData);
        cells[0] = static_cast<double>(sheet.rows.size());
        for (std::size_t i = 0; i < point->size(); ++i)
            if (project.factors[i].type == FactorType::Categorical)
                cells[i + 1] = factorValueText(project.factors[i], (*point)[i]);
            else
                cells[i + 1] = (*point)[i];
        sheet.add(std::move(cells));
    }
    return sheet;
}

void saveRunSheet(const Sweep& sweep, const QString& path) {
    const Sheet sheet = runSheet(sweep);
    exportFile(path, path.endsWith(".xlsx", Qt::CaseInsensitive) ? xlsxOf({sheet}, sweep.run.project.title(), {})
                                                                 : csvOf(sheet));
}

} // namespace ridgeline
