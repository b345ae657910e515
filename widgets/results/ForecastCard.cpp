#include "widgets/results/ForecastCard.h"

#include "core/operations/Designs.h"
#include "core/operations/Forecast.h"
#include "core/report/ForecastViews.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/document/Document.h"
#include "widgets/results/FindingTableView.h"

#include <QCheckBox>
#include <QLabel>

namespace ridgeline {

ForecastCard::ForecastCard(Document& document, std::shared_ptr<const Run> run)
    : Card(forecastTitle()), m_document(document), m_run(std::move(run)),
      m_sentence(plainLabel(Tr::tr("Simulates these settings with demand and times 10 and 20% off, and finds how much "
                                   "more demand they bear."))),
      m_note(mutedLabel()), m_button(pushButton(Tr::tr("Test the forecast"), this, &ForecastCard::test)),
      m_table(new QVBoxLayout) {
    m_sentence->setObjectName("headroom");
    add(holding(hbox({{m_sentence, 1}, {m_button, 0, Qt::AlignTop}})));
    const std::vector<DemandSource> sources = demandSources(m_run->project);
    auto* choices = new QGridLayout;
    for (const DemandSource& source : sources.size() > 1 ? sources : std::vector<DemandSource>()) {
        auto* box = new QCheckBox(Tr::tr("%1 is demand").arg(source.title).replace('&', "&&"));
        box->setChecked(m_run->forecast ? std::ranges::count(m_run->forecast->sources, source.name) > 0
                                        : source.isDemand);
        connect(box, &QCheckBox::toggled, m_button, &QWidget::show);
        choices->addWidget(box, static_cast<int>(m_sources.size() / 2), static_cast<int>(m_sources.size() % 2));
        m_sources.emplace_back(source.name, box);
    }
    m_table->addLayout(choices);
    add(holding(m_table));
    add(m_note);
    m_note->hide();
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) {
        m_sentence->setText(message);
        m_button->setEnabled(true);
    });
    if (m_run->forecast)
        showForecast(*m_run->forecast);
}

void ForecastCard::test() {
    std::optional<QStringList> sources = m_sources.empty() ? std::nullopt : std::optional(QStringList());
    for (const auto& [name, box] : m_sources)
        if (box->isChecked())
            *sources << name;
    m_button->setEnabled(false);
    m_sentence->setText(Tr::tr("Simulating…"));
    m_job.start(
        [run = m_run, sources](const std::stop_token& stop) {
            return testForecast(run->project, run->result->best->point, forecastSeeds(*run), sources, 0, stop);
        },
        [this](const Forecast& forecast) {
            showForecast(forecast);
            m_document.keepForecast(m_run->id, forecast);
        });
}

void ForecastCard::showForecast(const Forecast& forecast) {
    m_button->setEnabled(true);
    m_button->hide();
    m_sentence->setText(headroomSentence(m_run->project, forecast));
    delete findChild<QTableView*>();
    m_table->addWidget(new FindingTableView(forecastTable(m_run->project, forecast)));
    m_note->setText(forecastNote(m_run->project, forecast));
    m_note->show();
}

} // namespace ridgeline
