#pragma once

#include "widgets/common/BackgroundJob.h"

#include <utility>

namespace ridgeline {

/// Background work that is asked for faster than it can be done. What has begun is finished and delivered, so a live
/// view never starves; of the requests that came meanwhile only the last is done.
class LatestJob : public QObject {
public:
    LatestJob() { connect(&m_job, &BackgroundJob::failed, this, &LatestJob::launchNext); }

    /// As BackgroundJob::start.
    template <class Work, class Done> void start(Work work, Done done) {
        m_next = [this, work = std::move(work), done = std::move(done)]() mutable {
            m_job.start(std::move(work), [this, done](auto result) {
                done(std::move(result));
                launchNext();
            });
        };
        if (!m_isBusy)
            launchNext();
    }

    void cancel() {
        m_job.cancel();
        m_next = {};
        m_isBusy = false;
    }

private:
    void launchNext() {
        m_isBusy = static_cast<bool>(m_next);
        if (m_isBusy)
            std::exchange(m_next, {})();
    }

    BackgroundJob m_job;
    std::function<void()> m_next;
    bool m_isBusy = false;
};

} // namespace ridgeline
