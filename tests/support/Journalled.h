#pragma once

#include "core/io/Files.h"
#include "core/io/Journal.h"
#include "core/optimize/Optimize.h"

namespace ridgeline::test {

/// Does `work` under a journal at `path`, which begins as `earlier` where that has a whole start.
inline void journalled(Run& run, const QString& path, const QByteArray& earlier, Evaluator& evaluator,
                       const std::function<void(Run&, const RunContext&)>& work = optimize) {
    Recording recording{LockedFile::hold(path, LockedFile::Opening::Either).value()};
    recording.journal.writeAt(0, startOfJournal(earlier) ? earlier : newJournal(run));
    runJournalled(run, recording, {evaluator}, work);
}

} // namespace ridgeline::test
