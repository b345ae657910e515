#pragma once

#include "core/io/Store.h"

#include <memory>

namespace ridgeline {

/// The journals of a document's runs. They lie beside its file, or in a spare place while it has none that takes them.
class RunJournals {
public:
    RunJournals() = default;
    /// Those of finished runs go, and those of interrupted ones stay.
    ~RunJournals() { dropFinished(finishedIds()); }
    Q_DISABLE_COPY_MOVE(RunJournals)

    void setPath(const QString& path) { m_path = path; }
    void setSparePath(const QString& path) { m_sparePath = path; }

    /// As the disk has them now, without those that this document holds.
    std::vector<UnfinishedRun> unfinished() const;
    /// Null where there is no place for journals. Both throw Error.
    std::shared_ptr<Recording> begin(Run& run);
    std::shared_ptr<Recording> resume(const Run& start);
    /// Of the run that was last begun or resumed. A finished one keeps its journal until it is saved somewhere.
    void end(bool isFinished);
    const QString& liveId() const { return m_liveId; }
    void discard(const QString& id) const;

    QStringList finishedIds() const;
    void dropFinished(const QStringList& ids);
    /// Takes the journals to where the document was just saved. Throws Error.
    void followSave(const QString& path);
    /// Copies those of the interrupted runs in `store`. Throws Error.
    void takeFrom(const Store& store) const;

private:
    /// The document's own first.
    std::vector<Store> stores() const;
    /// Does `act` in the first store where that does not throw.
    void inFirstStore(const std::function<void(const Store&)>& act) const;

    QString m_path, m_sparePath;
    QString m_liveId, m_livePath;
    std::shared_ptr<Recording> m_live;
    std::map<QString, std::shared_ptr<Recording>> m_finished;
};

} // namespace ridgeline
