#include "core/cluster/Cluster.h"

#include "core/base/Language.h"
#include "core/eval/Wire.h"
#include "core/io/ProjectFile.h"

#include <QDataStream>
#include <QIODevice>
#include <QScopeGuard>
#include <atomic>
#include <csignal>
#include <future>
#include <thread>

#ifdef RIDGELINE_MPI
#define OMPI_SKIP_MPICXX
#include <mpi.h>
#endif

namespace ridgeline {
namespace {

using namespace std::chrono_literals;

Cluster* theCluster = nullptr;

enum class Tag { Setup = 1, Jobs, Cancel, Outcomes, Fault, Quit };

struct Letter {
    int sender;
    Tag tag;
    QByteArray bytes;
};

#ifdef RIDGELINE_MPI
void joinRanks(int& rank, int& size) {
    int threading = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &threading);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &size);
}

void leaveRanks() {
    MPI_Finalize();
}

void post(int rank, Tag tag, const QByteArray& bytes = {}) {
    MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_BYTE, rank, static_cast<int>(tag), MPI_COMM_WORLD);
}

std::optional<Letter> takeLetter() {
    int isThere = 0;
    MPI_Status status;
    // A probe fetches from the network only after it has looked, so it takes two to see what is new.
    for (int look = 0; look < 2 && !isThere; ++look)
        MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &isThere, &status);
    if (!isThere)
        return std::nullopt;
    int size = 0;
    MPI_Get_count(&status, MPI_BYTE, &size);
    Letter letter{status.MPI_SOURCE, static_cast<Tag>(status.MPI_TAG), QByteArray(size, 0)};
    MPI_Recv(letter.bytes.data(), size, MPI_BYTE, status.MPI_SOURCE, status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return letter;
}
#else
void joinRanks(int&, int&) {
    throw InputError("--mpi", Tr::tr("This Ridgeline was built without MPI."));
}
void leaveRanks() {}
void post(int, Tag, const QByteArray& = {}) {}
std::optional<Letter> takeLetter() {
    return std::nullopt;
}
#endif

/// MPI's own waiting spins, and would take a core from the replications. This sleeps, the longer the less comes.
/// Returns nothing where `givesUp` says so first.
std::optional<Letter> awaitLetter(const std::function<bool()>& givesUp) {
    for (auto nap = 10us;; nap = std::min(nap + nap / 4, 1000us)) {
        if (auto letter = takeLetter())
            return letter;
        if (givesUp())
            return std::nullopt;
        std::this_thread::sleep_for(nap);
    }
}

class ClusterEvaluator : public Evaluator {
public:
    ClusterEvaluator(const Project& project, const Environment& environment, int size, std::unique_ptr<Evaluator> own)
        : m_own(own ? std::move(own) : makeLocalEvaluator(project, environment)), m_size(size),
          m_share(static_cast<std::size_t>(environment.threads)) {
        QByteArray setup;
        QDataStream stream(&setup, QIODevice::WriteOnly);
        stream << projectJson(project) << environment.folder << environment.allowCommands << environment.threads
               << environment.logFolder << currentLanguage();
        for (int rank = 1; rank < size; ++rank)
            post(rank, Tag::Setup, setup);
    }

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        std::vector<Outcome> outcomes(jobs.size());
        std::atomic<std::size_t> next = 0;
        const auto takeShare = [&] {
            const std::size_t first =
                stop.stop_requested() ? jobs.size() : std::min(next.fetch_add(m_share), jobs.size());
            return jobs.subspan(first, std::min(m_share, jobs.size() - first));
        };
        const auto keep = [&](std::span<const Job> share, std::vector<Outcome> done) {
            std::ranges::move(done, outcomes.begin() + (share.data() - jobs.data()));
        };
        std::map<int, std::span<const Job>> busy;
        const auto handOut = [&](int rank) {
            if (const auto share = takeShare(); !share.empty()) {
                post(rank, Tag::Jobs, wire::pack(share));
                busy[rank] = share;
            }
        };

