#include "core/plot/FactorAxes.h"
#include "core/plot/FitPlots.h"
#include "core/plot/FitTables.h"
#include "core/plot/RunPlots.h"
#include "widgets/common/Parts.h"

#include "widgets/plots/Controls.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/fit/FitTabs.h"
#include "widgets/plots/surface/SliceBar.h"
#include "widgets/plots/surface/SurfaceView.h"

#include <QStackedWidget>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

/// The canonical axes through the level point, the ridge path, and that point, projected on the slice.
std::vector<Series> shapeSeries(const FitSubject& subject, const Canonical& shape, const Slice& slice) {
    const Fit& fit = subject.fit;
    std::vector<Series> series;
    if (!shape.isDetermined)
        return series;
    const Point centre = fit.coding.coded(shape.point);
    const double reach = 10 + std::hypot(centre[slice.across], centre[slice.up]);
    // With more factors, the two axes that lie most nearly in this plane.
    std::vector<std::size_t> order(shape.axes.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(),
                      [&](std::size_t i) { return std::hypot(shape.axes[i][slice.across], shape.axes[i][slice.up]); });
    order.resize(std::min<std::size_t>(order.size(), 2));
    std::ranges::sort(order);
    for (const std::size_t i : order) {
        Series axis{.style = Series::Style::Dashed,
                    .name = Tr::tr("Axis %1").arg(i + 1),
                    .color = series.empty() ? inkColor : 0};
        for (const double along : {-reach, reach}) {
            Point coded = centre;
            for (std::size_t factor = 0; factor < coded.size(); ++factor)
                coded[factor] += along * shape.axes[i][factor];
            axis.add(fit.coding.natural(coded)[slice.across], fit.coding.natural(coded)[slice.up]);
        }
        series.push_back(axis);
    }
    Series ridge{.name = Tr::tr("Ridge path"), .color = violationColor};
    for (const Point& point :
         ridgeTrace(fit, subject.isMaximized.value_or(shape.kind != StationaryKind::Minimum)).points)
        ridge.add(point[slice.across], point[slice.up]);
    series.push_back(ridge);
    series.push_back({.style = Series::Style::Points,
                      .name = Tr::tr("Level point"),
                      .x = {shape.point[slice.across]},
                      .y = {shape.point[slice.up]},
                      .color = 1,
                      .marker = Series::Marker::Star});
    return series;
}

/// Where the slice cuts the confidence region of the optimum.
std::vector<Series> regionSeries(const Fit& fit, const Canonical& shape, const Slice& slice, const Viewport& view) {
    constexpr std::size_t mostFactors = 8;
    const auto region = shape.axes.size() <= mostFactors ? levelPointRegion(fit, shape) : std::nullopt;
    if (!region)
        return {};
    const auto around = [&](std::size_t i, AxisRange shown) {
        const double margin = region->box.halfWidth(i) / 2;
        return AxisRange{std::max(region->box.lower[i] - margin, shown.low),
                         std::min(region->box.upper[i] + margin, shown.high)};
    };
    const Grid grid = sampleGrid([&](const Point& point) { return std::log(levelPointP(fit, point) + 1e-12); }, slice,
                                 around(slice.across, view.across), around(slice.up, view.up));
    std::vector<Series> series;
    for (const Outline& outline : outlinesAbove(grid, std::log(0.05))) {
        series.push_back({.name = series.empty() ? Tr::tr("95% region") : QString(), .color = 4});
        for (const QPointF point : outline)
            series.back().add(point.x(), point.y());
        series.back().add(outline.front().x(), outline.front().y());
    }
    return series;
}

class OverviewTab : public FitTab {
public:
    OverviewTab() {
        m_contours->setObjectName("contours");
        m_verdict->setObjectName("verdict");
        m_views->addWidget(m_contours);
        m_views->addWidget(m_surface);
        m_eigenvalues->setMinimumHeight(190);
        m_effects->setMinimumHeight(190);
        QLayout* left = vbox({{m_views, 1}, m_slices, m_isSolid});
        QWidget* words = holding(vbox({m_heading, m_verdict}), {4, 4, 4, 4});
        QLayout* right = vbox({words, {m_eigenvalues, 1}, {m_effects, 1}});
        fillWith(this, hbox({{left, 11}, {scrolled(right), 9}}), {0, 6, 0, 0});
        connect(m_slices, &SliceBar::changed, this, &OverviewTab::drawSlice);
        connect(m_isSolid, &QCheckBox::toggled, m_views, &QStackedWidget::setCurrentIndex);
    }

