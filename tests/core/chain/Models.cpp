#include "tests/core/chain/Models.h"

#include "core/eval/Model.h"
#include "core/model/Sizes.h"
#include "core/project/Responses.h"
#include "core/project/Validation.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

QString andMore(const QString& more) {
    return more.isEmpty() ? more : ", " + more;
}

Project withResponses(Project project, const QStringList& expressions) {
    project.responses.clear();
    for (const QString& value : expressions)
        project.responses.push_back({{'r' + QString::number(project.responses.size())}, {}, value});
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    return project;
}

} // namespace

QString once(double time) {
    return QString("'type': 'source', 'count': 1, 'first': %1").arg(time);
}

QString every(const QString& gap, const QString& more) {
    return QString("'type': 'source', 'every': '%1'").arg(gap) + andMore(more);
}

QString delay(const QString& duration) {
    return QString("'type': 'delay', 'duration': '%1'").arg(duration);
}

QString call(const QString& unit, const QString& service, const QString& arguments, const QString& more) {
    return QString("'type': 'call', 'unit': '%1', 'service': '%2', 'arguments': [%3]").arg(unit, service, arguments) +
           andMore(more);
}

QString request(const QString& unit, const QString& amount, const QString& more) {
    return call(unit, "request", '\'' + amount + '\'', more);
}

QString assign(const QString& name, const QString& value) {
    return QString("'type': 'assign', 'set': {'%1': '%2'}").arg(name, value);
}

QString patience(const QString& time) {
    return QString("'patience': '%1', 'onTimeout': 'Lost'").arg(time);
}

QString line(const QString& name, const QStringList& elements, const QString& more) {
    const auto idOf = [&](qsizetype i) {
        return i == elements.size()             ? "Done"
               : elements[i].startsWith("'id'") ? elements[i].section('\'', 3, 3)
                                                : 'E' + QString::number(i);
    };
    QStringList all;
    for (qsizetype i = 0; i < elements.size(); ++i) {
        QString members = elements[i];
        if (!members.startsWith("'id'"))
            members += ", 'id': '" + idOf(i) + '\'';
        if (!members.section(']', -1).contains("'next'") && !members.contains("'fork'") && !members.contains("'sink'"))
            members += ", 'next': '" + idOf(i + 1) + '\'';
        all << '{' + members + '}';
    }
    all << "{'id': 'Done', 'type': 'sink'}";
    if (all.join(' ').contains("'Lost'"))
        all << "{'id': 'Lost', 'type': 'sink'}";
    return QString("{'name': '%1', 'elements': [%2]%3}").arg(name, all.join(", "), andMore(more));
}

QString server(const QString& name, const QString& more) {
    return QString("{'name': '%1', 'type': 'server'%2}").arg(name, andMore(more));
}

QString counter(const QString& name, const QString& lower, const QString& upper, const QString& initial) {
    return QString("{'name': '%1', 'type': 'counter', 'lower': [%2], 'upper': [%3], 'initial': [%4]}")
        .arg(name, lower, upper, initial);
}

QString unit(const QString& name, const QString& type, const QString& more) {
    return QString("{'name': '%1', 'type': '%2'%3}").arg(name, type, andMore(more));
}

QString timetable(const QString& table) {
    return QString("'type': 'source', 'timetable': '%1'").arg(table);
}

QString table(const QString& name, const QString& columns, const QString& rows) {
    return QString("{'name': '%1', 'columns': [%2], 'rows': [%3]}").arg(name, columns, rows);
}

QString tables(const QStringList& all) {
    return "'tables': [" + all.join(", ") + ']';
}

Project chainProject(double duration, const QStringList& units, const QStringList& chains, const QString& inModel,
                     const QString& inProject) {
    return projectFrom(
        QString("{'format': 1, 'name': 'Test', 'responses': [{'name': 'one', 'value': 1}], 'model': "
                "{'kind': 'processChain', 'duration': %1, 'units': [%2], 'chains': [%3]%4}%5}")
            .arg(exactNumber(duration), units.join(", "), chains.join(", "), andMore(inModel), andMore(inProject)));
}

Replication::Replication(const Project& project, Seed seed) {
    if (const Problems problems = validate(project); hasErrors(problems))
        throw InputError(problems);
    std::vector<OutputRequest> requests;
    for (const OutputInfo& output : modelOutputs(project)) {
        m_names << output.name;
        requests.push_back({output.name});
    }
    m_result = compileChain(project, startPoint(project), requests)->replicate(seed, {});
}

double Replication::operator[](const QString& output) const {
    if (!m_result.failure.isEmpty() || !m_names.contains(output))
        throw Error(output + " is missing. " + failure());
    return m_result.outputs[static_cast<std::size_t>(m_names.indexOf(output))];
}

QString Replication::warnings() const {
    QStringList texts;
    for (const Message& warning : m_result.warnings)
        texts << warning.text();
    return texts.join('\n');
}

std::vector<double> valuesOf(Project project, const QStringList& expressions) {
    return means(simulated(withResponses(std::move(project), expressions), 1));
}

void expectValues(const Project& project, const std::vector<std::pair<QString, double>>& exact) {
    const std::vector<double> values = valuesOf(project, textsOf(exact, &std::pair<QString, double>::first));
    for (std::size_t i = 0; i < exact.size(); ++i)
        EXPECT_NEAR(values[i], exact[i].second, 1e-9) << exact[i].first.toStdString();
}

QString complaintOf(Project project, const QString& response) {
    try {
        project = unfolded(withResponses(std::move(project), {response}));
        const Point point = startPoint(project);
        const Responses responses(project, point);
        const ModelResult result = compileChain(project, point, responses.requests())->replicate(1, {});
        if (!result.failure.isEmpty())
            return result.failure.text();
        responses.evaluate(point, result.outputs, 1);
        return (textsOf(validate(project), &Problem::text) + textsOf(result.warnings, &Message::text)).join('\n');
    } catch (const Error& error) {
        return error.message();
    }
}

void expectComplaint(const Project& project, const QStringList& parts, const QString& response) {
    const QString complaint = complaintOf(project, response);
    for (const QString& part : parts)
        EXPECT_TRUE(complaint.contains(part)) << part.toStdString() << " is not in: " << complaint.toStdString();
}

void expectMeans(Project project, const std::vector<std::pair<QString, double>>& exact) {
    project = withResponses(std::move(project), textsOf(exact, &std::pair<QString, double>::first));
    const std::vector<Estimate> estimates = simulated(project, 20);
    for (std::size_t i = 0; i < exact.size(); ++i) {
        SCOPED_TRACE(exact[i].first.toStdString());
        EXPECT_NEAR(estimates[i].mean, exact[i].second, 4 * estimates[i].standardError());
        EXPECT_LT(estimates[i].standardError(), 0.01 * exact[i].second);
    }
}

} // namespace ridgeline::test::sim
