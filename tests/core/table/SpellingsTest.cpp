#include "core/experiment/TableFit.h"
#include "core/experiment/log/ColumnFit.h"
#include "core/experiment/log/LearnedLog.h"
#include "core/expr/Random.h"
#include "tests/core/table/Workbooks.h"

#include <QDateTime>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Writes rows of cells in one of the many ways that programs and people do.
class Speller {
public:
    explicit Speller(Seed seed) : m_random(seed), m_isGerman(pick(2) == 0) {}

    int pick(int count) { return static_cast<int>(m_random.below(static_cast<std::size_t>(count))); }
    QString number(double value, int decimals) const {
        return QString::number(value, 'f', decimals).replace('.', m_isGerman ? ',' : '.');
    }

    /// With a label in its first column, and the statistic of `values` in its last.
    void addSummaries(QList<QStringList>& rows, const std::vector<double>& values,
                      const std::function<QString(double)>& text) {
        const Estimate all = estimate(values);
        const auto add = [&](const QString& label, double value) {
            QStringList row(rows[0].size());
            row.front() = label;
            row.back() = text(value);
            rows << row;
        };
        const int kind = pick(4);
        if (kind == 1 || kind == 2)
            add(QStringList{"Total", "Ergebnis", "", "Yhteensä", "Σ"}[pick(5)], all.mean * all.n);
        if (kind >= 2) {
            add("Average", all.mean);
            add("Min", std::ranges::min(values));
            add("Max", std::ranges::max(values));
        }
    }

    QByteArray file(QList<QStringList> rows) {
        m_shown = {};
        for (const QStringList& row : rows.first(3) + rows.last(5))
            m_shown += row.join('|').toStdString() + '\n';
        const QChar mark = m_isGerman ? ',' : '.';
        if (const int format = pick(10); format < 4)
            return format == 3 ? test::odsOf(rows, mark)
                               : test::xlsxOf(rows, mark, static_cast<test::XlsxDates>(format));
        const QString separator = pick(3) == 0 ? "\t" : m_isGerman ? ";" : ",";
        const int index = pick(4);
        for (qsizetype i = 0; i < rows.size() && index > 1; ++i)
            if (i > 0 || index == 2)
                rows[i].prepend(i == 0 ? QString() : '"' + QString::number(i) + '"');
        QString text = pick(3) == 0 ? "Export of the yard\n\n" : "";
        for (const QStringList& row : rows)
            text += row.join(separator) + "\r\n";
        return text.toUtf8();
    }
    /// The first and the last rows of the last file.
    const std::string& shown() const { return m_shown; }

private:
    std::string m_shown;
    Random m_random;
    bool m_isGerman;
};

/// In seconds from a Monday: four days from 8 to 12 o'clock, with the service time of each arrival.
std::vector<std::pair<int, int>> knownLog() {
    Random random(3);
    std::vector<std::pair<int, int>> log;
    for (int day = 0; day < 4; ++day)
        for (int at = 8 * 3600 + 100; at < 12 * 3600; at += 1 + static_cast<int>(600 * random.exponential()))
            log.emplace_back(day * 86400 + at, 30 + static_cast<int>(150 * random.exponential()));
    return log;
}

QByteArray spelledLog(Speller& speller) {
    const QStringList momentForms{"yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy|HH:mm:ss", "yyyy-MM-ddTHH:mm:ss+02:00",
                                  "M/d/yyyy h:mm:ss AP", "yyyyMMdd|HHmmss",     "HH:mm:ss",
                                  "yyyyMMddHHmmss"};
    const QString& form = momentForms[speller.pick(7)];
    const int spelling = speller.pick(8);
    const QStringList headings{"Service (s)", "Service in min", "Service (mm:ss)", "Service",
                               "Service",     "Service",        "Service",         "Service"};
    const auto duration = [&](double exact) {
        const int all = qRound(exact), minutes = all / 60, seconds = all % 60;
        return QStringList{QString::number(all),
                           speller.number(exact / 60, 5),
                           QString::asprintf("%02d:%02d", minutes, seconds),
                           QString::asprintf("%02d:%02d", minutes, seconds),
                           QString::asprintf("0 days %02d:%02d:%02d", minutes / 60, minutes % 60, seconds),
                           QString("PT%1M%2S").arg(minutes).arg(seconds),
                           speller.number(exact / 60, 5) + " min",
                           QString("%1m %2s").arg(minutes).arg(seconds)}[spelling];
    };
    QList<QStringList> rows{
        QString(form.contains('|') ? "Driver|Date|Arrival|" : "Driver|Arrival|").append(headings[spelling]).split('|')};
    std::vector<double> services;
    for (const auto& [at, service] : knownLog()) {
        const QDateTime moment = QDateTime(QDate(2026, 3, 16), {0, 0}, Qt::UTC).addSecs(at);
        rows << (QStringList{"Max", "Ida", "Bo"}[speller.pick(3)] + '|' + QLocale::c().toString(moment, form) + '|' +
                 duration(service))
                    .split('|');
        services.push_back(service);
    }
    speller.addSummaries(rows, services, duration);
    if (speller.pick(4) == 0)
        std::reverse(rows.begin() + 1, rows.begin() + 1 + std::ssize(services));
    return speller.file(rows);
}

