#include "tests/support/Questions.h"

#include "tests/support/Support.h"

#include <cmath>
#include <numeric>

namespace ridgeline::test {
namespace {

/// An M/M/c queue in its steady state.
struct Station {
    double rate, work;

    double load() const { return rate * work; }
    double waitChance(double places) const {
        const double loss = erlangLoss(load(), places);
        return loss / (1 - load() / places * (1 - loss));
    }
    double drain(double places) const { return places / work - rate; }
    double stay(double places) const { return places > load() ? work + waitChance(places) / drain(places) : HUGE_VAL; }
    double stayWithin(double places, double time) const {
        const double a = 1 / work, b = drain(places);
        const double ifWaiting = std::abs(a - b) < 1e-9 ? (1 + a * time) * std::exp(-a * time)
                                                        : (a * std::exp(-b * time) - b * std::exp(-a * time)) / (a - b);
        return 1 - (1 - waitChance(places)) * std::exp(-a * time) - waitChance(places) * ifWaiting;
    }
};

/// The stays at two such stations in a row are independent.
double bothWithin(const Station& first, double atFirst, const Station& second, double atSecond, double time) {
    constexpr int slices = 400;
    double chance = 0;
    for (int i = 0; i < slices; ++i)
        chance += (first.stayWithin(atFirst, time * (i + 1) / slices) - first.stayWithin(atFirst, time * i / slices)) *
                  second.stayWithin(atSecond, time - time * (i + 0.5) / slices);
    return chance;
}

class QuestionMaker {
public:
    explicit QuestionMaker(Seed index) : m_random(deriveSeed(0x7457, index)), m_isRoomy(m_random.below(2) == 0) {}

    Question lossSystem() {
        const double load = between(3, 25), limit = oneOf({0.002, 0.005, 0.01, 0.02, 0.05});
        const double duration = oneOf({10, 40, 200});
        addFactor(std::floor(0.7 * load), std::ceil(2 * load + 8));
        return finished("loss system",
                        chain(8, duration, {station(0)},
                              source(load) + call("S0", 0, 1, "Out", ", 'patience': 0, 'onTimeout': 'Out'")),
                        {{QString("S0.lost / %1").arg(exactNumber(load * duration)), "atMost", limit}},
                        [=](const Point& x) { return erlangLoss(load, x[0]) / limit - 1; });
    }

    Question line() {
        const std::size_t count = 2 + m_random.below(3);
        std::vector<Station> stations;
        QStringList units;
        QString elements = source(1);
        double work = 0;
        for (std::size_t i = 0; i < count; ++i) {
            stations.push_back({1, between(0.6, 6)});
            work += stations[i].work;
            addFactor(std::max(1.0, std::floor(stations[i].load()) - 1), std::ceil(stations[i].load()) + 5);
            units << station(i);
            elements +=
                call(QString("S%1").arg(i), i, stations[i].work, i + 1 < count ? QString("S%1").arg(i + 1) : "Out");
        }
        const double limit = work * between(1.08, 1.6);
        return finished("line", chain(600, oneOf({1500, 3000}), units, elements),
                        {{"Jobs.turnaround", "atMost", limit}}, [=](const Point& x) {
                            double stay = 0;
                            for (std::size_t i = 0; i < count; ++i)
                                stay += stations[i].stay(x[i]);
                            return stay / limit - 1;
                        });
    }

    Question branchingCentre() {
        const double share = between(0.03, 0.15);
        const std::array<Station, 3> stations{
            {{1, between(1, 3)}, {1 - share, between(1, 3)}, {share, between(10, 25)}}};
        for (const Station& each : stations)
            addFactor(1, std::ceil(each.load()) + 4);
        const double time = between(2.5, 4) * stations[2].work;
        const auto late = [=](const Point& x) {
            for (std::size_t i = 0; i < stations.size(); ++i)
                if (x[i] <= stations[i].load())
                    return HUGE_VAL;
            return 1 - (1 - share) * bothWithin(stations[0], x[0], stations[1], x[1], time) -
                   share * bothWithin(stations[0], x[0], stations[2], x[2], time);
        };
        // Some limits are so lax that they would hold with the slow class lost.
        const double limit = share * between(0.15, 1.3);
        const QString branch =
            QString("{'id': 'Sort', 'type': 'branch', 'cases': [{'probability': %1, 'next': 'S2'}], 'next': 'S1'}, ")
                .arg(exactNumber(share));
        return finished(
            "branching centre",
            chain(1500, 5000, {station(0), station(1), station(2)},
                  source(1) + call("S0", 0, stations[0].work, "Sort") + branch +
                      call("S1", 1, stations[1].work, "Out") + call("S2", 2, stations[2].work, "Out")),
            {{QString("100 * within(Jobs.turnaround, %1)").arg(exactNumber(time)), "atLeast", 100 * (1 - limit)}},
            [=](const Point& x) { return late(x) / limit - 1; });
    }

