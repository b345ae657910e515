#include "core/base/Processor.h"
#include "core/eval/CommandModel.h"
#include "core/eval/Evaluator.h"
#include "core/eval/ProcessGuard.h"
#include "core/project/Responses.h"

#include <QThread>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <thread>

namespace ridgeline {
namespace {

/// Does jobs one after the other, and keeps the compiled model while the point stays the same.
class Replicator {
public:
    Replicator(const Project& project, const Responses& responses, const Environment& environment)
        : m_project(project), m_responses(responses), m_environment(environment) {}

    Outcome replicate(const Job& job, const std::stop_token& stop) {
        try {
            if (!m_model || job.point != m_job.point || job.withMeasures != m_job.withMeasures)
                compile(job);
            resetVectorUnit();
            ModelResult result = m_model->replicate(job.seed, stop);
            if (!result.failure.isEmpty() || stop.stop_requested())
                return {.failure = std::move(result.failure)};
            const std::span outputs(result.outputs);
            const std::span measures = outputs.subspan(m_responseRequests);
            const Responses& responses = m_atPoint ? *m_atPoint : m_responses;
            return {responses.evaluate(job.point, outputs.first(m_responseRequests), job.seed),
                    {measures.begin(), measures.end()},
                    {},
                    std::move(result.warnings),
                    responses.distortedBy(result.backlogs)};
        } catch (const MachineFault&) {
            throw;
        } catch (const Error& error) {
            return {.failure = Message::verbatim(error.message())};
        } catch (const std::bad_alloc&) {
            m_model.reset();
            throw;
        }
    }

private:
    void compile(const Job& job) {
        m_model.reset();
        if (m_responses.needPoint()) {
            Problems problems;
            m_atPoint.emplace(m_project, job.point, &problems);
            if (hasErrors(problems))
                throw InputError(problems);
        }
        std::vector<OutputRequest> requests = (m_atPoint ? *m_atPoint : m_responses).requests();
        m_responseRequests = requests.size();
        if (job.withMeasures)
            for (const QString& name : overviewMeasures(m_project))
                requests.push_back({name});
        m_model = compileModel(m_project, job.point, requests, m_environment);
        m_job = job;
    }

    const Project& m_project;
    const Responses& m_responses;
    const Environment& m_environment;
    std::optional<Responses> m_atPoint;
    Job m_job;
    std::size_t m_responseRequests = 0;
    std::unique_ptr<Model> m_model;
};

/// The caller works too, and calls in the pool only for a batch that is worth waking it.
class LocalEvaluator : public Evaluator {
public:
    LocalEvaluator(Project project, Environment environment)
        : m_project(std::move(project)), m_environment(std::move(environment)), m_responses(m_project),
          m_own(m_project, m_responses, m_environment) {}

    std::vector<Outcome> evaluate(std::span<const Job> jobs, const std::stop_token& stop) override {
        Batch batch{jobs, stop, std::vector<Outcome>(jobs.size())};
        const auto count = static_cast<double>(jobs.size());
        constexpr double secondsToWake = 1e-4;
        const bool isShared = jobs.size() > 1 && m_secondsPerJob * count > secondsToWake;
        if (isShared)
            share(&batch);
        const auto begin = std::chrono::steady_clock::now();
        if (const std::size_t done = work(batch, m_own); done > 0)
            m_secondsPerJob = std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count() /
                              static_cast<double>(done);
        if (isShared) {
            std::unique_lock lock(m_mutex);
            m_batch = nullptr;
            m_idle.wait(lock, [this] { return m_busy == 0; });
        }
        if (stop.stop_requested())
            throw Cancelled{};
        if (batch.fault)
            std::rethrow_exception(batch.fault);
        return std::move(batch.outcomes);
    }

private:
    struct Batch {
        std::span<const Job> jobs;
        std::stop_token stop;
        std::vector<Outcome> outcomes;
        std::atomic<std::size_t> next = 0;
        std::exception_ptr fault;
        std::atomic_flag hasFault;
    };

    static std::size_t work(Batch& batch, Replicator& replicator) {
        std::size_t done = 0;
        try {
            for (std::size_t i = batch.next++; i < batch.jobs.size() && !batch.stop.stop_requested();
                 i = batch.next++, ++done)
                batch.outcomes[i] = replicator.replicate(batch.jobs[i], batch.stop);
        } catch (...) {
            batch.next = batch.jobs.size();
            if (!batch.hasFault.test_and_set())
                batch.fault = std::current_exception();
        }
        return done;
    }

    void share(Batch* batch) {
        const std::size_t threads = m_environment.threads > 0 ? static_cast<std::size_t>(m_environment.threads)
                                                              : static_cast<std::size_t>(QThread::idealThreadCount());
        while (m_pool.size() + 1 < std::min(threads, batch->jobs.size()))
            m_pool.emplace_back([this](const std::stop_token& closing) { serve(closing); });
        const std::lock_guard lock(m_mutex);
        m_batch = batch;
        m_wake.notify_all();
    }

    void serve(const std::stop_token& closing) {
        Replicator replicator(m_project, m_responses, m_environment);
        std::unique_lock lock(m_mutex);
        while (m_wake.wait(lock, closing, [this] { return m_batch != nullptr; })) {
            Batch& batch = *m_batch;
            ++m_busy;
            lock.unlock();
            work(batch, replicator);
            lock.lock();
            m_batch = nullptr;
            --m_busy;
            m_idle.notify_one();
        }
    }

    const Project m_project;
    const Environment m_environment;
    const Responses m_responses;
    Replicator m_own;
    double m_secondsPerJob = 1;
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    std::condition_variable m_idle;
    Batch* m_batch = nullptr;
    int m_busy = 0;
    std::vector<std::jthread> m_pool;
};

} // namespace

std::unique_ptr<Evaluator> makeLocalEvaluator(const Project& project, const Environment& environment) {
    if (project.model.kind == ModelKind::Command && !environment.allowCommands)
        throw InputError(
            "model.program",
            Tr::tr("This project starts the program '%1'. If you trust it, allow that with --allow-commands.")
                .arg(project.model.command.program));
    Environment own = environment;
    if (project.model.kind == ModelKind::Command && own.logFolder.isEmpty())
        own.logFolder = defaultLogFolder();
    if (project.model.kind == ModelKind::Command)
        own.guard = std::make_shared<ProcessGuard>();
    return std::make_unique<LocalEvaluator>(project, own);
}

QStringList overviewMeasures(const Project& project) {
    QStringList names;
    for (const OutputInfo& output : modelOutputs(project))
        if (output.isOverview)
            names << output.name;
    return names;
}

} // namespace ridgeline
