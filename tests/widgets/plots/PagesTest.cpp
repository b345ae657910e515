#include "core/experiment/Comparison.h"
#include "core/experiment/Sweep.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"
#include "core/plot/StepModel.h"
#include "tests/support/Support.h"
#include "widgets/document/Document.h"
#include "widgets/plots/DiagnosticsPage.h"
#include "widgets/plots/FitView.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/RunPage.h"
#include "widgets/plots/run/EvaluationTable.h"
#include "widgets/plots/run/ParallelView.h"
#include "widgets/plots/surface/SurfaceView.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

Project bowlProject(int factors, const QString& method, const QString& more = {}) {
    QStringList declared;
    QString cost = "normal(0, 0.2)";
    for (int i = 1; i <= factors; ++i) {
        declared << QString("{'name': 'x%1', 'lower': 0, 'upper': 10, 'start': 7}").arg(i);
        cost += QString(" + (x%1 - 3)^2").arg(i);
    }
    return test::projectFrom(QString(R"json({'format': 1, 'name': 'Bowl', 'model': {'kind': 'formula'}, 'factors': [%1],
        'responses': [{'name': 'cost', 'value': '%2'}, {'name': 'size', 'value': '2 * x1'}], %4
        'objective': {'kind': 'minimize', 'response': 'cost'}, 'optimizer': {'method': '%3', 'budget': 90}})json")
                                 .arg(declared.join(','), cost, method, more));
}

std::map<int, QPointF> pointsById(const Plot& plot) {
    std::map<int, QPointF> points;
    for (const Series& series : plot.series) {
        for (std::size_t i = 0; i < series.ids.size(); ++i)
            EXPECT_TRUE(points.emplace(series.ids[i], QPointF(series.x[i], series.y[i])).second);
    }
    return points;
}

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

template <class Widget> Widget* widgetNamed(QWidget& page, const QString& accessibleName) {
    for (Widget* widget : page.findChildren<Widget*>()) {
        if (widget->accessibleName() == accessibleName)
            return widget;
    }
    throw std::runtime_error("No widget " + accessibleName.toStdString());
}

/// For a class without its own meta-object.
template <class Widget> Widget* widgetOfType(QWidget& page) {
    for (QWidget* widget : page.findChildren<QWidget*>()) {
        if (auto* found = dynamic_cast<Widget*>(widget))
            return found;
    }
    throw std::runtime_error("No such widget");
}

class PagesTest : public testing::Test {
protected:
    void SetUp() override {
        for (QWidget* each : {static_cast<QWidget*>(&page), static_cast<QWidget*>(&diagnostics)}) {
            each->resize(1060, 600);
            each->show();
        }
    }
    const ridgeline::Run& open(ridgeline::Run run) {
        runs.add(std::move(run));
        QTest::qWait(1);
        return *runs.current();
    }
    template <class Work> const ridgeline::Run& open(ridgeline::Run run, Work work) {
        const auto evaluator = makeLocalEvaluator(run.project, {.threads = 1});
        work(run, RunContext{*evaluator});
        return open(std::move(run));
    }
    bool awaitFit() {
        return eventually([&] { return fitView->isVisible(); });
    }
    QString origin() { return diagnostics.findChild<QLabel*>("origin")->text(); }
    void expectPlotted(std::size_t count, std::size_t across, std::size_t up) {
        ASSERT_TRUE(eventually([&] { return pointsById(plane->plot()).size() == count; }));
        for (const auto& [id, point] : pointsById(plane->plot())) {
            const Evaluation& evaluation = runs.current()->evaluations.at(static_cast<std::size_t>(id));
            EXPECT_EQ(point, QPointF(evaluation.point[across],
                                     across == up ? evaluation.responses[0].mean : evaluation.point[up]));
        }
    }

    Document document;
    RunList& runs = document.runs();
    RunPage page{document};
    DiagnosticsPage diagnostics{document};
    PlotView* plane = page.findChild<PlotView*>("plane");
    PlotView* convergence = page.findChild<PlotView*>("convergence");
    EvaluationTable* table = widgetOfType<EvaluationTable>(page);
    FitView* fitView = diagnostics.findChild<FitView*>();
};

