#pragma once

#include "core/stats/Regression.h"
#include "core/stats/kriging/Errors.h"
#include "core/stats/kriging/Kernel.h"

#include <functional>

namespace ridgeline::kriging {

/// The process at some points, given the data. All of it is on the scale of the process: see Model::response.
struct Posterior {
    std::vector<Vector> columns;
    Kernel::Points points;
    Matrix whitened;
    Vector means, variances;
};

/// How well each site is predicted once all sites at its point are left out.
struct CrossValidation {
    /// In the response's unit.
    Vector predictions;
    /// Each miss, in the standard errors that the model claims for it.
    Vector surprises;
    /// The share of the variation that those predictions explain, on the scale of the process.
    double explained = noData;
};

/// A Gaussian process with given parameters, conditioned on at least one site. Safe to read from several threads.
class Model {
public:
    Model(Data data, Vector parameters);

    const Data& data() const { return m_data; }
    const Vector& parameters() const { return m_parameters; }

    /// In the response's own unit.
    double mean(const Point& point) const;
    Prediction predict(const Point& point) const;
    /// The standard deviation of one replication where the response's expected value is `value`.
    double noiseAt(double value) const;

    Posterior posterior(const std::vector<Point>& points) const;
    Matrix covariance(const Posterior& rows, const Posterior& columns) const;
    /// The response's mean were the process at `points` known to lie `deviations` from its own. The function must
    /// not outlive this.
    std::function<double(const Point&)> meanGiven(const Posterior& points, const Cholesky& covariance,
                                                  Vector deviations) const;
    /// Variance below this is rounding.
    double resolution() const { return m_resolution; }
    /// The response that a value of the process stands for.
    double response(double process) const { return m_heights.value(m_errors.link().inverse(process)); }
    /// Errors::noise and Errors::misfit where the process has that value, on its scale.
    double processNoise(double process) const;
    double processMisfit(double process) const;
    double sharing(const Vector& a, const Vector& b) const { return m_errors.sharing(distanceBetween(a, b)); }

    /// The parameters stay those of all the data.
    CrossValidation crossValidation() const;

    /// The model as plain values, and back. None where they do not fit together.
    std::pair<Observations, Vector> stored() const;
    static std::optional<Model> restored(const Box& box, const Observations& observations, const Vector& numbers);

private:
    Data m_data;
    Vector m_parameters;
    Heights m_heights;
    Errors m_errors;
    Kernel m_kernel;
    Kernel::Points m_sites;
    Cholesky m_factor;
    Vector m_weights;
    double m_resolution = 0;
};

} // namespace ridgeline::kriging
