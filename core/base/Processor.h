#pragma once

namespace ridgeline {

/// Call before a long computation. Qt 6.4's hash of a string returns without clearing the upper halves of the AVX
/// registers. On recent Intel processors every later `exp`, `log` or `pow` on that thread then takes some 130 ns in
/// place of 4, for the switch between SSE and AVX code.
void resetVectorUnit();

} // namespace ridgeline
