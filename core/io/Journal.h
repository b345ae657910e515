#pragma once

#include "core/io/LockedFile.h"
#include "core/optimize/Study.h"

/// A run is a function of its seed, so it resumes by running again on the outcomes that its journal kept.
namespace ridgeline {

/// `journal`, `journal-2` and so on: the entry of a `.ridge`, or the suffix of a file beside it.
QString journalName(int number);
bool isJournalName(const QString& name);
/// By its first bytes.
bool isJournal(const QByteArray& bytes);

/// A journal that holds only what `run` begins with.
QByteArray newJournal(const Run& run);
/// As much of the file as `startOfJournal` needs.
QByteArray headOfJournal(const QString& path);
/// What the run began with, and its identity. None where that is cut off or damaged, or the run cannot be done again.
std::optional<Run> startOfJournal(const QByteArray& journal);

/// A run under way.
struct Recording {
    /// It has the run's start, and all that the run did before it was interrupted.
    LockedFile journal;
    /// Where it was stopped and saved. Journals of the first release do not say which designs they simulated.
    std::vector<Evaluation> evaluations;
    /// The identity of that saved run, and its name.
    QString stoppedRun, name;
};

/// Does `work` on `run`, which takes its outcomes from the journal as far as that reaches, and appends each further
/// batch to it. Where that fails, the evaluator throws MachineFault. Where the method has changed and takes another
/// way, it goes on from the earlier evaluations if it can.
void runJournalled(Run& run, Recording& recording, const RunContext& context,
                   const std::function<void(Run&, const RunContext&)>& work);

} // namespace ridgeline
