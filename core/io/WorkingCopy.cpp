#include "core/io/WorkingCopy.h"

#include "core/io/ProjectDifference.h"

namespace ridgeline {

WorkingCopy::WorkingCopy(const StoredFile& file) : m_project(file.project) {
    for (const StoredRun& run : file.runs)
        m_runs[run.id()] = run.json.crc;
}

bool WorkingCopy::hasSeen(const StoredRun& run) const {
    return m_runs.contains(run.id()) && m_runs[run.id()] == run.json.crc;
}

WorkingCopy::News WorkingCopy::takeNews(const StoredFile& file, const Project& own) {
    News news;
    for (const StoredRun& run : file.runs)
        if (!hasSeen(run))
            news.runs.push_back(run.read());
    for (const StoredRun& run : file.runs)
        m_runs[run.id()] = run.json.crc;
    if (std::optional<Project> merged = mergedProject(m_project, own, file.project)) {
        m_project = file.project;
        if (*merged != own)
            news.project = std::move(merged);
    }
    return news;
}

Project WorkingCopy::mergeInto(StoredFile& file, const Project& own, const std::vector<const Run*>& runs,
                               bool overrules) {
    const std::optional<Project> merged = mergedProject(m_project, own, file.project);
    if (!merged && !overrules)
        throw Conflict(Tr::tr("Another program has changed the same part of the project since it was opened."));
    m_project = file.project = merged.value_or(own);
    std::erase_if(file.runs, [&](const StoredRun& stored) {
        return hasSeen(stored) && std::ranges::count(runs, stored.id(), &Run::id) == 0;
    });
    for (const Run* run : runs) {
        const StoredRun* stored = file.findRun(run->id);
        const bool isFurther = stored && stored->wasStopped() && run->result && !run->wasStopped();
        if (!run->result || (stored && !isFurther && !(m_changed.contains(run->id) && hasSeen(*stored))))
            continue;
        file.putRun(StoredRun::of(*run));
        m_runs[run->id] = file.findRun(run->id)->json.crc;
        m_changed.remove(run->id);
    }
    return m_project;
}

} // namespace ridgeline
