#include "core/model/ChainCheck.h"
#include "core/model/Fields.h"
#include "core/model/chain/Checker.h"

#include <algorithm>
#include <cmath>

namespace ridgeline::chain {
namespace {

class ElementCheck {
    using Range = Checker::Range;
    using Use = Checker::Use;

public:
    ElementCheck(Checker& check, const UnitType* type, Scope& level, const Chain& chain)
        : m_check(check), m_type(type), m_level(level), m_chain(chain), m_scope(chainScope(chain, level)) {}

    void run(const Element& element, const QString& place) {
        m_place = place;
        m_check.optional(element.cost, m_scope, at("cost"));
        switch (element.type) {
        case ElementType::Source:
            checkSource(element);
            break;
        case ElementType::Delay:
            m_check.required(element.duration, m_scope, at("duration"), Range::NotNegative);
            break;
        case ElementType::Call:
            checkCall(element);
            break;
        case ElementType::Assign:
            for (const auto& [name, value] : element.set) {
                checkTarget(name, childPlace(at("set"), name));
                m_check.required(value, m_scope, childPlace(at("set"), name));
            }
            break;
        case ElementType::Branch:
            checkBranch(element);
            break;
        case ElementType::Sink:
            m_check.optional(element.value, m_scope, at("value"));
            break;
        case ElementType::Wait:
            m_check.required(element.until, m_scope, at("until"), Range::Any, Use::Condition);
            checkPatience(element);
            break;
        case ElementType::Gather:
            m_check.required(element.size, m_scope, at("size"), Range::WholeFromOne);
            m_check.optional(element.patience, m_scope, at("patience"), Range::NotNegative);
            if (!element.result.isEmpty() && !findNamed(m_chain.attributes, element.result))
                m_check.error(at("result"), Tr::tr("The chain has no attribute '%1'.").arg(element.result) +
                                                m_check.suggest(element.result, targets()));
            break;
        case ElementType::Split:
            if (std::ranges::count(m_chain.elements, ElementType::Gather, &Element::type) == 0)
                m_check.warn(place, Tr::tr("Nothing in this chain gathers a batch, so there is none to split."));
            break;
        case ElementType::Tally:
            m_check.required(element.value, m_scope, at("value"));
            break;
        case ElementType::Fork:
        case ElementType::Join:
        case ElementType::Entry:
            break;
        }
    }

private:
    QString at(const char* key) const { return childPlace(m_place, key); }

    void checkSource(const Element& source) {
        m_check.optional(source.every, m_level, at("every"), Range::NotNegative);
        m_check.optional(source.first, m_level, at("first"), Range::NotNegative);
        m_check.optional(source.batch, m_level, at("batch"), Range::WholeFromZero);
        const auto count = m_check.optional(source.count, m_level, at("count"), Range::WholeFromZero, Use::AtStart);
        const auto period = m_check.optional(source.period, m_level, at("period"), Range::Positive, Use::AtStart);
        const int ways = !source.every.isEmpty() + !source.timetable.isEmpty() + !source.rates.isEmpty();
        if (ways > 1 || (ways == 0 && !(count && *count <= 1)))
            m_check.error(at("every"), Tr::tr("A source needs exactly one of these: a time between arrivals, a "
                                              "timetable, or a table of rates."));
        if (!source.timetable.isEmpty()) {
            if (const Table* table = checkTimes(source.timetable, period, at("timetable")))
                checkTimetable(*table);
        } else if (!source.rates.isEmpty()) {
            const Table* table = checkTimes(source.rates, period, at("rates"));
            const auto isRate = [](double rate) { return rate >= 0 && std::isfinite(rate); };
            if (table && (table->rows.width != 2 || !std::ranges::all_of(table->rows.column(1), isRate)))
                m_check.error(at("rates"), Tr::tr("The table '%1' must have two columns: a time, and a rate of 0 "
                                                  "or more.")
                                               .arg(table->name));
        } else if (!source.period.isEmpty()) {
            m_check.warn(at("period"), Tr::tr("The period only repeats a timetable or a table of rates."));
        }
    }

