#include "widgets/plots/fit/FitTabs.h"

#include "core/base/Text.h"
#include "core/plot/FitPlots.h"
#include "core/plot/FitTables.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/plots/Controls.h"
#include "widgets/plots/PlotView.h"

#include <QGridLayout>
#include <QStackedLayout>

namespace ridgeline {
namespace {

TextTableView* namedTable(const QString& name) {
    return new TextTableView(name, TextTableView::allRows);
}

class TablesTab : public FitTab {
public:
    TablesTab() {
        m_units->addItems({Tr::tr("Coded units"), Tr::tr("Natural units")});
        m_units->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_units->setToolTip(plainToolTip(Tr::tr("In coded units each factor runs from -1 to 1 over the region. Natural "
                                                "units give the formula in the factors' own units.")));
        QLayout* left = vbox({headingLabel(m_quality->accessibleName()), m_quality,
                              headingLabel(m_anova->accessibleName()), m_anova, m_adequacy, Stretch()});
        QLayout* top = hbox({{headingLabel(m_coefficients->accessibleName()), 1}, m_units});
        QLayout* right = vbox({top, m_coefficients, m_aliasing, Stretch()});
        fillWith(this, hbox({{scrolled(left), 1}, {scrolled(right), 1}}, 14), {0, 6, 0, 0});
        connect(m_units, &QComboBox::currentIndexChanged, this, [this] { present(*m_subject); });
    }

    void present(const FitSubject& subject) override {
        m_subject = &subject;
        m_quality->setTable(qualityTable(subject.fit), qualityHelp());
        m_anova->setTable(anovaTable(subject.fit), anovaHelp());
        const FactorUnits units = m_units->currentIndex() == 0 ? FactorUnits::Coded : FactorUnits::Natural;
        m_coefficients->setTable(coefficientTable(subject.fit, units, subject.factorNames(), subject.blocks),
                                 coefficientHelp());
        m_adequacy->setText(describeAdequacy(subject.fit));
        m_aliasing->setText(describeAliasing(subject.fit, subject.factorNames(), subject.blocks));
    }

private:
    const FitSubject* m_subject = nullptr;
    TextTableView* m_quality = namedTable(Tr::tr("Quality of the fit"));
    TextTableView* m_anova = namedTable(Tr::tr("Analysis of variance"));
    TextTableView* m_coefficients = namedTable(Tr::tr("Coefficients"));
    QComboBox* m_units = narrowCombo(Tr::tr("Units of the coefficients"));
    QLabel* m_adequacy = plainLabel();
    QLabel* m_aliasing = plainLabel();
};

class ResidualsTab : public FitTab {
public:
    ResidualsTab() {
        const std::array<std::pair<PlotView*, QString>, 4> parts{{
            {m_observed, Tr::tr("The nearer the points are to the line, the more the surface explains.")},
            {m_residuals, Tr::tr("A bow means missed curvature; a funnel, that the noise changes with the response.")},
            {m_normal,
             Tr::tr("Near the line the noise is normal, as the tests assume. A point beyond 3 is an outlier.")},
            {m_kriging, Tr::tr("The search's own model: each design, predicted from the others.")},
        }};
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins(0, 6, 0, 0);
        for (const auto& [plot, advice] : parts) {
            QLabel* label = plainLabel(advice);
            label->setAlignment(Qt::AlignTop);
            label->setMinimumHeight(4 * fontMetrics().lineSpacing());
            label->setMargin(3);
            layout->addWidget(holding(vbox({{plot, 1}, label})), 1);
        }
    }

