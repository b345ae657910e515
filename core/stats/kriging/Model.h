#pragma once

#include "core/stats/Regression.h"
#include "core/stats/kriging/Errors.h"
#include "core/stats/kriging/Kernel.h"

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

/// What the other sites expect of each site's observation, on the scale of the process.
struct LeftOut {
    Vector means, variances;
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
    /// `mean` at one of the data's sites, which costs nothing.
    double meanAtSite(std::size_t site) const { return response(m_fitted[site]); }
    /// The standard deviation of one replication where the response's expected value is `value`.
    double noiseAt(double value) const;

    Posterior posterior(const std::vector<Point>& points) const;
    Matrix covariance(const Posterior& rows, const Posterior& columns) const;
    /// Variance below this is rounding.
    double resolution() const { return m_resolution; }
    /// The response that a value of the process stands for.
    double response(double process) const;
    double processAt(double bound) const;
    /// From the mean and the variance of the process.
    Prediction predictionFrom(double mean, double variance) const;
    /// Errors::noise and Errors::misfit where the process has that value, on its scale.
    double processNoise(double process, double variance) const;
    double processMisfit(double process) const;
    double sharing(const Vector& a, const Vector& b) const {
        return m_data.share ? 0 : m_errors.sharing(distanceBetween(a, b));
    }

    LeftOut leftOut() const;
    /// The parameters stay those of all the data.
    CrossValidation crossValidation() const;

    /// The model as plain values, and back. None where they do not fit together.
    std::pair<Observations, Vector> stored() const;
    static std::optional<Model> restored(const Box& box, const Observations& observations, const Vector& numbers);

private:
    friend class NearbyPredictor;

    Data m_data;
    Vector m_parameters;
    Heights m_heights;
    Errors m_errors;
    Kernel m_kernel;
    Kernel::Points m_sites;
    Cholesky m_factor;
    /// On the scale of the process: the sites as observed, and as fitted.
    Vector m_values, m_fitted;
    Vector m_weights;
    double m_resolution = 0;
};

} // namespace ridgeline::kriging