/// The mean service, the mean time between arrivals, and the arrivals an hour from 9 to 10.
std::array<double, 3> figuresOf(const QByteArray& file, const ReadOptions& reading, UndatedTimes undated) {
    const DataTable data = DataTable::fromBytes(file, "t", reading);
    const ColumnOptions options{.timeUnit = "min", .isUnitChosen = true, .undatedTimes = undated};
    Problems notes;
    const LearnedLog log =
        learnFromLog(data, {data.find("Arrival"), data.columnCount() - 1}, RatePeriod::Detect, options, notes);
    return {log.durations.at(0).fit.value().summary.mean,
            fitColumn(data, {.column = data.find("Arrival"), .takesIntervals = true, .meaning = options}, notes)
                .summary.mean,
            log.rates.value().hours.at(9).rate};
}

TEST(Spellings, ALogGivesItsFiguresOrNamesTheSettingThatDecides) {
    std::array<double, 3> clean{};
    const auto log = knownLog();
    for (std::size_t i = 0; i < log.size(); ++i) {
        clean[0] += log[i].second / 60.0 / static_cast<double>(log.size());
        if (i > 0 && log[i].first / 86400 == log[i - 1].first / 86400)
            clean[1] += (log[i].first - log[i - 1].first) / 60.0 / static_cast<double>(log.size() - 4);
        clean[2] += log[i].first % 86400 / 3600 == 9 ? 0.25 : 0;
    }
    int refused = 0;
    for (Seed seed = 0; seed < 300; ++seed) {
        Speller speller(seed);
        const QByteArray file = spelledLog(speller);
        SCOPED_TRACE(speller.shown() + std::to_string(seed));
        std::array<double, 3> figures{};
        try {
            figures = figuresOf(file, {}, UndatedTimes::Detect);
        } catch (const TableError& error) {
            ++refused;
            ASSERT_TRUE(error.setting() == TableError::Setting::ShortTimes ||
                        error.setting() == TableError::Setting::UndatedTimes)
                << error.what();
            ASSERT_NO_THROW(figures =
                                figuresOf(file, {.shortTimes = ShortTimes::MinutesSeconds}, UndatedTimes::InOrder));
        } catch (const InputError& error) {
            FAIL() << error.what();
        }
        for (std::size_t i = 0; i < clean.size(); ++i)
            ASSERT_NEAR(figures[i], clean[i], 1e-5) << i;
    }
    EXPECT_GT(refused, 30);
    EXPECT_LT(refused, 120);
}

