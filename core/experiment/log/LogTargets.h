#pragma once

#include "core/experiment/log/LearnedLog.h"

/// Where in a model what was learned from a log goes. An element is named by its path: `Chain.Element`, or in a unit
/// type `Type.Service.Element`.
namespace ridgeline {

struct LogTargets {
    /// Empty to keep the rates only as a table.
    QString source;
    /// For each of the log's durations; empty to leave it out.
    QStringList activities;
};

QStringList sourcesOf(const Project& project);
/// The delays, and the requests to a server.
QStringList timedElementsOf(const Project& project);
/// The only source, and the elements that are called like the activities.
LogTargets guessTargets(const Project& project, const LearnedLog& log);

/// The log must be in the model's time unit. Returns a sentence for each change. Throws InputError.
QStringList putIntoModel(Project& project, const LearnedLog& log, const LogTargets& targets);

} // namespace ridgeline
