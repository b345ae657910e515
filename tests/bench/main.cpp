#include "tests/bench/Bench.h"

#include <QApplication>
#include <algorithm>
#include <atomic>
#include <chrono>
#include <clocale>
#include <cstdio>
#include <ctime>
#include <map>
#include <thread>

namespace ridgeline::bench {
namespace {

std::map<QString, void (*)()>& entries() {
    static std::map<QString, void (*)()> all;
    return all;
}

void compare(const QString& what, double measured, const char* relation, double target, bool isMet) {
    note(what, QString::asprintf("%-10.4g target %s %-8.4g %s", measured, relation, target, isMet ? "met" : "MISSED"));
}

} // namespace

Entry::Entry(const char* name, void (*run)()) noexcept {
    entries()[name] = run;
}

void note(const QString& what, const QString& figures) {
    std::printf("  %-62s %s\n", qPrintable(what), qPrintable(figures));
    std::fflush(stdout);
}

void atMost(const QString& what, double measured, double target) {
    compare(what, measured, "<=", target, measured <= target);
}

void atLeast(const QString& what, double measured, double target) {
    compare(what, measured, ">=", target, measured >= target);
}

double cpuSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

double threadSeconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::jthread> threads(std::max(1U, std::thread::hardware_concurrency()));
    for (std::jthread& thread : threads)
        thread = std::jthread([&] {
            for (std::size_t i = next++; i < count; i = next++)
                work(i);
        });
}

double wallSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace ridgeline::bench

/// Runs the benchmarks whose names start with an argument, or all.
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());
    const QStringList wanted = QApplication::arguments().mid(1);
    int count = 0;
    for (const auto& [name, run] : ridgeline::bench::entries()) {
        const auto matches = [&title = name](const QString& start) { return title.startsWith(start); };
        if (wanted.isEmpty() || std::ranges::any_of(wanted, matches)) {
            std::printf("%s\n", qPrintable(name));
            run();
            ++count;
        }
    }
    if (count > 0)
        return 0;
    std::fprintf(stderr, "No such benchmark. There are:\n");
    for (const auto& entry : ridgeline::bench::entries())
        std::fprintf(stderr, "  %s\n", qPrintable(entry.first));
    return 2;
}
