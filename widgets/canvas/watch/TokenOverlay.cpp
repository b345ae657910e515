#include "core/model/Vocabulary.h"
#include "widgets/canvas/view/Overlays.h"
#include "widgets/canvas/watch/Playback.h"
#include "widgets/canvas/watch/Tracks.h"
#include "widgets/paint/diagram/Painting.h"

namespace ridgeline {
namespace {

constexpr double tokenPitch = 11;

void paintToken(QPainter& painter, const QPointF& centre, bool isWaiting, const QPalette& palette) {
    painter.setPen(QPen(palette.base(), 1.2));
    painter.setBrush(seriesColor(isWaiting ? 3 : 2, palette));
    // Those that wait differ in shape too, for readers who cannot tell the colours apart.
    if (isWaiting)
        painter.drawRoundedRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)), 2, 2);
    else
        painter.drawEllipse(centre, 5.5, 5.5);
}

/// From the right of `line` to its left; where they do not all fit, with their number.
void paintTokenRow(QPainter& painter, QRectF line, int count, bool isWaiting, const QPalette& palette) {
    int shown = count;
    if (count * tokenPitch > line.width()) {
        const QString number = formatNumber(count);
        const double width = textWidth(number, captionPixels, true) + 6;
        shown = static_cast<int>((line.width() - width) / tokenPitch);
        QRectF label(line.right() - shown * tokenPitch - width, line.top(), width, line.height());
        painter.fillRect(label, palette.base());
        painter.setPen(palette.text().color());
        painter.setFont(drawingFont(captionPixels, true));
        paintLines(painter, label, {number}, Qt::AlignHCenter);
    }
    for (int i = 0; i < shown; ++i)
        paintToken(painter, {line.right() - (i + 0.5) * tokenPitch, line.center().y()}, isWaiting, palette);
}

QPointF pointAlong(const QPolygonF& points, double share) {
    QPainterPath path;
    path.addPolygon(points);
    return path.pointAtPercent(std::clamp(share, 0.0, 1.0));
}

/// A group's state is that of its members, and its own queue.
std::optional<TraceEvent> stateOf(const Playback& playback, const CanvasState& state, const Item& unit) {
    std::optional<TraceEvent> now = playback.unitState(state.measurePath(unit));
    for (const QString& name : state.level().units[unit.index].list("members"))
        if (const auto member = now ? playback.unitState(childPlace(state.instance(), name)) : std::nullopt) {
            now->busy += member->busy;
            now->capacity += member->capacity;
        }
    return now;
}

void paintTrack(QPainter& painter, const Drawing::Box& box, const TraceEvent& now, const Playback& playback,
                const CanvasState& state, const QPalette& palette) {
    const QRectF room = box.shape.measures.translated(box.centre);
    const QRectF track(room.left(), room.top() + lineHeight + 5, room.width(), 2 * lineHeight + 2);
    const Unit& unit = state.level().units[box.item.index];
    if (const Table* table = findNamed(state.project().tables, unit.text("distances")))
        paintVehicles(painter, track, table->columns.mid(firstDistanceColumn(*table)), playback.movers(now.unit),
                      palette);
    else if (now.length > 0)
        paintBelt(painter, track, now.length, unit.has("loop"), playback.movers(now.unit), palette);
}

void paintUnitState(QPainter& painter, const Drawing::Box& box, const TraceEvent& now, TraceEvent::Kind condition,
                    const QPalette& palette) {
    const QRectF room = box.shape.measures.translated(box.centre);
    const QRectF line(room.left(), room.top() + 2, room.width(), lineHeight);
    const bool isDown = condition != TraceEvent::Kind::Restored;
    const QStringList levels = textsOf(now.levels, [&](double level) { return formatNumber(level); });
    const QString text = condition == TraceEvent::Kind::Failed ? Tr::tr("Failed", "a machine")
                         : isDown                              ? Tr::tr("In maintenance")
                         : !levels.isEmpty()                   ? Tr::tr("Level %1").arg(levels.join(" | "))
                         : now.down > 0
                             ? Tr::tr("%1 of %2 in use, %3 down").arg(now.busy).arg(now.capacity).arg(now.down)
                         : now.length > 0   ? Tr::tr("%1 on the belt").arg(now.busy)
                         : now.capacity > 0 ? Tr::tr("%1 of %2 busy").arg(now.busy).arg(now.capacity)
                                            : Tr::tr("%1 under way").arg(now.busy);
    const double share = isDown ? 1 : now.capacity > 0 ? 1.0 * now.busy / now.capacity : 0;
    paintGauge(painter, line, share, isDown ? errorColor(palette) : seriesColor(2, palette), palette);
    QRectF words = line.adjusted(5, 0, -5, 0);
    painter.setPen(palette.text().color());
    painter.setFont(drawingFont(captionPixels - 1));
    paintLines(painter, words, {text}, Qt::AlignLeft);
    paintTokenRow(painter, line.translated(0, (box.glyph->look.hasTrack ? 3 * lineHeight + 4 : lineHeight) + 3),
                  now.queue, true, palette);
}

} // namespace

void paintPlayback(QPainter& painter, const Drawing& drawing, const Playback& playback, const CanvasState& state,
                   const QPalette& palette) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QHash<Playback::Station, std::size_t> boxes;
    for (std::size_t i = 0; i < drawing.boxes.size(); ++i) {
        const Item& item = drawing.boxes[i].item;
        if (item.kind == Item::Kind::Element)
            boxes.insert({chainAt(state.level(), item.chain).name, elementAt(state.level(), item).name}, i);
        const std::optional<TraceEvent> now =
            item.kind == Item::Kind::Unit ? stateOf(playback, state, item) : std::nullopt;
        if (now)
            paintUnitState(painter, drawing.boxes[i], *now, playback.condition(now->unit), palette);
        if (now && drawing.boxes[i].glyph->look.hasTrack)
            paintTrack(painter, drawing.boxes[i], *now, playback, state, palette);
    }

    std::map<std::pair<std::size_t, bool>, int> counts;
    for (const auto& [process, token] : playback.tokens()) {
        const auto at = boxes.constFind(token.behind.empty() ? token.station : token.behind.front());
        if (at == boxes.cend())
            continue;
        if (token.behind.empty()) {
            counts[{*at, token.isWaiting}] += token.hasLeft ? 0 : 1;
            continue;
        }
        const std::size_t to = boxes.value(token.behind.size() > 1 ? token.behind[1] : token.station);
        for (Item exit = drawing.boxes[*at].item.edge(0); const Drawing::Edge* edge = drawing.edge(exit); ++exit.exit)
            if (edge->to == to) {
                paintToken(painter, pointAlong(edge->points, token.progress), false, palette);
                break;
            }
    }
    for (const auto& [where, count] : counts) {
        const QRectF body = drawing.boxes[where.first].body();
        const double width = std::max(body.width() - 16, 3 * tokenPitch);
        const double top = where.second ? body.bottom() + 4 : body.top() - lineHeight + 4;
        paintTokenRow(painter, {body.center().x() - width / 2 - 4, top, width, lineHeight}, count, where.second,
                      palette);
    }
    painter.restore();
}

} // namespace ridgeline
