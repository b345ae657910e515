#pragma once

#include "core/eval/Model.h"

namespace ridgeline {

/// `project` must be a valid process chain. Only what `requests` need is measured. Throws Error.
std::unique_ptr<Model> compileChain(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests);

} // namespace ridgeline
