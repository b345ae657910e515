#include "core/chain/Kind.h"
#include "core/project/FieldBuilders.h"

namespace ridgeline {
namespace {

Field expression(const char* key, const QString& label, const QString& help, Field::Target target,
                 bool isRequired = false) {
    return {key, label, help, std::move(target), Meaning::Expression, isRequired};
}

Fields positionFields(Position& position) {
    return {{"x", "x", {}, &position.x, {}, field::required}, {"y", "y", {}, &position.y, {}, field::required}};
}

Field positionField(std::optional<Position>& position) {
    return {"position", Tr::tr("Position"), {}, field::optional(position, positionFields, true)};
}

Fields noteFields(Note& note) {
    return {{"text", Tr::tr("Text"), {}, &note.text, Meaning::LongText}, positionField(note.position)};
}

Fields settingFields(Settings& settings, const std::vector<chain::FieldSpec>& specs);

Field::Target settingTarget(Setting& setting, const chain::FieldSpec& spec) {
    using Form = chain::FieldSpec::Form;
    if (spec.form == Form::Text)
        return &setting.text;
    if (spec.form == Form::List)
        return &setting.list;
    if (spec.form == Form::Bindings)
        return &setting.bindings;
    if (spec.form == Form::Flag)
        return &setting.flag;
    if (spec.form == Form::Choice) {
        return Choice{spec.wordKeys(), textsOf(spec.words, [](const auto& word) { return word.label.text(); }),
                      [&] { return std::max(0, static_cast<int>(spec.wordKeys().indexOf(setting.text))); },
                      [&](int index) { setting.text = index == 0 ? "" : spec.words[index].key; }};
    }
    Records records = field::list<Settings>(setting.records, nullptr, spec.form == Form::Tuples);
    records.fields = [&](std::size_t i) { return settingFields(setting.records[i], spec.fields); };
    if (spec.form == Form::Record) {
        records.shape = Records::Shape::Optional;
        records.append = [&] { setting.records.assign(1, {}); };
    }
    return records;
}

Fields settingFields(Settings& settings, const std::vector<chain::FieldSpec>& specs) {
    Fields all;
    for (const chain::FieldSpec& spec : specs)
        all.push_back({spec.key, spec.label.text(), spec.help.text(), settingTarget(settings.edit(spec.key), spec),
                       spec.form <= chain::FieldSpec::Form::Bindings ? spec.meaning : Meaning::Text, spec.isRequired,
                       false, spec.mayBeList, spec.form == chain::FieldSpec::Form::Flag && spec.standard != 0});
    return all;
}

Choice typeChoice(Element& element) {
    Choice choice;
    for (const chain::ElementKind* kind : chain::elementKinds()) {
        choice.keys << kind->key;
        choice.labels << kind->label.text();
    }
    choice.get = [&element, keys = choice.keys] { return static_cast<int>(keys.indexOf(element.type)); };
    choice.set = [&element, keys = choice.keys](int index) { element.type = keys[index]; };
    return choice;
}

Fields unitFields(Unit& unit, const ProcessChain& model) {
    unit.hidesKind = findNamed(model.unitTypes, unit.type) && chain::mayBeHidden(unit.type);
    Fields own{field::deciding({"type", Tr::tr("Type"), {}, &unit.type, Meaning::UnitTypeRef, field::required})};
    append(own, settingFields(unit, chain::kindOf(unit).fields));
    own.push_back(positionField(unit.position));
    return field::named(unit, std::move(own));
}

Fields levelFields(Level& level, const ProcessChain& model) {
    Records units = field::list<Unit>(level.units, nullptr);
    units.fields = [&](std::size_t i) { return unitFields(level.units[i], model); };
    return {field::withLists(expression("variables", Tr::tr("Variables"),
                                        Tr::tr("Values that all processes share, with their initial values."),
                                        &level.variables)),
            {"units", Tr::tr("Units"), {}, units},
            {"chains", Tr::tr("Chains"), {}, field::list(level.chains)}};
}

Fields chainFields(Chain& chain, Fields own) {
    append(own,
           {field::withLists(expression("attributes", Tr::tr("Attributes"),
                                        Tr::tr("Values that each process has for itself, with their initial values."),
                                        &chain.attributes)),
            {"by", Tr::tr("Measure by"),
             Tr::tr("The attribute that tells classes apart, such as products. Each class gets measures of its own."),
             &chain.by, Meaning::AttributeRef},
            {"elements", Tr::tr("Elements"), {}, field::list(chain.elements)},
            {"notes", Tr::tr("Notes"), {}, field::list(chain.notes, noteFields)}});
    return field::named(chain, std::move(own));
}

} // namespace

Fields fields(Element& element) {
    const chain::ElementKind& kind = chain::kindOf(element);
    Fields own{field::deciding({"type", Tr::tr("Type"), {}, typeChoice(element), {}, field::required})};
    append(own, settingFields(element, kind.fields));
    own.push_back(expression("cost", Tr::tr("Cost per use"), {}, &element.cost));
    if (kind.hasNext())
        own.push_back(
            {"next", Tr::tr("Next"), Tr::tr("Where the process goes from here."), &element.next, Meaning::ElementRef});
    own.push_back(positionField(element.position));
    return field::named(element, std::move(own), "id");
}

Fields fields(Chain& chain) {
    return chainFields(chain, {});
}

Fields serviceFields(Chain& service) {
    return chainFields(service, {{"parameters", Tr::tr("Parameters"), Tr::tr("The names of the caller's arguments."),
                                  &service.parameters, Meaning::Name}});
}

static Fields typeFields(UnitType& type, const ProcessChain& model) {
    Fields own{field::withLists(expression("parameters", Tr::tr("Parameters"),
                                           Tr::tr("What each unit of this type may set, with the defaults."),
                                           &type.parameters)),
               {"externals", Tr::tr("Externals"), Tr::tr("Names for units outside that this type uses."),
                &type.externals, Meaning::Name}};
    append(own, levelFields(type, model));
    own.push_back({"services", Tr::tr("Services"), {}, field::list(type.services, serviceFields)});
    return field::named(type, std::move(own));
}

Fields fields(ProcessChain& model) {
    Records types = field::list<UnitType>(model.unitTypes, nullptr);
    types.fields = [&](std::size_t i) { return typeFields(model.unitTypes[i], model); };
    Fields all{
        {"timeUnit", Tr::tr("Time unit"),
         Tr::tr("Such as min or h. A time without a unit of its own, unlike 30 s, is in this unit."), &model.timeUnit},
        expression("warmUp", Tr::tr("Warm-up"), Tr::tr("The time before measuring starts. Empty: 0."), &model.warmUp),
        expression("duration", Tr::tr("Duration"), Tr::tr("The time that is measured in each replication."),
                   &model.duration, field::required),
        {"endWhenEmpty", Tr::tr("End when empty"),
         Tr::tr(
             "A replication ends once all processes have left and no more will come. The duration is then only a cap."),
         &model.endWhenEmpty},
        {"unitTypes", Tr::tr("Unit types"), {}, types}};
    append(all, levelFields(model, model));
    return all;
}

} // namespace ridgeline
