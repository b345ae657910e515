#include "core/edit/Clipboard.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"
#include "core/edit/Starter.h"
#include "tests/support/Support.h"
#include "widgets/canvas/view/Commands.h"
#include "widgets/canvas/view/Simulation.h"

#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// One of the things that a user can do, to whatever happens to be there.
void editAtRandom(CanvasState& state, Random& random) {
    const auto anyOf = [&](const auto& list) { return list[random.below(list.size())]; };
    const Drawing& drawing = state.drawing();
    Items all;
    for (const Drawing::Box& box : drawing.boxes)
        all.push_back(box.item);
    for (const Drawing::Edge& edge : drawing.edges)
        all.push_back(edge.item);
    for (std::size_t i = 0; i < chainCount(state.level()); ++i)
        all.push_back(Item::ofChain(i));
    Items chosen;
    for (std::size_t i = all.empty() ? 0 : 1 + random.below(2); i > 0; --i)
        chosen.push_back(anyOf(all));
    state.select(chosen);
    const QPointF point(900 * random.uniform() - 50, 500 * random.uniform() - 50);
    const PaletteEntry part = anyOf(paletteEntries());

    switch (chosen.empty() ? 0 : random.below(12)) {
    case 0:
    case 1:
        addPart(state, part, spotAt(state, part, point));
        return;
    case 2:
        addPart(state, part, spotAfterSelection(state, part));
        return;
    case 3:
        return removeSelection(state);
    case 4:
        return moveSelection(state, point / 4);
    case 5:
        copySelection(state);
        state.enter(static_cast<int>(random.below(state.project().model.chain.unitTypes.size() + 1)) - 1);
        return paste(state, point);
    case 6:
        return duplicateSelection(state);
    case 7:
        retitle(state, chosen[0], anyOf(std::vector<QString>{"Work", "Rampe Süd", "x", "7 & <b>", "if"}));
        return;
    case 8:
        if (!drawing.edges.empty())
            connectTo(state, anyOf(drawing.edges).item, chosen[0]);
        return;
    case 9:
        state.edit("Factor", [&](Project& project) {
            makeFactor(project, placeOf(project, state.type(), chosen[0]) +
                                    anyOf(std::vector{".capacity", ".duration", ".every"}));
            makeResponse(project, state.measurePath(chosen[0]) + ".throughput");
            return chosen;
        });
        return;
    case 10:
        if (!state.enterUnit(chosen[0]))
            state.leave();
        return;
    default:
        state.edit("Lay out", [&](Project& project) {
            layOut(project, state.type());
            return chosen;
        });
    }
}

TEST(EditSequence, UndoesToTheOriginalAndRedoesSavesAndReopensToTheEdited) {
    const QTemporaryDir folder;
    for (Seed seed = 1; seed <= 30; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const Project original = seed % 2 == 0 ? starterProject() : loadExample("tandem-queue");
        Document document({original});
        CanvasState state(document);
        for (int i = 0; i < 40; ++i) {
            editAtRandom(state, random);
            for (const Drawing::Edge& edge : state.drawing().edges)
                for (qsizetype p = 1; p < edge.points.size(); ++p)
                    ASSERT_TRUE(edge.points[p].x() == edge.points[p - 1].x() ||
                                edge.points[p].y() == edge.points[p - 1].y());
        }
        const Project edited = document.project();
        EXPECT_GT(document.undoStack().count(), 15);
        document.undoStack().setIndex(0);
        ASSERT_TRUE(document.project() == original);
        document.undoStack().setIndex(document.undoStack().count());
        const QString path = folder.filePath(seed % 3 == 0 ? "a.ridge" : "a.json");
        document.save(path);
        ASSERT_TRUE(loadProjectFile(path).project == edited) << projectJson(edited).toStdString();
    }
}

TEST(EditSequence, MovingChangesNoResult) {
    Document document({loadExample("tandem-queue")});
    CanvasState state(document);
    const Project original = document.project();
    Random random(1);
    for (const int type : {topLevel, 0}) {
        state.enter(type);
        for (std::size_t i = 0; i < state.drawing().boxes.size(); ++i) {
            state.select({state.drawing().boxes[i].item});
            moveSelection(state, {300 * random.normal(), 300 * random.normal()});
        }
    }
    EXPECT_FALSE(document.project() == original);
    EXPECT_TRUE(simulatesAlike(document.project(), original));
    EXPECT_EQ(test::simulated(document.project(), 3).front().mean, test::simulated(original, 3).front().mean);
}

} // namespace
} // namespace ridgeline
