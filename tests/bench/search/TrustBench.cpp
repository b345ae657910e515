#include "core/optimize/Methods.h"
#include "core/optimize/trust/Judgement.h"
#include "tests/bench/Bench.h"
#include "tests/support/Questions.h"
#include "tests/support/Support.h"

#include <map>

namespace ridgeline {
namespace {

struct TrustTally {
    double answers = 0, right = 0, sure = 0, sureButWrong = 0, unsoundButRight = 0;

    void add(Trust trust, bool isRight) {
        answers += 1;
        right += isRight ? 1 : 0;
        sure += trust == Trust::Sure ? 1 : 0;
        sureButWrong += trust == Trust::Sure && !isRight ? 1 : 0;
        unsoundButRight += trust == Trust::Unsound && isRight ? 1 : 0;
    }
    QString text() const {
        return QString::asprintf(
            "%3.0f answers: %3.0f keep the limits, %3.0f sure, %.0f sure but not, %.0f unsound but do", answers, right,
            sure, sureButWrong, unsoundButRight);
    }
};

void ofSureAnswers() {
    for (const Method& method : methods()) {
        TrustTally all;
        std::map<QString, TrustTally> byKind;
        for (Seed index = 0; index < test::questionCount; ++index) {
            test::Question question = test::randomQuestion(index);
            question.project.optimizer.method = method.key;
            if (hasErrors(checkSearch(question.project)))
                continue;
            const Run run = test::optimized(question.project, index + 1, RunSettings().confirmations, 0);
            const bool isRight = run.result->best && question.excess(run.result->best->point) <= 0;
            for (TrustTally* tally : {&all, &byKind[question.kind]})
                tally->add(judge(run).trust, isRight);
        }
        if (all.answers == 0) {
            bench::note(method.key, "refuses a limit on a simulated response");
            continue;
        }
        for (const auto& [kind, tally] : byKind)
            bench::note(method.key + ", " + kind, tally.text());
        bench::note(method.key + ": % of the answers that are sure",
                    QString::number(100 * all.sure / all.answers, 'f', 1));
        bench::atMost(method.key + ": % of the sure answers that break a limit", 100 * all.sureButWrong / all.sure, 2);
    }
}

const bench::Entry trustEntry("trust", ofSureAnswers);

} // namespace
} // namespace ridgeline
