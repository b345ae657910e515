#pragma once

#include <atomic>
#include <cstdint>
#include <sys/types.h>

namespace ridgeline {

/// Ends all that programs have started, wherever it has gone: into another process group or session, or to another
/// parent. What is left ends when the guard does, also where Ridgeline is killed.
class ProcessGuard {
public:
    /// Stands for one program and its descendants.
    using Mark = std::uint64_t;

    /// Throws MachineFault.
    ProcessGuard();
    ~ProcessGuard();
    ProcessGuard(const ProcessGuard&) = delete;
    ProcessGuard& operator=(const ProcessGuard&) = delete;

    Mark newMark() { return m_firstMark + ++m_marks; }
    /// For the program's process, between fork and exec.
    static void takeMark(Mark mark);
    static void endAllWith(Mark mark);

private:
    Mark m_firstMark;
    std::atomic<std::uint32_t> m_marks = 0;
    /// The watcher is a process of its own, which acts when the other end of this pipe closes.
    pid_t m_watcher = -1;
    int m_lifeline = -1;
};

} // namespace ridgeline
