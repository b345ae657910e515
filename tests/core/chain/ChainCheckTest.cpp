#include "core/chain/check/ChainCheck.h"

#include "core/chain/Names.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/project/Fields.h"
#include "core/project/Validation.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

void expectProblem(const Project& project, const QString& place, const QString& words, bool isWarning = false) {
    QString all;
    for (const Problem& problem : validate(project)) {
        if (problem.place == place && problem.message.contains(words) && problem.isWarning == isWarning)
            return;
        all += problem.text() + '\n';
    }
    ADD_FAILURE() << qPrintable(place + ": '" + words + "' is not among:\n" + all);
}

Project withElements(const QStringList& elements) {
    return chainProject(10, {server("Crane"), counter("Yard", "0", "5", "0")},
                        {line("J", QStringList{every("1")} + elements, "'attributes': {'weight': 1}")}, {},
                        "'parameters': {'rate': 2}");
}

TEST(ChainCheck, TheExamplesHaveNoProblem) {
    for (const QString& name : exampleNames()) {
        const Project project = unfolded(loadExample(name));
        Problems problems;
        if (project.model.kind == ModelKind::ProcessChain)
            checkChain(project, problems);
        EXPECT_TRUE(problems.empty()) << qPrintable(name + ' ' + problems.front().text());
    }
}

TEST(ChainCheck, NamesThePlaceOfAProblemInAnElement) {
    const auto expect = [](const QString& element, const QString& key, const QString& words, bool isWarning = false) {
        expectProblem(withElements({element}), "model.chains[0].elements[1]" + key, words, isWarning);
    };
    expect(request("Crnae", "1"), ".unit", "Did you mean 'Crane'?");
    expect(call("Crane", "reqest", "1"), ".service", "Did you mean 'request'?");
    expect(call("Yard", "alter", "1, 2"), ".arguments", "alter(change)");
    expect(call("Yard", "alter", "0.5"), ".arguments[0]", "whole");
    expect(request("Crane", "wieght"), ".arguments[0]", "Did you mean 'weight'?");
    expect(request("Crane", "1", "'patience': 1"), ".onTimeout", "patience");
    expect(request("Crane", "1", "'priority': 1"), ".priority", "no effect", true);
    expect(delay("-rate"), ".duration", "-2");
    expect(delay("1") + ", 'next': 'Dnoe'", ".next", "Did you mean 'Done'?");
    expect(delay("1") + ", 'next': 'E0'", ".next", "Nothing can lead");
    expect(assign("rate", "1"), ".set.rate", "cannot be set");
    expect("'type': 'wait', 'until': 'time > 3'", ".until", "time");
    expect("'type': 'wait', 'until': 'bernoulli(0.5)'", ".until", "draw");
    expect("'type': 'branch', 'cases': [{'probability': 0.7, 'next': 'Done'}, {'probability': 0.6, 'next': 'Done'}]",
           ".cases", "1.3");
    expect("'type': 'join'", "", "without coming from its fork");
    expect("'type': 'entry'", "", "belongs in a service");
}

TEST(ChainCheck, EveryBranchOfAForkEndsAtItsJoin) {
    const QString fork = "'type': 'fork', 'branches': ['E2', 'E3'], 'join': 'E4'";
    expectProblem(withElements({fork, delay("1") + ", 'next': 'Lost'", delay("1"), "'type': 'join'"}),
                  "model.chains[0].elements[6]", "must end at the fork's join");
    expectProblem(withElements({fork, delay("1") + ", 'next': 'E1'", delay("1"), "'type': 'join'"}),
                  "model.chains[0].elements[1]", "inside and outside");
}

TEST(ChainCheck, NamesThePlaceOfAProblemInAUnit) {
    const auto expect = [](const QString& unit, const QString& key, const QString& words) {
        expectProblem(chainProject(10, {unit}, {},
                                   "'unitTypes': [{'name': 'Cell', 'parameters': {'pace': 1}, 'externals': ['Crew']}]"),
                      "model.units[0]" + key, words);
    };
    expect(server("S", "'capacity': 1.5"), ".capacity", "whole");
    expect(server("S", "'speed': 'time'"), ".speed", "schedule");
    expect(server("S", "'discipline': 'fifi'"), ".discipline", "Did you mean 'fifo'?");
    expect(server("S", "'schedule': {'period': 8, 'steps': [[0, 1], [9, 0]]}"), ".schedule.steps[1].time", "period");
    expect(counter("C", "0", "5", "6"), ".initial[0]", "outside");
    expect(counter("C", "0", "5, 5", "0, 0"), ".lower", "same length");
    expect("{'name': 'U', 'type': 'Cel'}", ".type", "Did you mean 'Cell'?");
    expect("{'name': 'U', 'type': 'Cell'}", ".externals", "'Crew'");
    expect("{'name': 'U', 'type': 'Cell', 'arguments': {'pase': 2}}", ".arguments.pase", "Did you mean 'pace'?");
    expect("{'name': 'U', 'type': 'Cell', 'externals': {'Crew': 'U'}}", ".externals", "circle");
}

