#include "core/edit/Rename.h"

#include "core/io/ProjectFile.h"
#include "core/project/Fields.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <QRegularExpression>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Each @word@ is one thing that has a name, wherever it is meant. `rate` and `Crew` also name other things.
const char* const markedProject = R"({'format': 1, 'name': 'x',
  'parameters': {'@rate@': 2, 'rate2': 1},
  'factors': [{'name': '@staff@', 'type': 'integer', 'lower': 1, 'upper': 4},
              {'name': '@rule@', 'type': 'categorical', 'values': ['@fifo@', 'lifo'], 'start': '@fifo@'}],
  'tables': [{'name': '@plan@', 'columns': ['time', '@weight@'], 'rows': [[1, 2]]}],
  'model': {'kind': 'processChain', 'duration': '100 * @rate@', 'variables': {'@stock@': '@rate@ + rate2'},
    'unitTypes': [{'name': '@Dock@', 'parameters': {'@rate:inner@': 1}, 'externals': ['@Crew:external@'],
      'units': [{'name': '@Crane@', 'type': 'server', 'speed': '@rate:inner@ / max(1, load)'}],
      'services': [{'name': '@serve@', 'parameters': ['@work@'], 'elements': [
        {'id': 'In', 'type': 'entry', 'next': '@Lift@'},
        {'id': '@Lift@', 'type': 'call', 'unit': '@Crane@', 'service': 'request', 'arguments': ['@work@ + @stock@'], 'next': 'Help'},
        {'id': 'Help', 'type': 'call', 'unit': '@Crew:external@', 'service': 'request', 'arguments': ['@rate:inner@'], 'next': 'Out'},
        {'id': 'Out', 'type': 'sink'}]}]}],
    'units': [{'name': '@Crew@', 'type': 'server', 'capacity': '@staff@', 'discipline': '@rule@'},
              {'name': '@North@', 'type': '@Dock@', 'arguments': {'@rate:inner@': '@rate@'}, 'externals': {'@Crew:external@': '@Crew@'}}],
    'chains': [{'name': '@Trucks@', 'attributes': {'@weight@': 1e0}, 'elements': [
      {'id': 'Come', 'type': 'source', 'timetable': '@plan@', 'next': '@Unload@'},
      {'id': '@Unload@', 'type': 'call', 'unit': '@North@', 'service': '@serve@', 'arguments': ['@weight@*@rate@'], 'result': '@weight@', 'next': 'Count'},
      {'id': 'Count', 'type': 'assign', 'set': {'@stock@': '@stock@ + (@rule@ == @rule@.@fifo@) + @Crew@.queue'}, 'next': 'Again'},
      {'id': 'Again', 'type': 'branch', 'cases': [{'probability': 0.1, 'next': '@Unload@'}], 'next': 'Go'},
      {'id': 'Go', 'type': 'sink'}]}]},
  'responses': [{'name': '@busy@', 'value': '@North@.@Crane@.utilization + @North@.@serve@.@Lift@.waiting + @stock@.mean'},
                {'name': 'total', 'value': '@busy@ + @stock@ + percentile(@Trucks@.@Unload@.turnaround, 95) * @staff@'}],
  'objective': {'kind': 'minimize', 'response': '@busy@'},
  'constraints': [{'response': '@busy@', 'atMost': 1}],
  'scenarios': [{'name': 'more', 'set': {'@staff@': 3, '@rate@': 1, '@rule@': '@fifo@'}}]})";

Project withName(const QString& mark = {}, const QString& name = {}) {
    QString text = markedProject;
    text.replace('@' + mark + '@', mark.isEmpty() ? "@@" : name);
    return test::projectFrom(text.replace(QRegularExpression("@(\\w+)(:\\w+)?@"), "\\1"));
}

