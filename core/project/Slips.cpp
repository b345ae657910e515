#include "core/project/Validation.h"

#include "core/base/Clock.h"
#include "core/chain/Hierarchy.h"
#include "core/model/ProjectScope.h"
#include "core/project/Fields.h"
#include "core/project/ResponseExtremes.h"
#include "core/project/Responses.h"

#include <QSet>

#include <cmath>

namespace ridgeline {
namespace {

bool usesWithin(const Node& node) {
    return node.op == Op::Within || std::ranges::any_of(node.arguments, usesWithin);
}

/// What is a share in all but odd cases, which interval arithmetic cannot tell: a utilization, or a part of a count.
bool looksLikeShare(const Node& node) {
    const auto isCount = [](const Node& part) { return part.name.endsWith(".count") || part.name.endsWith(".lost"); };
    if (node.op == Op::Divide && std::ranges::all_of(node.arguments, isCount))
        return node.arguments[0].name.section('.', 0, 0) == node.arguments[1].name.section('.', 0, 0);
    return node.op == Op::Name && (node.name.endsWith(".utilization") || node.name.endsWith(".availability"));
}

class SlipCheck {
public:
    SlipCheck(const Project& project, Problems& problems)
        : m_project(project), m_problems(problems), m_scope(project, startPoint(project)) {
        for (const OutputInfo& output : modelOutputs(project))
            if (output.hasObservations)
                m_means.insert(output.name, output.name);
            else
                m_overTime.insert(output.name);
    }

    void run() {
        for (std::size_t i = 0; const Response& response : m_project.responses) {
            const Node node = parseExpression(response.value);
            const QString place = itemPlace("responses", i++);
            checkResponse(node, place + ".value");
            checkTimeUnit(response, node.op == Op::Percentile ? node.arguments[0] : node, place + ".unit");
            if (node.op == Op::Name && m_means.contains(node.name))
                m_means.insert(response.name, m_means[node.name]);
        }
        if (!m_project.constraints.empty())
            checkLimits();
        if (m_project.model.kind != ModelKind::ProcessChain)
            return;
        const ProcessChain& model = m_project.model.chain;
        checkLevel(model, "model");
        for (const UnitType& type : model.unitTypes)
            checkLevel(type, chain::typePlace(model, &type));
    }

private:
    void warn(const QString& place, const QString& message) { m_problems.push_back({place, message, true}); }

    /// At the start values; no data where it is not a constant there.
    double valueOf(const Node& node) {
        try {
            return Program(node, m_scope).constant().value_or(noData);
        } catch (const ExpressionError&) {
            return noData;
        }
    }
    double valueOf(const Expr& text) { return text.isEmpty() ? 0 : valueOf(parseExpression(text)); }

    void checkResponse(const Node& node, const QString& place) {
        m_readsOverTime = m_readsOverTime || (node.op == Op::Name && m_overTime.contains(withoutIndices(node.name)));
        if (node.op >= Op::Less && node.op <= Op::GreaterEqual)
            for (const std::size_t side : {0U, 1U})
                if (const double limit = valueOf(node.arguments[1 - side]);
                    node.arguments[side].op == Op::Name && m_means.contains(node.arguments[side].name) &&
                    !std::isnan(limit))
                    warn(place, Tr::tr("This compares the mean of %1 with the limit, so it is all or nothing in each "
                                       "replication. For the share of processes within the limit, write "
                                       "within(%1, %2).")
                                    .arg(m_means[node.arguments[side].name], exactNumber(limit)));
        if (const double percent = node.op == Op::Percentile ? valueOf(node.arguments[1]) : 0;
            percent >= 0.5 && percent < 1)
            warn(place,
                 Tr::tr("A percentile runs from 0 to 100, so %1 is among the very least values. Did you mean %2?")
                     .arg(formatNumber(percent), formatNumber(100 * percent)));
        for (const Node& argument : node.arguments)
            checkResponse(argument, place);
    }

    /// As after a change of the model's unit: a limit of 60 "min" would then allow 60 hours.
    void checkTimeUnit(const Response& response, const Node& measure, const QString& place) {
        const QString &counted = m_project.model.chain.timeUnit, word = measure.name.section('.', -1).toLower();
        const std::optional<double> said = secondsIn(response.unit), meant = secondsIn(counted);
        if (m_project.model.kind == ModelKind::ProcessChain && measure.op == Op::Name && measure.name.contains('.') &&
            (word.endsWith("turnaround") || word.endsWith("waiting")) && said && meant && *said != *meant)
            warn(place, Tr::tr("The model counts this time in %1, but its unit says %2. Change the unit, or divide the "
                               "value by 1 %2.")
                            .arg(counted, response.unit));
    }

