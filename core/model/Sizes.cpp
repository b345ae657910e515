#include "core/model/Sizes.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/expr/Indices.h"
#include "core/model/Place.h"
#include "core/model/Vocabulary.h"
#include <QRegularExpression>

namespace ridgeline {
namespace {

std::size_t entryCount(const std::optional<double>& size, std::size_t most) {
    return size >= 1.0 && size <= static_cast<double>(most) ? static_cast<std::size_t>(*size) : 1;
}
std::size_t entryCount(const Factor& factor) {
    return entryCount(factor.size, limits::factors);
}
std::size_t entryCount(const Response& response) {
    return entryCount(response.size, limits::responseSize);
}

/// Null where the constraint is on a single response.
const Response* sizedResponse(const Project& project, const Constraint& constraint) {
    const Response* response = findNamed(project.responses, constraint.response);
    return response && response->size ? response : nullptr;
}

template <class Sized> Sized namedEntry(Sized entry, std::size_t i) {
    entry.size.reset();
    entry.name = indexedName(entry.name, i + 1);
    const QString own = std::exchange(entry.labels, {}).value(static_cast<qsizetype>(i));
    if (!entry.label.isEmpty() || !own.isEmpty())
        entry.label = (entry.label.isEmpty() ? splitIndex(entry.name).stem : entry.label) + " [" +
                      (own.isEmpty() ? QString::number(i + 1) : own) + ']';
    return entry;
}

Response entryOf(const Response& response, std::size_t i) {
    return namedEntry(response, i);
}

Factor entryOf(const Factor& factor, std::size_t i) {
    Factor entry = namedEntry(factor, i);
    entry.lowers = entry.uppers = entry.starts = {};
    entry.lower = i < factor.lowers.size() ? factor.lowers[i] : factor.lower;
    entry.upper = i < factor.uppers.size() ? factor.uppers[i] : factor.upper;
    entry.start = i < factor.starts.size() ? factor.starts[i] : factor.start;
    if (const auto choices = listEntries(factor.startValue))
        entry.startValue = choices->value(static_cast<qsizetype>(i));
    return entry;
}

template <class Sized> std::vector<Sized> entriesOf(const std::vector<Sized>& list) {
    std::vector<Sized> entries;
    for (const Sized& each : list)
        for (std::size_t i = 0; i < entryCount(each); ++i)
            entries.push_back(each.size ? entryOf(each, i) : each);
    return entries;
}

/// Those of the classes or the members that `i` picks in a value.
QStringList namesOfEntries(const Project& project, const Expr& value) {
    static const QRegularExpression picked(R"((?<![\w.])(\w+)\s*\[\s*i\s*\]\.)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    const QString owner = picked.match(value).captured(1);
    if (const Unit* group = findNamed(project.model.chain.units, owner))
        return group->list("members");
    const Chain* chain = findNamed(project.model.chain.chains, owner);
    if (!chain)
        return {};
    const Vocabulary vocabulary(project);
    const Vocabulary::List* classes = vocabulary.classesOf(*chain);
    return classes ? classes->names() : QStringList();
}

/// Of one entry, from 1, or with 0 of all.
void setStart(Factor& factor, std::size_t index, double value) {
    const bool isChoice = factor.type == FactorType::Categorical;
    if (index == 0) {
        factor.starts.clear();
        if (isChoice)
            factor.startValue = factorValueText(factor, value);
        else
            factor.start = value;
        return;
    }
    Point starts = startPoint({.factors = entriesOf(std::vector{factor})});
    starts[index - 1] = value;
    factor.start.reset();
    if (isChoice)
        factor.startValue = listText(textsOf(starts, [&](double start) { return factorValueText(factor, start); }));
    else
        factor.starts = starts;
}

double numberFor(const QString& name, const QString& value, const Factor* factor) {
    if (factor && factor->type == FactorType::Categorical) {
        if (!factor->values.contains(value))
            throw InputError(name, Tr::tr("'%1' is not one of: %2.").arg(value, factor->values.join(", ")));
        return static_cast<double>(factor->values.indexOf(value));
    }
    const std::optional<double> number = literalNumber(value);
    if (!number)
        throw InputError(name, Tr::tr("'%1' is not a number.").arg(value));
    return *number;
}

void checkIndex(const IndexedName& name, std::size_t count) {
    if (name.index > count)
        throw InputError(indexedName(name.stem, name.index),
                         count == 0 ? Tr::tr("'%1' takes no index here.").arg(name.stem)
                                    : indexFault(name.stem, static_cast<double>(name.index), count).text());
}

void setParameter(Binding& parameter, const IndexedName& name, const QString& value) {
    std::optional<QStringList> entries = listEntries(parameter.value);
    checkIndex(name, entries ? static_cast<std::size_t>(entries->size()) : 0);
    const QString number = exactNumber(numberFor(name.stem, value, nullptr));
    if (entries && name.index == 0)
        entries->fill(number);
    else if (entries)
        (*entries)[static_cast<qsizetype>(name.index) - 1] = number;
    parameter.value = entries ? listText(*entries) : number;
}

} // namespace

Project unfolded(Project project) {
    std::vector<Constraint> constraints;
    for (const Constraint& constraint : project.constraints) {
        const Response* response = sizedResponse(project, constraint);
        for (std::size_t i = 1; i <= (response ? entryCount(*response) : 1); ++i)
            constraints.emplace_back(constraint).response =
                response ? indexedName(response->name, i) : constraint.response;
    }
    project.constraints = std::move(constraints);
    project.factors = entriesOf(project.factors);
    for (Response& response : project.responses)
        if (response.size && response.labels.isEmpty())
            response.labels = namesOfEntries(project, response.value);
    project.responses = entriesOf(project.responses);
    return project;
}

QString foldedPlace(const Project& project, const QString& place) {
    const QString list = place.section('[', 0, 0);
    std::vector<std::size_t> counts;
    if (list == "factors")
        counts = mapped(project.factors, [](const Factor& factor) { return entryCount(factor); });
    else if (list == "responses")
        counts = mapped(project.responses, [](const Response& response) { return entryCount(response); });
    else if (list == "constraints")
        counts = mapped(project.constraints, [&](const Constraint& constraint) {
            const Response* response = sizedResponse(project, constraint);
            return response ? entryCount(*response) : 1;
        });
    std::size_t index = place.section('[', 1).section(']', 0, 0).toULongLong();
    for (std::size_t i = 0; i < counts.size() && place != list; index -= counts[i++])
        if (index < counts[i])
            return itemPlace(list, i) + place.section(']', 1);
    return place;
}

void setValue(Project& project, const QString& name, const QString& value) {
    const IndexedName parts = splitIndex(name);
    if (Binding* parameter = findNamed(project.parameters, parts.stem))
        return setParameter(*parameter, parts, value);
    bool isKnown = false;
    for (Factor& factor : project.factors) {
        const bool isWhole = factor.name == name || splitIndex(factor.name).stem == name;
        if (!isWhole && factor.name != parts.stem)
            continue;
        if (!isWhole)
            checkIndex(parts, factor.size ? entryCount(factor) : 0);
        setStart(factor, isWhole ? 0 : parts.index, numberFor(name, value, &factor));
        isKnown = true;
    }
    if (!isKnown) {
        const QStringList known = namesOf(project.factors) + namesOf(project.parameters);
        throw InputError(name, Tr::tr("There is no factor or parameter '%1'.").arg(name) + suggestion(name, known));
    }
}

Bindings parameterEntries(const Project& project) {
    Bindings all;
    for (const Binding& parameter : project.parameters) {
        const std::optional<QStringList> entries = listEntries(parameter.value);
        if (!entries)
            all.push_back(parameter);
        for (std::size_t i = 0; const QString& entry : entries.value_or(QStringList()))
            all.push_back({indexedName(parameter.name, ++i), entry});
    }
    return all;
}

QStringList entriesNamed(const Project& project, const QString& name) {
    QStringList names = namesOf(project.factors);
    names.removeIf([&](const QString& each) { return splitIndex(each).stem != name; });
    return names.isEmpty() ? QStringList(name) : names;
}

std::vector<std::size_t> meantBy(const Node& name, const QStringList& names) {
    const bool isFixed = name.arguments.size() == 1 && name.arguments[0].op == Op::Number;
    const QString wanted = isFixed ? withIndices(name.name, std::array{name.arguments[0].number}) : name.name;
    std::vector<std::size_t> meant;
    for (std::size_t i = 0; const QString& each : names) {
        if (each == wanted || (wanted.endsWith("[]") && each.startsWith(QStringView(wanted).chopped(1))))
            meant.push_back(i);
        ++i;
    }
    return meant;
}

std::vector<EntryRun> entryRunsIn(const QStringList& names) {
    std::vector<EntryRun> all;
    for (std::size_t i = 0; const QString& name : names) {
        const auto [stem, index] = splitIndex(name);
        if (index == 1)
            all.push_back({stem, i, 1});
        else if (!all.empty() && all.back().stem == stem && all.back().first + index == i + 1 &&
                 all.back().size + 1 == index)
            ++all.back().size;
        ++i;
    }
    return all;
}

QString wholeTitle(const Named& entry) {
    return entry.title().left(entry.title().lastIndexOf('[')).trimmed();
}

QString entryTitle(const Named& entry) {
    return entry.title().section('[', -1).section(']', 0, 0);
}

} // namespace ridgeline
