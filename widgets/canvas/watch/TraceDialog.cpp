#include "widgets/canvas/watch/TraceDialog.h"

#include "core/chain/Address.h"
#include "widgets/canvas/watch/TracePlots.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/PlotView.h"

#include <QComboBox>
#include <QGridLayout>

namespace ridgeline {
namespace {

void offer(QComboBox& box, const QStringList& paths, const QStringList& preferred) {
    box.addItems(paths);
    for (const QString& wanted : preferred)
        for (const QString& path : paths)
            if (!wanted.isEmpty() && (isWithin(path, wanted) || isWithin(wanted, path)))
                return box.setCurrentText(path);
}

} // namespace

TraceDialog::TraceDialog(const Project& project, const QStringList& preferred, QWidget* parent)
    : QDialog(parent), m_project(project), m_units(new QComboBox), m_chains(new QComboBox),
      m_remark(mutedLabel(Tr::tr("Simulating one replication…"))) {
    setWindowTitle(Tr::tr("Queues and lead times"));
    resize(980, 460);
    auto* queue = new PlotView;
    auto* spread = new PlotView;
    auto* layout = new QGridLayout(this);
    for (int column = 0; const auto& [text, box, plot] : {std::tuple(Tr::tr("&Unit"), m_units, queue),
                                                          std::tuple(Tr::tr("&Chain"), m_chains, spread)}) {
        auto* label = new QLabel(text);
        label->setBuddy(box);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        layout->addWidget(label, 0, column);
        layout->addWidget(box, 0, column + 1);
        layout->addWidget(plot, 1, column, 1, 2);
        layout->setColumnStretch(column + 1, 1);
        column += 2;
    }
    layout->addLayout(hbox({{m_remark, 1}, dialogButtons(this, QDialogButtonBox::Close)}), 2, 0, 1, 4);
    layout->setRowStretch(1, 1);

    connect(m_units, &QComboBox::currentTextChanged, queue, [this, queue](const QString& unit) {
        queue->setPlot(queuePlot(m_trace, unit, m_project.model.chain.timeUnit));
    });
    connect(m_chains, &QComboBox::currentTextChanged, spread, [this, spread](const QString& chain) {
        spread->setPlot(leadTimePlot(leadTimes(m_project, m_trace, chain), m_project.model.chain.timeUnit));
    });
    connect(&m_job, &BackgroundJob::failed, m_remark, &QLabel::setText);
    m_job.start([project](const std::stop_token& stop) { return firstReplication(project, true, stop); },
                [this, preferred](Trace trace) { present(std::move(trace), preferred); });
}

void TraceDialog::present(Trace trace, const QStringList& preferred) {
    m_trace = std::move(trace);
    offer(*m_units, tracedUnits(m_trace), preferred);
    offer(*m_chains, tracedChains(m_project, m_trace), preferred);
    QStringList remarks{Tr::tr("One replication, from time %1 to %2; another would look different. Lead times are of "
                               "the processes that start and end in that span.")
                            .arg(formatNumber(m_trace.warmUp), formatNumber(m_trace.end))};
    if (m_trace.isCutShort)
        remarks << Tr::tr("The record ends early, after %1 events.")
                       .arg(formatNumber(static_cast<double>(m_trace.events.size())));
    if (!m_trace.failure.isEmpty())
        remarks << m_trace.failure.text();
    m_remark->setText(remarks.join(' '));
}

} // namespace ridgeline
