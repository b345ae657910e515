#pragma once

namespace ridgeline::bench {

/// The simulator's yardstick: an event loop that is written for one model only, the four-station line at (6, 3, 6, 6),
/// and tuned to the last nanosecond. It shares no code with Ridgeline. The line starts empty and drains at the end.
double meanLeadTimeByHand(long jobs);

} // namespace ridgeline::bench