    void present(const FitSubject& subject) override {
        m_subject = &subject;
        m_shape = subject.shape();
        const Fit& fit = subject.fit;
        const QStringList factors = subject.factorNames();
        m_heading->setText(subject.kriging ? subject.kriging->heading : adequacyHeading(fit));
        QStringList paragraphs{subject.kriging ? subject.kriging->description : describeAdequacy(fit),
                               describeAliasing(fit, factors, subject.blocks),
                               m_shape ? (describe(*m_shape) + ' ' + describeRegion(fit, *m_shape, factors)).trimmed()
                                       : Tr::tr("It is a plane: it shows a direction, but no optimum.")};
        if (subject.kriging)
            paragraphs.back().prepend(
                Tr::tr("The polynomial drawn here only sums up the data near the best design (R² is %1).")
                    .arg(formatNumber(fit.r2, 2)) +
                ' ');
        paragraphs.removeAll(QString());
        m_verdict->setText(paragraphs.join("\n\n"));
        const bool hasEigenvalues = m_shape && m_shape->isDetermined;
        m_eigenvalues->setVisible(hasEigenvalues);
        m_eigenvalues->setPlot(hasEigenvalues ? eigenvaluePlot(fit, *m_shape) : Plot());
        m_effects->setPlot(effectsPlot(fit, subject.factorNames()));

        const Box range = Box::around(fit.data.points);
        m_slices->setFactors(subject.factors, range);
        Point cut = m_shape && range.contains(m_shape->point) ? m_shape->point : range.center();
        for (std::size_t i = 0; i < cut.size(); ++i)
            cut[i] = subject.factors[i].levels().nearest(cut[i]);
        m_slices->follow(cut);
        m_isSolid->setVisible(!m_slices->slice().isCurve());
        m_isSolid->setChecked(m_isSolid->isChecked() && !m_slices->slice().isCurve());
        drawSlice();
    }

private:
    void drawSlice() {
        const Fit& fit = m_subject->fit;
        const Slice& slice = m_slices->slice();
        const Box box = Box::around(fit.data.points);
        const Factor& across = m_subject->factors[slice.across];
        const Factor& up = m_subject->factors[slice.up];
        const auto widened = [](AxisRange range) { return AxisRange{range.at(-0.08), range.at(1.08)}; };
        const Viewport view{widened(factorRange(across, box, slice.across)), widened(factorRange(up, box, slice.up))};

        Plot plot{.xRange = view.across};
        putAcross(plot, across);
        Series observed{.style = Series::Style::Points, .name = Tr::tr("Observed"), .color = inkColor};
        SurfaceView::Scene scene{
            {plot.xTitle, titleWithUnit(up, up.unit), m_subject->response}, {across.values, up.values}, view};
        scene.isWhole = {takesWholeValues(across), takesWholeValues(up)};
        const std::size_t stride = fit.data.points.size() / 300 + 1;
        for (std::size_t i = 0; i < fit.data.points.size(); ++i) {
            const Point& point = fit.data.points[i];
            observed.add(point[slice.across], slice.isCurve() ? fit.data.values[i] : point[slice.up]);
            observed.ids.push_back(static_cast<int>(i));
            if (i % stride == 0)
                scene.points.push_back({point[slice.across], point[slice.up], fit.data.values[i], static_cast<int>(i)});
        }
        if (slice.isCurve()) {
            plot.yTitle = m_subject->response;
            plot.series = profilePlot([&](const Point& point) { return fit.predict(point); }, slice.at, slice.across,
                                      view.across, {}, {}, fit.residualDegrees)
                              .series;
            plot.series.back().name = Tr::tr("Fitted");
        } else {
            putUp(plot, up);
            plot.yRange = view.up;
            if (m_shape) {
                plot.series = regionSeries(fit, *m_shape, slice, view);
                std::ranges::move(shapeSeries(*m_subject, *m_shape, slice), std::back_inserter(plot.series));
            }
            scene.backdrop.title = Tr::tr("Fitted: %1").arg(m_subject->response);
            scene.backdrop.isLowBright = m_subject->isMaximized == false;
            scene.backdrop.setSurface(
                sampleGrid([&](const Point& point) { return fit.value(point); }, slice, view.across, view.up));
        }
        plot.series.insert(plot.series.end() - (!slice.isCurve() && !plot.series.empty() ? 1 : 0), observed);
        scene.hasStems = !m_slices->hasChoice();
        m_contours->setPlot(std::move(plot), scene.backdrop);
        m_surface->setScene(std::move(scene));
    }

    const FitSubject* m_subject = nullptr;
    std::optional<Canonical> m_shape;
    QLabel* m_heading = headingLabel();
    QLabel* m_verdict = plainLabel();
    QStackedWidget* m_views = new QStackedWidget;
    PlotView* m_contours = new PlotView;
    SurfaceView* m_surface = new SurfaceView;
    QCheckBox* m_isSolid = new QCheckBox(Tr::tr("Show in 3D"));
    SliceBar* m_slices = new SliceBar;
    PlotView* m_eigenvalues = new PlotView;
    PlotView* m_effects = new PlotView;
};

} // namespace

FitTab* makeOverviewTab() {
    return new OverviewTab;
}

} // namespace ridgeline
