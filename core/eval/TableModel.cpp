#include "core/eval/Model.h"

#include "core/base/Error.h"

#include <cmath>

namespace ridgeline {
namespace {

class TableModel : public Model {
public:
    explicit TableModel(std::vector<double> outputs) : m_outputs(std::move(outputs)) {}
    ModelResult replicate(Seed, const std::stop_token&) override { return {m_outputs}; }

private:
    std::vector<double> m_outputs;
};

/// Multiplies each row's weight by its share in one factor: the two levels around `value` have all of it.
void weighRows(std::vector<double>& weights, const std::vector<double>& levels, const QString& factor, double value) {
    double below = -HUGE_VAL;
    double above = HUGE_VAL;
    for (const double level : levels) {
        if (level <= value)
            below = std::max(below, level);
        if (level >= value)
            above = std::min(above, level);
    }
    if (std::isinf(below) || std::isinf(above))
        throw Error(Tr::tr("The table has no results for %1 = %2.").arg(factor, formatNumber(value)));
    const double share = below < above ? (value - below) / (above - below) : 0;
    for (std::size_t row = 0; row < levels.size(); ++row)
        weights[row] *= levels[row] == below ? 1 - share : levels[row] == above ? share : 0;
}

} // namespace

std::unique_ptr<Model> compileTable(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests) {
    const Table& table = *findNamed(project.tables, project.model.table);
    std::vector<double> weights(table.rows.rowCount(), 1);
    for (std::size_t i = 0; i < project.factors.size(); ++i)
        if (const qsizetype column = table.columns.indexOf(project.factors[i].name); column >= 0)
            weighRows(weights, table.rows.column(column), project.factors[i].name, point[i]);

    std::vector<double> outputs;
    for (const OutputRequest& request : requests) {
        const qsizetype column = table.columns.indexOf(request.name);
        double sum = 0;
        // A cell without data spoils only the points that need it.
        for (qsizetype row = 0; row < table.rows.rowCount(); ++row)
            if (weights[row] > 0)
                sum += weights[row] * table.rows.at(row, column);
        outputs.push_back(sum);
    }
    return std::make_unique<TableModel>(std::move(outputs));
}

} // namespace ridgeline
