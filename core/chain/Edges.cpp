#include "core/chain/Edges.h"
#include "core/model/Place.h"

namespace ridgeline {
namespace {

/// Of a field of records, the one within them; null where there is none.
const chain::FieldSpec* exitWithin(const chain::FieldSpec& field) {
    const auto found = std::ranges::find_if(field.fields, &chain::FieldSpec::isExit);
    return found == field.fields.end() ? nullptr : &*found;
}

std::vector<bool> reachable(const Chain& chain, std::size_t index, bool isForward,
                            std::optional<std::size_t> deadEnd = std::nullopt) {
    const QHash<QString, std::size_t> indices = elementIndices(chain);
    std::vector<std::vector<std::size_t>> edges(chain.elements.size());
    for (std::size_t from = 0; from < edges.size(); ++from)
        for (const Exit& exit : exitsOf(chain.elements[from]))
            if (const auto to = indices.constFind(exit.target); to != indices.cend() && from != deadEnd)
                edges[isForward ? from : *to].push_back(isForward ? *to : from);
    std::vector<bool> isReached(edges.size());
    for (std::vector open{index}; !open.empty();) {
        const std::size_t at = open.back();
        open.pop_back();
        for (const std::size_t next : edges[at])
            if (!isReached[next]) {
                isReached[next] = true;
                open.push_back(next);
            }
    }
    return isReached;
}

} // namespace

QString Exit::place() const {
    if (!isWay())
        return field ? field->key : "next";
    const chain::FieldSpec* inner = exitWithin(*field);
    return inner ? childPlace(itemPlace(field->key, way), inner->key) : itemPlace(field->key, way);
}

std::vector<Exit> exitsOf(const Element& element) {
    const chain::ElementKind& kind = chain::kindOf(element);
    std::vector<Exit> exits;
    for (const chain::FieldSpec& field : kind.fields)
        if (const chain::FieldSpec* inner = exitWithin(field))
            for (std::size_t way = 0; const Settings& record : element.records(field.key))
                exits.push_back({&field, way++, record.text(inner->key)});
        else if (field.isExit && field.form == chain::FieldSpec::Form::List)
            for (std::size_t way = 0; const QString& target : element.list(field.key))
                exits.push_back({&field, way++, target});
    if (kind.hasNext())
        exits.push_back({.target = element.next});
    for (const chain::FieldSpec& field : kind.fields)
        if (field.isExit && field.form == chain::FieldSpec::Form::Text &&
            (!field.openedBy || element.has(field.key) || element.has(field.openedBy)))
            exits.push_back({.field = &field, .target = element.text(field.key)});
    return exits;
}

QStringList targetsOf(const Element& element) {
    return textsOf(exitsOf(element), &Exit::target);
}

QString& targetOf(Element& element, const Exit& exit) {
    if (!exit.field)
        return element.next;
    Setting& setting = element.edit(exit.field->key);
    if (const chain::FieldSpec* inner = exitWithin(*exit.field))
        return setting.records[exit.way].edit(inner->key).text;
    return exit.isWay() ? setting.list[static_cast<qsizetype>(exit.way)] : setting.text;
}

std::optional<ChainElement> elementNamed(const Level& level, const Chain* own, const QString& name) {
    const qsizetype dot = name.indexOf('.');
    const Chain* chain = dot < 0 ? own : findNamed(level.chains, name.first(dot));
    chain = chain || dot < 0 ? chain : findNamed(level.services, name.first(dot));
    const Element* element = chain ? findNamed(chain->elements, name.sliced(dot + 1)) : nullptr;
    return element ? std::optional(ChainElement{chain, static_cast<std::size_t>(element - chain->elements.data())})
                   : std::nullopt;
}

QHash<QString, std::size_t> elementIndices(const Chain& chain) {
    QHash<QString, std::size_t> indices;
    for (std::size_t i = chain.elements.size(); i-- > 0;)
        if (!chain.elements[i].name.isEmpty())
            indices.insert(chain.elements[i].name, i);
    return indices;
}

std::vector<bool> elementsAfter(const Chain& chain, std::size_t index) {
    return reachable(chain, index, true);
}

std::vector<bool> elementsBefore(const Chain& chain, std::size_t index) {
    return reachable(chain, index, false);
}

std::vector<bool> elementsOnlyVia(const Chain& chain, std::size_t fork, const QString& way, const QString& other) {
    const auto from = [&, indices = elementIndices(chain)](const QString& name) {
        if (!indices.contains(name))
            return std::vector<bool>(chain.elements.size());
        std::vector<bool> isReached = reachable(chain, indices[name], true, fork);
        isReached[indices[name]] = true;
        return isReached;
    };
    std::vector<bool> isOnly = from(way);
    const std::vector<bool> isOther = from(other);
    for (std::size_t i = 0; i < isOnly.size(); ++i)
        isOnly[i] = isOnly[i] && !isOther[i];
    return isOnly;
}

} // namespace ridgeline
