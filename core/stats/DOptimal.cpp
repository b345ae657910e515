#include "core/base/Lists.h"
#include "core/stats/Designs.h"
#include "core/stats/Terms.h"

#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

/// The inverse and the determinant of X'X, as runs come and go. A trace of the identity is added, so that a singular
/// design still has a way uphill.
class Information {
public:
    Information(const std::vector<Coefficient>& terms, const Design& design)
        : m_terms(terms), m_inverse(terms.size() * terms.size()) {
        for (std::size_t i = 0; i < terms.size(); ++i)
            m_inverse[i * terms.size() + i] = 1e5;
        for (const Point& point : design)
            change(probe(point), 1);
    }

    /// A run's row of X, the inverse times it, and their product.
    struct Probe {
        std::vector<double> row, image;
        double variance = 0;
    };

    Probe probe(const Point& point) const {
        const std::size_t size = m_terms.size();
        Probe result{std::vector<double>(size), std::vector<double>(size)};
        for (std::size_t i = 0; i < size; ++i) {
            const double x = result.row[i] = termValue(m_terms[i], point);
            for (std::size_t j = 0; j < size && x != 0; ++j)
                result.image[j] += x * m_inverse[i * size + j];
        }
        result.variance = innerProduct(result.row, result.image);
        return result;
    }

    /// What an exchange multiplies the determinant by (Fedorov's delta function, plus 1).
    static double gain(const Probe& out, const Probe& in) {
        const double shared = innerProduct(in.row, out.image);
        return (1 + in.variance) * (1 - out.variance) + shared * shared;
    }

    /// Adds a run (1) or removes it (-1), by the Sherman-Morrison formula.
    void change(const Probe& run, double sign) {
        const std::size_t size = m_terms.size();
        const double growth = 1 + sign * run.variance;
        for (std::size_t i = 0; i < size; ++i) {
            const double weight = sign * run.image[i] / growth;
            for (std::size_t j = 0; j < size; ++j)
                m_inverse[i * size + j] -= weight * run.image[j];
        }
        m_logDeterminant += std::log(growth);
    }

    double logDeterminant() const { return m_logDeterminant; }

private:
    const std::vector<Coefficient>& m_terms;
    std::vector<double> m_inverse;
    double m_logDeterminant = 0;
};

/// Tries each level of each coordinate once. False where none was better.
bool exchangeCoordinates(Design& design, const std::vector<Coefficient>& terms, const std::vector<double>& levels) {
    Information information(terms, design);
    bool improved = false;
    for (Point& point : design) {
        Information::Probe current = information.probe(point);
        for (std::size_t i = 0; i < point.size(); ++i)
            for (const double level : levels) {
                if (level == point[i])
                    continue;
                Point other = point;
                other[i] = level;
                const Information::Probe candidate = information.probe(other);
                if (!(Information::gain(current, candidate) > 1 + 1e-4))
                    continue;
                information.change(candidate, 1);
                information.change(information.probe(point), -1);
                point = std::move(other);
                current = information.probe(point);
                improved = true;
            }
    }
    return improved;
}

} // namespace

Design dOptimal(std::size_t factors, std::size_t runs, Order order, Random& random) {
    const std::vector<Coefficient> terms = polynomialTerms(firstIndices<int>(factors), order);
    const std::vector<double> levels = order == Order::Linear ? std::vector{-1.0, 1.0} : std::vector{-1.0, 0.0, 1.0};
    // The exchange ends in a local optimum, so small designs get several starts.
    const std::size_t workOfPass = std::max<std::size_t>(1, runs * factors * terms.size() * terms.size());
    const std::size_t starts = std::clamp<std::size_t>(2'000'000 / workOfPass, 1, 12);
    constexpr int mostPasses = 20;

    Design best;
    double bestValue = 0;
    for (std::size_t start = 0; start < starts; ++start) {
        Design design(runs, Point(factors));
        for (Point& point : design)
            std::ranges::generate(point, [&] { return levels[random.below(levels.size())]; });
        for (int pass = 0; pass < mostPasses; ++pass)
            if (!exchangeCoordinates(design, terms, levels))
                break;
        if (const double value = Information(terms, design).logDeterminant(); start == 0 || value > bestValue) {
            best = std::move(design);
            bestValue = value;
        }
    }
    return best;
}

} // namespace ridgeline
