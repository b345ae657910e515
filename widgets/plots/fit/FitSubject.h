#pragma once

#include "core/plot/KrigingCheck.h"
#include "core/stats/Canonical.h"
#include "widgets/plots/surface/Profiler.h"

namespace ridgeline {

/// A fit, and what its diagnostics need to know around it.
struct FitSubject {
    Fit fit;
    std::vector<Factor> factors;
    QString response;
    QStringList blocks;
    /// None where the user chooses which way the ridge path goes.
    std::optional<bool> isMaximized;
    Profiler::Subject profiles;
    /// Of the kriging model that `fit` stands in for.
    std::optional<KrigingCheck> kriging;

    /// Without units, for the names of terms.
    QStringList factorNames() const;
    /// None for a plane.
    std::optional<Canonical> shape() const;
};

/// With a profile of the fit itself, over the range of its data.
FitSubject subjectOf(Fit fit, std::vector<Factor> factors, const QString& response);

} // namespace ridgeline
