#include "core/edit/Starter.h"

#include "core/base/Text.h"
#include "core/edit/Rename.h"

namespace ridgeline {

Project starterProject() {
    const auto named = [](const QString& word, const QString& label = {}) {
        return Named{freeName(word, [](const QString&) { return false; }), label};
    };
    Project project;
    project.name = Tr::tr("New project");

    Factor machines{named(Tr::tr("machines"), Tr::tr("Number of machines"))};
    machines.type = FactorType::Integer;
    machines.lower = 2;
    machines.upper = 8;
    machines.start = 2;
    project.factors = {machines};

    Unit station{named(Tr::tr("Station"))};
    station.capacity = machines.name;
    Element arrive{named(Tr::tr("Arrive")), ElementType::Source};
    Element work{named(Tr::tr("Work")), ElementType::Call};
    const Element done{named(Tr::tr("Done")), ElementType::Sink};
    arrive.every = "exponential(5)";
    arrive.next = work.name;
    work.unit = station.name;
    work.service = "request";
    work.arguments = {"exponential(8)"};
    work.next = done.name;
    const Chain jobs{named(Tr::tr("Jobs")), {}, {}, {arrive, work, done}};

    project.model.kind = ModelKind::ProcessChain;
    ProcessChain& model = project.model.chain;
    model.timeUnit = "min";
    model.warmUp = "500";
    model.duration = "10000";
    model.units = {station};
    model.chains = {jobs};

    const Response leadTime{named(Tr::tr("leadTime"), Tr::tr("Lead time")), "min", jobs.name + ".turnaround"};
    const Response cost{named(Tr::tr("cost"), Tr::tr("Cost of machines and waiting")), "EUR/h",
                        "20 * " + machines.name + " + 4 * " + leadTime.name};
    project.responses = {leadTime, cost};
    project.objective = {ObjectiveKind::Minimize, cost.name};
    project.optimizer.untilSure = true;
    return project;
}

} // namespace ridgeline
