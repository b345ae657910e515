#include "core/plot/StepModel.h"

#include "core/plot/RunPlots.h"
#include "core/project/Responses.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// There is nothing between two choices of a categorical factor.
Predictor atWholeChoices(const Project& project, Predictor predictor) {
    std::vector<std::pair<std::size_t, double>> lastChoices;
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        if (project.factors[i].type == FactorType::Categorical)
            lastChoices.emplace_back(i, project.factors[i].values.size() - 1);
    }
    if (lastChoices.empty())
        return predictor;
    return [lastChoices, predictor = std::move(predictor)](Point point) {
        for (const auto& [factor, last] : lastChoices)
            point[factor] = std::clamp(std::round(point[factor]), 0.0, last);
        return predictor(point);
    };
}

} // namespace

StepModel::StepModel(const Project& project, const std::vector<Surface>& surfaces, RunKind kind)
    : m_criterion(project) {
    const auto responses = std::make_shared<const Responses>(project);
    for (std::size_t i = 0; i < project.responses.size(); ++i) {
        if (!responses->isKnown(i))
            continue;
        m_known.insert(static_cast<int>(i));
        m_predictors[static_cast<int>(i)] = atWholeChoices(
            project, [responses, i](const Point& point) { return Prediction{responses->known(point)[i], 0}; });
    }
    for (const Surface& surface : surfaces) {
        const int response = plainResponse(project, surface.response);
        if (isKnown(response))
            continue;
        const Predictor observed = kind == RunKind::Sweep ? gridPredictor(surface.data) : Predictor();
        if (observed)
            m_observed.insert(response);
        else if (surface.order)
            m_degrees[response] = fitPolynomial(surface.data, surface.coding, *surface.order).residualDegrees;
        m_predictors[response] = atWholeChoices(project, observed ? observed : predictorOf(surface));
    }

    std::map<std::size_t, Predictor> parts;
    for (const std::size_t i : m_criterion.objectiveResponses())
        parts[i] = predictor(static_cast<int>(i));
    if (parts.empty() || m_predictors.contains(Surface::score) ||
        std::ranges::any_of(parts, [](const auto& part) { return !part.second; }))
        return;
    m_predictors[Surface::score] = [parts, criterion = m_criterion, count = project.responses.size()](const Point& at) {
        std::vector<double> expected(count, noData);
        for (const auto& [response, part] : parts)
            expected[response] = part(at).mean;
        return Prediction{criterion.score(expected)};
    };
}

void StepModel::agreeWith(const Recommendation& design, const Box& bounds) {
    // In coded units. It has all but faded at the next of nine levels.
    constexpr double reach = 0.12;
    for (const Limit& limit : m_criterion.limits()) {
        const int response = static_cast<int>(limit.response);
        const Predictor fitted = predictor(response);
        if (!fitted || isKnown(response))
            continue;
        const double expected = fitted(design.point).mean, measured = design.responses[limit.response].mean;
        const double miss = measured - expected;
        if (!std::isfinite(miss) || (limit.shortfall(expected) > 0) == (limit.shortfall(measured) > 0))
            continue;
        m_predictors[response] = [fitted, miss, bounds, center = design.point](const Point& point) {
            Prediction prediction = fitted(point);
            prediction.mean += miss * std::exp(-std::pow(bounds.distance(point, center) / reach, 2));
            return prediction;
        };
    }
}

Predictor StepModel::predictor(int response) const {
    const auto found = m_predictors.find(response);
    return found == m_predictors.end() ? Predictor() : found->second;
}

int lastFittedStep(const Run& run, int step) {
    while (step >= 0 && run.steps[static_cast<std::size_t>(step)].surfaces.empty())
        --step;
    return step;
}

int plainResponse(const Project& project, int response) {
    return response == Surface::score ? mainResponse(project) : response;
}

} // namespace ridgeline
