#include "core/optimize/auto/BatchPlan.h"

#include "core/optimize/auto/RandomMoves.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace ridgeline::automatic {
namespace {

using kriging::addScaled;
using kriging::Matrix;

/// The designs to choose from. The candidates come first, shortlist after shortlist.
struct DesignPool {
    std::vector<Point> points;
    std::map<Point, std::size_t> indices;
    std::size_t candidateCount = 0;
    /// A design to take whatever it seems to be worth.
    std::optional<std::size_t> scout;

    void add(const Point& point) {
        if (indices.try_emplace(point, points.size()).second)
            points.push_back(point);
    }
};

/// The design furthest from all that were simulated, of some random ones that are not expected to be very bad. It may
/// find a basin that the surfaces rule out by mistake.
std::optional<Point> scoutOf(const ResponseSurfaces& surfaces) {
    const DesignSpace& space = surfaces.space();
    const Scoring scoring(surfaces);
    std::vector<ScoredDesign> scored;
    for (int i = 0; i < tuning::scoutChoices; ++i)
        if (Point point = space.repaired(space.pointAt(space.anywhere()));
            space.study().knownViolation(point) <= 0 && surfaces.failureExcess(point) <= 0) {
            Merit merit = scoring.meritAt(point);
            scored.push_back({std::move(point), std::move(merit)});
        }
    std::stable_sort(scored.begin(), scored.end());
    scored.resize(scored.size() / 3);
    const auto tested = mapped(surfaces.tested(), [&](const Point& point) { return space.domain().columnsOf(point); });
    std::optional<Point> scout;
    double widest = 0;
    for (const ScoredDesign& design : scored) {
        const Vector columns = space.domain().columnsOf(design.point);
        double nearest = 1;
        for (const Vector& other : tested)
            nearest = std::min(nearest, kriging::distanceBetween(columns, other));
        if (nearest > widest)
            std::tie(scout, widest) = std::pair(design.point, nearest);
    }
    return scout;
}

DesignPool poolOf(const ResponseSurfaces& surfaces, const std::vector<Shortlist>& shortlists, Reach reach) {
    DesignPool pool;
    for (const Shortlist& shortlist : shortlists)
        for (const Candidate& candidate : shortlist.candidates)
            pool.add(candidate.point);
    pool.candidateCount = pool.points.size();
    if (reach == Reach::Shortlisted)
        return pool;
    const Study& study = surfaces.space().study();
    for (const Shortlist& shortlist : shortlists) {
        RandomMoves moves(surfaces.space(), shortlist.leader.point, shortlist.points(), surfaces.tested());
        const double allowed = study.knownViolation(shortlist.leader.point);
        for (std::size_t i = 0; i < tuning::probes / shortlists.size(); ++i)
            if (const Point point = moves.probe();
                study.knownViolation(point) <= allowed && surfaces.failureExcess(point) <= 0)
                pool.add(point);
    }

    if (study.used() < tuning::scoutingShare * study.budget())
        if (const auto scout = scoutOf(surfaces)) {
            pool.add(*scout);
            pool.scout = pool.indices.at(*scout);
        }
    return pool;
}

/// What simulating each design of the pool would teach about one response, given the designs chosen so far.
///
/// Each stake hangs on a question: a candidate's value, or its difference from the leader. A design is worth the
/// stakes times the share of each question's variance that it removes. That does not depend on the outcome, so a
/// whole batch can be chosen, one rank-one update after the other.
class InformationGain {
public:
    InformationGain(const ResponseSurface& surface, std::size_t index, const DesignPool& pool,
                    const std::vector<Shortlist>& shortlists)
        : m_model(surface.model), m_pool(pool), m_posterior(m_model.posterior(pool.points)) {
        const auto first = pool.points.begin();
        const Matrix covariance = m_model.covariance(
            m_posterior, m_model.posterior({first, first + static_cast<std::ptrdiff_t>(pool.candidateCount)}));
        const auto ask = [&](double stake, std::size_t at, std::optional<std::size_t> against) {
            Vector covariances(covariance.column(at).begin(), covariance.column(at).end());
            if (against)
                addScaled(covariances, -1, covariance.column(*against));
            const double variance = covariances[at] - (against ? covariances[*against] : 0);
            if (stake > 1e-6 && variance > m_model.resolution())
                m_questions.push_back({stake / variance, std::move(covariances), Vector(pool.points.size())});
        };
        for (const Shortlist& shortlist : shortlists)
            for (const Candidate& candidate : shortlist.candidates) {
                const std::size_t at = pool.indices.at(candidate.point);
                ask(candidate.stakeInValue[index], at, std::nullopt);
                ask(candidate.stakeInDifference[index], at, pool.indices.at(shortlist.leader.point));
            }
        for (std::size_t i = 0; i < pool.points.size(); ++i) {
            m_noise.push_back(m_model.processNoise(m_posterior.means[i], m_posterior.variances[i]));
            m_misfit.push_back(std::pow(m_model.processMisfit(m_posterior.means[i]), 2) + 100 * m_model.resolution());
        }
    }

