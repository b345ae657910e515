#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

struct Arrivals : Actor {
    enum class Pattern { Once, Every, Timetable, Rates };
    /// How many may still come.
    double left = 0;
    Pattern pattern = Pattern::Once;
    const Step* arrival = nullptr;
    std::optional<Value> first, last, count, period;
    Value batch, scaleValue;
    /// Only with a scale. It rounds the numbers that are scaled.
    Stream* rounding = nullptr;
    double scale = 1, fraction = 0;
    Cells table;
    std::optional<qsizetype> countColumn;
    /// A column of the timetable, and the global that hands it to an attribute.
    std::vector<std::pair<qsizetype, std::size_t>> columns;

    double inBatch = 0;
    double offset = 0, closing = never, length = never, cycle = 0;
    /// The arrivals to expect in one period of rates.
    double expected = 0;
    qsizetype row = 0;

    /// When the rate in `row` gives way to the next, from the start of its period.
    double rowEnd(qsizetype at) const {
        return at + 1 < table.rowCount() ? table.at(at + 1, 0) : table.at(0, 0) + length;
    }

    double cycleStart() const { return cycle == 0 ? offset : offset + cycle * length; }

    void nextRow() {
        if (++row == table.rowCount()) {
            row = 0;
            cycle += 1;
        }
    }

    void start() override {
        const Site* site = arrival->site;
        scale = engine->number(scaleValue, site);
        if (!(scale > 0 && scale < never))
            engine->fail(site, Message::tr("The scale must be above 0, and finite, but it is %1.").arg(scale));
        fraction = rounding ? rounding->random.uniform() : 0;
        left = count ? std::floor(engine->whole(engine->evaluate(*count), 0, site) * scale + fraction) : never;
        inBatch = cycle = 0;
        row = 0;
        if (left == 0)
            return;
        offset = first ? engine->duration(*first, site) + 0.0 : 0;
        closing = last ? engine->endOfInstant(engine->duration(*last, site)) : never;
        if (pattern == Pattern::Once || (pattern == Pattern::Every && first))
            return scheduleAt(offset);
        if (pattern != Pattern::Every) {
            const qsizetype lastRow = table.rowCount() - 1;
            length = engine->period(period, site);
            if (table.at(lastRow, 0) > length)
                engine->fail(site, Message::tr("The times must rise from step to step, within the period."));
            if (pattern == Pattern::Rates && length < never) {
                expected = 0;
                for (qsizetype i = 0; i <= lastRow; ++i)
                    expected += table.at(i, 1) * (rowEnd(i) - table.at(i, 0));
                // Before the first row's time, the last rate of the period before applies.
                cycle = -1;
                row = lastRow;
            }
        }
        scheduleArrival();
    }

    void scheduleArrival() {
        double time = never;
        if (pattern == Pattern::Every)
            time = engine->now() + engine->duration(arrival->value, arrival->site) / scale;
        else if (pattern == Pattern::Timetable)
            time = std::max(engine->now(), cycleStart() + table.at(row, 0));
        else if (pattern == Pattern::Rates)
            time = nextByRates();
        scheduleAt(time);
    }

    void scheduleAt(double time) {
        if (time == never || time > closing)
            return;
        engine->schedule(time, Phase::Request, arrival);
        engine->countOpen(1);
    }

    /// A Poisson process by inversion: the next arrival comes when the rate has added up to a unit exponential.
    double nextByRates() {
        double needed = engine->evaluate(arrival->value) / scale;
        double time = std::max({engine->now(), offset, cycleStart() + table.at(row, 0)});
        if (length < never) {
            const double cycles = std::floor(needed / expected);
            // So far ahead that a double cannot tell one period from the next.
            if (!(time / length + cycles < 0x1p48))
                return never;
            cycle += cycles;
            time += cycles * length;
            needed = std::fmod(needed, expected);
        }
        for (;; nextRow()) {
            const double rate = table.at(row, 1);
            const double end = std::max(time, cycleStart() + rowEnd(row));
            if (rate > 0 && needed <= rate * (end - time))
                return time + needed / rate;
            if (end == never)
                return never;
            needed -= rate * (end - time);
            time = end;
        }
    }

    /// One process for each event, so that a large batch does not swell the event list.
    const Step* emitArrival(const Step& step, Process*& process) {
        if (inBatch == 0) {
            double size = engine->whole(engine->evaluate(batch), 0, step.site);
            if (pattern == Pattern::Timetable) {
                size *= countColumn ? std::round(table.at(row, *countColumn)) : 1;
                for (const auto& [column, slot] : columns)
                    engine->global(slot) = table.at(row, column);
                nextRow();
            }
            // Where the times are given, the numbers grow. What rounding leaves over is kept for the next.
            if (pattern == Pattern::Timetable)
                fraction = std::modf(size * scale + fraction, &size);
            inBatch = pattern == Pattern::Once && size > 0 ? left : std::min(size, left);
            left -= inBatch;
        }
        const bool isEmpty = inBatch == 0;
        inBatch -= isEmpty ? 0 : 1;
        if (inBatch > 0) {
            engine->scheduleTurn(engine->order() | 1, &step);
            engine->countOpen(1);
        } else if (left > 0) {
            scheduleArrival();
        }
        // A process takes the place of its arrival among those that are open.
        if (isEmpty) {
            engine->countOpen(-1);
            return nullptr;
        }
        process = engine->spawn(step.site);
        return step.next;
    }
};

