#include "core/io/ProjectFile.h"
#include "core/optimize/Outcomes.h"
#include "tests/bench/Bench.h"
#include "tests/bench/search/Baseline.h"
#include "tests/bench/search/Literature.h"
#include "tests/support/Support.h"

#include <cmath>
#include <map>

namespace ridgeline::bench {
namespace {

/// Holds designs against the truth: many replications, on the same random numbers for all.
class Referee {
public:
    explicit Referee(const KnownProblem& problem)
        : m_problem(problem), m_criterion(problem.project), m_best(rankAt(problem.optimum).levels[0]),
          m_start(rankAt(startPoint(problem.project)).levels[0]) {}

    /// The share of the way from the start to the optimum that is left. No data where a limit breaks.
    double gapAt(const Point& point) const {
        const Rank rank = rankAt(point);
        return rank.isFeasible() ? (rank.levels[0] - m_best) / (m_start - m_best) : noData;
    }

private:
    Rank rankAt(const Point& point) const {
        std::vector<Job> jobs;
        for (Seed i = 0; std::cmp_less(i, m_problem.truthReplications); ++i)
            jobs.push_back({point, deriveSeed(0x7287, i)});
        const auto outcomes = makeLocalEvaluator(m_problem.project, {.threads = 1})->evaluate(jobs, {});
        return m_criterion.rank(gatherOutcomes(m_problem.project, point, Role::Design, outcomes, {}).means());
    }

    const KnownProblem& m_problem;
    Criterion m_criterion;
    double m_best, m_start;
};

struct Gaps {
    /// An answer that breaks a limit gains nothing, and counts as 1.
    double mean = 0;
    double infeasibleShare = 0;
    /// Seeds that lose more than a twentieth of the way from the start to the optimum.
    int worseThanStart = 0;
    double seconds = 0;
};

Gaps gapsOf(const Referee& referee, Seed seeds, const std::function<Point(Seed)>& answerFor) {
    std::vector<double> gaps(seeds), seconds(seeds);
    inParallel(seeds, [&](Seed i) {
        const double before = threadSeconds();
        const Point answer = answerFor(i + 1);
        seconds[i] = threadSeconds() - before;
        gaps[i] = referee.gapAt(answer);
    });
    Gaps all{.seconds = estimate(seconds).mean};
    for (const double gap : gaps) {
        all.mean += (std::isnan(gap) ? 1 : gap) / static_cast<double>(seeds);
        all.infeasibleShare += std::isnan(gap) ? 1 / static_cast<double>(seeds) : 0;
        all.worseThanStart += gap > 1.05 ? 1 : 0;
    }
    return all;
}

struct Match {
    Gaps ours;
    /// With the best of several numbers of replications for a candidate, which flatters it.
    Gaps baseline;
};

Match matchOn(KnownProblem problem, int budget, Seed seeds, const std::vector<int>& baselineReplications) {
    problem.project.optimizer.budget = budget;
    const Referee referee(problem);
    Match match{
        gapsOf(referee, seeds, [&](Seed seed) { return test::optimized(problem.project, seed).result->best->point; }),
        {HUGE_VAL}};
    for (const int each : baselineReplications)
        if (const Gaps gaps = gapsOf(referee, std::min<Seed>(seeds, 20),
                                     [&](Seed seed) { return baselineAnswer(problem.project, seed, each); });
            gaps.mean < match.baseline.mean)
            match.baseline = gaps;
    note(QString("%1%2, %3 replications").arg(problem.name, problem.isHeldOut ? " (held out)" : "").arg(budget),
         QString::asprintf("gap %.4f, %.1f%% infeasible, %.1f s; CMA-ES %.4f, %.0f%%", match.ours.mean,
                           100 * match.ours.infeasibleShare, match.ours.seconds, match.baseline.mean,
                           100 * match.baseline.infeasibleShare));
    return match;
}

void againstBaseline() {
    // The optimum is known no better than this.
    constexpr double leastGap = 1e-3;
    std::map<QString, std::vector<double>> logRatios;
    int behind = 0, worseThanStart = 0;
    for (const KnownProblem& problem : literatureProblems()) {
        const auto [ours, baseline] = matchOn(problem, 300, 20, {1, 3, 10});
        for (const char* group : {"all", problem.isHeldOut ? "held out" : "tuned on"})
            logRatios[group].push_back(std::log(std::max(ours.mean, leastGap) / std::max(baseline.mean, leastGap)));
        behind += ours.mean > baseline.mean ? 1 : 0;
        worseThanStart += ours.worseThanStart;
    }
    for (const auto& [group, logs] : logRatios)
        atMost(group + ": geometric mean of the gap over the baseline's", std::exp(estimate(logs).mean), 0.25);
    atMost("problems behind the baseline", behind, 0);
    atMost("seeds clearly worse than their start", worseThanStart, 0);
}

void underChanceConstraints() {
    for (const KnownProblem& problem : literatureProblems()) {
        if (!QStringList{"facility sizing", "contamination", "depot chain"}.contains(problem.name))
            continue;
        for (const auto& [ours, baseline] :
             {matchOn(problem, 300, 100, {3, 10, 20}), matchOn(problem, 10'000, 40, {30, 100, 300})}) {
            atMost(problem.name + ": share infeasible", ours.infeasibleShare, 0.05 + 1e-9);
            atMost(problem.name + ": gap over the baseline's", ours.mean / baseline.mean, 1);
        }
    }
}

void roster() {
    KnownProblem problem{.project =
                             loadProjectFile(test::sourcePath("tests/files/search/staff-by-the-hour.json")).project,
                         .optimum = {6, 9, 13, 14, 12, 9, 8, 9, 12, 12, 11, 9, 6, 5},
                         .truthReplications = 50'000};
    const Referee referee(problem);
    for (const bool untilSure : {false, true}) {
        problem.project.optimizer.untilSure = untilSure;
        const Seed seeds = untilSure ? 4 : 20;
        std::vector<double> hours(seeds);
        const Gaps gaps = gapsOf(referee, seeds, [&](Seed seed) {
            const Result result = test::optimized(problem.project, seed, RunSettings().confirmations).result.value();
            hours[seed - 1] = result.responses()[0].mean;
            return result.best->point;
        });
        const QString what = untilSure ? "until sure: " : "300 replications: ";
        note(what + "mean hours", QString::number(estimate(hours).mean));
        atMost(what + "most hours", std::ranges::max(hours), untilSure ? 138 : 150);
        atMost(what + "share infeasible", gaps.infeasibleShare, 0.05 + 1e-9);
        if (!untilSure)
            atMost(what + "CPU seconds", gaps.seconds, 10);
    }
}

const Entry literatureEntry("auto-literature", againstBaseline);
const Entry chancesEntry("auto-chances", underChanceConstraints);
const Entry rosterEntry("auto-roster", roster);

} // namespace
} // namespace ridgeline::bench
