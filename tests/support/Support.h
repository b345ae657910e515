#pragma once

#include "core/optimize/Run.h"
#include <ostream>

inline void PrintTo(const QString& text, std::ostream* out) { // NOLINT(readability-identifier-naming)
    *out << '"' << text.toStdString() << '"';
}

namespace ridgeline::test {

QString sourcePath(const QString& relative);
/// A file under `../shared`; empty where that is missing, and then the test skips.
QString sharedPath(const QString& relative);

/// From JSON in which `'` stands for `"`. Throws InputError for any problem of form.
Project projectFrom(const QString& json);

Run optimized(const Project& project, Seed seed = 1, int confirmations = 0, int threads = 1);
/// The responses at the project's start. Throws Error where the replications fail.
std::vector<Estimate> simulated(const Project& project, int replications, Seed seed = 1, int threads = 1);

struct ProcessResult {
    int status = -1;
    QString out, err;
};
QString cliPath();
ProcessResult runCli(const QStringList& arguments, const QString& folder = {});

} // namespace ridgeline::test
