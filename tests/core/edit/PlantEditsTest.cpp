#include "core/edit/Clipboard.h"
#include "core/edit/Rename.h"
#include "core/edit/Roster.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Each @word@ is one thing that has a name, wherever it is meant.
const char* const markedPlant = R"({'format': 1, 'parameters': {'@work@': [1, 2]},
  'tables': [{'name': '@Route@', 'columns': ['@station@'], 'rows': [['@Saw@'], ['Mill']]},
             {'name': '@Ways@', 'columns': ['Dock', 'Hall'], 'rows': [[0, 1], [1, 0]]}],
  'model': {'kind': 'processChain', 'timeUnit': 'min', 'duration': '2 h', 'variables': {'@made@': [0, 0]},
    'units': [{'name': '@Shop@', 'type': 'group', 'members': ['@Saw@', 'Mill']},
              {'name': '@Saw@', 'type': 'server', 'setup': '@work@[1] * (kind != previous)'}, {'name': 'Mill', 'type': 'server'},
              {'name': '@Cars@', 'type': 'fleet', 'size': 2, 'distances': '@Ways@'}],
    'chains': [
      {'name': '@Parts@', 'attributes': {'@sort@': '1 + bernoulli(50%)'}, 'by': '@sort@', 'elements': [
        {'id': 'Come', 'type': 'source', 'every': 5, 'next': '@Store@'},
        {'id': '@Store@', 'type': 'wait', 'until': 0, 'next': '@Make@'},
        {'id': '@Make@', 'type': 'call', 'unit': '@Shop@', 'service': 'request', 'index': '@Route@.@station@[@sort@]',
         'kind': '@sort@', 'arguments': ['@work@[@sort@] + (@sort@ == @Saw@)'], 'next': 'Move'},
        {'id': 'Move', 'type': 'call', 'unit': '@Cars@', 'service': 'carry', 'arguments': ['Dock', 'Hall'], 'next': 'Count'},
        {'id': 'Count', 'type': 'assign', 'next': 'Go',
         'set': {'@made@[@sort@]': 'sum(i, 1, rows(@Route@), @made@[i] + @Shop@[i].queue) + @Ways@[1, 2]'}},
        {'id': 'Go', 'type': 'sink'}]},
      {'name': 'Picker', 'elements': [
        {'id': 'Come', 'type': 'source', 'every': 12, 'next': 'Pick'},
        {'id': 'Pick', 'type': 'take', 'from': '@Parts@.@Store@', 'to': '@Make@', 'orderBy': 'other.@sort@',
         'count': '@Parts@.@Store@.queue', 'next': 'Go'},
        {'id': 'Go', 'type': 'sink'}]}]},
  'responses': [{'name': 'y', 'value': 'during(@Parts@[2].@Make@.turnaround, 0, 1 h) + @Shop@[1].busy + @Cars@.distance'}]})";

Project plantWith(const QString& mark = {}, const QString& name = {}) {
    QString text = markedPlant;
    if (!mark.isEmpty())
        text.replace('@' + mark + '@', name);
    return test::projectFrom(text.remove('@'));
}

std::string complaintsAbout(const Project& project) {
    return textsOf(validate(project), [](const Problem& problem) { return problem.text(); }).join('\n').toStdString();
}

TEST(PlantEdits, RenamingFollowsIntoCellsIndicesAndOtherChains) {
    ASSERT_EQ(complaintsAbout(plantWith()), "");
    const std::pair<const char*, const char*> cases[] = {{"work", "parameters.work"},
                                                         {"Route", "tables[0]"},
                                                         {"station", "tables[0].columns[0]"},
                                                         {"Ways", "tables[1]"},
                                                         {"made", "model.variables.made"},
                                                         {"Shop", "model.units[0]"},
                                                         {"Saw", "model.units[1]"},
                                                         {"Cars", "model.units[3]"},
                                                         {"Parts", "model.chains[0]"},
                                                         {"sort", "model.chains[0].attributes.sort"},
                                                         {"Store", "model.chains[0].elements[1]"},
                                                         {"Make", "model.chains[0].elements[2]"}};
    for (const auto& [mark, place] : cases) {
        Project project = plantWith();
        renameAt(project, place, "Säge");
        EXPECT_EQ(projectJson(project).toStdString(), projectJson(plantWith(mark, "Säge")).toStdString()) << place;
    }
}

TEST(PlantEdits, PastedChainsBringMembersTablesAndLists) {
    const Project plant = plantWith();
    Project other;
    other.model.kind = ModelKind::ProcessChain;
    other.model.chain.timeUnit = plant.model.chain.timeUnit;
    other.model.chain.duration = plant.model.chain.duration;
    other.responses = plant.responses;
    pasteItems(other, topLevel,
               parseProject(projectJson(copyItems(plant, topLevel, {Item::ofChain(0), Item::ofChain(1)}))), {}, {});
    ASSERT_EQ(complaintsAbout(other), "");
    EXPECT_EQ(test::simulated(other, 3).front().mean, test::simulated(plant, 3).front().mean);
}

TEST(PlantEdits, ARosterHasAFactorAndAServiceLevelForEachHour) {
    // At 8:10 and at 9:10, two come at once for ten minutes each. With one place, one of them waits.
    Project project = test::projectFrom(R"({'format': 1,
      'tables': [{'name': 'Day', 'columns': ['time', 'count'], 'rows': [[490, 2], [550, 2]]}],
      'model': {'kind': 'processChain', 'timeUnit': 'min', 'duration': '3 d', 'units': [{'name': 'Desk', 'type': 'server'}],
        'chains': [{'name': 'Calls', 'elements': [
          {'id': 'Come', 'type': 'source', 'timetable': 'Day', 'period': '1 d', 'next': 'Talk'},
          {'id': 'Talk', 'type': 'call', 'unit': 'Desk', 'service': 'request', 'arguments': [10], 'next': 'Go'},
          {'id': 'Go', 'type': 'sink'}]}]}})");
    RosterPlan plan = proposedRoster(project, project.model.chain.units[0]);
    EXPECT_EQ(std::pair(plan.from, plan.to), std::pair(8, 10));
    plan.start = 1;
    addRoster(project, 0, plan);
    ASSERT_EQ(complaintsAbout(project), "");
    EXPECT_EQ(parseProject(projectJson(project)), project);
    setValue(project, "staff[2]", "2");
    const std::vector<Estimate> found = test::simulated(project, 2);
    ASSERT_EQ(found.size(), 3U);
    EXPECT_EQ((std::vector{found[0].mean, found[1].mean, found[2].mean}), (std::vector<double>{3, 50, 100}));

    project.model.chain.timeUnit = "ticks";
    EXPECT_THROW(addRoster(project, 0, plan), InputError);
}

} // namespace
} // namespace ridgeline
