#include "core/io/ProjectFile.h"
#include "core/operations/Designs.h"
#include "tests/bench/Rounds.h"
#include "tests/core/chain/Models.h"
#include "tests/support/Support.h"
#include "widgets/operations/GanttView.h"

#include <QTest>
#include <QtWidgets>

namespace ridgeline {
namespace {

/// The longest frame of a drag, each a mouse move and the painting that it causes.
double longestPanFrame(GanttView& view) {
    const QPoint start = view.rect().center();
    QTest::mousePress(&view, Qt::LeftButton, {}, start);
    const double before = view.time().low;
    double longest = 0;
    for (int i = 1; i <= 60; ++i)
        longest = std::max(longest, bench::cpuSecondsOf([&] {
                               QTest::mouseMove(&view, start - QPoint(10 + 5 * i, 0));
                               view.repaint();
                           }));
    QTest::mouseRelease(&view, Qt::LeftButton, {}, start);
    if (view.time().low == before)
        throw Error("The chart did not move.");
    return 1000 * longest;
}

void ofGanttCharts() {
    using namespace test::sim;
    QStringList units, elements{every("exponential(1)")};
    for (int i = 1; i <= 4; ++i) {
        units << server('S' + QString::number(i), "'capacity': 8");
        elements << request('S' + QString::number(i), "exponential(7)");
    }
    const auto gantt =
        std::make_shared<const Gantt>(ganttOf(chainProject(25'500, units, {line("Jobs", elements)}), {}, 1));
    std::size_t bars = 0;
    for (const Gantt::Place& place : gantt->places)
        bars += place.bars.size();
    bench::atLeast("bars", static_cast<double>(bars), 100'000);
    GanttView view;
    view.resize(1080, 560);
    view.setGantt(gantt, {});
    view.show();
    if (!QTest::qWaitForWindowExposed(&view))
        throw Error("The chart is not shown, so it would paint nothing.");
    for (const bool isByProcess : {false, true}) {
        view.setByProcess(isByProcess);
        double longest = 0;
        for (double span = 0.9 * gantt->end; span > 10; span /= 3) {
            view.setTime({0, span});
            longest = std::max(longest, longestPanFrame(view));
        }
        bench::atMost(QString("longest frame of a pan at any zoom, in ms, by ") + (isByProcess ? "process" : "place"),
                      longest, 50);
    }
}

void ofProfiling() {
    for (const char* name : {"warehouse", "four-station", "tandem-queue", "job-shop", "container-terminal"}) {
        Run run;
        const double search = bench::cpuSecondsOf([&] { run = test::optimized(loadExample(name), 1, 30); });
        if (!run.operations.empty())
            throw Error("The search profiled a design.");
        bench::note(QString("profiling the start and the answer, against the search: ") + name,
                    QString::number(bench::cpuSecondsOf([&] { missingOperations(run, 1); }) / search, 'f', 2));
    }
}

const bench::Entry operationsGantt("operations gantt", ofGanttCharts),
    operationsProfiles("operations profiles", ofProfiling);

} // namespace
} // namespace ridgeline
