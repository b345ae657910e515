#pragma once

#include "core/model/ProcessChain.h"

namespace ridgeline {

/// What a path such as `Terminal1.Forklift` or `Jobs[2].Work` leads to. All are null where it leads nowhere.
struct PartAt {
    PartAt(const ProcessChain& model, const QString& path);

    const Unit* unit = nullptr;
    /// For an element, its chain.
    const Chain* chain = nullptr;
    const Element* element = nullptr;
    /// With labels in place of names: "Terminal 1 › Fork-lifts".
    QString title;
    /// The same without the chain of an element.
    QString shortTitle;
};

} // namespace ridgeline
