#include "core/io/Journal.h"

#include "core/base/Limits.h"
#include "core/base/Version.h"
#include "core/eval/Wire.h"
#include "core/io/Files.h"
#include "core/io/Json.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"

#include <QCryptographicHash>
#include <QElapsedTimer>
#include <QFile>
#include <QtEndian>
#include <deque>
#include <unistd.h>

namespace ridgeline {
namespace {

// A journal is its signature, then frames: the content's size (4 bytes, big-endian), its digest, and the content.
// The content is one letter for its kind, the run's clock in milliseconds (8 bytes), and a body. A batch has only a
// digest of its jobs, which is enough to take the same way again. The frame of designs before it says what was
// simulated, for a release whose method takes another way. The first release wrote none.
constexpr QByteArrayView signature = "Ridgeline journal 1\n";
constexpr qsizetype digestSize = 8;
constexpr qsizetype frameHead = 4 + digestSize;
enum FrameKind : char { StartFrame = 'S', DesignsFrame = 'D', BatchFrame = 'B', TimeIsUpFrame = 'T' };

QByteArray digest(QByteArrayView bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5).left(digestSize);
}

template <class Number> QByteArray bigEndian(Number number) {
    QByteArray bytes(sizeof number, 0);
    qToBigEndian(number, bytes.data());
    return bytes;
}

struct JournalFrame {
    char kind;
    qint64 milliseconds;
    QByteArray body;
    /// Where the next one starts.
    qsizetype end;
};

/// Up to the first that is cut off or damaged.
std::deque<JournalFrame> framesOf(const QByteArray& journal) {
    std::deque<JournalFrame> frames;
    for (qsizetype at = signature.size(); journal.startsWith(signature) && at + frameHead <= journal.size();) {
        const qsizetype size = qFromBigEndian<quint32>(journal.data() + at);
        const QByteArray content = journal.mid(at + frameHead, size);
        if (size < 9 || content.size() != size || digest(content) != journal.mid(at + 4, digestSize))
            break;
        at += frameHead + size;
        frames.push_back({content[0], qFromBigEndian<qint64>(content.data() + 1), content.mid(9), at});
    }
    return frames;
}

QByteArray framed(FrameKind kind, qint64 milliseconds, const QByteArray& body) {
    const QByteArray content = static_cast<char>(kind) + bigEndian(milliseconds) + body;
    return bigEndian(static_cast<quint32>(content.size())) + digest(content) + content;
}

/// Each run of jobs at one point as `[point, count, first seed]`.
QByteArray designsOf(std::span<const Job> jobs) {
    Json designs = Json::array();
    for (std::size_t first = 0, end = 0; first < jobs.size(); first = end) {
        while (end < jobs.size() && jobs[end].point == jobs[first].point)
            ++end;
        designs.push_back({jobs[first].point, end - first, jobs[first].seed});
    }
    return QByteArray::fromStdString(designs.dump());
}

/// Designs in a row that began with the same seed ran on common random numbers, and become a centre and its
/// candidates. Throws Json::exception.
void addEvaluations(std::vector<Evaluation>& evaluations, const Project& project, const Json& designs,
                    std::span<const Outcome> outcomes) {
    const Criterion criterion(project);
    const auto sharesWith = [&](std::size_t i, std::size_t other) {
        return other < designs.size() && designs[i].at(1) == designs[other].at(1) &&
               designs[i].at(2) == designs[other].at(2);
    };
    for (std::size_t i = 0; i < designs.size(); ++i) {
        const auto point = designs.at(i).at(0).get<Point>();
        const auto count = designs[i].at(1).get<std::size_t>();
        if (point.size() != project.factors.size() || count > outcomes.size())
            return;
        const Role role = sharesWith(i, i - 1) ? Role::Candidate : sharesWith(i, i + 1) ? Role::Center : Role::Design;
        evaluations.push_back(gatherOutcomes(project, point, role, outcomes.first(count), criterion.usedResponses()));
        outcomes = outcomes.subspan(count);
    }
}

/// None where they are not of that project.
std::optional<std::vector<Outcome>> outcomesOf(const JournalFrame& batch, const Project& project) {
    auto outcomes = wire::unpackOutcomes(batch.body.mid(digestSize));
    const auto fits = [&](const Outcome& each) {
        return !each.failure.isEmpty() || each.responses.size() == project.responses.size();
    };
    return batch.kind == BatchFrame && outcomes && std::ranges::all_of(*outcomes, fits) ? outcomes : std::nullopt;
}

/// All that the `earlier` run has simulated, as far as it says where, and as `budget` reaches.
std::vector<Evaluation> evaluationsOf(const Interrupted& earlier, const Run& start, int budget) {
    std::vector<Evaluation> evaluations = start.evaluations;
    const std::deque<JournalFrame> frames = framesOf(earlier.journal);
    try {
        for (std::size_t i = 1; i < frames.size(); ++i)
            if (frames[i - 1].kind == DesignsFrame)
                if (const auto outcomes = outcomesOf(frames[i], start.project))
                    addEvaluations(evaluations, start.project, parseJson(frames[i - 1].body), *outcomes);
    } catch (const Json::exception&) {
        throw InputError({}, Tr::tr("The journal of the interrupted run is damaged."));
    }
    if (costOf(earlier.evaluations) > costOf(evaluations))
        evaluations = earlier.evaluations;
    // The confirmation's batches come last.
    for (int cost = costOf(evaluations); cost > budget; evaluations.pop_back())
        cost -= evaluations.back().cost();
    return evaluations;
}

class JournallingContext : public Evaluator, public RunObserver {
public:
    JournallingContext(const Run& run, int more, const QString& path, QByteArray earlier, const RunContext& inner)
        : m_run(run), m_inner(inner), m_measureCount(overviewMeasures(run.project).size()), m_file(path),
          m_frames(framesOf(earlier)) {
        if (m_frames.empty()) {
            const Json start{{"more", more}, {"run", runToJson(run)}};
            earlier = signature.toByteArray() + framed(StartFrame, 0, QByteArray::fromStdString(start.dump()));
            m_frames = framesOf(earlier);
        }
        takeFrame();
        try {
            writeFile(path, earlier);
            if (!m_file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
                fault = m_file.errorString();
        } catch (const Error& error) {
            fault = error.message();
        }
        m_sinceSync.start();
    }

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        const QByteArray asked = digest(wire::pack(jobs));
        if (auto outcomes = replay(asked, jobs.size()))
            return std::move(*outcomes);
        // A confirmation may well differ, as its size can be changed.
        if (!jobs.empty() && !jobs[0].withMeasures && std::ranges::count(m_frames, BatchFrame, &JournalFrame::kind) > 0)
            onOtherWay();
        m_frames.clear();
        std::vector<Outcome> outcomes = m_inner.evaluator.evaluate(jobs, stop);
        append(DesignsFrame, designsOf(jobs));
        append(BatchFrame, asked + wire::pack(outcomes));
        return outcomes;
    }

