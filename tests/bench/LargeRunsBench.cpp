#include "core/base/Error.h"
#include "tests/bench/Bench.h"
#include "tests/support/Support.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <sys/resource.h>

namespace ridgeline::bench {
namespace {

/// Notes the time of a command, and returns the most mebibytes that any command so far has taken.
double peakOf(const QString& what, const QStringList& words, const QString& folder) {
    const double begin = wallSeconds();
    if (const test::ProcessResult result = test::runCli(words, folder); result.status != 0)
        throw Error(result.err);
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    const double peak = static_cast<double>(usage.ru_maxrss) / 1024;
    note(what, QString::asprintf("%.0f s, at most %.0f MiB", wallSeconds() - begin, peak));
    return peak;
}

/// The smaller commands come first.
void measureLargeRuns() {
    const QTemporaryDir folder;
    const auto simulate = [&](const QString& count) {
        peakOf("simulate and save " + count,
               {"simulate", test::sourcePath("tests/files/store/too-large.json"), "--replications", count, "--output",
                count + ".ridge"},
               folder.path());
        note("its file", QString("%1 MiB").arg(QFileInfo(folder.filePath(count + ".ridge")).size() >> 20));
    };
    simulate("1000000");
    atMost("a million to XLSX: MiB",
           peakOf("export it", {"report", "1000000.ridge", "--output", "r.xlsx"}, folder.path()), 1024);
    simulate("10000000");
    peakOf("open it and report", {"report", "10000000.ridge", "--output", "r.html"}, folder.path());
}

const Entry largeRunsEntry("large-runs", measureLargeRuns);

} // namespace
} // namespace ridgeline::bench
