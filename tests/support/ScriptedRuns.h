#pragma once

#include "core/optimize/Optimize.h"
#include "core/stats/Designs.h"
#include "tests/support/Support.h"

/// Runs whose answers the test dictates, so that what is said of them does not depend on any method.
namespace ridgeline::test {

/// Simulates a grid with that many levels of each factor, recommends `answer`, and confirms it.
inline Run scriptedRun(const Project& project, const Point& answer, const RunSettings& settings = {},
                       std::size_t levels = 0, int replications = 1, StopReason ending = StopReason::Budget) {
    Run run = newRun(RunKind::Optimization, project, settings);
    run.project.optimizer.budget = 100'000;
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = 1});
    conduct(run, {*evaluator}, false, [&](Study& study) {
        std::vector<Point> grid;
        if (levels > 0)
            for (const Point& coded : gridDesign(std::vector(answer.size(), levels)))
                grid.push_back(study.bounds().natural(coded));
        study.evaluate(grid, Role::Design, replications);
        study.recommend(study.evaluate(answer, Role::Candidate, 3));
        study.record({Message::verbatim("Scripted")});
        return Ending{ending};
    });
    return run;
}

/// The least cost is 100, at (4, 5), and the start costs 137. Users' texts look like markup and formulas.
inline Project awkwardProject() {
    return projectFrom(R"json({'format': 1, 'name': '<b>Müller & Söhne</b>', 'model': {'kind': 'formula'},
        'factors': [{'name': 'a', 'label': '=1+1', 'lower': 0, 'upper': 10, 'start': 1},
                    {'name': 'b', 'label': '<i>%1 %2</i>', 'unit': 'm³', 'lower': 0, 'upper': 10, 'start': 6}],
        'responses': [{'name': 'cost', 'unit': 'EUR', 'value': '100 + 4 * (a - 4)^2 + (b - 5)^2 + normal(0, a / 10)'},
                      {'name': 'load', 'value': 'a + b + normal(0, 0.1)'}],
        'objective': {'kind': 'minimize', 'response': 'cost'},
        'constraints': [{'response': 'load', 'atMost': 15}]})json");
}

} // namespace ridgeline::test
