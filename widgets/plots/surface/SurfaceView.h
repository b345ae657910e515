#pragma once

#include "widgets/paint/plot/PlotLayout.h"
#include "widgets/plots/Figure.h"

#include <array>

namespace ridgeline {

/// A fitted surface in three dimensions with the observed points, turned by the mouse.
class SurfaceView : public Figure {
public:
    struct Observed {
        double x = 0, y = 0, z = 0;
        int id = -1;
    };
    struct Scene {
        std::array<QString, 3> titles;
        /// Of categorical factors.
        std::array<QStringList, 2> choices;
        Viewport floor;
        /// Without contours there are only the points.
        Backdrop backdrop;
        std::vector<Observed> points;
        /// The points lie in the plane of the surface, so a stem to it shows their residual.
        bool hasStems = true;
        /// Of factors that take whole numbers only.
        std::array<bool, 2> isWhole{};
    };

    explicit SurfaceView(QWidget* parent = nullptr);

    void setScene(Scene scene);
    const Scene& scene() const { return m_scene; }
    /// In the widget.
    QPointF positionOf(const Observed& point) const;
    void resetView() override;

protected:
    QString describeAt(QPointF position) const override;
    Sheet sheet() const override;
    void paintFigure(QPainter& painter, const QPalette& palette) const override;
    int idAt(QPointF position) const override;
    void zoom(double factor, QPointF around) override;
    void shift(QPointF delta) override;
    bool dragSelects() const override { return false; }

private:
    /// In radians.
    struct Camera {
        double turn = 0.62;
        double tilt = 0.46;
        double zoom = 1;
    };
    class Projection;
    void paintWalls(QPainter& painter, const Projection& projection, const QPalette& palette) const;
    void paintFloorAxis(QPainter& painter, const Projection& projection, std::size_t axis,
                        const QPalette& palette) const;
    void paintBody(QPainter& painter, const Projection& projection, const QPalette& palette) const;
    const Observed* pointAt(QPointF position) const;

    Scene m_scene;
    AxisRange m_heights;
    Camera m_camera;
};

} // namespace ridgeline
