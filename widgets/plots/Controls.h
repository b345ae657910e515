#pragma once

#include <QComboBox>
#include <QLayout>
#include <QScrollArea>
#include <QTimer>

/// Small pieces that the Run and Diagnostics pages share.
namespace ridgeline {

class RunList;
struct Run;

/// Starts `pace` whenever a page should draw the current run again.
void followRuns(RunList& runs, QTimer& pace);
/// The score and the responses of `run`, which may be null, with their indices as data and the main one chosen.
void offerResponses(QComboBox& combo, const Run* run);

/// Long entries do not widen it.
QComboBox* narrowCombo(const QString& accessibleName);
/// Without a frame, and as wide as its room.
QScrollArea* scrolled(QLayout* layout);
/// A widget around `layout`.
QWidget* holding(QLayout* layout, int margin = 6);

} // namespace ridgeline
