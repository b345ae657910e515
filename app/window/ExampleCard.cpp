#include "app/window/ExampleCard.h"

#include "core/eval/Evaluator.h"
#include "core/io/ProjectFile.h"
#include "core/optimize/Criterion.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/diagram/Diagram.h"
#include "widgets/paint/plot/Backdrop.h"

#include <QKeyEvent>
#include <QPainter>
#include <QRegularExpression>
#include <QTextLayout>

namespace ridgeline {
namespace {

constexpr int pictureHeight = 104;

/// Up to `lines` lines; the last one is cut short where the text goes on.
void drawLines(QPainter& painter, const QRect& rect, const QString& text, int lines) {
    const QFontMetrics metrics = painter.fontMetrics();
    QTextLayout layout(text, painter.font());
    layout.beginLayout();
    for (int i = 0; i < lines; ++i) {
        QTextLine line = layout.createLine();
        if (!line.isValid())
            break;
        line.setLineWidth(rect.width());
        const QString part = text.mid(line.textStart(), i + 1 < lines ? line.textLength() : -1).trimmed();
        painter.drawText(rect.left(), rect.top() + metrics.ascent() + i * metrics.lineSpacing(),
                         metrics.elidedText(part, Qt::ElideRight, rect.width()));
    }
    layout.endLayout();
}

/// The objective over the first two factors, coloured by rank, and pale where a constraint fails.
QImage landscapeOf(const Project& project) {
    const ModelKind kind = project.model.kind;
    if ((kind != ModelKind::Formula && kind != ModelKind::Table) || project.factors.size() < 2)
        return {};
    QImage picture(72, 36, QImage::Format_ARGB32);
    const Box box = factorBounds(project);
    std::vector<Job> jobs;
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        const auto [row, column] = std::div(i, picture.width());
        Point point = startPoint(project);
        point[0] = std::lerp(box.lower[0], box.upper[0], (column + 0.5) / picture.width());
        point[1] = std::lerp(box.upper[1], box.lower[1], (row + 0.5) / picture.height());
        jobs.push_back({point});
    }
    const Criterion criterion(project);
    std::vector<std::tuple<double, bool, int>> cells;
    for (const Outcome& outcome : makeLocalEvaluator(project, {.threads = 1})->evaluate(jobs, {})) {
        const bool hasData = outcome.failure.isEmpty() && std::isfinite(criterion.score(outcome.responses));
        cells.emplace_back(hasData ? criterion.score(outcome.responses) : 0,
                           hasData && criterion.rank(outcome.responses).isFeasible(), cells.size());
    }
    std::ranges::sort(cells);
    for (std::size_t rank = 0; rank < cells.size(); ++rank) {
        const auto [score, isFeasible, i] = cells[rank];
        QColor color = scaleColor(static_cast<double>(rank) / static_cast<double>(cells.size()));
        color.setAlpha(isFeasible ? 200 : 70);
        picture.setPixelColor(i % picture.width(), i / picture.width(), color);
    }
    return picture;
}

} // namespace

ExampleCard::ExampleCard(const QString& name) : m_project(loadExample(name)), m_landscape(landscapeOf(m_project)) {
    setObjectName(name);
    setAccessibleName(m_project.name);
    setToolTip(plainToolTip(m_project.description));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setMinimumWidth(200);
    setFixedHeight(pictureHeight + 4 * fontMetrics().lineSpacing() + 30);
}

void ExampleCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

void ExampleCard::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const bool isMarked = underMouse() || hasFocus();
    painter.setPen(QPen(palette().color(isMarked ? QPalette::Highlight : QPalette::Mid), isMarked ? 2 : 1));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8);
    const QRectF picture(10, 10, width() - 20, pictureHeight);
    painter.save();
    if (m_landscape.isNull())
        paintDiagram(painter, picture, m_project, palette());
    else
        painter.drawImage(picture, m_landscape);
    painter.restore();

    const QRect text(12, pictureHeight + 18, width() - 24, 0);
    static const QRegularExpression endOfSentence(R"((?<=[.?])\s)");
    painter.setPen(mutedColor(palette()));
    drawLines(painter, text.translated(0, fontMetrics().lineSpacing() + 3),
              m_project.description.section(endOfSentence, 0, 0), 3);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(palette().color(QPalette::Text));
    drawLines(painter, text, m_project.name, 1);
}

} // namespace ridgeline
