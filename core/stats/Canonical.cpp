#include "core/stats/Canonical.h"

#include "core/base/Lists.h"
#include "core/base/Text.h"
#include "core/stats/Probability.h"
#include "core/stats/Terms.h"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

/// The threshold of Lenth's R package rsm.
constexpr double ridgeShare = 0.1;
/// A ridge is certain where its flat eigenvalues are known to within this share.
constexpr double widestRidgeShare = 0.5;
/// Below this share of the largest, an eigenvalue or a slope is round-off.
constexpr double vanishingShare = 1e-11;

/// The surface along its principal axes: a constant + the sum of slope * w + curvature * w^2.
struct PrincipalForm {
    std::vector<double> curvatures, slopes;
    std::vector<Point> axes;

    Point natural(const std::vector<double>& along, const Box& coding) const {
        Point coded(coding.size());
        for (std::size_t axis = 0; axis < axes.size(); ++axis)
            for (std::size_t i = 0; i < coded.size(); ++i)
                coded[i] += along[axis] * axes[axis][i];
        return coding.natural(coded);
    }
};

/// Of `sign` times the surface, with the curvatures descending.
PrincipalForm principalForm(const Fit& fit, double sign) {
    const std::vector<int> factors = varyingFactors(fit.coding);
    if (factors.empty())
        return {};
    const auto size = std::ssize(factors);
    const auto place = [&](int factor) { return std::ranges::lower_bound(factors, factor) - factors.begin(); };
    Eigen::MatrixXd curvature = Eigen::MatrixXd::Zero(size, size);
    for (const Coefficient& term : fit.coefficients)
        if (term.second >= 0) {
            curvature(place(term.first), place(term.second)) += sign * term.estimate / 2;
            curvature(place(term.second), place(term.first)) += sign * term.estimate / 2;
        }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(curvature);
    const Point gradient = fit.codedGradient(fit.coding.center());

    PrincipalForm form;
    for (auto column = size - 1; column >= 0; --column) {
        Point axis(fit.coding.size());
        for (const int factor : factors)
            axis[factor] = solver.eigenvectors()(place(factor), column);
        if (std::ranges::max(axis, {}, [](double x) { return std::abs(x); }) < 0)
            for (double& x : axis)
                x = -x;
        form.curvatures.push_back(solver.eigenvalues()[column]);
        form.slopes.push_back(sign * innerProduct(axis, gradient));
        form.axes.push_back(std::move(axis));
    }
    return form;
}

/// With its axis held fixed an eigenvalue is linear in the coefficients (the delta method).
double curvatureError(const Fit& fit, const Point& axis) {
    const auto weights =
        mapped(fit.coefficients, [&](const Coefficient& term) { return term.second >= 0 ? termValue(term, axis) : 0; });
    double variance = 0;
    for (std::size_t i = 0; i < weights.size(); ++i)
        variance += weights[i] * innerProduct(weights, fit.covariance[i]);
    return variance < 0 ? 0 : std::sqrt(variance);
}

/// Outside the box around the data, or farther from its middle than any of them, as in the empty corners of a
/// composite design.
bool liesOutside(const Point& point, const Fit& fit) {
    constexpr double slack = 1 + 1e-9;
    const Box box = Box::around(fit.data.points);
    const auto squaredRadius = [&](const Point& natural) {
        const Point coded = box.coded(natural);
        return innerProduct(coded, coded);
    };
    const double radius = squaredRadius(point);
    return largestSize(box.coded(point)) > slack ||
           std::ranges::none_of(fit.data.points, [&](const Point& p) { return slack * squaredRadius(p) >= radius; });
}

/// The highest point at `distance`, along the axes: slope / (2 (mu - curvature)), for the mu above all curvatures that
/// gives this distance (Hoerl's ridge analysis).
std::vector<double> highestAt(const PrincipalForm& form, double distance) {
    std::vector<double> along(form.slopes.size());
    if (along.empty() || distance <= 0)
        return along;
    const auto squaredLength = [&](double excess) {
        for (std::size_t i = 0; i < along.size(); ++i)
            along[i] = form.slopes[i] / (2 * (excess + (form.curvatures[0] - form.curvatures[i])));
        return innerProduct(along, along);
    };
    if (const double steepest = largestSize(form.slopes); steepest > 0) {
        double high = steepest * std::sqrt(along.size()) / distance;
        double low = high * 1e-30;
        for (int step = 0; step < 64; ++step) {
            const double middle = std::sqrt(low) * std::sqrt(high);
            (squaredLength(middle) > distance * distance ? low : high) = middle;
        }
        squaredLength(high);
    }
    // With no slope along the first axis no mu may reach that far, and the rest of the way is along that axis.
    const double others = std::inner_product(along.begin() + 1, along.end(), along.begin() + 1, 0.0);
    if (others + along[0] * along[0] < distance * distance * (1 - 1e-9))
        along[0] = std::copysign(std::sqrt(distance * distance - others), form.slopes[0]);
    return along;
}

