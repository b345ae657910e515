#pragma once

#include "core/optimize/Run.h"

/// How a run was made.
namespace ridgeline {

struct Fact {
    QString name;
    QString value;
};

/// What is needed to repeat it, besides the project's model and factors.
std::vector<Fact> runFacts(const Run& run);
/// Empty for a kind of run that no one command repeats.
QString repeatCommand(const Run& run);
/// How much was simulated, and why it ended.
QString effortSentence(const Run& run);

} // namespace ridgeline
