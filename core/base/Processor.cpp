#include "core/base/Processor.h"

namespace ridgeline {

void resetVectorUnit() {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx"))
        asm volatile("vzeroupper");
#endif
}

} // namespace ridgeline
