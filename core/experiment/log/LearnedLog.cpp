#include "core/experiment/log/LearnedLog.h"

#include "core/base/Text.h"
#include "core/experiment/InputViews.h"
#include "core/experiment/log/Moments.h"
#include "core/io/table/TimeUnits.h"
#include "core/stats/Figures.h"

#include <QSet>
#include <algorithm>
#include <cmath>

namespace ridgeline {
namespace {

constexpr qsizetype mostActivities = 200;

/// Its values come again, but never with the same activity.
bool tellsCases(const DataTable& data, int column, int activity) {
    const std::size_t rows = std::min<std::size_t>(data.rowCount(), 5000);
    QSet<QStringView> cases;
    QSet<std::pair<QStringView, QStringView>> pairs;
    for (std::size_t row = 0; row < rows; ++row) {
        cases << data.text(row, column);
        pairs.insert({data.text(row, column), data.text(row, activity)});
    }
    return 10 * std::ssize(pairs) >= 9 * static_cast<qsizetype>(rows) && 3 * cases.size() <= 2 * pairs.size();
}

std::vector<double> arrivalsOf(ColumnReader& reader, const LogColumns& columns, bool& hasDates) {
    const int column = columns.arrival.value();
    const DataTable& data = reader.data();
    Moments moments = readMoments(reader, column, DataTable::Meaning::ClockReadings);
    hasDates = moments.hasDates;
    if (data.holdsDays(column) &&
        std::ranges::all_of(moments.seconds, [](double x) { return !(std::fmod(x, secondsInDay) > 0); }))
        throw InputError(data.source(), Tr::tr("'%1' has dates, but no times of day.").arg(data.heading(column)));
    if (moments.isPlain) {
        const double unit = reader.secondsInUnit();
        for (double& moment : moments.seconds)
            moment *= unit;
        reader.note(Tr::tr("'%1' was read as %2 since a Monday's midnight.")
                        .arg(data.heading(column), reader.options().timeUnit));
    }
    std::vector<double> arrivals = std::move(moments.seconds);
    const auto gaps = std::ranges::count_if(arrivals, [](double x) { return std::isnan(x); });
    if (gaps > 0)
        reader.note(Tr::tr("Rows without a time in '%1' are no arrivals: %2.")
                        .arg(data.heading(column), QString::number(gaps)));
    if (columns.caseId) {
        QHash<QStringView, double> firsts;
        for (std::size_t i = 0; i < arrivals.size(); ++i) {
            const QStringView id = data.text(reader.rows()[i], *columns.caseId);
            if (id.isEmpty())
                throw InputError(data.place(reader.rows()[i], *columns.caseId), Tr::tr("This row names no case."));
            firsts[id] = std::fmin(firsts.value(id, noData), arrivals[i]);
        }
        arrivals.assign(firsts.begin(), firsts.end());
        reader.note(Tr::tr("Each case in '%1' arrives once, at its earliest time in '%2'.")
                        .arg(data.heading(*columns.caseId), data.heading(column)));
    } else {
        reader.note(Tr::tr("Each row is one arrival, at its time in '%1'.").arg(data.heading(column)));
    }
    std::erase_if(arrivals, [](double x) { return std::isnan(x); });
    if (arrivals.empty())
        throw InputError(data.source(), Tr::tr("Every row has a gap, so none is left."));
    std::ranges::sort(arrivals);
    return arrivals;
}

LearnedDuration durationOf(const QString& name, const std::vector<double>& values) {
    LearnedDuration duration{name, values.size()};
    if (values.size() > 1 && std::ranges::adjacent_find(values, std::not_equal_to()) == values.end()) {
        duration.expression = QString::number(values.front(), 'g', 10);
        return duration;
    }
    try {
        duration.expression = duration.fit.emplace(fitInput(values)).ranking.front().expression;
    } catch (const InputError& error) {
        duration.obstacle = error.message();
    }
    return duration;
}

std::vector<LearnedDuration> durationsOf(ColumnReader& reader, const LogColumns& columns) {
    const DataTable& data = reader.data();
    const int start = columns.start.value();
    if (!columns.end && data.kind(start) == DataTable::Kind::Date)
        throw InputError(data.source(),
                         Tr::tr("'%1' holds moments. For durations, choose their ends too.").arg(data.heading(start)));
    std::vector<ColumnValues> values{
        {columns.end.value_or(start), DataTable::Kind::Number, readDurations(reader, start, columns.end)}};
    if (data.kind(start) == DataTable::Kind::Number && !columns.end && timeUnitInHeading(data.heading(start)).isEmpty())
        reader.note(Tr::tr("'%1' names no unit, and was taken to be in %2.")
                        .arg(data.heading(start), reader.options().timeUnit));
    QStringList names;
    if (columns.activity)
        values.push_back(reader.readNames(*columns.activity, names));
    else
        names << (columns.end ? Tr::tr("Duration") : nameFromHeading(data.heading(start)));
    if (names.size() > mostActivities)
        throw InputError(data.source(), Tr::tr("'%1' has %2 different values, too many for activities or classes.")
                                            .arg(data.heading(values.back().column), QString::number(names.size())));
    reader.dropGaps(values);
    std::vector<std::vector<double>> groups(static_cast<std::size_t>(names.size()));
    for (std::size_t i = 0; i < reader.rows().size(); ++i) {
        if (values[0].values[i] < 0)
            throw InputError(data.place(reader.rows()[i], start), Tr::tr("A duration cannot be negative."));
        groups[columns.activity ? static_cast<std::size_t>(values[1].values[i]) : 0].push_back(values[0].values[i]);
    }
    std::vector<LearnedDuration> durations;
    for (const QString& name : names)
        durations.push_back(durationOf(name, groups[durations.size()]));
    return durations;
}

} // namespace

LogColumns guessLogColumns(const DataTable& data) {
    static const HeadingWords arrival("arriv|ankunft|eingang|in$|entry"), start("start|begin|von$|from$"),
        end("end$|ende$|finish|complet|bis$|to$|until$|stop"),
        activity("activit|aktivit|task|step|schritt|vorgang|tätig|operation|class|klasse|type$|typ$|art$"),
        caseId("case|fall$|vorgangsn");
    LogColumns columns;
    std::vector<int> moments;
    std::optional<int> duration;
    for (int column = data.columnCount() - 1; column >= 0; --column) {
        const QString heading = data.heading(column);
        const DataTable::Kind kind = data.kind(column);
        const bool isCalledMoment = HeadingWords::ofMoments().areIn(heading);
        const bool isDuration = (kind == DataTable::Kind::Number || kind == DataTable::Kind::Clock) &&
                                !isCalledMoment &&
                                (HeadingWords::ofDurations().areIn(heading) || !timeUnitInHeading(heading).isEmpty() ||
                                 readCell(data.text(0, column)).form == CellValue::Form::Duration);
        if (isDuration)
            duration = column;
        else if (!data.holdsDays(column) && (kind == DataTable::Kind::Date || kind == DataTable::Kind::Clock ||
                                             (kind == DataTable::Kind::Number && isCalledMoment)))
            moments.insert(moments.begin(), column);
        else if (caseId.areIn(heading))
            columns.caseId = column;
        else if (activity.areIn(heading))
            columns.activity = column;
    }
    const auto called = [&](const HeadingWords& words) {
        const auto found = std::ranges::find_if(moments, [&](int column) { return words.areIn(data.heading(column)); });
        return found == moments.end() ? std::nullopt : std::optional(*found);
    };
    if (!moments.empty())
        columns.arrival = called(arrival).value_or(called(start).value_or(moments.front()));
    if (called(start) && called(end))
        std::tie(columns.start, columns.end) = std::pair(called(start), called(end));
    else if (duration)
        columns.start = duration;
    else if (moments.size() > 1)
        std::tie(columns.start, columns.end) = std::pair(moments[moments.size() - 2], moments.back());
    for (int column = 0; columns.activity && !columns.caseId && column < data.columnCount(); ++column)
        if (column != columns.activity && column != duration && std::ranges::count(moments, column) == 0 &&
            !data.holdsDays(column) && tellsCases(data, column, *columns.activity))
            columns.caseId = column;
    return columns;
}

LearnedLog learnFromLog(const DataTable& data, const LogColumns& columns, RatePeriod period, ColumnOptions options,
                        Problems& notes) {
    if (!columns.arrival && !columns.start)
        throw InputError(data.source(),
                         Tr::tr("Choose the column of the arrivals, or that of the starts. The columns are: %1.")
                             .arg(data.headings().mid(0, 40).join(", ")));
    options.skipsGaps = options.isUnitChosen = true;
    LearnedLog log{.timeUnit = options.timeUnit};
    ColumnReader reader(data, std::move(options), notes);
    reader.secondsInUnit();
    if (columns.arrival) {
        bool hasDates = false;
        const std::vector<double> arrivals = arrivalsOf(reader, columns, hasDates);
        log.arrivals = arrivals.size();
        log.rates = withPlace(data.source(), [&] { return hourlyRates(arrivals, hasDates, period); });
        for (const QString& note : log.rates->notes)
            reader.note(note);
    }
    if (columns.start)
        log.durations = durationsOf(reader, columns);
    if (columns.end && columns.start == columns.arrival && !columns.caseId)
        reader.note(Tr::tr("These durations begin at the arrival, so any waiting is in them."));
    reader.noteIdleOptions();
    return log;
}

TextTable learnedTable(const LearnedLog& log) {
    TextTable table{{Tr::tr("What"), Tr::tr("Seen"), Tr::tr("Mean"), Tr::tr("Learned"), Tr::tr("Fit")}};
    if (const auto& rates = log.rates) {
        double sum = 0;
        for (const HourlyRates::Hour& hour : rates->hours)
            sum += hour.rate;
        table.rows.push_back({Tr::tr("Arrivals"), formatNumber(static_cast<double>(log.arrivals)),
                              (rates->isWeekly() ? Tr::tr("%1 a week") : Tr::tr("%1 a day")).arg(formatNumber(sum, 3)),
                              Tr::tr("A rate for each hour"), QString()});
    }
    for (const LearnedDuration& each : log.durations) {
        const QString mean = each.fit ? estimateText(each.fit->summary) : each.expression;
        table.rows.push_back({each.name, formatNumber(static_cast<double>(each.count)),
                              mean.isEmpty() ? mean : mean + u' ' + log.timeUnit, each.expression + each.obstacle,
                              each.fit ? verdictOnFit(each.fit->ranking.front()) : QString()});
    }
    return table;
}

} // namespace ridgeline
