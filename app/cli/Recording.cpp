#include "app/cli/Recording.h"

#include "core/io/Journal.h"

#include <QFileInfo>

namespace ridgeline::cli {
namespace {

QString differenceOfRuns(const Run& before, const Run& now) {
    if (before.settings.seed != now.settings.seed)
        return Tr::tr("The interrupted run cannot be resumed: it has the seed %1.").arg(before.settings.seed);
    return differenceBetween(before.project, now.project);
}

} // namespace

void recordRun(Run& run, const Arguments& arguments, const RunContext& context,
               const std::function<void(Run&, const RunContext&)>& work) {
    const QString path = arguments.text("--output");
    if (!holdsRuns(path))
        throw InputError("--output", Tr::tr("A run is kept in a file whose name ends in .ridge."));
    const bool exists = QFileInfo::exists(path);
    const bool resumes = arguments.has("--resume");
    // A project that is its own output keeps all that it holds.
    const bool isProject = exists && QFileInfo(path) == QFileInfo(arguments.text("PROJECT"));
    ProjectFile file = exists && (resumes || isProject) ? loadProjectFile(path) : ProjectFile{run.project};

    Interrupted earlier{resumes ? findJournal(path, file) : QByteArray()};
    const int more = arguments.whole("--more", 0, 1, std::numeric_limits<int>::max());
    if (const auto start = startOfJournal(earlier.journal)) {
        const QString difference = differenceOfRuns(start->run, run);
        if (more > 0 && start->more == more)
            run = start->run;
        else if (!difference.isEmpty())
            throw InputError("--resume", difference);
        if (!file.runs.empty() && wasStopped(file.runs.back())) {
            if (differenceOfRuns(start->run, file.runs.back()).isEmpty())
                earlier.evaluations = std::move(file.runs.back().evaluations);
            file.runs.pop_back();
        }
    } else if (resumes && more == 0 && !file.runs.empty() && file.runs.back().result && !wasStopped(file.runs.back())) {
        // It was interrupted after its end; a requeued job must not start over.
        if (const QString difference = differenceOfRuns(file.runs.back(), run); !difference.isEmpty())
            throw InputError("--resume", difference);
        if (file.runs.back().settings.confirmations == run.settings.confirmations) {
            run = file.runs.back();
            return;
        }
    }
    // Hours of work must not end at a file that cannot be written.
    if (!exists)
        saveProjectFile(path, file);
    else if (!QFileInfo(path).isWritable() || !QFileInfo(QFileInfo(path).absolutePath()).isWritable() ||
             QFileInfo(path).isDir())
        throw Error(Tr::tr("%1 cannot be written: %2").arg(path, Tr::tr("It is read-only, or a folder.")));

    runJournalled(run, more, journalPathFor(path), earlier, context, work);

    file.otherEntries.erase(journalEntry);
    if (wasStopped(run))
        file.otherEntries[journalEntry] = findJournal(path, {});
    file.runs.push_back(run);
    saveProjectFile(path, file);
    QFile::remove(journalPathFor(path));
}

} // namespace ridgeline::cli
