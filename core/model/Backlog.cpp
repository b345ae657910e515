#include "core/model/Backlog.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ridgeline {
namespace {

/// The standard deviation of the arcsine law.
constexpr double weightSpread = 0.354;

Overload meanOf(Backlog sum, std::size_t replications) {
    const auto count = static_cast<double>(replications);
    sum.weight /= count;
    sum.size /= count;
    const double errors = (sum.weight - Backlog::criticalWeight) / (weightSpread / std::sqrt(count));
    // A single replication can be 1.7 errors above the threshold, and 1.1 below it.
    const bool isClear = errors > (replications == 1 ? 1.4 : 2);
    const bool isNone = errors < -1.645 || sum.weight < Backlog::leastWeight;
    return {isClear ? Overload::Level::Clear : isNone ? Overload::Level::None : Overload::Level::Possible, sum};
}

} // namespace

void addBacklogs(std::vector<Backlog>& sums, std::span<const Backlog> more) {
    for (const Backlog& each : more) {
        const auto like = std::ranges::find_if(sums, [&](const Backlog& sum) { return sum.isLike(each); });
        if (like == sums.end()) {
            sums.push_back(each);
        } else {
            like->weight += each.weight;
            like->size += each.size;
        }
    }
}

Overload overloadOf(std::span<const Backlog> sums, std::size_t replications, std::span<const std::size_t> responses) {
    // A queue tells where to act, so at the same level it goes before a measure that it spoils.
    const auto gravity = [](const Overload& each) {
        return std::tuple(each.level, each.isLikely() && each.backlog.kind == Backlog::Kind::Queue,
                          each.backlog.weight);
    };
    Overload gravest;
    for (const Backlog& sum : sums)
        if (sum.distorted >= 0 && std::ranges::count(responses, static_cast<std::size_t>(sum.distorted)) > 0)
            if (Overload each = meanOf(sum, replications); gravity(each) > gravity(gravest))
                gravest = std::move(each);
    return gravest;
}

std::vector<Message> backlogWarnings(std::span<const Backlog> sums, std::size_t replications) {
    // So few are worth a word only where they distort something.
    constexpr double shortQueue = 10;
    std::vector<Message> warnings;
    QStringList told;
    std::set<int> explained;
    for (const Backlog::Kind kind : {Backlog::Kind::Queue, Backlog::Kind::Unfinished, Backlog::Kind::Level})
        for (const Backlog& sum : sums) {
            const auto [level, mean] = meanOf(sum, replications);
            if (sum.kind != kind || level != Overload::Level::Clear)
                continue;
            if (kind == Backlog::Kind::Queue)
                explained.insert(sum.distorted);
            if (told.contains(sum.place) || (kind != Backlog::Kind::Queue && explained.contains(sum.distorted)) ||
                (sum.distorted == Backlog::nothing && mean.size < shortQueue))
                continue;
            told << sum.place;
            warnings.push_back(
                (kind == Backlog::Kind::Queue
                     ? Message::tr("The queue at %1 keeps growing, to %2 at the end. Its averages depend on the length "
                                   "of the run and describe no steady state.")
                 : kind == Backlog::Kind::Level
                     ? Message::tr("%1 depends on the length of the run: its level keeps growing, to %2 at the end.")
                     : Message::tr("%1 is too low: it leaves out processes that have long been under way, and are "
                                   "unfinished at the end (%2 of them)."))
                    .arg(sum.place)
                    .arg(std::ceil(mean.size)));
        }
    return warnings;
}

} // namespace ridgeline
