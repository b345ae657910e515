#pragma once

#include "widgets/common/BackgroundJob.h"
#include "widgets/document/Document.h"

#include <QLockFile>
#include <QTimer>

namespace ridgeline {

/// Keeps a copy of a document's unsaved state, until the document is saved or closed. One that is left is a crash's.
class Autosave : public QObject {
    Q_OBJECT
public:
    explicit Autosave(Document& document);
    ~Autosave() override;

    /// Writes the copy before it returns. Throws Error.
    void writeNow();

    struct Recovered {
        ProjectFile file;
        /// The user's own file; empty for a project that was never saved.
        QString origin;
        /// The project that it had when the unsaved work began.
        WorkingCopy seen;
    };
    /// The copies whose windows are gone, the latest first.
    static QStringList abandoned();
    /// Throws InputError.
    static Recovered recover(const QString& copy);
    static void discard(const QString& copy);

private:
    ProjectFile snapshot() const;
    void write();

    Document& m_document;
    QString m_path;
    QLockFile m_lock;
    QTimer m_timer;
    std::optional<BackgroundJob> m_job;
};

} // namespace ridgeline
