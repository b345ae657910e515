#include "core/experiment/Batches.h"

#include "core/chain/compile/MeterPlan.h"
#include "core/expr/Indices.h"
#include "core/optimize/trust/RareEvents.h"
#include "core/project/ResponseExtremes.h"

namespace ridgeline {
namespace {

/// A condition or a draw, such as whether a day had more than 50 jobs, belongs to its period.
std::vector<bool> pooledResponses(const Project& project) {
    enum Need { Either, Pooled, EachPeriod };
    QHash<QString, Need> earlier;
    const std::function<Need(const Node&)> needOf = [&](const Node& node) {
        if (node.op == Op::Percentile || node.op == Op::Within)
            return Pooled;
        Need need = node.op == Op::Name ? earlier.value(withoutIndices(node.name), Either) : Either;
        bool readsOutput = false;
        for (const Node& argument : node.arguments) {
            need = std::max(need, needOf(argument));
            readsOutput = readsOutput || !namesIn(argument).empty();
        }
        const bool isArithmetic = node.op == Op::Name || node.op == Op::During || node.op == Op::Sum ||
                                  node.op == Op::Negate || (node.op >= Op::Add && node.op <= Op::Divide);
        return node.op == Op::Draw || (need == Either && readsOutput && !isArithmetic) ? EachPeriod : need;
    };
    std::vector<bool> isPooled;
    for (const Response& response : project.responses) {
        const Need need = earlier[withoutIndices(response.name)] = needOf(parseExpression(response.value));
        isPooled.push_back(need != EachPeriod);
    }
    return isPooled;
}

} // namespace

Batches::Batches(const Project& project, Point point, Seed seed, const std::vector<chain::Reading>& readings)
    : m_responses(project, point), m_point(std::move(point)), m_seed(seed), m_readings(readings),
      m_extremes(responseExtremes(project, {m_point, m_point})), m_isPooled(pooledResponses(project)) {
    m_batches.push_back(emptyBatch());
}

Batches::Batch Batches::emptyBatch() const {
    return {std::vector<RunningMean>(m_readings.size()), std::vector<RunningMean>(m_isPooled.size()),
            std::deque<chain::Observations>(m_readings.size())};
}

void Batches::Batch::merge(const Batch& other) {
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        outputs[i].merge(other.outputs[i]);
        observations[i].merge(other.observations[i]);
    }
    for (std::size_t i = 0; i < responses.size(); ++i)
        responses[i].merge(other.responses[i]);
}

void Batches::addObservations() {
    for (std::size_t i = 0; i < m_readings.size(); ++i) {
        if (m_readings[i].isStatistic)
            m_batches.back().observations[i].merge(*m_readings[i].observations);
    }
}

bool Batches::addPeriod(const std::vector<double>& outputs) {
    Batch& open = m_batches.back();
    for (std::size_t i = 0; i < outputs.size(); ++i)
        open.outputs[i].add(outputs[i]);
    for (std::size_t i = 0;
         const double value : m_responses.evaluate(m_point, outputs, deriveSeed(m_seed, ++m_periodCount)))
        open.responses[i++].add(value);
    if (++m_filled < m_periods)
        return false;
    m_filled = 0;
    if (m_batches.size() == 2 * fewest) {
        for (std::size_t i = 0; i < fewest; ++i) {
            Batch both = std::move(m_batches[2 * i]);
            both.merge(m_batches[2 * i + 1]);
            m_batches[i] = std::move(both);
        }
        m_batches.resize(fewest);
        m_periods *= 2;
    }
    m_batches.push_back(emptyBatch());
    return true;
}

std::vector<double> Batches::responsesOf(Batch& batch) const {
    std::vector<double> outputs;
    outputs.reserve(m_readings.size());
    for (std::size_t i = 0; i < m_readings.size(); ++i)
        outputs.push_back(m_readings[i].isStatistic ? statisticOf(batch.observations[i], m_readings[i].request)
                                                    : batch.outputs[i].mean());
    std::vector<double> responses = m_responses.evaluate(m_point, outputs, m_seed);
    for (std::size_t i = 0; i < responses.size(); ++i)
        if (!m_isPooled[i])
            responses[i] = batch.responses[i].mean();
    return responses;
}

std::vector<double> Batches::values(std::size_t response) {
    std::vector<double> all(size());
    for (std::size_t i = 0; i < size(); ++i)
        all[i] = responsesOf(m_batches[i])[response];
    return all;
}

std::vector<Estimate> Batches::estimates() {
    Batch whole = emptyBatch();
    std::vector<std::vector<double>> columns(m_isPooled.size());
    for (std::size_t i = 0; i < size(); ++i) {
        whole.merge(m_batches[i]);
        for (std::size_t response = 0; const double value : responsesOf(m_batches[i]))
            columns[response++].push_back(value);
    }
    for (std::size_t i = 0; i < m_readings.size(); ++i)
        for (std::size_t k = 0; chain::Observations::Share & share : whole.observations[i].shares)
            share.overdue = m_readings[i].observations->shares[k++].overdue;
    std::vector<Estimate> result;
    for (const double pooled : responsesOf(whole)) {
        Estimate each = withRareEvents(columns[result.size()], m_extremes[result.size()]);
        // Sectioning: the batches scatter around the run's own value, which takes in their bias.
        if (const double bias = each.mean - pooled; std::abs(bias) > 1e-12 * std::abs(pooled) && each.n > 1) {
            each.sd = std::sqrt(each.sd * each.sd + bias * bias * each.n / (each.n - 1));
            each.mean = pooled;
            if (!(pooled > each.least && pooled < each.most))
                each.least = each.most = noData;
        }
        result.push_back(each);
    }
    return result;
}

} // namespace ridgeline
