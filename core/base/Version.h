#pragma once

namespace ridgeline {

const char* version();

} // namespace ridgeline
