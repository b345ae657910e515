#include "core/edit/Edits.h"
#include "core/edit/Starter.h"
#include "tests/bench/Bench.h"
#include "widgets/canvas/ModelPage.h"
#include "widgets/canvas/view/CanvasView.h"

#include <QTest>
#include <QtWidgets>

namespace ridgeline {
namespace {

/// One chain of calls, delays, forks and loops back, with a server for each call.
Project chainOfAThousand() {
    Project project = starterProject();
    const std::vector<Element>& elements = project.model.chain.chains[0].elements;
    std::size_t last = 1;
    for (std::size_t i = 0; elements.size() < 1000; ++i) {
        const QString type = std::array{"call", "delay", "delay", "branch", "assign", "delay", "fork"}[i % 7];
        const std::size_t exit = elements[last].type == "branch" ? 1 : 0;
        const Item added = addElement(project, topLevel, type, {0, Item::ofElement(0, last).edge(exit)});
        if (type == "branch")
            connectEdge(project, topLevel, added.edge(0), Item::ofElement(0, added.index - 2));
        last = elements.size() - 1;
    }
    return project;
}

template <class Work> double millisecondsOf(const Work& work) {
    const double start = bench::cpuSeconds();
    work();
    QCoreApplication::processEvents();
    return 1000 * (bench::cpuSeconds() - start);
}

/// The 95th percentile over a drag of 100 frames, each a mouse move and the painting that it causes.
double dragFrame(CanvasView& view, const Item& held) {
    const QPoint start = view.fromDrawing(view.state().drawing().box(held)->centre).toPoint();
    millisecondsOf([&] { QTest::mousePress(&view, Qt::LeftButton, {}, start); });
    std::vector<double> frames;
    for (int i = 1; i <= 100; ++i)
        frames.push_back(millisecondsOf([&] { QTest::mouseMove(&view, start + QPoint(5 + i, i)); }));
    const Project before = view.state().project();
    QTest::mouseRelease(&view, Qt::LeftButton, {}, start + QPoint(105, 100));
    if (view.state().project() == before)
        throw Error("The drag moved nothing.");
    view.state().document().undoStack().undo();
    std::ranges::sort(frames);
    return frames[94];
}

void benchCanvas() {
    const QByteArray json = projectJson(chainOfAThousand());
    std::optional<Document> document;
    std::optional<ModelPage> page;
    bench::atMost("1,000 elements: read, check, lay out and paint (CPU ms)", millisecondsOf([&] {
                      document.emplace(ProjectFile{parseProject(json)});
                      page.emplace(*document);
                      page->resize(1060, 600);
                      page->show();
                      page->grab();
                  }),
                  1000);
    CanvasView& view = *page->findChild<CanvasView*>();
    view.fit();
    CanvasState& state = view.state();
    const Item held = Item::ofElement(0, 503);
    const QPointF centre = state.drawing().box(held)->centre;
    // At 31%, the most elements are in sight with their text.
    for (const double scale : {view.scale(), 0.31, 1.0}) {
        view.zoom(scale / view.scale(), view.fromDrawing(centre));
        state.select({});
        const QString zoom = QString("at %1% zoom, 95th percentile (CPU ms)").arg(qRound(100 * scale));
        bench::atMost("A frame of dragging one element " + zoom, dragFrame(view, held), 16);
        Items all;
        for (const Drawing::Box& box : state.drawing().boxes)
            all.push_back(box.item);
        state.select(all);
        bench::atMost("A frame of dragging all of them " + zoom, dragFrame(view, held), 16);
    }
    state.select({held});
    bench::note("An edit, checked and painted (CPU ms)",
                QString::number(millisecondsOf([&] { moveSelection(state, {0, 10}); }), 'f', 0));
}

const bench::Entry canvasEntry("canvas", benchCanvas);

} // namespace
} // namespace ridgeline
