#include "core/report/Bottleneck.h"

#include <QHash>
#include <cmath>

namespace ridgeline {
namespace {

constexpr double leastLoad = 0.5;
/// Loads that differ by less are the same to a planner.
constexpr double leastGap = 0.02;

struct Suspect {
    QString path;
    double load = 0, halfWidth = 0;
    bool hasQueue = false;
};

} // namespace

std::optional<Bottleneck> bottleneckOf(const std::vector<Measure>& measures) {
    QHash<QString, Estimate> byName;
    for (const auto& [name, value] : measures)
        byName.insert(name, value);
    const auto meanOf = [&](const QString& path, const char* word) { return byName.value(path + '.' + word).mean; };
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
            suspects.push_back({path, load, std::fmax(value.halfWidth(), 0), holdsUp(path)});
    }
    // With no queue of its own, a server can still keep processes waiting at a counter that rations it.
    if (!isCounterShort || std::ranges::any_of(suspects, &Suspect::hasQueue))
        std::erase_if(suspects, [](const Suspect& each) { return !each.hasQueue; });
    if (suspects.empty())
        return std::nullopt;
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::load);
    Bottleneck bottleneck{suspects[0].path, suspects[0].load};
    if (suspects.size() > 1 && suspects[0].load - suspects[1].load <
                                   std::max(leastGap, std::hypot(suspects[0].halfWidth, suspects[1].halfWidth)))
        bottleneck.rival = suspects[1].path;
    return bottleneck;
}

} // namespace ridgeline
