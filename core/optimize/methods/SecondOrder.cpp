// Biles's strategies for several responses: mathematical programming on second-order surfaces.

#include "core/optimize/Methods.h"
#include "core/optimize/methods/MethodShell.h"
#include "core/optimize/methods/Programme.h"
#include "core/optimize/methods/QuadraticPhase.h"
#include "core/optimize/methods/Space.h"
#include "core/stats/Designs.h"

namespace ridgeline {
namespace {

Design secondOrderDesign(std::size_t factors, const Options& options) {
    const QString name = options.choice("design");
    if (name == "equiradial")
        return equiradialDesign(factors);
    return name == "biradial" ? biradialDesign(factors) : centralComposite(factors, 1);
}

Ending searchSecondOrder(Study& study, const Options& options) {
    TrialRunner runner(study, options.whole("replications"), TrialRunner::Common::Nothing);
    const Box& bounds = study.bounds();
    const std::size_t factors = openFactors(bounds).size();
    const Design design = secondOrderDesign(factors, options);
    recommendIfWorked(study, runner.bestOf(runner.design(bounds, centerRunsFor(factors), placed(design, bounds))));
    return refine(runner, design, bounds, 1, options.number("stopWidth"), allowed(study, study.start()));
}

} // namespace

Method secondOrderMethod() {
    Method method{"second-order", Tr::tr("Second-order surfaces"),
                  Tr::tr("Fits a quadratic to each response over the whole range, solves the problem on those, and "
                         "checks the answer by trials around it. For smooth responses, constraints and goals.")};
    method.options = {
        {.name = "design",
         .label = Tr::tr("Design"),
         .help = Tr::tr("The pattern of runs. The equiradial and biradial simplex designs need the fewest runs; the "
                        "central composite design estimates more precisely."),
         .choices = {"centralComposite", "equiradial", "biradial"}},
        replicationsOption(),
        stopWidthOption(0.01),
    };
    // Every design is tested for lack of fit, which needs independent errors.
    method.commonRandomNumbers = false;
    const auto leastBudget = [](std::size_t factors, const Options& options) {
        const std::size_t runs = secondOrderDesign(factors, options).size() + centerRunsFor(factors) + 1;
        return static_cast<double>(runs) * options.number("replications");
    };
    return withShell(method, {.needsQuadratic = true, .leastBudget = leastBudget}, searchSecondOrder);
}

} // namespace ridgeline
