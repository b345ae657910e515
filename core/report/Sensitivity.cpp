#include "core/report/Sensitivity.h"

#include "core/plot/FactorAxes.h"
#include "core/plot/RunPlots.h"
#include "core/report/Landscape.h"
#include "core/report/Wording.h"
#include "core/stats/Probability.h"

namespace ridgeline {

namespace {

constexpr std::size_t mostAlternatives = 4;
constexpr std::size_t mostCandidates = 1500;

/// Tells whether a design is about as good as the answer.
class NearnessTest {
public:
    struct Ruling {
        /// None where it is about as good.
        std::optional<Leeway::Cause> fault;
        std::size_t response = 0;
        /// The data are good enough to say so.
        bool isSure = true;
    };

    NearnessTest(const Landscape& landscape, const Findings& findings)
        : m_landscape(landscape), m_answer(*findings.answer), m_responses(landscape.responsesAt(m_answer.point)) {
        const auto uncertain = mapped(m_answer.responses, [](const Estimate& response) {
            return Prediction{response.mean, response.halfWidth()};
        });
        m_levels = landscape.levelsAt(m_answer.point, uncertain);
        for (const Prediction& level : m_levels)
            m_margins.push_back(std::fmax(level.standardError, std::abs(level.mean) / 100));
        if (m_levels.size() == 1 && findings.score)
            m_margins[0] = noticeableChange(*findings.score, findings.gain ? findings.gain->improvement : Estimate());
        const auto predicted = landscape.levelsAt(m_answer.point, m_responses);
        for (std::size_t i = 0; i < m_levels.size(); ++i)
            m_levels[i].standardError = predicted[i].standardError;
    }

    const std::vector<double>& margins() const { return m_margins; }

    Ruling rule(const Point& point) const {
        const auto responses = m_landscape.responsesAt(point);
        const auto levels = m_landscape.levelsAt(point, responses);
        std::optional<Ruling> clear, likely;
        bool isSure = true;
        // Each quantity may rise to `ceiling`. Its prediction is of use while its error is under `usefulError`.
        const auto weigh = [&](const Prediction& value, double ceiling, double usefulError, const Ruling& fault) {
            const double over = value.mean - ceiling - 1e-12 * std::abs(ceiling);
            const double error = std::fmax(value.standardError, 0);
            if (over > 2 * error)
                clear = clear.value_or(fault);
            else if (std::isnan(over) || (error > usefulError && over > -2 * error))
                isSure = false;
            else if (over > 0)
                likely = likely.value_or(fault);
        };
        for (const Limit& limit : m_landscape.criterion().limits()) {
            const std::size_t i = limit.response;
            weigh({limit.excess(responses[i].mean), responses[i].standardError},
                  std::fmax(limit.excess(m_answer.responses[i].mean), 0), usefulErrorOf(i),
                  {Leeway::Cause::Constraint, i});
        }
        // A goal that is met has a shortfall of exactly 0, and so no error to compare with. Its response has one.
        const bool readsGoodData =
            std::ranges::all_of(m_landscape.criterion().objectiveResponses(),
                                [&](std::size_t i) { return responses[i].standardError <= usefulErrorOf(i); });
        for (std::size_t i = 0; i < levels.size(); ++i)
            weigh(levels[i], m_levels[i].mean + m_margins[i],
                  readsGoodData ? levels[i].standardError : std::fmax(m_margins[i], 2 * m_levels[i].standardError),
                  {Leeway::Cause::Worse});
        if (!clear && m_landscape.isOverloadedAt(point))
            clear = {Leeway::Cause::Overload};
        Ruling ruling = clear ? *clear : !isSure ? Ruling{Leeway::Cause::NoData} : likely.value_or(Ruling());
        ruling.isSure = isSure;
        return ruling;
    }

private:
    double usefulErrorOf(std::size_t response) const {
        return std::fmax(m_landscape.margin(response), 2 * m_responses[response].standardError);
    }

