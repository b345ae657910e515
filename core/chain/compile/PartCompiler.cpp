#include "core/chain/compile/PartCompiler.h"

#include "core/base/Invariant.h"

namespace ridgeline::chain {

PartCompiler::PartCompiler(Compiler& whole, Instance& owner, const Chain* chain)
    : compiler(whole), network(*whole.network), meters(whole.meters), instance(owner),
      where(whole.surroundings(owner, chain)) {}

void PartCompiler::turnTo(const Part& part, const Kind& kind, Site& site) {
    m_part = &part;
    m_kind = &kind;
    m_site = &site;
}

const FieldSpec& PartCompiler::field(const QString& path) const {
    const FieldSpec* found = findSpec(m_kind->fields, path);
    INVARIANT(found);
    return *found;
}

Value PartCompiler::value(const char* key) {
    return value(key, part().text(key), key);
}

Value PartCompiler::value(const QString& path, const Expr& text, const QString& stream) {
    const FieldSpec& spec = field(path);
    if (text.isEmpty())
        return Value::of(spec.standard);
    ChainScope names = compiler.scope(instance, Viewpoint::of(where).from(spec));
    const Value compiled = compiler.value(text, names, site(), stream);
    return spec.isTime ? compiler.asTime(compiled) : compiled;
}

QString PartCompiler::word(const char* key) const {
    const Factor* factor = choosingFactor(where.project, part().text(key));
    return factor ? factor->values.value(
                        std::lround(compiler.point[static_cast<std::size_t>(factor - where.project.factors.data())]))
                  : part().text(key);
}

std::vector<Symbol> PartCompiler::symbolsIn(const char* key) {
    ChainScope names = compiler.scope(instance, Viewpoint::of(where).from(field(key)));
    return mapped(namesIn(compiler.parsed(part().text(key))),
                  [&](const Node* name) { return names.find(name->name).value_or(Symbol()); });
}

bool PartCompiler::watch(const char* key, Watcher& watcher) {
    const std::vector<Symbol> symbols = symbolsIn(key);
    for (const Symbol& symbol : symbols)
        if (symbol.kind == Symbol::Kind::Global)
            watch(symbol.index, watcher);
    return std::ranges::count(symbols, Symbol::Kind::Local, &Symbol::kind) > 0;
}

void PartCompiler::watch(std::size_t slot, Watcher& watcher) {
    network.watchers[slot].push_back(&watcher);
    watcher.globals.push_back(slot);
}

void PartCompiler::setUp(Station& station, bool hasQueue) {
    station.site = m_site;
    station.rank = static_cast<std::uint32_t>(std::ranges::find(kinds(), m_kind) - kinds().begin());
    m_site->station = &station;
    // An element's meters are those of its site.
    if (!where.chain)
        station.probe = meters.probe(m_site->path);
    station.isMeasured = station.probe != Probe();
    if (hasQueue)
        network.stations.push_back(&station);
}

} // namespace ridgeline::chain