    void grew(const Run& run) override {
        // A pause does not count against a time limit.
        m_earlierMilliseconds = milliseconds();
        if (m_inner.observer)
            m_inner.observer->grew(run);
        m_clock.start();
    }

    bool isOutOfTime(bool) override {
        if (!m_frames.empty()) {
            const bool wasLate = m_frames.front().kind == TimeIsUpFrame;
            if (wasLate)
                takeFrame();
            return wasLate;
        }
        const bool isLate = static_cast<double>(milliseconds()) / 1000 >= *m_run.project.optimizer.timeLimit;
        if (isLate)
            append(TimeIsUpFrame, {});
        return isLate;
    }

    /// Called where the search asks for other jobs than the journal has next. It may throw.
    std::function<void()> onOtherWay = [] {};
    /// Why the file is not written any more.
    QString fault;

private:
    qint64 milliseconds() const { return m_earlierMilliseconds + m_clock.elapsed(); }

    void takeFrame() {
        m_size = m_frames.front().end;
        m_earlierMilliseconds = m_frames.front().milliseconds;
        m_clock.start();
        m_frames.pop_front();
    }

    std::optional<std::vector<Outcome>> replay(const QByteArray& asked, std::size_t count) {
        const std::size_t batch = !m_frames.empty() && m_frames.front().kind == DesignsFrame ? 1 : 0;
        if (m_frames.size() <= batch || !m_frames[batch].body.startsWith(asked))
            return std::nullopt;
        auto outcomes = outcomesOf(m_frames[batch], m_run.project);
        // Another release may have taken other measures.
        const auto fits = [this](const Outcome& each) {
            return each.measures.empty() || std::ssize(each.measures) == m_measureCount;
        };
        if (!outcomes || outcomes->size() != count || !std::ranges::all_of(*outcomes, fits))
            return std::nullopt;
        for (std::size_t i = 0; i <= batch; ++i)
            takeFrame();
        return outcomes;
    }

    void append(FrameKind kind, const QByteArray& body) {
        if (!fault.isEmpty())
            return;
        const QByteArray frame = framed(kind, milliseconds(), body);
        // What was not replayed, such as half a frame, is cut off first.
        const bool isAtEnd = m_file.pos() == m_size || (m_file.resize(m_size) && m_file.seek(m_size));
        if (!isAtEnd || m_file.write(frame) != frame.size())
            fault = m_file.errorString();
        m_size += frame.size();
        // A killed program loses nothing that is written; only a power cut needs the disk, which is slow to ask.
        if (m_sinceSync.hasExpired(2000)) {
            fdatasync(m_file.handle());
            m_sinceSync.start();
        }
    }

