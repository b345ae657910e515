#include "core/optimize/Outcomes.h"

namespace ridgeline {

void markIfFlat(Result& result, const std::vector<Evaluation>& evaluations, const Criterion& criterion) {
    const Evaluation* first = nullptr;
    bool hasOthers = false;
    for (const Evaluation& evaluation : evaluations) {
        if (!evaluation.worked())
            continue;
        first = first != nullptr ? first : &evaluation;
        hasOthers |= evaluation.point != first->point;
        for (const std::size_t response : criterion.usedResponses())
            if (evaluation.responses[response].mean != first->responses[response].mean)
                return;
    }
    if (!hasOthers)
        return;
    result.warnings.push_back(Message::tr("The responses were the same at every design that was tried. Check that "
                                          "they depend on the factors."));
    if (result.ending.reason == StopReason::Converged || result.ending.reason == StopReason::Completed)
        result.ending = {StopReason::NoImprovement, Message::tr("No design was better than any other.")};
}

} // namespace ridgeline
