#include "tests/bench/search/Baseline.h"

#include "core/optimize/Optimize.h"
#include "core/optimize/auto/DesignSpace.h"

#include <Eigen/Eigenvalues>
#include <numeric>

namespace ridgeline::bench {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The (mu/mu_w, lambda) strategy with the constants of Hansen's tutorial (2016), in shares of the factors' ranges.
class CmaEs {
public:
    explicit CmaEs(const VectorXd& start)
        : m_n(static_cast<double>(start.size())), m_size(4 + static_cast<int>(3 * std::log(m_n))), m_mean(start),
          m_covariance(MatrixXd::Identity(start.size(), start.size())), m_axes(m_covariance),
          m_stepPath(VectorXd::Zero(start.size())), m_shapePath(m_stepPath) {
        m_weights =
            std::log((m_size + 1) / 2.0) - VectorXd::LinSpaced(m_size / 2, 1, std::floor(m_size / 2.0)).array().log();
        m_weights /= m_weights.sum();
    }

    int size() const { return m_size; }
    const VectorXd& mean() const { return m_mean; }
    VectorXd draw(Random& random) const {
        VectorXd normals(m_mean.size());
        std::ranges::generate(normals, [&] { return random.normal(); });
        return m_mean + m_sigma * m_axes.operatorSqrt() * normals;
    }

    /// The best first.
    void learn(const std::vector<VectorXd>& ranked) {
        const double mass = 1 / m_weights.squaredNorm();
        const double forStep = (mass + 2) / (m_n + mass + 5), forShape = (4 + mass / m_n) / (m_n + 4 + 2 * mass / m_n);
        const double rankOne = 2 / (std::pow(m_n + 1.3, 2) + mass);
        const double rankMu = std::min(1 - rankOne, 2 * (mass - 2 + 1 / mass) / (std::pow(m_n + 2, 2) + mass));
        const double damping = 1 + forStep + 2 * std::max(0.0, std::sqrt((mass - 1) / (m_n + 1)) - 1);
        MatrixXd steps(m_mean.size(), m_weights.size());
        for (Eigen::Index k = 0; k < steps.cols(); ++k)
            steps.col(k) = (ranked[static_cast<std::size_t>(k)] - m_mean) / m_sigma;
        const VectorXd step = steps * m_weights;
        m_mean += m_sigma * step;
        m_stepPath = (1 - forStep) * m_stepPath +
                     std::sqrt(forStep * (2 - forStep) * mass) * m_axes.operatorInverseSqrt() * step;
        m_shapePath = (1 - forShape) * m_shapePath + std::sqrt(forShape * (2 - forShape) * mass) * step;
        m_covariance = (1 - rankOne - rankMu) * m_covariance + rankOne * m_shapePath * m_shapePath.transpose() +
                       rankMu * steps * m_weights.asDiagonal() * steps.transpose();
        m_covariance.diagonal().array() += 1e-12;
        m_axes.compute(m_covariance);
        const double usualLength = std::sqrt(m_n) * (1 - 1 / (4 * m_n) + 1 / (21 * m_n * m_n));
        m_sigma *= std::exp(std::min(1.0, forStep / damping * (m_stepPath.norm() / usualLength - 1)));
    }

private:
    double m_n;
    int m_size;
    double m_sigma = 0.25;
    VectorXd m_mean, m_weights;
    MatrixXd m_covariance;
    Eigen::SelfAdjointEigenSolver<MatrixXd> m_axes;
    VectorXd m_stepPath, m_shapePath;
};

} // namespace

Point baselineAnswer(const Project& project, Seed seed, int replications) {
    Run run = newRun(RunKind::Optimization, project, {seed, 0});
    const auto evaluator = makeLocalEvaluator(run.project, {.threads = 1});
    Study study(run, {*evaluator}, true);
    const automatic::DesignSpace space(study);
    const auto vectorOf = [](const Point& shares) -> VectorXd {
        return Eigen::Map<const VectorXd>(shares.data(), std::ssize(shares));
    };
    const auto designAt = [&](const VectorXd& shares) {
        return space.repaired(space.pointAt({shares.begin(), shares.end()}));
    };

    CmaEs strategy(vectorOf(space.sharesOf(study.start())));
    while (study.remaining() >= strategy.size() * replications) {
        std::vector<VectorXd> drawn;
        std::vector<Trial> trials;
        for (int k = 0; k < strategy.size(); ++k) {
            drawn.emplace_back(strategy.draw(study.random()).cwiseMax(0).cwiseMin(1));
            if (study.knownViolation(space.pointAt({drawn.back().begin(), drawn.back().end()})) > 0)
                drawn.back() = vectorOf(space.sharesOf(designAt(drawn.back())));
            trials.push_back(
                {designAt(drawn.back()), Role::Design, replications, Trial::Numbers::Common, study.used()});
        }
        const std::vector<Evaluation> results = study.evaluate(trials);
        std::vector<std::size_t> order(drawn.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t k) { return study.criterion().rank(results[k].means()); });
        std::vector<VectorXd> ranked(drawn.size());
        std::ranges::transform(order, ranked.begin(), [&](std::size_t k) { return drawn[k]; });
        strategy.learn(ranked);
    }
    return designAt(strategy.mean());
}

} // namespace ridgeline::bench