TEST(ChainCheck, ACallOnAnExternalMustSuitWhatIsLent) {
    Project project = loadExample("cargo-station");
    project.model.chain.units[2].type = "counter";
    expectProblem(project, "model.unitTypes[0].chains[0].elements[2].service", "no service 'seize'");
}

/// Each type holds `width` units of the next.
Project nestedTypes(int depth, int width) {
    Project project = chainProject(10, {"{'name': 'Top', 'type': 'T0'}"}, {});
    for (int level = 0; level < depth; ++level) {
        UnitType& type = project.model.chain.unitTypes.emplace_back();
        type.name = 'T' + QString::number(level);
        for (int i = 0; i < width; ++i)
            type.units.emplace_back(level + 1 < depth ? 'T' + QString::number(level + 1) : "server",
                                    Named{'U' + QString::number(i)});
    }
    return project;
}

TEST(ChainCheck, LimitsNestingAndInstances) {
    EXPECT_EQ(Replication(nestedTypes(32, 1)).failure(), "");
    expectProblem(nestedTypes(33, 1), "model.unitTypes[31].units[0].type", "limit is 32");
    expectProblem(nestedTypes(3000, 1), "model.unitTypes[31].units[0].type", "limit is 32");
    expectProblem(nestedTypes(30, 10), "model.units", "limit is 100000");
    Project project = nestedTypes(3, 1);
    project.model.chain.unitTypes[2].units[0].type = "T0";
    expectProblem(project, "model.unitTypes[2].units[0].type", "contain itself");
}

TEST(ChainCheck, OffersTheNamesInScope) {
    const Project project = loadExample("tandem-queue");
    const QStringList inService = chain::namesAt(project, "model.unitTypes[0].services[0].elements[3].arguments[0]");
    for (const char* name : {"work", "admitted", "rate", "w1", "places", "time", "Room.level", "Server.queue"})
        EXPECT_TRUE(inService.contains(name)) << name;
    EXPECT_FALSE(inService.contains("served"));
    EXPECT_TRUE(chain::namesAt(project, "model.unitTypes[0].units[1].speed").contains("load"));
    EXPECT_FALSE(chain::namesAt(project, "model.chains[0].elements[0].every").contains("served"));
    EXPECT_TRUE(chain::namesAt(project, "model.unitTypes[7].chains[9].elements[0].every").contains("w1"));
}

TEST(ChainCheck, WhatPassesAfterARandomEditAlsoRuns) {
    Random random(3);
    int valid = 0;
    for (int trial = 0; trial < 500; ++trial) {
        Project project = loadExample(std::array{"cargo-station", "rail-yard", "warehouse"}[random.below(3)]);
        project.model.chain.duration = "200";
        std::vector<QString*> texts;
        std::vector<Choice> choices;
        forEachField(fields(project.model.chain), {}, [&](const Field& field, const QString&) {
            if (auto* const* text = std::get_if<QString*>(&field.target); text && field.meaning > Meaning::LongText)
                texts.push_back(*text);
            else if (const auto* choice = std::get_if<Choice>(&field.target))
                choices.push_back(*choice);
        });
        *texts[random.below(texts.size())] = *texts[random.below(texts.size())];
        if (const Choice& choice = choices[random.below(choices.size())]; trial % 3 == 0)
            choice.set(static_cast<int>(random.below(static_cast<std::size_t>(choice.keys.size()))));
        if (hasErrors(validate(project)))
            continue;
        ++valid;
        EXPECT_NO_THROW(Replication{project}) << projectJson(project).toStdString();
    }
    EXPECT_GT(valid, 60);
}

} // namespace
} // namespace ridgeline::test::sim
