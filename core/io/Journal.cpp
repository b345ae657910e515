#include "core/io/Journal.h"

#include "core/eval/Wire.h"
#include "core/io/Files.h"
#include "core/io/Json.h"

#include <QCryptographicHash>
#include <QElapsedTimer>
#include <QFile>
#include <QtEndian>
#include <deque>
#include <unistd.h>

namespace ridgeline {
namespace {

// A journal is its signature, then frames: the content's size (4 bytes, big-endian), its digest, and the content.
// The content is one letter for its kind, the run's clock in milliseconds (8 bytes), and a body.
constexpr QByteArrayView signature = "Ridgeline journal 1\n";
constexpr qsizetype digestSize = 8;
constexpr qsizetype frameHead = 4 + digestSize;
enum FrameKind : char { StartFrame = 'S', BatchFrame = 'B', TimeIsUpFrame = 'T' };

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
        m_frames.clear();
        std::vector<Outcome> outcomes = m_inner.evaluator.evaluate(jobs, stop);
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
        if (m_frames.empty() || m_frames.front().kind != BatchFrame || !m_frames.front().body.startsWith(asked))
            return std::nullopt;
        auto outcomes = wire::unpackOutcomes(m_frames.front().body.mid(digestSize));
        // Another release may have taken other measures.
        const auto fits = [this](const Outcome& each) {
            return !each.failure.isEmpty() || (each.responses.size() == m_run.project.responses.size() &&
                                               (each.measures.empty() || std::ssize(each.measures) == m_measureCount));
        };
        if (!outcomes || outcomes->size() != count || !std::ranges::all_of(*outcomes, fits))
            return std::nullopt;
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

void runJournalled(Run& run, int more, const QString& path, const QByteArray& earlier, const RunContext& context,
                   const std::function<void(Run&, const RunContext&)>& work) {
    JournallingContext journal(run, more, path, earlier, context);
    work(run, {journal, context.stop, &journal});
    if (!journal.fault.isEmpty() && run.result)
        run.result->warnings.push_back(
            Message::tr("The journal could not be written, so this run could not have been resumed: %1")
                .arg(journal.fault));
}

} // namespace ridgeline
