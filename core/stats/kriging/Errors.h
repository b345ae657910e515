#pragma once

#include "core/stats/kriging/Data.h"
#include "core/stats/kriging/Parameters.h"
#include "core/stats/kriging/Warp.h"

namespace ridgeline::kriging {

/// Codes a response as a height: 0 at the best level, and at most 1 at the worst site.
class Heights {
public:
    explicit Heights(const Data& data);

    double of(double value) const { return snapped((value - m_best) / m_unit); }
    double value(double height) const { return m_best + height * m_unit; }
    /// The change of the response that is a height of 1; negative where large values are good.
    double unit() const { return m_unit; }
    double anchor() const { return m_anchor; }

private:
    double m_best = 0, m_unit = 1, m_anchor = 0;
};

/// How observed heights relate to the Gaussian process. The process is the `link` of the *expected* height, as in a
/// generalized linear model: warping the observations instead would move the optimum wherever noise is skewed.
class Errors {
public:
    Errors(const Vector& parameters, double anchor);

    const Warp& link() const { return m_link; }
    /// The standard deviation of one replication, as a height. It grows or shrinks as a power of the level.
    double noise(double level) const;
    /// The standard deviation of what the process cannot follow, which no replication averages out. It lets the
    /// model give up on very bad designs in order to fit the good ones.
    double misfit(double level) const { return m_misfit * std::max(level - m_anchor, 0.0); }
    /// The correlation of two replications on the same random numbers, `distance` apart.
    double sharing(double distance) const;

private:
    Warp m_link;
    double m_noise, m_growth, m_knee, m_misfit, m_anchor, m_shared, m_decay, m_shape;
};

/// The root mean square difference of two points' columns.
double distanceBetween(const Vector& a, const Vector& b);

/// The sites on the scale of the process, by the link's tangent at each level. A share has only its stand-ins, and
/// neither slopes nor noise.
struct Linearized {
    Vector values;
    /// The link's slope at each site.
    Vector slopes;
    /// For each of Data::groups(), the covariance of single replications' heights; lower triangles.
    std::vector<Matrix> noise;
    /// Likewise, the covariance of the errors in `values`.
    std::vector<Matrix> covariances;

    Linearized(const Data& data, const std::vector<Vector>& columns, const Heights& heights, const Errors& errors);
    /// Adds `covariances` to the kernel's matrix, and `jitter` times its diagonal against rounding errors.
    void addTo(Matrix& kernel, double jitter) const;
};

inline constexpr double leastJitter = 1e-12;

} // namespace ridgeline::kriging
