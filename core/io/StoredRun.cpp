#include "core/io/StoredRun.h"

#include "core/io/Archive.h"
#include "core/optimize/Methods.h"
#include "core/optimize/Outcomes.h"

#include <QtEndian>
#include <ranges>

namespace ridgeline {
namespace {

/// A run with fewer values is all JSON, which any tool can read.
constexpr std::size_t manyValues = 200'000;

constexpr QByteArrayView idMark = "run ", stoppedMark = " stopped";

/// Rows of little-endian doubles, one for each response. A table is `{"first": row, "count": rows}`.
class BinaryRows : public archive::RowStore {
public:
    BinaryRows(std::size_t width, QByteArray bytes)
        : m_width(width), m_bytes(std::move(bytes)),
          m_rows(static_cast<std::size_t>(m_bytes.size()) / sizeof(double) / std::max<std::size_t>(width, 1)) {}

    Json add(const archive::Rows& rows) override {
        // A simulation's result has all its evaluations' rows once more. A reader takes no more than twice the rows.
        const auto earlier = m_tables | std::views::transform([](const auto* table) -> auto& { return *table; });
        const auto areSame = [](const std::vector<double>& a, const std::vector<double>& b) {
            return std::memcmp(a.data(), b.data(), a.size() * sizeof(double)) == 0;
        };
        if (!m_hasShared && rows.size() == m_rows && std::ranges::equal(earlier | std::views::join, rows, areSame)) {
            m_hasShared = m_rows > 0;
            return {{"first", 0}, {"count", m_rows}};
        }
        m_tables.push_back(&rows);
        m_rows += rows.size();
        return {{"first", m_rows - rows.size()}, {"count", rows.size()}};
    }

    archive::Rows rowsAt(const Json& place) override {
        const auto first = place.at("first").get<std::size_t>(), count = place.at("count").get<std::size_t>();
        m_rowsRead += count;
        if (first > m_rows || count > m_rows - first || m_rowsRead > 2 * m_rows)
            throw InputError({}, Tr::tr("The stored run does not fit its project."));
        archive::Rows rows(count, std::vector<double>(m_width));
        for (std::size_t i = 0; i < count; ++i)
            qFromLittleEndian<quint64>(m_bytes.constData() + (first + i) * m_width * sizeof(double),
                                       std::ssize(rows[i]), rows[i].data());
        return rows;
    }

    void write(const ByteSink& sink) const {
        QByteArray piece;
        for (const archive::Rows* table : m_tables)
            for (const std::vector<double>& row : *table) {
                const auto size = std::ssize(row) * qsizetype{sizeof(double)};
                piece.resize(piece.size() + size);
                qToLittleEndian<quint64>(row.data(), std::ssize(row), piece.end() - size);
                if (piece.size() > 1 << 16)
                    sink(std::exchange(piece, {}));
            }
        sink(piece);
    }

private:
    std::size_t m_width;
    QByteArray m_bytes;
    std::size_t m_rows, m_rowsRead = 0;
    bool m_hasShared = false;
    std::vector<const archive::Rows*> m_tables;
};

} // namespace

StoredRun StoredRun::of(const Run& run) {
    const std::size_t width = run.project.responses.size();
    const int confirmed = run.result && run.result->confirmation ? run.result->confirmation->best.cost() : 0;
    const bool isLarge = static_cast<std::size_t>(costOf(run.evaluations) + confirmed) * width >= manyValues;
    BinaryRows rows(width, {});
    StoredRun stored{packed({}, QByteArray::fromStdString(runToJson(run, isLarge ? &rows : nullptr).dump()))};
    if (isLarge)
        stored.values = packedStream({}, [&](const ByteSink& sink) { rows.write(sink); });
    stored.json.comment = idMark.toByteArray() + (run.id.isEmpty() ? newRunId() : run.id).toUtf8() +
                          (run.wasStopped() ? stoppedMark.toByteArray() : QByteArray());
    return stored;
}

Run StoredRun::read() const {
    return withPlace(QString::fromUtf8(json.name), [this] {
        const Json document = parseJson(unpacked(json, {}));
        const Json::json_pointer responses("/project/responses");
        BinaryRows rows(document.contains(responses) ? document[responses].size() : 0,
                        values ? unpacked(*values, {}) : QByteArray());
        Run run = runFromJson(document, &rows);
        run.id = id();
        return run;
    });
}

Project StoredRun::project() const {
    const Json document = parseJson(unpacked(json, {}));
    return projectFromJson(document.contains("project") ? document["project"] : Json());
}

QString StoredRun::id() const {
    return json.comment.startsWith(idMark) ? QString::fromUtf8(json.comment).section(' ', 1, 1) : QString();
}

bool StoredRun::wasStopped() const {
    return json.comment.endsWith(stoppedMark);
}

void StoredRun::makeUpId(int copy) {
    json.comment =
        idMark.toByteArray() + madeUpId(QStringLiteral("%1-%2-%3").arg(json.crc).arg(json.size).arg(copy)).toUtf8();
}

qint64 storedBytesOf(const Run& run) {
    const Project& project = run.project;
    const bool isSearch = run.kind == RunKind::Optimization;
    if ((isSearch && (project.optimizer.timeLimit || project.optimizer.method != "auto")) || run.plan.precision)
        return 0;
    const qint64 replications = budgetOf(project) + run.plan.more + (isSearch ? 2 * run.settings.confirmations : 0);
    const qint64 responses = std::ssize(project.responses), factors = std::ssize(project.factors);
    // Each design of a sweep has its estimates, and stands in each surface with its value.
    const qint64 designs = run.plan.sweep ? replications / run.plan.sweep->replications : 0;
    return replications * responses * 8 + designs * (70 + 70 * responses + 8 * factors * (responses + 2));
}

} // namespace ridgeline
