#pragma once

#include <QObject>
#include <functional>
#include <list>
#include <memory>
#include <thread>

namespace ridgeline {

/// Work on another thread, whose result comes back on this object's. A new start drops the last one's result.
/// Destroying it stops the work and waits for it.
class BackgroundJob : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;
    ~BackgroundJob() override;

    /// `work(std::stop_token)` must own all that it reads. `done` gets what it returns.
    template <class Work, class Done> void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const std::stop_token& stop) mutable -> Delivery {
            auto result = std::make_shared<decltype(work(stop))>(work(stop));
            return [done, result]() mutable { done(std::move(*result)); };
        });
    }
    void cancel();
    bool isRunning() const { return m_isRunning; }

signals:
    /// The work threw.
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;
    void launch(std::function<Delivery(const std::stop_token&)> work);

    std::list<std::jthread> m_threads;
    bool m_isRunning = false;
};

} // namespace ridgeline
