#include "core/experiment/log/LearnedLog.h"
#include "core/expr/Sampler.h"
#include "core/io/Xlsx.h"
#include "core/io/table/Import.h"
#include "core/stats/InputFit.h"
#include "tests/bench/Bench.h"

#include <QDateTime>
#include <QFile>
#include <malloc.h>

namespace ridgeline {
namespace {

/// A gate log as a German spreadsheet saves it: a date, a name, and two numbers.
QByteArray gateLogText(int rows) {
    Random random(1);
    QByteArray text = "Ankunft;Spedition;Gewicht (kg);Paletten\r\n";
    for (int row = 0; row < rows; ++row) {
        const QDate day = QDate(2026, 1, 1).addDays(row / 1440);
        text += QByteArray::number(day.day()) + '.' + QByteArray::number(day.month()) + '.' +
                QByteArray::number(day.year()) + ' ' + QByteArray::number(row % 1440 / 60) + ':' +
                QByteArray::number(row % 60).rightJustified(2, '0') + ";\"Müller; Söhne\";" +
                QByteArray::number(900 * random.exponential(), 'f', 2).replace('.', ',') + ';' +
                QByteArray::number(1 + row % 33) + "\r\n";
    }
    return text;
}

QByteArray gateLogWorkbook(int rows) {
    Random random(1);
    Sheet sheet{"Log"};
    sheet.addHeading({"Carrier", "Weight", "Pallets"});
    for (int row = 0; row < rows; ++row)
        sheet.add({QString("Müller"), 900 * random.exponential(), 1.0 + row % 33});
    return xlsxOf({sheet}, {}, {});
}

double statusMebibytes(const char* key) {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section(key, 1).simplified().section(u' ', 0, 0).toDouble() / 1024;
}

struct ReadingCost {
    double seconds = 0;
    double mebibytes = 0;
};

ReadingCost costOfReading(const QString& format, const QByteArray& bytes, int rows) {
    // Hands free memory back, and has Linux forget the earlier peak.
    malloc_trim(0);
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly))
        reset.write("5");
    const double before = statusMebibytes("VmRSS:");
    const double start = bench::cpuSeconds();
    Problems notes;
    const DataTable data = DataTable::fromBytes(bytes, format);
    const qsizetype read =
        format == "Learning"
            ? static_cast<qsizetype>(learnFromLog(data, {0, 2, {}, 1}, RatePeriod::Detect, {}, notes).arrivals)
            : importTable(data, {}, {}, notes).rows.rowCount();
    const ReadingCost cost{bench::cpuSeconds() - start, statusMebibytes("VmHWM:") - before};
    if (read != rows)
        throw Error("Rows were lost.");
    bench::note(QString("%1, %2 rows").arg(format).arg(rows),
                QString("%1 MiB in %2 s, peak memory %3 MiB")
                    .arg(static_cast<double>(bytes.size()) / (1 << 20), 0, 'f', 1)
                    .arg(cost.seconds, 0, 'f', 2)
                    .arg(cost.mebibytes, 0, 'f', 0));
    return cost;
}

void benchTables() {
    for (const auto& [format, make] : {std::pair{QString("CSV"), &gateLogText},
                                       {QString("XLSX"), &gateLogWorkbook},
                                       {QString("Learning"), &gateLogText}}) {
        const ReadingCost small = costOfReading(format, make(100'000), 100'000);
        const ReadingCost large = costOfReading(format, make(1'000'000), 1'000'000);
        bench::atMost(format + ": time for ten times the rows", large.seconds / small.seconds, 15);
        bench::atMost(format + ": memory for ten times the rows", large.mebibytes / small.mebibytes, 15);
    }
}

void benchInputFitting() {
    using enum Distribution;
    constexpr int seeds = 100;
    for (const Family& truth : std::vector<Family>{{Exponential, {4}},
                                                   {Normal, {10, 3}},
                                                   {Uniform, {2, 7}},
                                                   {Triangular, {1, 3, 9}},
                                                   {Gamma, {3, 2}},
                                                   {Lognormal, {5, 3}},
                                                   {Weibull, {2.5, 8}},
                                                   {Bernoulli, {0.3}},
                                                   {Poisson, {3.5}}}) {
        int recovered = 0;
        int rejected = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            Random random(seed);
            std::vector<double> values(1000);
            Sampler(truth.distribution, truth.arguments).fill(random, values);
            for (const InputFit fit = fitInput(values); const FittedFamily& fitted : fit.ranking)
                if (fitted.family.distribution == truth.distribution) {
                    recovered += &fitted == fit.ranking.data();
                    rejected += fitted.p < 0.05;
                }
        }
        bench::note(
            truth.name() + ", 1000 values",
            QString("ranked first for %1 of %2 seeds, rejected at 5% for %3").arg(recovered).arg(seeds).arg(rejected));
    }
}

const bench::Entry tablesEntry("tables", benchTables);
const bench::Entry inputFittingEntry("input-fitting", benchInputFitting);

} // namespace
} // namespace ridgeline
