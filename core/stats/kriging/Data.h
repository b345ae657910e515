#pragma once

#include "core/base/Box.h"
#include "core/stats/kriging/Matrix.h"
#include "core/stats/kriging/ShareLink.h"

namespace ridgeline::kriging {

/// The factors that a model spans. The kernel sees columns: one for a number, one for each choice of a categorical
/// factor, and none for a factor that cannot vary or is ignored.
struct Domain {
    Box box;
    std::vector<bool> isCategorical;
    /// All factors are whole, so a design may differ from its neighbours by a jump.
    bool isLattice = false;
    /// Empty, or for each factor whether the response is taken not to depend on it.
    std::vector<bool> isIgnored;

    std::size_t columnCountOf(std::size_t factor) const;
    /// For each column, whether it is a number.
    std::vector<bool> numericColumns() const;
    /// Each column in 0..1.
    Vector columnsOf(const Point& point) const;
};

inline constexpr int noBlock = -1;

/// The mean of some replications at one point.
struct Site {
    Point point;
    double mean = 0;
    int count = 1;
    /// The sites of a block follow one another, and ran on the same random numbers.
    int block = noBlock;
    /// The expected value as last estimated. The noise and the link's tangent are taken there, not at `mean`, so
    /// that a lucky sample gets no more weight than an unlucky one.
    double level = 0;
    /// Only for a share: the normal observation of the process that stands in for the replications.
    double standIn = 0, standInVariance = 1;
};

/// What a model is conditioned on.
struct Data {
    Domain domain;
    std::vector<Site> sites;
    /// 1 where large values are the bad side of the response, on which it may explode; else -1.
    double sign = 1;
    /// Sites are trusted less the worse they are than this value; no data for the best level.
    double anchor = noData;
    /// The noise that a block's sites never share, in the response's unit. Where they share all of it, a floor that
    /// were a share of the fitted noise would reward making that noise too small.
    double leastUnshared = 0;
    /// Where the response is a chance, a share or a rare count. The anchor and the blocks then play no part.
    std::optional<ShareLink> share;

    /// Each block, and each site outside of one.
    struct Group {
        std::size_t first = 0;
        std::size_t size = 1;
    };
    std::vector<Group> groups() const;
    std::vector<Vector> siteColumns() const;
};

/// Rounds away the last digits, in which the same problem in other units would differ.
double snapped(double unitValue);

} // namespace ridgeline::kriging
