#include "tests/bench/Bench.h"
#include "tests/support/Support.h"

namespace ridgeline::bench {
namespace {

/// A noisy bowl, or with `limits` the least sum of the factors under so many noisy ones. Each of those depends on two
/// factors, but reads all of them, as a process chain would.
double secondsFor(const char* type, int factors, int limits) {
    QStringList records, terms, responses, constraints;
    for (int i = 0; i < factors; ++i) {
        records << QString("{'name': 'x%1', 'type': '%2', 'lower': 0, 'upper': 10, 'start': 9}").arg(i).arg(type);
        terms << (limits > 0 ? QString("x%1").arg(i) : QString("(x%1 - %2)^2").arg(i).arg(2 + i % 5));
    }
    responses
        << QString("{'name': 'f', 'value': '%1'}").arg(terms.join(" + ") + (limits > 0 ? "" : " + normal(0, 10)"));
    for (int k = 0; k < limits; ++k) {
        responses << QString("{'name': 'g%1', 'value': '10 / (1 + x%2 + x%3 / 2) + 1e-9 * f + normal(0, 0.3)'}")
                         .arg(k)
                         .arg(k % factors)
                         .arg((3 * k + 1) % factors);
        constraints << QString("{'response': 'g%1', 'atMost': 2}").arg(k);
    }
    const Project project = test::projectFrom(
        QString("{'format': 1, 'factors': [%1], 'model': {'kind': 'formula'}, 'responses': [%2], 'constraints': [%3], "
                "'objective': {'kind': 'minimize', 'response': 'f'}, 'optimizer': {'budget': 300, "
                "'commonRandomNumbers': false}}")
            .arg(records.join(", "), responses.join(", "), constraints.join(", ")));
    constexpr Seed seeds = 3;
    const double before = cpuSeconds();
    for (Seed seed = 1; seed <= seeds; ++seed)
        test::optimized(project, seed);
    return (cpuSeconds() - before) / seeds;
}

/// The formulas' own time is negligible, so this is the method's.
void tenfoldProblems() {
    const auto compare = [](const QString& what, double small, double large) {
        note(what + ": CPU seconds", QString::asprintf("%.2f and %.2f", small, large));
        atMost(what + ": times as long", large / small, 15);
    };
    for (const char* type : {"real", "integer"}) {
        for (const int factors : {5, 20})
            compare(QString("%1 and %2 %3 factors").arg(factors).arg(10 * factors).arg(type),
                    secondsFor(type, factors, 0), secondsFor(type, 10 * factors, 0));
        compare(QString("4 and 40 limits on 20 %1 factors").arg(type), secondsFor(type, 20, 4),
                secondsFor(type, 20, 40));
    }
}

const Entry scalingEntry("auto-scaling", tenfoldProblems);

} // namespace
} // namespace ridgeline::bench
