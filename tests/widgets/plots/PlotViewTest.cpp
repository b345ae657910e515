#include "widgets/plots/PlotView.h"

#include "core/base/Error.h"
#include "core/io/Files.h"
#include "widgets/common/Theme.h"
#include "widgets/paint/plot/PlotLayout.h"

#include <QChartView>
#include <QSignalSpy>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>
#include <QXYSeries>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

class PlotViewTest : public testing::Test {
protected:
    void SetUp() override {
        view.resize(500, 360);
        view.show();
        view.setPlot({"<b>Title</b>",
                      "=x",
                      "y, \"up\"",
                      {{.style = Series::Style::Points,
                        .name = "Dots",
                        .x = {1, 2, 3, 4},
                        .y = {10, noData, 30, 20},
                        .ids = {7, 8, 9, 6}}}});
    }
    QChart* chart() { return view.findChild<QChartView*>()->chart(); }
    QList<QPointF> charted() { return static_cast<QXYSeries*>(chart()->series().front())->points(); }
    QColor colorAt(double x, double y) { return view.grab().toImage().pixelColor(view.positionOf(x, y).toPoint()); }

    PlotView view;
};

TEST_F(PlotViewTest, ChartsThePointsWhereTheAxesSay) {
    EXPECT_EQ(charted(), (QList<QPointF>{{1, 10}, {3, 30}, {4, 20}}));
    EXPECT_EQ(colorAt(3, 30), seriesColor(0, view.palette()));
    Plot plot = view.plot();
    plot.isHorizontal = true;
    plot.categories = QStringList{"a", "b", "c", "d", "e"};
    view.setPlot(plot);
    EXPECT_EQ(colorAt(4, 20), seriesColor(0, view.palette()));
}

TEST_F(PlotViewTest, ChartsTinyUnitsToo) {
    view.setPlot(
        {.series = {{.style = Series::Style::Points, .x = {1e-15, 2e-15, 4e-15}, .y = {1e-14, 5e-14, 2e-14}}}});
    EXPECT_EQ(colorAt(2e-15, 5e-14), seriesColor(0, view.palette()));
}

TEST_F(PlotViewTest, ReportsAClickAndDescribesAPoint) {
    const QSignalSpy clicks(&view, &Figure::pointClicked);
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOf(3, 30).toPoint() + QPoint(2, 2));
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.positionOf(2, 25).toPoint());
    ASSERT_EQ(clicks.size(), 1);
    EXPECT_EQ(clicks[0][0], 9);
    EXPECT_EQ(view.toolTipAt(view.positionOf(4, 20)), "Dots\n=x: 4\ny, \"up\": 20");
}

TEST_F(PlotViewTest, ZoomsToADragAndKeepsThatWhileDataArrives) {
    const QPoint to = view.positionOf(3.5, 25).toPoint();
    QTest::mousePress(&view, Qt::LeftButton, {}, view.positionOf(2.5, 31).toPoint());
    QTest::mouseMove(&view, to);
    QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
    view.setPlot(view.plot());
    EXPECT_NEAR(view.arrangement().view.across.low, 2.5, 0.02);
    EXPECT_EQ(charted(), (QList<QPointF>{{3, 30}}));
    for (int i = 0; i < 200; ++i)
        QTest::keyClick(&view, Qt::Key_Plus);
    EXPECT_GT(view.arrangement().view.across.span(), 0);
    QTest::keyClick(&view, Qt::Key_0);
    EXPECT_EQ(charted().size(), 3);
}

TEST_F(PlotViewTest, ExportsPicturesAndData) {
    const QTemporaryDir folder;
    for (const char* name : {"p.png", "p.svg", "p.csv"})
        view.save(folder.filePath(name));
    EXPECT_EQ(QImage(folder.filePath("p.png")).size(), QSize(1000, 720));
    const QByteArray svg = readFile(folder.filePath("p.svg"));
    EXPECT_TRUE(QSvgRenderer(svg).isValid());
    EXPECT_TRUE(svg.contains("&lt;b&gt;Title"));
    EXPECT_FALSE(svg.contains("<image"));
    EXPECT_TRUE(readFile(folder.filePath("p.csv"))
                    .contains("Series,'=x,\"y, \"\"up\"\"\",Low,High\r\nDots,1,10,,\r\nDots,2,,,\r\n"));
    EXPECT_THROW(view.save(folder.filePath("missing/p.png")), Error);
}

TEST_F(PlotViewTest, ThinsOutALongLineButKeepsItsSpike) {
    Series line;
    for (int i = 0; i < 100'000; ++i)
        line.add(i, i == 54'321 ? 50 : i % 7);
    view.setPlot({.series = {line}});
    EXPECT_LT(charted().size(), 1000);
    EXPECT_TRUE(charted().contains(QPointF(54'321, 50)));
}

TEST_F(PlotViewTest, SurvivesEmptyConstantAndEndlessData) {
    for (const std::vector<double>& y :
         {std::vector<double>{}, {5, 5}, {noData, noData}, {HUGE_VAL, 1}, {-1e308, 1e308}}) {
        for (const auto style :
             {Series::Style::Line, Series::Style::Points, Series::Style::Bars, Series::Style::Band}) {
            view.setPlot({.series = {{.style = style, .x = y, .y = y, .low = y, .high = y}}});
            view.grab();
            EXPECT_FALSE(view.svg().contains("nan"));
        }
    }
}

} // namespace
} // namespace ridgeline
