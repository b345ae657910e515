#pragma once

#include "core/stats/kriging/Matrix.h"

/// The hyperparameters of a kriging model, as one vector of unbounded numbers. Variances and lengths are logarithms.
/// Runs store this vector, so its order is part of the file format.
namespace ridgeline::kriging {

enum Parameter : std::size_t {
    // Of the errors: see Errors.h.
    LinkBend,
    NoiseSize,
    NoiseGrowth,
    NoiseKnee,
    Misfit,
    UnsharedNoise,
    SharingDecay,
    SharingShape,
    // The variances of the kernel's parts: see Kernel.h.
    Slopes,
    Squares,
    Products,
    Curves,
    CurvePairs,
    Smooth,
    Rough,
    Jumps,
    // How much faster than the curves those two parts vary.
    SmoothRate,
    RoughRate,
    // What the columns' own lengths and bends are added to.
    SharedLength,
    SharedBend,
    FirstOfColumns,
};
inline constexpr std::size_t errorParameterCount = Slopes;

enum ColumnParameter : std::size_t { Weight, Length, Bend, ColumnParameterCount };

constexpr std::size_t parameterOf(std::size_t column, ColumnParameter which) {
    return FirstOfColumns + column * ColumnParameterCount + which;
}

constexpr std::size_t parameterCount(std::size_t columns) {
    return parameterOf(columns, Weight);
}

/// The most likely values before any data.
Vector priorParameters(std::size_t columns);
/// Minus the logarithm of the prior density. Adds its derivatives to `gradient`.
double priorPenalty(const Vector& parameters, Vector& gradient);

} // namespace ridgeline::kriging
