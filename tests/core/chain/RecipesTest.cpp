// The models of docs/recipes.md, against exact results.

#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "core/model/Sizes.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <QDir>
#include <QRegularExpression>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

QByteArray recipeFile(const QString& name) {
    return readFile(sourcePath("resources/examples/recipes/" + name + ".json"));
}

/// Its first responses, to within four standard errors and `slack`.
void expectRecipeGives(const QString& name, const std::vector<double>& exact, double slack = 0) {
    SCOPED_TRACE(name.toStdString());
    const Project project = parseProject(recipeFile(name));
    EXPECT_TRUE(validate(project).empty());
    const std::vector<Estimate> responses = simulated(unfolded(project), 30);
    for (std::size_t i = 0; i < exact.size(); ++i) {
        EXPECT_NEAR(responses[i].mean, exact[i], 4 * responses[i].standardError() + slack) << i;
        EXPECT_LT(responses[i].standardError(), exact[i] / 100) << i;
    }
}

TEST(Recipes, GiveWhatTheoryDoes) {
    // From the Markov chain of the two queues, solved numerically up to 30 in each.
    expectRecipeGives("shortest-queue", {1.4263});
    expectRecipeGives("routes", {100 * (0.6 * 4 + 0.4 * 6) / 10});
    expectRecipeGives("set-ups", {100 * 0.5 * 6 / 10});
    // 30 hours of work a day, in 5 × 7.5.
    expectRecipeGives("shifts", {80});
    // Two equal exponential machines with n places between them give (n + 2) / (n + 3).
    expectRecipeGives("blocking", {0.8, 20});
    // M/M/1/3 at a load of 0.5 turns 1 in 15 away.
    expectRecipeGives("kanban", {100 * 14.0 / 15});
    // The mean of min(10, 1 + Poisson(8)).
    expectRecipeGives("departure", {8.2908});
    // Erlang's C formula, which leaves out that each hour begins with the queue of the last.
    expectRecipeGives("hourly-service", {88.8, 91.3, 84.9}, 1);
    // M/D/1 at a load of 0.5 waits half a service: of 3 minutes, and of the 2 seconds that a box takes to board.
    expectRecipeGives("vehicles", {3 + 1.5, 50}, 0.01);
    expectRecipeGives("belt", {60 + 1});
}

TEST(Recipes, AreQuotedAsTheyAre) {
    const QString page = QString::fromUtf8(readFile(sourcePath("docs/recipes.md")));
    const QStringList sections = page.split("\n## ").mid(1);
    EXPECT_EQ(sections.size(), QDir(sourcePath("resources/examples/recipes")).entryList(QDir::Files).size());
    for (const QString& section : sections) {
        const QString name = QRegularExpression(R"(recipes/([\w-]+)\.json)").match(section).captured(1);
        const QString model = QString::fromUtf8(recipeFile(name)).simplified();
        const QStringList lines = section.section("```json\n", 1).section("```", 0, 0).split('\n', Qt::SkipEmptyParts);
        EXPECT_FALSE(lines.isEmpty()) << name.toStdString();
        for (const QString& line : lines)
            EXPECT_TRUE(model.contains(line.trimmed())) << line.toStdString();
    }
}

} // namespace
} // namespace ridgeline::test
