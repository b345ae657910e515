#include "core/optimize/auto/Sample.h"

#include "core/stats/Probability.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::automatic {
namespace {

using kriging::addScaled;
using kriging::dot;

/// Each value's place among all, from 0 to 1. Unlike the values, ranks neither explode nor have outliers.
Vector ranksOf(const Vector& values) {
    Vector sorted = values, ranks;
    std::ranges::sort(sorted);
    for (const double value : values) {
        const auto equal = std::ranges::equal_range(sorted, value);
        ranks.push_back(static_cast<double>((equal.begin() - sorted.begin()) + (equal.end() - sorted.begin())) / 2 /
                        static_cast<double>(values.size()));
    }
    return ranks;
}

/// Regression by forward selection. What a chosen term explains is taken out of the response and of all other terms.
class ForwardSelection {
public:
    struct Term {
        std::size_t factor = 0;
        Vector values;
    };

    ForwardSelection(Vector response, std::vector<Term> terms, const Vector& intercept)
        : m_response(std::move(response)), m_terms(std::move(terms)),
          m_degrees(static_cast<double>(m_response.size())) {
        takeOut(intercept);
    }

    const std::vector<Term>& terms() const { return m_terms; }
    /// The square of its t statistic, were it chosen next.
    double strength(const Term& term) const {
        const double size = dot(term.values, term.values);
        const double explained = size > 1e-9 ? std::pow(dot(term.values, m_response), 2) / size : 0;
        return explained * (m_degrees - 1) / (dot(m_response, m_response) - explained + 1e-9);
    }
    void choose(std::size_t factor) {
        for (const Term& term : m_terms)
            if (term.factor == factor)
                takeOut(Vector(term.values));
        std::erase_if(m_terms, [&](const Term& term) { return term.factor == factor; });
    }

private:
    void takeOut(const Vector& direction) {
        const double size = dot(direction, direction);
        if (size < 1e-9)
            return;
        m_degrees -= 1;
        addScaled(m_response, -dot(m_response, direction) / size, direction);
        for (Term& term : m_terms)
            addScaled(term.values, -dot(term.values, direction) / size, direction);
    }

    Vector m_response;
    std::vector<Term> m_terms;
    double m_degrees;
};

/// Each column and its square, for the ranks of the sites' means.
ForwardSelection regressionOf(const Sample& sample) {
    const kriging::Domain& domain = sample.data.domain;
    Vector means, weights;
    for (const Vector& values : sample.replications) {
        means.push_back(estimate(values).mean);
        weights.push_back(std::pow(static_cast<double>(values.size()), 0.25));
    }
    Vector response = ranksOf(means);
    const std::vector<Vector> columns = sample.data.siteColumns();
    std::vector<ForwardSelection::Term> terms;
    for (std::size_t factor = 0, column = 0; factor < domain.box.size(); ++factor)
        for (std::size_t k = 0; k < domain.columnCountOf(factor); ++k, ++column)
            for (int power = 1; power <= (domain.isCategorical[factor] ? 1 : 2); ++power) {
                terms.push_back({factor, weights});
                for (std::size_t i = 0; i < weights.size(); ++i)
                    terms.back().values[i] *= std::pow(2 * columns[i][column] - 1, power);
            }
    std::ranges::transform(response, weights, response.begin(), std::multiplies());
    return {std::move(response), std::move(terms), weights};
}

} // namespace

std::vector<bool> relevantFactors(const Sample& sample, std::vector<bool> sofar) {
    std::vector<bool> all(sofar.size());
    for (std::size_t i = 0; i < sofar.size(); ++i)
        all[i] = sample.data.domain.columnCountOf(i) > 0;
    ForwardSelection regression = regressionOf(sample);
    const double enough =
        std::pow(normalQuantile(tuning::screeningRisk / static_cast<double>(regression.terms().size())), 2);
    const auto strength = [&](const ForwardSelection::Term& term) { return regression.strength(term); };
    for (std::size_t i = 0; i < sofar.size(); ++i)
        if (sofar[i])
            regression.choose(i);
    while (!regression.terms().empty()) {
        const auto strongest = std::ranges::max_element(regression.terms(), {}, strength);
        if (!(strength(*strongest) > enough))
            break;
        sofar[strongest->factor] = true;
        regression.choose(strongest->factor);
    }
    double together = 0;
    for (const ForwardSelection::Term& term : regression.terms())
        together += strength(term);
    const auto chosen = std::ranges::count(sofar, true);
    const bool othersMatter =
        chiSquareTail(together, static_cast<double>(regression.terms().size())) < tuning::restMattersBelow;
    return chosen == 0 || othersMatter ? all : sofar;
}

} // namespace ridgeline::automatic
