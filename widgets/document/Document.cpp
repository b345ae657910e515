#include "widgets/document/Document.h"

#include "core/eval/CommandModel.h"
#include "core/experiment/Perform.h"
#include "core/io/Files.h"
#include "core/io/ProjectDifference.h"
#include "core/optimize/Methods.h"

#include <QDir>
#include <QFileInfo>

namespace ridgeline {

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

Document::Document(ProjectFile contents, QString path, WorkingCopy seen)
    : m_project(std::move(contents.project)), m_path(std::move(path)), m_otherEntries(std::move(contents.otherEntries)),
      m_seen(std::move(seen)), m_runs(std::move(contents.runs)) {
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::modifiedChanged);
    connect(&m_runs, &RunList::listChanged, this, &Document::markUnsaved);
    connect(&m_runs, &RunList::progressed, this, &Document::endRecording);
    connect(&m_runs, &RunList::amended, this, [this](const QString& id) { m_seen.noteChanged(id); });
    connect(&m_watch, &QTimer::timeout, this, &Document::followFile);
    m_runs.mayRun = [this](const Command& command) { return mayRun(command); };
    m_journals.setPath(m_path);
    m_watch.start(1000);
    followFile();
}

std::unique_ptr<Document> Document::open(const QString& path) {
    StoredFile stored = loadStoredFile(path);
    WorkingCopy seen(stored);
    return std::make_unique<Document>(withPlace(path, [&] { return withRunsRead(std::move(stored)); }),
                                      QFileInfo(path).absoluteFilePath(), std::move(seen));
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

QString Document::save(const QString& path, bool overrules) {
    const Store store(path);
    std::vector<const Run*> runs;
    for (const Run& run : m_runs.all())
        if (holdsRuns(path))
            runs.push_back(&run);
    bool isShared = areSameFile(path, m_path) && store.exists();
    WorkingCopy seen = m_seen;
    Project saved = m_project;
    QString kept;
    try {
        if (isShared)
            store.change([&](StoredFile& file) { saved = seen.mergeInto(file, m_project, runs, overrules); });
    } catch (const InputError& error) {
        if (!overrules)
            throw WorkingCopy::Conflict(Tr::tr("Another program has changed the file, and it cannot be read: %1")
                                            .arg(error.message().section('\n', 0, 0)));
        isShared = false;
    }
    if (!isShared) {
        StoredFile file{.project = m_project, .otherEntries = m_otherEntries};
        seen = WorkingCopy(file);
        seen.mergeInto(file, m_project, runs, true);
        kept = store.replace(file, true);
    }
    // In another folder the same command may be another program.
    if (QFileInfo(path).absolutePath() != environment().folder)
        m_allowedCommand.reset();
    m_path = path;
    m_seen = std::move(seen);
    takeIn({saved});
    m_hasUnsavedRuns = false;
    m_undoStack.setClean();
    emit modifiedChanged();
    m_journals.followSave(path);
    m_fingerprint.clear();
    followFile();
    return kept;
}

void Document::followFile() {
    // The pages that wait for a run take the last one for it.
    if (m_path.isEmpty() || isStream(m_path) || m_runs.isRunning())
        return;
    const Store store(m_path);
    if (const QString now = store.fingerprint(); std::exchange(m_fingerprint, now) == now)
        return;
    try {
        if (store.exists())
            takeIn(m_seen.takeNews(loadStoredFile(m_path), m_project));
    } catch (const Error&) {
        // An editor may be halfway through its save. If the file stays so, saving tells of it.
        return listUnfinished();
    }
    listUnfinished();
}

void Document::takeIn(WorkingCopy::News news) {
    const bool wasClean = m_undoStack.isClean(), hadUnsavedRuns = m_hasUnsavedRuns;
    if (news.project)
        edit(Tr::tr("Take in the changes to the file"), [&](Project& project) { project = *std::move(news.project); });
    if (wasClean && m_project == m_seen.project())
        m_undoStack.setClean();
    for (Run& run : news.runs) {
        const int own = m_runs.indexOf(run.id);
        if (own < 0 || m_runs.all()[static_cast<std::size_t>(own)].wasStopped())
            m_runs.put(std::move(run));
        else
            m_runs.amend(run.id, [&](Run& known) {
                // What either side has added to it stays.
                known.name = run.name.isEmpty() ? known.name : run.name;
                known.forecast = run.forecast ? run.forecast : known.forecast;
            });
    }
    m_hasUnsavedRuns = hadUnsavedRuns;
    emit modifiedChanged();
}

void Document::listUnfinished() {
    m_interrupted.clear();
    m_isLiveElsewhere = false;
    for (UnfinishedRun& run : m_journals.unfinished()) {
        const int own = m_runs.indexOf(run.start.id);
        m_isLiveElsewhere = m_isLiveElsewhere || run.isLive;
        if (!run.isLive && (own < 0 || m_runs.all()[static_cast<std::size_t>(own)].wasStopped()))
            m_interrupted.push_back(std::move(run.start));
    }
    emit unfinishedChanged();
}

Environment Document::environment() const {
    if (m_project.model.kind == ModelKind::Command && m_logFolder.isEmpty())
        m_logFolder = defaultLogFolder();
    return {.folder = m_path.isEmpty() ? QDir::currentPath() : QFileInfo(m_path).absolutePath(),
            .logFolder = m_logFolder};
}

bool Document::mayRun(const Command& command) {
    if (m_allowedCommand != command && askToRun(command))
        m_allowedCommand = command;
    return m_allowedCommand == command;
}

bool Document::launch(Run run, const std::function<std::shared_ptr<Recording>(Run&)>& record) {
    if (run.project.model.kind == ModelKind::Command && !mayRun(run.project.model.command))
        return false;
    m_runs.finish();
    std::shared_ptr<Recording> recording;
    try {
        recording = record(run);
    } catch (const Error& error) {
        emit m_runs.failed(error.message());
        listUnfinished();
        return false;
    }
    const int stopped = std::max(m_runs.indexOf(run.id), recording ? m_runs.indexOf(recording->stoppedRun) : -1);
    // The journals own it for as long as the work goes on.
    m_runs.start(std::move(run), environment(), [journal = recording.get()](Run& own, const RunContext& context) {
        if (perform(own, context, journal))
            throw Error(own.result->ending.explanation.text());
    });
    if (stopped >= 0)
        m_runs.remove(stopped);
    listUnfinished();
    return true;
}

void Document::endRecording() {
    if (m_runs.isRunning() || m_journals.liveId().isEmpty())
        return;
    const int index = m_runs.indexOf(m_journals.liveId());
    try {
        m_journals.end(index >= 0 && !m_runs.all()[static_cast<std::size_t>(index)].wasStopped());
    } catch (const Error& error) {
        emit m_runs.failed(error.message());
    }
    listUnfinished();
}

bool Document::start(Run run) {
    return launch(std::move(run), [this](Run& own) { return m_journals.begin(own); });
}

bool Document::resume(Run start) {
    return launch(std::move(start), [this](Run& own) {
        m_seen.noteChanged(own.id);
        return m_journals.resume(own);
    });
}

void Document::discardInterrupted(const QString& id) {
    m_journals.discard(id);
    listUnfinished();
}

void Document::markUnsaved() {
    m_hasUnsavedRuns = true;
    emit modifiedChanged();
}

} // namespace ridgeline
