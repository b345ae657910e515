#include "core/edit/Starter.h"

#include "core/base/Text.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"
#include "core/edit/ServiceLevel.h"

namespace ridgeline {

Project starterProject() {
    const auto named = [](const QString& word, const QString& label = {}) {
        return Named{freeName(word, [](const QString&) { return false; }), label};
    };
    Project project;
    project.name = Tr::tr("New project");

    Unit station("server", named(Tr::tr("Station")));
    station.set("hourlyCost", "20");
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
    makeFactorOfRange(project, "model.units[0].capacity", "2..8");

    const QString leadTime = jobs.name + ".turnaround";
    project.responses = {{named(Tr::tr("leadTime"), Tr::tr("Lead time")), "min", leadTime}};
    project.objective = {ObjectiveKind::Minimize, makeHourlyCost(project)};
    setServiceLevel(project, {leadTime, 90, 30, "min"});
    project.optimizer.untilSure = true;
    return project;
}

} // namespace ridgeline
