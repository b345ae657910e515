// Factors with a step or a list of numbers.

#include "core/experiment/Sweep.h"
#include "core/io/Json.h"
#include "core/project/Validation.h"
#include "tests/core/methods/Problems.h"

namespace ridgeline::test {
namespace {

Project withFactor(const QString& fields) {
    return formulaProject("auto", "{'name': 'x', " + fields + '}', {"f = x"});
}

TEST(Levels, DecimalStepsGiveDecimalNumbers) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        const auto first = static_cast<int>(random.below(2000)) - 1000, step = 1 + static_cast<int>(random.below(300));
        const auto last = static_cast<int>(random.below(50)),
                   index = static_cast<int>(random.below(static_cast<std::size_t>(last) + 1));
        const auto decimal = [&](int steps) { return QString("%1e-2").arg(first + steps * step).toDouble(); };
        const Levels levels(decimal(0), decimal(last), step / 100.0);
        ASSERT_EQ(levels.lastIndex(), last);
        ASSERT_EQ(levels.at(index), decimal(index));
        ASSERT_EQ(levels.nearest(decimal(index) + 0.004 * step), decimal(index));
        ASSERT_EQ(levels.moved(decimal(index), 1), decimal(std::min(index + 1, last)));
    }
}

TEST(Levels, AListIsReadUnderAnyTypeAndWrittenBack) {
    for (const QString type : {"", "'type': 'categorical', ", "'type': 'integer', ", "'type': 'list', "}) {
        const Project project = withFactor(type + "'values': [50, 10, 20]");
        EXPECT_TRUE(validate(project).empty());
        EXPECT_EQ(factorBounds(project), (Box{{10}, {50}}));
        EXPECT_EQ(startPoint(project), Point{20});
        EXPECT_EQ(projectFromJson(projectToJson(project)), project);
    }
}

TEST(Levels, FaultsAreNamed) {
    for (const auto& [fields, place, words] :
         {std::tuple("'lower': 0, 'upper': 1, 'step': 0", "step", "greater than 0"),
          {"'lower': 0, 'upper': 1, 'step': 2", "step", "longer than the range"},
          {"'lower': 0, 'upper': 1, 'step': 1e-300", "step", "too small"},
          {"'type': 'integer', 'lower': 0, 'upper': 9, 'step': 1.5", "step", "whole number"},
          {"'lower': 0, 'upper': 1, 'step': 0.25, 'start': 0.3", "start", "in steps of 0.25"},
          {"'values': [1, 2, 4], 'start': 3", "start", "1; 2; 4"},
          {"'values': [1, 2, 2.0]", "values", "twice"},
          {"'type': 'list', 'values': [1, 'many']", "values", "not a number"},
          {"'type': 'categorical', 'values': [1, 'many']", "values", "use the type 'list'"}}) {
        const Problems problems = validate(withFactor(fields));
        ASSERT_EQ(problems.size(), 1) << fields;
        EXPECT_EQ(problems[0].place, QString("factors[0].") + place);
        EXPECT_TRUE(problems[0].text().contains(words)) << problems[0].text().toStdString();
    }
}

TEST(Levels, ASweepTakesOnlyTheirValues) {
    const auto swept = [](const QString& fields, const SweepAxis& axis) {
        Point values;
        for (const Trial& trial : planSweep(withFactor(fields), {.design = DesignKind::Grid, .axes = {axis}}, 1).trials)
            values.push_back(trial.point[0]);
        return values;
    };
    EXPECT_EQ(swept("'values': [1, 2, 5, 100]", {"x"}), (Point{1, 2, 5, 100}));
    EXPECT_EQ(swept("'lower': 0, 'upper': 1, 'step': 0.3", {"x"}), (Point{0, 0.3, 0.6, 0.9}));
    EXPECT_THROW(swept("'lower': 0, 'upper': 1, 'step': 0.3", {"x", 0.1, 0.9}), InputError);
    EXPECT_THROW(swept("'lower': 0, 'upper': 1, 'step': 0.3", {"x", -0.1, 0.9}), InputError);
}

} // namespace
} // namespace ridgeline::test
