#include "widgets/editors/Slot.h"

#include "core/base/Overloaded.h"
#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/edit/Edits.h"
#include "core/edit/Promote.h"
#include "core/edit/Rename.h"
#include "core/edit/ServiceLevel.h"
#include "core/expr/Indices.h"
#include "widgets/editors/SlotContext.h"

#include <QLocale>
#include <QRegularExpression>

namespace ridgeline {
namespace {

using Kind = SlotView::Kind;

std::size_t entryOf(const Slot& slot) {
    return static_cast<std::size_t>(slot.index);
}

QString editableNumbers(QStringList numbers) {
    std::ranges::transform(numbers, numbers.begin(), editableLiteral);
    return numbers.join("; ");
}

void describeText(SlotView& view, const Project& project, const Slot& slot, const Field& field) {
    constexpr std::array kinds{Kind::Text, Kind::LongText, Kind::Name, Kind::Expression, Kind::Number};
    auto choices = referenceChoices(project, slot, field.meaning);
    if (!choices) {
        view.kind = kinds.at(static_cast<std::size_t>(field.meaning));
        if (field.meaning == Meaning::Literal)
            view.text = editableLiteral(view.text);
        return;
    }
    view.kind = Kind::Choice;
    view.choices = std::move(*choices);
    if (field.meaning == Meaning::MethodRef && view.text.isEmpty() && !view.choices.empty())
        view.text = view.choices.front().value;
    else if (field.meaning != Meaning::MethodRef && (!field.isRequired || view.text.isEmpty()))
        view.choices.insert(view.choices.begin(), SlotChoice{{}, QStringLiteral("–")});
    if (std::ranges::count(view.choices, view.text, &SlotChoice::value) == 0)
        view.choices.push_back({view.text, view.text});
}

SlotView viewOption(const Project& project, const Slot& slot, const OptionSpec& spec) {
    const Binding* given = findNamed(project.optimizer.options, spec.name);
    const QString current = Options({spec}, project).choice(qPrintable(spec.name));
    // The comma may be the decimal point.
    const QString shown = editableNumbers(current.split(','));
    SlotView view{Kind::Number, "optimizer.options." + slot.option, spec.label,
                  spec.help,    given ? shown : QString(),          shown};
    for (const QString& choice : spec.choices)
        view.choices.push_back({choice, choice});
    if (!view.choices.empty()) {
        view.kind = Kind::Choice;
        view.text = current;
    }
    return view;
}

void setOption(Project& project, const Slot& slot, const QString& text) {
    const auto spec = optionOf(project, slot);
    QStringList values = spec->mayListFactors ? text.split(';') : QStringList(text);
    for (QString& each : values)
        if (!text.isEmpty() && spec->choices.isEmpty())
            each = exactNumber(readNumber(each));
    const QString value = values.join(',');
    std::erase_if(project.optimizer.options, [&](const Binding& option) { return option.name == slot.option; });
    if (!value.isEmpty())
        project.optimizer.options.push_back({slot.option, value});
}

/// After a change of type: what the new type has no field for would not be saved, so it goes now, where undo sees it.
void clearLostFields(const Fields& before, const Fields& after) {
    for (const Field& field : before) {
        const Field* kept = findField(after, field.key);
        const auto listOf = [](const Field& each) {
            auto* const* list = std::get_if<QStringList*>(&each.target);
            return list ? *list : nullptr;
        };
        if (kept && kept->target.index() == field.target.index() && listOf(*kept) == listOf(field))
            continue;
        std::visit(Overloaded{[](auto* member) { *member = {}; }, [](double*) {}, [](const Choice&) {},
                              [](const NumberOrList& numbers) {
                                  if (std::holds_alternative<double*>(numbers.one))
                                      numbers.each->clear();
                                  else
                                      numbers.set({}, false);
                              },
                              [](const Records& records) {
                                  for (std::size_t i = records.size(); i > 0; --i)
                                      records.remove(i - 1);
                              }},
                   field.target);
    }
}

/// A call keeps a service that its unit has, and the arguments that still mean what they did: a time of work is no
/// number of places.
void fitCall(Project& project, const QString& record, const QStringList& formerParameters) {
    const Fields fields = fieldsAt(project, record);
    const std::vector<chain::Service> services = servicesAt(project, record);
    if (services.empty())
        return;
    QString& name = *std::get<QString*>(findField(fields, "service")->target);
    const chain::Service* service = findNamed(services, name);
    service = service ? service : &services.front();
    name = service->name;
    QStringList& arguments = *std::get<QStringList*>(findField(fields, "arguments")->target);
    while (arguments.size() < service->parameters.size())
        arguments << service->fresh.value(arguments.size(), "1");
    arguments.resize(service->parameters.size());
    for (qsizetype i = 0; i < std::min(arguments.size(), formerParameters.size()); ++i)
        if (formerParameters[i] != service->parameters[i])
            arguments[i] = service->fresh.value(i, "1");
}

/// A comma parts two numbers only before a space, as it may be a decimal one.
QStringList readNumbers(const QString& text) {
    QStringList numbers = text.split(QRegularExpression(",?[;\\s]+"), Qt::SkipEmptyParts);
    for (QString& number : numbers)
        number = exactNumber(readNumber(number));
    return numbers;
}

/// A number in the `unit` of its field, which may be written with that unit, with another of time, or as a percentage.
double readQuantity(const QString& text, const QString& unit) {
    static const QRegularExpression withUnit(R"(^\s*(.*\d)\s*(\D+?)\s*$)");
    const QRegularExpressionMatch match = withUnit.match(text);
    const QString number = match.captured(1), written = match.captured(2);
    if (match.hasMatch() && written == unit)
        return readNumber(number);
    if (written == "%")
        return readNumber(number) / 100;
    const std::optional<double> from = secondsInSpan(written), to = secondsInSpan(unit);
    return from && to ? readNumber(number) * *from / *to : readNumber(text);
}

/// None where the record is no element or unit.
std::optional<Part> partAt(const Project& project, const QString& record) {
    chain::Hierarchy hierarchy(project.model.chain);
    const chain::PlaceInModel at(project, hierarchy, record);
    return at.part && at.address.field.isEmpty() ? std::optional(*at.part) : std::nullopt;
}

int chosenIndex(const Choice& choice, const QString& text) {
    for (int i = 0; i < choice.keys.size(); ++i)
        if (text.compare(choice.keys[i], Qt::CaseInsensitive) == 0 ||
            text.compare(choice.labels[i], Qt::CaseInsensitive) == 0)
            return i;
    throw InputError({}, Tr::tr("'%1' is not one of: %2.").arg(text, choice.labels.join(", ")));
}

void setBindingName(Project& project, const Slot& slot, Bindings& bindings, const QString& name) {
    Binding& binding = bindings[entryOf(slot)];
    if (definesNames(slot))
        return renameAt(project, childPlace(childPlace(slot.record, slot.key), binding.name), name);
    if (name != binding.name && findNamed(bindings, name))
        throw InputError({}, Tr::tr("The name '%1' is used twice.").arg(name));
    binding.name = name;
}

/// So that a new record is valid as it comes.
void fillIn(Project& project, const QString& place, const QString& stem) {
    for (const Field& field : fieldsAt(project, place)) {
        auto* const* text = std::get_if<QString*>(&field.target);
        if (text && field.meaning == Meaning::Name)
            **text = freeNameInProject(project, stem);
        else if (text && field.meaning == Meaning::ResponseRef && !project.responses.empty())
            **text = project.responses.back().name;
        else if (text && field.meaning == Meaning::Expression && field.isRequired)
            **text = "1";
        else if (field.key == std::string_view("atMost"))
            *std::get<std::optional<double>*>(field.target) = 1;
    }
}

/// On a response that is not the objective, and without a limit: one that we made up would stay beside the user's.
void appendConstraint(Project& project) {
    QString& name = project.constraints.emplace_back().response;
    for (const Response& response : project.responses)
        if (name.isEmpty() || !project.objective || response.name != project.objective->response)
            name = response.name;
}

} // namespace

QString SlotView::display() const {
    const auto chosen = std::ranges::find(choices, text, &SlotChoice::value);
    return chosen == choices.end() ? text : chosen->label;
}

const Field* findField(const Fields& fields, const QString& key) {
    const auto found =
        std::ranges::find_if(fields, [&](const Field& field) { return key == QLatin1String(field.key); });
    return found == fields.end() ? nullptr : &*found;
}

std::optional<SlotView> viewSlot(Project& project, const Slot& slot) {
    if (!slot.option.isEmpty()) {
        const auto spec = optionOf(project, slot);
        return spec ? std::optional(viewOption(project, slot, *spec)) : std::nullopt;
    }
    const Fields fields = fieldsAt(project, slot.record);
    const Field* field = findField(fields, slot.key);
    if (!field)
        return std::nullopt;
    SlotView view{Kind::Number, childPlace(slot.record, slot.key), slotLabel(project, slot, *field), field->help};
    if (view.place == "optimizer.budget" && (!project.optimizer.timeLimit || project.optimizer.untilSure))
        view.placeholder =
            (project.optimizer.untilSure ? Tr::tr("%1 replications in the first round") : Tr::tr("%1 replications"))
                .arg(budgetOf(project));
    if (view.place == "optimizer.timeLimit")
        view.placeholder = project.optimizer.untilSure ? Tr::tr("%1 s").arg(Optimizer::usualPatience)
                                                       : Tr::tr("As long as the budget lasts");
    bool exists = true;
    std::visit(
        Overloaded{
            [&](const QString* text) {
                view.text = *text;
                describeText(view, project, slot, *field);
            },
            [&](const double* number) { view.text = editableNumber(*number); },
            [&](const std::optional<double>* number) { view.text = *number ? editableNumber(**number) : QString(); },
            [&](const NumberOrList& numbers) { view.text = textsOf(numbers.get(), editableNumber).join("; "); },
            [&](const bool* flag) {
                view.kind = Kind::Flag;
                view.text = *flag != field->isInverse ? "true" : "";
            },
            [&](const std::optional<bool>* flag) {
                view.kind = Kind::Choice;
                view.text = !*flag ? "" : **flag ? "true" : "false";
                view.choices = {{"", Tr::tr("As suits the method")}, {"true", Tr::tr("Yes")}, {"false", Tr::tr("No")}};
            },
            [&](const Choice& choice) {
                view.kind = Kind::Choice;
                view.text = choice.keys[choice.get()];
                for (qsizetype i = 0; i < choice.keys.size(); ++i)
                    view.choices.push_back({choice.keys[i], choice.labels[i]});
            },
            [&](const QStringList* list) {
                exists = slot.index < list->size();
                view.kind = Kind::Name;
                view.text = slot.index < 0 ? list->join(", ") : list->value(slot.index);
                if (slot.index < 0 && field->meaning == Meaning::Literal)
                    view.text = editableNumbers(*list);
                if (slot.index < 0)
                    return;
                view.place = itemPlace(view.place, entryOf(slot));
                describeText(view, project, slot, *field);
            },
            [&](const Bindings* bindings) {
                exists = entryOf(slot) < bindings->size();
                const Binding binding = exists ? (*bindings)[entryOf(slot)] : Binding();
                view.kind = Kind::Name;
                view.place = childPlace(view.place, binding.name);
                view.text = slot.isName ? binding.name : binding.value;
                if (!slot.isName)
                    describeText(view, project, slot, *field);
            },
            [&](const Cells*) { exists = false; },
            [&](const Records&) { exists = false; },
        },
        field->target);
    return exists ? std::optional(view) : std::nullopt;
}

void setSlot(Project& project, const Slot& slot, const QString& text) {
    const auto view = viewSlot(project, slot);
    if (!view || view->text == text)
        return;
    if (!slot.option.isEmpty())
        return setOption(project, slot, text.trimmed());
    const Fields fields = fieldsAt(project, slot.record);
    const Field& field = *findField(fields, slot.key);
    const Meaning meaning = field.meaning;
    // Outputs are named by the other program, so a change corrects the name and renames nothing.
    const bool renames = meaning == Meaning::Name && slot.key != "outputs";
    const bool changesCall = meaning == Meaning::ServiceRef || (meaning == Meaning::UnitRef && slot.index < 0);
    const QStringList formerParameters = changesCall ? calledParameters(project, slot.record) : QStringList();
    const std::optional<Part> formerPart = partAt(project, slot.record);
    const auto quantity = [&](const QString& entry) { return readQuantity(entry, unitOfRecord(project, slot.record)); };
    std::visit(
        Overloaded{
            [&](QString* value) {
                if (renames)
                    renameAt(project, slot.record, text.trimmed());
                else if (meaning == Meaning::MethodRef)
                    setMethod(project.optimizer, text);
                else
                    *value = text;
            },
            [&](double* value) { *value = quantity(text); },
            [&](std::optional<double>* value) {
                *value = text.trimmed().isEmpty() ? std::nullopt : std::optional(quantity(text));
            },
            [&](const NumberOrList& numbers) {
                const QStringList each = text.split(';');
                const bool isCleared = text.trimmed().isEmpty() && !field.isRequired;
                numbers.set(isCleared ? std::vector<double>() : mapped(each, quantity), each.size() > 1);
            },
            [&](bool* value) { *value = (text == "true") != field.isInverse; },
            [&](std::optional<bool>* value) { *value = text.isEmpty() ? std::nullopt : std::optional(text == "true"); },
            [&](const Choice& choice) { choice.set(chosenIndex(choice, text.trimmed())); },
            [&](QStringList* list) {
                if (slot.index < 0 && meaning == Meaning::Literal)
                    *list = readNumbers(text);
                else if (slot.index < 0)
                    *list = text.split(QRegularExpression("[,;\\s]+"), Qt::SkipEmptyParts);
                else if (renames)
                    renameAt(project, view->place, text.trimmed());
                else
                    (*list)[slot.index] = text;
            },
            [&](Bindings* bindings) {
                if (slot.isName)
                    return setBindingName(project, slot, *bindings, text.trimmed());
                const bool isNumber = meaning == Meaning::Literal && !isValidName(text.trimmed());
                const bool isList = isNumber && field.mayBeList && (isListText(text) || text.contains(';'));
                (*bindings)[entryOf(slot)].value = isList ? listText(readNumbers(QString(text).remove('[').remove(']')))
                                                   : isNumber ? exactNumber(readNumber(text))
                                                              : text;
            },
            [](Cells*) {},
            [](const Records&) {},
        },
        field.target);
    if (field.decidesFields && slot.record != "model")
        clearLostFields(fields, fieldsAt(project, slot.record));
    if (changesCall)
        fitCall(project, slot.record, formerParameters);
    if (!text.isEmpty())
        letKindFollow(project, slot);
    for (std::size_t i = 0; slot.key == "value" && i < project.responses.size(); ++i)
        if (slot.record == itemPlace("responses", i))
            relabelServiceLevel(project, project.responses[i]);
    if (formerPart && (renames || slot.key == "label"))
        retitleFactors(project, slot.record, *formerPart);
    if (formerPart && slot.key == "unit")
        removeSpareServer(project, addressOf(project, slot.record).type, formerPart->text("unit"));
    if (slot.record == "objective" && slot.key == "kind" && project.objective->kind <= ObjectiveKind::Maximize &&
        project.objective->response.isEmpty())
        fillIn(project, slot.record, {});
}

void appendEntry(Project& project, const Slot& slot) {
    const Fields fields = fieldsAt(project, slot.record);
    const Field& field = *findField(fields, slot.key);
    const QString place = childPlace(slot.record, slot.key);
    const QString stem = slot.key.chopped(1);
    if (auto* const* list = std::get_if<QStringList*>(&field.target)) {
        **list << (field.meaning == Meaning::Name         ? freeNameInProject(project, stem)
                   : field.meaning == Meaning::Expression ? "0"
                                                          : "");
    } else if (auto* const* bindings = std::get_if<Bindings*>(&field.target)) {
        const auto isTaken = [&](const QString& name) { return findNamed(**bindings, name) != nullptr; };
        QStringList names = namesForSlot(project, {slot.record, slot.key, 0, true});
        names.removeIf(isTaken);
        const QString name =
            definesNames(slot) ? freeNameInProject(project, stem) : names.value(0, freeName("name", isTaken));
        (*bindings)->push_back({name, field.meaning == Meaning::UnitRef ? "" : "0"});
    } else if (place == "constraints") {
        appendConstraint(project);
    } else {
        const auto& records = std::get<Records>(field.target);
        records.append();
        fillIn(project, records.shape == Records::Shape::List ? itemPlace(place, records.size() - 1) : place, stem);
    }
}

void removeEntry(Project& project, const Slot& slot) {
    const Fields fields = fieldsAt(project, slot.record);
    const Field& field = *findField(fields, slot.key);
    if (auto* const* list = std::get_if<QStringList*>(&field.target))
        (*list)->removeAt(slot.index);
    else if (auto* const* bindings = std::get_if<Bindings*>(&field.target))
        (*bindings)->erase((*bindings)->begin() + slot.index);
    else
        std::get<Records>(field.target).remove(entryOf(slot));
}

QString editableNumber(double value) {
    return exactNumber(value).replace('.', QLocale().decimalPoint());
}

double readNumber(const QString& text) {
    const QString decimalPoint = QLocale().decimalPoint();
    const QString plain = text.trimmed();
    static const QRegularExpression thousands(R"(^[-+]?[1-9]\d{0,2}(\.\d{3})+$)");
    const auto number = literalNumber(QString(plain).replace(decimalPoint, "."));
    if (!number || (decimalPoint != "." && thousands.match(plain).hasMatch()))
        throw InputError({}, Tr::tr("'%1' is not a number. Write it like %2, without thousands separators.")
                                 .arg(plain, editableNumber(1234.5)));
    return *number;
}

QString editableLiteral(const QString& stored) {
    const auto number = literalNumber(stored);
    if (const std::optional<QStringList> entries = listEntries(stored))
        return '[' + editableNumbers(*entries) + ']';
    return number ? editableNumber(*number) : stored;
}

} // namespace ridgeline