const Table* checkTimes(PartCheck& check, const char* place) {
    const QString& name = check.part.text(place);
    const std::optional<double> period = check.constant("period");
    const Table* table = findNamed(check.where.project.tables, name);
    if (!table) {
        check.error(place, Tr::tr("There is no table '%1'.").arg(name) +
                               check.suggest(name, namesOf(check.where.project.tables)));
        return nullptr;
    }
    if (table->rows.rowCount() == 0 || table->rows.width != table->columns.size()) {
        check.error(place, Tr::tr("The table '%1' needs rows with a value for each column.").arg(name));
        return nullptr;
    }
    const qsizetype counts = std::string_view(place) == "rates" ? 1 : table->columns.indexOf("count");
    for (qsizetype row = 0; !table->rows.words.isEmpty() && row < table->rows.rowCount(); ++row)
        if (const QString word = table->rows.word(row, 0) + (counts > 0 ? table->rows.word(row, counts) : QString());
            !word.isEmpty()) {
            check.error(place, Tr::tr("Row %1 of the table '%2': a time, a count or a rate is a number, not a word.")
                                   .arg(row + 1)
                                   .arg(name));
            return nullptr;
        }
    double last = 0;
    for (qsizetype row = 0; row < table->rows.rowCount(); ++row) {
        const double time = table->rows.at(row, 0);
        if (!(time >= last && std::isfinite(time)) || (period && time > *period)) {
            check.error(place, Tr::tr("Row %1 of the table '%2': the times in the first column must rise from "
                                      "0, within the period.")
                                   .arg(row + 1)
                                   .arg(name));
            break;
        }
        last = time;
    }
    return table;
}

void checkTimetable(PartCheck& check, const Table& table) {
    for (qsizetype column = 1; column < table.columns.size(); ++column) {
        const QString& name = table.columns[column];
        const auto isCount = [](double count) { return count >= 0 && asWhole(count); };
        if (name == "count" && !std::ranges::all_of(table.rows.column(column), isCount))
            check.error("timetable",
                        Tr::tr("The counts in the table '%1' must be whole numbers, 0 or more.").arg(table.name));
        if (name != "count" && !findNamed(check.where.chain->attributes, name))
            check.warn(
                "timetable",
                Tr::tr("The column '%1' is not used: it is neither 'count' nor an attribute of the chain.").arg(name) +
                    check.suggest(name, QStringList("count") + check.targets()));
    }
}

class SourceKind : public ElementKind {
public:
    SourceKind()
        : ElementKind("source", Phrase::tr("Source"), Phrase::tr("Where processes arrive: jobs, trucks, customers.")) {
        look = {Figure::Source, Hue::Start, 'S', {}, {"throughput"}};
        role = Role::Source;
        fields = {{"every",
                   Phrase::tr("Every"),
                   Phrase::tr("The time between arrivals. For random ones, 2 apart on average, write exponential(2)."),
                   {.rule = {Range::NotNegative}, .isTime = true, .fresh = "exponential(2)"}},
                  {"timetable",
                   Phrase::tr("Timetable"),
                   Phrase::tr("A table of arrival times, in place of 'Every'."),
                   {.meaning = Meaning::TableRef}},
                  {"rates",
                   Phrase::tr("Rates"),
                   Phrase::tr("A table of times and arrival rates, in place of 'Every'."),
                   {.meaning = Meaning::TableRef}},
                  {"period",
                   Phrase::tr("Period"),
                   Phrase::tr("After this time the timetable or the rates repeat."),
                   {.rule = {Range::Positive, Use::AtStart}, .isTime = true}},
                  {"first",
                   Phrase::tr("First at"),
                   Phrase::tr("Empty: one time between arrivals."),
                   {.rule = {Range::NotNegative}, .isTime = true}},
                  {"last",
                   Phrase::tr("Last at"),
                   Phrase::tr("No arrival comes after this time. Empty: without end."),
                   {.rule = {Range::NotNegative, Use::AtStart}, .isTime = true}},
                  {"count",
                   Phrase::tr("Count"),
                   Phrase::tr("How many arrive in all. Empty: without end."),
                   {.rule = {Range::WholeFromZero, Use::AtStart}}},
                  {"batch",
                   Phrase::tr("Batch size"),
                   Phrase::tr("How many arrive together. Empty: one."),
                   {.rule = {Range::WholeFromZero}, .standard = 1}},
                  {"scale",
                   Phrase::tr("Scale"),
                   Phrase::tr("So many times as many arrive: 1.1 for a tenth more. Empty: 1."),
                   {.rule = {Range::Positive, Use::AtStart},
                    .applies = [](const Part&, const Surroundings&) { return false; },
                    .standard = 1}}};
        for (FieldSpec& field : fields)
            field.isWithoutProcess = true;
    }

