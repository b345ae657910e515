#include "widgets/common/BackgroundJob.h"

#include "core/base/Error.h"
#include "core/eval/Evaluator.h"

namespace ridgeline {

BackgroundJob::~BackgroundJob() {
    cancel();
    m_threads.clear();
}

void BackgroundJob::cancel() {
    for (std::jthread& thread : m_threads)
        thread.request_stop();
    m_isRunning = false;
}

void BackgroundJob::launch(std::function<Delivery(const std::stop_token&)> work) {
    cancel();
    m_isRunning = true;
    const auto slot = m_threads.emplace(m_threads.end());
    *slot = std::jthread([this, slot, work = std::move(work)](const std::stop_token& stop) {
        Delivery delivery;
        try {
            delivery = work(stop);
        } catch (const Cancelled&) {
            delivery = [] {};
        } catch (const std::exception& error) {
            delivery = [this, message = messageOf(error)] { emit failed(message); };
        }
        const auto arrive = [this, slot, stop, delivery] {
            slot->join();
            m_threads.erase(slot);
            if (stop.stop_requested())
                return;
            m_isRunning = false;
            delivery();
        };
        QMetaObject::invokeMethod(this, arrive, Qt::QueuedConnection);
    });
}

} // namespace ridgeline
