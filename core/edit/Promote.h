#pragma once

#include "core/model/Project.h"

/// From the model to the problem.
namespace ridgeline {

/// Replaces a number by a new factor that starts at that number, and returns the factor's name. `place` is a
/// parameter's, or an expression's, as `model.units[0].capacity` or `model.chains[0].elements[1].arguments[0]`. Of
/// several numbers it takes the one nearest to `cursor`; an empty capacity or speed counts as 1. Throws InputError.
QString makeFactor(Project& project, const QString& place, qsizetype cursor = 0);

/// Whether `text` is a range for the expression at `place`: `1 to 4`, `1..4`, `2 to 5 min`.
bool isRangeFor(const Project& project, const QString& place, const QString& text);
/// Makes that expression a factor with the bounds of `range`. Where it is a factor already, that one gets them; where
/// it is a number within them, that is the start.
void makeFactorOfRange(Project& project, const QString& place, const QString& range);
/// Removes the factor `name` if it was made of a field of the element or unit at `place`, and nothing uses it any more.
void removeSpareFactor(Project& project, const QString& place, const QString& name);

/// The factors that were named after the element or unit at `place`, while it was `before`, follow its new name.
void retitleFactors(Project& project, const QString& place, const Named& before);

/// Whether the model can tell its cost per hour, and the response that does; null where there is none.
bool hasHourlyCost(const Project& project);
const Response* hourlyCostResponse(const Project& project);
/// The name of that response. Adds it where there is none.
QString makeHourlyCost(Project& project);

/// The name of the response that is just the model's output `output`. Adds it where there is none.
QString makeResponse(Project& project, const QString& output, const QString& unit = {});

} // namespace ridgeline