    const Landscape& m_landscape;
    const Recommendation& m_answer;
    std::vector<Prediction> m_responses, m_levels;
    std::vector<double> m_margins;
};

Leeway::Edge edgeToward(double bound, const NearnessTest& judge, Point point, std::size_t index, const Factor& factor) {
    const double stride = factor.range() / 50;
    const Levels levels = factor.levels();
    const double step =
        std::copysign(levels.isDiscrete() ? std::ceil(levels.lastIndex() / 50) : stride, bound - point[index]);
    const auto ruleAt = [&](double value) {
        point[index] = value;
        return judge.rule(point);
    };
    for (double good = point[index]; good != bound;) {
        double next = levels.isDiscrete() ? levels.moved(good, step) : good + step;
        if (next == good || std::abs(bound - good) <= std::abs(next - good))
            next = bound;
        NearnessTest::Ruling ruling = ruleAt(next);
        if (!ruling.fault) {
            good = next;
            continue;
        }
        for (int halving = 0; halving < (factor.isDiscrete() ? 64 : 16); ++halving) {
            const double middle = levels.nearest((good + next) / 2);
            if (middle == good || middle == next)
                break;
            const NearnessTest::Ruling there = ruleAt(middle);
            (there.fault ? next : good) = middle;
            ruling = there.fault ? there : ruling;
        }
        return {good, *ruling.fault, ruling.response};
    }
    return {bound, Leeway::Cause::Bound};
}

bool isHarm(Leeway::Cause cause) {
    return cause <= Leeway::Cause::Worse;
}

/// By the share of its range that a factor can move before harm is done.
Leeway::Influence influenceOf(const Leeway& leeway, const Factor& factor, double value) {
    auto influence = Leeway::Influence::Low;
    for (const Leeway::Edge& edge : {leeway.lower, leeway.upper}) {
        const double share = std::abs(edge.value - value) / factor.range();
        if (isHarm(edge.cause) && share <= 0.25)
            influence = std::min(influence, share <= 0.1 ? Leeway::Influence::High : Leeway::Influence::Medium);
        else if (edge.cause == Leeway::Cause::NoData && share <= 0.25)
            influence = std::min(influence, Leeway::Influence::Unknown);
    }
    return influence;
}

Leeway choiceLeeway(const NearnessTest& judge, const Point& answer, std::size_t index, const Factor& factor) {
    Leeway leeway{.factor = index, .lower = {.cause = Leeway::Cause::Bound}, .upper = {.cause = Leeway::Cause::Bound}};
    Point point = answer;
    for (qsizetype choice = 0; choice < factor.values.size(); ++choice) {
        point[index] = static_cast<double>(choice);
        const NearnessTest::Ruling ruling = point == answer ? NearnessTest::Ruling() : judge.rule(point);
        if (!ruling.fault)
            leeway.choices.push_back(point[index]);
        else if (*ruling.fault < leeway.lower.cause)
            leeway.lower = {point[index], *ruling.fault, ruling.response};
    }
    leeway.influence = leeway.lower.cause == Leeway::Cause::Bound ? Leeway::Influence::Low
                       : !isHarm(leeway.lower.cause)              ? Leeway::Influence::Unknown
                       : leeway.choices.size() == 1               ? Leeway::Influence::High
                                                                  : Leeway::Influence::Medium;
    return leeway;
}

/// The objective, unless that is a plain formula: then the first response that had to be simulated says more.
int profiledResponse(const Landscape& landscape, const Findings& findings) {
    const Criterion& criterion = landscape.criterion();
    const auto isSimulated = [&](std::size_t i) { return !landscape.isKnown(i); };
    if (findings.score && criterion.levelCount() == 1 &&
        std::ranges::any_of(criterion.objectiveResponses(), isSimulated))
        return Surface::score;
    const auto found = std::ranges::find_if(criterion.usedResponses(), isSimulated);
    return static_cast<int>(found == criterion.usedResponses().end() ? criterion.usedResponses().front() : *found);
}

Plot leewayProfile(const Project& project, const Landscape& landscape, const Findings& findings, const Leeway& leeway) {
    const int response = profiledResponse(landscape, findings);
    const auto predict = [&](const Point& point) {
        const auto responses = landscape.responsesAt(point);
        return response == Surface::score ? landscape.scoreAt(point, responses)
                                          : responses[static_cast<std::size_t>(response)];
    };
    const Factor& factor = project.factors[leeway.factor];
    const Box bounds = factorBounds(project);
    const Point& answer = findings.answer->point;
    const double value = answer[leeway.factor];
    const Levels levels = factor.levels();
    // Far from the answer a response may explode, and would flatten the part that matters.
    const double reach = factor.type == FactorType::Categorical
                             ? bounds.upper[leeway.factor]
                             : std::max({2.5 * (value - leeway.lower.value), 2.5 * (leeway.upper.value - value),
                                         factor.range() / 10, 2 * levels.stepAt(value)});
    const AxisRange range{std::max(bounds.lower[leeway.factor], value - reach),
                          std::min(bounds.upper[leeway.factor], value + reach)};
    const bool isStepped = levels.isDiscrete() && levels.indexOf(range.high) - levels.indexOf(range.low) <= 20;

    Series curve{.style = isStepped ? Series::Style::Points : Series::Style::Line};
    const double first = isStepped ? std::ceil(levels.indexOf(range.low) - 1e-9) : 0;
    const int count = isStepped ? static_cast<int>(levels.indexOf(range.high) - first + 1e-9) : 60;
    Point point = answer;
    for (int i = 0; i <= count; ++i) {
        point[leeway.factor] = isStepped ? levels.at(first + i) : range.at(i / 60.0);
        if (const Prediction prediction = predict(point); std::isfinite(prediction.mean))
            curve.add(point[leeway.factor], prediction.mean, std::fmax(prediction.halfWidth(), 0));
    }
    Plot plot{.yTitle = responseTitle(project, response)};
    putAcross(plot, factor);
    if (curve.x.size() < 2)
        return plot;
    if (!isStepped) {
        plot.series.push_back(curve);
        plot.series.back().style = Series::Style::Band;
        curve.low = curve.high = {};
    }
    plot.series.push_back(curve);
    std::vector<Limit> limits = landscape.criterion().limits();
    limits.insert(limits.end(), landscape.criterion().goals().begin(), landscape.criterion().goals().end());
    for (const Limit& limit : limits)
        if (static_cast<int>(limit.response) == response)
            plot.series.push_back({Series::Style::Dashed,
                                   Tr::tr("Limit"),
                                   {curve.x.front(), curve.x.back()},
                                   {limit.bound, limit.bound},
                                   {},
                                   {},
                                   -1});
    plot.series.push_back({.style = Series::Style::Points,
                           .name = Tr::tr("Recommended"),
                           .x = {value},
                           .y = {predict(answer).mean},
                           .color = 1,
                           .marker = Series::Marker::Diamond});
    return plot;
}

/// By a tenth of some factor's range, or by another choice.
bool areDistinct(const Project& project, const Point& a, const Point& b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        const Factor& factor = project.factors[i];
        const double least = factor.type == FactorType::Categorical ? 0 : factor.range() / 10;
        if (a[i] != b[i] && std::abs(a[i] - b[i]) >= least)
            return true;
    }
    return false;
}

std::vector<Alternative> alternativesOf(const Project& project, const Landscape& landscape, const NearnessTest& judge,
                                        const Point& answer) {
    const Criterion& criterion = landscape.criterion();
    std::multimap<Rank, const Evaluation*> observed;
    for (const auto& [point, evaluation] : landscape.tested())
        if (areDistinct(project, point, answer))
            observed.emplace(criterion.rank(evaluation.means()), &evaluation);

    // Ranked by prediction, since the luckiest of many samples is no better than its neighbours.
    std::multimap<std::pair<bool, std::vector<double>>, Alternative> ranked;
    std::size_t looked = 0;
    for (const auto& [rank, evaluation] : observed) {
        if (++looked > mostCandidates)
            break;
        const NearnessTest::Ruling ruling = judge.rule(evaluation->point);
        const auto responses = landscape.responsesAt(evaluation->point);
        const auto isSafe = [&](const Limit& limit) {
            const Prediction& value = responses[limit.response];
            return limit.excess(value.mean) + normalQuantile(0.95) * std::fmax(value.standardError, 0) <= 0;
        };
        if (!ruling.isSure || landscape.isOverloadedAt(evaluation->point) ||
            !std::ranges::all_of(criterion.limits(), isSafe))
            continue;
        Alternative alternative{{evaluation->point, evaluation->responses},
                                responses,
                                landscape.scoreAt(evaluation->point, responses),
                                !ruling.fault};
        const auto levels = mapped(landscape.levelsAt(evaluation->point, responses), &Prediction::mean);
        ranked.emplace(std::pair(!alternative.isNearEqual, levels), std::move(alternative));
    }
    std::vector<Alternative> chosen;
    for (const auto& [key, alternative] : ranked) {
        if (chosen.size() == mostAlternatives || (!alternative.isNearEqual && !chosen.empty()))
            break;
        const Point& point = alternative.design.point;
        if (std::ranges::all_of(chosen,
                                [&](const auto& other) { return areDistinct(project, point, other.design.point); }))
            chosen.push_back(alternative);
    }
    return chosen;
}

QString influenceSummary(const Project& project, const std::vector<Leeway>& factors) {
    std::map<Leeway::Influence, QStringList> titles;
    for (const Leeway& leeway : factors)
        titles[leeway.influence] << project.factors[leeway.factor].title();
    QStringList sentences;
    const auto add = [&](Leeway::Influence influence, const QString& sentence) {
        if (titles.contains(influence))
            sentences << sentence.arg(titles[influence].join(", "));
    };
    if (titles.size() == 1 && factors.size() > 1 && titles.contains(Leeway::Influence::High))
        return Tr::tr("Every factor matters: none may move far.");
    add(Leeway::Influence::High, Tr::tr("Keep close to the recommendation: %1."));
    add(Leeway::Influence::Medium, Tr::tr("There is some room in: %1."));
    add(Leeway::Influence::Low, Tr::tr("There is much room in: %1."));
    add(Leeway::Influence::Unknown, Tr::tr("The data cannot tell for: %1."));
    return sentences.join(' ');
}

QString basisSentences(const Project& project, const Landscape& landscape, const NearnessTest& judge) {
    const auto [name, unit] = scoreNameAndUnit(project);
    QString meaning =
        judge.margins().size() == 1
            ? Tr::tr("One factor moves at a time. \"About as good\" means that %1 gets worse by at most %2, and that "
                     "no constraint breaks.")
                  .arg(name, withUnit(formatNumber(judge.margins()[0], 2), unit))
            : Tr::tr("One factor moves at a time. \"About as good\" means that no part of the objective gets worse by "
                     "more than its uncertainty or 1%, and that no constraint breaks.");
    switch (landscape.basis()) {
    case Landscape::Basis::Exact:
        return meaning;
    case Landscape::Basis::SearchSurface:
        return meaning + ' ' + Tr::tr("The ranges are predicted by the search's last surfaces, and not confirmed.");
    case Landscape::Basis::NearbyFit:
        return meaning + ' ' + Tr::tr("The ranges are predicted by a fit to the designs nearby, and not confirmed.");
    case Landscape::Basis::RoughFit:
        return meaning + ' ' + Tr::tr("The ranges are a rough guide: no simple surface fits the designs nearby well.");
    case Landscape::Basis::TooLittleData:
        break;
    }
    return meaning + ' ' + Tr::tr("Too few designs were simulated nearby to fit a surface. A sweep would tell more.");
}

QString alternativesSentence(const std::vector<Alternative>& alternatives) {
    if (alternatives.empty())
        return Tr::tr("The data show no clearly different design that is about as good.");
    return alternatives.front().isNearEqual
               ? Tr::tr("These designs differ clearly, and are about as good by the search's estimates. They are not "
                        "confirmed.")
               : Tr::tr("The data show no clearly different design that is about as good. Of those that were "
                        "simulated, this is the runner-up.");
}

} // namespace

