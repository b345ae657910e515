#pragma once

#include "core/optimize/Methods.h"

/// What the papers' methods have in common around their search.
namespace ridgeline {

/// What a method can solve. None of them takes categorical factors or a Pareto front.
struct Abilities {
    bool takesGoals = true;
    /// Without this it takes only limits on known responses, which merely narrow where it may go.
    bool followsConstraints = true;
    bool needsQuadratic = false;
    /// The replications without which it cannot take its first step, for that many factors that can vary.
    std::function<double(std::size_t, const Options&)> leastBudget;
};

/// Sets the refusal and the search of `method`. `search` meets at least one factor that can vary.
Method withShell(Method method, const Abilities& abilities,
                 const std::function<Ending(Study&, const Options&)>& search);

OptionSpec replicationsOption();
OptionSpec halfWidthOption(double fallback);
OptionSpec stopWidthOption(double fallback);

void warnOfSingularFit(Study& study);
/// Recommends `evaluation`, unless it failed.
void recommendIfWorked(Study& study, const Evaluation& evaluation);

} // namespace ridgeline
