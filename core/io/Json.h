#pragma once

#include "core/optimize/Run.h"
#include "core/project/Fields.h"

#include <nlohmann/json.hpp>

/// Shared by the files that read and write JSON. Heavy: include it from few.
namespace ridgeline {

using Json = nlohmann::ordered_json;

/// In any encoding that `decodeText` knows. Throws InputError with the line and column, also for a key that stands
/// twice and past the limits on nesting and keys.
Json parseJson(const QByteArray& bytes);
/// Indented, with each short record on one line, so that changes show well under version control.
QByteArray prettyJson(const Json& json);
/// A whole number is written without a fraction.
Json numberJson(double value);

/// Whether a file may give such a text as a number.
bool mayBeNumber(Meaning meaning);
/// Whether each of its bindings may be a list, as an option with a value for each factor is.
bool mayBindLists(const Field& field);

Json projectToJson(const Project& project);
/// Throws InputError.
Project projectFromJson(const Json& json);

namespace archive {
class RowStore;
}
/// With a `store`, the replications are kept there. The run's identity is no part of it.
Json runToJson(const Run& run, archive::RowStore* store = nullptr);
/// Throws InputError.
Run runFromJson(const Json& json, archive::RowStore* store = nullptr);

/// Throws InputError unless the run's project is valid, and its kind, sizes and indices fit that. Every view relies on
/// it.
void checkStoredRun(const Run& run);

} // namespace ridgeline
