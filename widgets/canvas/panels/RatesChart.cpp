#include "widgets/canvas/panels/RatesChart.h"

#include "core/base/Clock.h"
#include "core/chain/Address.h"
#include "core/edit/TableEdits.h"
#include "core/project/StartValue.h"

namespace ridgeline {
namespace {

const Element* sourceUsing(const Project& project, const Table& table) {
    for (int type = topLevel; std::cmp_less(type, project.model.chain.unitTypes.size()); ++type)
        for (const Chain& chain : levelOf(project, type).chains)
            for (const Element& element : chain.elements)
                if (element.text("rates") == table.name)
                    return &element;
    return nullptr;
}

/// In hours, where the model knows how long those are. `period` is no data where the rates do not repeat.
Plot ratesOverTime(const Cells& rows, double period, const QString& timeUnit) {
    const std::optional<double> seconds = secondsIn(timeUnit);
    const double hours = seconds ? *seconds / secondsInHour : 1;
    const qsizetype last = rows.rowCount() - 1;
    const double end = period >= rows.at(last, 0) ? period : std::max(1.2 * rows.at(last, 0), seconds ? 24 / hours : 1);
    Series steps{.style = Series::Style::Steps};
    steps.add(0, period > 0 ? rows.at(last, 1) / hours : 0);
    for (qsizetype row = 0; row <= last; ++row)
        steps.add(rows.at(row, 0) * hours, rows.at(row, 1) / hours);
    steps.add(end * hours, steps.y.back());
    Plot plot{seconds ? Tr::tr("Arrivals per hour") : Tr::tr("Arrival rates"),
              titleWithUnit({Tr::tr("Time")}, seconds ? QString("h") : timeUnit),
              {},
              {steps}};
    const double most = std::ranges::max(steps.y);
    plot.xRange = {0, end * hours};
    plot.yRange = {0, most > 0 ? 1.1 * most : 1};
    return plot;
}

} // namespace

RatesChart::RatesChart(QWidget* parent) : PlotView(parent) {
    setMinimumWidth(0);
    setFixedHeight(10 * fontMetrics().height());
    hide();
}

void RatesChart::follow(const Project& project, const QString& place) {
    const Table* table = nullptr;
    const Element* source = nullptr;
    if (const Address address = addressOf(project, place); address.item && address.item->kind == Item::Kind::Element) {
        source = &elementAt(levelOf(project, address.type), *address.item);
        table = source->has("rates") ? findNamed(project.tables, source->text("rates")) : nullptr;
    }
    for (std::size_t i = 0; i < project.tables.size(); ++i)
        if (place == itemPlace("tables", i)) {
            source = sourceUsing(project, project.tables[i]);
            if (source || project.tables[i].columns == blankTable(project, TableUse::Rates).columns)
                table = &project.tables[i];
        }
    const bool hasRates =
        table && table->rows.width == 2 && table->rows.rowCount() > 0 &&
        std::ranges::all_of(table->rows.values, [](double value) { return value >= 0 && value < 1e100; });
    if (hasRates) {
        const double period = source ? startValueOf(project, source->text("period")) : noData;
        setPlot(
            ratesOverTime(table->rows, period > 0 && period < 1e100 ? period : noData, project.model.chain.timeUnit));
    }
    setVisible(hasRates);
}

} // namespace ridgeline
