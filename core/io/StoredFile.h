#pragma once

#include "core/io/StoredRun.h"

namespace ridgeline {

/// A project file taken apart, with its runs still packed. A `.json` has only the project.
struct StoredFile {
    Project project;
    std::vector<StoredRun> runs;
    /// Of runs that were stopped.
    std::vector<QByteArray> journals;
    /// What is not Ridgeline's, to be saved again as it was.
    PackedEntries otherEntries;

    /// A `.json` or a `.ridge`, told by its content. Throws InputError.
    static StoredFile parse(const QByteArray& bytes);
    /// As a `.ridge`, or only the project as JSON. Throws Error where it would be too large to be opened again.
    QByteArray bytes(bool asRidge) const;
    /// Of a `.ridge`, without its journals.
    qint64 unpackedSize() const;

    const StoredRun* findRun(const QString& id) const;
    void removeRun(const QString& id);
    /// In place of any with its identity, or else at the end.
    void putRun(StoredRun run);
};

} // namespace ridgeline
