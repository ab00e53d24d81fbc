#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>

namespace andana::editor {

/// Does one job at a time on another thread, so that the window never freezes. A job that is still waiting gives way
/// to a newer one. Destroying this waits for the job in progress.
class Background {
public:
    /// What is left to do on the window's thread.
    using Finish = std::function<void()>;
    using Job = std::function<Finish()>;

    /// `fail` is given the message of whatever a job throws.
    explicit Background(std::function<void(const QString&)> fail);
    ~Background();

    void run(Job job);

    /// Drops the results of all jobs so far.
    void cancel();

private:
    std::function<void(const QString&)> m_fail;
    uint64_t m_cancellations = 0;
    QObject m_receiver;
    QThreadPool m_thread;
};

} // namespace andana::editor
