#include "core/base/Invariant.h"
#include "core/chain/Kind.h"

/// Declares the function that a kind's file defines, and calls it.
#define KIND(function)                                                                                                 \
    [] {                                                                                                               \
        const Kind& function();                                                                                        \
        return &function();                                                                                            \
    }()

namespace ridgeline::chain {

std::vector<const Kind*>& kinds() {
    // clang-format off
    static std::vector<const Kind*> list{
        KIND(sourceKind),
        KIND(entryKind),
        KIND(callKind),
        KIND(delayKind),
        KIND(branchKind),
        KIND(forkKind),
        KIND(joinKind),
        KIND(assignKind),
        KIND(sinkKind),
        KIND(serverKind),
        KIND(counterKind),
        KIND(groupKind),
        KIND(fleetKind),
        KIND(conveyorKind),
        KIND(moduleKind),
        KIND(waitKind),
        KIND(gatherKind),
        KIND(splitKind),
        KIND(takeKind),
        KIND(spawnKind),
        KIND(tallyKind),
    };
    // clang-format on
    return list;
}

template <class Sort> const Sort* findKind(const QString& type) {
    const auto found =
        std::ranges::find_if(kinds(), [&](const Kind* kind) { return type == QLatin1String(kind->key); });
    return found == kinds().end() ? nullptr : dynamic_cast<const Sort*>(*found);
}

const ElementKind& elementKind(const QString& type) {
    const auto* found = findKind<ElementKind>(type);
    INVARIANT(found);
    return *found;
}

const UnitKind& unitKind(const QString& type) {
    const auto* found = findKind<UnitKind>(type);
    return found ? *found : *findKind<UnitKind>({});
}

std::vector<const ElementKind*> elementKinds() {
    std::vector<const ElementKind*> list;
    for (const Kind* kind : kinds())
        if (const auto* found = dynamic_cast<const ElementKind*>(kind))
            list.push_back(found);
    return list;
}

QStringList builtInUnitTypes() {
    QStringList types;
    for (const Kind* kind : kinds())
        if (dynamic_cast<const UnitKind*>(kind) && !isModule(*kind))
            types << kind->key;
    return types;
}

} // namespace ridgeline::chain