    void present(const FitSubject& subject) override {
        m_observed->setPlot(observedPlot(subject.fit.data.values, subject.fit.fitted, subject.response));
        m_residuals->setPlot(residualPlot(subject.fit, subject.response));
        m_normal->setPlot(normalPlot(subject.fit));
        m_kriging->setPlot(subject.kriging ? subject.kriging->plot : Plot());
        m_kriging->parentWidget()->setVisible(subject.kriging.has_value());
    }

private:
    PlotView* m_observed = new PlotView;
    PlotView* m_residuals = new PlotView;
    PlotView* m_normal = new PlotView;
    PlotView* m_kriging = new PlotView;
};

class ShapeTab : public FitTab {
public:
    ShapeTab() {
        m_direction->addItems({Tr::tr("Ridge path downhill"), Tr::tr("Ridge path uphill")});
        m_direction->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_direction->setToolTip(
            plainToolTip(Tr::tr("The ridge path is the best point at each distance from the centre.")));
        auto* grid = new QGridLayout;
        grid->addLayout(hbox({{m_verdict, 1}, {m_direction, 0, Qt::AlignBottom}}), 0, 0, 1, 3);
        int column = 0;
        for (PlotView* plot : {m_eigenvalues, m_response, m_factors}) {
            plot->setMinimumHeight(210);
            grid->addWidget(plot, 1, column);
            grid->setColumnStretch(column++, 1);
        }
        grid->addWidget(m_table, 2, 0, 1, 3);
        grid->setRowStretch(1, 1);
        m_stack->addWidget(
            hintLabel(Tr::tr("This surface is a plane, so it has no curvature to analyse. Its effects show "
                             "which way the response rises.")));
        m_stack->addWidget(scrolled(grid));
        grid->setContentsMargins(0, 6, 0, 0);
        connect(m_direction, &QComboBox::activated, this, &ShapeTab::drawRidge);
    }

    void present(const FitSubject& subject) override {
        m_subject = &subject;
        const std::optional<Canonical> shape = subject.shape();
        m_stack->setCurrentIndex(shape ? 1 : 0);
        if (!shape)
            return;
        QStringList settings;
        for (std::size_t i = 0; i < subject.factors.size(); ++i)
            settings << titleWithUnit(subject.factors[i], subject.factors[i].unit) + " = " +
                            formatNumber(shape->point[i]);
        const QString where = (shape->kind == StationaryKind::Ridge && shape->isCertain
                                   ? Tr::tr("Nearest point of the ridge: %1. Predicted there: %2.")
                                   : Tr::tr("Level point: %1. Predicted there: %2."))
                                  .arg(settings.join("; "), formatNumber(shape->value));
        m_verdict->setText(shape->isDetermined ? describe(*shape) + '\n' + where : describe(*shape));
        m_eigenvalues->setPlot(eigenvaluePlot(subject.fit, *shape));
        m_table->setTable(eigenvalueTable(*shape, subject.factorNames()), eigenvalueHelp());
        m_direction->setCurrentIndex(subject.isMaximized.value_or(shape->kind != StationaryKind::Minimum) ? 1 : 0);
        drawRidge();
    }

private:
    void drawRidge() {
        const RidgeTrace ridge = ridgeTrace(m_subject->fit, m_direction->currentIndex() == 1);
        m_response->setPlot(ridgeResponsePlot(m_subject->fit, ridge, m_subject->response));
        m_factors->setPlot(ridgeFactorPlot(m_subject->fit, ridge, m_subject->factorNames()));
    }

    const FitSubject* m_subject = nullptr;
    QStackedLayout* m_stack = new QStackedLayout(this);
    QLabel* m_verdict = plainLabel();
    QComboBox* m_direction = narrowCombo(Tr::tr("Direction of the ridge path"));
    PlotView* m_eigenvalues = new PlotView;
    PlotView* m_response = new PlotView;
    PlotView* m_factors = new PlotView;
    TextTableView* m_table = namedTable(Tr::tr("Canonical axes"));
};

class ProfilerTab : public FitTab {
public:
    ProfilerTab() { (new QStackedLayout(this))->addWidget(m_profiler); }
    void present(const FitSubject& subject) override { m_profiler->setSubject(subject.profiles); }

private:
    Profiler* m_profiler = new Profiler;
};

} // namespace

FitTab* makeTablesTab() {
    return new TablesTab;
}

FitTab* makeResidualsTab() {
    return new ResidualsTab;
}

FitTab* makeShapeTab() {
    return new ShapeTab;
}

FitTab* makeProfilerTab() {
    return new ProfilerTab;
}

} // namespace ridgeline
