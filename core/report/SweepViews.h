#pragma once

#include "core/experiment/Sweep.h"
#include "core/plot/Contours.h"

/// What a sweep observed, with no surface fitted to it.
namespace ridgeline {

/// The factors that differ between the run's evaluations.
std::vector<std::size_t> sweptFactors(const Run& run);

/// A table with a row for each evaluation, made when it is asked for. `run` must outlive it.
class SweepRows {
public:
    explicit SweepRows(const Run& run) : m_run(run), m_criterion(run.project), m_factors(sweptFactors(run)) {}
    QStringList headings() const;
    QStringList row(const Evaluation& evaluation) const;

private:
    const Run& m_run;
    Criterion m_criterion;
    std::vector<std::size_t> m_factors;
};

/// The mean response at each value of `factor`, with its 95% interval; one line for each value of `by`, if those are
/// few. It averages over the other factors.
Plot observedCurves(const Run& run, std::size_t response, std::size_t factor, std::optional<std::size_t> by);

/// The mean response over two factors, interpolated between the observed values. None unless they form a full grid.
std::optional<Grid> observedSurface(const Run& run, std::size_t response, std::size_t across, std::size_t up);

/// Where the points lie over those two factors, to draw on that surface.
Plot observedPoints(const Run& run, std::size_t across, std::size_t up);

} // namespace ridgeline
