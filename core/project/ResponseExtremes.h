#pragma once

#include "core/expr/Extremes.h"
#include "core/project/Responses.h"

namespace ridgeline {

/// Whether two replications at one design can differ. A program can where it is given the seed.
bool isModelRandom(const Project& project);

/// What each response can come to while the factors lie in `box`. The project must be valid.
std::vector<Extremes> responseExtremes(const Project& project, const Box& box);

/// For each response, which factors it can depend on. One that reads the model can depend on all.
std::vector<std::vector<bool>> factorsRead(const Project& project);

/// The responses that a report can work out at any design: the known ones, and those of a formula model that draw
/// nothing. A search may not, since that formula stands in for a simulator.
class ComputedResponses {
public:
    explicit ComputedResponses(const Project& project);
    bool has(std::size_t response) const { return m_isComputed[response]; }
    /// No data for the others, and where the formula fails.
    std::vector<double> at(const Point& point) const;

private:
    Responses m_responses;
    bool m_isFormula;
    std::vector<bool> m_isComputed;
};

} // namespace ridgeline
