#pragma once

#include <QStringList>

namespace ridgeline {

/// The codes that `setLanguage` takes.
QStringList languages();

/// Sets the language of all texts and the default locale; an empty code follows the system. C's own number format
/// stays plain, since libraries write files with it.
void setLanguage(const QString& code);
QString currentLanguage();

} // namespace ridgeline
