#include "core/edit/Edits.h"
#include "core/edit/Starter.h"
#include "core/expr/Random.h"
#include "core/io/ProjectFile.h"
#include "widgets/paint/diagram/Painting.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Everything that would spoil the picture of a level.
QStringList blemishes(const Project& project, int type) {
    const Drawing drawing = drawingOf(project, type, true);
    QStringList found;
    std::vector<std::pair<QRectF, QString>> taken;
    const auto claim = [&](const QRectF& rect, const QString& name) {
        for (const auto& [other, otherName] : taken)
            if (other.intersects(rect))
                found << name + " overlaps " + otherName;
        taken.emplace_back(rect, name);
    };
    const auto checkText = [&](const QStringList& lines, const QFont& font, double width) {
        for (const QString& line : lines)
            if (line.endsWith(u'…') || QFontMetricsF(font).horizontalAdvance(line) > 1.1 * width + 6)
                found << line + " is clipped";
    };
    for (const Drawing::Box& box : drawing.boxes) {
        claim(box.extent(), placeOf(project, type, box.item));
        checkText(box.shape.title, drawingFont(titlePixels, true), box.shape.text.width());
        checkText(box.shape.caption, drawingFont(captionPixels), box.shape.text.width());
    }
    for (const Drawing::Edge& edge : drawing.edges) {
        const QString name = "An edge from " + nameOf(project, type, edge.item);
        checkText(edge.label, drawingFont(captionPixels), edge.labelRect.width());
        for (const Drawing::Box& box : drawing.boxes)
            if (edge.labelRect.intersects(box.body()) ||
                edge.labelRect.intersects(box.shape.text.translated(box.centre)))
                found << name + " has its label on a box";
        for (const Drawing::Edge& other : drawing.edges)
            if (&other != &edge && other.labelRect.intersects(edge.labelRect))
                found << name + " has its label on another";
        for (qsizetype i = 1; i < edge.points.size(); ++i) {
            const QRectF leg = QRectF(edge.points[i - 1], edge.points[i]).normalized().adjusted(-0.1, -0.1, 0.1, 0.1);
            for (const Drawing::Box& box : drawing.boxes)
                if (box.item != edge.item.element() && box.body().adjusted(1, 1, -1, -1).intersects(leg))
                    found << name + " crosses " + nameOf(project, type, box.item);
        }
    }
    taken.clear();
    for (const Drawing::Frame& frame : drawing.frames)
        claim(frame.rect, frame.heading);
    return found;
}

TEST(Drawing, EveryLevelOfEveryExampleIsTidy) {
    for (const QString& name : exampleNames()) {
        const Project project = loadExample(name);
        for (int type = topLevel; std::cmp_less(type, project.model.chain.unitTypes.size()); ++type)
            EXPECT_EQ(blemishes(project, type).join('\n').toStdString(), "") << qPrintable(name) << ' ' << type;
    }
}

TEST(Drawing, RandomChainsWithForksAndLoopsAreTidy) {
    for (Seed seed = 1; seed <= 40; ++seed) {
        Random random(seed);
        Project project = starterProject();
        const Level& level = project.model.chain;
        const auto anyElement = [&] { return Item::ofElement(0, random.below(level.chains[0].elements.size())); };
        for (int i = 0; i < 12; ++i) {
            const QString type = std::array{"delay", "call", "call", "assign", "fork", "branch"}[random.below(6)];
            if (const Item from = anyElement(); elementAt(level, from).type != "sink") {
                const Item added = addElement(project, topLevel, type, {0, from.edge(0)});
                if (const Item to = anyElement();
                    type == "branch" && connectionProblem(level, added.edge(0), to).isEmpty())
                    connectEdge(project, topLevel, added.edge(0), to);
            }
        }
        EXPECT_EQ(blemishes(project, topLevel).join('\n').toStdString(), "") << seed;
    }
}

TEST(Drawing, PositionsOutOfAllRangeStillGiveAPicture) {
    Project project = starterProject();
    project.model.chain.chains[0].elements[1].position = Position{1e308, -1e308};
    project.model.chain.units[0].position = Position{-1e308, 1e308};
    const QRectF bounds = drawingOf(project, topLevel).bounds();
    EXPECT_LT(bounds.width() + bounds.height(), 1e7);
}

} // namespace
} // namespace ridgeline
