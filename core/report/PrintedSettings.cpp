#include "core/report/Wording.h"

#include "core/project/ResponseExtremes.h"

#include <cmath>

namespace ridgeline {
namespace {

constexpr int fewestDigits = 4, mostDigits = 12;

class Rounding {
public:
    Rounding(const Run& run, const Judgement& judgement)
        : m_run(run), m_answer(judgement.answer->point), m_bounds(factorBounds(run.project)), m_responses(run.project) {
        for (const Check& check : judgement.constraints)
            if (check.holds())
                m_responses.has(check.response) ? m_computed.push_back(check) : limitReach(check);
    }

    Point run() const {
        for (int digits = fewestDigits; digits <= mostDigits; ++digits) {
            Point point = m_answer;
            for (std::size_t i = 0; i < point.size(); ++i)
                point[i] = rounded(i, digits, false);
            for (std::size_t i = 0; i < point.size() && excess(point) > 0; ++i) {
                Point other = point;
                other[i] = rounded(i, digits, true);
                point = excess(other) < excess(point) ? other : point;
            }
            if (excess(point) == 0 && m_bounds.contains(point) && m_bounds.distance(point, m_answer) <= m_reach)
                return point;
        }
        return m_answer;
    }

private:
    double rounded(std::size_t index, int digits, bool isOtherWay) const {
        const Factor& factor = m_run.project.factors[index];
        const double value = m_answer[index];
        if (factor.isDiscrete() || !(factor.range() > 0))
            return value;
        const double step = settingStep(factor, value, digits), nearest = std::round(value / step);
        const double steps = isOtherWay ? nearest + std::copysign(1, value - nearest * step) : nearest;
        // As it reads back from print.
        return QString::number(steps * step + 0.0, 'g', 15).toDouble();
    }

    /// Over the constraints that can be computed.
    double excess(const Point& point) const {
        if (m_computed.empty())
            return 0;
        const std::vector<double> values = m_responses.at(point);
        double sum = 0;
        for (Check check : m_computed) {
            check.value.mean = values[check.response];
            sum += check.holds() ? 0 : std::fmax(check.lower - check.value.mean, check.value.mean - check.upper);
        }
        return sum;
    }

    /// A simulated response is taken to change no faster than it does toward the nearest designs.
    void limitReach(const Check& check) {
        std::vector<std::pair<double, double>> slopes;
        for (const Evaluation& evaluation : m_run.evaluations)
            if (const double distance = m_bounds.distance(evaluation.point, m_answer);
                distance > 0 && evaluation.worked()) {
                const double noise = 2 * std::fmax(check.value.sd, 0);
                const double change = std::abs(evaluation.responses[check.response].mean - check.value.mean) - noise;
                if (change > 0)
                    slopes.emplace_back(distance, change / distance);
            }
        std::ranges::sort(slopes);
        slopes.resize(std::min(slopes.size(), 2 * m_answer.size() + 2));
        const double error = std::fmax(check.value.standardError(), 0);
        const double room = std::fmin(check.upper - check.value.mean, check.value.mean - check.lower);
        for (const auto& [distance, slope] : slopes)
            m_reach = std::fmin(m_reach, std::max(room - 2 * error, error / 5) / (2 * slope));
    }

    const Run& m_run;
    const Point& m_answer;
    Box m_bounds;
    ComputedResponses m_responses;
    std::vector<Check> m_computed;
    /// How far from the answer, in coded units, the other constraints still hold.
    double m_reach = HUGE_VAL;
};

} // namespace

Point printedSettings(const Run& run, const Judgement& judgement) {
    return Rounding(run, judgement).run();
}

double settingStep(const Factor& factor, double value, int digits) {
    const double range = factor.range();
    // A value next to 0 is worth no more digits than one a thousandth of the range away.
    const double size = std::clamp(std::abs(value), range / 1000, range);
    return std::pow(10, std::floor(std::log10(size)) + 1 - digits);
}

} // namespace ridgeline
