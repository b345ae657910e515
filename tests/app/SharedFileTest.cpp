#include "tests/app/HookedModel.h"

#include <QDir>

namespace ridgeline::test {
namespace {

using Seeds = std::vector<int>;

QString search(int seed, const QString& project = "p.ridge") {
    return QStringLiteral("optimize %1 --output p.ridge --confirm 3 --option patience=99 --seed %2")
        .arg(project)
        .arg(seed);
}

/// What the command prints where nothing disturbs it.
QString unbroken(const QString& words) {
    QString out = HookedModel().run(words).out;
    EXPECT_TRUE(objectOf(out).contains("stopReason")) << words.toStdString();
    return out;
}

TEST(SharedFile, WhatOthersSaveDuringASearchStays) {
    const HookedModel folder;
    folder.write("rates.csv", "time,rate\n0,1\n5,2\n");
    const ProcessResult first = folder.run(
        search(1), 10, "$R import rates.csv --into p.ridge && $R " + search(2) + " --allow-commands --json > second");
    EXPECT_EQ(first.out, unbroken(search(1)));
    EXPECT_EQ(folder.read("second"), unbroken(search(2)));
    EXPECT_EQ(folder.seeds(), (Seeds{2, 1}));
    EXPECT_EQ(folder.file().project.tables.size(), 1U);
    EXPECT_EQ(QDir(folder.path()).entryList({"*journal*", "*lock*"}, QDir::Files | QDir::Hidden), QStringList());
}

TEST(SharedFile, ASecondSearchLeavesALiveJournalAlone) {
    const HookedModel folder;
    const QString again = "$R " + search(1, "p.json") + " --allow-commands";
    folder.run(search(1, "p.json"), 20,
               again + " --resume 2> refusal; $R " + search(2, "p.json") + " --allow-commands; kill -KILL $PPID");
    EXPECT_SAYS(folder.read("refusal"), "has taken up this run");
    EXPECT_EQ(folder.run(search(1, "p.json") + " --resume").out, unbroken(search(1)));
    EXPECT_LT(folder.calls(), 35);
    EXPECT_EQ(folder.seeds(), (Seeds{2, 1}));
}

TEST(SharedFile, ASimulationLeavesAnInterruptedSearchToResume) {
    for (const char* signal : {"KILL", "INT"}) {
        const HookedModel folder;
        folder.interrupted(search(1), 20, signal);
        EXPECT_EQ(folder.run("simulate p.ridge --output p.ridge --seed 5").status, 0);
        EXPECT_EQ(folder.run(search(1) + " --resume").out, unbroken(search(1)));
        EXPECT_LT(folder.calls(), 35);
        EXPECT_EQ(folder.seeds(), (Seeds{5, 1}));
    }
}

TEST(SharedFile, SeveralInterruptedSearchesWaitInOneFile) {
    for (const char* project : {"p.ridge", "p.json"}) {
        const HookedModel folder;
        folder.interrupted(search(7, project), 20, "TERM");
        folder.interrupted(search(1, project), 20, "KILL");
        EXPECT_SAYS(folder.cli({"resume", "p.ridge"}).err, "2. Complex");
        EXPECT_EQ(folder.run(search(1, project) + " --resume").out, unbroken(search(1)));
        EXPECT_EQ(folder.seeds(), (Seeds{-7, 1}));
        EXPECT_EQ(folder.run(search(7, project) + " --resume").out, unbroken(search(7)));
        EXPECT_EQ(folder.seeds(), (Seeds{1, 7}));
        EXPECT_EQ(folder.unfinishedCount(), 0U);
    }
}

TEST(SharedFile, ARunResumesOnItsOwnProjectAfterTheModelHasChanged) {
    const HookedModel folder;
    folder.interrupted(search(1), 20, "INT");
    Store(folder.filePath("p.ridge")).change([](StoredFile& file) { file.project.responses[0].value = "y + 1"; });
    const ProcessResult refused = folder.run(search(1) + " --resume");
    EXPECT_EQ(refused.status, 2);
    EXPECT_SAYS(refused.err, "responses[0].value");
    EXPECT_EQ(folder.run("resume p.ridge").out, unbroken(search(1)));
    EXPECT_EQ(folder.file().project.responses[0].value, "y + 1");
}

TEST(SharedFile, ASimulationIsNotTakenForTheSearch) {
    for (const char* size : {"30", "12"}) {
        const HookedModel folder;
        folder.run(QString("simulate p.json --output r.ridge --replications ") + size);
        const QString words = "optimize p.json --output r.ridge --resume --confirm 0 --budget 30";
        EXPECT_EQ(folder.run(words).out, unbroken(words));
        EXPECT_EQ(folder.file("r.ridge").runs.size(), 2U);
    }
}

TEST(SharedFile, EveryKindOfRunResumes) {
    for (const QString words :
         {"simulate p.json --replications 40", "simulate p.json --precision y=0.1",
          "sweep p.json --levels 12 --replications 6", "sweep p.json --design d-optimal --replications 9",
          "compare p.json --scenario A:x=1 --scenario B:x=2 --replications 20"})
        for (const char* signal : {"KILL", "HUP"}) {
            const HookedModel folder;
            const QString whole = folder.run(words).out, recorded = words + " --output r.ridge --resume";
            const qsizetype calls = folder.calls();
            folder.interrupted(recorded, 38, signal);
            EXPECT_EQ(folder.run(recorded + " --set x=4").status, 2);
            EXPECT_EQ(folder.run(recorded).out, whole) << words.toStdString();
            EXPECT_LE(folder.calls(), calls - 20);
            EXPECT_EQ(folder.run(recorded).out, whole);
            EXPECT_EQ(folder.calls(), 0);
            EXPECT_EQ(folder.seeds("r.ridge"), Seeds{1});
        }
}

TEST(SharedFile, AnotherProjectsFileIsKeptBesideTheOutput) {
    const HookedModel folder;
    folder.run(search(3));
    folder.interrupted(search(4), 20, "KILL");
    const QByteArray old = folder.read("p.ridge");
    const ProcessResult other = folder.cli({"simulate", exampleFile("bell"), "--output", "p.ridge"});
    EXPECT_EQ(other.status, 0);
    EXPECT_SAYS(other.err, "p.old.ridge");
    EXPECT_EQ(folder.read("p.old.ridge"), old);
    EXPECT_EQ(folder.file().project, loadExample("bell"));
    EXPECT_EQ(folder.run("resume p.old.ridge").out, unbroken(search(4)));
    EXPECT_SAYS(folder.run(search(1, "p.json")).err, "p.old-2.ridge");

    const QString replacing = "$R simulate \"" + exampleFile("bell") + "\" --output p.ridge 2> refusal";
    folder.run(search(2), 5, replacing);
    EXPECT_SAYS(folder.read("refusal"), "is going on");
    EXPECT_EQ(folder.seeds(), (Seeds{1, 2}));
}

TEST(SharedFile, AnEditedProjectReplacesTheOldOneBeforeTheSearch) {
    const HookedModel folder;
    folder.run(search(1, "p.json"));
    folder.write("p.json", folder.read("p.json").replace("\"upper\": 10", "\"upper\": 8"));
    folder.interrupted(search(1, "p.json"), 20, "KILL");
    EXPECT_EQ(folder.run(search(1, "p.json") + " --resume").status, 0);
    EXPECT_EQ(folder.file().project.factors[0].upper, 8);
    EXPECT_EQ(folder.file("p.old.ridge").runs.at(0).project.factors[0].upper, 10);
}

TEST(SharedFile, AnEditInTheOutputIsNotLostButFlagsMakeNoCopies) {
    const HookedModel folder;
    for (const char* flags : {"", " --set x=1", " --set x=2 --budget 20"})
        folder.run(search(1, "p.json") + flags);
    EXPECT_FALSE(QFile::exists(folder.filePath("p.old.ridge")));
    Store(folder.filePath("p.ridge")).change([](StoredFile& file) { file.project.factors[0].start = 7; });
    folder.run(search(1, "p.json"));
    EXPECT_EQ(folder.file("p.old.ridge").project.factors[0].start, 7);
    EXPECT_EQ(folder.file().runs.size(), 4U);
}

/// Two processes at a time work on one file, and each may be stopped or killed at any moment.
class TwoProcesses {
public:
    explicit TwoProcesses(Seed seed) : m_random(seed) { m_folder.write("t.csv", "a,b\n1,2\n3,4\n"); }

