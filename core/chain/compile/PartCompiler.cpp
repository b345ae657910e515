#include "core/chain/compile/PartCompiler.h"

#include "core/base/Invariant.h"

namespace ridgeline::chain {

PartCompiler::PartCompiler(Compiler& whole, Instance& owner, const Chain* chain)
    : compiler(whole), network(*whole.network), meters(whole.meters), instance(owner),
      where(whole.surroundings(owner, chain)) {}

void PartCompiler::turnTo(const Part& part, const Kind& kind, Site* site) {
    m_part = &part;
    m_kind = &kind;
    m_site = site;
    m_values.clear();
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
    if (const auto known = m_values.constFind(stream); known != m_values.cend())
        return *known;
    InstanceScope names = scopeOf(path);
    const Value compiled = compiler.value(text, names, site(), stream);
    return m_values[stream] = spec.isTime ? compiler.asTime(compiled) : compiled;
}

std::vector<Value> PartCompiler::values(const QString& path, const Expr& text, const QString& stream) {
    InstanceScope names = scopeOf(path);
    return compiler.values(text, names, site(), stream);
}

QString PartCompiler::word(const char* key) const {
    const Factor* factor = choosingFactor(where.project, part().text(key));
    return factor ? factor->values.value(
                        std::lround(compiler.point[static_cast<std::size_t>(factor - where.project.factors.data())]))
                  : part().text(key);
}

std::vector<Symbol> PartCompiler::symbolsIn(const char* key, const Expr& text) {
    InstanceScope names = scopeOf(key);
    const Node& node = compiler.parsed(text);
    const Program reading(node, names);
    for (const Node* name : namesIn(node))
        if (const auto word = std::ranges::find(field(key).ownWords, name->name); word != field(key).ownWords.end())
            names.reads.push_back(Symbol::local(static_cast<std::size_t>(word - field(key).ownWords.begin())));
    return names.reads;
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
