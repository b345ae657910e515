#pragma once

#include "core/operations/Designs.h"
#include "core/report/FindingTables.h"

/// The operations of one design, or of several side by side, for the window and the reports alike.
namespace ridgeline {

struct ProfiledDesign {
    QString title;
    std::shared_ptr<const Project> project;
    Operations operations;
};
/// The reference comes first. Never empty, where a function takes it.
using ProfiledDesigns = std::vector<ProfiledDesign>;

/// Those of its main designs that the run has stored.
ProfiledDesigns profiledDesigns(const Run& run);
/// Of the design at `index` among `count`.
int designColor(std::size_t index, std::size_t count);
int activityColor(Activity activity);
/// Of the part at `path`, in whichever design's model has it.
QString partTitle(const ProfiledDesigns& designs, const QString& path, bool isShort = false);
/// Whether work piles up in `design`, or it fails, while the last one is sound. Its figures then set no scale.
bool runsAway(const ProfiledDesigns& designs, const ProfiledDesign& design);
/// Each design's warnings, with its title.
QStringList warningsOf(const ProfiledDesigns& designs);

// ProfileViews.cpp. A plot has no series where there is nothing to show.
/// The paths of the units and elements with a queue, the longest first.
QStringList queueingParts(const ProfiledDesigns& designs);
/// The shifts of `part` lie behind each.
Plot arrivalsPlot(const ProfiledDesigns& designs, const QString& part);
Plot queuePlot(const ProfiledDesigns& designs, const QString& part);
/// Busy places against those on duty; or a counter's level, or how many are on a belt.
Plot loadPlot(const ProfiledDesigns& designs, const QString& part);
/// When its queue is longest.
QString peakSentence(const ProfiledDesigns& designs, const QString& part);
/// What the lines and the bands are.
QString profileNote(const ProfiledDesigns& designs);

// LeadTimeViews.cpp
/// Those with a target first.
QStringList leadTimeSubjects(const ProfiledDesigns& designs);
/// The share that is done within each time, with the targets.
Plot leadTimePlot(const ProfiledDesigns& designs, const QString& subject);
/// Waiting and work at each step.
Plot leadTimePartsPlot(const ProfiledDesigns& designs, const QString& subject);
FindingTable leadTimePartsTable(const ProfiledDesigns& designs, const QString& subject);
QString leadTimeSentence(const ProfiledDesigns& designs, const QString& subject);

/// The one picture that tells most of how the designs differ.
Plot keyPlot(const ProfiledDesigns& designs);

} // namespace ridgeline
