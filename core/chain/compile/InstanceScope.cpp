#include "core/base/Invariant.h"
#include "core/chain/compile/Compiler.h"
#include "core/chain/family/UnitFamily.h"

namespace ridgeline::chain {

InstanceScope::InstanceScope(Compiler& compiler, Instance& instance, const Viewpoint& at)
    : ChainScope(at, compiler.projectScope), m_compiler(compiler), m_instance(instance) {}

std::optional<Symbol> InstanceScope::symbolOf(const Definition& found, const QString& name) {
    using enum Definition::Role;
    if (found.role == Copy)
        return Symbol::constant(static_cast<double>(found.number));
    if (found.role == ElementQueue) {
        std::uint32_t& slot = m_compiler.queueSlots[childPlace(m_instance.path, name.section('.', 0, 1))];
        slot = slot != 0 ? slot : static_cast<std::uint32_t>(m_compiler.network->addGlobal());
        return reads.emplace_back(Symbol::global(slot));
    }
    if (found.role != UnitState)
        return reads.emplace_back(symbolsOf(found).front());
    Station& station = *m_instance.units.value(name.section('.', 0, 0)).station;
    if (dynamic_cast<const UnitFamily*>(&station))
        return std::nullopt;
    return reads.emplace_back(stateOf(station, name.section('.', 1)));
}

Entries InstanceScope::entriesOf(const Definition& found, const QString& name, bool isTotal) {
    if (found.isList()) {
        const std::vector<Symbol> symbols = symbolsOf(found);
        return {symbols.size(), [this, symbols](std::size_t i) { return reads.emplace_back(symbols[i]); }, false};
    }
    auto& family = dynamic_cast<UnitFamily&>(*m_instance.units.value(name.section('.', 0, 0)).station);
    const QString word = name.section('.', 1);
    std::vector<Station*> stations = family.members();
    if (isTotal && word == "queue")
        stations.push_back(&family);
    return {stations.size(),
            [this, stations, word](std::size_t i) { return reads.emplace_back(stateOf(*stations[i], word)); }, false};
}

std::vector<Symbol> InstanceScope::symbolsOf(const Definition& found) const {
    std::vector<Symbol> symbols = (found.isAtTop ? m_compiler.top() : m_instance).symbols.value(found.origin);
    INVARIANT(!symbols.empty());
    for (Symbol& symbol : symbols)
        symbol.kind = found.role == Definition::Role::OtherAttribute ? Symbol::Kind::Other : symbol.kind;
    return symbols;
}

/// A unit keeps its state in globals only once something reads it.
Symbol InstanceScope::stateOf(Station& station, const QString& word) {
    if (station.stateSlot == 0) {
        station.stateSlot = static_cast<std::uint32_t>(m_compiler.network->addGlobal());
        for (std::size_t i = 0; i < station.stateSize(); ++i)
            m_compiler.network->addGlobal();
    }
    return Symbol::global(station.stateSlot + (word == u"queue" ? 0 : station.stateIndex(word)));
}

} // namespace ridgeline::chain
