#pragma once

/// Each gives NaN, and never throws, for impossible arguments.
namespace ridgeline {

double normalCdf(double z);
double normalQuantile(double p);
double studentCdf(double t, double degrees);
double studentQuantile(double p, double degrees);
/// The chance of an F above `f`.
double fisherTail(double f, double numeratorDegrees, double denominatorDegrees);
double betaCdf(double x, double a, double b);
double betaQuantile(double p, double a, double b);
double chiSquareTail(double value, double degrees);

} // namespace ridgeline
