#include "widgets/operations/GanttView.h"

#include "core/base/Lists.h"
#include "core/base/Text.h"
#include "widgets/paint/plot/Marks.h"

#include <QScrollBar>
#include <QWheelEvent>

namespace ridgeline {
namespace {

constexpr double tallestGanttRow = 24, lowestPlaceRow = 15;

std::vector<Activity> activitiesIn(const std::vector<const std::vector<Gantt::Bar>*>& lists) {
    std::array<bool, static_cast<std::size_t>(Activity::None)> has{};
    for (const std::vector<Gantt::Bar>* bars : lists)
        for (const Gantt::Bar& bar : *bars)
            has[static_cast<std::size_t>(bar.activity)] = true;
    std::vector<Activity> activities;
    for (std::size_t i = 0; i < has.size(); ++i)
        if (has[i])
            activities.push_back(static_cast<Activity>(i));
    return activities;
}

} // namespace

GanttView::GanttView(QWidget* parent) : Figure(parent), m_rows(new QScrollBar(this)) {
    setAccessibleName(Tr::tr("Gantt chart"));
    m_rows->setAccessibleName(Tr::tr("Rows"));
    m_rows->hide();
    connect(m_rows, &QScrollBar::valueChanged, this, qOverload<>(&QWidget::update));
}

void GanttView::setGantt(std::shared_ptr<const Gantt> gantt, const QString& title) {
    m_gantt = std::move(gantt);
    m_title = title;
    m_lives = mapped(m_gantt->lives, [](const Gantt::Life& life) { return &life; });
    if (!std::ranges::is_sorted(m_gantt->lives, {}, &Gantt::Life::process))
        std::ranges::stable_sort(m_lives, {}, &Gantt::Life::process);
    const QFontMetricsF metrics(figureFont(font()));
    std::vector<const std::vector<Gantt::Bar>*> atPlaces;
    m_labelWidth = 0;
    for (const Gantt::Place& place : m_gantt->places) {
        append(atPlaces, {&place.bars, &place.offDuty, &place.downtime});
        m_labelWidth = std::max(m_labelWidth, metrics.horizontalAdvance(place.title));
    }
    for (const QString& chain : m_gantt->chains)
        m_labelWidth = std::max(m_labelWidth, metrics.horizontalAdvance(chain + " 00000"));
    m_activities = {activitiesIn(atPlaces),
                    activitiesIn(mapped(m_lives, [](const Gantt::Life* life) { return &life->bars; }))};
    setSelected(-1);
    fitScrollBar();
    setTime(m_time);
    update();
}

void GanttView::setByProcess(bool isByProcess) {
    m_isByProcess = isByProcess;
    fitScrollBar();
    update();
}

void GanttView::setTime(AxisRange time) {
    const double end = m_gantt->end > 0 ? m_gantt->end : 1;
    const double least = std::max(std::fmin(10 / secondsIn(m_gantt->timeUnit).value_or(noData), end / 1e4), end / 1e10);
    const double span = std::clamp(time.span(), least, end);
    const double from = std::clamp(time.at(0.5) - span / 2, 0.0, end - span);
    if (std::exchange(m_time, {from, from + span}) == m_time)
        return;
    update();
    emit timeChanged();
}

AxisRange GanttView::openingTime() const {
    constexpr std::size_t barsAcross = 30;
    const double from = std::min(m_gantt->warmUp, m_gantt->end);
    AxisRange shown{from, m_gantt->end};
    for (const Gantt::Place& place : m_gantt->places)
        if (const auto bars = barsWithin(place.bars, shown); bars.size() > barsAcross)
            shown.high = bars[barsAcross].from;
    const auto first = std::ranges::lower_bound(m_gantt->lives, from, {}, &Gantt::Life::from);
    if (m_gantt->places.empty() && m_gantt->lives.end() - first > std::ptrdiff_t{barsAcross})
        shown.high = std::max(first[barsAcross].from, first->to);
    // Nothing happens before the first process comes.
    if (first != m_gantt->lives.end() && first->from < shown.high && from == 0)
        shown.low = std::max(0.0, first->from - (shown.high - first->from) / 20);
    const double cycle = m_gantt->cycle;
    return cycle > 0 && cycle < 2 * shown.span() && from + cycle <= m_gantt->end ? AxisRange{from, from + cycle}
                                                                                 : shown;
}

QRectF GanttView::area() const {
    const QRectF area = QRectF(rect()).adjusted(std::min(m_labelWidth + 18, 0.25 * width()), 28, -22, -22);
    return {area.topLeft().toPoint(), area.size().expandedTo({1, 1}).toSize()};
}

double GanttView::placeHeight() const {
    return std::floor(std::clamp((area().height() - tallestGanttRow) / static_cast<double>(m_gantt->places.size() + 1),
                                 lowestPlaceRow, tallestGanttRow));
}

void GanttView::fitScrollBar() {
    const QRect room = area().toRect();
    const double needed = placeHeight() * static_cast<double>(m_gantt->places.size()) + tallestGanttRow;
    m_rows->setRange(0, m_isByProcess ? 0 : std::max(0, static_cast<int>(needed) - room.height()));
    m_rows->setPageStep(room.height());
    m_rows->setSingleStep(static_cast<int>(placeHeight()));
    m_rows->setGeometry(room.right() + 4, room.top(), 14, room.height());
    m_rows->setVisible(m_rows->maximum() > 0);
}

GanttLayout GanttView::arrangement() const {
    GanttLayout layout{rect(), area(), m_time, m_title, {}, m_activities[m_isByProcess ? 1 : 0], selected()};
    m_isByProcess ? addLives(layout) : addPlaces(layout);
    return layout;
}

void GanttView::addPlaces(GanttLayout& layout) const {
    double top = layout.area.top();
    if (selected() >= 0) {
        const Gantt::Life& life = m_gantt->lives[m_gantt->processes[static_cast<std::size_t>(selected())].life];
        layout.rows.push_back({&life, nullptr, &life, top, tallestGanttRow});
        top += tallestGanttRow;
        for (const Activity activity : activitiesIn({&life.bars}))
            if (std::ranges::count(layout.activities, activity) == 0)
                layout.activities.push_back(activity);
    }
    const double height = placeHeight();
    top -= m_rows->value();
    for (const Gantt::Place& place : m_gantt->places) {
        if (top + height > layout.area.top() && top < layout.area.bottom())
            layout.rows.push_back({&place, &place, nullptr, top, height});
        top += height;
    }
}

void GanttView::addLives(GanttLayout& layout) const {
    std::vector<const Gantt::Life*> shown;
    for (const Gantt::Life* life : m_lives)
        if (life->to > m_time.low && life->from < m_time.high && !life->bars.empty())
            shown.push_back(life);
    // Of more than there are pixels, a sample.
    const double room = layout.area.height() / static_cast<double>(std::max<std::size_t>(shown.size(), 1));
    const auto stride = static_cast<std::size_t>(std::ceil(1.5 / room));
    const double height = std::min(room * static_cast<double>(stride), tallestGanttRow);
    for (std::size_t i = 0; i < shown.size(); ++i)
        if (i % stride == 0 || shown[i]->process == selected()) {
            const std::size_t line = i / stride;
            layout.rows.push_back(
                {shown[i], nullptr, shown[i], layout.area.top() + static_cast<double>(line) * height, height});
        }
}

void GanttView::paintFigure(QPainter& painter, const QPalette& palette) const {
    paintGantt(painter, *m_gantt, arrangement(), palette);
}

const Gantt::Bar* GanttView::barAt(QPointF position, QString* rowName) const {
    const GanttLayout layout = arrangement();
    const GanttLayout::Row* row = layout.rowAt(position.y());
    if (!row || !layout.area.contains(position))
        return nullptr;
    if (rowName)
        *rowName = rowTitle(*m_gantt, *row);
    std::vector lists{&row->bars->bars};
    if (row->place)
        append(lists, {&row->place->downtime, &row->place->offDuty});
    // What lies right under the pointer, or else a few pixels beside it.
    for (const std::vector<Gantt::Bar>* bars : lists)
        for (const double reach : {0.01, 3.0})
            if (const auto near =
                    barsWithin(*bars, {layout.timeAt(position.x() - reach), layout.timeAt(position.x() + reach)});
                !near.empty())
                return &near[near.size() / 2];
    return nullptr;
}

QString GanttView::describeAt(QPointF position) const {
    QStringList lines{{}};
    const Gantt::Bar* bar = barAt(position, &lines.front());
    if (!bar)
        return {};
    if (bar->process >= 0)
        lines << m_gantt->titleOf(bar->process) << m_gantt->elements[bar->element];
    lines << activityName(bar->activity) + ": " + durationText(bar->to - bar->from, m_gantt->timeUnit)
          << Tr::tr("%1 to %2").arg(clockText(bar->from, m_gantt->timeUnit), clockText(bar->to, m_gantt->timeUnit));
    lines.removeDuplicates();
    return lines.join('\n');
}

int GanttView::idAt(QPointF position) const {
    const Gantt::Bar* bar = barAt(position);
    return bar ? bar->process : -1;
}

Sheet GanttView::sheet() const {
    Sheet sheet;
    sheet.addHeading(
        {Tr::tr("Row"), Tr::tr("Process"), Tr::tr("Element"), Tr::tr("Activity"), Tr::tr("From"), Tr::tr("To")});
    const auto add = [&](const QString& row, const std::vector<Gantt::Bar>& bars) {
        for (const Gantt::Bar& bar : bars)
            sheet.add({row, bar.process < 0 ? QString() : m_gantt->titleOf(bar.process),
                       m_gantt->elements.value(bar.element), activityName(bar.activity), bar.from, bar.to});
    };
    for (const Gantt::Life* life : m_isByProcess ? m_lives : decltype(m_lives)())
        add(rowTitle(*m_gantt, {.life = life}), life->bars);
    for (std::size_t i = 0; !m_isByProcess && i < m_gantt->places.size(); ++i)
        for (const Gantt::Place& place = m_gantt->places[i];
             const auto* bars : {&place.bars, &place.downtime, &place.offDuty})
            add(place.title, *bars);
    return sheet;
}

void GanttView::zoom(double factor, QPointF around) {
    const double share = std::clamp((around.x() - area().left()) / area().width(), 0.0, 1.0),
                 span = m_time.span() / factor;
    setTime({m_time.at(share) - share * span, m_time.at(share) + (1 - share) * span});
}

void GanttView::shift(QPointF delta) {
    const double by = delta.x() / area().width() * m_time.span();
    m_rows->setValue(m_rows->value() - qRound(delta.y()));
    setTime({m_time.low - by, m_time.high - by});
}

void GanttView::wheelEvent(QWheelEvent* event) {
    // Over the names it scrolls them.
    if (event->position().x() < area().left())
        shift({0, event->angleDelta().y() / 3.0});
    else
        zoom(std::pow(1.003, event->angleDelta().y()), event->position());
    shift({event->angleDelta().x() / 3.0, 0});
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

} // namespace ridgeline