TEST(Rename, FollowsEveryUseInScopeAndNoOther) {
    const std::pair<const char*, const char*> cases[] = {{"rate", "parameters.rate"},
                                                         {"staff", "factors[0]"},
                                                         {"rule", "factors[1]"},
                                                         {"fifo", "factors[1].values[0]"},
                                                         {"plan", "tables[0]"},
                                                         {"stock", "model.variables.stock"},
                                                         {"Dock", "model.unitTypes[0]"},
                                                         {"rate:inner", "model.unitTypes[0].parameters.rate"},
                                                         {"Crew:external", "model.unitTypes[0].externals[0]"},
                                                         {"Crane", "model.unitTypes[0].units[0]"},
                                                         {"serve", "model.unitTypes[0].services[0]"},
                                                         {"work", "model.unitTypes[0].services[0].parameters.work"},
                                                         {"Lift", "model.unitTypes[0].services[0].elements[1]"},
                                                         {"Crew", "model.units[0]"},
                                                         {"North", "model.units[1]"},
                                                         {"Trucks", "model.chains[0]"},
                                                         {"weight", "model.chains[0].attributes.weight"},
                                                         {"Unload", "model.chains[0].elements[1]"},
                                                         {"busy", "responses[0]"}};
    const Project original = withName();
    for (const auto& [mark, place] : cases) {
        Project project = original;
        renameAt(project, place, "Rampe_Süd");
        EXPECT_EQ(projectJson(project).toStdString(), projectJson(withName(mark, "Rampe_Süd")).toStdString()) << place;
    }
    EXPECT_EQ(original, withName());
}

TEST(Rename, RefusesWhatWouldChangeAMeaning) {
    const std::pair<const char*, const char*> cases[] = {{"parameters.rate", "staff"},
                                                         {"parameters.rate", "weight"},
                                                         {"parameters.rate", "2 fast"},
                                                         {"parameters.rate", ""},
                                                         {"model.chains[0].attributes.weight", "rate"},
                                                         {"model.unitTypes[0].parameters.rate", "load"},
                                                         {"model.unitTypes[0]", "server"},
                                                         {"model.units[0]", "Trucks"},
                                                         {"model.chains[0].elements[1]", "Go"},
                                                         {"factors[7]", "x"}};
    for (const auto& [place, name] : cases) {
        Project project = withName();
        EXPECT_THROW(renameAt(project, place, name), InputError) << place << ' ' << name;
        EXPECT_EQ(project, withName());
    }
}

TEST(Rename, FollowsIntoExpressionsThatDoNotParse) {
    Project project = test::projectFrom("{'format': 1, 'parameters': {'e5': 1}, 'model': {'kind': 'formula'},"
                                        "'responses': [{'name': 'y', 'value': '1e5 + 2.e5 * (e5 + e50 +'}]}");
    renameAt(project, "parameters.e5", "k");
    EXPECT_EQ(project.responses[0].value, "1e5 + 2.e5 * (k + e50 +");
}

TEST(Rename, FollowsIntoCommandsAndGrids) {
    const QString common = "{'format': 1, 'factors': [{'name': 'x', 'lower': 0, 'upper': 1}],"
                           "'responses': [{'name': 'y', 'value': 'out + x'}], %1}";
    Project command = test::projectFrom(common.arg(
        "'model': {'kind': 'command', 'program': 'p', 'arguments': ['x={x}', '{seed}'], 'outputs': ['out']}"));
    renameAt(command, "factors[0]", "speed");
    renameAt(command, "model.outputs[0]", "cost");
    EXPECT_EQ(command.model.command.arguments, QStringList({"x={speed}", "{seed}"}));
    EXPECT_EQ(command.responses[0].value, "cost + speed");

    Project grid = test::projectFrom(common.arg("'tables': [{'name': 't', 'columns': ['x', 'out'], 'rows': [[0, 1]]}],"
                                                "'model': {'kind': 'table', 'table': 't'}"));
    renameAt(grid, "factors[0]", "speed");
    renameAt(grid, "tables[0].columns[1]", "cost");
    EXPECT_EQ(grid.tables[0].columns, QStringList({"speed", "cost"}));
    EXPECT_EQ(grid.responses[0].value, "cost + speed");
}

TEST(Rename, LeavesEveryExampleValidWithAllItsRecordsAndKeysRenamed) {
    for (const QString& example : exampleNames()) {
        Project project = loadExample(example);
        QStringList places;
        forEachField(fields(project), {}, [&](const Field& field, const QString& place) {
            auto* const* bindings = std::get_if<Bindings*>(&field.target);
            if (field.meaning == Meaning::Name && std::holds_alternative<QString*>(field.target))
                places << place.section('.', 0, -2);
            else if (bindings && QStringList{"parameters", "variables", "attributes"}.contains(field.key))
                for (const Binding& binding : **bindings)
                    places << childPlace(place, binding.name);
        });
        for (int i = 0; const QString& place : places)
            renameAt(project, place, QString("n%1").arg(i++));
        for (const Problem& problem : validate(project))
            ADD_FAILURE() << qPrintable(example) << ": " << qPrintable(problem.text());
    }
}

} // namespace
} // namespace ridgeline