    /// The designs chosen next share their random numbers with each other, but with no earlier ones.
    void openBlock(int replications) {
        m_replications = replications;
        for (Question& question : m_questions)
            std::ranges::fill(question.withNoise, 0);
        m_variances = m_posterior.variances;
        for (Observation& observation : m_chosen) {
            observation.withOutcome = observation.withProcess;
            for (std::size_t i = 0; i < m_variances.size(); ++i)
                m_variances[i] -= observation.withProcess[i] * observation.withProcess[i];
        }
        for (std::size_t i = 0; i < m_variances.size(); ++i)
            m_variances[i] += m_noise[i] * m_noise[i] / replications + m_misfit[i];
    }

    void addWorth(Vector& worth) const {
        Vector sums(worth.size());
        for (const Question& question : m_questions)
            for (std::size_t i = 0; i < sums.size(); ++i) {
                const double covariance = question.withProcess[i] + question.withNoise[i];
                sums[i] += question.weight * covariance * covariance;
            }
        for (std::size_t i = 0; i < sums.size(); ++i) {
            const double variance = std::max(m_variances[i], m_misfit[i]);
            // With nothing at stake, the least known design is the best.
            worth[i] += sums[i] / variance + 1e-9 * variance / (variance + m_noise[i] * m_noise[i] + 1e-3);
        }
    }

    void choose(std::size_t chosen, bool sharesNumbers) {
        const std::size_t count = m_variances.size();
        const Matrix prior = m_model.covariance(m_posterior, m_model.posterior({m_pool.points[chosen]}));
        Observation next{Vector(prior.column(0).begin(), prior.column(0).end())};
        next.withOutcome = next.withProcess;
        for (std::size_t i = 0; i < count && sharesNumbers; ++i)
            next.withOutcome[i] += m_noise[i] * m_noise[chosen] / m_replications *
                                   m_model.sharing(m_posterior.columns[i], m_posterior.columns[chosen]);
        for (const Observation& earlier : m_chosen) {
            addScaled(next.withProcess, -earlier.withOutcome[chosen], earlier.withProcess);
            addScaled(next.withOutcome, -earlier.withOutcome[chosen], earlier.withOutcome);
        }
        const double sd = std::sqrt(std::max(m_variances[chosen], m_misfit[chosen]));
        Vector withNoise(count);
        for (std::size_t i = 0; i < count; ++i) {
            next.withProcess[i] /= sd;
            next.withOutcome[i] /= sd;
            withNoise[i] = next.withOutcome[i] - next.withProcess[i];
            m_variances[i] -= next.withOutcome[i] * next.withOutcome[i];
        }
        for (Question& question : m_questions) {
            const double learned = (question.withProcess[chosen] + question.withNoise[chosen]) / sd;
            addScaled(question.withProcess, -learned, next.withProcess);
            addScaled(question.withNoise, -learned, withNoise);
        }
        m_chosen.push_back(std::move(next));
    }

private:
    /// With its covariances with the process at each design, and with the open block's noise there.
    struct Question {
        double weight = 0;
        Vector withProcess, withNoise;
    };
    /// The covariances of a chosen design's standardized surprise with the process at each design, and with the
    /// outcome of simulating that design in the open block.
    struct Observation {
        Vector withProcess, withOutcome;
    };

