#include "core/optimize/Run.h"

#include "core/optimize/Methods.h"

#include <QUuid>

namespace ridgeline {

Run asNewRun(Run run) {
    run.id.clear();
    run.name.clear();
    run.operations.clear();
    run.forecast.reset();
    return run;
}

QString newRunId() {
    return QUuid::createUuid().toString(QUuid::Id128);
}

QString madeUpId(const QString& basis) {
    return "old-" + basis;
}

bool isMadeUpId(const QString& id) {
    return id.startsWith(madeUpId({}));
}

std::optional<RoundEnd> lastRoundOf(const Run& run) {
    for (auto step = run.steps.rbegin(); step != run.steps.rend(); ++step)
        if (step->round)
            return step->round;
    return std::nullopt;
}

QString stopReasonKey(StopReason reason) {
    constexpr std::array keys{"converged", "noImprovement", "budget", "timeLimit", "stopped", "failed", "completed"};
    return keys.at(static_cast<std::size_t>(reason));
}

QString roleName(Role role) {
    switch (role) {
    case Role::Design:
        return Tr::tr("Design point");
    case Role::Center:
        return Tr::tr("Centre");
    case Role::LineSearch:
        return Tr::tr("Line search");
    case Role::Candidate:
        break;
    }
    return Tr::tr("Candidate");
}

QString runTitle(const Run& run) {
    if (!run.name.isEmpty())
        return run.name;
    QString what = run.project.optimizer.method;
    if (run.kind == RunKind::Simulation)
        what = Tr::tr("Simulation");
    else if (run.kind == RunKind::Sweep)
        what = Tr::tr("Sweep");
    else if (run.kind == RunKind::Comparison)
        what = Tr::tr("Comparison");
    else if (const auto method = findMethod(what))
        what = method->label;
    return Tr::tr("%1, seed %2").arg(what, QString::number(run.settings.seed));
}

} // namespace ridgeline
