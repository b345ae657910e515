// Where a problem names SimOpt, its figures are those of the library of Eckman, Henderson and Shashaani (2023).

#include "tests/bench/search/Literature.h"

#include "tests/support/Support.h"

#include <cmath>

namespace ridgeline::bench {
namespace {

/// Writes a project whose factors are x0, x1 and so on, and whose objective is its last response.
class ProblemWriter {
public:
    void factors(int count, double lower, double upper, double start, const char* type = "real") {
        for (int i = 0; i < count; ++i)
            factor(QString("'type': '%1', 'lower': %2, 'upper': %3, 'start': %4")
                       .arg(type)
                       .arg(lower)
                       .arg(upper)
                       .arg(start));
    }
    void factor(const QString& fields) {
        m_factors << QString("{'name': 'x%1', %2}").arg(m_factors.size()).arg(fields);
    }
    /// Gives the new response's name.
    QString let(const QString& value) {
        const QString name = QString("r%1").arg(m_responses.size());
        m_responses << QString("{'name': '%1', 'value': '%2'}").arg(name, value);
        return name;
    }
    void limit(const QString& value, const QString& bound) {
        m_constraints << QString("{'response': '%1', %2}").arg(let(value), bound);
    }
    QString total() const {
        QStringList names;
        for (qsizetype i = 0; i < m_factors.size(); ++i)
            names << QString("x%1").arg(i);
        return names.join(" + ");
    }
    void chain(const QString& fields, const QStringList& units, const QStringList& chains) {
        m_model = QString("{'kind': 'processChain', %1, 'units': [%2], 'chains': [%3]}")
                      .arg(fields, units.join(", "), chains.join(", "));
    }
    void table(const QString& json) { m_tables << json; }
    Project seek(const char* sense, const QString& value) {
        const QString name = let(value);
        return test::projectFrom(
            QString(
                "{'format': 1, 'factors': [%1], 'tables': [%2], 'model': %3, 'responses': [%4], 'constraints': [%5], "
                "'objective': {'kind': '%6', 'response': '%7'}}")
                .arg(m_factors.join(", "), m_tables.join(", "), m_model, m_responses.join(", "),
                     m_constraints.join(", "), sense, name));
    }

private:
    QStringList m_factors, m_responses, m_constraints, m_tables;
    QString m_model = "{'kind': 'formula'}";
};

/// A draw from Beta(1, `b`).
QString betaDraw(const QString& b) {
    return QString("(1 - uniform(0, 1)^(1 / (%1)))").arg(b);
}

QString callOf(const QString& id, const QString& unit, const char* service, const QString& argument,
               const QString& next) {
    return QString("{'id': '%1', 'type': 'call', 'unit': '%2', 'service': '%3', 'arguments': ['%4'], 'next': '%5'}, ")
        .arg(id, unit, service, argument, next);
}

/// `arrivals` has the source's fields, and the first of `calls` is `A0`.
QString chainOf(const QString& name, const QString& arrivals, const QString& calls) {
    return QString("{'name': '%1', 'elements': [{'id': 'In', 'type': 'source', %2, 'next': 'A0'}, %3{'id': 'Out', "
                   "'type': 'sink'}]}")
        .arg(name, arrivals, calls);
}

/// Whether one of three correlated demands passes its facility's size.
QString facilityStockOut(ProblemWriter& writer) {
    const QString a = writer.let("normal(0, 1)"), b = writer.let("normal(0, 1)");
    return QString("100 + 44.721 * %1 > x0 or 100 + 33.541 * %1 + 29.58 * %2 > x1 or "
                   "100 + 11.18 * %1 + 12.677 * %2 + normal(0, 41.404) > x2")
        .arg(a, b);
}

/// SimOpt's FACSIZE-1.
Project facilitySizing() {
    ProblemWriter writer;
    writer.factors(3, 100, 300, 300);
    writer.limit(facilityStockOut(writer), "'atMost': 0.05");
    return writer.seek("minimize", writer.total());
}

/// SimOpt's FACSIZE-2.
Project facilityBudget() {
    ProblemWriter writer;
    writer.factors(3, 0, 300, 100);
    writer.limit(writer.total(), "'atMost': 500");
    return writer.seek("maximize", QString("not (%1)").arg(facilityStockOut(writer)));
}

/// SimOpt's CONTAM-2: the effort of prevention at five stages of a food chain.
Project contamination() {
    ProblemWriter writer;
    writer.factors(5, 0, 1, 1);
    QString level = writer.let(betaDraw("30"));
    for (int i = 0; i < 5; ++i) {
        level = writer.let(QString("%1 * (1 - x%2) * (1 - %3) + (1 - %4 * x%2) * %3")
                               .arg(betaDraw("17 / 3"), QString::number(i), level, betaDraw("3 / 7")));
        writer.limit(level + " <= 0.1", "'atLeast': 0.8");
    }
    return writer.seek("minimize", writer.total());
}

/// The same chain with a choice of pesticide at each of 25 stages, after Oh and others (2019).
Project pestControl() {
    ProblemWriter writer;
    QString level = writer.let(betaDraw("30"));
    QStringList costs;
    for (int i = 0; i < 25; ++i) {
        writer.factor("'type': 'categorical', 'values': ['none', 'a', 'b', 'c', 'd']");
        const QString choice = QString("x%1").arg(i);
        level = writer.let(QString("if(%1 == 0, %2 + %3 * (1 - %2), %2 * (1 - %4))")
                               .arg(choice, level, betaDraw("17 / 3"),
                                    betaDraw(QString("if(%1 == 1, 2, if(%1 == 4, 5, 3)) / 7").arg(choice))));
        costs << QString("(%1 > 0.1) + if(%2 == 0, 0, if(%2 == 1, 0.8, if(%2 == 2, 0.56, if(%2 == 3, 0.49, 0.5))))")
                     .arg(level, choice);
    }
    return writer.seek("minimize", costs.join(" + "));
}

/// SimOpt's SAN-1: the mean times of 13 activities, for a short longest path.
Project activityNetwork() {
    constexpr std::array<std::pair<int, int>, 13> arcs{
        {{1, 2}, {1, 3}, {2, 3}, {2, 4}, {2, 6}, {3, 6}, {4, 5}, {4, 7}, {5, 6}, {5, 8}, {6, 9}, {7, 8}, {8, 9}}};
    ProblemWriter writer;
    writer.factors(13, 0.1, 10, 8);
    QString reached[10] = {"", "0"}, cost;
    for (int node = 2; node <= 9; ++node) {
        QStringList ways{"0"};
        for (int i = 0; const auto& [from, to] : arcs) {
            if (to == node) {
                ways << QString("%1 + exponential(x%2)").arg(reached[from]).arg(i);
                cost += QString(" + 1 / x%1").arg(i);
            }
            ++i;
        }
        reached[node] = writer.let(QString("max(%1)").arg(ways.join(", ")));
    }
    return writer.seek("minimize", reached[9] + cost);
}

/// SimOpt's CNTNEWS-1, with a demand from Burr's distribution.
Project newsvendor() {
    ProblemWriter writer;
    writer.factors(1, 0, 1, 0);
    return writer.seek("maximize", "8 * min(x0, sqrt(uniform(0, 1)^(-1 / 20) - 1)) - 4 * x0");
}

/// SimOpt's MM1-1.
Project serviceRate() {
    ProblemWriter writer;
    writer.factors(1, 1.6, 8, 5);
    writer.chain(
        "'warmUp': 15, 'duration': 35", {"{'name': 'S', 'type': 'server', 'speed': 'x0'}"},
        {chainOf("Jobs", "'every': 'exponential(1 / 1.5)'", callOf("A0", "S", "request", "exponential(1)", "Out"))});
    return writer.seek("minimize", "Jobs.turnaround + 0.1 * x0^2");
}

/// Sixty places in the buffers of a line of 11 stations with blocking, after Hillier and So (1995).
Project bufferAllocation() {
    constexpr std::array times{0.8, 0.8, 1.0, 1.0, 0.7, 0.6, 0.6, 0.9, 1.0, 0.8, 0.6};
    ProblemWriter writer;
    writer.factors(10, 1, 20, 6, "integer");
    QStringList units;
    QString calls;
    for (std::size_t i = 0; i < times.size(); ++i) {
        const auto at = [i](const char* letter, int shift = 0) {
            return letter + QString::number(static_cast<int>(i) + shift);
        };
        const bool isLast = i + 1 == times.size();
        units << QString("{'name': '%1', 'type': 'server'}").arg(at("M"));
        calls += callOf(at("A"), at("M"), "seize", "1", at(i == 0 ? "W" : "L"));
        if (i > 0)
            calls += callOf(at("L"), at("B", -1), "release", "1", at("W"));
        calls += QString("{'id': '%1', 'type': 'delay', 'duration': 'lognormal(%2, 1.5 * %2)', 'next': '%3'}, ")
                     .arg(at("W"), QString::number(times[i]), at(isLast ? "R" : "E"));
        if (!isLast) {
            units << QString("{'name': '%1', 'type': 'server', 'capacity': '%2'}").arg(at("B"), at("x"));
            calls += callOf(at("E"), at("B"), "seize", "1", at("R"));
        }
        // The line is never short of work: a job that leaves it enters again.
        calls += callOf(at("R"), at("M"), "release", "1", isLast ? "A0" : at("A", 1));
    }
    writer.chain("'warmUp': 100, 'duration': 600", units, {chainOf("Jobs", "'every': 0, 'count': 80", calls)});
    writer.limit(writer.total(), "'equals': 60, 'tolerance': 0");
    return writer.seek("maximize", "Jobs.R10.throughput");
}

/// Agents in each of 16 periods, with a service level in each, after Atlason, Epelman and Henderson (2004).
Project callCentre() {
    ProblemWriter writer;
    writer.factors(16, 1, 30, 24, "integer");
    QStringList steps, chains;
    for (int i = 0; i < 16; ++i) {
        const QString name = QString("P%1").arg(i);
        steps << QString("[%1, 'x%2']").arg(30 * i).arg(i);
        writer.table(QString("{'name': 'T%1', 'columns': ['time', 'rate'], 'rows': [[%2, %3], [%4, 0]]}")
                         .arg(i)
                         .arg(30 * i)
                         .arg(1.6 + std::sin(0.55 * i - 1.2), 0, 'f', 2)
                         .arg(30 * i + 30));
        chains << chainOf(name, QString("'rates': 'T%1'").arg(i),
                          callOf("A0", "Agents", "request", "exponential(5)", "Out"));
        writer.limit(QString("within(%1.A0.waiting, 0.5)").arg(name), "'atLeast': 0.8");
    }
    writer.chain("'duration': 3000",
                 {QString("{'name': 'Agents', 'type': 'server', 'schedule': {'steps': [%1]}}").arg(steps.join(", "))},
                 chains);
    return writer.seek("minimize", writer.total());
}

/// A slanted bowl, with noise from Student's t with two degrees of freedom, which has no variance.
Project heavyTails() {
    ProblemWriter writer;
    writer.factors(5, -5, 5, -2);
    QString bowl;
    for (int i = 0; i < 5; ++i)
        bowl += QString("(x%1 - 1 + (x%2 - 1) / 2)^2 + ").arg(i).arg((i + 1) % 5);
    Project project = writer.seek("minimize", bowl + "5 * normal(0, 1) / sqrt(exponential(1))");
    // They would cancel this noise altogether.
    project.optimizer.commonRandomNumbers = false;
    return project;
}

/// SimOpt's RMITD-1: seats to buy, and how many to keep for two later and dearer periods.
Project revenueManagement() {
    ProblemWriter writer;
    writer.factors(1, 0, 250, 200, "integer");
    writer.factors(2, 0, 150, 10, "integer");
    const QString market = writer.let("exponential(1)");
    const QString first = writer.let(QString("min(max(x0 - x1, 0), 50 * %1 * exponential(1))").arg(market));
    const QString second =
        writer.let(QString("min(max(x0 - %2 - x2, 0), 20 * %1 * exponential(1))").arg(market, first));
    return writer.seek("maximize",
                       QString("100 * %2 + 300 * %3 + 400 * min(x0 - %2 - %3, 30 * %1 * exponential(1)) - 80 * x0")
                           .arg(market, first, second));
}

/// An (s, S) stock over 30 periods with exponential demand, after Fu and Healy (1992). The factors are s and S - s.
Project reorderPoint() {
    ProblemWriter writer;
    writer.factors(1, 0, 1500, 1000);
    writer.factors(1, 10, 1500, 1000);
    QString stock = "(x0 + x1)";
    QStringList costs;
    for (int period = 0; period < 30; ++period) {
        stock = writer.let(QString("if(%1 < x0, x0 + x1, %1) - exponential(200)").arg(stock));
        costs << QString("100 * (%1 < x0) + max(%1, -10 * %1)").arg(stock);
    }
    return writer.seek("minimize", QString("(%1) / 30").arg(costs.join(" + ")));
}

/// Shares of a stream of messages for six links, which add up to 1, after Barton and Meckesheimer (2006).
Project networkRouting() {
    ProblemWriter writer;
    for (const double start : {0.1, 0.1, 0.2, 0.2, 0.2, 0.2})
        writer.factors(1, 0, 1, start);
    QStringList units, cases;
    QString calls, tolls;
    for (int i = 0; i < 6; ++i) {
        const QString link = QString("L%1").arg(i);
        units << QString("{'name': '%1', 'type': 'server'}").arg(link);
        cases << QString("{'probability': 'x%1 / (%2) * 0.999999', 'next': '%3'}")
                     .arg(QString::number(i), writer.total(), link);
        calls += callOf(link, link, "request", QString("triangular(%1 - 0.5, %1, %1 + 0.5)").arg(1.5 + 0.5 * i), "Out");
        tolls += QString(" + %1 * x%2").arg(4.0 / (i + 1)).arg(i);
    }
    calls += QString("{'id': 'A0', 'type': 'branch', 'cases': [%1], 'next': 'L0'}, ").arg(cases.join(", "));
    writer.chain("'duration': 100000", units, {chainOf("Messages", "'every': 'exponential(1)', 'count': 500", calls)});
    writer.limit(writer.total(), "'equals': 1, 'tolerance': 0");
    return writer.seek("minimize", "Messages.turnaround" + tolls);
}

/// Stocks at five depots that each help the next one out, with a limit on each one's chance of running short: a
/// chain of flexibility after Jordan and Graves (1995).
Project depotChain() {
    ProblemWriter writer;
    writer.factors(5, 0, 200, 160);
    QStringList spare;
    for (int i = 0; i < 5; ++i)
        spare << writer.let(QString("x%1 - gamma(4, %2)").arg(i).arg(8 + 2 * i));
    for (int i = 0; i < 5; ++i)
        writer.limit(QString("%1 + max(%2, 0) / 4 < 0").arg(spare[i], spare[(i + 4) % 5]), "'atMost': 0.1");
    return writer.seek("minimize", writer.total());
}

/// Orders of eight products within a budget, where a third of the unmet demand turns to the next product: the
/// newsvendor with substitution of Netessine and Rudi (2003).
Project productMix() {
    ProblemWriter writer;
    writer.factors(8, 0, 100, 10, "integer");
    QStringList profits;
    QString unmet = "0";
    for (int i = 0; i < 8; ++i) {
        const QString demand =
            writer.let(QString("lognormal(%1, %1 / 2) + %2 / 3").arg(20 + 7 * (3 * i % 8)).arg(unmet));
        unmet = QString("max(%1 - x%2, 0)").arg(demand).arg(i);
        profits << QString("%1 * min(%2, x%3) - 5 * x%3").arg(8 + i).arg(demand).arg(i);
    }
    writer.limit(writer.total(), "'atMost': 300");
    return writer.seek("maximize", profits.join(" + "));
}

/// SimOpt's DUALSOURCING-1 over 15 periods: the levels to order up to, from a dear supplier who delivers at once and
/// from one who takes two periods.
Project dualSourcing() {
    ProblemWriter writer;
    writer.factors(1, 0, 150, 100, "integer");
    writer.factors(1, 0, 250, 200, "integer");
    QString stock = "10", arriving = "30", underWay = "30";
    QStringList costs;
    for (int period = 0; period < 15; ++period) {
        const QString atHand = stock + " + " + arriving, rushed = QString("max(x0 - (%1), 0)").arg(atHand);
        arriving =
            std::exchange(underWay, writer.let(QString("max(x1 - (%1) - %2 - %3, 0)").arg(atHand, underWay, rushed)));
        stock = writer.let(QString("%1 + %2 - max(normal(30, 10), 0)").arg(atHand, rushed));
        costs << QString("10 * %1 + max(5 * %2, -495 * %2)").arg(rushed, stock);
    }
    return writer.seek("minimize", QString("(%1) / 15").arg(costs.join(" + ")));
}

/// The intervals at which four machines are overhauled, with a minimal repair at each failure in between (Barlow and
/// Hunter, 1960). An overhaul costs 1 and a repair 4, so the best interval is half the machine's scale of life.
Project overhauls() {
    ProblemWriter writer;
    writer.factors(4, 1, 60, 50);
    QStringList rates;
    for (int i = 0; i < 4; ++i)
        rates << QString("(1 + 4 * poisson((x%1 / %2)^2)) / x%1").arg(i).arg(10 * (i + 1));
    return writer.seek("minimize", rates.join(" + "));
}

} // namespace

std::vector<KnownProblem> literatureProblems() {
    return {
        {"facility sizing", false, facilitySizing(), {190.8, 190.8, 193.2}, 200'000},
        {"contamination", false, contamination(), {0.668, 0.738, 0.741, 0.742, 0.742}, 100'000},
        {"pest control", false, pestControl(), Point(25, 3)},
        {"activity network",
         false,
         activityNetwork(),
         {1.07, 1.94, 1.77, 1.12, 2.15, 1.51, 1.36, 1.5, 1.58, 1.56, 1.22, 1.53, 1.27}},
        {"newsvendor", false, newsvendor(), {0.1878}, 100'000},
        {"service rate", false, serviceRate(), {2.82}},
        {"buffer allocation", false, bufferAllocation(), {4, 8, 10, 7, 4, 3, 5, 10, 7, 2}, 500},
        {"call centre", false, callCentre(), {5, 7, 10, 13, 15, 17, 16, 14, 12, 8, 6, 5, 6, 9, 12, 15}, 3000},
        {"heavy tails", false, heavyTails(), Point(5, 1), 10},
        {"facility budget", false, facilityBudget(), {167.5, 162.8, 169.7}, 100'000},
        {"revenue management", false, revenueManagement(), {75, 70, 17}, 100'000},
        {"reorder point", true, reorderPoint(), {350, 191}},
        {"network routing", true, networkRouting(), {0.26, 0.24, 0.184, 0.138, 0.102, 0.076}, 2000},
        {"depot chain", true, depotChain(), {45.5, 64, 74.8, 89.4, 100.4}, 100'000},
        {"product mix", true, productMix(), {7, 28, 48, 25, 40, 60, 34, 58}, 50'000},
        {"dual sourcing", true, dualSourcing(), {50, 115}},
        {"overhauls", true, overhauls(), {5, 10, 15, 20}, 200'000},
    };
}

} // namespace ridgeline::bench
