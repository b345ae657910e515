#include "widgets/operations/ProfileTabs.h"

#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/PlotView.h"

#include <QComboBox>
#include <QLabel>
#include <QListView>

namespace ridgeline {
namespace {

/// What was chosen stays so, if it is still there.
void offerParts(QComboBox& combo, const ProfiledDesigns& designs, const QStringList& paths) {
    const QVariant chosen = combo.property("chosen");
    combo.clear();
    for (const QString& path : paths)
        combo.addItem(partTitle(designs, path), path);
    combo.setCurrentIndex(std::max(combo.findData(chosen), 0));
    combo.setEnabled(paths.size() > 1);
}

QComboBox* partCombo(const QString& name, QObject* receiver, const std::function<void()>& refresh) {
    QComboBox* combo = narrowCombo(name, 20);
    QObject::connect(combo, &QComboBox::activated, receiver, [combo, refresh] {
        combo->setProperty("chosen", combo->currentData());
        refresh();
    });
    return combo;
}

void showIfAny(PlotView& view, Plot plot) {
    view.setVisible(!plot.series.empty());
    view.resetView();
    view.setPlot(std::move(plot));
}

} // namespace

QueuesTab::QueuesTab(QWidget* parent)
    : QWidget(parent), m_part(partCombo(Tr::tr("Queue at"), this, [this] { refresh(); })), m_period(new QComboBox),
      m_sentence(plainLabel()), m_note(mutedLabel()) {
    m_period->setAccessibleName(Tr::tr("Clock"));
    m_period->addItem(Tr::tr("Automatic clock"));
    m_period->addItem(Tr::tr("By time of day"), secondsInDay);
    m_period->addItem(Tr::tr("By time of the week"), secondsInWeek);
    m_period->addItem(Tr::tr("Over the whole run"), 0.0);
    m_sentence->setObjectName("peak");
    QBoxLayout* column = vbox({hbox({m_part, m_period, {m_sentence, 1}}, 10)}, 4);
    for (PlotView*& plot : m_plots)
        column->addWidget(plot = new PlotView, &plot == m_plots.data() ? 4 : 5);
    m_plots[0]->setMinimumHeight(110);
    column->addWidget(m_note);
    fillWith(this, column, {8, 6, 8, 4});
    connect(m_period, &QComboBox::activated, this, &QueuesTab::periodChanged);
}

std::optional<double> QueuesTab::period(const QString& timeUnit) const {
    const double seconds = m_period->currentData().toDouble();
    const std::optional<double> unit = secondsIn(timeUnit);
    return m_period->currentIndex() == 0 || (seconds > 0 && !unit) ? std::nullopt
                                                                   : std::optional(seconds / unit.value_or(1));
}

void QueuesTab::setDesigns(ProfiledDesigns designs) {
    m_designs = std::move(designs);
    // Days and weeks need a unit of time.
    for (const int row : {1, 2})
        static_cast<QListView*>(m_period->view())
            ->setRowHidden(row, !secondsIn(m_designs.back().project->model.chain.timeUnit));
    offerParts(*m_part, m_designs, queueingParts(m_designs));
    refresh();
}

void QueuesTab::refresh() {
    const QString part = m_part->currentData().toString();
    std::array plots{arrivalsPlot(m_designs, part), queuePlot(m_designs, part), loadPlot(m_designs, part)};
    // They share one clock, which the lowest names.
    for (std::size_t i = 0; i < plots.size(); ++i) {
        if (i + 1 < plots.size() && !plots[i + 1].series.empty())
            plots[i].xTitle.clear();
        showIfAny(*m_plots[i], std::move(plots[i]));
    }
    m_sentence->setText(part.isEmpty() ? Tr::tr("The model has no queue.") : peakSentence(m_designs, part));
    m_note->setText(profileNote(m_designs));
}

LeadTimesTab::LeadTimesTab(QWidget* parent)
    : QWidget(parent), m_subject(partCombo(Tr::tr("Lead times of"), this, [this] { refresh(); })),
      m_sentence(plainLabel()), m_shares(new PlotView), m_parts(new PlotView) {
    m_sentence->setObjectName("leadTimes");
    fillWith(this, vbox({hbox({m_subject, {m_sentence, 1}}, 10), {hbox({{m_shares, 1}, {m_parts, 1}}), 1}}, 6),
             {8, 6, 8, 8});
}

void LeadTimesTab::setDesigns(ProfiledDesigns designs) {
    m_designs = std::move(designs);
    offerParts(*m_subject, m_designs, leadTimeSubjects(m_designs));
    refresh();
}

void LeadTimesTab::refresh() {
    const QString subject = m_subject->currentData().toString();
    showIfAny(*m_shares, leadTimePlot(m_designs, subject));
    showIfAny(*m_parts, leadTimePartsPlot(m_designs, subject));
    m_sentence->setText(subject.isEmpty()
                            ? Tr::tr("No process that takes time gets to a sink, so there are no lead times.")
                            : leadTimeSentence(m_designs, subject));
}

} // namespace ridgeline
