#pragma once

#include "core/base/Box.h"

#include <functional>

namespace ridgeline {

/// The objective, and then the constraints, which hold where they are at most 0. All should be of about unit size.
using ProgramValues = std::function<std::vector<double>(const Point&)>;

/// A local minimum within `box`, by NLopt's SLSQP on difference quotients: the best point that it met, where less
/// violation comes first, so never one worse than `start`. What `values` throws passes through.
Point minimizeLocally(const ProgramValues& values, const Box& box, const Point& start);

} // namespace ridgeline
