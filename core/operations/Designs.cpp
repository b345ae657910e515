#include "core/operations/Designs.h"

#include "core/base/Error.h"
#include "core/model/Sizes.h"
#include "core/optimize/Outcomes.h"
#include "core/project/Validation.h"

namespace ridgeline {
namespace {

constexpr std::size_t mostStoredScenarios = 8, mostStoredParts = 40;

int ownReplications(const Run& run) {
    if (run.result && run.result->confirmation)
        return run.result->confirmation->best.cost();
    return run.kind == RunKind::Comparison && !run.evaluations.empty() ? run.evaluations.front().cost()
                                                                       : RunSettings().confirmations;
}

void keepLongestQueues(Operations& operations) {
    const auto partOf = [](const TimeProfile& profile) { return profile.measure.section('.', 0, -2); };
    std::multimap<double, QString, std::greater<>> byQueue;
    for (const TimeProfile& profile : operations.profiles)
        if (profile.measure.endsWith(".queue"))
            byQueue.emplace(std::fmax(estimate(means(profile.values)).mean, 0), partOf(profile));
    QSet<QString> dropped;
    for (std::size_t rank = 0; const auto& [queue, part] : byQueue)
        if (++rank > mostStoredParts)
            dropped << part;
    std::erase_if(operations.profiles, [&](const TimeProfile& profile) { return dropped.contains(partOf(profile)); });
}

} // namespace

bool hasOperations(const Run& run) {
    return run.project.model.kind == ModelKind::ProcessChain && run.result && run.result->best;
}

bool hasForecast(const Run& run) {
    return hasOperations(run) && run.kind != RunKind::Comparison &&
           (run.kind != RunKind::Sweep || run.project.objective);
}

std::vector<Seed> runSeeds(const Run& run, int count) {
    const bool isConfirmed = run.result && run.result->confirmation && run.kind != RunKind::Simulation;
    return mapped(firstIndices(static_cast<std::size_t>(count)), [&](std::size_t i) {
        return isConfirmed
                   ? confirmationSeed(run.settings.seed, run.result->replications, run.result->confirmation->round, i)
                   : streamSeed(run.settings.seed, Stream::Common, i);
    });
}

std::vector<Seed> shownSeeds(const Run& run) {
    return runSeeds(run, std::clamp(ownReplications(run), 1, 100));
}

std::vector<Seed> forecastSeeds(const Run& run) {
    return runSeeds(run, std::clamp(ownReplications(run), 30, 300));
}

std::vector<ShownDesign> mainDesigns(const Run& run) {
    if (!hasOperations(run))
        return {};
    const auto project = std::make_shared<const Project>(run.project);
    const std::vector<Seed> seeds = shownSeeds(run);
    const Point start = startPoint(run.project), &answer = run.result->best->point;
    std::vector<ShownDesign> designs;
    if (run.kind == RunKind::Comparison)
        for (std::size_t i = 0; i < run.evaluations.size(); ++i)
            designs.push_back({run.project.scenarios[i].title(), project, run.evaluations[i].point, seeds});
    else if (run.kind == RunKind::Simulation)
        designs = {{Tr::tr("Simulated"), project, answer, seeds}};
    else if (start == answer || !run.project.objective)
        designs = {{Tr::tr("Start"), project, start, seeds}};
    else
        designs = {{Tr::tr("Start"), project, start, seeds}, {Tr::tr("Answer"), project, answer, seeds}};
    return designs;
}

std::vector<ShownDesign> designsOf(const Project& project, const std::vector<Seed>& seeds) {
    std::vector<ShownDesign> designs;
    const auto add = [&](const QString& title, const Bindings& values) {
        Project own = project;
        try {
            for (const auto& [name, value] : values)
                setValue(own, name, value);
        } catch (const InputError&) {
            return;
        }
        own = unfolded(std::move(own));
        designs.push_back({title, std::make_shared<const Project>(own), startPoint(own), seeds});
    };
    if (project.model.kind != ModelKind::ProcessChain || hasErrors(validate(project)))
        return designs;
    add(Tr::tr("The project now"), {});
    for (const Scenario& scenario : project.scenarios)
        add(Tr::tr("Scenario '%1'").arg(scenario.title()), scenario.set);
    return designs;
}

const Operations* storedOperations(const Run& run, const Point& point) {
    const auto found = std::ranges::find(run.operations, point, &Operations::point);
    return found == run.operations.end() ? nullptr : &*found;
}

Operations operationsOf(const ShownDesign& design, const ProfileOptions& options, const std::stop_token& stop) {
    Operations operations = operationsOf(*design.project, design.point, design.seeds, options, stop);
    keepLongestQueues(operations);
    return operations;
}

std::vector<Operations> missingOperations(const Run& run, int threads, const std::stop_token& stop) {
    std::vector<ShownDesign> designs = mainDesigns(run);
    designs.resize(std::min(designs.size(), mostStoredScenarios));
    std::vector<Operations> missing;
    for (const ShownDesign& design : designs) {
        try {
            if (!storedOperations(run, design.point) &&
                std::ranges::count(missing, design.point, &Operations::point) == 0)
                missing.push_back(operationsOf(design, {.threads = threads}, stop));
        } catch (const Error&) {
            // The run tells of a design that fails.
            continue;
        }
    }
    return missing;
}

} // namespace ridgeline
