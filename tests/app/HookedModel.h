#pragma once

#include "core/io/Store.h"
#include "tests/app/Scratch.h"

namespace ridgeline::test {

/// A folder with `p.json` and `p.ridge`, whose program lets a test act in the middle of a run.
class HookedModel : public Scratch {
public:
    HookedModel() {
        // $PPID is Ridgeline. A hook's own commands have no hook.
        writeCommandProject(R"sh(echo >> "calls$TAG"
            if [ -n "$AT" ] && [ "$(wc -l < "calls$TAG")" = "$AT" ]; then AT= TAG=.inner; eval "$HOOK"; fi
            )sh" + printsParabola(),
                            "complex", 600);
        saveProjectFile(filePath("p.ridge"), {parseProject(read("p.json"))});
    }

    /// The shell's line for the command `words`. Its program does `hook` in the call with the number `at`.
    static QString line(const QString& words, int at = 0, const QString& hook = {}, const QString& tag = {}) {
        return QStringLiteral(": > calls%1; R=$R TAG=%1 AT=%2 HOOK='%3' $R %4 --allow-commands --threads 1 --json")
            .arg(tag, QString::number(at), hook, words);
    }
    ProcessResult run(const QString& words, int at = 0, const QString& hook = {}) const {
        return shell(line(words, at, hook) + "; exit $?");
    }
    static QString signalling(const QString& signal) { return "kill -" + signal + " $PPID; sleep 100"; }
    ProcessResult interrupted(const QString& words, int at, const QString& signal) const {
        return run(words, at, signalling(signal));
    }
    /// In the last command.
    qsizetype calls() const { return read("calls").size(); }

    ProjectFile file(const QString& name = "p.ridge") const { return loadProjectFile(filePath(name)); }
    /// Of the runs in the file, a stopped one as its negative.
    std::vector<int> seeds(const QString& name = "p.ridge") const {
        std::vector<int> seeds;
        for (const Run& each : file(name).runs)
            seeds.push_back(static_cast<int>(each.settings.seed) * (each.wasStopped() ? -1 : 1));
        return seeds;
    }
    std::size_t unfinishedCount(const QString& name = "p.ridge") const {
        return Store(filePath(name)).unfinished().size();
    }
};

} // namespace ridgeline::test
