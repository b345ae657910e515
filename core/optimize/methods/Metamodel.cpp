#include "core/optimize/methods/Metamodel.h"

#include "core/optimize/Outcomes.h"
#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {

Observations observationsOf(const std::vector<Evaluation>& evaluations, std::size_t response) {
    Observations data{.sharesNumbers = shareNumbers(evaluations)};
    for (const Evaluation& evaluation : evaluations) {
        if (evaluation.worked() && std::isfinite(evaluation.responses[response].mean))
            data.add(evaluation.point, evaluation.responses[response].mean);
    }
    return data;
}

Metamodel::Metamodel(const Study& study, const Box& region, const std::vector<Evaluation>& evaluations, Order order)
    : Metamodel(study, region) {
    for (const std::size_t response : study.criterion().usedResponses())
        fit(response, observationsOf(evaluations, response), order);
}

void Metamodel::fit(std::size_t response, Observations data, Order order) {
    m_study->checkStop();
    if (!data.values.empty())
        m_fits[response] = fitPolynomial(std::move(data), m_region, order);
}

std::vector<double> Metamodel::operator()(const Point& point) const {
    std::vector<double> responses = m_study->known(point);
    for (const auto& [response, fit] : m_fits)
        if (!m_study->isKnown(response))
            responses[response] = fit.value(point);
    return responses;
}

Recommendation Metamodel::predict(const Point& point) const {
    Recommendation expected{point, {}};
    for (const double value : m_study->known(point))
        expected.responses.push_back(std::isnan(value) ? Estimate{} : Estimate{value, 0, 1});
    for (const auto& [response, fit] : m_fits) {
        if (m_study->isKnown(response))
            continue;
        // The sample that would give the fitted value's standard error and degrees of freedom.
        const Prediction prediction = fit.predict(point);
        const int size = fit.residualDegrees + 1;
        expected.responses[response] = {prediction.mean, prediction.standardError * std::sqrt(size), size};
    }
    return expected;
}

std::vector<Surface> Metamodel::surfaces() const {
    return mapped(m_fits, [](const auto& each) { return Surface::of(each.second, static_cast<int>(each.first)); });
}

std::vector<const Fit*> Metamodel::simulatedFits() const {
    const std::vector<std::size_t>& used = m_study->criterion().usedResponses();
    std::vector<const Fit*> fits;
    for (const auto& [response, fit] : m_fits)
        if (!m_study->isKnown(response) && std::ranges::find(used, response) != used.end())
            fits.push_back(&fit);
    return fits;
}

std::optional<double> Metamodel::lackOfFit() const {
    const std::vector<const Fit*> fits = simulatedFits();
    std::optional<double> least;
    for (const Fit* fit : fits)
        if (fit->lackOfFit)
            least = std::min(least.value_or(1), fit->lackOfFit->p * static_cast<double>(fits.size()));
    return least;
}

bool Metamodel::followsItsData() const {
    constexpr double leastShare = 0.9;
    return std::ranges::all_of(simulatedFits(),
                               [](const Fit* fit) { return fit->adjustedR2 >= leastShare || fit->sigma == 0; });
}

bool Metamodel::predicts(const Evaluation& trial) const {
    return trial.worked() && std::ranges::all_of(m_study->criterion().usedResponses(), [&](std::size_t response) {
               if (m_study->isKnown(response) || !m_fits.contains(response))
                   return true;
               const Fit& fit = m_fits.at(response);
               const auto [least, most] = std::ranges::minmax(fit.data.values);
               const Prediction expected = fit.predict(trial.point);
               // What is left over on common numbers is misfit, and no excuse.
               const double noise = fit.data.sharesNumbers ? 0
                                                           : studentQuantile(0.995, fit.residualDegrees) *
                                                                 std::hypot(fit.sigma, expected.standardError);
               const double seen = trial.responses[response].mean;
               double tolerance = (most - least) / 10;
               for (const Limit& limit : m_study->criterion().limits())
                   if (const double room = -std::max(limit.excess(seen), limit.excess(expected.mean));
                       limit.response == response)
                       tolerance = std::min(tolerance, std::max(room / 5, limit.scale() / 100));
               return std::abs(seen - expected.mean) <= std::fmax(tolerance, noise) + 1e-9 * std::abs(seen);
           });
}

bool Metamodel::sharesNumbers() const {
    return std::ranges::any_of(simulatedFits(),
                               [](const Fit* fit) { return fit->data.sharesNumbers && !fit->lackOfFit; });
}

double Metamodel::regressionP() const {
    double largest = 0;
    for (const Fit* fit : simulatedFits()) {
        const double p = fit->residualDegrees > 0 && fit->r2 >= 1 ? 0 : fit->regressionP();
        largest = std::max(largest, std::isnan(p) ? 1 : p);
    }
    return largest;
}

std::size_t Metamodel::missingTerms() const {
    const auto counts = [this](const Coefficient& term) {
        if (term.first != term.second || !m_study->isDiscrete(term.first))
            return true;
        const Levels& levels = m_study->levels(term.first);
        return levels.moved(m_region.lower[term.first], 1) < m_region.upper[term.first];
    };
    std::size_t most = 0;
    for (const Fit* fit : simulatedFits())
        most = std::max<std::size_t>(most, std::ranges::count_if(fit->aliased, counts));
    return most;
}

} // namespace ridgeline
