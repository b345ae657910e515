#pragma once

#include "core/optimize/Methods.h"
#include "tests/support/Support.h"

#include <algorithm>
#include <cmath>
#include <gtest/gtest.h>

namespace ridgeline::test {

inline const QString squareFactors = "{'name': 'x', 'lower': -4, 'upper': 6}, {'name': 'y', 'lower': -5, 'upper': 5}";
inline const QString minimizeF = "'objective': {'kind': 'minimize', 'response': 'f'}";

/// A formula project. Each response is `name = expression`, and `problem` holds the objective and any constraints.
inline Project formulaProject(const QString& method, const QString& factors, const QStringList& responses,
                              const QString& problem = minimizeF, int budget = 400) {
    QStringList records;
    for (const QString& response : responses)
        records
            << QString("{'name': '%1', 'value': '%2'}").arg(response.section(" = ", 0, 0), response.section(" = ", 1));
    return projectFrom(QString("{'format': 1, 'factors': [%1], 'model': {'kind': 'formula'}, 'responses': [%2], %3, "
                               "'optimizer': {'method': '%4', 'budget': %5}}")
                           .arg(factors, records.join(", "), problem, method, QString::number(budget)));
}

inline Project withOption(Project project, const QString& name, const QString& value) {
    std::erase_if(project.optimizer.options, [&name](const Binding& option) { return option.name == name; });
    project.optimizer.options.push_back({name, value});
    return project;
}

/// From the run's answer.
inline double distanceTo(const Run& run, const Point& point) {
    double squares = 0;
    for (std::size_t i = 0; i < point.size(); ++i)
        squares += std::pow(run.result->best.value().point[i] - point[i], 2);
    return std::sqrt(squares);
}

inline bool hasDecision(const Run& run, const char* words) {
    return std::ranges::any_of(run.steps, [words](const Step& step) { return step.decision.text().contains(words); });
}

inline bool hasWarning(const Run& run, const char* words) {
    return std::ranges::any_of(run.result->warnings,
                               [words](const Message& text) { return text.text().contains(words); });
}

/// A test for each of some methods, named by key.
class ForMethod : public testing::TestWithParam<std::string> {
public:
    static std::string name(const testing::TestParamInfo<std::string>& info) {
        return QString::fromStdString(info.param).replace('-', '_').toStdString();
    }

protected:
    static QString method() { return QString::fromStdString(GetParam()); }
};

} // namespace ridgeline::test