TEST(Spellings, AnExperimentGivesItsEffects) {
    for (Seed seed = 0; seed < 300; ++seed) {
        Speller speller(seed);
        const std::array<QStringList, 5> levels{
            {{"-", "+"}, {"-1", "1"}, {"low", "high"}, {"fifo", "lifo"}, {"10 kg", "30 kg"}}};
        const QStringList &a = levels.at(static_cast<std::size_t>(speller.pick(5))),
                          &b = levels.at(static_cast<std::size_t>(speller.pick(5)));
        QList<QStringList> rows{{"Run", "A", "B (kg)", "Y"}};
        std::vector<double> results;
        for (int i = 0; i < 12; ++i) {
            results.push_back(50 + 7 * (i % 2) - 3 * (i / 2 % 2) + 0.3 * std::floor(i / 4.0));
            rows << QStringList{QString("R%1").arg(i), a[i % 2], b[i / 2 % 2], speller.number(results.back(), 1)};
        }
        speller.addSummaries(rows, results, [&](double value) { return speller.number(value, 1); });
        const QByteArray file = speller.file(rows);
        SCOPED_TRACE(speller.shown() + std::to_string(seed));
        const DataTable data = DataTable::fromBytes(file, "t");
        const Fit fit = fitTable(data, {data.find("Y"), {data.find("A"), data.find("B")}, Order::Linear}).fit;
        ASSERT_EQ(fit.residuals.size(), 12U);
        ASSERT_NEAR(fit.coefficients[1].estimate, 3.5, 1e-9);
        ASSERT_NEAR(fit.coefficients[2].estimate, -1.5, 1e-9);
    }
}

TEST(Spellings, NoRowOfDataIsTakenForATotal) {
    Random random(9);
    const QStringList drivers{"Max", "Jo", "Ida", "Bo", "Al", "Eve", "Kim", "Lou"};
    for (int trial = 0; trial < 2000; ++trial) {
        const std::size_t count = 5 + random.below(30), most = 2 + random.below(12);
        QString text = "Driver,Pallets\n";
        for (std::size_t i = 0; i < count; ++i)
            text += drivers[static_cast<qsizetype>(random.below(8))] + ',' + QString::number(random.below(most)) + '\n';
        const DataTable data = DataTable::fromText(text, "t");
        ASSERT_EQ(data.rowCount(), count) << text.toStdString();
    }
    EXPECT_EQ(DataTable::fromText("x\n1\n1\n2\n4\n8\n16\n32\n64\n128\n256\n512\n", "t").rowCount(), 11U);
}

TEST(Spellings, ASubtotalIsLeftOutThoughAValueIsMissing) {
    const DataTable data = DataTable::fromText(
        "Day,x\nMon,5\nMon,n/a\nMon,6\nMon,7\nMon,4\nMon Total,30\nTue,3\nTue,8\nTue,6\nTue Total,17\nWed,5\n", "t");
    EXPECT_EQ(data.rowCount(), 9U);
}

TEST(Spellings, TheChangeToSummerTimeAddsNoHourBetweenArrivals) {
    QString text = "At\n";
    for (const char* time : {"01:10+01:00", "01:25+01:00", "01:50+01:00", "03:00+02:00", "03:20+02:00", "03:25+02:00"})
        text += QString("2026-03-29T") + time + '\n';
    Problems notes;
    const ColumnFitRequest request{.takesIntervals = true, .meaning = {.timeUnit = "min"}};
    EXPECT_EQ(fitColumn(DataTable::fromText(text, "t"), request, notes).summary.mean, 15);
}

TEST(Spellings, AVaryingRateAndAHolidayAreTold) {
    Random random(2);
    QString text = "At\n";
    for (int day = 0; day < 21; ++day)
        for (int hour = 6; hour < 18 && day % 7 < 5 && day != 9; ++hour)
            for (int i = 0; i < (hour < 9 ? 12 : 3); ++i)
                text += QDateTime(QDate(2026, 3, 2).addDays(day), {hour, static_cast<int>(random.below(60))}, Qt::UTC)
                            .toString("yyyy-MM-dd HH:mm\n");
    const DataTable data = DataTable::fromText(text, "t");
    Problems notes;
    EXPECT_LT(fitColumn(data, {.takesIntervals = true}, notes).values.back(), 2);
    const HourlyRates rates = learnFromLog(data, guessLogColumns(data), RatePeriod::Detect, {}, notes).rates.value();
    for (const auto& [hour, rate] : {std::pair{5, 0}, {6, 12}, {2 * 24 + 7, 12}, {4 * 24 + 17, 3}, {5 * 24 + 7, 0}})
        EXPECT_EQ(rates.hours.at(static_cast<std::size_t>(hour)).rate, rate) << hour;
    for (const char* words : {"varies over the day", "closed: 1"})
        EXPECT_TRUE(std::ranges::any_of(notes, [&](const Problem& note) { return note.message.contains(words); }))
            << words;
}

} // namespace
} // namespace ridgeline
