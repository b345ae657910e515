#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// "95% are done within 60 min", as a response and its constraint.
struct ServiceLevel {
    /// A measure of single observations, as `Trucks.turnaround`.
    QString output;
    double percent = 95;
    double limit = 1;
    /// Of the limit: s, min, h, d or week; or none, for the measure's own.
    QString unit;
    /// The response is the value that `percent` do not exceed, and not the share within `limit`.
    bool isPercentile = false;
    /// It has a constraint.
    bool isRequired = true;
};

/// The outputs that can have one.
QStringList serviceLevelOutputs(const Project& project);
/// Whether that output is a time, in a model that knows how long an hour is.
bool takesTimeUnit(const Project& project, const QString& output);

/// The service level that a response is; none for any other response.
std::optional<ServiceLevel> serviceLevelOf(const Project& project, const Response& response);
/// After a change of its value: a label such as "Done within 30 min" gets the new limit.
void relabelServiceLevel(const Project& project, Response& response);
/// In place of the response named `replaced` and its constraints, or else as a new one. Returns its name.
QString setServiceLevel(Project& project, const ServiceLevel& level, const QString& replaced = {});

} // namespace ridgeline
