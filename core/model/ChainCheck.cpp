#include "core/model/ChainCheck.h"

#include "core/model/Fields.h"
#include "core/model/chain/Checker.h"

#include <QRegularExpression>

namespace ridgeline {
namespace chain {
namespace {

/// Parameters and variables, each of which may read those before it.
void checkInitialValues(Checker& check, const UnitType* type, QSet<QString>& taken, const QString& place) {
    InnerScope outer = type ? check.settingScope(nullptr) : InnerScope(&check.projectScope);
    InnerScope earlier(&outer);
    const auto define = [&](const Bindings& bindings, const char* key, bool needsValue) {
        for (const auto& [name, value] : bindings) {
            const QString at = childPlace(place + key, name);
            check.name(name, taken, at);
            if (needsValue || !value.isEmpty())
                check.required(value, earlier, at);
            earlier.define(name, Symbol::global(Checker::TypeParameter));
        }
    };
    if (type)
        define(type->parameters, ".parameters", false);
    define(check.levelOf(type).variables, ".variables", true);
}

void checkLevel(Checker& check, const UnitType* type) {
    const Level& level = check.levelOf(type);
    const QString place = typePlace(check.project.model.chain, type);
    QSet<QString> taken;
    checkInitialValues(check, type, taken, place);
    // Outputs are named by these alone, so they must differ from each other.
    taken.clear();
    for (const Binding& variable : level.variables)
        taken.insert(variable.name);
    for (std::size_t i = 0; const QString& external : type ? type->externals : QStringList())
        check.name(external, taken, itemPlace(place + ".externals", i++));
    for (std::size_t i = 0; i < level.units.size(); ++i)
        check.name(level.units[i].name, taken, itemPlace(place + ".units", i) + ".name");
    checkUnits(check, type);

    InnerScope scope = check.levelScope(type);
    for (const bool isService : {true, false}) {
        const std::vector<Chain>& chains = isService ? level.services : level.chains;
        for (std::size_t i = 0; i < chains.size(); ++i) {
            const QString chainPlace = itemPlace(place + (isService ? ".services" : ".chains"), i);
            check.name(chains[i].name, taken, chainPlace + ".name");
            checkElements(check, type, scope, chains[i], isService, chainPlace);
        }
    }
}

void checkRunLength(Checker& check) {
    const ProcessChain& model = check.project.model.chain;
    check.optional(model.warmUp, check.projectScope, "model.warmUp", Checker::Range::NotNegative);
    check.required(model.duration, check.projectScope, "model.duration", Checker::Range::Positive);
}

} // namespace
} // namespace chain

void checkChain(const Project& project, Problems& problems) {
    const ProcessChain& model = project.model.chain;
    chain::Checker check(project, problems);
    problems.insert(problems.end(), check.hierarchy.problems().begin(), check.hierarchy.problems().end());
    chain::checkRunLength(check);
    chain::checkLevel(check, nullptr);
    QSet<QString> taken{"server", "counter"};
    for (const UnitType& type : model.unitTypes) {
        check.name(type.name, taken, chain::typePlace(model, &type) + ".name");
        chain::checkLevel(check, &type);
    }
}

QStringList chainNamesAt(const Project& project, const QString& place) {
    static const QRegularExpression pattern(
        R"(^model(?:\.unitTypes\[(\d+)\])?(?:\.(chains|services|units)\[(\d+)\])?)");
    const QRegularExpressionMatch match = pattern.match(place);
    const ProcessChain& model = project.model.chain;
    Problems ignored;
    chain::Checker check(project, ignored);
    const std::size_t typeIndex = match.captured(1).toUInt();
    const UnitType* type =
        match.hasCaptured(1) && typeIndex < model.unitTypes.size() ? &model.unitTypes[typeIndex] : nullptr;
    const Level& level = check.levelOf(type);
    const std::vector<Chain>& chains = match.captured(2) == "services" ? level.services : level.chains;
    const std::size_t index = match.captured(3).toUInt();

    QStringList names;
    if (place == "model.warmUp" || place == "model.duration") {
        names = check.projectScope.names();
    } else if (!match.hasCaptured(2) || match.captured(2) == "units" || index >= chains.size()) {
        names = check.settingScope(type).names();
        names.removeAll("time");
        if (match.captured(2) == "units" && place.endsWith(".speed"))
            names.prepend("load");
    } else {
        static const QRegularExpression ofSource(R"(\]\.(every|first|count|batch|period)$)");
        chain::InnerScope scope = check.levelScope(type);
        names = place.contains(ofSource) ? scope.names() : chain::chainScope(chains[index], scope).names();
    }
    names.removeDuplicates();
    return names;
}

std::vector<ServiceInfo> servicesOf(const Project& project, const Unit& unit) {
    if (unit.isServer())
        return {{"request", {"amount"}}, {"seize", {"places"}}, {"release", {"places"}}};
    if (unit.isCounter()) {
        const std::size_t count = chain::componentCount(unit);
        QStringList changes;
        for (std::size_t i = 1; i <= count; ++i)
            changes << (count == 1 ? QString("change") : "change" + QString::number(i));
        return {{"alter", changes}, {"alterOrSkip", changes}};
    }
    std::vector<ServiceInfo> services;
    if (const UnitType* type = findNamed(project.model.chain.unitTypes, unit.type))
        for (const Chain& service : type->services)
            services.push_back({service.name, service.parameters});
    return services;
}

} // namespace ridgeline
