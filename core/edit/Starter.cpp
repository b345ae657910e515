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

    Unit station("server", named(Tr::tr("Station")));
    station.set("capacity", machines.name);
    Element arrive("source", named(Tr::tr("Arrive"))), work("call", named(Tr::tr("Work")));
    const Element done("sink", named(Tr::tr("Done")));
    arrive.set("every", "exponential(5)");
    arrive.next = work.name;
    work.set("unit", station.name);
    work.set("service", "request");
    work.edit("arguments").list = {"exponential(8)"};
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
