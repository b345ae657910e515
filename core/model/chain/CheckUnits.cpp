#include "core/base/Limits.h"
#include "core/model/ChainCheck.h"
#include "core/model/Fields.h"
#include "core/model/chain/Checker.h"

#include <algorithm>

namespace ridgeline::chain {
namespace {

using Range = Checker::Range;
using Use = Checker::Use;

void checkDiscipline(Checker& check, const Unit& server, const QString& place) {
    const Factor* factor = disciplineFactor(check.project, server);
    for (const QString& name : factor ? factor->values : QStringList{server.discipline})
        if (!disciplineNamed(name))
            check.error(place, Tr::tr("'%1' is no discipline. There are: %2.").arg(name, disciplines().join(", ")) +
                                   check.suggest(name, disciplines()));
}

void checkSchedule(Checker& check, const Schedule& schedule, Scope& scope, const QString& place) {
    const auto period = check.optional(schedule.period, scope, place + ".period", Range::Positive, Use::AtStart);
    if (schedule.steps.empty())
        check.error(place + ".steps", Tr::tr("A schedule needs at least one step."));
    double last = 0;
    for (std::size_t i = 0; i < schedule.steps.size(); ++i) {
        const QString stepPlace = itemPlace(place + ".steps", i);
        const ShiftStep& step = schedule.steps[i];
        const auto time = check.required(step.time, scope, stepPlace + ".time", Range::NotNegative, Use::AtStart);
        check.required(step.capacity, scope, stepPlace + ".capacity", Range::WholeFromZero);
        if (time && (*time < last || (period && *time > *period)))
            check.error(stepPlace + ".time", Tr::tr("The times must rise from step to step, within the period."));
        last = time.value_or(last);
    }
}

void checkServer(Checker& check, const Unit& server, Scope& scope, const QString& place) {
    check.optional(server.capacity, scope, place + ".capacity", Range::WholeFromZero,
                   server.schedule ? Use::AtStart : Use::Setting);
    InnerScope loaded(&scope);
    loaded.define("load", Symbol::local(0));
    check.optional(server.speed, loaded, place + ".speed", Range::NotNegative, Use::Setting);
    checkDiscipline(check, server, place + ".discipline");
    if (server.schedule)
        checkSchedule(check, *server.schedule, scope, place + ".schedule");
    if (server.schedule && server.discipline == "infinite")
        check.warn(place + ".schedule", Tr::tr("An infinite server has no capacity, so its schedule has no effect."));
    for (const auto& [downtime, key] : {std::pair{&server.failure, ".failure"}, {&server.maintenance, ".maintenance"}})
        if (*downtime) {
            check.required((*downtime)->after, scope, place + key + ".after", Range::Positive);
            check.required((*downtime)->duration, scope, place + key + ".duration", Range::NotNegative);
        }
    check.optional(server.busyCost, scope, place + ".busyCost", Range::Any, Use::AtStart);
    check.optional(server.idleCost, scope, place + ".idleCost", Range::Any, Use::AtStart);
}

void checkCounter(Checker& check, const Unit& counter, Scope& scope, const QString& place) {
    const std::size_t count = componentCount(counter);
    const auto values = [&](const QStringList& texts, const char* key) {
        std::vector<std::optional<double>> result(count);
        if (!texts.isEmpty() && static_cast<std::size_t>(texts.size()) != count)
            check.error(place + key, Tr::tr("The lower bounds, upper bounds and initial levels of a counter must "
                                            "be lists of the same length."));
        for (std::size_t i = 0; const QString& text : texts) {
            result[i] = check.required(text, scope, itemPlace(place + key, i), Range::Whole, Use::AtStart);
            ++i;
        }
        return result;
    };
    auto lower = values(counter.lower, ".lower");
    const auto upper = values(counter.upper, ".upper");
    const auto initial = values(counter.initial, ".initial");
    if (counter.lower.isEmpty())
        lower.assign(count, 0.0);
    for (std::size_t i = 0; i < count; ++i) {
        if (lower[i] && upper[i] && *lower[i] > *upper[i])
            check.error(itemPlace(place + ".upper", i), Tr::tr("The upper bound lies below the lower bound."));
        else if (initial[i] &&
                 (*initial[i] < lower[i].value_or(*initial[i]) || *initial[i] > upper[i].value_or(*initial[i])))
            check.error(itemPlace(place + ".initial", i), Tr::tr("The initial level lies outside the bounds."));
    }
}

void checkInstance(Checker& check, const UnitType* owner, const Unit& unit, Scope& scope, const QString& place) {
    const UnitType* type = check.hierarchy.typeOf(unit);
    if (!type) {
        QStringList known{"server", "counter"};
        for (const UnitType& other : check.project.model.chain.unitTypes)
            known << other.name;
        check.error(place + ".type",
                    Tr::tr("There is no unit type '%1'.").arg(unit.type) + check.suggest(unit.type, known));
        return;
    }
    QStringList parameters;
    for (const Binding& parameter : type->parameters) {
        parameters << parameter.name;
        if (parameter.value.isEmpty() && !findNamed(unit.arguments, parameter.name))
            check.error(place + ".arguments", Tr::tr("The parameter '%1' needs a value.").arg(parameter.name));
    }
    for (const auto& [name, value] : unit.arguments) {
        const QString at = childPlace(place + ".arguments", name);
        if (!parameters.contains(name))
            check.error(at, Tr::tr("The unit type '%1' has no parameter '%2'.").arg(type->name, name) +
                                check.suggest(name, parameters));
        check.required(value, scope, at, Range::Any, Use::AtStart);
    }
    for (const QString& external : type->externals)
        if (!findNamed(unit.externals, external))
            check.error(place + ".externals", Tr::tr("Say which unit stands for the external '%1'.").arg(external));
    for (const auto& [name, lent] : unit.externals) {
        const QString at = childPlace(place + ".externals", name);
        if (!type->externals.contains(name))
            check.error(at, Tr::tr("The unit type '%1' has no external '%2'.").arg(type->name, name) +
                                check.suggest(name, type->externals));
        if (!findNamed(check.levelOf(owner).units, lent) && !(owner && owner->externals.contains(lent)))
            check.error(at,
                        Tr::tr("There is no unit '%1' here.").arg(lent) + check.suggest(lent, check.unitNames(owner)));
    }
}

/// Units that are lent to each other in a circle would make a service call itself.
class LendingCheck {
public:
    LendingCheck(Checker& check, const std::vector<Unit>& units, const QString& place) : m_units(units) {
        for (std::size_t i = 0; i < units.size(); ++i)
            m_indices.insert(units[i].name, i);
        for (std::size_t i = 0; i < units.size(); ++i)
            if (length(i, 0) > limits::unitDepth) {
                check.error(itemPlace(place, i) + ".externals",
                            Tr::tr("From '%1' on, units are lent to each other in a circle, or in a row of more "
                                   "than %2.")
                                .arg(units[i].name)
                                .arg(limits::unitDepth));
                return;
            }
    }

private:
    int length(std::size_t index, int depth) {
        constexpr int endless = limits::unitDepth + 1;
        if (depth >= endless)
            return endless;
        const auto [entry, isNew] = m_lengths.try_emplace(index, endless);
        if (!isNew)
            return entry->second;
        int longest = 0;
        for (const Binding& external : m_units[index].externals)
            if (const auto lent = m_indices.constFind(external.value); lent != m_indices.cend())
                longest = std::max(longest, length(*lent, depth + 1) + 1);
        return entry->second = longest;
    }

    const std::vector<Unit>& m_units;
    QHash<QString, std::size_t> m_indices;
    std::map<std::size_t, int> m_lengths;
};

} // namespace

void checkUnits(Checker& check, const UnitType* type) {
    const std::vector<Unit>& units = check.levelOf(type).units;
    const QString place = typePlace(check.project.model.chain, type) + ".units";
    InnerScope scope = check.settingScope(type);
    for (std::size_t i = 0; i < units.size(); ++i) {
        if (units[i].isServer())
            checkServer(check, units[i], scope, itemPlace(place, i));
        else if (units[i].isCounter())
            checkCounter(check, units[i], scope, itemPlace(place, i));
        else
            checkInstance(check, type, units[i], scope, itemPlace(place, i));
    }
    const LendingCheck lending(check, units, place);
}

} // namespace ridgeline::chain
