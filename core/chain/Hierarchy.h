#pragma once

#include "core/base/Error.h"
#include "core/chain/Address.h"

#include <QHash>
#include <map>

namespace ridgeline::chain {

/// How the unit types of a model contain and lend each other. Safe on any model.
class Hierarchy {
public:
    explicit Hierarchy(const ProcessChain& model);

    /// Null for a type that is built in, or unknown.
    const UnitType* typeOf(const Unit& unit) const;
    /// The units that `name` stands for inside `type`, or with null at the top: one, or for an external each that is
    /// lent under that name.
    std::vector<const Unit*> unitsNamed(const UnitType* type, const QString& name, int depth = 0);
    /// The same, with the servers of a group in its place.
    std::vector<const Unit*> unitsBehind(const UnitType* type, const QString& name);
    /// Types that contain themselves, and the limits on nesting and size. Without any, the model can be unfolded.
    const Problems& problems() const { return m_problems; }

private:
    struct Size {
        double units = 0;
        double elements = 0;
        int depth = 0;
        bool isKnown = false;
    };
    struct Use {
        const UnitType* owner;
        const Unit* unit;
    };
    Size sizeOf(const Level& level, const QString& place, int depth);
    void reportDepth(const QString& place);

    const ProcessChain& m_model;
    QHash<QString, const UnitType*> m_types;
    std::map<const UnitType*, std::vector<Use>> m_uses;
    std::map<const UnitType*, Size> m_sizes;
    std::map<std::pair<const UnitType*, QString>, std::vector<const Unit*>> m_named;
    Problems m_problems;
    bool m_isTooDeep = false;
};

inline QString typePlace(const ProcessChain& model, const UnitType* type) {
    return levelPlace(type ? static_cast<int>(type - model.unitTypes.data()) : topLevel);
}

} // namespace ridgeline::chain
