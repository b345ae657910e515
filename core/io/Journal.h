#pragma once

#include "core/io/ProjectFile.h"
#include "core/optimize/Study.h"

/// A run is a function of its seed, so it resumes by running again on the outcomes that its journal kept.
namespace ridgeline {

/// The entry of a `.ridge` that holds the journal of a stopped run.
inline constexpr const char* journalEntry = "journal";

/// Where the journal of a run that is to be saved as `path` lies while it goes on.
QString journalPathFor(const QString& path);
/// The journal beside `path`, or else the one in `file`; empty where there is none.
QByteArray findJournal(const QString& path, const ProjectFile& file);

inline bool wasStopped(const Run& run) {
    return run.result && run.result->ending.reason == StopReason::Stopped;
}

/// What a journalled run began with.
struct RunStart {
    Run run;
    /// The further budget, where it continued a finished run.
    int more = 0;
};
/// None where the journal ends before that is whole.
std::optional<RunStart> startOfJournal(const QByteArray& journal);

/// Why a run of `before` cannot go on as one of `now`; empty where it can. Labels and positions may differ.
QString differenceBetween(const Project& before, const Project& now);

/// What is left of a run that did not end.
struct Interrupted {
    QByteArray journal;
    /// Where it was stopped and saved. Journals of the first release do not say which designs they simulated.
    std::vector<Evaluation> evaluations;
};

/// Does `work` on `run`, which takes its outcomes from the `earlier` journal as far as that reaches, and appends each
/// further batch to the file at `path`. Where that cannot be written the run goes on, and gets a warning. Where the
/// method has changed and takes another way, it goes on from the earlier evaluations if it can.
void runJournalled(Run& run, int more, const QString& path, const Interrupted& earlier, const RunContext& context,
                   const std::function<void(Run&, const RunContext&)>& work);

} // namespace ridgeline
