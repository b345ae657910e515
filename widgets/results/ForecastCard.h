#pragma once

#include "core/optimize/Run.h"
#include "widgets/common/BackgroundJob.h"
#include "widgets/results/Cards.h"

class QCheckBox;
class QLabel;
class QPushButton;

namespace ridgeline {

class Document;

/// "What if the forecast is wrong?" for a run's answer: one button, and then what it found, which the run keeps.
class ForecastCard : public Card {
public:
    ForecastCard(Document& document, std::shared_ptr<const Run> run);

    void test();

private:
    void showForecast(const Forecast& forecast);

    Document& m_document;
    std::shared_ptr<const Run> m_run;
    QLabel *m_sentence, *m_note;
    QPushButton* m_button;
    QVBoxLayout* m_table;
    /// By the names of the sources; only where there is a choice.
    std::vector<std::pair<QString, QCheckBox*>> m_sources;
    BackgroundJob m_job;
};

} // namespace ridgeline
