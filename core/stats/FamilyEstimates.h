#pragma once

#include "core/stats/Family.h"

#include <functional>

/// The likeliest parameters of each family, for values that are sorted and not all equal.
namespace ridgeline {

/// Normal, uniform and triangular; and where the values are not negative exponential, gamma, lognormal and Weibull.
/// `nonZero` are the same values, with a small one for each 0.
std::vector<Family> continuousFamilies(const std::vector<double>& values, const std::vector<double>& nonZero);
/// Those last four with a least value, for positive values that are rounded to `step`, or 0.
std::vector<Family> shiftedFamilies(const std::vector<double>& values, double step);

/// Compass search for a maximum, from steps of `steps` down to a millionth of them.
std::vector<double> climb(std::vector<double> at, const std::vector<double>& steps,
                          const std::function<double(const std::vector<double>&)>& height);

} // namespace ridgeline
