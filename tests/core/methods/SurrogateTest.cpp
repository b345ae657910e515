#include "core/optimize/Surrogate.h"

#include "core/base/Error.h"
#include "core/edit/Starter.h"
#include "core/io/ProjectFile.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

double valueAt(Project project, const Point& point, std::size_t response) {
    for (std::size_t i = 0; i < point.size(); ++i)
        project.factors[i].start = point[i];
    return simulated(project, 1)[response].mean;
}

TEST(Surrogate, ReproducesAQuadraticModelAndKeepsKnownResponses) {
    const auto run = optimized(formulaProject(
        "spline", squareFactors, {"cost = exp(x)", "f = (x - 3)^2 + y^2 - x * y + normal(0, 0)", "g = 2 - y + 0 * f"}));
    const Project surrogate = parseProject(projectJson(surrogateOf(run)));
    EXPECT_TRUE(checkSearch(surrogate).empty());
    EXPECT_EQ(factorBounds(surrogate), factorBounds(run.project));
    EXPECT_EQ(surrogate.responses[0].value, "exp(x)");
    EXPECT_NEAR(valueAt(surrogate, {-2, 4}, 1), 25 + 16 + 8, 1e-6);
    EXPECT_NEAR(valueAt(surrogate, {-2, 4}, 2), -2, 1e-6);
}

TEST(Surrogate, FitsAKnownResponseThatNeedsTheModel) {
    for (const char* value :
         {"160 * stationCapacity * time / 80000", "model.costRate * 1 h", "stationCapacity * 20 min"}) {
        Project project = starterProject();
        project.model.chain.warmUp = "0";
        project.optimizer = {.budget = 20};
        project.responses[1].value = value;
        const Project surface = surrogateOf(test::optimized(project));
        EXPECT_NEAR(test::simulated(surface, 1)[1].mean, 20 * startPoint(surface)[0], 1e-3) << value;
    }
}

TEST(Surrogate, IsTheLastSurfaceWithinItsRegion) {
    for (const char* method : {"rsm", "complex", "second-order", "linearization"}) {
        const auto run = optimized(formulaProject(method, squareFactors, {"f = abs(x - 3) + y^2 + normal(0, 0.1)"}));
        const auto last =
            std::find_if(run.steps.rbegin(), run.steps.rend(), [](const Step& step) { return !step.surfaces.empty(); });
        const Surface& surface = last->surfaces[0];
        const Project surrogate = surrogateOf(run);
        EXPECT_EQ(factorBounds(surrogate), surface.coding) << method;
        const Point point = surface.coding.natural({0.3, -0.8});
        EXPECT_NEAR(valueAt(surrogate, point, 0),
                    fitPolynomial(surface.data, surface.coding, *surface.order).value(point), 1e-9)
            << method;
    }
}

TEST(Surrogate, ReplacesATableAndNeedsData) {
    auto run = optimized(loadExample("inventory"));
    run.steps.clear();
    const Project surrogate = surrogateOf(run);
    EXPECT_EQ(surrogate.model.kind, ModelKind::Formula);
    EXPECT_TRUE(checkSearch(surrogate).empty());
    EXPECT_EQ(factorBounds(surrogate), factorBounds(run.project));
    run.evaluations.resize(2);
    EXPECT_THROW(surrogateOf(run), InputError);
}

} // namespace
} // namespace ridgeline::test
