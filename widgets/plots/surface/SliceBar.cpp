#include "widgets/plots/surface/SliceBar.h"

#include "widgets/plots/Controls.h"
#include "widgets/plots/surface/FactorSlider.h"

#include <QGridLayout>

namespace ridgeline {

SliceBar::SliceBar(QWidget* parent)
    : QWidget(parent), m_across(narrowCombo(Tr::tr("Factor across"))), m_up(narrowCombo(Tr::tr("Factor up"))),
      m_reset(new QToolButton), m_grid(new QGridLayout) {
    m_reset->setText(Tr::tr("Reset"));
    m_reset->setToolTip(Tr::tr("Put the sliders back where they were."));
    m_scroll = scrolled(m_grid);

    QLayout* row = hbox({new QLabel(Tr::tr("Across")), {m_across, 1}, new QLabel(Tr::tr("Up")), {m_up, 1}, m_reset});
    fillWith(this, vbox({row, m_scroll}, 4));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();

    connect(m_across, &QComboBox::activated, this, [this](int entry) { choose(m_slice.across, m_slice.up, entry); });
    connect(m_up, &QComboBox::activated, this, [this](int entry) { choose(m_slice.up, m_slice.across, entry); });
    connect(m_reset, &QToolButton::clicked, this, [this] {
        m_isMoved.assign(m_factors.size(), false);
        follow(m_followed);
        emit changed();
    });
}

void SliceBar::setFactors(const std::vector<Factor>& factors, const Box& range) {
    if (factors != m_factors || freeFactors(range) != m_free) {
        m_factors = factors;
        m_free = freeFactors(range);
        m_slice = firstSlice(range, range.center());
        m_isMoved.assign(factors.size(), false);
        qDeleteAll(std::exchange(m_sliders, {}));
        m_across->clear();
        m_up->clear();
        for (const std::size_t i : m_free) {
            for (QComboBox* combo : {m_across, m_up})
                combo->addItem(titleWithUnit(factors[i], {}));
        }
        for (std::size_t i = 0; i < factors.size(); ++i) {

            m_sliders.push_back(new FactorSlider(factors[i], {}, m_scroll->widget()));
            connect(m_sliders.back(), &FactorSlider::moved, this, [this, i](double value) {
                m_slice.at[i] = value;
                m_isMoved[i] = true;
                m_reset->setEnabled(true);
                emit changed();
            });
        }
        placeSliders();
        setVisible(hasChoice());
    }
    for (std::size_t i = 0; i < factors.size(); ++i)
        m_sliders[i]->setRange({range.lower[i], range.upper[i]});
}

void SliceBar::follow(const Point& point) {
    m_followed = point;
    for (std::size_t i = 0; i < m_sliders.size(); ++i) {
        m_slice.at[i] = m_isMoved[i] ? m_slice.at[i] : point[i];
        m_sliders[i]->setValue(m_slice.at[i]);
    }
    m_reset->setEnabled(std::ranges::count(m_isMoved, true) > 0);
}

void SliceBar::choose(std::size_t& axis, std::size_t& other, int entry) {
    const std::size_t factor = m_free[static_cast<std::size_t>(entry)];
    if (factor == other)
        other = axis;
    axis = factor;
    placeSliders();
    emit changed();
}

void SliceBar::placeSliders() {
    constexpr int columns = 3;
    m_across->setCurrentIndex(static_cast<int>(std::ranges::find(m_free, m_slice.across) - m_free.begin()));
    m_up->setCurrentIndex(static_cast<int>(std::ranges::find(m_free, m_slice.up) - m_free.begin()));
    int place = 0;
    for (std::size_t i = 0; i < m_sliders.size(); ++i) {
        const bool isHeld = i != m_slice.across && i != m_slice.up && std::ranges::binary_search(m_free, i);
        m_grid->removeWidget(m_sliders[i]);
        m_sliders[i]->setVisible(isHeld);
        if (isHeld) {
            m_grid->addWidget(m_sliders[i], place / columns, place % columns);
            ++place;
        }
    }
    if (!m_sliders.empty())
        m_scroll->setFixedHeight(m_sliders.front()->sizeHint().height() * (place > columns ? 2 : 1) +
                                 (place > columns ? 8 : 0));
}

} // namespace ridgeline
