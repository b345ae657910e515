#include "widgets/canvas/panels/MeasureList.h"

#include "core/edit/Promote.h"
#include "core/model/Sizes.h"
#include "core/project/Responses.h"
#include "core/stats/Figures.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/ServiceLevelDialog.h"

#include <QGridLayout>
#include <QMenu>

namespace ridgeline {
namespace {

chain::Measure measureOrBlank(const QString& output) {
    const chain::Measure* measure = chain::measureOf(output);
    return measure ? *measure : chain::Measure{""};
}

/// With its class, where it has one.
QString labelWithClass(const QString& output) {
    const QString owner = output.section('.', -2, -2);
    return (chain::measureLabel(output) + ' ' + owner.sliced(withoutIndices(owner).size())).trimmed();
}

bool isResponse(const Project& project, const QString& output) {
    return std::ranges::count(project.responses, output, &Response::value) > 0;
}

int addMeasureRow(QGridLayout& grid, const QString& name, const QString& help, const QString& value) {
    const int row = grid.rowCount();
    QLabel *label = plainLabel(name), *number = plainLabel(value);
    label->setToolTip(plainToolTip(help));
    number->setWordWrap(false);
    number->setToolTip(plainToolTip(Tr::tr("The mean over the replications, and its 95% confidence interval.")));
    grid.addWidget(label, row, 0);
    grid.addWidget(number, row, 1, Qt::AlignRight);
    return row;
}

/// What never happens here needs no row.
bool isIdleMeasure(const QString& output, const Estimate& value) {
    const QString word = output.section('.', -1);
    return word == "availability"
               ? value.mean == 1
               : QStringList{"cost", "lost", "blocked"}.contains(word) && !(std::abs(value.mean) > 0);
}

} // namespace

MeasureList::MeasureList(CanvasState& state, QWidget* parent) : QWidget(parent), m_state(state) {
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(&state, &CanvasState::selectionChanged, this, &MeasureList::refill);
    connect(&state, &CanvasState::measuresChanged, this, &MeasureList::refill);
    refill();
}

QStringList MeasureList::outputs() const {
    const std::optional<Item> current = m_state.current();
    const QString path = current                      ? m_state.measurePath(*current)
                         : m_state.type() == topLevel ? "model"
                                                      : m_state.instance();
    QStringList names;
    for (const OutputInfo& output : modelOutputs(m_state.project()))
        if (!path.isEmpty() && output.name.startsWith(path) && withoutIndices(output.name).section('.', 0, -2) == path)
            names << output.name;
    return names;
}

void MeasureList::fillMenu(QMenu& menu) {
    menu.setToolTipsVisible(true);
    addServiceLevels(menu);
    if (hasHourlyCost(m_state.project())) {
        QAction* cost =
            menu.addAction(Tr::tr("Cost per hour of the whole model"), this, [this] { promoteCost(false); });
        if (hourlyCostResponse(m_state.project()))
            cost->setIcon(themedIcon("canvas-is-response"));
    }
    menu.addSeparator();
    for (const QString& output : outputs()) {
        const QString name = labelWithClass(output), help = measureOrBlank(output).help.text();
        QAction* action = menu.addAction(name, this, [this, output] { promote(output); });
        action->setToolTip(plainToolTip((output + '\n' + help).trimmed()));
        if (isResponse(m_state.project(), output))
            action->setIcon(themedIcon("canvas-is-response"));
    }
    if (outputs().isEmpty())
        menu.addAction(Tr::tr("Select a unit, a chain or an element first."))->setEnabled(false);
}

void MeasureList::addServiceLevels(QMenu& menu) {
    const QStringList all = serviceLevelOutputs(m_state.project());
    QStringList own = outputs();
    own.removeIf([&](const QString& output) { return !all.contains(output); });
    // What counts at a queue is the wait.
    const QString output = own.filter(".waiting").value(0, own.value(0));
    for (const bool isPercentile : {false, true})
        menu.addAction(isPercentile ? Tr::tr("Percentile…") : Tr::tr("Share within…"), this,
                       [=, this] {
                           connect(ServiceLevelDialog::ask(window(), m_state.document(), output, isPercentile),
                                   &QDialog::accepted, this,
                                   [this] { emit m_state.said(Tr::tr("The service level is on the Problem page.")); });
                       })
            ->setEnabled(!all.isEmpty());
}

void MeasureList::promoteCost(bool isObjective) {
    QString name;
    m_state.document().edit(Tr::tr("Make this a response"), [&](Project& project) {
        name = makeHourlyCost(project);
        if (isObjective || !project.objective)
            project.objective = {ObjectiveKind::Minimize, name};
    });
    emit m_state.said(Tr::tr("%1 is the response '%2' on the Problem page.").arg(Tr::tr("The cost per hour"), name));
}

void MeasureList::promote(const QString& output) {
    QString name;
    m_state.document().edit(Tr::tr("Make this a response"), [&](Project& project) {
        const QString unit = measureOrBlank(output).unit(project.model.chain.timeUnit);
        name = makeResponse(project, output, unit.startsWith('/') ? '1' + unit : unit);
    });
    emit m_state.said(Tr::tr("%1 is the response '%2' on the Problem page.").arg(output, name));
}

void MeasureList::refill() {
    if (m_rows) {
        m_rows->hide();
        std::exchange(m_rows, nullptr)->deleteLater();
    }
    const Measures& measures = m_state.measures();
    if (measures.isEmpty())
        return hide();

    auto* rows = new QFrame(this);
    m_rows = rows;
    rows->setBackgroundRole(QPalette::Base);
    rows->setAutoFillBackground(true);
    rows->setFrameShape(QFrame::StyledPanel);
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins(8, 6, 4, 6);
    grid->setVerticalSpacing(m_state.selection().empty() ? 5 : 1);
    grid->setColumnStretch(0, 1);
    grid->addWidget(mutedLabel(Tr::tr("Simulated, %1 replications").arg(measures.replications())), 0, 0, 1, 3);
    if (m_state.selection().empty() && m_state.type() == topLevel) {
        for (const Response& response : unfolded(m_state.project()).responses)
            if (const std::optional<Estimate> found = measures.response(response.name))
                addMeasureRow(*grid, response.title(), response.value, estimateText(*found, response.unit));
        if (!measures.bottleneck().isEmpty())
            addMeasureRow(
                *grid,
                (measures.isBottleneckClear() ? Tr::tr("Bottleneck: %1") : Tr::tr("Bottleneck, but not clearly: %1"))
                    .arg(QString(measures.bottleneck()).replace('.', " › ")),
                Tr::tr("The server that holds the flow back: work waits for it, and it is the most taken up by work of "
                       "its own."),
                measures.text(measures.bottleneck() + ".utilization"));
    } else {
        for (const QString& output : outputs()) {
            const std::optional<Estimate> found = measures.find(output);
            if (!found || isIdleMeasure(output, *found))
                continue;
            const QString name = labelWithClass(output), help = measureOrBlank(output).help.text();
            const bool isDone = isResponse(m_state.project(), output);
            QToolButton* button = iconButton(isDone ? "canvas-is-response" : "canvas-response",
                                             Tr::tr("Make this a response: %1").arg(name));
            button->setToolTip(isDone ? Tr::tr("This is a response.") : Tr::tr("Make this a response"));
            connect(button, &QToolButton::clicked, this, [this, output] { promote(output); });
            grid->addWidget(button, addMeasureRow(*grid, name, output + '\n' + help, measures.text(output)), 2);
        }
    }
    layout()->addWidget(rows);
    setVisible(grid->rowCount() > 1);
}

} // namespace ridgeline
