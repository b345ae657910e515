#include "core/report/Bottleneck.h"

#include "core/chain/ChainOutputs.h"
#include "core/model/Place.h"

#include <QHash>
#include <cmath>

namespace ridgeline {
namespace {

constexpr double leastLoad = 0.5;
/// With no queue of its own, it takes more.
constexpr double leastLoadBehindCounter = 0.75;
/// Of the longest queue at a server. Many places can be nearly all in use, and yet hardly anybody waits.
constexpr double leastQueueShare = 0.1;
/// Loads that differ by less are the same to a planner.
constexpr double leastGap = 0.02;

struct Suspect {
    QString path;
    double load = 0, halfWidth = 0;
    bool hasQueue = false;
    double queue = 0, throughput = 0;
    bool losesWork = false;

    bool isSaturated() const { return load > 1 - leastGap; }
};

} // namespace

std::optional<Bottleneck> bottleneckOf(const Project& project, const std::vector<Measure>& measures) {
    QHash<QString, Estimate> byName;
    for (const auto& [name, value] : measures)
        byName.insert(name, value);
    const auto meanOf = [&](const QString& path, const char* word) { return byName.value(path + '.' + word).mean; };
    // Those who share a server slow each other down as much as a queue with random times would.
    for (const auto& [path, server] : unitsByPath(project, "server"))
        if (const double load = std::fmin(meanOf(path, "utilization"), 0.999); server->text("discipline") == "sharing")
            byName[path + ".queue"].mean = load * load / (1 - load);
    const auto holdsUp = [&](const QString& path) {
        return meanOf(path, "queue") >= 0.01 || meanOf(path, "lost") >= 1;
    };

    std::vector<Suspect> suspects;
    bool isCounterShort = false;
    for (const auto& [name, value] : measures) {
        const QString path = name.section('.', 0, -2);
        isCounterShort = isCounterShort || (name.endsWith(".level") && holdsUp(path));
        if (!name.endsWith(".utilization") || !byName.contains(path + ".queue"))
            continue;
        const double blocked = meanOf(path, "blocked"), up = std::fmin(meanOf(path, "availability"), 1);
        const double load = (value.mean - std::fmax(blocked, 0)) * up + 1 - up;
        // Places that are seized stand for work elsewhere too. They are short only where somebody waits for them.
        if (load >= leastLoad && (holdsUp(path) || std::isnan(blocked)))
            suspects.push_back({path, load, std::fmax(value.halfWidth(), 0), holdsUp(path), meanOf(path, "queue"),
                                meanOf(path, "throughput"), meanOf(path, "lost") >= 1});
    }
    // A group holds the flow back only where most wait for all of its members at once.
    for (const auto& [path, group] : unitsByPath(project, "group")) {
        double atMembers = 0;
        for (const QString& member : group->list("members"))
            atMembers += meanOf(childPlace(path.section('.', 0, -2), member), "queue");
        if (atMembers > meanOf(path, "queue") / 2)
            std::erase_if(suspects, [own = path](const Suspect& each) { return each.path == own; });
    }
    // With no queue of its own, a server can still keep processes waiting at a counter that rations it.
    if (!isCounterShort || std::ranges::any_of(suspects, &Suspect::hasQueue))
        std::erase_if(suspects, [](const Suspect& each) { return !each.hasQueue; });
    const double longest = suspects.empty() ? 0 : std::ranges::max(suspects, {}, &Suspect::queue).queue;
    std::erase_if(suspects, [&](const Suspect& each) {
        return each.hasQueue ? each.queue < leastQueueShare * longest && !each.losesWork && !each.isSaturated()
                             : each.load < leastLoadBehindCounter;
    });
    if (suspects.empty())
        return std::nullopt;
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::load);
    // Of several that never rest, the slowest sets the pace.
    const auto saturated = std::ranges::find_if_not(suspects, &Suspect::isSaturated);
    std::ranges::stable_sort(suspects.begin(), saturated, {}, &Suspect::throughput);
    Bottleneck bottleneck{suspects[0].path, suspects[0].load};
    if (suspects.size() > 1 && suspects[0].load - suspects[1].load <
                                   std::max(leastGap, std::hypot(suspects[0].halfWidth, suspects[1].halfWidth)))
        bottleneck.rival = suspects[1].path;
    return bottleneck;
}

} // namespace ridgeline
