#pragma once

#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"

#include <QTimer>

/// Small pieces that the Run and Diagnostics pages share.
namespace ridgeline {

class RunList;
struct Run;

/// Starts `pace` whenever a page should draw the current run again.
void followRuns(RunList& runs, QTimer& pace);
/// The score and the responses of `run`, which may be null, with their indices as data and the main one chosen.
void offerResponses(QComboBox& combo, const Run* run);

/// A `scrollArea` around `layout`, through which the page shows.
QScrollArea* scrolled(QLayout* layout);

} // namespace ridgeline
