#include "core/stats/kriging/Parameters.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace ridgeline::kriging {
namespace {

struct Prior {
    double center = 0;
    double spread = 1;
};

/// For responses that span 0..1 and columns that span -1..1.
Prior priorOf(std::size_t parameter, std::size_t columns) {
    const double perColumn = -std::log(static_cast<double>(std::max<std::size_t>(columns, 1)));
    constexpr double wide = 4;
    switch (parameter) {
    case NoiseSize:
        return {-4, 3};
    case NoiseGrowth:
        return {0.2, 0.5};
    case NoiseKnee:
    case Misfit:
        return {-2, 2};
    case UnsharedNoise:
        return {-2, 3};
    case LinkBend:
    case SharingDecay:
        return {0, 2.5};
    case SharingShape:
        return {0, 1.5};
    case Slopes:
    case Squares:
        return {-2 + perColumn, 2.5};
    case Products:
        return {-4 + 2 * perColumn, wide};
    case Curves:
        return {-3 + perColumn, wide};
    case CurvePairs:
        return {-5.5 + 2 * perColumn, wide};
    case Smooth:
    case Rough:
        return {-4, wide};
    case Jumps:
        return {-9, 3};
    case SmoothRate:
    case RoughRate:
        return {0.7 + perColumn, 1.2};
    case SharedLength:
        return {-0.4, 0.7};
    case SharedBend:
        return {0, 1.3};
    default:
        const std::array<double, ColumnParameterCount> spreads{0.7, 0.4, 0.6};
        return {0, spreads[(parameter - FirstOfColumns) % ColumnParameterCount]};
    }
}

} // namespace

Vector priorParameters(std::size_t columns) {
    Vector parameters(parameterCount(columns));
    for (std::size_t i = 0; i < parameters.size(); ++i)
        parameters[i] = priorOf(i, columns).center;
    return parameters;
}

double priorPenalty(const Vector& parameters, Vector& gradient) {
    const std::size_t columns = (parameters.size() - FirstOfColumns) / ColumnParameterCount;
    double penalty = 0;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        const Prior prior = priorOf(i, columns);
        const double z = (parameters[i] - prior.center) / prior.spread;
        // Student's t where data may be far from the usual: an idle factor, a response that spans many orders of
        // magnitude, or noise that common random numbers cancel altogether.
        const bool isOfSharing = i == UnsharedNoise || i == SharingDecay;
        const bool hasTails = isOfSharing || i >= FirstOfColumns || i == LinkBend || i == NoiseSize;
        const double degrees = isOfSharing ? 1 : 4;
        penalty += hasTails ? (degrees + 1) / 2 * std::log1p(z * z / degrees) : z * z / 2;
        gradient[i] += (hasTails ? (degrees + 1) * z / (degrees + z * z) : z) / prior.spread;
    }
    return penalty;
}

} // namespace ridgeline::kriging
