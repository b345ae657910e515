#include "widgets/document/Document.h"

#include "core/eval/CommandModel.h"
#include "core/io/Journal.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Optimize.h"
#include "widgets/document/CommandConsent.h"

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
    connect(&m_runs, &RunList::listChanged, this, &Document::markUnsaved);
    connect(&m_runs, &RunList::progressed, this, [this] {
        if (m_runs.isRunning() || !std::exchange(m_isSearching, false))
            return;
        if (!m_runs.all().empty() && wasStopped(m_runs.all().back()))
            m_journal = findJournal(m_journalFile, {});
        emit canResumeChanged();
    });
    m_runs.mayRun = [this](const Command& command) { return mayRun(command); };
    m_journal = findJournal(m_path, {.otherEntries = m_otherEntries});
    m_otherEntries.erase(journalEntry);
    m_journalFile = canResume() ? m_path : QString();
}

Document::~Document() {
    m_undoStack.disconnect(this);
    if (!canResume())
        removeJournalFile();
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
    if (canResume())
        file.otherEntries[journalEntry] = m_journal;
    return file;
}

void Document::save(const QString& path) {
    saveProjectFile(path, holdsRuns(path) ? contents() : ProjectFile{m_project});
    // In another folder the same command may be another program.
    if (QFileInfo(path).absolutePath() != environment().folder)
        m_allowedCommand.reset();
    m_path = path;
    m_fingerprint = fingerprintOf(path);
    m_hasUnsavedRuns = false;
    if (holdsRuns(path))
        removeJournalFile();
    m_undoStack.setClean();
    emit modifiedChanged();
}

bool Document::hasChangedOnDisk() const {
    const QByteArray now = fingerprintOf(m_path);
    return !now.isEmpty() && now != m_fingerprint;
}

Environment Document::environment() const {
    if (m_project.model.kind == ModelKind::Command && m_logFolder.isEmpty())
        m_logFolder = defaultLogFolder();
    return {.folder = m_path.isEmpty() ? QDir::currentPath() : QFileInfo(m_path).absolutePath(),
            .logFolder = m_logFolder};
}

bool Document::mayRun(const Command& command) {
    if (m_allowedCommand != command && askToRunCommand(command, environment().folder))
        m_allowedCommand = command;
    return m_allowedCommand == command;
}

bool Document::search(Run run, int more) {
    return startSearch(std::move(run), more, {});
}

bool Document::startSearch(Run run, int more, const Interrupted& earlier) {
    const bool hasFolder = !m_path.isEmpty() && QFileInfo(environment().folder).isWritable();
    const QString file = hasFolder ? m_path : m_sparePath;
    const auto work = [more](Run& own, const RunContext& context) {
        more > 0 ? continueRun(own, more, context) : optimize(own, context);
    };
    const auto journalled = [=](Run& own, const RunContext& context) {
        runJournalled(own, more, journalPathFor(file), earlier, context, work);
    };
    if (!m_runs.start(std::move(run), environment(), file.isEmpty() ? RunList::Work(work) : journalled))
        return false;
    m_journalFile = file;
    m_isSearching = true;
    m_journal.clear();
    emit canResumeChanged();
    return true;
}

bool Document::resume() {
    const std::optional<RunStart> start = startOfJournal(m_journal);
    if (!start)
        throw InputError({}, Tr::tr("The journal of the interrupted run is damaged."));
    // The run goes on with its own method and budget, which the command line may have given it.
    Project now = m_project;
    now.optimizer = start->run.project.optimizer;
    if (const QString difference = differenceBetween(start->run.project, now); !difference.isEmpty())
        throw InputError({}, difference);
    const int stopped = static_cast<int>(m_runs.all().size()) - 1;
    const Run* last = stopped < 0 ? nullptr : &m_runs.all().back();
    const bool replaces = last && wasStopped(*last) && last->kind == RunKind::Optimization &&
                          last->settings.seed == start->run.settings.seed;
    Interrupted earlier{m_journal};
    if (replaces && differenceBetween(start->run.project, last->project).isEmpty())
        earlier.evaluations = last->evaluations;
    if (!startSearch(start->run, start->more, earlier))
        return false;
    if (replaces)
        m_runs.remove(stopped);
    return true;
}

void Document::discardInterrupted() {
    m_journal.clear();
    removeJournalFile();
    emit canResumeChanged();
}

void Document::removeJournalFile() {
    if (!m_isSearching && !m_journalFile.isEmpty())
        QFile::remove(journalPathFor(std::exchange(m_journalFile, {})));
}

void Document::markUnsaved() {
    m_hasUnsavedRuns = true;
    emit modifiedChanged();
}

} // namespace ridgeline
