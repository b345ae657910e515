#pragma once

#include "core/report/Report.h"

namespace ridgeline {

/// One page that needs no other file, no script and no network. Its plots are SVG.
QByteArray htmlReport(const Report& report, const ReportOptions& options);

} // namespace ridgeline
