#pragma once

#include "core/plot/PlanePlot.h"
#include "core/plot/StepModel.h"

namespace ridgeline {

/// What the map predicts from at one moment, copied out of the run, so that another thread can fit it.
class MapModel {
public:
    MapModel(const Moment& moment, int response);
    /// The step's surfaces, or with Moment::overallBox kriging surfaces through all evaluations. At the end of a run
    /// they put the answer on the same side of each limit as its results do. It may take a moment.
    StepModel fitted() const;

private:
    Project m_project;
    RunKind m_kind;
    int m_response;
    std::vector<Surface> m_surfaces;
    /// Only for the surfaces through all of them.
    std::vector<Evaluation> m_evaluations;
    std::optional<Recommendation> m_answer;
};

} // namespace ridgeline
