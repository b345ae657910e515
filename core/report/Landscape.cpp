#include "core/report/Landscape.h"

#include "core/optimize/Outcomes.h"
#include "core/plot/OverallSurfaces.h"

#include <set>

namespace ridgeline {

namespace {

/// Bound the work of a fit, whatever the run's size.
constexpr std::size_t mostFitPoints = 600;
constexpr std::size_t mostFitReplications = 10;
constexpr std::size_t mostFitTerms = 140;

std::map<Point, Evaluation> workingDesigns(const Run& run) {
    std::map<Point, Evaluation> pooled = pooledByDesign(run.evaluations);
    std::erase_if(pooled, [](const auto& entry) { return !entry.second.worked(); });
    return pooled;
}

/// The first release stored its surfaces with the extreme values toned down.
bool hasAlteredData(const Surface& surface, const std::map<Point, Evaluation>& tested) {
    for (std::size_t i = 0; i < surface.data.points.size() && surface.response >= 0; ++i)
        if (const auto design = tested.find(surface.data.points[i]); design != tested.end()) {
            const auto [least, most] =
                std::ranges::minmax(valuesOf(design->second, static_cast<std::size_t>(surface.response)));
            const double value = surface.data.values[i], roundOff = 1e-9 * std::abs(value);
            if (value < least - roundOff || value > most + roundOff)
                return true;
        }
    return false;
}

/// A polynomial in the index of a choice would mean nothing, so only designs with the answer's choices count.
std::vector<const Evaluation*> nearestFirst(const std::map<Point, Evaluation>& tested, const Project& project,
                                            const Point& answer) {
    const Box bounds = factorBounds(project);
    const Point center = bounds.coded(answer);
    std::vector<std::pair<double, const Evaluation*>> ranked;
    for (const auto& [point, evaluation] : tested) {
        const Point coded = bounds.coded(point);
        double distance = 0;
        for (std::size_t i = 0; i < coded.size(); ++i) {
            const bool isOtherChoice = project.factors[i].type == FactorType::Categorical && point[i] != answer[i];
            distance += isOtherChoice ? noData : std::pow(coded[i] - center[i], 2);
        }
        if (!std::isnan(distance))
            ranked.emplace_back(distance, &evaluation);
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    return mapped(ranked, [](const auto& entry) { return entry.second; });
}

/// Of more designs than a fit should take, it takes an even sample.
Fit fitTo(std::span<const Evaluation* const> designs, std::size_t response, Order order) {
    Observations data;
    for (std::size_t i = 0; i < designs.size(); i += 1 + designs.size() / mostFitPoints)
        for (std::size_t k = 0; k < std::min(designs[i]->replications.size(), mostFitReplications); ++k)
            data.add(designs[i]->point, designs[i]->replications[k][response]);
    const Box coding = Box::around(data.points);
    return fitPolynomial(std::move(data), coding, order);
}

/// Whether what the fit leaves over is noise, or less than `misfit`. The noise is told by the data's own replicates
/// where there are enough, since it may grow with the distance from the answer.
bool describesItsData(const Fit& fit, const Estimate& atAnswer, double misfit) {
    // A few wild designs, such as overloaded ones, bring so much noise that any surface would pass the test.
    constexpr double mostNoiseRatio = 4;
    if (fit.sigma > std::hypot(mostNoiseRatio * atAnswer.sd, misfit))
        return false;
    const auto pure = std::ranges::find(fit.anova, AnovaRow::Source::PureError, &AnovaRow::source);
    if (fit.lackOfFit && pure != fit.anova.end() && 2 * pure->degrees >= fit.residualDegrees)
        return fit.isAdequate() || fit.sigma * fit.sigma - pure->meanSquare <= misfit * misfit;
    return fit.sigma <= std::hypot(1.25 * std::fmax(atAnswer.sd, 0), misfit);
}

} // namespace

double noticeableChange(const Estimate& value, const Estimate& change) {
    const double distance = std::abs(change.mean) > change.halfWidth() ? std::abs(change.mean) : noData;
    // An exact optimum near zero has no scale of its own.
    const double scale = std::fmax(std::abs(value.mean), value.isExact() ? distance : 0);
    return std::fmax(value.halfWidth(), std::fmin(scale / 100, distance / 5));
}

Prediction Landscape::Curve::at(const Point& point) const {
    if (!reach.contains(point))
        return {};
    const Prediction prediction = predict(point);
    return {prediction.mean + shift, prediction.standardError};
}

Landscape::Landscape(const Run& run, const Findings& findings)
    : m_run(run), m_findings(findings), m_answer(*findings.answer), m_criterion(run.project), m_responses(run.project),
      m_tested(workingDesigns(run)) {
    m_hasOverloads = std::ranges::any_of(
        m_tested, [&](const auto& entry) { return overloadOf(m_criterion, entry.second).isLikely(); });
    const auto keep = [&](int key, std::optional<Curve> curve, double atAnswer) {
        if (!curve)
            return false;
        curve->reach = Box::around({curve->reach.lower, curve->reach.upper, m_answer.point});
        curve->shift = atAnswer - curve->predict(m_answer.point).mean;
        m_curves.emplace(key, *std::move(curve));
        return true;
    };
    const bool hasScore =
        m_criterion.levels(means(m_answer.responses)).size() == 1 &&
        !std::ranges::all_of(m_criterion.objectiveResponses(), [&](auto i) { return isKnown(i); }) &&
        keep(Surface::score, searchCurve(Surface::score), m_criterion.score(means(m_answer.responses)));
    for (const std::size_t i : m_criterion.usedResponses()) {
        const bool isLimited = std::ranges::count(m_criterion.limits(), i, &Limit::response) > 0;
        if (isKnown(i) || (hasScore && !isLimited))
            continue;
        const int key = static_cast<int>(i);
        const double atAnswer = m_answer.responses[i].mean;
        if (!keep(key, searchCurve(key), atAnswer) && !keep(key, nearbyCurve(i), atAnswer))
            m_basis = Basis::TooLittleData;
    }
}

double Landscape::margin(std::size_t response) const {
    return noticeableChange(m_answer.responses[response],
                            m_findings.changes.empty() ? Estimate() : m_findings.changes[response]);
}

bool Landscape::isOverloadedAt(const Point& point) const {
    if (!m_hasOverloads || point == m_answer.point)
        return false;
    const Box bounds = factorBounds(m_run.project);
    const auto nearest =
        std::ranges::min_element(m_tested, {}, [&](const auto& entry) { return bounds.distance(entry.first, point); });
    return overloadOf(m_criterion, nearest->second).isLikely();
}

bool Landscape::isOnLattice() const {
    return std::ranges::all_of(m_run.project.factors, &Factor::isDiscrete);
}

/// Only kriging is taken over. A method's last polynomial spans the small region in which the search ended, while a
/// fit of our own can take in all the data that one polynomial describes.
std::optional<Landscape::Curve> Landscape::searchCurve(int response) {
    for (auto step = m_run.steps.rbegin(); step != m_run.steps.rend(); ++step)
        for (const Surface& surface : step->surfaces) {
            if (surface.response != response)
                continue;
            if (surface.order || surface.data.points.empty() || hasAlteredData(surface, m_tested))
                return std::nullopt;
            m_basis = std::max(m_basis, Basis::SearchSurface);
            return Curve{predictorOf(surface), Box::around(surface.data.points)};
        }
    return std::nullopt;
}

/// The quadratic over the widest neighbourhood that it describes. One that describes none is wrong by far more than its
/// standard errors say, as at the foot of a queue's steep rise. Kriging then takes its place.
std::optional<Landscape::Curve> Landscape::nearbyCurve(std::size_t response) {
    const auto designs = nearestFirst(m_tested, m_run.project, m_answer.point);
    const auto& factors = m_run.project.factors;
    const std::size_t n =
        factors.size() - static_cast<std::size_t>(std::ranges::count(factors, FactorType::Categorical, &Factor::type));
    const std::size_t fullTerms = quadraticTerms(n);
    const bool isFull = fullTerms <= mostFitTerms && designs.size() >= fullTerms + 3;
    const std::size_t fewest = (isFull ? fullTerms : 2 * n + 1) + 3;

    std::optional<Fit> chosen;
    bool isGood = false;
    for (std::size_t count = designs.size(); count >= fewest && !isGood;
         count -= std::max<std::size_t>(1, std::min(count / 4, count - fewest))) {
        Fit fit = fitTo(std::span(designs).first(count), response, isFull ? Order::Quadratic : Order::PureQuadratic);
        // Fewer designs would tell the terms apart still less.
        if (!fit.aliased.empty() && chosen)
            break;
        isGood = describesItsData(fit, m_answer.responses[response], margin(response) / 2);
        chosen = std::move(fit);
    }
    const auto isMainTerm = [](const Coefficient& term) { return term.second < 0; };
    if (!chosen || std::ranges::any_of(chosen->aliased, isMainTerm))
        return std::nullopt;
    m_basis = std::max(m_basis, isGood && chosen->aliased.empty() ? Basis::NearbyFit : Basis::RoughFit);
    if (!isGood) {
        const auto nearest = std::span(designs).first(std::min(designs.size(), mostKrigedDesigns));
        if (const auto surface =
                krigingSurface(m_run.project, mapped(nearest, [](const Evaluation* each) { return *each; }), response))
            return Curve{predictorOf(*surface), Box::around(surface->data.points)};
    }
    const Box reach = chosen->coding;
    return Curve{[fit = *std::move(chosen)](const Point& point) { return fit.predict(point); }, reach};
}

std::vector<Prediction> Landscape::responsesAt(const Point& point) const {
    const std::vector<double> known = m_responses.at(point);
    const auto own = m_tested.find(point);
    std::vector<Prediction> predictions(known.size());
    for (const std::size_t i : m_criterion.usedResponses()) {
        const auto curve = m_curves.find(static_cast<int>(i));
        Prediction& prediction = predictions[i];
        prediction = isKnown(i)                ? Prediction{known[i], 0}
                     : curve == m_curves.end() ? Prediction()
                                               : curve->second.at(point);
        if (point == m_answer.point) {
            if (std::isnan(prediction.mean))
                prediction = {m_answer.responses[i].mean, m_answer.responses[i].standardError()};
            continue;
        }
        // Between whole numbers a response can jump, so there a design's own replications beat any surface.
        const Estimate observed = own == m_tested.end() ? Estimate() : own->second.responses[i];
        const bool isEnough = observed.n >= (m_answer.responses[i].isExact() ? 1 : 3);
        if (isEnough && (isOnLattice() || m_answer.responses[i].isExact() || std::isnan(prediction.mean)))
            prediction = {observed.mean, std::fmax(observed.standardError(), 0)};
    }
    return predictions;
}

std::vector<Prediction> Landscape::levelsAt(const Point& point, const std::vector<Prediction>& responses) const {
    const auto& read = m_criterion.objectiveResponses();
    if (std::ranges::any_of(read, [&](std::size_t i) { return std::isnan(responses[i].mean); })) {
        const auto curve = m_curves.find(Surface::score);
        if (curve == m_curves.end())
            return std::vector<Prediction>(m_criterion.levels(means(m_answer.responses)).size());
        const Prediction score = curve->second.at(point);
        return {{m_criterion.isMaximized() ? -score.mean : score.mean, score.standardError}};
    }
    const auto center = mapped(responses, &Prediction::mean);
    std::vector<Prediction> levels =
        mapped(m_criterion.levels(center), [&](double level) { return Prediction{level, 0}; });
    for (const std::size_t i : std::set(read.begin(), read.end())) {
        std::vector<double> above = center, below = center;
        above[i] += std::fmax(responses[i].standardError, 0);
        below[i] -= std::fmax(responses[i].standardError, 0);
        const std::vector<double> high = m_criterion.levels(above), low = m_criterion.levels(below);
        for (std::size_t level = 0; level < levels.size(); ++level)
            levels[level].standardError = std::hypot(levels[level].standardError, (high[level] - low[level]) / 2);
    }
    return levels;
}

Prediction Landscape::scoreAt(const Point& point, const std::vector<Prediction>& responses) const {
    Prediction score{0, 0};
    for (const Prediction& level : levelsAt(point, responses))
        score = {score.mean + (m_criterion.isMaximized() ? -level.mean : level.mean),
                 std::hypot(score.standardError, level.standardError)};
    // Where desirability is 0, its level goes on falling.
    if (m_criterion.kind() == ObjectiveKind::Desirability && score.mean < 0)
        return {0, 0};
    return score;
}

} // namespace ridgeline