TEST_F(PagesTest, ShowEveryMethodWithOneAndTwoFactors) {
    for (const Method& method : methods()) {
        for (const int factors : {1, 2}) {
            SCOPED_TRACE(method.key.toStdString() + std::to_string(factors));
            const auto& run = open(test::optimized(bowlProject(factors, method.key)));
            expectPlotted(run.evaluations.size(), 0, factors == 1 ? 0 : 1);
            EXPECT_EQ(pointsById(convergence->plot()).size(), run.evaluations.size());
            ASSERT_TRUE(awaitFit());
            EXPECT_EQ(std::ssize(fitView->subject()->factors), factors);
            fitView->setCurrentIndex((fitView->currentIndex() + 1) % 5);
        }
    }
}

TEST_F(PagesTest, FollowALiveRunWithASortedTable) {
    const QAbstractItemModelTester tester(table->model(), QAbstractItemModelTester::FailureReportingMode::Fatal);
    QSemaphore goOn;
    runs.start(newRun(RunKind::Optimization, bowlProject(2, "rsm"), {1, 0}), document.environment(),
               [&](ridgeline::Run& run, const RunContext& context) {
                   conduct(run, context, false, [&](Study& study) {
                       study.evaluate({{9, 9}, {3, 3}}, Role::Design, 1);
                       goOn.acquire();
                       study.evaluate({{6, 6}, {3, 5}}, Role::Design, 1);
                       return Ending{};
                   });
               });
    expectPlotted(2, 0, 1);
    table->sortByColumn(2, Qt::DescendingOrder);
    runs.setSelectedEvaluation(1);
    goOn.release();
    expectPlotted(4, 0, 1);
    QStringList order;
    for (int row = 0; row < 4; ++row)
        order << table->model()->index(row, 0).data().toString();
    EXPECT_EQ(order, (QStringList{"1", "3", "4", "2"}));
    EXPECT_EQ(table->currentIndex().row(), 3);
    runs.remove(0);
    EXPECT_EQ(table->model()->rowCount(), 0);
    EXPECT_FALSE(plane->isVisible());
}

TEST_F(PagesTest, ReplayShowsAStepAsItWas) {
    const auto& run = open(test::optimized(bowlProject(2, "rsm")));
    auto* slider = widgetNamed<QSlider>(page, "Timeline");
    QTest::keyClick(slider, Qt::Key_Home);
    QTest::mouseClick(widgetNamed<QToolButton>(page, "Next step"), Qt::LeftButton);
    const Step& step = run.steps.at(1);
    expectPlotted(step.evaluationCount, 0, 1);
    EXPECT_EQ(page.findChild<QLabel*>("decision")->text(), step.decision.text());
    EXPECT_TRUE(eventually(
        [&] { return fitView->subject() && fitView->subject()->fit.data.values == step.surfaces.at(0).data.values; }));

    const Point centre = step.region->center();
    const double fitted = fitView->subject()->fit.value(centre);
    EXPECT_TRUE(
        eventually([&] { return std::abs(plane->backdrop().grid.valueAt({centre[0], centre[1]}) - fitted) < 0.01; }));
    QTest::keyClick(slider, Qt::Key_End);
    EXPECT_EQ(runs.shownStep(), -1);
    QTest::mouseClick(widgetNamed<QToolButton>(page, "Replay the search"), Qt::LeftButton);
    EXPECT_EQ(runs.shownStep(), 0);
    EXPECT_TRUE(eventually([&] { return runs.shownStep() > 0; }));
}

