#pragma once

#include "core/report/Findings.h"

namespace ridgeline {

/// One of the few figures at the head of the results.
struct KeyFigure {
    QString caption;
    QString value;
    QString note;
    Tone tone = Tone::Neutral;
};

std::vector<KeyFigure> keyFigures(const Run& run, const Findings& findings);

} // namespace ridgeline
