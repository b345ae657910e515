#include "tests/fuzz/Fuzz.h"

#include <cstdint>

/// The build names one of the functions of Fuzz.h.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    ridgeline::fuzz::RIDGELINE_FUZZ_TARGET(
        QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