/// Sets the kind, and whether it is certain. Returns the axes along which a ridge runs. `critical` is no data where the
/// fit leaves no residual.
std::vector<std::size_t> classify(Canonical& shape, double critical) {
    const std::vector<double>& values = shape.eigenvalues;
    const double largest = largestSize(values);
    const auto margin = [&](std::size_t i) { return critical * shape.standardErrors[i]; };
    const auto isClear = [&](std::size_t i) { return values[i] != 0 && std::abs(values[i]) > margin(i); };
    bool clearlyRises = false, clearlyFalls = false;
    for (std::size_t i = 0; i < values.size(); ++i)
        (values[i] > 0 ? clearlyRises : clearlyFalls) |= isClear(i);
    const bool hasBothSigns = !values.empty() && values.front() > 0 && values.back() < 0;
    if (clearlyRises && clearlyFalls) {
        shape.kind = StationaryKind::Saddle;
        shape.isCertain = true;
        return {};
    }
    // Without errors to go by, the sizes alone decide.
    const double leadingSign = clearlyRises || (!clearlyFalls && !values.empty() && values.front() == largest) ? 1 : -1;
    std::vector<std::size_t> flat;
    shape.isCertain = !std::isnan(critical);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (isClear(i))
            continue;
        const bool isSmall = std::abs(values[i]) <= ridgeShare * largest;
        if (isSmall || (values[i] * leadingSign < 0 && !std::isnan(critical)))
            flat.push_back(i);
        shape.isCertain = shape.isCertain && isSmall && margin(i) <= widestRidgeShare * largest;
    }
    shape.kind = !flat.empty() || values.empty() ? StationaryKind::Ridge
                 : hasBothSigns                  ? StationaryKind::Saddle
                 : values.front() > 0            ? StationaryKind::Minimum
                                                 : StationaryKind::Maximum;
    return flat;
}

QString shapeSentence(const Canonical& canonical) {
    switch (canonical.kind) {
    case StationaryKind::Minimum:
        return Tr::tr("The surface has a minimum: from there the response rises in every direction.");
    case StationaryKind::Maximum:
        return Tr::tr("The surface has a maximum: from there the response falls in every direction.");
    case StationaryKind::Saddle:
        return Tr::tr("The surface is a saddle: the response rises in one direction and falls in another, so the "
                      "best settings lie at the edge of the region or beyond it.");
    case StationaryKind::Ridge:
        break;
    }
    if (largestSize(canonical.eigenvalues) == 0)
        return Tr::tr("The surface does not curve, so it has no optimum inside the region.");
    return Tr::tr("The surface is a ridge: it hardly curves in at least one direction, so the data point to a line "
                  "of settings and not to one optimum.");
}

} // namespace

Canonical canonicalAnalysis(const Fit& fit) {
    const PrincipalForm form = principalForm(fit, 1);
    const double largest = largestSize(form.curvatures);
    const double vanishing = vanishingShare * std::max(largest, largestSize(form.slopes));

    Canonical result;
    result.axes = form.axes;
    result.isDetermined = std::ranges::none_of(fit.aliased, [](const Coefficient& term) { return term.first >= 0; });
    std::vector<double> exact(form.axes.size());
    bool hasExactPoint = true;
    for (std::size_t i = 0; i < form.axes.size(); ++i) {
        const double curvature = std::abs(form.curvatures[i]) <= vanishing ? 0 : form.curvatures[i];
        result.eigenvalues.push_back(curvature);
        result.standardErrors.push_back(curvatureError(fit, form.axes[i]));
        if (curvature != 0)
            exact[i] = -form.slopes[i] / (2 * curvature);
        else if (std::abs(form.slopes[i]) > vanishing)
            hasExactPoint = false;
    }
    std::vector<double> nearest = exact;
    for (const std::size_t flat : classify(result, studentQuantile(0.975, fit.residualDegrees)))
        nearest[flat] = 0;
    result.point = form.natural(nearest, fit.coding);
    result.value = fit.value(result.point);
    result.isSloping = result.kind == StationaryKind::Ridge && !(levelPointP(fit, result.point) >= 0.05);
    if (hasExactPoint)
        result.exactPoint = form.natural(exact, fit.coding);
    result.isOutsideData = !hasExactPoint || liesOutside(result.exactPoint, fit);
    return result;
}

QString describe(const Canonical& canonical) {
    if (!canonical.isDetermined)
        return Tr::tr("The shape of the surface is unknown: the data cannot tell all of its terms apart. Add runs at "
                      "other settings before you rely on an optimum.");
    if (!canonical.isCertain && canonical.kind >= StationaryKind::Saddle && largestSize(canonical.eigenvalues) > 0)
        return Tr::tr("The shape of the surface is not settled: noise could explain its curvature in at least one "
                      "direction. More runs would tell an optimum from a ridge or a saddle.");
    QStringList sentences{shapeSentence(canonical)};
    if (largestSize(canonical.eigenvalues) == 0)
        return sentences.front();
    if (canonical.isOutsideData && canonical.kind == StationaryKind::Ridge && !canonical.isSloping)
        sentences << Tr::tr("Along the ridge the response changes by no more than noise would explain.");
    else if (canonical.isOutsideData && canonical.kind == StationaryKind::Ridge)
        sentences << Tr::tr("The response keeps changing along the ridge, and levels off only outside the data, if at "
                            "all. Explore along the ridge before you settle on a point.");
    else if (canonical.isOutsideData)
        sentences << Tr::tr("The point where it is level lies outside the data. That is an extrapolation: try it "
                            "before you rely on it.");
    else
        sentences << Tr::tr("The point where it is level lies within the data.");
    if (!canonical.isCertain)
        sentences << Tr::tr("The curvature does not stand out from the noise in every direction, so more runs could "
                            "show another shape.");
    return sentences.join(' ');
}

std::vector<Point> ridgePath(const Fit& fit, bool maximize, const std::vector<double>& distances) {
    const PrincipalForm form = principalForm(fit, maximize ? 1 : -1);
    return mapped(distances, [&](double distance) { return form.natural(highestAt(form, distance), fit.coding); });
}

} // namespace ridgeline
