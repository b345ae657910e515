#include "widgets/plots/fit/FitSubject.h"

#include <cmath>

namespace ridgeline {

QStringList FitSubject::factorNames() const {
    return textsOf(factors, [&](const Factor& factor) { return titleWithUnit(factor, {}); });
}

std::optional<Canonical> FitSubject::shape() const {
    return fit.order == Order::Linear ? std::nullopt : std::optional(canonicalAnalysis(fit));
}

FitSubject subjectOf(Fit fit, std::vector<Factor> factors, const QString& response) {
    const Box range = Box::around(fit.data.points);
    Point start = range.center();
    for (std::size_t i = 0; i < factors.size(); ++i)
        start[i] = factors[i].levels().nearest(start[i]);
    const Profiler::Curve curve{
        response, [shared = std::make_shared<const Fit>(fit)](const Point& point) { return shared->predict(point); },
        fit.residualDegrees};
    FitSubject subject{.fit = std::move(fit), .factors = factors, .response = response};
    subject.profiles = {std::move(factors), range, start, {curve}};
    return subject;
}

} // namespace ridgeline
