#include "core/model/ProjectScope.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// With x = 3, `Rampe_Süd` = 2 and `gap` = no data. As constants they are folded; as globals they are not.
double valueOf(const QString& text, bool isFolded) {
    const Project project = test::projectFrom(
        "{'format': 1, 'model': {'kind': 'formula'}, 'factors': [{'name': 'x', 'lower': 0, 'upper': 9},"
        "{'name': 'Rampe_Süd', 'lower': 0, 'upper': 9}, {'name': 'gap', 'lower': 0, 'upper': 9}]}");
    const Point point{3, 2, noData};
    ProjectScope scope = isFolded ? ProjectScope(project, point) : ProjectScope(project);
    Random random;
    return Program(parseExpression(text), scope).evaluate({.globals = point.data(), .random = &random});
}

QString errorOf(const QString& text) {
    try {
        valueOf(text, true);
    } catch (const ExpressionError& error) {
        return error.message();
    }
    return "no error";
}

TEST(Expression, GivesHandWorkedValues) {
    const std::vector<std::pair<QString, double>> cases{{"1 + 2 * x", 7},
                                                        {"(1 + 2) * x", 9},
                                                        {"10 - x - 2", 5},
                                                        {"12 / x / 2", 2},
                                                        {"2^x^2", 512},
                                                        {"-x^2", -9},
                                                        {"2^-Rampe_Süd", 0.25},
                                                        {"2^-1 * x", 1.5},
                                                        {"x - -0.4", 3.4},
                                                        {"-x * 2 + 1", -5},
                                                        {"7 % x", 1},
                                                        {"-1 % x", 2},
                                                        {"1e2 + .5", 100.5},
                                                        {"x > 2 and x <= 3", 1},
                                                        {"x < 2 or x != 3", 0},
                                                        {"not x == 4", 1},
                                                        {"not x and 1", 0},
                                                        {"1 or x and 0", 1},
                                                        {"x and 5", 1},
                                                        {"if(x > 2, 10, 20)", 10},
                                                        {"1 + if(x > 3, 10, if(x, 5, 6)) * 2", 11},
                                                        {"min(x, 7, 1)", 1},
                                                        {"max(x, 2)", 3},
                                                        {"abs(-x) + sqrt(x + 1)", 5},
                                                        {"log(exp(x))", 3},
                                                        {"sin(0 * x) + cos(0)", 1},
                                                        {"floor(x / 2) + ceil(x / 2) + round(x / 2)", 5},
                                                        {"normal(x, 0)", 3},
                                                        {"uniform(x, x)", 3},
                                                        {"if(x > 5, exponential(-x), 1)", 1},
                                                        {"x > 5 and gap", 0}};
    for (const auto& [text, expected] : cases)
        for (const bool isFolded : {true, false})
            EXPECT_DOUBLE_EQ(valueOf(text, isFolded), expected) << text.toStdString();
}

TEST(Expression, NoDataNeverBecomesANumber) {
    for (const char* text :
         {"gap + 1", "gap > 1", "max(1, gap)", "min(gap, 1)", "2 + if(gap, 1, 2)", "not gap", "gap^0", "gap or 1"})
        for (const bool isFolded : {true, false})
            EXPECT_TRUE(std::isnan(valueOf(text, isFolded))) << text;
}

TEST(Expression, ErrorsGiveTheColumnAndTheNearestName) {
    EXPECT_EQ(errorOf("1 + Rampe_Sud"), "Column 5: The name 'Rampe_Sud' is unknown. Did you mean 'Rampe_Süd'?");
    EXPECT_EQ(errorOf("2 * exponental(1)"), "Column 5: There is no function 'exponental'. Did you mean 'exponential'?");
    EXPECT_EQ(errorOf("(1 + 2"), "Column 7: A ')' is missing.");
    EXPECT_EQ(errorOf("1 +"), "Column 4: The expression ends too early.");
    EXPECT_EQ(errorOf("x = 1"), "Column 3: Write '==' to compare two values.");
    EXPECT_EQ(errorOf("1 < x < 5"), "Column 7: Join two comparisons with 'and'.");
    EXPECT_EQ(errorOf("normal(1)"), "Column 1: Wrong number of arguments: write normal(mean, sd).");
    EXPECT_EQ(errorOf("1 + uniform(x, 1)"), "Column 5: uniform(3, 1) needs low <= high.");
    EXPECT_EQ(errorOf("1e999"), "Column 1: '1e999' is not a number.");
    EXPECT_TRUE(errorOf("0,5").contains("decimal point"));
    EXPECT_THROW(valueOf("exponential(-x)", false), ProgramFault);
}

TEST(Expression, DepthIsLimitedButAmple) {
    EXPECT_EQ(valueOf(QString("triangular(3, x, ").repeated(198) + "x" + QString(")").repeated(198), false), 3);
    EXPECT_EQ(valueOf(QString("x + ").repeated(1500) + "x", false), 4503);
    for (const char* piece : {"(", "-", "not ", "2^", "x+", "abs("})
        EXPECT_TRUE(errorOf(QString(piece).repeated(100'000) + "1").contains("limit")) << piece;
}

QString randomExpression(Random& random, int depth) {
    const QStringList leaves{"x", "Rampe_Süd", "0", "1", "2.5", "gap"};
    const QStringList forms{"(%1 + %2)",  "(%1 * %2)",     "(%1 - %2)",     "(%1 < %2)",      "(%1 and %2)",
                            "(%1 or %2)", "if(%1, %2, 1)", "if(%1, x, %2)", "max(%1, 1, %2)", "(-%1 / %2)"};
    const auto pick = [&](const QStringList& list) {
        return list[static_cast<qsizetype>(random.below(static_cast<std::size_t>(list.size())))];
    };
    return depth == 0 ? pick(leaves)
                      : pick(forms).arg(
                            randomExpression(random, depth - 1),
                            randomExpression(random, static_cast<int>(random.below(static_cast<std::size_t>(depth)))));
}

TEST(Expression, FoldingChangesNoValue) {
    Random random(5);
    for (int i = 0; i < 400; ++i) {
        const QString text = randomExpression(random, 4);
        const double folded = valueOf(text, true);
        const double plain = valueOf(text, false);
        EXPECT_TRUE(folded == plain || (std::isnan(folded) && std::isnan(plain))) << text.toStdString();
    }
}

} // namespace
} // namespace ridgeline
