#pragma once

#include "app/window/Autosave.h"

#include <QWidget>

namespace ridgeline {

/// Owns the open document, and asks all that must be asked so that no work is lost. Each function returns whether
/// it was done.
class FileActions : public QObject {
    Q_OBJECT
public:
    explicit FileActions(QWidget& window) : m_window(window) {}

    /// Null on the start page.
    Document* document() const { return m_document.get(); }

    bool create();
    bool openExample(const QString& name);
    bool open(const QString& path);
    bool chooseAndOpen();
    bool save();
    bool saveAs();
    bool close();
    /// Offers what a crash left unsaved.
    bool offerRecovery();
    /// Asks for a file, and writes the current run's last surface to it as a formula project; or says why it cannot.
    void saveSurface();

    /// Ends the edit under the cursor, so that what was typed counts.
    void commitTyping() const;
    /// The index of the answer, or -1 for Cancel.
    int ask(const QString& question, const QStringList& answers, const QString& cancel = {}) const;

signals:
    /// The old document lives until this returns.
    void documentChanged();

private:
    void replace(std::unique_ptr<Document> document);
    bool mayLeave();
    bool saveTo(const QString& path);
    bool write(const QString& path, bool overrules);

    QWidget& m_window;
    std::unique_ptr<Document> m_document;
    std::unique_ptr<Autosave> m_autosave;
};

} // namespace ridgeline
