#include "tests/support/Support.h"

#include <QJsonDocument>
#include <QJsonValue>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

TEST(SurrogateCommand, WritesAProjectWithTheSameOptimum) {
    const QTemporaryDir folder;
    const auto cli = [&folder](const QStringList& arguments) { return runCli(arguments, folder.path()); };
    const auto bestOf = [](const ProcessResult& result) {
        return QJsonDocument::fromJson(result.out.toUtf8())["best"];
    };
    const QString bell = sourcePath("resources/examples/bell.json");
    const QJsonValue first = bestOf(cli({"optimize", bell, "--output", "bell.ridge", "--json"}));

    const ProcessResult saved = cli({"surrogate", "bell.ridge", "--output", "surface.json"});
    ASSERT_EQ(saved.status, 0) << qPrintable(saved.err);
    EXPECT_TRUE(saved.out.contains("Fitted to 20 evaluations"));
    const QJsonValue second = bestOf(cli({"optimize", "surface.json", "--method", "second-order", "--json"}));
    EXPECT_NEAR(second["x1"].toDouble(-1), first["x1"].toDouble(), 1e-4);
    EXPECT_EQ(second["x2"], first["x2"]);

    EXPECT_EQ(cli({"surrogate", "bell.ridge"}).status, 2);
    EXPECT_EQ(cli({"surrogate", "bell.ridge", "--output", "./bell.ridge"}).status, 2);
    EXPECT_EQ(cli({"surrogate", "bell.ridge", "--output", "other.json", "--run", "2"}).status, 2);
    EXPECT_TRUE(cli({"surrogate", bell, "--output", "other.json"}).err.contains("no run in this file"));
}

} // namespace
} // namespace ridgeline::test
