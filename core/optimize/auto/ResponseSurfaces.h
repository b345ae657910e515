#pragma once

#include "core/optimize/auto/Sample.h"
#include "core/stats/kriging/Fitter.h"
#include "core/stats/kriging/NearbyPredictor.h"

#include <algorithm>
#include <map>

namespace ridgeline::automatic {

/// What the replications so far say of one response that is not known.
struct ResponseSurface {
    std::size_t response = 0;
    kriging::Model model;
    /// Where it has no noise: the value at each point that was simulated.
    std::map<Point, double> exactValues;
    bool isInObjective = false;
    /// A constraint or a goal has a bound on it.
    bool isBounded = false;
    /// Where `model` has had extreme values toned down: the one to show, which leaves them out.
    std::optional<kriging::Model> untamed;

    bool isExact() const { return !exactValues.empty(); }
};

/// The surfaces of a study: one for each unknown response that counts, and one for where replications fail.
class ResponseSurfaces {
public:
    /// A surface takes in the first designs and the latest ones, `window` in all.
    ResponseSurfaces(const DesignSpace& space, std::size_t window);

    /// Needs an evaluation that worked. `focus` are the designs around which the surfaces must be good.
    void update(const std::vector<Point>& focus, int steps, bool alsoAfresh);

    const DesignSpace& space() const { return m_space; }
    const std::vector<ResponseSurface>& all() const { return m_surfaces; }
    /// Null for a response without one.
    const ResponseSurface* of(std::size_t response) const;
    bool isExact() const { return std::ranges::all_of(m_surfaces, &ResponseSurface::isExact); }
    bool isObjectiveKnown() const { return std::ranges::none_of(m_surfaces, &ResponseSurface::isInObjective); }
    /// Whether the designs of a block are to share their random numbers.
    bool wantCommonNumbers() const;
    /// Whether there are so many responses and factors that each limit is taken to depend on a few.
    bool areMany() const;
    /// The designs in the window at which the model worked.
    const std::vector<Point>& tested() const { return m_tested; }
    bool hasFailures() const { return m_hasFailures; }
    /// Positive where replications fail more often than they do elsewhere.
    double failureExcess(const Point& point) const;

    /// Every response, with no data for those that do not count.
    std::vector<Prediction> predict(const Point& point, bool withAllErrors) const;
    Recommendation recommendation(const Point& point) const;
    /// Fits the responses that do not count as well, so that recommendations state them.
    void fitOtherResponses();
    std::vector<Surface> stored() const;

private:
    kriging::Domain domainOf(std::size_t response);
    std::optional<ResponseSurface> fit(std::size_t response, double anchor, std::size_t mostSites,
                                       kriging::Fitter::Effort effort);
    void fitFailures(const kriging::Fitter::Effort& effort);
    double badSideOf(std::size_t response) const;
    void chooseWindow();

    const DesignSpace& m_space;
    Study& m_study;
    std::size_t m_windowSize;
    /// For each of the project's responses, the factors that it can depend on, and those that it was seen to.
    std::vector<std::vector<bool>> m_factorsRead, m_factorsSeen;
    std::vector<std::size_t> m_simulatedResponses;
    /// Indices of evaluations.
    std::vector<std::size_t> m_window;
    std::vector<Point> m_tested;
    std::map<std::size_t, kriging::Fitter> m_fitters, m_untamedFitters;
    std::vector<ResponseSurface> m_surfaces, m_others;
    /// One for each of `m_surfaces`.
    mutable std::vector<kriging::NearbyPredictor> m_predictors;
    kriging::Fitter m_failureFitter;
    std::optional<kriging::Model> m_failures;
    double m_failureEdge = 0;
    bool m_hasFailures = false;
};

} // namespace ridgeline::automatic