    void playRound() {
        std::array actions{anyAction(-1), Action()};
        actions[1] = anyAction(actions[0].seed);
        m_folder.shell(lineOf(actions[0], "a") + lineOf(actions[1], "b") + "wait");
        take(actions[0], "a");
        take(actions[1], "b");
        const ProjectFile file = m_folder.file();
        const Seeds seeds = m_folder.seeds();
        for (const int seed : m_done)
            EXPECT_EQ(std::ranges::count(seeds, seed) - std::ranges::count(seeds, -seed), 1) << seed;
        for (const QString& table : m_tables)
            EXPECT_TRUE(findNamed(file.project.tables, table));
        for (const auto& [seed, words] : m_interrupted)
            EXPECT_TRUE(hasJournal(seed) || std::ranges::count(seeds, seed) == 1) << seed;
    }

    void resumeTheRest() {
        for (const auto& [seed, words] : m_interrupted)
            EXPECT_EQ(m_folder.run(words + " --resume").out, unbroken(words));
        EXPECT_EQ(m_folder.file().runs.size(), m_done.size() + m_interrupted.size());
        EXPECT_GT(m_done.size(), 2U);
    }

private:
    struct Action {
        /// 0 for an edit.
        int seed = 0;
        QString words, table;
        bool resumes = false;
    };

