#include "core/operations/Forecast.h"

#include "core/chain/Edges.h"
#include "core/chain/Hierarchy.h"
#include "core/eval/Evaluator.h"
#include "core/expr/Syntax.h"
#include "core/optimize/Outcomes.h"

namespace ridgeline {
namespace {

/// In percent. Past this a forecast is not wrong, but of something else.
constexpr int mostExtraDemand = 100;

/// Calls `visit` with each level of the model, and with its type, which is null at the top.
template <class Model, class Visit> void forEachLevel(Model& model, const Visit& visit) {
    visit(model, static_cast<const UnitType*>(nullptr));
    for (auto& type : model.unitTypes)
        visit(type, &type);
}

QString sourceName(const UnitType* type, const Chain& chain, const Element& source) {
    return childPlace(childPlace(type ? type->name : QString(), chain.name), source.name);
}

bool comesByChance(const Element& source) {
    const auto isDrawn = [&](const char* key) { return source.has(key) && draws(parseExpression(source.text(key))); };
    return source.has("rates") || isDrawn("every") || isDrawn("batch");
}

/// It brings work, where a bus takes others along and a stock's review only looks at counters.
bool bringsWork(const Chain& chain, const chain::Surroundings& where) {
    const auto callsWorker = [&](const Element& element) {
        return std::ranges::any_of(where.hierarchy.unitsBehind(where.type, element.text("unit")),
                                   [](const Unit* unit) { return unit->type != "counter"; });
    };
    return std::ranges::any_of(chain.elements, callsWorker) &&
           std::ranges::none_of(chain.elements, [](const Element& element) { return element.has("from"); });
}

Expr scaledBy(const Expr& text, int percent) {
    return '(' + text + ") * " + exactNumber((100 + percent) / 100.0);
}

/// One that reads the clock, such as a wait until six, is no amount of work.
void lengthenWork(Part& part, const chain::Kind& kind, const chain::Surroundings& where, int percent) {
    const auto lengthen = [&](Expr& text) {
        if (text.isEmpty())
            return;
        const Node node = parseExpression(text);
        if (std::ranges::count(namesIn(node), "time", &Node::name) == 0)
            text = scaledBy(text, percent);
    };
    for (const char* key : kind.workTimes(part, where)) {
        lengthen(part.edit(key).text);
        std::ranges::for_each(part.edit(key).list, lengthen);
    }
}

/// The least percent for which `fails`, if it holds up to there; found to a whole percent.
void seekBorder(const std::function<bool(int)>& fails) {
    int low = 0, high = 10;
    if (fails(0))
        return;
    for (; !fails(high); high = std::min(2 * high, mostExtraDemand)) {
        low = high;
        if (low == mostExtraDemand)
            return;
    }
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        (fails(middle) ? high : low) = middle;
    }
}

} // namespace

std::vector<DemandSource> demandSources(const Project& project) {
    chain::Hierarchy hierarchy(project.model.chain);
    std::vector<DemandSource> sources;
    std::vector<int> likelihoods;
    forEachLevel(project.model.chain, [&](const Level& level, const UnitType* type) {
        for (const Chain& chain : level.chains)
            for (const Element& element : chain.elements) {
                if (!hasRole(element, chain::ElementKind::Role::Source))
                    continue;
                sources.push_back({sourceName(type, chain, element), (type ? type->title() + " › " : QString()) +
                                                                         chain.title() + " › " + element.title()});
                const bool works = bringsWork(chain, {project, hierarchy, type, &chain});
                // A fixed number is demand only where nothing else is, as in a list of jobs.
                likelihoods.push_back(comesByChance(element) || (works && !element.has("count")) ? 2 : works ? 1 : 0);
            }
    });
    for (std::size_t i = 0; i < sources.size(); ++i)
        sources[i].isDemand = likelihoods[i] == std::max(std::ranges::max(likelihoods), 1);
    return sources;
}

