#include "widgets/canvas/watch/WatchedDesign.h"

#include "core/model/Sizes.h"
#include "core/operations/Designs.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Validation.h"
#include "widgets/document/RunList.h"

namespace ridgeline {

Trace WatchedDesign::trace(const std::stop_token& stop) const {
    return traceReplication(project, point, seed, {.maxEvents = 200'000}, stop);
}

WatchedDesign startDesign(const Project& project) {
    const Project whole = unfolded(project);
    return {Tr::tr("The start"), whole, startPoint(whole), streamSeed(RunSettings().seed, Stream::Common, 0)};
}

std::vector<WatchedDesign> designsToWatch(const Project& project, const RunList& runs) {
    const WatchedDesign start = startDesign(project);
    const bool isValid = !hasErrors(validate(project));
    std::vector<WatchedDesign> designs;
    if (isValid)
        designs.push_back(start);
    const auto hasAnswer = [&](int index) {
        const Run& run = runs.all()[static_cast<std::size_t>(index)];
        return run.kind == RunKind::Optimization && run.result && run.result->best &&
               run.project.model.kind == ModelKind::ProcessChain;
    };
    int index = runs.currentIndex();
    if (index < 0 || !hasAnswer(index))
        for (index = static_cast<int>(runs.all().size()) - 1; index >= 0 && !hasAnswer(index);)
            --index;
    if (index >= 0) {
        const Run& run = runs.all()[static_cast<std::size_t>(index)];
        designs.push_back(
            {Tr::tr("The answer of run %1").arg(index + 1), run.project, run.result->best->point, start.seed});
    }
    const std::vector<ShownDesign> own = designsOf(project, {});
    for (std::size_t i = 1; i < own.size(); ++i)
        designs.push_back({own[i].title, *own[i].project, own[i].point, start.seed});
    return designs;
}

} // namespace ridgeline
