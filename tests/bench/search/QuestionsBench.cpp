#include "core/optimize/Criterion.h"
#include "core/optimize/trust/Judgement.h"
#include "tests/bench/Bench.h"
#include "tests/support/Questions.h"
#include "tests/support/Support.h"

#include <cmath>
#include <map>
#include <mutex>

namespace ridgeline::bench {
namespace {

/// All designs of whole factors, the cheapest first.
std::vector<Point> designsByCost(const test::Question& question) {
    const Box box = factorBounds(question.project);
    std::vector<Point> designs{box.lower};
    for (std::size_t i = 0; i < box.size(); ++i)
        for (std::size_t k = 0; k < designs.size(); ++k)
            if (Point next = designs[k]; ++next[i] <= box.upper[i])
                designs.push_back(std::move(next));
    std::ranges::stable_sort(designs, {}, question.cost);
    return designs;
}

/// How far `design` lies past its worst limit, in standard deviations of one replication.
double deviationsPast(Project project, const Point& design) {
    for (std::size_t i = 0; i < design.size(); ++i)
        project.factors[i].start = design[i];
    const std::vector<Estimate> responses =
        test::simulated(project, project.model.kind == ModelKind::Formula ? 100'000 : 300, 77);
    const Criterion criterion(project);
    double worst = -HUGE_VAL;
    for (const Limit& limit : criterion.limits())
        worst = std::fmax(worst, limit.excess(responses[limit.response].mean) / responses[limit.response].sd);
    return worst;
}

struct SolvedQuestion {

    double leastCost = 0;
    /// In standard deviations of one replication: the optimum keeps its limits by that much, and the cheaper design
    /// that comes nearest breaks one by that much. It is 0 for a real factor.
    double margin = 0;
};

std::vector<SolvedQuestion> solvedQuestions() {
    std::vector<SolvedQuestion> solved(test::questionCount);
    inParallel(solved.size(), [&](Seed index) {
        const test::Question question = test::randomQuestion(index);
        if (!question.project.factors[0].isDiscrete())
            return;
        std::optional<std::pair<double, Point>> nearest;
        for (const Point& design : designsByCost(question)) {
            const double excess = question.excess(design);
            if (excess > 0) {
                nearest = nearest ? std::min(*nearest, std::pair(excess, design)) : std::pair(excess, design);
                continue;
            }
            const bool hasRival = nearest && std::isfinite(nearest->first);
            solved[index] = {question.cost(design),
                             std::min(-deviationsPast(question.project, design),
                                      hasRival ? deviationsPast(question.project, nearest->second) : HUGE_VAL)};
            return;
        }
    });
    return solved;
}

struct OptimumTally {
    double optimal = 0, infeasible = 0, sure = 0;
    std::vector<double> seconds;

    double percent(double count) const { return 100 * count / static_cast<double>(seconds.size()); }
};

OptimumTally tallyOf(const std::vector<SolvedQuestion>& questions, double leastMargin, bool untilSure) {
    OptimumTally tally;
    std::mutex mutex;
    inParallel(questions.size(), [&](Seed index) {
        if (!(questions[index].margin >= leastMargin))
            return;
        test::Question question = test::randomQuestion(index);
        question.project.optimizer.untilSure = untilSure;
        const double before = threadSeconds();
        const Run run = test::optimized(question.project, index + 1, RunSettings().confirmations);
        const Point& answer = run.result->best->point;
        const std::lock_guard lock(mutex);
        tally.seconds.push_back(threadSeconds() - before);
        tally.infeasible += question.excess(answer) > 0 ? 1 : 0;
        tally.optimal += question.excess(answer) <= 0 && question.cost(answer) <= questions[index].leastCost ? 1 : 0;
        tally.sure += judge(run).trust == Trust::Sure ? 1 : 0;
    });
    std::ranges::sort(tally.seconds);
    return tally;
}

void optimaOfQuestions() {
    // The default budget can tell the first margin, at three standard errors of half of it. Only many rounds can
    // tell the second.
    constexpr double clear = 0.3, narrow = 0.03;
    const std::vector<SolvedQuestion> questions = solvedQuestions();
    for (const bool untilSure : {false, true})
        for (const double margin : {clear, narrow}) {
            const OptimumTally tally = tallyOf(questions, margin, untilSure);
            const QString what =
                QString("%1, margin %2: ").arg(untilSure ? "until sure" : "default budget").arg(margin);
            const double median = tally.seconds[tally.seconds.size() / 2];
            note(what + "questions",
                 QString::asprintf("%zu: %.0f optimal, %.0f infeasible, %.0f sure; %.2f s in the median",
                                   tally.seconds.size(), tally.optimal, tally.infeasible, tally.sure, median));
            if (untilSure || margin == clear)
                atLeast(what + "% optimal", tally.percent(tally.optimal), untilSure ? 98 : 93);
            if (untilSure) {
                atLeast(what + "% sure", tally.percent(tally.sure), 92);
                atMost(what + "median CPU seconds", median, 5);
            }
        }
}

const Entry questionsEntry("auto-questions", optimaOfQuestions);

} // namespace
} // namespace ridgeline::bench
