#include "tests/bench/Rounds.h"
#include "tests/core/chain/Models.h"

namespace ridgeline {
namespace {

using namespace test::sim;

constexpr std::array<std::array<int, 4>, 3> routes{{{1, 2, 3, 4}, {3, 1, 4, 2}, {4, 3, 2, 1}}};

QString meanWork(std::size_t product, std::size_t step) {
    return QString::number(0.5 + 0.1 * static_cast<double>((product + step) % 4));
}

Project shopByChains() {
    QStringList units, chains;
    for (int i = 1; i <= 4; ++i)
        units << server('M' + QString::number(i));
    for (std::size_t product = 0; product < routes.size(); ++product) {
        QStringList elements{every("exponential(3)")};
        for (std::size_t step = 0; step < 4; ++step)
            elements << request('M' + QString::number(routes[product][step]),
                                "exponential(" + meanWork(product, step) + ')');
        chains << line('P' + QString::number(product), elements);
    }
    return chainProject(2e5, units, chains);
}

Project shopByTable() {
    QStringList rows;
    for (std::size_t product = 0; product < routes.size(); ++product)
        for (std::size_t step = 0; step < 4; ++step)
            rows << QString("[%1, %2, %3]")
                        .arg(routes[product][step])
                        .arg(meanWork(product, step))
                        .arg(step == 3 ? 0 : rows.size() + 2);
    return chainProject(
        2e5, {server("M", "'copies': 4")},
        {line("Jobs",
              {every("exponential(1)"),
               "'id': 'Work', " + request("M", "exponential(Route.mean[row])", "'index': 'Route.machine[row]'"),
               assign("row", "Route.next[row]"), "'type': 'branch', 'cases': [{'when': 'row > 0', 'next': 'Work'}]"},
              "'attributes': {'row': 'discrete(First)'}")},
        {},
        tables(
            {table("Route", "'machine', 'mean', 'next'", rows.join(", ")), table("First", "'row'", "[1], [5], [9]")}));
}

double secondsPerJob(const Project& project) {
    const std::vector<OutputRequest> counts =
        mapped(project.model.chain.chains, [](const Chain& chain) { return OutputRequest{chain.name + ".count"}; });
    std::vector<double> jobs;
    const double seconds =
        bench::cpuSecondsOf([&] { jobs = compileChain(project, {}, counts)->replicate(1, {}).outputs; });
    return seconds / std::accumulate(jobs.begin(), jobs.end(), 0.0);
}

double costRatio(const Project& a, const Project& b) {
    return bench::medianOfRounds([&] { return secondsPerJob(a) / secondsPerJob(b); });
}

void ofPlants() {
    bench::atLeast("a job shop from a route table, against one chain a product",
                   costRatio(shopByChains(), shopByTable()), 0.6);
    for (const QString rule : {"firstFree", "shortest", "random"}) {
        const auto bank = [&](int copies) {
            return chainProject(
                4e5, {server("Desk", QString("'copies': %1").arg(copies))},
                {line("Jobs", {every("exponential(1)"), request("Desk", QString("exponential(%1)").arg(0.85 * copies),
                                                                "'choose': '" + rule + '\'')})});
        };
        bench::atMost("cost of a job with 100 copies, against 10: " + rule, costRatio(bank(100), bank(10)), 1.5);
    }
    const auto belt = [](int length, const QString& more, const QString& gap, const QString& standing) {
        return chainProject(
            4e5, {unit("B", "conveyor", QString("'length': %1").arg(length) + more)},
            {line("Jobs", {every(gap), call("B", "board", "0, 1"), call("B", "ride", QString::number(length - 1)),
                           delay(standing), call("B", "leave", "")})});
    };
    for (const auto& [name, more, gap, standing] :
         {std::tuple("free", "", "exponential(4)", "0"),
          {"with a queue at its end", "", "exponential(4)", "exponential(2.5)"},
          {"full", "", "3.9", "exponential(3)"},
          {"not accumulating", ", 'accumulating': false", "exponential(4)", "exponential(1)"},
          {"a ring", ", 'loop': true", "exponential(4)", "exponential(1)"}})
        bench::atMost(QString("cost of a job on a belt of 200, against 20: ") + name,
                      costRatio(belt(200, more, gap, standing), belt(20, more, gap, standing)), 1.5);
}

const bench::Entry simulatorPlants("simulator plants", ofPlants);

} // namespace

} // namespace ridgeline
