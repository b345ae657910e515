#include "tests/core/operations/OperationsCheck.h"

#include "core/chain/PartAt.h"
#include "core/eval/Model.h"
#include "core/operations/Gantt.h"
#include "core/operations/Profiling.h"

#include <gtest/gtest.h>
#include <set>

namespace ridgeline::test::sim {
namespace {

void expectBarsInOrder(const std::vector<Gantt::Bar>& bars, bool isWithoutGap) {
    for (std::size_t i = 0; i < bars.size(); ++i) {
        ASSERT_LT(bars[i].from, bars[i].to);
        if (i > 0) {
            ASSERT_TRUE(isWithoutGap ? bars[i - 1].to == bars[i].from : bars[i - 1].to <= bars[i].from);
        }
    }
}

} // namespace

void expectOperationsAddUp(const Project& project, Seed seed) {
    const Point point = startPoint(project);
    const auto measured = [&](const QString& output) {
        return compileChain(project, point, {{output}})->replicate(seed, {}).outputs.at(0);
    };
    const Operations operations = operationsOf(project, point, std::span(&seed, 1), {.period = 0, .threads = 1});
    for (const LeadTimes& times : operations.leadTimes) {
        double sum = 0;
        for (const LeadTimePart& part : times.parts)
            sum += std::accumulate(part.times.begin(), part.times.end(), 0.0);
        EXPECT_NEAR(sum, measured(times.subject + ".turnaround"), 1e-8 * sum) << times.subject.toStdString();
    }

    const Gantt gantt = ganttOf(project, point, seed);
    for (const Gantt::Life& life : gantt.lives) {
        expectBarsInOrder(life.bars, true);
        EXPECT_EQ(life.bars.empty() ? 0 : life.bars.back().to - life.bars.front().from, life.to - life.from);
    }
    for (const Gantt::Place& place : gantt.places)
        for (const auto* bars : {&place.bars, &place.downtime, &place.offDuty})
            expectBarsInOrder(*bars, false);

    const double length = gantt.end - gantt.warmUp;
    for (const TimeProfile& profile : operations.profiles) {
        const QString path = profile.measure.section('.', 0, -2);
        if (!profile.measure.endsWith(".queue") && !profile.measure.endsWith(".busy"))
            continue;
        double area = 0;
        for (std::size_t i = 0; i < profile.values.size(); ++i)
            area += profile.values[i].mean * (operations.steps.borders[i + 1] - operations.steps.borders[i]);
        EXPECT_NEAR(area, measured(profile.measure) * length, 1e-7 * (area + 1)) << profile.measure.toStdString();

        // The bars of a server's places cover what it measures as in use. Those who share one are more than its places.
        const PartAt part(project.model.chain, path);
        if (!profile.measure.endsWith(".busy") || gantt.isCutShort || path.contains('.') || part.unit->has("members") ||
            part.unit->text("discipline") == "sharing")
            continue;
        // Where one of several seized places is down, the others are halted and yet in use.
        double covered = 0, perhaps = 0;
        std::set<std::pair<int, double>> halts;
        for (const Gantt::Place& place : gantt.places)
            for (const Gantt::Bar& bar : place.bars) {
                if (!(place.title + ' ').startsWith(part.title + ' '))
                    continue;
                const double measuredLength = std::max(0.0, bar.to - std::max(bar.from, gantt.warmUp));
                if (bar.activity != Activity::Halted)
                    covered += measuredLength;
                else if (!halts.emplace(bar.process, bar.from).second)
                    perhaps += measuredLength;
            }
        EXPECT_NEAR(std::clamp(area, covered, covered + perhaps), area, 1e-7 * (area + 1)) << path.toStdString();
    }
}

} // namespace ridgeline::test::sim
