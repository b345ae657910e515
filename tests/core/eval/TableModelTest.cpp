#include "core/io/ProjectFile.h"
#include "core/project/Validation.h"
#include "tests/support/Support.h"

#include <gtest/gtest.h>

namespace ridgeline::test {
namespace {

Project gridProject(const QString& rows, const QString& columns = "'b', 'out', 'a'") {
    return projectFrom("{'format': 1, 'factors': [{'name': 'a', 'lower': 0, 'upper': 4, 'start': 1}, "
                       "{'name': 'b', 'lower': 10, 'upper': 20, 'start': 12}], "
                       "'tables': [{'name': 'grid', 'columns': [" +
                       columns + "], 'rows': [" + rows +
                       "]}], 'model': {'kind': 'table', 'table': 'grid'}, "
                       "'responses': [{'name': 'out', 'value': 'out'}]}");
}

QString gridProblem(const Project& project) {
    const Problems problems = validate(project);
    return problems.empty() ? QString() : problems.front().place + ": " + problems.front().message;
}

const QString productRows = "[20, 80, 4], [10, 0, 0], [20, 0, 0], [10, 40, 4], [10, 5, 0.5], [20, 10, 0.5]";

TEST(TableModel, ReproducesABilinearFunctionFromRowsInAnyOrder) {
    EXPECT_EQ(gridProblem(gridProject(productRows)), "");
    EXPECT_NEAR(simulated(gridProject(productRows), 1)[0].mean, 12, 1e-12);
}

TEST(TableModel, InterpolatesTheInventoryTable) {
    for (const auto& [point, quantity, cost] :
         {std::array{45.0, 175.0, 76.0}, {52.5, 187.5, (77 + 79 + 79 + 80) / 4.0}, {90, 250, 99}}) {
        Project project = loadExample("inventory");
        project.factors[0].start = point;
        project.factors[1].start = quantity;
        EXPECT_NEAR(simulated(project, 1)[0].mean, cost, 1e-12);
    }
}

TEST(TableModel, NamesWhatKeepsATableFromBeingAGrid) {
    const auto says = [](const Project& project, const char* words) {
        EXPECT_TRUE(gridProblem(project).contains(words)) << qPrintable(gridProblem(project));
    };
    says(gridProject(productRows + ", [10, 1, 2]"),
         "tables[0].rows: The grid is not complete: there is no row for b = 20, a = 2");
    says(gridProject(productRows + ", [10, 1, 4]"), "tables[0].rows[6]: Rows 4 and 7 are both for b = 10, a = 4");
    says(gridProject("[10, 1, 0], [20, 1, 0], [10, 1, 3], [20, 1, 3]"),
         "factors[0].upper: The table 'grid' has results only from 0 to 3");
    says(gridProject(productRows, "'p', 'out', 'q'"), "No column is named like a factor");
    says(gridProject("[10, 0]", "'b', 'a'"), "needs a column of results");
    says(gridProject(""), "no rows");
    Project misnamed = gridProject(productRows);
    misnamed.model.table = "grit";
    says(misnamed, "model.table: There is no table 'grit'. Did you mean 'grid'?");
}

} // namespace
} // namespace ridgeline::test