        for (int rank = 1; rank < m_size; ++rank)
            handOut(rank);
        auto own = std::async(std::launch::async, [&] {
            const auto handOutNoMore = qScopeGuard([&] { next = jobs.size(); });
            for (auto share = takeShare(); !share.empty(); share = takeShare())
                keep(share, m_own->evaluate(share, stop));
        });
        std::optional<QString> fault;
        for (bool hasCancelled = false; !busy.empty();) {
            if (const auto letter = awaitLetter([&] { return !hasCancelled && stop.stop_requested(); })) {
                const std::span<const Job> share = busy.extract(letter->sender).mapped();
                if (letter->tag == Tag::Fault) {
                    fault =
                        Tr::tr("Rank %1: %2").arg(QString::number(letter->sender), QString::fromUtf8(letter->bytes));
                    next = jobs.size();
                } else {
                    keep(share, wire::unpackOutcomes(letter->bytes).value());
                }
                handOut(letter->sender);
                continue;
            }
            hasCancelled = true;
            for (const auto& each : busy)
                post(each.first, Tag::Cancel);
        }
        own.get();
        if (stop.stop_requested())
            throw Cancelled{};
        if (fault)
            throw MachineFault(*fault);
        return outcomes;
    }

private:
    std::unique_ptr<Evaluator> m_own;
    int m_size;
    /// As many jobs as a rank does at once.
    std::size_t m_share;
};

std::unique_ptr<Evaluator> evaluatorFrom(const QByteArray& setup) {
    QByteArray json;
    Environment environment;
    QString language;
    QDataStream stream(setup);
    stream >> json >> environment.folder >> environment.allowCommands >> environment.threads >> environment.logFolder >>
        language;
    setLanguage(language);
    return makeLocalEvaluator(parseProject(json), environment);
}

/// On another thread, so that this one can hear of a cancellation. Then there are no outcomes.
std::vector<Outcome> evaluateAttentively(Evaluator& evaluator, const std::vector<Job>& jobs) {
    std::stop_source source;
    auto work = std::async(std::launch::async, [&] { return evaluator.evaluate(jobs, source.get_token()); });
    while (work.wait_for(50ms) != std::future_status::ready)
        if (takeLetter())
            source.request_stop();
    try {
        return work.get();
    } catch (const Cancelled&) {
        return {};
    }
}

} // namespace

Cluster::Cluster() {
    joinRanks(m_rank, m_size);
    theCluster = this;
}

Cluster::~Cluster() {
    for (int rank = 1; leads() && rank < m_size; ++rank)
        post(rank, Tag::Quit);
    theCluster = nullptr;
    leaveRanks();
}

Cluster* Cluster::current() {
    return theCluster;
}

void Cluster::serve() {
    // A scheduler signals every rank, and rank 0 ends the run for all. A handler, unlike ignoring, is not inherited.
    for (const int number : {SIGHUP, SIGINT, SIGTERM})
        std::signal(number, [](int) {});
    QByteArray setup;
    std::unique_ptr<Evaluator> evaluator;
    while (true) {
        const Letter letter = awaitLetter([] { return false; }).value();
        if (letter.tag == Tag::Quit)
            return;
        if (letter.tag == Tag::Setup) {
            setup = letter.bytes;
            evaluator.reset();
        }
        if (letter.tag != Tag::Jobs)
            continue;
        try {
            if (!evaluator)
                evaluator = evaluatorFrom(setup);
            post(0, Tag::Outcomes, wire::pack(evaluateAttentively(*evaluator, wire::unpackJobs(letter.bytes).value())));
        } catch (const std::exception& fault) {
            post(0, Tag::Fault, messageOf(fault).toUtf8());
        }
    }
}

std::unique_ptr<Evaluator> Cluster::makeEvaluator(const Project& project, const Environment& environment,
                                                  std::unique_ptr<Evaluator> own) const {
    Environment forEachRank = environment;
    forEachRank.threads = std::max(environment.threads, 1);
    return std::make_unique<ClusterEvaluator>(project, forEachRank, m_size, std::move(own));
}

} // namespace ridgeline
