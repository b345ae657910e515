// The papers' own experiments. docs/benchmarks/papers.md sets the figures beside theirs.

#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/optimize/Run.h"
#include "core/stats/Canonical.h"
#include "tests/bench/Bench.h"
#include "tests/support/Support.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ridgeline::bench {
namespace {

Project exampleWith(const QString& name, const std::map<QString, int>& options) {
    Project project = loadExample(name);
    for (const auto& [key, value] : options) {
        std::erase_if(project.optimizer.options, [&option = key](const Binding& old) { return old.name == option; });
        project.optimizer.options.push_back({key, QString::number(value)});
    }
    return project;
}

Project exampleBy(const QString& name, const QString& method) {
    Project project = loadExample(name);
    project.optimizer.method = method;
    project.optimizer.options.clear();
    return project;
}

const Point& answerOf(const Run& run) {
    return run.result->best->point;
}

double planeDistance(const Point& a, const Point& b) {
    return std::hypot(a[0] - b[0], a[1] - b[1]);
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

QString tupleText(const Point& point) {
    QStringList parts;
    for (const double value : point)
        parts << QString::number(value, 'g', 5);
    return '(' + parts.join(", ") + ')';
}

/// The objective's response at the answer and at the start, from the confirmation.
QString confirmedText(const Run& run) {
    const Response* objective = findNamed(run.project.responses, run.project.objective->response);
    const auto index = static_cast<std::size_t>(objective - run.project.responses.data());
    const Confirmation& confirmation = run.result->confirmation.value();
    const auto text = [index](const Evaluation& at) {
        return QString::asprintf("%.4g +- %.2g", at.responses[index].mean, at.responses[index].halfWidth());
    };
    return QString("%1 %2 (start %3), %4 replications")
        .arg(objective->name, text(confirmation.best), confirmation.start ? text(*confirmation.start) : "fails",
             QString::number(run.result->replications));
}

void tandemQueueByRsm() {
    for (const auto& [center, corner] : {std::pair{1, 1}, {1, 2}, {3, 1}, {6, 2}}) {
        const Project project =
            exampleWith("tandem-queue", {{"centerReplicates", center}, {"pointReplicates", corner}});
        std::vector<double> distances, efforts;
        for (Seed seed = 1; seed <= 100; ++seed) {
            const Run run = test::optimized(project, seed);
            distances.push_back(planeDistance(answerOf(run), {0.6010, 0.5296}));
            efforts.push_back(static_cast<double>(run.evaluations.size()));
        }
        const Estimate distance = estimate(distances);
        note(QString("RSM(%1,%2), 100 seeds").arg(center).arg(corner),
             QString::asprintf("distance %.3f +- %.3f after %.0f evaluations", distance.mean, distance.halfWidth(),
                               estimate(efforts).mean));
        if (center == 3)
            atMost("RSM(3,1): mean distance from the optimum", distance.mean, 0.12);
    }
}

void cargoStationByRsm() {
    for (const double days : {23, 25, 30}) {
        Project project = loadExample("cargo-station");
        for (Factor& factor : project.factors)
            factor.start = days;
        const Run run = test::optimized(project, 1, 30);
        note(QString("from %1 days: %2").arg(days).arg(tupleText(answerOf(run))), confirmedText(run));
    }
}

void inventoryByEachFamily() {
    for (const QString method : {"complex", "gradient-projection", "second-order"}) {
        const Project project = exampleBy("inventory", method);
        std::vector<double> costs, trials;
        for (Seed seed = 1; seed <= 100; ++seed) {
            const Run run = test::optimized(project, seed);
            costs.push_back(run.result->best->responses[0].mean);
            trials.push_back(run.result->replications);
        }
        if (method == "complex") {
            atMost("complex: median cost over 100 seeds", medianOf(costs), 78.5);
            atMost("complex: median trials", medianOf(trials), 25);
        } else {
            note(method, QString::asprintf("cost %.2f after %.0f trials", medianOf(costs), medianOf(trials)));
        }
    }
}

void tankDuelByEachFamily() {
    for (const auto& [name, optimum] : {std::pair{"tank-duel", Point{8, 5}}, {"tank-duel-constrained", {8, 12.668}}}) {
        for (const QString method : {"complex", "gradient-projection", "second-order"}) {
            const Project project = exampleBy(name, method);
            std::vector<double> chances, trials;
            double farthest = 0;
            for (Seed seed = 1; seed <= 100; ++seed) {
                const Run run = test::optimized(project, seed);
                farthest =
                    std::max(farthest, run.result->isFeasible ? planeDistance(answerOf(run), optimum) : HUGE_VAL);
                chances.push_back(run.result->best->responses[0].mean);
                trials.push_back(run.result->replications);
            }
            note(QString("%1, %2, medians of 100 seeds").arg(name, method),
                 QString::asprintf("y1 %.4f after %.0f trials", medianOf(chances), medianOf(trials)));
            atMost("  largest distance from " + tupleText(optimum), farthest, 0.01);
        }
    }
}

void bellBySplines() {
    for (const auto& [stages, runs] : {std::pair{1, 10}, {1, 20}, {2, 20}, {3, 20}, {3, 50}, {4, 50}}) {
        Project project = exampleWith("bell", {{"stages", stages}});
        project.optimizer.budget = runs;
        const Run run = test::optimized(project);
        // The paper measures before it rounds x2.
        const Surface& last = run.steps.back().surfaces.front();
        const Point unrounded = canonicalAnalysis(fitPolynomial(last.data, last.coding, *last.order)).exactPoint;
        const QString what = QString("%1 stages, %2 runs").arg(stages).arg(runs);
        const double distance = planeDistance(answerOf(run), {8, 17});
        note(what,
             QString::asprintf("distance %.3f, before rounding %.3f", distance, planeDistance(unrounded, {8, 17})));
        if ((stages == 3 && runs == 20) || stages == 4)
            atMost(what + ": distance from (8, 17)", distance, 1);
    }
}

void railYardBySplines() {
    const Project project = loadExample("rail-yard");
    for (Seed seed = 1; seed <= 3; ++seed) {
        const Run run = test::optimized(project, seed, 30);
        note(QString("seed %1: %2").arg(seed).arg(tupleText(answerOf(run))), confirmedText(run));
    }
}

/// The percentage of runs, from each of the 121 starts, that end in each design.
std::map<Point, double> endsFromEveryStart(Project project, int runsPerStart) {
    std::map<Point, double> percentages;
    Seed seed = 0;
    for (int x1 = 3; x1 <= 13; ++x1) {
        for (int x2 = 4; x2 <= 14; ++x2) {
            project.factors[0].start = x1;
            project.factors[1].start = x2;
            for (int run = 0; run < runsPerStart; ++run)
                percentages[answerOf(test::optimized(project, ++seed))] += 100.0 / (121 * runsPerStart);
        }
    }
    return percentages;
}

void twoStationsByLinearization() {
    Project exact = exampleWith("two-station", {{"designPoints", 4}, {"replications", 2}});
    setValue(exact, "noise", "0");
    auto exactEnds = endsFromEveryStart(exact, 1);
    atLeast("without noise: % of 121 starts that end in (4, 5)", exactEnds[{4, 5}], 80);
    note("without noise: % that end in (4, 6)", QString::number(exactEnds[{4, 6}], 'f', 1));
    setValue(exact, "te1", "0.14");
    auto steeper = endsFromEveryStart(exact, 1);
    note("without noise, te1 = 0.14", QString::asprintf("(4, 6) %.1f%%, (4, 7) %.1f%%, (4, 8) %.1f%%", steeper[{4, 6}],
                                                        steeper[{4, 7}], steeper[{4, 8}]));
    constexpr std::array published{66.2, 79.7, 81.6, 73.0, 84.5, 86.8, 77.9, 87.3, 88.4};
    double widestGap = 0;
    for (std::size_t cell = 0; const int n : {4, 8, 32}) {
        for (const int m : {5, 10, 25}) {
            auto ends = endsFromEveryStart(exampleWith("two-station", {{"designPoints", n}, {"replications", m}}), 20);
            const double optimum = ends[{4, 5}];
            const double neighbour = ends[{4, 6}];
            note(QString("N = %1, M = %2, 20 runs from each start").arg(n).arg(m),
                 QString::asprintf("(4, 5) %.1f%%, (4, 6) %.1f%%, other %.1f%%", optimum, neighbour,
                                   std::abs(100 - optimum - neighbour)));
            widestGap = std::max(widestGap, std::abs(optimum - published.at(cell++)));
        }
    }
    atMost("widest gap to Table 1 for (4, 5), in points", widestGap, 3);
}

void fourStationsByLinearization() {
    const Project project = loadExample("four-station");
    std::map<std::pair<double, Point>, int> counts;
    std::vector<double> efforts;
    for (Seed seed = 1; seed <= 50; ++seed) {
        const Run run = test::optimized(project, seed);
        ++counts[{run.result->best->responses[1].mean, answerOf(run)}];
        efforts.push_back(run.result->replications);
    }
    for (const auto& [design, count] : counts)
        note(QString("%1 at a cost of %2").arg(tupleText(design.second)).arg(design.first),
             QString("%1 of 50 runs").arg(count));
    note("mean replications", QString::number(estimate(efforts).mean));
}

const Entry tandemEntry("papers-tandem-queue", tandemQueueByRsm);
const Entry cargoEntry("papers-cargo-station", cargoStationByRsm);
const Entry inventoryEntry("papers-inventory", inventoryByEachFamily);
const Entry tankEntry("papers-tank-duel", tankDuelByEachFamily);
const Entry bellEntry("papers-bell", bellBySplines);
const Entry railEntry("papers-rail-yard", railYardBySplines);
const Entry twoStationEntry("papers-two-station", twoStationsByLinearization);
const Entry fourStationEntry("papers-four-station", fourStationsByLinearization);

} // namespace
} // namespace ridgeline::bench