    const Table* checkTimes(const QString& name, std::optional<double> period, const QString& place) {
        const Table* table = findNamed(m_check.project.tables, name);
        if (!table) {
            QStringList known;
            for (const Table& other : m_check.project.tables)
                known << other.name;
            m_check.error(place, Tr::tr("There is no table '%1'.").arg(name) + m_check.suggest(name, known));
            return nullptr;
        }
        if (table->rows.rowCount() == 0 || table->rows.width != table->columns.size()) {
            m_check.error(place, Tr::tr("The table '%1' needs rows with a value for each column.").arg(name));
            return nullptr;
        }
        double last = 0;
        for (qsizetype row = 0; row < table->rows.rowCount(); ++row) {
            const double time = table->rows.at(row, 0);
            if (!(time >= last && std::isfinite(time)) || (period && time > *period)) {
                m_check.error(place, Tr::tr("Row %1 of the table '%2': the times in the first column must rise from "
                                            "0, within the period.")
                                         .arg(row + 1)
                                         .arg(name));
                break;
            }
            last = time;
        }
        return table;
    }

    void checkTimetable(const Table& table) {
        for (qsizetype column = 1; column < table.columns.size(); ++column) {
            const QString& name = table.columns[column];
            const auto isCount = [](double count) { return count >= 0 && asWhole(count); };
            if (name == "count" && !std::ranges::all_of(table.rows.column(column), isCount))
                m_check.error(at("timetable"),
                              Tr::tr("The counts in the table '%1' must be whole numbers, 0 or more.").arg(table.name));
            if (name != "count" && !findNamed(m_chain.attributes, name))
                m_check.warn(at("timetable"),
                             Tr::tr("The column '%1' is not used: it is neither 'count' nor an attribute of the chain.")
                                     .arg(name) +
                                 m_check.suggest(name, QStringList("count") + targets()));
        }
    }

    QStringList targets() const {
        QStringList names = m_chain.parameters;
        for (const Bindings* list :
             {&m_chain.attributes, &m_check.levelOf(m_type).variables, &m_check.project.model.chain.variables})
            for (const Binding& binding : *list)
                names << binding.name;
        return names;
    }

    void checkTarget(const QString& name, const QString& place) {
        const std::optional<Symbol> symbol = m_scope.find(name);
        if (!symbol || !(symbol->kind == Symbol::Kind::Local ||
                         (symbol->kind == Symbol::Kind::Global && symbol->index == Checker::Variable)))
            m_check.error(place, Tr::tr("'%1' is no attribute and no variable, so it cannot be set.").arg(name) +
                                     m_check.suggest(name, targets()));
    }

    void checkPatience(const Element& element) {
        m_check.optional(element.patience, m_scope, at("patience"), Range::NotNegative);
        if (element.type == ElementType::Call && !element.patience.isEmpty() && element.onTimeout.isEmpty())
            m_check.error(at("onTimeout"), Tr::tr("Say where a process goes when its patience runs out."));
        if (element.patience.isEmpty() && !element.onTimeout.isEmpty())
            m_check.warn(at("patience"), Tr::tr("Without patience, no process ever takes the way for a time-out."));
    }

    void checkCall(const Element& call) {
        for (std::size_t i = 0; const QString& argument : call.arguments)
            m_check.required(argument, m_scope, itemPlace(at("arguments"), i++), argumentRange(call));
        m_check.optional(call.priority, m_scope, at("priority"));
        checkPatience(call);
        if (!call.result.isEmpty())
            checkTarget(call.result, at("result"));
        const std::vector<const Unit*> units = m_check.hierarchy.unitsNamed(m_type, call.unit);
        if (call.unit.isEmpty())
            m_check.error(at("unit"), Tr::tr("Say which unit is called."));
        else if (units.empty() && !(m_type && m_type->externals.contains(call.unit)))
            m_check.error(at("unit"), Tr::tr("There is no unit '%1' here.").arg(call.unit) +
                                          m_check.suggest(call.unit, m_check.unitNames(m_type)));
        if (std::ranges::all_of(units, [&](const Unit* unit) { return checkService(call, *unit); }) && !units.empty())
            checkEffects(call, units);
    }

    Range argumentRange(const Element& call) {
        const std::vector<const Unit*> units = m_check.hierarchy.unitsNamed(m_type, call.unit);
        if (!units.empty() && units.front()->isServer())
            return call.service == "request" ? Range::NotNegative : Range::WholeFromZero;
        return !units.empty() && units.front()->isCounter() ? Range::Whole : Range::Any;
    }

