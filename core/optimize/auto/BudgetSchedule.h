#pragma once

#include "core/optimize/auto/BatchPlan.h"

namespace ridgeline::automatic {

/// Cuts the budget into batches. The work of kriging grows with the cube of the number of designs, so that number is
/// held down, and a larger budget goes mostly into replications.
class BudgetSchedule {
public:
    /// Batches are a multiple of `multiple` replications, as far as the budget allows.
    BudgetSchedule(const DesignSpace& space, int multiple);

    /// The most designs that the surfaces take in.
    std::size_t window() const { return static_cast<std::size_t>(m_window); }
    /// The start, replicated to show the noise, and a spread over the whole space.
    std::vector<Trial> opening() const;
    /// `enough` replications at a design make its noise small beside what the surfaces do not know.
    /// The `reserve` is left unspent.
    BatchSize next(const ResponseSurfaces& surfaces, double enough, int reserve);
    /// The replications to keep for the direct comparison at the end; 0 where the budget is too small or has no end.
    int finalsSize() const;

private:
    int filled(double replications) const;

    const DesignSpace& m_space;
    const Study& m_study;
    int m_multiple;
    /// What there was to spend at the beginning.
    int m_allowance;
    int m_window = 0;
    int m_openingDesigns = 0;
    int m_designsPerBatch = 0;
    int m_batchesLeft = 0;
    /// How many more designs the window holds than the plan needs.
    int m_spareDesigns = 0;
};

} // namespace ridgeline::automatic
