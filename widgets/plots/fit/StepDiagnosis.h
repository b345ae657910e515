#pragma once

#include "core/plot/PlanePlot.h"
#include "widgets/plots/fit/FitSubject.h"

namespace ridgeline {

/// One response at one moment of a run, copied out of it, so that another thread can fit it.
class StepDiagnosis {
public:
    struct Outcome {
        /// None where there is too little data.
        std::optional<FitSubject> subject;
        /// Whose fit this is.
        QString origin;
    };

    StepDiagnosis(const Moment& moment, const RunTrace& trace);
    /// It may take a moment.
    Outcome operator()(const std::stop_token& stop) const;

private:
    QString originOf(const Fit& fit, const Surface* surface, bool isOwn) const;

    Project m_project;
    int m_response;
    int m_fittedStep;
    bool m_isSweep;
    bool m_isEnd;
    bool m_hasPseudoExperiments = false;
    std::vector<Surface> m_surfaces;
    /// At the end of a search, and where the step has no polynomial for the response.
    Observations m_evaluations;
    Point m_focus;
};

/// The observation of `fit` that stands for this evaluation, and the other way round; -1 for none.
int observationOf(const Fit& fit, const Run& run, const RunTrace& trace, int evaluation);
int evaluationOf(const Fit& fit, const Moment& moment, const RunTrace& trace, int observation);

} // namespace ridgeline
