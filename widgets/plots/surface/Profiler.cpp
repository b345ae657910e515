#include "widgets/plots/surface/Profiler.h"

#include "core/plot/FactorAxes.h"
#include "core/plot/PlanePlot.h"
#include "core/plot/RunPlots.h"
#include "core/stats/Figures.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/Controls.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/surface/FactorSlider.h"

#include <QGridLayout>

namespace ridgeline {
namespace {

constexpr std::size_t factorsPerPage = 5;
constexpr int valueColumnWidth = 130;

struct Profiles {
    std::vector<Plot> plots;
    QStringList values;
};

Profiles profilesAt(const Profiler::Subject& subject, const Point& point, const std::vector<std::size_t>& shown,
                    const std::stop_token& stop) {
    Profiles profiles;
    for (const Profiler::Curve& curve : subject.curves) {
        const Prediction here = curve.predictor(point);
        profiles.values << predictionText(here, curve.degrees);
        Extent extent;
        const std::size_t first = profiles.plots.size();
        for (const std::size_t i : shown) {
            if (stop.stop_requested())
                return {};
            const Factor& factor = subject.factors[i];
            const AxisRange range = factorRange(factor, subject.range, i);
            Plot plot = profilePlot(curve.predictor, point, i, range, {}, curve.title, curve.degrees);
            for (const auto& values : {plot.series[0].y, plot.series[0].low, plot.series[0].high})
                extent.include(values);
            plot.series.push_back({.style = Series::Style::Points, .x = {point[i]}, .y = {here.mean}, .color = 1});
            putAcross(plot, factor);
            plot.xRange = {range.at(-0.03), range.at(1.03)};
            plot.isBare = true;
            profiles.plots.push_back(std::move(plot));
        }
        // One scale along a row, so that steeper means more important.
        for (std::size_t i = first; i < profiles.plots.size(); ++i)
            profiles.plots[i].yRange = extent.range(0.08);
    }
    return profiles;
}

} // namespace

Profiler::Profiler(QWidget* parent)
    : QWidget(parent), m_pages(narrowCombo(Tr::tr("Factors shown"))), m_plotGrid(new QGridLayout),
      m_sliderGrid(new QGridLayout) {
    QPushButton* reset = pushButton(Tr::tr("Reset"), this, [this] {
        m_isMoved = false;
        setSubject(m_subject);
    });
    reset->setToolTip(Tr::tr("Put the sliders back where they were."));
    QWidget* cornerWidget = holding(vbox({m_pages, reset}));
    cornerWidget->setFixedWidth(valueColumnWidth);
    m_sliderGrid->addWidget(cornerWidget, 0, 0);

    QLabel* legend = plainLabel(Tr::tr("Each curve moves one factor and holds the others at their sliders. The band is "
                                       "the 95% interval of the prediction."));
    fillWith(this, vbox({legend, {scrolled(m_plotGrid), 1}, m_sliderGrid}), {0, 6, 0, 0});

    connect(m_pages, &QComboBox::activated, this, [this] {
        build();
        setSubject(m_subject);
    });
}

void Profiler::setSubject(Subject subject) {
    const bool hasSameFactors =
        subject.factors == m_subject.factors && freeFactors(subject.range) == freeFactors(m_subject.range);
    const bool hasSameCurves = std::ranges::equal(subject.curves, m_subject.curves, {}, &Curve::title, &Curve::title);
    m_subject = std::move(subject);
    if (!hasSameFactors) {
        m_isMoved = false;
        const std::size_t count = freeFactors(m_subject.range).size();
        m_pages->clear();
        for (std::size_t i = 0; i < count; i += factorsPerPage)
            m_pages->addItem(Tr::tr("Factors %1 to %2").arg(i + 1).arg(std::min(i + factorsPerPage, count)));
        m_pages->setVisible(m_pages->count() > 1);
    }
    if (!hasSameFactors || !hasSameCurves)
        build();
    m_point = m_subject.range.clamped(m_isMoved ? m_point : m_subject.start);
    for (std::size_t column = 0; column < m_sliders.size(); ++column) {
        const std::size_t i = m_shown[column];
        m_sliders[column]->setRange({m_subject.range.lower[i], m_subject.range.upper[i]});
        m_sliders[column]->setValue(m_point[i]);
    }
    predict();
}

void Profiler::build() {
    m_job.cancel();
    qDeleteAll(std::exchange(m_sliders, {}));
    qDeleteAll(m_plotGrid->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    m_plots.clear();
    m_values.clear();
    m_shown = freeFactors(m_subject.range);
    m_shown.erase(m_shown.begin(), m_shown.begin() + std::max(m_pages->currentIndex(), 0) * int{factorsPerPage});
    m_shown.resize(std::min(m_shown.size(), factorsPerPage));
    const int columns = static_cast<int>(m_shown.size());
    for (int column = 0; column < int{factorsPerPage}; ++column) {
        for (QGridLayout* grid : {m_plotGrid, m_sliderGrid})
            grid->setColumnStretch(column + 1, column < columns ? 1 : 0);
    }
    for (int column = 0; column < columns; ++column) {
        const std::size_t i = m_shown[static_cast<std::size_t>(column)];
        m_sliders.push_back(new FactorSlider(m_subject.factors[i], {}));
        m_sliders.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_sliderGrid->addWidget(m_sliders.back(), 0, column + 1);
        connect(m_sliders.back(), &FactorSlider::moved, this, [this, i](double value) {
            m_point[i] = value;
            m_isMoved = true;
            predict();
        });
    }
    for (const Curve& curve : m_subject.curves) {
        const int row = static_cast<int>(m_values.size());
        m_values.push_back(headingLabel());
        QWidget* captionWidget = holding(vbox({Stretch(), plainLabel(curve.title), m_values.back(), Stretch()}));
        captionWidget->setFixedWidth(valueColumnWidth);
        m_plotGrid->addWidget(captionWidget, row, 0);
        for (int column = 0; column < columns; ++column) {
            m_plots.push_back(new PlotView);
            m_plots.back()->setAccessibleName(curve.title);
            m_plots.back()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            m_plots.back()->setMinimumSize(110, 110);
            m_plotGrid->addWidget(m_plots.back(), row, column + 1);
        }
    }
}

void Profiler::predict() {
    m_job.start([subject = m_subject, point = m_point,
                 shown = m_shown](const std::stop_token& stop) { return profilesAt(subject, point, shown, stop); },
                [this](Profiles profiles) {
                    for (std::size_t i = 0; i < m_plots.size(); ++i) {
                        m_plots[i]->setCursorAt(profiles.plots[i].series.back().x.front());
                        m_plots[i]->setPlot(std::move(profiles.plots[i]));
                    }
                    for (std::size_t row = 0; row < m_values.size(); ++row)
                        m_values[row]->setText(profiles.values[static_cast<qsizetype>(row)]);
                });
}

} // namespace ridgeline
