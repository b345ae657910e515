#pragma once

#include "core/io/Store.h"

#include <QHash>
#include <QSet>

namespace ridgeline {

/// What someone who edits a project has seen of its file. So a save changes only what they have changed, and they can
/// take in what others have saved meanwhile.
class WorkingCopy {
public:
    /// `file` is what they start from.
    explicit WorkingCopy(const StoredFile& file = {});

    /// What others have saved since the last look.
    struct News {
        /// With the own changes in it. None where nothing is new, or both have changed one part.
        std::optional<Project> project;
        /// New ones, and those that were resumed.
        std::vector<Run> runs;
    };
    /// Throws InputError.
    News takeNews(const StoredFile& file, const Project& own);
    /// The file's, as it was last seen.
    const Project& project() const { return m_project; }

    /// The run will be saved anew.
    void noteChanged(const QString& id) { m_changed << id; }

    /// Thrown where both have changed one part of the project.
    class Conflict : public Error {
    public:
        using Error::Error;
    };
    /// Brings the own changes into `file`. `runs` are all that are to stay; one without a result is still going on.
    /// Returns the project that the file now has. Where the own project `overrules`, there is no Conflict.
    Project mergeInto(StoredFile& file, const Project& own, const std::vector<const Run*>& runs, bool overrules);

private:
    bool hasSeen(const StoredRun& run) const;

    Project m_project;
    /// The checksum of each run, by its identity.
    QHash<QString, unsigned long> m_runs;
    QSet<QString> m_changed;
};

} // namespace ridgeline