    bool checkService(const Element& call, const Unit& unit) {
        if (!unit.isServer() && !unit.isCounter() && !m_check.hierarchy.typeOf(unit))
            return false;
        const std::vector<ServiceInfo> services = servicesOf(m_check.project, unit);
        const ServiceInfo* service = findNamed(services, call.service);
        if (!service) {
            QStringList known;
            for (const ServiceInfo& other : services)
                known << other.name;
            m_check.error(at("service"), Tr::tr("The unit '%1' has no service '%2'. It offers: %3.")
                                                 .arg(unit.name, call.service, known.join(", ")) +
                                             m_check.suggest(call.service, known));
            return false;
        }
        const bool holdsPlaces = unit.isServer() && call.service != "request";
        if (call.arguments.size() != service->parameters.size() && !(holdsPlaces && call.arguments.isEmpty())) {
            m_check.error(at("arguments"), Tr::tr("The call must match %1(%2). Arguments given: %3.")
                                               .arg(call.service, service->parameters.join(", "))
                                               .arg(call.arguments.size()));
            return false;
        }
        const Factor* factor = disciplineFactor(m_check.project, unit);
        if (holdsPlaces && (factor ? factor->values.contains("sharing") : unit.discipline == "sharing")) {
            m_check.error(at("service"),
                          Tr::tr("'%1' shares its capacity, so it has no places to seize or release.").arg(unit.name));
            return false;
        }
        return true;
    }

    void checkEffects(const Element& call, const std::vector<const Unit*>& units) {
        const auto ranks = [&](const Unit* unit) {
            return unit->isServer() && (unit->discipline == "priority" || unit->discipline == "preemptive" ||
                                        disciplineFactor(m_check.project, *unit));
        };
        const auto queues = [&](const Unit* unit) {
            return unit->isServer() ? call.service != "release" : unit->isCounter() && call.service == "alter";
        };
        if (!call.priority.isEmpty() && call.priority != "0" && std::ranges::none_of(units, ranks))
            m_check.warn(at("priority"), Tr::tr("The priority has no effect: only a server with the discipline "
                                                "priority or preemptive reads it."));
        if (!call.patience.isEmpty() && std::ranges::none_of(units, queues))
            m_check.warn(at("patience"), Tr::tr("The patience has no effect: this service starts at once."));
    }

    void checkBranch(const Element& branch) {
        double total = 0;
        bool isKnown = true;
        for (std::size_t i = 0; i < branch.cases.size(); ++i) {
            const BranchCase& way = branch.cases[i];
            const QString place = itemPlace(at("cases"), i);
            if (way.when.isEmpty() == way.probability.isEmpty())
                m_check.error(place + ".when", Tr::tr("A case needs either a condition or a probability."));
            m_check.optional(way.when, m_scope, place + ".when");
            const auto share = m_check.optional(way.probability, m_scope, place + ".probability", Range::Probability);
            total += share.value_or(0);
            isKnown = isKnown && share;
        }
        if (total > 1 + 1e-9)
            m_check.error(at("cases"),
                          Tr::tr("The probabilities add up to %1, which is more than 1.").arg(formatNumber(total, 10)));
        else if (isKnown && total < 1 - 1e-9 && branch.next.isEmpty())
            m_check.error(at("next"), branch.cases.empty()
                                          ? Tr::tr("Say where a process goes when no case applies.")
                                          : Tr::tr("The probabilities add up to %1. Make them add up to 1 (a third can "
                                                   "be written 1/3), or say where the other processes go.")
                                                .arg(formatNumber(total, 10)));
    }

    Checker& m_check;
    const UnitType* m_type;
    Scope& m_level;
    const Chain& m_chain;
    InnerScope m_scope;
    QString m_place;
};

} // namespace

void checkElements(Checker& check, const UnitType* type, Scope& level, const Chain& chain, bool isService,
                   const QString& place) {
    QSet<QString> taken;
    InnerScope earlier(&level);
    for (std::size_t i = 0; const QString& parameter : chain.parameters) {
        check.name(parameter, taken, itemPlace(place + ".parameters", i++));
        earlier.define(parameter, Symbol::local(0));
    }
    for (const auto& [name, initial] : chain.attributes) {
        check.name(name, taken, childPlace(place + ".attributes", name));
        check.required(initial, earlier, childPlace(place + ".attributes", name));
        earlier.define(name, Symbol::local(0));
    }
    QSet<QString> ids;
    ElementCheck elementCheck(check, type, level, chain);
    for (std::size_t i = 0; i < chain.elements.size(); ++i) {
        const QString elementPlace = itemPlace(place + ".elements", i);
        check.name(chain.elements[i].name, ids, elementPlace + ".id");
        elementCheck.run(chain.elements[i], elementPlace);
    }
    checkFlow(check, chain, isService, place);
}

} // namespace ridgeline::chain
