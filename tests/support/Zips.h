#pragma once

#include "core/base/Lists.h"
#include "core/io/Zip.h"

namespace ridgeline {

inline QByteArray zip(const ZipEntries& entries) {
    return zipOfEntries(mapped(entries, [](const auto& entry) { return packed(entry.first, entry.second); }));
}

} // namespace ridgeline