    Question stockOuts() {
        std::vector<Requirement> limits;
        std::vector<double> demands(1 + m_random.below(3));
        for (std::size_t i = 0; i < demands.size(); ++i) {
            demands[i] = between(3, 30);
            addFactor(std::floor(demands[i]), std::ceil(demands[i] + 6 * std::sqrt(demands[i])));
            limits.push_back({QString("poisson(%1) > x%2").arg(exactNumber(demands[i])).arg(i), "atMost",
                              oneOf({0.005, 0.02, 0.05, 0.1, 0.2})});
        }
        return finished("stock-outs", "{'kind': 'formula'}", limits, [=](const Point& x) {
            double worst = -1;
            for (std::size_t i = 0; i < demands.size(); ++i) {
                double term = std::exp(-demands[i]), covered = term;
                for (int n = 1; n <= x[i]; ++n)
                    covered += term *= demands[i] / n;
                worst = std::max(worst, (1 - covered) / limits[i].bound - 1);
            }
            return worst;
        });
    }

    /// In M/M/1 the mean stay is the same under each of these disciplines.
    Question speed() {
        const double limit = between(1.5, 6);
        const QString discipline =
            QStringList{"fifo", "sharing", "lifo", "random"}[static_cast<qsizetype>(m_random.below(4))];
        addFactor(0.6, 3, "real");
        return finished(
            "speed",
            chain(300, 1500,
                  {QString("{'name': 'S0', 'type': 'server', 'speed': 'x0', 'discipline': '%1'}").arg(discipline)},
                  source(1) + call("S0", 0, 1, "Out")),
            {{"Jobs.turnaround", "atMost", limit}},
            [=](const Point& x) { return x[0] > 1 ? 1 / (x[0] - 1) / limit - 1 : HUGE_VAL; });
    }

private:
    struct Requirement {
        QString value, side;
        double bound;
    };

    double between(double low, double high) {
        return std::round(100 * (low + (high - low) * m_random.uniform())) / 100;
    }
    double oneOf(const std::vector<double>& values) { return values[m_random.below(values.size())]; }

    void addFactor(double lower, double upper, const char* type = "integer") {
        m_factors << QString("{'name': 'x%1', 'type': '%2', 'lower': %3, 'upper': %4, 'start': %5}")
                         .arg(m_factors.size())
                         .arg(type)
                         .arg(lower)
                         .arg(upper)
                         .arg(m_isRoomy ? upper : lower);
        m_prices.push_back(std::round(between(20, 90)));
    }
    static QString station(std::size_t index) {
        return QString("{'name': 'S%1', 'type': 'server', 'capacity': 'x%1'}").arg(index);
    }
    static QString source(double rate) {
        return QString("{'id': 'In', 'type': 'source', 'every': 'exponential(1 / %1)', 'next': 'S0'}, ").arg(rate);
    }
    static QString call(const QString& id, std::size_t unit, double work, const QString& next,
                        const QString& more = {}) {
        return QString("{'id': '%1', 'type': 'call', 'unit': 'S%2', 'service': 'request', 'arguments': "
                       "['exponential(%3)'], "
                       "'next': '%4'%5}, ")
            .arg(id)
            .arg(unit)
            .arg(work)
            .arg(next, more);
    }
    static QString chain(double warmUp, double duration, const QStringList& units, const QString& elements) {
        return QString(
                   "{'kind': 'processChain', 'warmUp': %1, 'duration': %2, 'units': [%3], 'chains': [{'name': 'Jobs', "
                   "'elements': [%4{'id': 'Out', 'type': 'sink'}]}]}")
            .arg(warmUp)
            .arg(duration)
            .arg(units.join(", "), elements);
    }

    Question finished(const QString& kind, const QString& model, const std::vector<Requirement>& limits,
                      std::function<double(const Point&)> excess) const {
        QStringList terms, responses, constraints;
        for (const double price : m_prices)
            terms << QString("%1 * x%2").arg(price).arg(terms.size());
        responses << QString("{'name': 'cost', 'value': '%1'}").arg(terms.join(" + "));
        for (const auto& [value, side, bound] : limits) {
            responses << QString("{'name': 'y%1', 'value': '%2'}").arg(constraints.size()).arg(value);
            constraints
                << QString("{'response': 'y%1', '%2': %3}").arg(constraints.size()).arg(side, exactNumber(bound));
        }
        return {
            kind,
            projectFrom(QString("{'format': 1, 'factors': [%1], 'model': %2, 'responses': [%3], 'constraints': [%4], "
                                "'objective': {'kind': 'minimize', 'response': 'cost'}}")
                            .arg(m_factors.join(", "), model, responses.join(", "), constraints.join(", "))),
            std::move(excess), [prices = m_prices](const Point& x) {
                return std::inner_product(x.begin(), x.end(), prices.begin(), 0.0);
            }};
    }

    Random m_random;
    bool m_isRoomy;
    QStringList m_factors;
    std::vector<double> m_prices;
};

} // namespace

double erlangLoss(double load, double places) {
    double loss = 1;
    for (int n = 1; n <= places; ++n)
        loss = load * loss / (n + load * loss);
    return loss;
}

Question randomQuestion(Seed index) {
    constexpr std::array kinds{&QuestionMaker::lossSystem, &QuestionMaker::line, &QuestionMaker::branchingCentre,
                               &QuestionMaker::stockOuts, &QuestionMaker::speed};
    return (QuestionMaker(index).*kinds.at(index % kinds.size()))();
}

} // namespace ridgeline::test
