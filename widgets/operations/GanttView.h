#pragma once

#include "widgets/operations/GanttPainter.h"
#include "widgets/plots/Figure.h"

class QScrollBar;

namespace ridgeline {

/// A Gantt chart. The wheel zooms, a drag pans, and a click follows a process, whose index is its `selected` id.
class GanttView : public Figure {
    Q_OBJECT

public:
    explicit GanttView(QWidget* parent = nullptr);

    /// It keeps its stretch of time.
    void setGantt(std::shared_ptr<const Gantt> gantt, const QString& title);
    const Gantt& gantt() const { return *m_gantt; }
    /// A row for each process that is under way in the view, in place of one for each place.
    void setByProcess(bool isByProcess);
    /// It is kept within the run.
    void setTime(AxisRange time);
    AxisRange time() const { return m_time; }
    /// A first look: from the end of the warm-up, as long as single jobs can be told apart.
    AxisRange openingTime() const;
    GanttLayout arrangement() const;
    void resetView() override { setTime({0, m_gantt->end}); }

signals:
    void timeChanged();

protected:
    Sheet sheet() const override;
    void paintFigure(QPainter& painter, const QPalette& palette) const override;
    QString describeAt(QPointF position) const override;
    int idAt(QPointF position) const override;
    void zoom(double factor, QPointF around) override;
    void shift(QPointF delta) override;
    bool dragSelects() const override { return false; }
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QRectF area() const;
    double placeHeight() const;
    void addPlaces(GanttLayout& layout) const;
    void addLives(GanttLayout& layout) const;
    /// With the row that it is in; null where there is none.
    const Gantt::Bar* barAt(QPointF position, QString* rowName = nullptr) const;
    void fitScrollBar();

    std::shared_ptr<const Gantt> m_gantt = std::make_shared<Gantt>();
    QString m_title;
    /// Each process, followed by its branches.
    std::vector<const Gantt::Life*> m_lives;
    /// By place, and by process.
    std::array<std::vector<Activity>, 2> m_activities;
    double m_labelWidth = 0;
    bool m_isByProcess = false;
    AxisRange m_time;
    QScrollBar* m_rows;
};

} // namespace ridgeline
