#pragma once

#include "core/stats/kriging/Matrix.h"

#include <functional>

namespace ridgeline::kriging {

/// Minimization by BFGS that keeps its curvature from call to call. A likelihood changes little when a batch of
/// data is added, so a few steps then do what a library's optimizer would need a fresh start for.
class Descent {
public:
    /// The value at a point, and where it is finite a function that gives the gradient there.
    struct Probe {
        double value = 0;
        std::function<Vector()> gradient;
    };
    using Function = std::function<Probe(const Vector&)>;

    explicit Descent(Vector start);
    const Vector& position() const { return m_position; }
    /// Takes at most `steps` steps, and fewer once they gain less than `tolerance`. Gives the value reached.
    double minimize(const Function& function, int steps, double tolerance);

private:
    void forgetCurvature();
    void learnCurvature(const Vector& step, const Vector& change);

    Vector m_position;
    Matrix m_inverseHessian;
};

} // namespace ridgeline::kriging
