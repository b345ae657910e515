#pragma once

#include "widgets/paint/report/PageFlow.h"

namespace ridgeline {

/// The PDF's pages, which the preview paints too.
std::vector<Page> reportPages(const Report& report, const ReportOptions& options);
/// Throws Error.
QByteArray pdfReport(const Report& report, const ReportOptions& options);

/// One page that needs no other file, no script and no network. Its plots are SVG.
QByteArray htmlReport(const Report& report, const ReportOptions& options);

} // namespace ridgeline