Project withForecastOff(Project project, const QStringList& sources, int demand, int times) {
    chain::Hierarchy hierarchy(project.model.chain);
    forEachLevel(project.model.chain, [&](Level& level, const UnitType* type) {
        for (Unit& unit : level.units)
            if (times != 0)
                lengthenWork(unit, chain::kindOf(unit), {project, hierarchy, type}, times);
        for (std::vector<Chain>* chains : {&level.chains, &level.services})
            for (Chain& chain : *chains)
                for (Element& element : chain.elements) {
                    if (times != 0)
                        lengthenWork(element, chain::kindOf(element), {project, hierarchy, type, &chain}, times);
                    if (demand != 0 && sources.contains(sourceName(type, chain, element)))
                        element.set("scale", scaledBy(element.has("scale") ? element.text("scale") : "1", demand));
                }
    });
    return project;
}

Forecast testForecast(const Project& project, const Point& point, std::span<const Seed> seeds,
                      const std::optional<QStringList>& sources, int threads, const std::stop_token& stop) {
    const std::vector<DemandSource> all = demandSources(project);
    Forecast forecast;
    for (const QString& name : sources.value_or(QStringList()))
        if (!findNamed(all, name))
            throw InputError(name, Tr::tr("There is no such source. The model has: %1.").arg(namesOf(all).join(", ")));
    for (const DemandSource& source : all)
        if (sources ? sources->contains(source.name) : source.isDemand)
            forecast.sources.push_back(source.name);
    const QStringList scaled(forecast.sources.begin(), forecast.sources.end());

    const std::vector<Job> jobs = mapped(seeds, [&](Seed seed) { return Job{point, seed}; });
    const Criterion criterion(project);
    const auto verdictAt = [&](int demand, int times) {
        auto found = std::ranges::find_if(
            forecast.cases, [&](const ForecastCase& each) { return each.demand == demand && each.times == times; });
        if (found == forecast.cases.end()) {
            const std::vector<Outcome> outcomes =
                makeLocalEvaluator(withForecastOff(project, scaled, demand, times), {.threads = threads})
                    ->evaluate(jobs, stop);
            found = forecast.cases.insert(
                found,
                {demand, times, gatherOutcomes(project, point, Role::Design, outcomes, criterion.usedResponses())});
        }
        return verdictOn(project, found->evaluation);
    };
    for (const int percent : {0, -20, -10, 10, 20}) {
        verdictAt(scaled.isEmpty() ? 0 : percent, 0);
        verdictAt(0, percent);
    }
    if (!scaled.isEmpty()) {
        seekBorder([&](int demand) { return verdictAt(demand, 0).breaks; });
        seekBorder([&](int demand) { return verdictAt(demand, 0).compliance != Compliance::Met; });
    }
    std::ranges::sort(forecast.cases, {},
                      [](const ForecastCase& each) { return std::tuple(each.times != 0, each.times, each.demand); });
    return forecast;
}

ForecastVerdict verdictOn(const Project& project, const Evaluation& evaluation) {
    ForecastVerdict verdict{constraintChecks(project, evaluation), overloadedPlace(project, evaluation)};
    const Overload overload = overloadIn(project, evaluation);
    const bool isBroken = evaluation.failures > 0 || !verdict.overloaded.isEmpty();
    verdict.compliance =
        isBroken ? Compliance::Broken
                 : std::max(complianceOf(verdict.checks),
                            overload.level == Overload::Level::Possible ? Compliance::Undecided : Compliance::Met);
    if (overload.isLikely())
        verdict.overloaded = overload.backlog.place;
    verdict.breaks = isBroken || overload.isLikely() || !std::ranges::all_of(verdict.checks, &Check::holds);
    return verdict;
}

Headroom headroomOf(const Project& project, const Forecast& forecast) {
    Headroom headroom;
    bool isSure = true;
    for (const ForecastCase& each : forecast.cases) {
        if (each.times != 0 || each.demand < 0)
            continue;
        const ForecastVerdict verdict = verdictOn(project, each.evaluation);
        if (verdict.breaks) {
            headroom.breaking = &each;
            break;
        }
        headroom.borne = each.demand;
        isSure = isSure && verdict.compliance == Compliance::Met;
        headroom.sure = isSure ? each.demand : headroom.sure;
    }
    return headroom;
}

} // namespace ridgeline
