#pragma once

#include "core/model/Project.h"

namespace ridgeline {

/// One use of a name. It points into a project, and dies with it.
struct Reference {
    /// Of the field that it stands in.
    QString place;
    QString* text = nullptr;
    qsizetype start = 0;
    qsizetype length = 0;
    /// The name that it means, where that is defined; null where it means nothing.
    const QString* definition = nullptr;
};

/// Every use of a name, in expressions too, even in those that do not parse. Each part of `Jobs.Done.count` is one.
/// Those in one text come from left to right.
std::vector<Reference> referencesIn(Project& project);

} // namespace ridgeline
