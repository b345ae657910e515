#pragma once

#include <QByteArray>

namespace ridgeline {

/// A JSON Schema for project files, made from the description of the fields. It checks form, not meaning.
QByteArray projectSchema();

} // namespace ridgeline
