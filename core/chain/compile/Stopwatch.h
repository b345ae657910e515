#pragma once

#include "core/model/ProcessChain.h"

/// Times that a model takes by hand: one element keeps `time` in an attribute, and a later one reads it.
namespace ridgeline::chain {

/// For each element: whether a process there has started a stopwatch that `value`, at the element `reader`, reads.
std::vector<bool> timedElements(const Chain& chain, std::size_t reader, const Expr& value);

/// The name in `time - name`; empty for any other expression.
QString stopwatchStart(const Expr& value);

} // namespace ridgeline::chain
