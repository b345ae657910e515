#include "widgets/document/Document.h"

#include "core/optimize/Methods.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace ridgeline {
namespace {

/// Empty where the file cannot be read.
QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

} // namespace

/// Swaps the document's project with the one that it holds, which serves for undo and redo alike.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& text, Project other, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)), m_mergeKey(std::move(mergeKey)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(m_document.m_project, m_other);
        m_document.m_problems.reset();
        emit m_document.changed();
    }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* later) override {
        return static_cast<const Edit*>(later)->m_mergeKey == m_mergeKey;
    }

private:
    Document& m_document;
    Project m_other;
    QString m_mergeKey;
};

Document::Document(ProjectFile file, QString path, QObject* parent)
    : QObject(parent), m_project(std::move(file.project)), m_path(std::move(path)),
      m_otherEntries(std::move(file.otherEntries)), m_fingerprint(fingerprintOf(m_path)), m_runs(std::move(file.runs)) {
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::modifiedChanged);
    connect(&m_runs, &RunList::listChanged, this, [this] {
        m_hasUnsavedRuns = true;
        emit modifiedChanged();
    });
}

Document::~Document() {
    m_undoStack.disconnect(this);
}

const Problems& Document::problems() const {
    if (!m_problems)
        m_problems = checkProject(m_project);
    return *m_problems;
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey) {
    Project edited = m_project;
    change(edited);
    if (edited != m_project)
        m_undoStack.push(new Edit(*this, text, std::move(edited), mergeKey));
}

bool Document::isModified() const {
    return !m_undoStack.isClean() || m_hasUnsavedRuns;
}

ProjectFile Document::contents() const {
    ProjectFile file{m_project, {}, m_otherEntries};
    std::ranges::copy_if(m_runs.all(), std::back_inserter(file.runs),
                         [this](const Run& run) { return &run != m_runs.running(); });
    return file;
}

void Document::save(const QString& path) {
    saveProjectFile(path, holdsRuns(path) ? contents() : ProjectFile{m_project});
    m_path = path;
    m_fingerprint = fingerprintOf(path);
    m_hasUnsavedRuns = !holdsRuns(path) && !m_runs.all().empty();
    m_undoStack.setClean();
    emit modifiedChanged();
}

bool Document::hasChangedOnDisk() const {
    const QByteArray now = fingerprintOf(m_path);
    return !now.isEmpty() && now != m_fingerprint;
}

Environment Document::environment() const {
    return {m_path.isEmpty() ? QDir::currentPath() : QFileInfo(m_path).absolutePath(),
            m_allowedCommand == m_project.model.command};
}

void Document::allowCommand() {
    m_allowedCommand = m_project.model.command;
}

} // namespace ridgeline
