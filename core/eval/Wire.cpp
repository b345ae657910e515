#include "core/eval/Wire.h"

#include <QDataStream>
#include <QIODevice>

namespace ridgeline::wire {
namespace {

/// Moves values in either direction, so that each layout is written down once.
class Channel {
public:
    explicit Channel(QByteArray* target) : m_stream(target, QIODevice::WriteOnly) {
        m_stream.setVersion(QDataStream::Qt_6_0);
    }
    explicit Channel(const QByteArray& source) : m_stream(source) { m_stream.setVersion(QDataStream::Qt_6_0); }
    bool isWhole() const { return m_stream.status() == QDataStream::Ok && m_stream.atEnd(); }

    template <class T> void move(T& value) {
        if (m_stream.device()->isWritable())
            m_stream << value;
        else
            m_stream >> value;
    }

    template <class T> void move(std::vector<T>& list) {
        auto size = static_cast<quint32>(list.size());
        move(size);
        // Grown item by item, so that a damaged size costs no memory.
        for (std::size_t i = 0; i < size && m_stream.status() == QDataStream::Ok; ++i)
            move(i < list.size() ? list[i] : list.emplace_back());
    }

    void move(Message::Argument& argument) {
        bool isText = argument.index() == 1;
        move(isText);
        if (isText && argument.index() == 0)
            argument = QString();
        std::visit([this](auto& value) { move(value); }, argument);
    }

    void move(Message& message) {
        move(message.source);
        move(message.arguments);
    }

    void move(Job& job) {
        quint64 seed = job.seed;
        move(job.point);
        move(seed);
        move(job.withMeasures);
        job.seed = seed;
    }

    void move(Backlog& backlog) {
        move(backlog.kind);
        move(backlog.place);
        move(backlog.distorted);
        move(backlog.weight);
        move(backlog.size);
    }

    /// The backlogs follow the whole list, since journals of the first release end before them.
    void moveAll(std::vector<Outcome>& outcomes) {
        move(outcomes);
        if (m_stream.device()->isWritable() || !m_stream.atEnd())
            for (Outcome& outcome : outcomes)
                move(outcome.backlogs);
    }
    void moveAll(std::vector<Job>& jobs) { move(jobs); }

    void move(Outcome& outcome) {
        move(outcome.responses);
        move(outcome.measures);
        move(outcome.failure);
        move(outcome.warnings);
    }

private:
    QDataStream m_stream;
};

template <class T> QByteArray packAll(std::span<const T> items) {
    QByteArray bytes;
    std::vector<T> list(items.begin(), items.end());
    Channel(&bytes).moveAll(list);
    return bytes;
}

template <class T> std::optional<std::vector<T>> unpackAll(const QByteArray& bytes) {
    std::vector<T> list;
    Channel channel(bytes);
    channel.moveAll(list);
    return channel.isWhole() ? std::optional(std::move(list)) : std::nullopt;
}

} // namespace

QByteArray pack(std::span<const Job> jobs) {
    return packAll(jobs);
}
QByteArray pack(std::span<const Outcome> outcomes) {
    return packAll(outcomes);
}
std::optional<std::vector<Job>> unpackJobs(const QByteArray& bytes) {
    return unpackAll<Job>(bytes);
}
std::optional<std::vector<Outcome>> unpackOutcomes(const QByteArray& bytes) {
    return unpackAll<Outcome>(bytes);
}

} // namespace ridgeline::wire
