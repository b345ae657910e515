#include "app/window/ProblemListView.h"

#include "core/model/Sizes.h"
#include "widgets/canvas/view/Simulation.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/Slot.h"

#include <QResizeEvent>

namespace ridgeline {
namespace {

/// "Constraints 2" for `constraints[1]`.
QString sectionName(const QString& place) {
    Project any;
    const Fields sections = fields(any);
    const QString first = place.section('.', 0, 0);
    const Field* section = findField(sections, first.section('[', 0, 0));
    const QString number =
        first.contains('[') ? ' ' + QString::number(first.section('[', 1).chopped(1).toInt() + 1) : QString();
    return section ? section->label + number : place;
}

} // namespace

ProblemListView::ProblemListView(Document& document, QWidget* parent) : QListWidget(parent), m_document(document) {
    setObjectName("problems");
    setAccessibleName(Tr::tr("Problems"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(true);
    for (const auto picked : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(this, picked, this, [this](const QListWidgetItem* item) {
            emit m_document.placeRequested(item->data(Qt::UserRole).toString());
        });
    connect(&document, &Document::changed, this, &ProblemListView::refresh);
    for (const auto changed : {&RunList::finished, &RunList::currentChanged, &RunList::listChanged})
        connect(&document.runs(), changed, this, &ProblemListView::refresh);
    refresh();
}

void ProblemListView::refresh() {
    clear();
    const QIcon error = themedIcon("problem-error");
    const QIcon warning = themedIcon("problem-warning");
    Problems problems = m_document.problems();
    if (const Run* simulation = simulationOf(unfolded(m_document.project()), m_document.runs()))
        append(problems, warningsOf(*simulation, m_document.project()));
    for (const Problem& problem : problems) {
        const QString where = problem.trail.isEmpty() ? sectionName(problem.place) : problem.trail;
        auto* item = new QListWidgetItem(problem.isWarning ? warning : error, where + ": " + problem.message, this);
        item->setData(Qt::UserRole, problem.place);
        item->setToolTip(plainToolTip(problem.text()));
    }
    fitToRows();
    setHidden(count() == 0);
}

void ProblemListView::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitToRows();
}

void ProblemListView::fitToRows() {
    doItemsLayout();
    int rows = 0;
    for (int row = 0; row < std::min(count(), 4); ++row)
        rows += visualItemRect(item(row)).height();
    setFixedHeight(std::min(rows, 6 * fontMetrics().lineSpacing()) + 2 * frameWidth() + 2);
}

} // namespace ridgeline
