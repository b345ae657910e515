#pragma once

#include "core/plot/PlanePlot.h"
#include "widgets/plots/Figure.h"

namespace ridgeline {

/// Parallel coordinates: a line for each evaluation through all factors and the responses that count. A drag along
/// an axis keeps the lines that pass there.
class ParallelView : public Figure {
public:
    explicit ParallelView(QWidget* parent = nullptr);

    /// The run and the trace stay valid until the next call. A null trace shows nothing.
    void present(const Moment& moment, const RunTrace* trace);
    /// The evaluations that are drawn: those that pass the filters, thinned out.
    const std::vector<int>& lines() const { return m_lines; }
    /// In the widget.
    QPointF positionOf(std::size_t axis, double value) const;
    void resetView() override;

protected:
    QString describeAt(QPointF position) const override;
    Sheet sheet() const override;
    void paintFigure(QPainter& painter, const QPalette& palette) const override;
    int idAt(QPointF position) const override;
    void zoom(double factor, QPointF around) override;
    void shift(QPointF delta) override;
    void zoomTo(const QRectF& area) override;

private:
    struct Axis {
        QString title;
        QStringList choices;
        std::function<double(std::size_t evaluation)> value;
        AxisRange range;
        bool isWhole = false;
    };
    QRectF area() const;
    QPolygonF lineOf(int evaluation) const;
    void chooseLines();
    void paintAxis(QPainter& painter, std::size_t index, const QPalette& palette) const;

    const RunTrace* m_trace = nullptr;
    std::size_t m_count = 0;
    bool m_isLowBetter = false;
    std::vector<Axis> m_axes;
    /// By the axis's title.
    std::map<QString, AxisRange> m_filters;
    std::vector<int> m_lines;
    /// The part of the row of axes, from 0 to 1, that is in view.
    AxisRange m_view;
};

} // namespace ridgeline