    Action anyAction(int taken) {
        const std::size_t kind = m_random.below(8);
        if (kind < 3 && !m_interrupted.empty())
            if (const auto chosen =
                    std::next(m_interrupted.begin(), static_cast<int>(m_random.below(m_interrupted.size())));
                chosen->first != taken)
                return {chosen->first, chosen->second, {}, true};
        const int number = ++m_count;
        if (kind == 3)
            return {.table = QString("T%1").arg(number)};
        const std::array others{"simulate p.ridge", "sweep p.ridge --levels 8",
                                "compare p.ridge --scenario A:x=1 --replications 15"};
        return {number, kind < 6 ? search(number)
                                 : others.at(m_random.below(3)) + QString(" --output p.ridge --seed %1").arg(number)};
    }

    QString lineOf(const Action& action, const QString& tag) {
        const std::size_t fate = m_random.below(5);
        const int at = fate < 2 ? 1 + static_cast<int>(m_random.below(28)) : 0;
        QString line = action.seed == 0 ? "$R import t.csv --into p.ridge --json --name " + action.table
                                        : HookedModel::line(action.words + (action.resumes ? " --resume" : ""), at,
                                                            HookedModel::signalling(fate == 0 ? "KILL" : "TERM"), tag);
        line += " > " + tag + " & ";
        // By the clock, so that it may strike in a save.
        if (fate == 2)
            line += QString("sleep %1; kill -KILL $!; ").arg(m_random.uniform() * (action.seed == 0 ? 0.03 : 0.3));
        return "(" + line + "wait) & ";
    }

    bool hasJournal(int seed) const {
        return std::ranges::any_of(Store(m_folder.filePath("p.ridge")).unfinished(), [seed](const UnfinishedRun& run) {
            return std::cmp_equal(run.start.settings.seed, seed) && !run.isLive;
        });
    }

    void take(const Action& action, const QString& tag) {
        const QJsonObject said = objectOf(m_folder.read(tag));
        if (action.seed == 0) {
            if (said.contains("rowCount"))
                m_tables << action.table;
        } else if (!said.isEmpty() && said["stopReason"] != "stopped") {
            EXPECT_EQ(m_folder.read(tag), unbroken(action.words));
            m_done.push_back(action.seed);
            m_interrupted.erase(action.seed);
        } else if (!m_folder.read("calls" + tag).isEmpty() || hasJournal(action.seed)) {
            m_interrupted[action.seed] = action.words;
        }
    }

    HookedModel m_folder;
    Random m_random;
    int m_count = 0;
    Seeds m_done;
    QStringList m_tables;
    std::map<int, QString> m_interrupted;
};

TEST(SharedFile, NoSequenceOfCommandsEditsAndKillsLosesAnything) {
    for (Seed seed = 1; seed <= 3; ++seed) {
        SCOPED_TRACE(seed);
        TwoProcesses play(seed);
        for (int round = 0; round < 12; ++round)
            play.playRound();
        play.resumeTheRest();
    }
}

} // namespace
} // namespace ridgeline::test
