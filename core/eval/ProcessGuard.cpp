// The mark is a value of the limit on file locks. Linux has not enforced that limit since 2.4.25, but every process
// inherits it, and others can read it. Unlike a process group or a variable, no program changes it in passing; unlike
// a supervising process, it leaves Ridgeline the program's parent.

#include "core/eval/ProcessGuard.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QRandomGenerator>
#include <array>
#include <charconv>
#include <csignal>
#include <cstring>
#include <dirent.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ridgeline {
namespace {

constexpr ProcessGuard::Mark marksOfGuard = 1ULL << 32;

// These run in a forked child too, so they allocate nothing.

/// Calls `visit` with each entry of `folder` whose name is a number.
template <class Visit> void forEachNumberIn(const char* folder, Visit visit) {
    const int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    alignas(dirent64) std::array<char, 8192> buffer{};
    for (ssize_t size = 0; (size = getdents64(descriptor, buffer.data(), buffer.size())) > 0;)
        for (ssize_t at = 0; at < size;) {
            const auto* entry = reinterpret_cast<const dirent64*>(buffer.data() + at);
            const char* name = static_cast<const char*>(entry->d_name);
            if (int number = 0; std::from_chars(name, name + std::strlen(name), number).ec == std::errc())
                visit(number, descriptor);
            at += entry->d_reclen;
        }
    close(descriptor);
}

/// A process can start another while the list is read. So it goes on until it meets no new one; the dead stay listed
/// until their parents take note.
void endMarked(ProcessGuard::Mark first, ProcessGuard::Mark last) {
    std::uint64_t before = 0;
    for (int pass = 0; pass < 100; ++pass) {
        std::uint64_t met = 0;
        forEachNumberIn("/proc", [&](pid_t process, int) {
            if (rlimit limit{}; prlimit(process, RLIMIT_LOCKS, nullptr, &limit) == 0 && limit.rlim_cur >= first &&
                                limit.rlim_cur <= last && kill(process, SIGKILL) == 0)
                met = met * 1'000'003 + static_cast<std::uint64_t>(process);
        });
        if (std::exchange(before, met) == met)
            return;
    }
}

[[noreturn]] void watch(int lifeline, ProcessGuard::Mark firstMark) {
    // What ends Ridgeline, or the programs of a Ridgeline that runs this one as its model, must spare it.
    setsid();
    prctl(PR_SET_NAME, "program-guard");
    ProcessGuard::takeMark(0);
    for (const int number : {SIGHUP, SIGINT, SIGQUIT, SIGTERM})
        std::signal(number, SIG_IGN);
    // It must hold no lock, and no pipe whose end someone waits for.
    forEachNumberIn("/proc/self/fd", [&](int descriptor, int listing) {
        if (descriptor != lifeline && descriptor != listing)
            close(descriptor);
    });
    for (char byte = 0; read(lifeline, &byte, 1) < 0 && errno == EINTR;) {
    }
    endMarked(firstMark, firstMark + marksOfGuard - 1);
    _exit(0);
}

} // namespace

ProcessGuard::ProcessGuard()
    : m_firstMark(marksOfGuard * QRandomGenerator::system()->bounded(1U << 20, (1U << 31) - 1)) {
    std::array<int, 2> ends{-1, -1};
    if (pipe2(ends.data(), O_CLOEXEC) == 0)
        m_watcher = fork();
    if (m_watcher == 0)
        watch(ends[0], m_firstMark);
    const int cause = errno;
    close(ends[0]);
    m_lifeline = ends[1];
    if (m_watcher < 0) {
        close(m_lifeline);
        throw MachineFault(Tr::tr("The program did not start: %1").arg(qt_error_string(cause)));
    }
}

ProcessGuard::~ProcessGuard() {
    close(m_lifeline);
    while (waitpid(m_watcher, nullptr, 0) < 0 && errno == EINTR) {
    }
}

void ProcessGuard::takeMark(Mark mark) {
    if (rlimit limit{}; getrlimit(RLIMIT_LOCKS, &limit) == 0) {
        limit.rlim_cur = mark;
        setrlimit(RLIMIT_LOCKS, &limit);
    }
}

void ProcessGuard::endAllWith(Mark mark) {
    endMarked(mark, mark);
}

} // namespace ridgeline
