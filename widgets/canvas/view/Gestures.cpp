#include "widgets/canvas/view/Gestures.h"

#include "widgets/paint/diagram/Painting.h"

namespace ridgeline {
namespace {

void paintTargetEdge(QPainter& painter, const Drawing::Edge* edge, const QPalette& palette) {
    if (edge)
        paintEdge(painter, *edge, palette.highlight().color(), 3.5, palette);
}

class MoveGesture : public Gesture {
public:
    MoveGesture(CanvasState& state, const Item& held, const QPointF& start)
        : m_state(state), m_drawing(state.drawing()), m_start(start), m_isMoved(m_drawing.boxes.size()) {
        const Items& selection = state.selection();
        for (std::size_t i = 0; i < m_isMoved.size(); ++i) {
            const Item& item = m_drawing.boxes[i].item;
            m_isMoved[i] = item.kind != Item::Kind::External &&
                           (std::ranges::binary_search(selection, item) ||
                            (item.isInChain() && std::ranges::binary_search(selection, Item::ofChain(item.chain))));
        }
        if (const Drawing::Box* box = m_drawing.box(held))
            m_anchor = box->centre;
        for (const Drawing::Edge& edge : m_drawing.edges) {
            m_isStretched.push_back(edge.to && m_isMoved[edge.from] != m_isMoved[*edge.to]);
            const Drawing::Box &from = m_drawing.boxes[edge.from], &to = m_drawing.boxes[edge.to.value_or(0)];
            if (m_isStretched.back() && (from.item == held || to.item == held))
                m_magnets.push_back((from.item == held ? to : from).centre.y());
        }
        if (state.current() == held && held.kind == Item::Kind::Element && isLoose(state.level(), held))
            m_loose = held;
    }

    std::optional<QRectF> move(const QPointF& point, Qt::KeyboardModifiers modifiers) override {
        QPointF centre = m_anchor + (point - m_start).toPoint();
        if (!modifiers.testFlag(Qt::AltModifier)) {
            // The line of a neighbour pulls, so that edges come out straight.
            const auto magnet =
                std::ranges::find_if(m_magnets, [&](double y) { return std::abs(y - centre.y()) < 12; });
            centre = {onGrid(centre.x()), magnet == m_magnets.end() ? onGrid(centre.y()) : *magnet};
        }
        const QRectF before = touched();
        const QPointF step = centre - m_anchor - m_offset;
        m_offset += step;
        for (std::size_t i = 0; i < m_isMoved.size(); ++i)
            if (m_isMoved[i])
                m_drawing.boxes[i].centre += step;
        for (Drawing::Edge& edge : m_drawing.edges)
            if (m_isMoved[edge.from]) {
                edge.points.translate(step);
                edge.labelRect.translate(step);
            }
        if (std::ranges::count(m_isStretched, true) > 0)
            routeEdges(m_drawing, m_isStretched);
        m_target = !m_loose ? nullptr : m_drawing.edgeAt(centre, 22, [&](const Drawing::Edge& edge) {
            return edge.item.chain != m_loose->chain || edge.item.index == m_loose->index ||
                   !canInsert(m_state.level(), edge.item, chain::kindOf(elementAt(m_state.level(), *m_loose)));
        });
        return before | touched();
    }

    void finish() override {
        if (!m_target)
            return moveSelection(m_state, m_offset);
        m_state.edit(Tr::tr("Insert"), [&](Project& project) {
            insertOnEdge(project, m_state.type(), *m_loose, m_target->item);
            return Items{*m_loose};
        });
    }

    void paint(QPainter& painter, const QPalette& palette) const override {
        paintTargetEdge(painter, m_target, palette);
    }
    const Drawing* preview() const override { return &m_drawing; }

private:
    QRectF touched() const {
        QRectF area = m_target ? m_target->extent() : QRectF();
        for (std::size_t i = 0; i < m_isMoved.size(); ++i)
            if (m_isMoved[i])
                area |= m_drawing.boxes[i].extent();
        for (std::size_t i = 0; i < m_isStretched.size(); ++i)
            if (m_isStretched[i] || m_isMoved[m_drawing.edges[i].from])
                area |= m_drawing.edges[i].extent();
        return area;
    }

    CanvasState& m_state;
    Drawing m_drawing;
    QPointF m_start, m_anchor, m_offset;
    std::vector<bool> m_isMoved, m_isStretched;
    std::vector<double> m_magnets;
    std::optional<Item> m_loose;
    const Drawing::Edge* m_target = nullptr;
};

class BandGesture : public Gesture {
public:
    BandGesture(CanvasState& state, const QPointF& start) : m_state(state), m_start(start) {}

    std::optional<QRectF> move(const QPointF& point, Qt::KeyboardModifiers) override {
        m_band = QRectF(m_start, point).normalized();
        return {};
    }

    void finish() override {
        Items items = m_state.selection();
        for (const Drawing::Box& box : m_state.drawing().boxes)
            if (box.body().intersects(m_band))
                items.push_back(box.item);
        m_state.select(items);
    }