Sensitivity sensitivityOf(const Run& run, const Findings& findings) {
    const Project& project = run.project;
    if (!findings.answer || !project.objective || !run.result || run.kind == RunKind::Simulation ||
        findings.isUseless())
        return {};
    const Point& answer = findings.answer->point;
    const Landscape landscape(run, findings);
    const NearnessTest judge(landscape, findings);

    Sensitivity sensitivity;
    for (std::size_t i = 0; i < project.factors.size(); ++i) {
        const Factor& factor = project.factors[i];
        Leeway leeway{.factor = i};
        if (factor.type == FactorType::Categorical) {
            leeway = choiceLeeway(judge, answer, i, factor);
        } else if (factor.range() > 0) {
            leeway.lower = edgeToward(factor.least(), judge, answer, i, factor);
            leeway.upper = edgeToward(factor.most(), judge, answer, i, factor);
            leeway.influence = influenceOf(leeway, factor, answer[i]);
        } else {
            continue;
        }
        leeway.profile = leewayProfile(project, landscape, findings, leeway);
        sensitivity.factors.push_back(std::move(leeway));
    }
    std::ranges::stable_sort(sensitivity.factors, {}, &Leeway::influence);
    sensitivity.summary = influenceSummary(project, sensitivity.factors);
    sensitivity.basis = basisSentences(project, landscape, judge);
    if (findings.score) {
        sensitivity.alternatives = alternativesOf(project, landscape, judge, answer);
        sensitivity.alternativesSummary = alternativesSentence(sensitivity.alternatives);
    }
    return sensitivity;
}

} // namespace ridgeline
