#pragma once

#include <QString>
#include <functional>

namespace ridgeline::bench {

/// Adds a benchmark: `const bench::Entry entry("name", function);` at file scope.
struct Entry {
    Entry(const char* name, void (*run)()) noexcept;
};

/// One line of figures.
void note(const QString& what, const QString& figures);
/// A figure beside its target, with whether it is met.
void atMost(const QString& what, double measured, double target);
void atLeast(const QString& what, double measured, double target);

/// Of this process, over all its threads.
double cpuSeconds();
double threadSeconds();
double wallSeconds();

/// Calls `work` with each number below `count`, on all cores.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace ridgeline::bench
