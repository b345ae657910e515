#pragma once

#include "core/model/Project.h"

/// From the model to the problem.
namespace ridgeline {

/// Replaces a number by a new factor that starts at that number, and returns the factor's name. `place` is a
/// parameter's, or an expression's, as `model.units[0].capacity` or `model.chains[0].elements[1].arguments[0]`. Of
/// several numbers it takes the one nearest to `cursor`; an empty capacity or speed counts as 1. Throws InputError.
QString makeFactor(Project& project, const QString& place, qsizetype cursor = 0);

/// The name of the response that is just the model's output `output`. Adds it where there is none.
QString makeResponse(Project& project, const QString& output, const QString& unit = {});

} // namespace ridgeline
