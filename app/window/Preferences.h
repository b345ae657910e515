#pragma once

#include "widgets/common/Theme.h"

#include <QStringList>

/// What the window remembers from one start to the next.
namespace ridgeline::preferences {

/// Sets the language and the appearance.
void apply();

Appearance appearance();
void setAppearance(Appearance appearance);
/// Empty for the system's.
QString language();
void setLanguage(const QString& code);

/// Those that still exist, the latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);

} // namespace ridgeline::preferences
