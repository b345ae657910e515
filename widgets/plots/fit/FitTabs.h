#pragma once

#include "widgets/plots/fit/FitSubject.h"

namespace ridgeline {

/// One tab of a FitView.
class FitTab : public QWidget {
public:
    /// `subject` stays as it is until the next call, or until the tab is hidden.
    virtual void present(const FitSubject& subject) = 0;
};

/// The verdict, the contours with the canonical axes, and the effects.
FitTab* makeOverviewTab();
/// Quality, analysis of variance and coefficients.
FitTab* makeTablesTab();
FitTab* makeResidualsTab();
/// Canonical analysis and the ridge path.
FitTab* makeShapeTab();
FitTab* makeProfilerTab();

} // namespace ridgeline