    /// Mostly a share and a percentage that are mixed up.
    void checkLimits() {
        const std::vector<Extremes> extremes = responseExtremes(m_project, factorBounds(m_project));
        for (std::size_t i = 0; const Constraint& constraint : m_project.constraints) {
            const QString place = itemPlace("constraints", i++);
            const Response* response = findNamed(m_project.responses, constraint.response);
            const Extremes& range = extremes[static_cast<std::size_t>(response - m_project.responses.data())];
            const double least = constraint.atLeast.value_or(noData), most = constraint.atMost.value_or(noData);
            const bool isShare = range.least == 0 && range.most == 1, isPercent = range.least == 0 && range.most == 100;
            if (std::fmax(least, most) > (isShare ? 1 : 10) &&
                (isShare || looksLikeShare(parseExpression(response->value))))
                warn(place, Tr::tr("'%1' is a share from 0 to 1, but its limit is %2. For %2%, write %3.")
                                .arg(response->name, formatNumber(std::fmax(least, most)),
                                     formatNumber(std::fmax(least, most) / 100)));
            else if (isPercent && least >= 0.5 && least <= 1 && usesWithin(parseExpression(response->value)))
                warn(place, Tr::tr("'%1' is a percentage from 0 to 100, but its limit is %2. Did you mean %3?")
                                .arg(response->name, formatNumber(least), formatNumber(100 * least)));
        }
    }

    /// When the last process can come from a table that is not repeated; no data for any other source.
    double lastArrival(const Element& source) {
        const Table* table = findNamed(m_project.tables, source.text("timetable") + source.text("rates"));
        if (!table || source.has("period") || source.has("last"))
            return noData;
        qsizetype last = table->rows.rowCount() - 1;
        if (source.has("rates") && table->rows.at(last, 1) > 0)
            return noData;
        while (source.has("rates") && last > 0 && table->rows.at(last - 1, 1) == 0)
            --last;
        return valueOf(source.text("first")) + table->rows.at(last, 0);
    }

    void checkLevel(const Level& level, const QString& place) {
        const ProcessChain& model = m_project.model.chain;
        const double warmUp = valueOf(model.warmUp), end = warmUp + valueOf(model.duration);
        const auto timeText = [&](double time) { return (formatNumber(time) + ' ' + model.timeUnit).trimmed(); };
        double period = noData, stop = 0;
        QString stopPlace;
        for (std::size_t c = 0; const Chain& chain : level.chains) {
            const QString elements = itemPlace(place + ".chains", c++) + ".elements";
            double last = 0;
            std::size_t latest = 0;
            for (std::size_t i = 0; i < chain.elements.size() && !std::isnan(last); ++i) {
                const Element& source = chain.elements[i];
                if (source.type != "source")
                    continue;
                if (source.has("period"))
                    period = valueOf(source.text("period"));
                if (const double own = lastArrival(source); !(own <= last))
                    std::tie(last, latest) = std::pair(own, i);
            }
            if (last > stop)
                std::tie(stop, stopPlace) = std::pair(last, itemPlace(elements, latest) + ".period");
        }
        // A single day may well be given time to empty, the more so if no response counts the idle time in.
        if (stop > 0 && !model.endWhenEmpty && (stop < end / (m_readsOverTime ? 5 : 10) || stop <= warmUp))
            warn(stopPlace, Tr::tr("Arrivals stop at %1, but the run goes on to %2. To repeat the table, give the "
                                   "source a period.")
                                .arg(timeText(stop), timeText(end)));
        for (std::size_t i = 0; i < level.units.size(); ++i)
            if (const Settings* shifts = level.units[i].record("schedule");
                shifts && !shifts->has("period") && shifts->records("steps").size() > 1 &&
                valueOf(shifts->records("steps").back().text("time")) <= period && 2 * period <= end)
                warn(itemPlace(place + ".units", i) + ".schedule.period",
                     Tr::tr("Arrivals repeat every %1, but these shifts do not: the last capacity stays for good. To "
                            "repeat them, give the schedule a period.")
                         .arg(timeText(period)));
    }

    const Project& m_project;
    Problems& m_problems;
    ProjectScope m_scope;
    /// The outputs that are means of single observations, by their own name and by that of a response that is one.
    QHash<QString, QString> m_means;
    /// The other outputs: counts, and averages over time.
    QSet<QString> m_overTime;
    bool m_readsOverTime = false;
};

} // namespace

void warnOfSlips(const Project& project, Problems& problems) {
    SlipCheck(project, problems).run();
}

} // namespace ridgeline
