#pragma once

#include "core/model/Project.h"

#include <functional>

namespace ridgeline {

/// Gives something a new name, and follows it through every expression and reference that means it. `place` is a
/// record's, as `factors[0]`; a key's, as `parameters.arrivalRate`; or an entry's in a list of names, as
/// `factors[0].values[1]`. Throws InputError and changes nothing where the name is not valid, is taken, or would
/// change what an expression means.
void renameAt(Project& project, const QString& place, const QString& newName);

/// `stem`, or where that is taken the first of `stem2`, `stem3`, ... that is free. A number that ends it counts on.
/// What cannot stand in a name is left out.
QString freeName(const QString& stem, const std::function<bool(const QString&)>& isTaken);
/// Free among the units, externals, chains and services of a level.
QString freeNameOnLevel(const Project& project, int type, const QString& stem);
/// Free among all that an expression can name, on any level.
QString freeNameInProject(const Project& project, const QString& stem);

} // namespace ridgeline
