#include "widgets/plots/FitView.h"

#include "core/base/Text.h"
#include "widgets/common/Parts.h"
#include "widgets/plots/Figure.h"
#include "widgets/plots/fit/FitTabs.h"

#include <QTabBar>

namespace ridgeline {

FitView::FitView(QWidget* parent) : QTabWidget(parent) {
    const auto add = [this](FitTab* tab, const QString& name, const QString& help) {
        setTabToolTip(addTab(tab, name), plainToolTip(help));
        m_tabs.push_back(tab);
    };
    add(makeOverviewTab(), Tr::tr("Overview"), Tr::tr("What the surface looks like, and whether to believe it."));
    add(makeProfilerTab(), Tr::tr("Profiler"), Tr::tr("Move the factors, and see what the surface predicts."));
    add(makeResidualsTab(), Tr::tr("Residuals"), Tr::tr("What the surface misses at each observation."));
    add(makeShapeTab(), Tr::tr("Shape"), Tr::tr("Canonical analysis: a peak, a bowl, a saddle or a ridge."));
    add(makeTablesTab(), Tr::tr("Statistics"), Tr::tr("Analysis of variance, coefficients and R²."));
    setDocumentMode(true);
    tabBar()->setDrawBase(false);
    setAccessibleName(Tr::tr("Diagnostics of the fit"));

    for (Figure* figure : findChildren<Figure*>()) {
        m_figures.push_back(figure);
        figure->setDescriber([this](int observation) { return describeObservation(observation); });
        connect(figure, &Figure::pointClicked, this, [this](int observation) {
            setSelected(observation);
            emit observationClicked(observation);
        });
    }
    connect(this, &QTabWidget::currentChanged, this, &FitView::presentCurrent);
    setEnabled(false);
}

void FitView::setFit(Fit fit, const QStringList& factors, const QString& response, const QStringList& blocks) {
    std::vector<Factor> named(static_cast<std::size_t>(factors.size()));
    for (std::size_t i = 0; i < named.size(); ++i)
        named[i].name = factors[static_cast<qsizetype>(i)];
    FitSubject subject = subjectOf(std::move(fit), std::move(named), response);
    subject.blocks = blocks;
    setSubject(std::move(subject));
}

void FitView::setSubject(FitSubject subject) {
    m_subject = std::move(subject);
    m_staleTabs = m_tabs;
    setEnabled(true);
    setSelected(-1);
    presentCurrent();
}

void FitView::setSelected(int observation) {
    for (Figure* figure : m_figures)
        figure->setSelected(observation);
}

void FitView::presentCurrent() {
    if (std::erase(m_staleTabs, currentWidget()) > 0)
        static_cast<FitTab*>(currentWidget())->present(*m_subject);
}

QString FitView::describeObservation(int observation) const {
    const Fit& fit = m_subject->fit;
    const auto index = static_cast<std::size_t>(observation);
    QStringList lines{Tr::tr("Observation %1").arg(observation + 1)};
    if (!fit.data.blocks.empty() && fit.data.blocks[index] < m_subject->blocks.size())
        lines << Tr::tr("Block: %1").arg(m_subject->blocks[fit.data.blocks[index]]);
    for (std::size_t i = 0; i < m_subject->factors.size(); ++i) {
        const Factor& factor = m_subject->factors[i];
        lines << titleWithUnit(factor, factor.unit) + " = " + factorValueText(factor, fit.data.points[index][i]);
    }
    lines << Tr::tr("Observed %1, fitted %2")
                 .arg(formatNumber(fit.data.values[index], 5), formatNumber(fit.fitted[index], 5));
    return lines.join('\n');
}

} // namespace ridgeline
