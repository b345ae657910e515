#include "core/edit/Rename.h"

#include "core/base/Text.h"
#include "core/chain/Address.h"
#include "core/chain/ChainOutputs.h"
#include "core/edit/References.h"
#include "core/expr/Syntax.h"
#include "core/project/Fields.h"

namespace ridgeline {
namespace {

/// A name, and the list that it must be unique in.
struct NameSlot {
    QString* name;
    QString place;
    QString list;
};

/// Parameters, factors, tables and responses share one space of names, and so do a level's units and chains.
QString nameSpaceOf(const QString& list) {
    const QString key = list.section('.', -1);
    QString owner = list.section('.', 0, -2);
    if (owner.isEmpty())
        return key == QLatin1String("scenarios") ? key : QString();
    const bool isOfUnit = owner.section('.', -1).startsWith(QLatin1String("units["));
    if (!isOfUnit && QStringList{"units", "externals", "chains", "services"}.contains(key))
        return owner;
    return key == QLatin1String("attributes") ? owner + ".parameters" : list;
}

std::vector<NameSlot> nameSlots(Project& project) {
    std::vector<NameSlot> found;
    forEachField(fields(project), {}, [&](const Field& field, const QString& place) {
        const QString record = place.section('.', 0, -2);
        for (const FieldText& each : textsIn(field, place))
            if (each.place != place)
                found.push_back({each.binding ? &each.binding->name : each.text, each.place, nameSpaceOf(place)});
            else if (field.meaning == Meaning::Name)
                found.push_back({each.text, record, nameSpaceOf(record.left(record.lastIndexOf('[')))});
    });
    return found;
}

/// An entry in a list of names may also be given by its name, as `model.outputs.cost`.
bool isAt(const NameSlot& slot, const QString& place) {
    return slot.place == place || (slot.place.endsWith(']') && place.endsWith(*slot.name) &&
                                   childPlace(slot.place.left(slot.place.lastIndexOf('[')), *slot.name) == place);
}

void renameOrThrow(Project& project, const QString& place, const QString& newName) {
    const std::vector<Reference> before = referencesIn(project);
    const std::vector<NameSlot> names = nameSlots(project);
    const auto slot = std::ranges::find_if(names, [&](const NameSlot& each) { return isAt(each, place); });
    if (slot == names.end())
        throw InputError(place, Tr::tr("There is nothing with a name here."));
    if (*slot->name == newName)
        return;
    if (!isValidName(newName))
        throw InputError(place, Tr::tr("'%1' cannot be a name. Use letters, digits and _, begin with a letter, and "
                                       "avoid the words of the expression language.")
                                    .arg(newName));
    const bool isBuiltIn = slot->list == QLatin1String("model.unitTypes") &&
                           chain::builtInUnitTypes().contains(newName) &&
                           (!chain::mayBeHidden(newName) || !unitsByPath(project, newName).empty());
    if (isBuiltIn || std::ranges::any_of(
                         names, [&](const NameSlot& each) { return each.list == slot->list && *each.name == newName; }))
        throw InputError(place, Tr::tr("The name '%1' is taken.").arg(newName));

    for (auto use = before.rbegin(); use != before.rend(); ++use)
        if (use->definition == slot->name)
            use->text->replace(use->start, use->length, newName);
    *slot->name = newName;

    // The key of an assignment or an argument is a use, not a definition, and is free to mean something else.
    const std::vector<Reference> after = referencesIn(project);
    // A use that is gone has become the variable of a loop.
    for (const Reference& use : before)
        if (after.size() < before.size() && use.definition == slot->name &&
            std::ranges::count(after, use.text, &Reference::text) <
                std::ranges::count(before, use.text, &Reference::text))
            throw InputError(place,
                             Tr::tr("The name '%1' already means something else at %2.").arg(newName, use.place));
    for (std::size_t i = 0; i < before.size() && before.size() == after.size(); ++i)
        if (before[i].definition && before[i].text != slot->name && after[i].definition != before[i].definition)
            throw InputError(place,
                             Tr::tr("The name '%1' already means something else at %2.").arg(newName, before[i].place));
}

} // namespace

void renameAt(Project& project, const QString& place, const QString& newName) {
    if (place.isEmpty()) {
        project.name = newName;
        return;
    }
    Project renamed = project;
    renameOrThrow(renamed, place, newName);
    project = std::move(renamed);
}

QString freeName(const QString& stem, const std::function<bool(const QString&)>& isTaken) {
    QString name = stem;
    name.removeIf([](QChar letter) { return !letter.isLetterOrNumber() && letter != '_'; });
    if (!isValidName(name))
        name.prepend('_');
    QString base = name;
    while (base.back().isDigit())
        base.chop(1);
    for (qlonglong number = std::max(1, name.mid(base.size()).toInt()) + 1LL; isTaken(name); ++number)
        name = base + QString::number(number);
    return name;
}

QString freeNameOnLevel(const Project& project, int type, const QString& stem) {
    const Level& level = levelOf(project, type);
    return freeName(stem, [&](const QString& name) {
        return findNamed(level.units, name) || findNamed(level.chains, name) || findNamed(level.services, name) ||
               externalsOf(project, type).contains(name);
    });
}

QString freeNameInProject(const Project& project, const QString& stem) {
    const ProcessChain& model = project.model.chain;
    return freeName(stem, [&](const QString& name) {
        for (int type = topLevel; std::cmp_less(type, model.unitTypes.size()); ++type) {
            const Level& level = levelOf(project, type);
            if (findNamed(level.variables, name) ||
                (type != topLevel && findNamed(model.unitTypes[type].parameters, name)))
                return true;
            for (std::size_t i = 0; i < chainCount(level); ++i)
                if (findNamed(chainAt(level, i).attributes, name) || chainAt(level, i).parameters.contains(name))
                    return true;
        }
        return findNamed(project.parameters, name) || findNamed(project.factors, name) ||
               findNamed(project.tables, name) || findNamed(project.responses, name);
    });
}

} // namespace ridgeline
