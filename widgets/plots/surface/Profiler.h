#pragma once

#include "core/optimize/Surface.h"
#include "widgets/plots/LatestJob.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLabel;

namespace ridgeline {

class FactorSlider;
class PlotView;

/// A slider for each factor, and how each response's prediction changes along it.
class Profiler : public QWidget {
public:
    struct Curve {
        QString title;
        Predictor predictor;
        /// Of the standard error; 0 for the normal distribution.
        int degrees = 0;
    };
    struct Subject {
        std::vector<Factor> factors;
        Box range;
        Point start;
        std::vector<Curve> curves;
    };

    explicit Profiler(QWidget* parent = nullptr);

    void setSubject(Subject subject);
    const Point& point() const { return m_point; }

private:
    void build();
    void predict();

    Subject m_subject;
    Point m_point;
    bool m_isMoved = false;
    /// The factors of the columns.
    std::vector<std::size_t> m_shown;
    QComboBox* m_pages;
    QGridLayout* m_plotGrid;
    QGridLayout* m_sliderGrid;
    std::vector<QLabel*> m_values;
    std::vector<FactorSlider*> m_sliders;
    /// Row after row.
    std::vector<PlotView*> m_plots;
    LatestJob m_job;
};

} // namespace ridgeline
