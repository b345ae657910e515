#pragma once

#include "core/optimize/auto/DesignSpace.h"
#include "core/stats/kriging/Fitter.h"

#include <algorithm>
#include <map>

namespace ridgeline::automatic {

/// What the replications so far say of one response that is not known.
struct ResponseSurface {
    std::size_t response = 0;
    kriging::Model model;
    /// Where no two replications at one point have differed: the value at each point that was simulated.
    std::map<Point, double> exactValues;
    bool isInObjective = false;
    /// A constraint or a goal has a bound on it.
    bool isBounded = false;
    /// Where `model` has had extreme values toned down: the one to show, which leaves them out.
    std::optional<kriging::Model> untamed;

    bool isExact() const { return !exactValues.empty(); }
    Prediction predict(const Point& point, bool withError) const;
};

/// The surfaces of a study: one for each unknown response that counts, and one for where replications fail.
class ResponseSurfaces {
public:
    /// The surfaces take in the first designs and the latest ones, `window` in all.
    ResponseSurfaces(const DesignSpace& space, std::size_t window);

    /// Needs an evaluation that worked. `focus` are the designs around which the surfaces must be good.
    void update(const std::vector<Point>& focus, int steps, bool alsoAfresh);

    const DesignSpace& space() const { return m_space; }
    const std::vector<ResponseSurface>& all() const { return m_surfaces; }
    bool isExact() const { return std::ranges::all_of(m_surfaces, &ResponseSurface::isExact); }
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
    std::optional<ResponseSurface> fit(std::size_t response, double anchor, const kriging::Fitter::Effort& effort);
    void fitFailures(const kriging::Fitter::Effort& effort);
    double badSideOf(std::size_t response) const;
    void chooseWindow();

    /// An evaluation in the window, and its block of common random numbers.
    struct Entry {
        std::size_t evaluation = 0;
        int block = kriging::noBlock;
    };

    const DesignSpace& m_space;
    Study& m_study;
    std::size_t m_windowSize;
    std::vector<Entry> m_window;
    std::vector<Point> m_tested;
    std::map<std::size_t, kriging::Fitter> m_fitters, m_untamedFitters;
    std::vector<ResponseSurface> m_surfaces, m_others;
    kriging::Fitter m_failureFitter;
    std::optional<kriging::Model> m_failures;
    double m_failureEdge = 0;
    bool m_hasFailures = false;
};

/// Whether the project lets the designs of a block share their random numbers.
bool usesCommonNumbers(const Study& study);

} // namespace ridgeline::automatic