    const kriging::Model& m_model;
    const DesignPool& m_pool;
    kriging::Posterior m_posterior;
    std::vector<Question> m_questions;
    std::vector<Observation> m_chosen;
    Vector m_noise, m_misfit;
    /// Of each design's outcome in the open block.
    Vector m_variances;
    int m_replications = 1;
};

struct Block {
    int designs = 1;
    int replications = 1;
};

/// Blocks of at most `largest` designs, which spend exactly the batch's replications.
std::vector<Block> blocksOf(BatchSize size, int largest) {
    const int designs = std::min(size.designs, size.replications);
    const int each = size.replications / designs, spare = size.replications % designs;
    std::vector<Block> blocks;
    for (auto [left, replications] : {Block{spare, each + 1}, Block{designs - spare, each}})
        for (int count = (left + largest - 1) / largest; count > 0; --count) {
            blocks.push_back({left / count, replications});
            left -= blocks.back().designs;
        }
    return blocks;
}

} // namespace

/// With common random numbers a batch is cut into small blocks, each a leader and its candidates on streams of their
/// own. Differences within a block are then sharp, while no seed's luck is shared by more than a few designs.
std::vector<Trial> planBatch(const ResponseSurfaces& surfaces, const std::vector<Shortlist>& shortlists, BatchSize size,
                             Reach reach) {
    Study& study = surfaces.space().study();
    const DesignPool pool = poolOf(surfaces, shortlists, reach);
    std::vector<InformationGain> gains;
    gains.reserve(surfaces.all().size());
    for (const ResponseSurface& surface : surfaces.all())
        gains.emplace_back(surface, gains.size(), pool, shortlists);

    const bool isExact = surfaces.isExact();
    const bool isCommon = surfaces.wantCommonNumbers();
    std::vector<bool> isTaken(pool.points.size());
    for (std::size_t i = 0; i < isTaken.size() && isExact; ++i)
        isTaken[i] = study.pooled(pool.points[i]).cost() > 0;
    const std::size_t blockSize = std::clamp<std::size_t>(surfaces.space().free().size() + 2, 3, tuning::largestBlock);
    const int largest = isCommon ? static_cast<int>(std::min(blockSize, pool.points.size())) : size.designs;

    std::vector<Trial> trials;
    int stream = study.used();
    std::size_t leadersTaken = 0;
    for (const Block& block : blocksOf(size, largest)) {
        if (!isExact)
            isTaken.assign(isTaken.size(), false);
        for (InformationGain& each : gains)
            each.openBlock(block.replications);
        for (int k = 0; k < block.designs; ++k) {
            study.checkStop();
            const bool isLeader = isCommon ? k == 0 : leadersTaken < shortlists.size();
            std::size_t chosen = pool.indices.at(shortlists[leadersTaken % shortlists.size()].leader.point);
            leadersTaken += isLeader ? 1 : 0;
            if (!isLeader || isTaken[chosen]) {
                Vector worth(pool.points.size());
                for (const InformationGain& each : gains)
                    each.addWorth(worth);
                if (pool.scout && trials.size() == 2)
                    worth[*pool.scout] = std::numeric_limits<double>::max();
                for (std::size_t i = 0; i < worth.size(); ++i)
                    worth[i] = isTaken[i] ? -1 : std::fmax(worth[i], 0);
                chosen = static_cast<std::size_t>(std::ranges::max_element(worth) - worth.begin());
                if (isTaken[chosen])
                    return trials;
            }
            // On the same numbers, or with no noise, a second look at a design shows nothing new.
            isTaken[chosen] = isCommon || isExact;
            for (InformationGain& each : gains)
                each.choose(chosen, isCommon);
            trials.push_back({pool.points[chosen],
                              !isCommon  ? Role::Design
                              : isLeader ? Role::Center
                                         : Role::Candidate,
                              block.replications, isCommon ? Trial::Numbers::Common : Trial::Numbers::Independent,
                              stream});
        }
        stream += block.replications;
    }
    return trials;
}

} // namespace ridgeline::automatic
