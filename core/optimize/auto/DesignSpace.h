#pragma once

#include "core/optimize/Study.h"
#include "core/optimize/auto/Tuning.h"
#include "core/stats/kriging/Data.h"

namespace ridgeline::automatic {

using kriging::Vector;

/// Changes one discrete factor by some levels, and perhaps a second.
struct LatticeMove {
    std::size_t factor = 0;
    double levels = 0;
    /// It goes down by one.
    std::optional<std::size_t> traded;
};

/// The designs that a study allows. Moves are made in shares of each factor's range, so units do not matter.
class DesignSpace {
public:
    explicit DesignSpace(Study& study);

    Study& study() const { return m_study; }
    /// The study's. Once an overloaded design has looked best, the weight of the backlog is one more response, after
    /// the project's, and has a limit.
    const Criterion& criterion() const { return m_criterion; }
    std::size_t backlogResponse() const { return m_study.project().responses.size(); }
    void watchBacklog();
    /// Study::known, and no data for the backlog.
    Vector known(const Point& point) const;
    const kriging::Domain& domain() const { return m_domain; }
    /// The factors that can vary, and of those the real and the whole ones.
    const std::vector<std::size_t>& free() const { return m_free; }
    const std::vector<std::size_t>& reals() const { return m_reals; }
    const std::vector<std::size_t>& discretes() const { return m_discretes; }
    bool isCategorical(std::size_t factor) const { return m_domain.isCategorical[factor]; }

    /// The share of the usual work that a fit or a local search gets: less than 1 with many factors.
    double effort() const;

    Vector sharesOf(const Point& point) const;
    /// The nearest point within the bounds that is whole where it must be.
    Point pointAt(const Vector& shares) const;
    /// `point`, moved to where the known constraints hold, or as near to that as was found.
    Point repaired(const Point& point) const;

    /// A Latin hypercube, repaired, without twins.
    std::vector<Point> spread(std::size_t count) const;
    /// Shares at which each value of each factor is equally likely.
    Vector anywhere() const;
    /// Moves one factor by a normal step of that size. A whole factor moves by at least one.
    void nudge(Vector& shares, std::size_t factor, double size) const;
    /// One discrete factor changed, and then one raised and another lowered.
    const std::vector<LatticeMove>& moves() const { return m_moves; }
    /// None where it would leave the bounds.
    std::optional<Point> moved(const Point& point, const LatticeMove& move) const;
    /// Whether the criterion's limit of that index and the next one are the two sides of an equality without a
    /// tolerance.
    bool startsEquality(std::size_t limit) const;
    bool isSideOfEquality(std::size_t limit) const {
        return startsEquality(limit) || (limit > 0 && startsEquality(limit - 1));
    }

private:
    double shareOf(std::size_t factor, double value) const;
    double evenShare(std::size_t factor, double uniform) const;

    void listMoves();
    Point projected(Point point, const std::vector<std::size_t>& factors) const;

    Study& m_study;
    Criterion m_criterion;
    kriging::Domain m_domain;
    std::vector<std::size_t> m_free, m_reals, m_discretes, m_numbers;
    std::vector<LatticeMove> m_moves;
};

} // namespace ridgeline::automatic