TEST_F(PagesTest, LinkTheSelection) {
    const auto& run = open(test::optimized(bowlProject(2, "rsm")));
    runs.setShownStep(0);
    expectPlotted(run.steps[0].evaluationCount, 0, 1);
    ASSERT_TRUE(eventually([&] { return origin().contains("step 1,"); }));
    const auto corner =
        static_cast<int>(std::ranges::find(run.evaluations, Role::Design, &Evaluation::role) - run.evaluations.begin());
    const Point& point = run.evaluations[static_cast<std::size_t>(corner)].point;
    QTest::mouseClick(plane, Qt::LeftButton, {}, plane->positionOf(point[0], point[1]).toPoint());
    EXPECT_EQ(runs.selectedEvaluation(), corner);
    EXPECT_EQ(convergence->selected(), corner);
    EXPECT_EQ(table->currentIndex().row(), corner);
    auto* contours = diagnostics.findChild<PlotView*>("contours");
    EXPECT_EQ(fitView->subject()->fit.data.points.at(static_cast<std::size_t>(contours->selected())), point);

    QTest::keyClick(table, Qt::Key_Down);
    EXPECT_EQ(plane->selected(), corner + 1);
    QTest::mouseClick(contours, Qt::LeftButton, {}, contours->positionOf(point[0], point[1]).toPoint());
    EXPECT_EQ(runs.selectedEvaluation(), corner);
    EXPECT_TRUE(
        plane->toolTipAt(plane->positionOf(point[0], point[1])).startsWith(QString("Evaluation %1").arg(corner + 1)));
}

TEST_F(PagesTest, ChooseThePairAndSlideTheOthers) {
    const auto& run = open(test::optimized(bowlProject(3, "second-order")));
    runs.setShownStep(0);
    QTest::keyClick(widgetNamed<QComboBox>(page, "Factor up"), Qt::Key_Down);
    ASSERT_TRUE(eventually([&] { return plane->plot().yTitle == "x3"; }));
    expectPlotted(run.steps[0].evaluationCount, 0, 2);
    QTest::keyClick(widgetNamed<QSlider>(page, "x2"), Qt::Key_End);
    EXPECT_TRUE(eventually([&] { return std::abs(plane->backdrop().grid.valueAt({5, 5}) - (4 + 49 + 4)) < 1; }));
}

TEST_F(PagesTest, ShadeTheInfeasibleSide) {
    open(test::optimized(bowlProject(2, "complex", "'constraints': [{'response': 'size', 'atLeast': 8}],")));
    ASSERT_TRUE(eventually([&] { return !plane->backdrop().forbidden.empty(); }));
    EXPECT_TRUE(plane->backdrop().forbidden[0].contains(QPointF(3.9, 5)));
    EXPECT_FALSE(plane->backdrop().forbidden[0].contains(QPointF(4.1, 5)));
    for (const QPointF point : plane->backdrop().boundaries.at(0))
        EXPECT_NEAR(point.x(), 4, 1e-9);
    runs.setShownStep(2);
    ASSERT_EQ(lastFittedStep(*runs.current(), 2), -1);
    EXPECT_TRUE(eventually([&] { return origin().startsWith("The method has fitted no surface"); }));
    EXPECT_TRUE(fitView->isTabVisible(5));
}

TEST_F(PagesTest, TurnTheSurfaceAndFilterTheLines) {
    const auto& run = open(test::optimized(bowlProject(2, "auto")));
    auto* tabs = widgetNamed<QTabWidget>(page, "Views of the search");
    auto* surface = widgetOfType<SurfaceView>(page);
    tabs->setCurrentWidget(surface);
    ASSERT_TRUE(eventually([&] { return surface->scene().backdrop.hasContours(); }));
    const SurfaceView::Observed point = surface->scene().points.at(0);
    const QPointF before = surface->positionOf(point);
    QTest::mousePress(surface, Qt::LeftButton, {}, {100, 100});
    QTest::mouseMove(surface, {180, 120});
    QTest::mouseRelease(surface, Qt::LeftButton, {}, {180, 120});
    EXPECT_NE(surface->positionOf(point), before);

    auto* parallel = widgetOfType<ParallelView>(page);
    tabs->setCurrentWidget(parallel);
    EXPECT_EQ(parallel->lines().size(), run.evaluations.size());
    const QPoint to = parallel->positionOf(0, 5).toPoint();
    QTest::mousePress(parallel, Qt::LeftButton, {}, parallel->positionOf(0, 1).toPoint());
    QTest::mouseMove(parallel, to);
    QTest::mouseRelease(parallel, Qt::LeftButton, {}, to);
    EXPECT_FALSE(parallel->lines().empty());
    for (const int line : parallel->lines())
        EXPECT_NEAR(run.evaluations[static_cast<std::size_t>(line)].point[0], 3, 2.05);

    ASSERT_TRUE(awaitFit());
    EXPECT_TRUE(origin().contains("kriging"));
    EXPECT_TRUE(fitView->subject()->kriging);
}

