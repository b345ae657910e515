#include "core/io/Journal.h"

#include "core/base/Limits.h"
#include "core/base/Version.h"
#include "core/eval/Wire.h"
#include "core/io/Json.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"

#include <QCryptographicHash>
#include <QElapsedTimer>
#include <QFile>
#include <QRegularExpression>
#include <QtEndian>
#include <deque>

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
    /// A view of the journal's bytes.
    QByteArray body;
    /// Where the next one starts.
    qsizetype end;
};

/// None where it is cut off or damaged.
std::optional<JournalFrame> frameAt(const QByteArray& journal, qsizetype at) {
    if (!journal.startsWith(signature) || at + frameHead > journal.size())
        return std::nullopt;
    const qsizetype size = qFromBigEndian<quint32>(journal.data() + at);
    const char* content = journal.data() + at + frameHead;
    if (size < 9 || size > journal.size() - at - frameHead ||
        digest({content, size}) != journal.mid(at + 4, digestSize))
        return std::nullopt;
    return JournalFrame{content[0], qFromBigEndian<qint64>(content + 1), QByteArray::fromRawData(content + 9, size - 9),
                        at + frameHead + size};
}

/// Up to the first that is cut off or damaged.
std::deque<JournalFrame> framesOf(const QByteArray& journal) {
    std::deque<JournalFrame> frames;
    for (auto frame = frameAt(journal, signature.size()); frame; frame = frameAt(journal, frame->end))
        frames.push_back(*frame);
    return frames;
}

QByteArray withShell(FrameKind kind, qint64 milliseconds, const QByteArray& body) {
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

/// All that the run has simulated, as far as its journal or its `stopped` part says where, and as `budget` reaches.
std::vector<Evaluation> evaluationsOf(const QByteArray& journal, const std::vector<Evaluation>& stopped,
                                      const Run& start, int budget) {
    std::vector<Evaluation> evaluations = start.evaluations;
    const std::deque<JournalFrame> frames = framesOf(journal);
    try {
        for (std::size_t i = 1; i < frames.size(); ++i)
            if (frames[i - 1].kind == DesignsFrame)
                if (const auto outcomes = outcomesOf(frames[i], start.project))
                    addEvaluations(evaluations, start.project, parseJson(frames[i - 1].body), *outcomes);
    } catch (const Json::exception&) {
        throw InputError({}, Tr::tr("The journal of the interrupted run is damaged."));
    }
    if (costOf(stopped) > costOf(evaluations))
        evaluations = stopped;
    // The confirmation's batches come last.
    for (int cost = costOf(evaluations); cost > budget; evaluations.pop_back())
        cost -= evaluations.back().cost();
    return evaluations;
}

class JournallingContext : public Evaluator, public RunObserver {
public:
    /// `earlier` is what `file` holds, and must outlive this.
    JournallingContext(const Run& run, const LockedFile& file, const QByteArray& earlier, const RunContext& inner)
        : m_run(run), m_inner(inner), m_measureCount(overviewMeasures(run.project).size()), m_file(file),
          m_frames(framesOf(earlier)) {
        takeFrame();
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
        if (m_fault)
            throw MachineFault(*m_fault);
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
        if (m_fault)
            return;
        const QByteArray frame = withShell(kind, milliseconds(), body);
        try {
            // What was not replayed, such as half a frame, is cut off.
            m_file.writeAt(std::exchange(m_size, m_size + frame.size()), frame);
            // A killed program loses nothing that is written; only a power cut needs the disk, which is slow to ask.
            if (m_sinceSync.hasExpired(2000)) {
                m_file.sync();
                m_sinceSync.start();
            }
        } catch (const Error& error) {
            m_fault = error.message();
        }
    }

    const Run& m_run;
    const RunContext& m_inner;
    qsizetype m_measureCount;
    const LockedFile& m_file;
    /// Why the file is not written any more. The batch at hand is still used, as it may be the last.
    std::optional<QString> m_fault;
    std::deque<JournalFrame> m_frames;
    qint64 m_size = 0;
    qint64 m_earlierMilliseconds = 0;
    QElapsedTimer m_clock, m_sinceSync;
};

} // namespace

