#pragma once

#include <cstdio>
#include <cstdlib>

namespace ridgeline {

[[noreturn]] inline void breakInvariant(const char* condition, const char* file, int line) {
    static_cast<void>(
        std::fprintf(stderr, "Ridgeline has a fault: %s does not hold, at %s:%d.\n", condition, file, line));
    std::abort();
}

} // namespace ridgeline

/// What must hold whatever the input is. It is checked in every build, so it has no place in the event loop.
#define INVARIANT(condition) ((condition) ? void() : ::ridgeline::breakInvariant(#condition, __FILE__, __LINE__))
