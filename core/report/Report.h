#pragma once

#include "core/report/FindingTables.h"
#include "core/report/KeyFigures.h"

#include <set>

namespace ridgeline {

enum class Section { Summary, Operations, Forecast, Model, Load, Sensitivity, Search, Diagnostics, Repeat };

struct SectionInfo {
    Section section;
    /// As in `--sections`.
    QString key;
    QString title;
    QString help;
};
/// In the report's order.
std::vector<SectionInfo> reportSections();

/// What a report is made of. Texts are plain, never markup.
namespace block {

struct Heading {
    QString text;
    bool isMinor = false;
};
struct Paragraph {
    /// A lead stays on one page with what follows it.
    enum class Role { Text, Lead, Note };
    QString text;
    Role role = Role::Text;
};
struct Headline {
    QString text, detail;
    Tone tone = Tone::Neutral;
};
struct Command {
    QString text;
};
/// One plot across the page, or two side by side.
struct Plots {
    std::vector<Plot> plots;
    bool isWide = false;
    /// A wide one that is no higher than two side by side.
    bool isLow = false;
};
/// The model's top level, or the inside of a unit type.
struct Diagram {
    QString unitType;
};
/// The search over the first two factors.
struct FactorPlane {};

} // namespace block

using Block = std::variant<block::Heading, block::Paragraph, block::Headline, block::Command, Caveat,
                           std::vector<KeyFigure>, FindingTable, block::Plots, block::Diagram, block::FactorPlane>;

struct ReportPart {
    Section section;
    std::vector<Block> blocks;
};

/// All that a report can say of a run, in the current language. The PDF and the HTML page are both made from it.
struct Report {
    std::shared_ptr<const Run> run;
    /// The headline, the key figures and the caveats. No choice of sections leaves them out.
    std::vector<Block> opening;
    /// Only those that have something to say of this run.
    std::vector<ReportPart> parts;
};

/// What the user chooses.
struct ReportOptions {
    /// Empty for the project's name.
    QString title;
    QString author;
    /// The content of a picture file; empty for none.
    QByteArray logo;
    std::set<Section> omitted;
};

/// It fits surfaces, which may take a second.
Report reportOf(std::shared_ptr<const Run> run);

QString reportTitle(const Project& project, const ReportOptions& options);
/// A report is headed by the name that the project has now.
inline void takeName(Run& run, const Project& now) {
    std::tie(run.project.name, run.project.label) = std::tie(now.name, now.label);
}
/// The run, the author and today's date.
QString reportByline(const Run& run, const ReportOptions& options);
/// The opening and the chosen parts, each under its heading.
std::vector<Block> reportBlocks(const Report& report, const ReportOptions& options);

} // namespace ridgeline
