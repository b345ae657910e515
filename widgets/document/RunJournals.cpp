#include "widgets/document/RunJournals.h"

#include "core/io/Files.h"

namespace ridgeline {
namespace {

/// A file that another program has spoiled is told of when the document is saved.
std::vector<UnfinishedRun> unfinishedIn(const Store& store) {
    try {
        return store.unfinished();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

std::vector<Store> RunJournals::stores() const {
    std::vector<Store> stores;
    for (const QString& path : {m_path, m_sparePath})
        if (!path.isEmpty() && !isStream(path))
            stores.emplace_back(path);
    return stores;
}

void RunJournals::inFirstStore(const std::function<void(const Store&)>& act) const {
    const std::vector<Store> all = stores();
    for (const Store& store : all) {
        try {
            return act(store);
        } catch (const Error&) {
            if (&store == &all.back())
                throw;
        }
    }
}

std::vector<UnfinishedRun> RunJournals::unfinished() const {
    std::vector<UnfinishedRun> runs;
    QStringList seen = finishedIds() << m_liveId;
    for (const Store& store : stores())
        for (UnfinishedRun& run : unfinishedIn(store))
            if (!seen.contains(run.start.id)) {
                seen << run.start.id;
                runs.push_back(std::move(run));
            }
    return runs;
}

std::shared_ptr<Recording> RunJournals::begin(Run& run) {
    inFirstStore([&](const Store& store) {
        store.requireRoomFor(run, true);
        m_live = std::make_shared<Recording>(store.begin(run));
        m_liveId = run.id;
        m_livePath = store.path();
    });
    return m_live;
}

std::shared_ptr<Recording> RunJournals::resume(const Run& start) {
    QByteArray journal;
    for (const Store& store : stores())
        for (const UnfinishedRun& run : unfinishedIn(store))
            if (run.start.id == start.id && run.isLive)
                throw Error(Tr::tr("Another window or command has taken up this run."));
            else if (run.start.id == start.id && run.journalBytes > journal.size())
                journal = store.journalOf(start.id);
    inFirstStore([&](const Store& store) {
        store.addJournal(journal);
        m_live = std::make_shared<Recording>(store.resume(start));
        m_liveId = start.id;
        m_livePath = store.path();
    });
    return m_live;
}

void RunJournals::end(bool isFinished) {
    const QString id = std::exchange(m_liveId, {});
    std::shared_ptr<Recording> recording = std::move(m_live);
    if (recording && isFinished) {
        m_finished[id] = std::move(recording);
        return;
    }
    // The document may have been saved under another name meanwhile.
    if (!recording || std::ranges::count(stores(), m_livePath, &Store::path) > 0)
        return;
    inFirstStore([&](const Store& store) { store.addJournal(recording->journal.contents()); });
    recording->journal.remove();
}

void RunJournals::discard(const QString& id) const {
    for (const Store& store : stores())
        store.discardJournal(id);
}

QStringList RunJournals::finishedIds() const {
    QStringList ids;
    for (const auto& [id, recording] : m_finished)
        ids << id;
    return ids;
}

void RunJournals::dropFinished(const QStringList& ids) {
    for (const QString& id : ids)
        if (const auto held = m_finished.extract(id))
            held.mapped()->journal.remove();
}

void RunJournals::takeFrom(const Store& store) const {
    for (const UnfinishedRun& run : unfinishedIn(store))
        if (!run.isLive)
            inFirstStore([&](const Store& own) { own.addJournal(store.journalOf(run.start.id)); });
}

void RunJournals::followSave(const QString& path) {
    // A resumed run may still have its older journal in the file.
    const Store target(path);
    const bool hasSpent = !m_finished.empty() && holdsRuns(path);
    dropFinished(finishedIds());
    const std::vector<Store> sources = stores();
    m_path = path;
    for (const Store& source : sources)
        for (const UnfinishedRun& run : unfinishedIn(source))
            if (source.path() != target.path() && !run.isLive) {
                target.addJournal(source.journalOf(run.start.id));
                // Another `.ridge` goes on as a file of its own.
                if (!holdsRuns(source.path()) || source.path() == m_sparePath)
                    source.discardJournal(run.start.id);
            }
    if (holdsRuns(path) && std::ranges::any_of(target.unfinished(), [&](const UnfinishedRun& run) {
            return !run.isLive && (hasSpent || !run.file.isEmpty());
        }))
        target.change([](StoredFile&) {});
}

} // namespace ridgeline
