#pragma once

#include "core/plot/PlanePlot.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QScrollArea;
class QToolButton;

namespace ridgeline {

class FactorSlider;

/// Chooses two of more than two factors, and slides the others. With fewer it hides.
class SliceBar : public QWidget {
    Q_OBJECT
public:
    explicit SliceBar(QWidget* parent = nullptr);

    /// The user's choices stay while the factors do. Neither this nor `follow` emits anything.
    void setFactors(const std::vector<Factor>& factors, const Box& range);
    /// Holds here each factor that the user has not moved.
    void follow(const Point& point);
    const Slice& slice() const { return m_slice; }
    bool hasChoice() const { return m_free.size() > 2; }

signals:
    void changed();

private:
    void choose(std::size_t& axis, std::size_t& other, int entry);
    void placeSliders();

    std::vector<Factor> m_factors;
    std::vector<std::size_t> m_free;
    Slice m_slice;
    Point m_followed;
    std::vector<bool> m_isMoved;
    QComboBox* m_across;
    QComboBox* m_up;
    QToolButton* m_reset;
    QScrollArea* m_scroll;
    QGridLayout* m_grid;
    std::vector<FactorSlider*> m_sliders;
};

} // namespace ridgeline
