#include "widgets/editors/SlotContext.h"

#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/model/Sizes.h"
#include "core/project/Responses.h"
#include <QRegularExpression>

namespace ridgeline {
namespace {

const Chain* chainOfPlace(const Project& project, const QString& place) {
    const Address address = addressOf(project, place);
    return address.item && address.item->isInChain() ? &chainAt(levelOf(project, address.type), address.item->chain)
                                                     : nullptr;
}

QStringList referenceNames(const Project& project, const Slot& slot, Meaning meaning) {
    const int type = addressOf(project, slot.record).type;
    const Chain* chain = chainOfPlace(project, slot.record);
    QStringList names;
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, childPlace(slot.record, slot.key));
    switch (meaning) {
    case Meaning::QueueRef:
        names = chain::queuesOf(at.where);
        return names.replaceInStrings(QRegularExpression('^' + QRegularExpression::escape(chain->name) + "\\."), {});
    case Meaning::OtherElementRef: {
        const auto from = elementNamed(at.where.level(), chain, at.part->text("from"));
        chain = from ? from->chain : nullptr;
        [[fallthrough]];
    }
    case Meaning::ElementRef:
        for (std::size_t i = 0; chain && i < chain->elements.size(); ++i)
            if (!isStart(chain->elements[i]))
                names << chain->elements[i].name;
        return names;
    case Meaning::UnitRef:
        return project.model.chain.unitNamesIn(typeAt(project, type));
    case Meaning::UnitTypeRef:
        return chain::builtInUnitTypes() + namesOf(project.model.chain.unitTypes);
    case Meaning::ServiceRef:
        return namesOf(servicesAt(project, slot.record));
    case Meaning::AttributeRef:
        return chain ? namesOf(chain->attributes) + chain->parameters : names;
    case Meaning::ResponseRef:
        names = namesOf(unfolded(project).responses);
        // A constraint can be on all entries at once.
        if (slot.record.startsWith("constraints"))
            names = namesOf(project.responses) + names;
        names.removeDuplicates();
        return names;
    case Meaning::TableRef:
        return namesOf(project.tables);
    default:
        names = at.field->wordKeys();
        for (const Factor& factor : project.factors)
            if (factor.type == FactorType::Categorical)
                names << factor.name;
        return names;
    }
}

/// What the name of a binding that defines nothing may be.
QStringList bindingTargets(const Project& project, const Slot& slot) {
    const Address address = addressOf(project, slot.record);
    if (!slot.record.startsWith("model") || !address.item)
        return namesOf(project.factors) + namesOf(project.parameters);
    const Level& level = levelOf(project, address.type);
    chain::Hierarchy hierarchy(project.model.chain);
    if (address.item->isInChain())
        return chain::namesFrom(chain::PlaceInModel(project, hierarchy, childPlace(slot.record, slot.key)).viewpoint,
                                true);
    const UnitType* type = findNamed(project.model.chain.unitTypes, level.units[address.item->index].type);
    return !type ? QStringList() : slot.key == "externals" ? type->externals : namesOf(type->parameters);
}

} // namespace

std::optional<std::vector<SlotChoice>> referenceChoices(const Project& project, const Slot& slot, Meaning meaning) {
    if (meaning < Meaning::ElementRef)
        return std::nullopt;
    std::vector<SlotChoice> choices;
    if (meaning == Meaning::MethodRef) {
        for (const Method& method : methods())
            choices.push_back({method.key, method.label});
    } else {
        for (const QString& name : referenceNames(project, slot, meaning))
            choices.push_back({name, name});
    }
    return choices;
}

std::vector<chain::Service> servicesAt(const Project& project, const QString& record) {
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, record);
    if (!at.part || !at.where.chain)
        return {};
    // An external is whatever a unit of this type lends it; until one does, a server.
    const std::vector<const Unit*> units = hierarchy.unitsNamed(at.where.type, at.part->text("unit"));
    return chain::servicesOf(project, units.empty() ? Unit() : *units.front());
}

