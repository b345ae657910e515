#include "core/stats/Probability.h"

#include "core/base/Box.h"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <numbers>

namespace ridgeline {
namespace {

namespace policies = boost::math::policies;
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::promote_double<false>>;
using Student = boost::math::students_t_distribution<double, Quiet>;

} // namespace

double normalCdf(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double normalQuantile(double p) {
    return p >= 0 && p <= 1 ? -std::numbers::sqrt2 * boost::math::erfc_inv(2 * p, Quiet()) : noData;
}

double studentCdf(double t, double degrees) {
    return degrees > 0 && !std::isnan(t) ? cdf(Student(degrees), t) : noData;
}

double studentQuantile(double p, double degrees) {
    return degrees > 0 && p >= 0 && p <= 1 ? quantile(Student(degrees), p) : noData;
}

double fisherTail(double f, double numeratorDegrees, double denominatorDegrees) {
    if (!(f >= 0 && numeratorDegrees > 0 && denominatorDegrees > 0))
        return noData;
    const double x = denominatorDegrees / (denominatorDegrees + numeratorDegrees * f);
    return boost::math::ibeta(denominatorDegrees / 2, numeratorDegrees / 2, x, Quiet());
}

double betaCdf(double x, double a, double b) {
    return a > 0 && b > 0 && !std::isnan(x) ? boost::math::ibeta(a, b, std::clamp(x, 0.0, 1.0), Quiet()) : noData;
}

double betaQuantile(double p, double a, double b) {
    return a > 0 && b > 0 && p >= 0 && p <= 1 ? boost::math::ibeta_inv(a, b, p, Quiet()) : noData;
}

double chiSquareTail(double value, double degrees) {
    if (!(value >= 0 && degrees > 0))
        return noData;
    return std::isinf(value) ? 0 : boost::math::gamma_q(degrees / 2, value / 2, Quiet());
}

} // namespace ridgeline