    QStringList caption(const Part& source) const override {
        if (source.has("timetable") || source.has("rates"))
            return {source.text("timetable"), source.text("rates")};
        return {timeCaption(source.text("every"), Tr::tr("every %1"))};
    }
    bool leavesToChance(const Part& source, const Project&) const override {
        return source.has("rates") || (source.has("scale") && (source.has("count") || source.has("timetable")));
    }

    /// The three ways of arriving exclude each other, and rates are mostly those of a day or a week.
    void follow(Part& source, const QString& field, const Project& project) const override {
        const QStringList ways{"every", "timetable", "rates"};
        if (!ways.contains(field))
            return;
        for (const QString& other : ways)
            if (other != field)
                source.set(other.toStdString(), {});
        if (field == "every")
            source.set("period", {});
        const Table* rates = findNamed(project.tables, source.text("rates"));
        const std::optional<double> seconds = secondsInSpan(project.model.chain.timeUnit);
        if (!rates || !seconds || rates->rows.rowCount() == 0)
            return;
        for (const QString span : {"d", "week"})
            if (!source.has("period") &&
                rates->rows.at(rates->rows.rowCount() - 1, 0) * *seconds <= secondsInSpan(span))
                source.set("period", "1 " + span);
    }

    void check(PartCheck& check) const override {
        const Part& source = check.part;
        const int ways = source.has("every") + source.has("timetable") + source.has("rates");
        const std::optional<double> count = check.constant("count");
        if (ways > 1 || (ways == 0 && !(count && *count <= 1)))
            check.error("every", Tr::tr("A source needs exactly one of these: a time between arrivals, a "
                                        "timetable, or a table of rates."));
        if (source.has("timetable")) {
            if (const Table* table = checkTimes(check, "timetable"))
                checkTimetable(check, *table);
        } else if (source.has("rates")) {
            const Table* table = checkTimes(check, "rates");
            const auto isRate = [](double rate) { return rate >= 0 && std::isfinite(rate); };
            if (table && (table->rows.width != 2 || !std::ranges::all_of(table->rows.column(1), isRate)))
                check.error("rates", Tr::tr("The table '%1' must have two columns: a time, and a rate of 0 "
                                            "or more.")
                                         .arg(table->name));
        } else if (source.has("period")) {
            check.warn("period", Tr::tr("The period only repeats a timetable or a table of rates."));
        }
    }

    void compile(ElementCompiler& steps) const override {
        using enum Arrivals::Pattern;
        const Part& source = steps.part();
        auto& arrivals = steps.network.make<Arrivals>();
        arrivals.pattern = source.has("timetable") ? Timetable
                           : source.has("rates")   ? Rates
                           : source.has("every")   ? Every
                                                   : Once;
        const Value gap =
            steps.value("every", arrivals.pattern == Rates ? "exponential(1)" : source.text("every"), "every");
        arrivals.first = steps.optional("first");
        arrivals.last = steps.optional("last");
        arrivals.count = steps.optional("count");
        arrivals.period = steps.optional("period");
        arrivals.batch = steps.value("batch");
        arrivals.scaleValue = steps.value("scale");
        if (source.has("scale")) {
            arrivals.rounding = steps.addStream("scale");
            steps.network.instants.expectAny();
        }
        arrivals.arrival = arrivals.pattern == Every && !source.has("batch") && !source.has("scale") &&
                                   !arrivals.last && !steps.network.endsWhenEmpty
                               ? &steps.add(Code::Arrive, &arrivals.left, gap)
                               : &steps.add(actionOf<&Arrivals::emitArrival>, &arrivals, gap);

        QHash<QString, Value> given;
        const Table* table = findNamed(steps.where.project.tables, source.text("timetable") + source.text("rates"));
        if (table)
            arrivals.table = steps.compiler.projectScope.numbersOf(*table);
        if (table && arrivals.pattern == Timetable) {
            steps.network.instants.expectAny();
            for (qsizetype column = 1; column < table->columns.size(); ++column) {
                if (table->columns[column] == "count")
                    arrivals.countColumn = column;
                arrivals.columns.emplace_back(column, steps.network.addGlobal());
                given.insert(table->columns[column], Value::global(arrivals.columns.back().second));
            }
        }
        // Rows at the end that bring nobody do not keep the model open.
        while (steps.network.endsWhenEmpty && arrivals.countColumn && !arrivals.period &&
               arrivals.table.rowCount() > 1 &&
               arrivals.table.at(arrivals.table.rowCount() - 1, *arrivals.countColumn) == 0)
            arrivals.table.values.resize(arrivals.table.values.size() - arrivals.table.width);
        steps.addBeginning(given);
    }
};

} // namespace

const Kind& sourceKind() {
    return theOne<SourceKind>();
}

} // namespace ridgeline::chain
