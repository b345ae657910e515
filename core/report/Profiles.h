#pragma once

#include "core/model/Sizes.h"
#include "core/report/FindingTables.h"

/// A factor or a response with many entries, such as a roster, is drawn as a profile, and has one row in a table.
namespace ridgeline {

/// Of a project's factors, and of its responses.
std::vector<EntryRun> factorProfiles(const Project& project);
std::vector<EntryRun> responseProfiles(const Project& project);
/// The one that holds that factor or response; null where none does.
const EntryRun* profileOf(const std::vector<EntryRun>& profiles, std::size_t index);

/// Each factor's settings beside the start's, and then each response against its limits.
std::vector<Plot> profilePlots(const Run& run, const Findings& findings);
/// The factors' settings in figures, with a column for each entry.
std::vector<FindingTable> profileTables(const Run& run, const Findings& findings);
/// How far each entry may move.
std::vector<Plot> leewayPlots(const Project& project, const Findings& findings, const Sensitivity& sensitivity);

} // namespace ridgeline
