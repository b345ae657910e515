#include "core/io/ProjectFile.h"
#include "core/project/Responses.h"
#include "tests/bench/Bench.h"
#include "tests/support/Support.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>

namespace ridgeline::bench {
namespace {

constexpr Seed autoSeeds = 20;

/// Minimizes `mean + sd * normal(0, 1)`, with the exact mean as a second response.
Project suiteProject(const QJsonObject& problem, bool isCommon = false) {
    Project project;
    for (qsizetype i = 0; i < problem["start"].toArray().size(); ++i) {
        Factor& factor = project.factors.emplace_back();
        factor.name = QString("x%1").arg(i + 1);
        factor.lower = problem["lower"][i].toDouble();
        factor.upper = problem["upper"][i].toDouble();
        factor.start = problem["start"][i].toDouble();
    }
    const QString mean = problem["mean"].toString();
    project.responses = {{{"y"}, {}, QString("(%1) + (%2) * normal(0, 1)").arg(mean, problem["sd"].toString())},
                         {{"mean"}, {}, mean}};
    project.objective = Objective{.response = "y"};
    project.optimizer = {.method = "auto", .budget = problem["budget"].toDouble(), .commonRandomNumbers = isCommon};
    return project;
}

/// The share of the way from the start to the minimum that is left, averaged over the seeds.
double meanGap(const QJsonObject& problem, bool isCommon, Seed seeds) {
    Project project = suiteProject(problem, isCommon);
    const Responses truth(project);
    // The search must not see the mean.
    project.responses.pop_back();
    const auto gapAt = [&](const Point& point) { return truth.known(point)[1] - problem["minimum"].toDouble(); };
    std::vector<double> gaps(seeds);
    inParallel(seeds, [&](Seed i) { gaps[i] = gapAt(test::optimized(project, i + 1).result->best->point); });
    return estimate(gaps).mean / gapAt(startPoint(project));
}

QJsonArray suiteAt(const QString& path) {
    QFile file(path);
    if (path.isEmpty() || !file.open(QFile::ReadOnly)) {
        note("skipped", "the suite's file is missing");
        return {};
    }
    return QJsonDocument::fromJson(file.readAll())["problems"].toArray();
}

void noisySuite() {
    const QJsonArray problems = suiteAt(test::sourcePath("tests/bench/noisy-suite.json"));
    const auto root = 1 / static_cast<double>(problems.size());
    double score = 1;
    std::map<QString, double> peerScores;
    for (const auto& entry : problems) {
        const QJsonObject problem = entry.toObject(), peers = problem["peerGaps"].toObject();
        double bestPeer = 1;
        for (const QString& peer : peers.keys()) {
            bestPeer = std::min(bestPeer, peers[peer].toDouble());
            peerScores.try_emplace(peer, 1).first->second *= std::pow(peers[peer].toDouble(), root);
        }
        const double gap = meanGap(problem, false, autoSeeds);
        atMost(problem["name"].toString() + ", gap", gap, 1.2 * bestPeer);
        score *= std::pow(gap, root);
    }
    const auto best = std::ranges::min_element(peerScores, {}, [](const auto& peer) { return peer.second; });
    atMost(QString("score, beside a fifth of %1's").arg(best->first), score, best->second / 5);
}

void noteGaps(const QString& path, bool isCommon, Seed seeds) {
    const QJsonArray problems = suiteAt(path);
    double score = 1;
    for (const auto& entry : problems) {
        const QJsonObject problem = entry.toObject();
        const double gap = meanGap(problem, isCommon, seeds);
        note(problem["name"].toString() + ", gap", QString::number(gap, 'g', 3));
        score *= std::pow(std::abs(gap), 1 / static_cast<double>(problems.size()));
    }
    if (!problems.isEmpty())
        note("score", QString::number(score, 'g', 3));
}

/// The mean over the seeds of what `measure` says of the answer.
double overAnswers(const char* example, int budget, Seed seeds, const std::function<double(const Point&)>& measure) {
    Project project = loadExample(example);
    project.optimizer = {
        .method = "auto", .budget = budget, .commonRandomNumbers = project.optimizer.commonRandomNumbers};
    double sum = 0;
    for (Seed seed = 1; seed <= seeds; ++seed)
        sum += measure(test::optimized(project, seed).result->best->point);
    return sum / static_cast<double>(seeds);
}

void flowLines() {
    atLeast("two stations, 200 replications: share at (4, 5)",
            overAnswers("two-station", 200, 100, [](const Point& x) { return x == Point{4, 5}; }), 0.95);
    atLeast("four stations, 150 replications: share at (6, 3, 5, 6)",
            overAnswers("four-station", 150, autoSeeds, [](const Point& x) { return x == Point{6, 3, 5, 6}; }), 0.9);
    atMost("tandem queue, 300 replications: mean distance",
           overAnswers("tandem-queue", 300, autoSeeds,
                       [](const Point& x) { return std::hypot(x[0] - 0.6010, x[1] - 0.5296); }),
           0.03);
}

void cargoStationByAuto() {
    const auto isInRange = [](const Point& x) { return std::ranges::min(x) >= 17 && std::ranges::max(x) <= 23; };
    atLeast("200 replications: share with both from 17 to 23 days",
            overAnswers("cargo-station", 200, autoSeeds, isInRange), 1);
}

QJsonObject cubeProblem(int factors, const QString& mean, const QString& sd, double lower, double upper, double start,
                        int budget) {
    const auto each = [&](double value) { return QJsonArray::fromVariantList(QVariantList(factors, value)); };
    return {{"mean", mean},         {"sd", sd},         {"lower", each(lower)}, {"upper", each(upper)},
            {"start", each(start)}, {"budget", budget}, {"minimum", 0}};
}

void rosenbrockByAuto() {
    Project project = suiteProject(cubeProblem(2, "100 * (x2 - x1^2)^2 + (1 - x1)^2", "0", -2, 2, -1.2, 300));
    project.factors[1].start = 1;
    double worst = 0;
    for (Seed seed = 1; seed <= autoSeeds; ++seed)
        worst = std::max(worst, test::optimized(project, seed).result->best->responses[1].mean);
    atMost("no noise, 300 evaluations: worst value", worst, 1e-3);
}

void coverageByAuto() {
    constexpr int runs = 200;
    for (const bool isCommon : {true, false}) {
        const Project project = suiteProject(cubeProblem(1, "x1^2", "10", -10, 10, 7, 200), isCommon);
        double confirmed = 0, searched = 0;
        for (Seed seed = 1; seed <= runs; ++seed) {
            const Result result = test::optimized(project, seed, 30).result.value();
            const auto covers = [&](const Estimate& y) {
                return std::abs(y.mean - result.best->responses[1].mean) <= y.halfWidth();
            };
            confirmed += covers(result.responses()[0]) ? 1 : 0;
            searched += covers(result.best->responses[0]) ? 1 : 0;
        }
        for (const auto& [name, count] : {std::pair("confirmed", confirmed), {"unconfirmed", searched}}) {
            const QString what =
                QString("%1 numbers, %2: share covered").arg(isCommon ? "common" : "independent", name);
            atLeast(what, count / runs, 0.9);
            atMost(what, count / runs, 0.99);
        }
    }
}

/// The formula's own time is negligible, so this is the method's.
void overheadOfAuto() {
    const auto secondsFor = [](int factors, int budget) {
        QStringList terms;
        for (int i = 1; i <= factors; ++i)
            terms << QString("(x%1 - %2 + (x%3 - %4) / 3)^2")
                         .arg(i)
                         .arg(0.2 + 0.1 * (i % 5))
                         .arg(i % factors + 1)
                         .arg(0.2 + 0.1 * ((i % factors + 1) % 5));
        const double before = cpuSeconds();
        constexpr Seed seeds = 2;
        const double gap = meanGap(cubeProblem(factors, terms.join(" + "), "0.3", 0, 1, 0.9, budget), false, seeds);
        note(QString("%1 factors, %2 replications: gap").arg(factors).arg(budget), QString::number(gap, 'g', 3));
        return (cpuSeconds() - before) / seeds;
    };
    const double small = secondsFor(10, 400);
    atMost("10 factors, 400 replications: CPU seconds", small, 3);
    atMost("10 factors, 4000 replications: times that", secondsFor(10, 4000) / small, 10);
    note("30 factors, 1000 replications: CPU seconds", QString::number(secondsFor(30, 1000), 'g', 3));
}

const Entry autoSuiteEntry("auto-suite", noisySuite);
const Entry autoCommonEntry("auto-common-numbers",
                            [] { noteGaps(test::sourcePath("tests/bench/noisy-suite.json"), true, 5); });
const Entry autoFurtherEntry("auto-further",
                             [] { noteGaps(test::sourcePath("tests/bench/auto-problems.json"), false, autoSeeds); });
const Entry autoLinesEntry("auto-lines", flowLines);
const Entry autoCargoEntry("auto-cargo-station", cargoStationByAuto);
const Entry autoRosenbrockEntry("auto-rosenbrock", rosenbrockByAuto);
const Entry autoCoverageEntry("auto-coverage", coverageByAuto);
const Entry autoOverheadEntry("auto-overhead", overheadOfAuto);

} // namespace
} // namespace ridgeline::bench
