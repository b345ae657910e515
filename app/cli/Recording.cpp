#include "app/cli/Command.h"

#include "core/io/Files.h"
#include "core/io/ProjectDifference.h"

#include <ranges>

namespace ridgeline::cli {
namespace {

/// A requeued job whose run has ended must not start over.
std::optional<Run> finishedLike(const Store& store, const Run& run) {
    if (!store.exists() || run.plan.more > 0)
        return std::nullopt;
    const StoredFile file = loadStoredFile(store.path());
    for (const StoredRun& stored : std::views::reverse(file.runs))
        if (Run done = withPlace(store.path(), [&] { return stored.read(); });
            done.result && done.result->best && !done.wasStopped() &&
            done.result->ending.reason != StopReason::Failed &&
            done.settings.confirmations == run.settings.confirmations && obstacleToResuming(done, run).isEmpty())
            return done;
    return std::nullopt;
}

} // namespace

std::optional<Recording> startRecording(const Store& store, Run& run, const Project& project,
                                        const Arguments& arguments) {
    if (arguments.has("--resume")) {
        std::vector<UnfinishedRun> unfinished = store.unfinished();
        std::ranges::stable_sort(unfinished, std::greater(), &UnfinishedRun::journalBytes);
        QString obstacle;
        bool isLive = false;
        for (UnfinishedRun& each : unfinished) {
            const QString difference = obstacleToResuming(each.start, run);
            if (difference.isEmpty() && !each.isLive && (run.id.isEmpty() || run.id == each.start.id)) {
                Recording recording = store.resume(each.start);
                if (run.plan.more > 0) {
                    each.start.settings = run.settings;
                    run = each.start;
                }
                run.id = each.start.id;
                return recording;
            }
            isLive = isLive || difference.isEmpty();
            if (!each.isLive && each.start.kind == run.kind && obstacle.isEmpty())
                obstacle = difference;
        }
        if (std::optional<Run> done = finishedLike(store, run)) {
            run = *std::move(done);
            return std::nullopt;
        }
        if (isLive)
            throw Error(Tr::tr("Another window or command has taken up this run."));
        if (!obstacle.isEmpty())
            throw InputError(
                "--resume", Tr::tr("The interrupted run is another one. %1 Leave out --resume to start this one beside "
                                   "it, or go on with that one by 'ridgeline-cli resume'.")
                                .arg(obstacle));
    }
    store.requireRoomFor(run, true);
    if (!areSameFile(store.path(), arguments.text("PROJECT")))
        tellOfKeptFile(store.path(), store.adopt(project));
    store.requireRoomFor(run, false);
    return store.begin(run);
}

} // namespace ridgeline::cli
