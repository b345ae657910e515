#pragma once

#include "core/optimize/Run.h"
#include "core/plot/Plot.h"

namespace ridgeline {

/// Whether to believe a kriging surface. It can follow its own data as closely as it likes, so it is judged by how it
/// predicts designs that it has not seen.
struct KrigingCheck {
    enum class Verdict { TooLittleData, ExplainsNothing, TooSure, Predicts };
    Verdict verdict = Verdict::TooLittleData;
    QString heading, description;
    /// Observed against predicted.
    Plot plot;
};

/// It may take a moment. `response` is an axis title.
KrigingCheck checkKriging(const Surface& surface, const QString& response);

} // namespace ridgeline