TEST_F(PagesTest, DrawSeveralRunsOnOnePlot) {
    open(test::optimized(bowlProject(2, "rsm")));
    open(test::optimized(bowlProject(2, "complex")));
    for (QCheckBox* box : page.findChildren<QCheckBox*>())
        box->setChecked(box->text() == "All runs");
    ASSERT_TRUE(eventually([&] { return convergence->plot().title != "Convergence"; }));
    for (const std::size_t i : {0U, 1U})
        EXPECT_EQ(convergence->plot().series.at(2 * i + 1).y.back(),
                  runs.all()[i].steps.back().best->responses[0].mean);
}

TEST_F(PagesTest, ShowTheObservedSurfaceOfASweep) {
    Project project = bowlProject(3, "rsm");
    project.responses[0].value = "abs(x2 - 5) * x3 + normal(0, 0.001)";
    const Sweep sweep = planSweep(project, {.axes = {{"x2"}, {"x3"}}, .replications = 2}, 1);
    open(sweep.run, [&](ridgeline::Run& run, const RunContext& context) { runSweep(sweep, run, context); });
    expectPlotted(25, 1, 2);
    ASSERT_TRUE(eventually([&] { return plane->backdrop().hasContours(); }));
    // No quadratic has this kink.
    EXPECT_NEAR(plane->backdrop().grid.valueAt({5, 10}), 0, 0.01);
    EXPECT_NEAR(plane->backdrop().grid.valueAt({7.5, 10}), 25, 0.01);
    EXPECT_TRUE(awaitFit());
}

TEST_F(PagesTest, ShowTheReplicationsOfASimulationAndAComparison) {
    auto* samples = page.findChild<PlotView*>("samples");
    const auto& simulated =
        open(newRun(RunKind::Simulation, bowlProject(2, "rsm"), {}),
             [](ridgeline::Run& run, const RunContext& context) { simulate(run, 40, false, {}, context); });
    ASSERT_TRUE(eventually([&] { return samples->isVisible() && !samples->plot().series.empty(); }));
    EXPECT_NEAR(samples->plot().series[0].high.back(), simulated.result->responses()[0].high(), 1e-9);

    Scenario near;
    near.name = "Near";
    near.set = {{"x1", "3"}};
    const auto& compared = open(planComparison(bowlProject(2, "rsm"), {near}, {}, 10, 1), runComparison);
    ASSERT_TRUE(eventually([&] { return samples->plot().categories.size() == 2; }));
    EXPECT_EQ(samples->plot().categories[1], "Near");
    EXPECT_NEAR(samples->plot().series[1].y[1], compared.evaluations[1].responses[0].mean, 1e-9);
}

TEST(FitViewTest, NamesTheShapeAndProfilesTheFit) {
    Observations data;
    for (const double a : {0, 1, 2}) {
        for (const double b : {10, 20, 30}) {
            data.points.push_back({a, b});
            data.values.push_back(50 - 8 * (a - 0.5) * (a - 0.5) - (b - 22) * (b - 22) / 10);
        }
    }
    FitView view;
    view.resize(1000, 520);
    view.show();
    view.setFit(fitPolynomial(data, Box::around(data.points), Order::Quadratic), {"A", "B"}, "Yield");
    EXPECT_TRUE(view.findChild<QLabel*>("verdict")->text().contains("has a maximum"));
    const Series& level = view.findChild<PlotView*>("contours")->plot().series.back();
    EXPECT_NEAR(level.x.at(0), 0.5, 1e-9);
    EXPECT_NEAR(level.y.at(0), 22, 1e-9);

    view.setCurrentIndex(1);
    QWidget& profiler = *view.currentWidget();
    QTest::keyClick(widgetNamed<QSlider>(profiler, "B"), Qt::Key_Home);
    const PlotView* alongA = profiler.findChild<PlotView*>();
    EXPECT_TRUE(eventually([&] {
        return !alongA->plot().series.empty() && std::abs(alongA->plot().series[1].y.back() - (50 - 18 - 14.4)) < 1e-9;
    }));
}

} // namespace
} // namespace ridgeline
