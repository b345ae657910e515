#include "widgets/plots/surface/FactorSlider.h"

#include "widgets/common/Parts.h"

#include <QGridLayout>
#include <QSlider>
#include <cmath>

namespace ridgeline {

FactorSlider::FactorSlider(const Factor& factor, AxisRange range, QWidget* parent)
    : QWidget(parent), m_factor(factor), m_value(plainLabel()), m_slider(new QSlider(Qt::Horizontal)) {
    const QString title = titleWithUnit(factor, factor.unit);
    QLabel* name = plainLabel(title);
    name->setWordWrap(false);
    name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_value->setWordWrap(false);
    m_slider->setAccessibleName(title);
    setToolTip(plainToolTip(title));
    setRange(range);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(4, 0, 4, 0);
    layout->setVerticalSpacing(0);
    layout->addWidget(name, 0, 0);
    layout->addWidget(m_value, 0, 1);
    layout->addWidget(m_slider, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);

    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        const double exact = m_range.at(static_cast<double>(position) / m_slider->maximum());
        const double value = m_factor.levels().nearest(exact);
        m_value->setText(factorValueText(m_factor, value));
        emit moved(value);
    });
}

void FactorSlider::setRange(AxisRange range) {
    const QSignalBlocker blocker(m_slider);
    m_range = range;
    const Levels levels = m_factor.levels();
    m_slider->setRange(0, levels.isEven() ? qRound(std::clamp(range.span() / levels.stepAt(range.low), 1.0, 1000.0))
                                          : 200);
    m_slider->setPageStep(std::max(m_slider->maximum() / 10, 1));
    m_slider->setEnabled(range.span() > 0);
}

void FactorSlider::setValue(double value) {
    const QSignalBlocker blocker(m_slider);
    m_slider->setValue(m_range.span() > 0 ? qRound(std::clamp(m_range.shareOf(value), 0.0, 1.0) * m_slider->maximum())
                                          : 0);
    m_value->setText(factorValueText(m_factor, value));
}

} // namespace ridgeline