    const Run& m_run;
    const RunContext& m_inner;
    qsizetype m_measureCount;
    QFile m_file;
    std::deque<JournalFrame> m_frames;
    qint64 m_size = 0;
    qint64 m_earlierMilliseconds = 0;
    QElapsedTimer m_clock, m_sinceSync;
};

/// The first place at which two documents differ in more than their looks.
std::optional<QString> firstDifference(const Json& a, const Json& b, const QString& place) {
    if (a.is_object() && b.is_object()) {
        const QStringList looks{"label", "description", "position", "notes", "scenarios"};
        // In these, keys are the user's own names.
        const bool isRecord =
            !QStringList{"parameters", "variables", "attributes", "set", "arguments", "externals"}.contains(
                place.section('.', -1));
        Json both = a;
        both.update(b);
        for (const auto& item : both.items()) {
            const QString key = QString::fromStdString(item.key());
            if ((isRecord && looks.contains(key)) || (place.isEmpty() && key == "name"))
                continue;
            if (auto found =
                    firstDifference(a.value(item.key(), Json()), b.value(item.key(), Json()), childPlace(place, key)))
                return found;
        }
        // Assignments happen in their order.
        return place.endsWith(".set") && a != b ? std::optional(place) : std::nullopt;
    }
    if (!a.is_array() || !b.is_array() || a.size() != b.size())
        return a == b ? std::nullopt : std::optional(place);
    for (std::size_t i = 0; i < a.size(); ++i)
        if (auto found = a[i] == b[i] ? std::nullopt : firstDifference(a[i], b[i], itemPlace(place, i)))
            return found;
    return std::nullopt;
}

} // namespace

QString journalPathFor(const QString& path) {
    return path + ".journal";
}

QByteArray findJournal(const QString& path, const ProjectFile& file) {
    // It grows with the run, so the limit on file size is not for it.
    if (QFile beside(journalPathFor(path)); !path.isEmpty() && beside.open(QIODevice::ReadOnly))
        return beside.read(beside.size());
    const auto folded = file.otherEntries.find(journalEntry);
    return folded == file.otherEntries.end() ? QByteArray() : folded->second;
}

std::optional<RunStart> startOfJournal(const QByteArray& journal) {
    const std::deque<JournalFrame> frames = framesOf(journal);
    if (frames.empty())
        return std::nullopt;
    const Json start = parseJson(frames.front().body);
    if (!start.is_object() || !start.contains("run") || !start.value("more", Json()).is_number_unsigned())
        throw InputError({}, Tr::tr("The journal of the interrupted run is damaged."));
    return RunStart{runFromJson(start["run"]), start["more"].get<int>()};
}

QString differenceBetween(const Project& before, const Project& now) {
    const auto place = firstDifference(projectToJson(before), projectToJson(now), {});
    return place ? Tr::tr("The interrupted run cannot be resumed: the project has changed since, at %1.").arg(*place)
                 : QString();
}

void runJournalled(Run& run, int more, const QString& path, const Interrupted& earlier, const RunContext& context,
                   const std::function<void(Run&, const RunContext&)>& work) {
    struct GoOnFrom {
        std::vector<Evaluation> evaluations;
    };
    std::optional<RunStart> start = startOfJournal(earlier.journal);
    if (start && more == 0)
        run.evaluations = start->run.evaluations;
    JournallingContext journal(run, more, path, earlier.journal, context);
    bool hasLostWork = false;
    journal.onOtherWay = [&] {
        const Optimizer& optimizer = run.project.optimizer;
        const auto method = findMethod(optimizer.method);
        std::vector<Evaluation> evaluations;
        if (run.kind == RunKind::Optimization && method && method->canContinue)
            evaluations =
                evaluationsOf(earlier, start->run, optimizer.untilSure ? limits::replications : budgetOf(run.project));
        if (costOf(evaluations) > costOf(run.evaluations))
            throw GoOnFrom{std::move(evaluations)};
        hasLostWork = true;
    };
    try {
        work(run, {journal, context.stop, &journal});
    } catch (GoOnFrom& found) {
        start->run.settings = run.settings;
        start->run.version = version();
        run = std::move(start->run);
        run.evaluations = std::move(found.evaluations);
        return runJournalled(run, more, path, {}, context, work);
    }
    if (hasLostWork && run.result)
        run.result->warnings.push_back(
            Message::tr("The search has changed since the version that began this run. Some of the journal's "
                        "replications could not be used, and others were simulated in their place."));
    if (!journal.fault.isEmpty() && run.result)
        run.result->warnings.push_back(
            Message::tr("The journal could not be written, so this run could not have been resumed: %1")
                .arg(journal.fault));
}

} // namespace ridgeline
