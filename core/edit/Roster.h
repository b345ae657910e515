#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// A number of places for each hour of the day, and the service that each hour must give.
struct RosterPlan {
    /// Hours of the clock, from 0 to 24.
    int from = 0, to = 24;
    /// Places in one hour: today, and at most.
    int start = 1, most = 10;
    /// So many percent are to wait no longer than so many minutes.
    double percent = 80, minutes = 1;
};

/// Whether the unit has places that a schedule can set.
bool canHaveRoster(const Unit& unit);
/// With the hours in which the model's tables bring arrivals. `unit` is one at the top of the model.
RosterPlan proposedRoster(const Project& project, const Unit& unit);
/// Gives the unit a daily schedule of a new factor with a size, and adds the working hours and each hour's service as
/// responses, the service as a constraint, and the hours as the objective if there is none. Throws InputError.
void addRoster(Project& project, std::size_t unit, const RosterPlan& plan);

} // namespace ridgeline