    void paint(QPainter& painter, const QPalette& palette) const override {
        QColor color = palette.highlight().color();
        painter.setPen(QPen(color, 0));
        color.setAlpha(30);
        painter.setBrush(color);
        painter.drawRect(m_band);
    }

private:
    CanvasState& m_state;
    QPointF m_start;
    QRectF m_band;
};

class ConnectGesture : public Gesture {
public:
    ConnectGesture(CanvasState& state, const Item& edge, std::function<void(const Spot&)> endedOnNothing)
        : m_state(state), m_edge(edge), m_endedOnNothing(std::move(endedOnNothing)) {}

    std::optional<QRectF> move(const QPointF& point, Qt::KeyboardModifiers) override {
        m_point = point;
        m_target = m_state.drawing().boxAt(point, 12);
        return {};
    }

    void finish() override {
        if (!m_target)
            m_endedOnNothing({m_edge.chain, m_edge, QPointF(onGrid(m_point.x() + 40), onGrid(m_point.y()))});
        else if (m_target->item != m_edge.element())
            connectTo(m_state, m_edge, Item(m_target->item));
    }

    void paint(QPainter& painter, const QPalette& palette) const override {
        const bool isRefused = m_target && !connectionProblem(m_state.level(), m_edge, m_target->item).isEmpty();
        const QColor color = isRefused ? mutedColor(palette) : palette.highlight().color();
        if (m_target && !isRefused)
            paintHalo(painter, *m_target, color);
        const Drawing::Edge* present = m_state.drawing().edge(m_edge);
        const QPointF from = present ? present->points.first() : m_state.drawing().box(m_edge.element())->outPort();
        painter.setPen(QPen(color, 2, Qt::DashLine, Qt::RoundCap));
        painter.drawLine(from, m_point);
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawEllipse(m_point, 4, 4);
    }

private:
    CanvasState& m_state;
    Item m_edge;
    std::function<void(const Spot&)> m_endedOnNothing;
    QPointF m_point;
    const Drawing::Box* m_target = nullptr;
};

class PlaceGesture : public Gesture {
public:
    PlaceGesture(CanvasState& state, const PaletteEntry& part, std::function<void(const Spot&)> dropped)
        : m_state(state), m_part(part), m_dropped(std::move(dropped)) {
        const Named named{part.name};
        m_ghost.glyph = part.glyph;
        m_ghost.shape = part.element                ? shapeOf(Element(part.glyph->key, named))
                        : part.glyph == noteGlyph() ? shapeOf(Note{part.name})
                                                    : shapeOf(Unit({}, named), state.project());
        if (part.glyph != noteGlyph())
            m_ghost.shape.caption.clear();
    }

    std::optional<QRectF> move(const QPointF& point, Qt::KeyboardModifiers) override {
        m_spot = spotAt(m_state, m_part, point);
        m_ghost.centre = m_spot.position.value_or(point);
        return {};
    }

    void finish() override { m_dropped(m_spot); }

    void paint(QPainter& painter, const QPalette& palette) const override {
        paintTargetEdge(painter, m_spot.edge ? m_state.drawing().edge(*m_spot.edge) : nullptr, palette);
        painter.setOpacity(0.6);
        paintBox(painter, m_ghost, palette);
        painter.setOpacity(1);
    }

private:
    CanvasState& m_state;
    PaletteEntry m_part;
    std::function<void(const Spot&)> m_dropped;
    Drawing::Box m_ghost;
    Spot m_spot;
};

} // namespace

std::unique_ptr<Gesture> moveGesture(CanvasState& state, const Item& held, const QPointF& start) {
    return std::make_unique<MoveGesture>(state, held, start);
}

std::unique_ptr<Gesture> bandGesture(CanvasState& state, const QPointF& start) {
    return std::make_unique<BandGesture>(state, start);
}

std::unique_ptr<Gesture> connectGesture(CanvasState& state, const Item& edge,
                                        std::function<void(const Spot&)> endedOnNothing) {
    return std::make_unique<ConnectGesture>(state, edge, std::move(endedOnNothing));
}

std::unique_ptr<Gesture> placeGesture(CanvasState& state, const PaletteEntry& part,
                                      std::function<void(const Spot&)> dropped) {
    return std::make_unique<PlaceGesture>(state, part, std::move(dropped));
}

void paintHalo(QPainter& painter, const Drawing::Box& box, QColor color, bool isDashed) {
    if (!painter.testRenderHint(QPainter::Antialiasing)) {
        painter.fillRect(box.body().adjusted(-3, -3, 3, 3), color);
        return;
    }
    const QPainterPath outline = outlineOf(box.glyph, box.body().adjusted(-3.5, -3.5, 4.5, 3.5));
    painter.strokePath(outline, QPen(color, 2, isDashed ? Qt::DotLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    color.setAlpha(22);
    painter.fillPath(outline, color);
}

} // namespace ridgeline
