#pragma once

#include "core/model/Project.h"
#include "core/plot/Plot.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace ridgeline {

/// A slider over a range of one factor, with its value in words.
class FactorSlider : public QWidget {
    Q_OBJECT
public:
    FactorSlider(const Factor& factor, AxisRange range, QWidget* parent = nullptr);

    /// Emits nothing.
    void setValue(double value);
    void setRange(AxisRange range);

signals:
    void moved(double value);

private:
    Factor m_factor;
    AxisRange m_range;
    QLabel* m_value;
    QSlider* m_slider;
};

} // namespace ridgeline