QString journalName(int number) {
    return number == 1 ? QStringLiteral("journal") : QStringLiteral("journal-%1").arg(number);
}

bool isJournalName(const QString& name) {
    static const QRegularExpression pattern(R"(\Ajournal(-\d+)?\z)");
    return pattern.match(name).hasMatch();
}

bool isJournal(const QByteArray& bytes) {
    return bytes.startsWith(signature);
}

QByteArray newJournal(const Run& run) {
    const Json start{{"id", run.id.toStdString()}, {"run", runToJson(run)}};
    return signature.toByteArray() + withShell(StartFrame, 0, QByteArray::fromStdString(start.dump()));
}

QByteArray headOfJournal(const QString& path) {
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(signature.size() + frameHead) : QByteArray();
    if (!isJournal(head) || head.size() < signature.size() + frameHead)
        return {};
    return head + file.read(std::min<qint64>(qFromBigEndian<quint32>(head.data() + signature.size()), file.size()));
}

std::optional<Run> startOfJournal(const QByteArray& journal) {
    const std::optional<JournalFrame> frame = frameAt(journal, signature.size());
    if (!frame)
        return std::nullopt;
    try {
        const Json start = parseJson(frame->body);
        Run run = runFromJson(start.at("run"));
        run.id = QString::fromStdString(start.value("id", madeUpId(digest(frame->body).toHex()).toStdString()));
        // The first release had no identities, and a plan only for searches.
        run.plan.more = std::clamp(start.value("more", run.plan.more), 0, limits::replications);
        const bool hasPlan = run.kind == RunKind::Optimization ||
                             (start.contains("id") && (run.kind != RunKind::Sweep || run.plan.sweep));
        return hasPlan ? std::optional(std::move(run)) : std::nullopt;
    } catch (const Json::exception&) {
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void runJournalled(Run& run, Recording& recording, const RunContext& context,
                   const std::function<void(Run&, const RunContext&)>& work) {
    struct GoOnFrom {
        std::vector<Evaluation> evaluations;
    };
    const QByteArray earlier = recording.journal.contents();
    std::optional<Run> start = startOfJournal(earlier);
    if (!start)
        throw InputError({}, Tr::tr("The journal of the interrupted run is damaged."));
    if (run.plan.more == 0)
        run.evaluations = start->evaluations;
    JournallingContext journal(run, recording.journal, earlier, context);
    bool hasLostWork = false;
    journal.onOtherWay = [&] {
        const Optimizer& optimizer = run.project.optimizer;
        const auto method = findMethod(optimizer.method);
        std::vector<Evaluation> evaluations;
        if (run.kind == RunKind::Optimization && method && method->canContinue)
            evaluations = evaluationsOf(earlier, recording.evaluations, *start,
                                        optimizer.untilSure ? limits::replications : budgetOf(run.project));
        if (costOf(evaluations) > costOf(run.evaluations))
            throw GoOnFrom{std::move(evaluations)};
        hasLostWork = true;
    };
    try {
        work(run, {journal, context.stop, &journal});
    } catch (GoOnFrom& found) {
        start->settings = run.settings;
        start->version = version();
        run = *std::move(start);
        run.evaluations = std::move(found.evaluations);
        recording.journal.replace(newJournal(run));
        return runJournalled(run, recording, context, work);
    }
    if (run.name.isEmpty())
        run.name = recording.name;
    if (hasLostWork && run.result)
        run.result->warnings.push_back(
            Message::tr("The search has changed since the version that began this run. Some of the journal's "
                        "replications could not be used, and others were simulated in their place."));
}

} // namespace ridgeline
