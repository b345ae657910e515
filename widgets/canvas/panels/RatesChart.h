#pragma once

#include "core/model/Project.h"
#include "widgets/plots/PlotView.h"

namespace ridgeline {

/// The arrival rates of a source or a table, over one period.
class RatesChart : public PlotView {
    Q_OBJECT
public:
    explicit RatesChart(QWidget* parent = nullptr);

    /// Of the record at `place`. It is hidden where that has no rates.
    void follow(const Project& project, const QString& place);
};

} // namespace ridgeline