static chain::Service calledService(Project& project, const QString& record) {
    const std::vector<chain::Service> services = servicesAt(project, record);
    const auto name = viewSlot(project, {record, "service"});
    const chain::Service* service = name ? findNamed(services, name->text) : nullptr;
    return service ? *service : chain::Service();
}

QStringList calledParameters(Project& project, const QString& record) {
    return calledService(project, record).parameters;
}

QStringList argumentLabels(Project& project, const QString& record) {
    const chain::Service service = calledService(project, record);
    if (service.labels.empty())
        return service.parameters;
    return textsOf(service.labels, [&](const Phrase& label) {
        return titleWithUnit({label.text()}, service.takesTime ? project.model.chain.timeUnit : QString());
    });
}

QString slotLabel(Project& project, const Slot& slot, const Field& field) {
    if (field.meaning != Meaning::Expression || !isWithin(slot.record, "model"))
        return field.label;
    if (slot.key == "arguments" && slot.index >= 0)
        return argumentLabels(project, slot.record).value(slot.index, field.label);
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, childPlace(slot.record, slot.key));
    const bool countsServices =
        slot.key == "after" && viewSlot(project, {slot.record, "basis"}).value_or(SlotView()).text == "count";
    const bool isTime = at.field ? at.field->isTime && !countsServices
                                 : slot.record == "model" && (slot.key == "warmUp" || slot.key == "duration");
    const QString& timeUnit = project.model.chain.timeUnit;
    if (at.field && at.field->isPerTime && !timeUnit.isEmpty())
        return titleWithUnit({field.label}, Tr::tr("per %1").arg(timeUnit));
    return titleWithUnit({field.label}, isTime ? timeUnit : QString());
}

QString unitOfRecord(Project& project, const QString& record) {
    const auto textOf = [&](const char* key) { return viewSlot(project, {record, key}).value_or(SlotView()).text; };
    const Response* response = findNamed(project.responses, textOf("response"));
    if (!response)
        return textOf("unit");
    return response->unit.isEmpty() && QString(response->value).remove(' ').startsWith("100*") ? "%" : response->unit;
}

void letKindFollow(Project& project, const Slot& slot) {
    const Address address = addressOf(project, childPlace(slot.record, slot.key));
    Level& level = levelOf(project, address.type);
    if (address.item && address.item->kind == Item::Kind::Element) {
        Element& element = elementAt(level, *address.item);
        chain::kindOf(element).follow(element, address.field, project);
    } else if (address.item && address.item->kind == Item::Kind::Unit) {
        Unit& unit = level.units[address.item->index];
        chain::kindOf(unit).follow(unit, address.field, project);
    }
}

QStringList idleKeys(const Project& project, const QString& record) {
    QStringList keys;
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, record);
    if (at.kind && at.address.field.isEmpty())
        for (const chain::FieldSpec& field : at.kind->fields)
            if (field.applies && !at.part->has(field.key) && !field.applies(*at.part, at.where))
                keys << field.key;
    return keys;
}

bool definesNames(const Slot& slot) {
    return slot.key == "parameters" || slot.key == "variables" || slot.key == "attributes";
}

std::optional<OptionSpec> optionOf(const Project& project, const Slot& slot) {
    const auto method = findMethod(project.optimizer.method);
    const OptionSpec* spec = method ? findNamed(method->options, slot.option) : nullptr;
    return spec ? std::optional(*spec) : std::nullopt;
}

QStringList namesForSlot(const Project& project, const Slot& slot) {
    if (slot.isName)
        return definesNames(slot) ? QStringList() : bindingTargets(project, slot);
    if (slot.record.startsWith("responses"))
        return responseNames(project, slot.record.section('[', 1).section(']', 0, 0).toULongLong());
    if (slot.record == "objective")
        return namesOf(project.responses) + namesOf(project.parameters);
    return chain::namesAt(project, childPlace(slot.record, slot.key));
}

} // namespace ridgeline
