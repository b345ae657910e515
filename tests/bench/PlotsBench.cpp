#include "core/optimize/Optimize.h"
#include "tests/bench/Bench.h"
#include "tests/support/Support.h"
#include "widgets/document/Document.h"
#include "widgets/plots/DiagnosticsPage.h"
#include "widgets/plots/RunPage.h"

#include <QApplication>
#include <QTabWidget>
#include <QTableView>
#include <QTimer>
#include <ctime>

namespace ridgeline {
namespace {

constexpr int streamedEvaluations = 100'000;

/// A short replication of a queue, so that about ten thousand evaluations arrive each second.
Project streamedProject() {
    return test::projectFrom(R"json({'format': 1, 'name': 'Stream',
        'factors': [{'name': 'speed', 'lower': 1.1, 'upper': 3}, {'name': 'spread', 'lower': 0.1, 'upper': 1},
                    {'name': 'gap', 'lower': 0.9, 'upper': 1.2}],
        'model': {'kind': 'processChain', 'duration': 1500,
            'units': [{'name': 'Dock', 'type': 'server', 'speed': 'speed'}],
            'chains': [{'name': 'Trucks', 'elements': [
                {'id': 'Arrive', 'type': 'source', 'every': 'exponential(gap)', 'next': 'Load'},
                {'id': 'Load', 'type': 'call', 'unit': 'Dock', 'service': 'request',
                 'arguments': ['lognormal(1, spread)'], 'next': 'Leave'},
                {'id': 'Leave', 'type': 'sink'}]}]},
        'responses': [{'name': 'cost', 'value': 'Trucks.turnaround + speed - spread + gap'}],
        'objective': {'kind': 'minimize', 'response': 'cost'}})json");
}

/// No real method goes on for so long. This one fits a quadratic to each batch, and narrows in on the best point.
void streamSearch(Run& run, const RunContext& context) {
    run.project.optimizer.budget = streamedEvaluations;
    conduct(run, context, false, [](Study& study) {
        constexpr int batch = 100;
        Point centre = study.start();
        while (study.remaining() >= batch) {
            const double reach = 0.05 + static_cast<double>(study.remaining()) / streamedEvaluations;

            std::vector<Point> points(batch, study.bounds().coded(centre));
            for (Point& point : points) {
                for (double& x : point)
                    x += reach * (2 * study.random().uniform() - 1);
                point = study.bounds().natural(point);
            }
            Observations data;
            for (const Evaluation& evaluation : study.evaluate(points, Role::Design, 1)) {
                data.points.push_back(evaluation.point);
                data.values.push_back(evaluation.responses[0].mean);
            }
            centre = data.points[static_cast<std::size_t>(std::ranges::min_element(data.values) - data.values.begin())];
            const Box region = Box::around(data.points);
            study.record({Message::verbatim("Batch"), region, {{Surface::score, region, data, Order::Quadratic, {}}}});
        }
        return Ending{};
    });
}

double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

struct StreamCost {
    double wall = -bench::wallSeconds();
    double cpu = -bench::cpuSeconds();
    /// The most work that the window's thread did between two turns of its event loop.
    double stall = 0;

    void stop() {
        wall += bench::wallSeconds();
        cpu += bench::cpuSeconds();
    }
};

/// `prepare` sets the page up once the first evaluations are there.
template <class Page> StreamCost watchedStream(const std::function<void(Page&)>& prepare) {
    Document document({streamedProject(), {}});
    Page page(document);
    page.resize(1060, 600);
    page.show();
    QApplication::processEvents();

    StreamCost cost;
    double last = threadSeconds();
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] {
        const double now = threadSeconds();
        cost.stall = std::max(cost.stall, now - std::exchange(last, now));
    });
    pulse.start(5);
    QEventLoop loop;
    QObject::connect(&document.runs(), &RunList::finished, &loop, [&] {
        cost.stop();
        QTimer::singleShot(500, &loop, &QEventLoop::quit);
    });
    QTimer::singleShot(500, &loop, [&] { prepare(page); });
    document.runs().start(newRun(RunKind::Optimization, document.project(), {1, 0}), document.environment(),
                          streamSearch);
    loop.exec();
    return cost;
}

void streamIntoPages() {
    Run run = newRun(RunKind::Optimization, streamedProject(), {1, 0});
    StreamCost bare;
    streamSearch(run, {*makeLocalEvaluator(run.project, {})});
    bare.stop();
    bench::note("100,000 evaluations without a window",
                QString("%1 s, %2 CPU-s").arg(bare.wall, 0, 'f', 1).arg(bare.cpu, 0, 'f', 1));

    const auto report = [&](const QString& view, const StreamCost& cost) {
        bench::atMost(view + ": longest stall of the window's thread (CPU ms)", 1000 * cost.stall, 50);
        bench::atMost(view + ": time over that without a window", cost.wall / bare.wall, 1.15);
        bench::note(view + ": CPU time over that without a window", QString::number(cost.cpu / bare.cpu, 'f', 3));
    };
    report("Map", watchedStream<RunPage>([](RunPage&) {}));
    report("3D", watchedStream<RunPage>([](RunPage& page) { page.findChild<QTabWidget*>()->setCurrentIndex(1); }));
    report("All factors, sorted table", watchedStream<RunPage>([](RunPage& page) {
               page.findChild<QTabWidget*>()->setCurrentIndex(2);
               page.findChild<QTableView*>()->sortByColumn(2, Qt::AscendingOrder);
           }));
    report("Diagnostics", watchedStream<DiagnosticsPage>([](DiagnosticsPage&) {}));
}

const bench::Entry plotsEntry("plots", streamIntoPages);

} // namespace
} // namespace ridgeline
