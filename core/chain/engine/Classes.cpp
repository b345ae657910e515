#include "core/chain/engine/Classes.h"

#include "core/chain/engine/Engine.h"

namespace ridgeline::chain {
namespace {

template <auto function> const Step* classStep(Engine& engine, const Step& step, Process*& process) {
    (step.on<Classes>().*function)(engine, process);
    return step.next;
}

const Step* observeClassStep(Engine& engine, const Step& step, Process*& process) {
    step.on<Classes>().observe(engine, process, process->own()[step.slot]);
    return step.next;
}

const Step* countClassStep(Engine& engine, const Step& step, Process*& process) {
    step.on<Classes>().count(engine, process, engine.evaluate(step.value, process->locals));
    return step.next;
}

} // namespace

const Action enterClass{classStep<&Classes::enter>}, leaveClass{classStep<&Classes::leave>},
    observeClass{observeClassStep}, countClass{countClassStep}, beginClass{classStep<&Classes::begin>},
    followClass{classStep<&Classes::follow>}, endClass{classStep<&Classes::end>};

void Ways::followChoice(Engine& engine, Process* process) const {
    if (const Classes* classes = classSite->visit->classes)
        classes->follow(engine, process);
    if (const Classes* classes = classSite->classes) {
        classes->leave(engine, process);
        classes->enter(engine, process);
    }
}

void Classes::enter(Engine& engine, Process* process) const {
    if (counted)
        engine.change(of(process->own()[*counted] = process->locals[attribute]).probe.population, 1);
}

void Classes::leave(Engine& engine, Process* process) const {
    if (counted)
        engine.change(of(process->own()[*counted]).probe.population, -1);
}

void Classes::observe(Engine& engine, const Process* process, double since) const {
    engine.observe(of(process).probe.turnaround, since);
}

void Classes::count(Engine& engine, const Process* process, double cost) const {
    const Meters& meters = of(process);
    engine.add(meters.probe.count);
    engine.add(meters.charge, cost);
}

void Classes::begin(Engine& engine, Process* process) const {
    engine.change(of(process->locals[counted.value()] = process->locals[attribute]).probe.population, 1);
}

void Classes::end(Engine& engine, Process* process) const {
    engine.change(of(process->locals[counted.value()]).probe.population, -1);
}

void Classes::follow(Engine& engine, Process* process) const {
    end(engine, process);
    begin(engine, process);
}

} // namespace ridgeline::chain
