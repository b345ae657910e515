#include "app/cli/Command.h"
#include "core/report/RunSheets.h"

#include <QFileInfo>

#ifdef RIDGELINE_PAINTS
#include "core/operations/Designs.h"
#include "widgets/paint/report/Formats.h"
#endif

namespace ridgeline::cli {
namespace {

QStringList reportSuffixes() {
#ifdef RIDGELINE_PAINTS
    return {".pdf", ".html", ".xlsx", ".csv"};
#else
    return {".xlsx", ".csv"};
#endif
}

QStringList sectionKeys() {
    return textsOf(reportSections(), &SectionInfo::key);
}

QString reportSuffix(const Arguments& arguments) {
    QString suffix = '.' + QFileInfo(arguments.text("--output")).suffix().toLower();
    if (!reportSuffixes().contains(suffix))
        throw InputError("--output", Tr::tr("Name a file that ends in one of: %1.").arg(reportSuffixes().join(", ")));
    const bool hasPages = suffix == ".pdf" || suffix == ".html";
    for (const char* flag : {"--sections", "--logo", "--table"})
        if (arguments.has(flag) && !(flag == std::string_view("--table") ? suffix == ".csv" : hasPages))
            throw InputError(flag, Tr::tr("This does not apply to a %1 file.").arg(suffix));
    return suffix;
}

ReportOptions reportOptions(const Arguments& arguments) {
    ReportOptions options{arguments.text("--title"), arguments.text("--author")};
    if (arguments.has("--sections")) {
        const QStringList chosen = arguments.text("--sections").remove(' ').split(',', Qt::SkipEmptyParts);
        for (const QString& key : chosen)
            requireOneOf("--sections", key, sectionKeys());
        for (const SectionInfo& info : reportSections())
            if (!chosen.contains(info.key))
                options.omitted.insert(info.section);
    }
#ifdef RIDGELINE_PAINTS
    if (arguments.has("--logo"))
        options.logo = readLogo(arguments.text("--logo"));
#endif
    return options;
}

QByteArray reportContent(const QString& suffix, const std::shared_ptr<const Run>& run, const Arguments& arguments) {
    const ReportOptions options = reportOptions(arguments);
#ifdef RIDGELINE_PAINTS
    if (suffix == ".pdf")
        return pdfReport(reportOf(run), options);
    if (suffix == ".html")
        return htmlReport(reportOf(run), options);
#endif
    if (suffix == ".xlsx")
        return runWorkbook(*run, options);
    const QString table = arguments.text("--table", sheetKeys().front());
    requireOneOf("--table", table, sheetKeys());
    return csvOf(runSheet(*run, table, options));
}

Run runToReport(const QString& suffix, const Arguments& arguments) {
    const StoredFile file = loadStoredFile(arguments.text("FILE"));
    Run run = storedRun(file, arguments.text("FILE"), arguments);
    takeName(run, file.project);
    const QString table = arguments.text("--table");
    const bool showsOperations = suffix == ".csv" ? table == "profiles" || table.startsWith("leadTime")
                                                  : !reportOptions(arguments).omitted.contains(Section::Operations);
    if (showsOperations)
        append(run.operations, missingOperations(run));
    return run;
}

int runReport(const Arguments& arguments) {
    const QString suffix = reportSuffix(arguments), output = arguments.text("--output");
    const auto run = std::make_shared<const Run>(runToReport(suffix, arguments));
    exportFile(output, reportContent(suffix, run, arguments));

    const Findings findings = findingsOf(*run);
    if (arguments.has("--json")) {
        Json warnings = Json::array();
        for (const Caveat& caveat : findings.caveats)
            warnings.push_back(caveat.text);
        Json json{{"output", output}, {"headline", findings.headline}, {"warnings", warnings}};
        if (run->kind == RunKind::Optimization)
            json.update(trustJson(findings));
        print(json);
    } else {
        print(findings.headline);
        print(Tr::tr("Saved as %1").arg(output));
    }
    return 0;
}

} // namespace

Subcommand reportCommand() {
    using enum Flag::Kind;
    return {
        "report",
        Tr::tr("Write a report on a saved run"),
        {{Positional, "FILE", Tr::tr("A .ridge file with a run in it")},
         {Value, "--output", Tr::tr("The file to write, ending in one of: %1").arg(reportSuffixes().join(", ")), "F",
          Flag::File::Written},
         {Value, "--run", Tr::tr("Which of the file's runs, from 1 (default: the last)"), "N"},
         {Value, "--title", Tr::tr("In place of the project's name"), "TEXT"},
         {Value, "--author", Tr::tr("Named under the title"), "TEXT"},
         {Value, "--logo", Tr::tr("A PNG, JPEG or SVG file for the first page"), "PICTURE", Flag::File::Read},
         {Value, "--sections", Tr::tr("Some of: %1").arg(sectionKeys().join(", ")), "A,B"},
         {Value, "--table", Tr::tr("What a CSV file holds (default: the first): %1").arg(sheetKeys().join(", ")), "T"}},
        {"ridgeline-cli report line.ridge --output line.pdf",
         "ridgeline-cli report line.ridge --output line.html --language de --sections summary,utilization",
         "ridgeline-cli report line.ridge --output line.xlsx"},
        runReport};
}

} // namespace ridgeline::cli
