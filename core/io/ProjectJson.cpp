#include "core/base/Overloaded.h"
#include "core/expr/Indices.h"
#include "core/io/Json.h"
#include "core/model/Vocabulary.h"
#include "core/project/Validation.h"

namespace ridgeline {
namespace {

class ProjectReader {
public:
    Problems problems;

    void readRecord(const Json& json, const std::function<Fields()>& describe, const QString& place) {
        if (!expect(json.is_object(), place, Tr::tr("An object in { } belongs here.")))
            return;
        const std::size_t known = problems.size();
        Fields fields = describe();
        const bool varies = std::ranges::any_of(fields, &Field::decidesFields);
        for (const Field& field : fields)
            if (field.decidesFields)
                readField(json, field, place);
        const bool isKindKnown = problems.size() == known;
        if (varies)
            fields = describe();
        QStringList keys;
        for (const Field& field : fields) {
            keys << field.key;
            if (!field.decidesFields)
                readField(json, field, place);
        }
        for (const auto& item : json.items()) {
            const QString key = QString::fromStdString(item.key());
            if (isKindKnown && !keys.contains(key) && !(place.isEmpty() && key == "format"))
                problems.push_back(
                    {childPlace(place, key), Tr::tr("The key '%1' is unknown here.").arg(key) + suggestion(key, keys)});
        }
    }

private:
    bool expect(bool holds, const QString& place, const QString& message) {
        if (!holds)
            problems.push_back({place, message});
        return holds;
    }

    bool expectList(const Json& json, const QString& place) {
        return expect(json.is_array(), place, Tr::tr("A list in [ ] belongs here."));
    }

    double number(const Json& json, const QString& place) {
        if (json.is_number())
            return json.get<double>();
        problems.push_back({place, Tr::tr("A number belongs here.")});
        return 0;
    }

    bool flag(const Json& json, const QString& place) {
        return expect(json.is_boolean(), place, Tr::tr("true or false belongs here.")) && json.get<bool>();
    }

    QString text(const Json& json, bool orNumber, const QString& place) {
        if (json.is_string())
            return QString::fromStdString(json.get_ref<const std::string&>());
        if (json.is_number() && orNumber)
            return exactNumber(json.get<double>());
        problems.push_back({place, orNumber ? Tr::tr("A number or a text in quotes belongs here.")
                                            : Tr::tr("A text in quotes belongs here.")});
        return {};
    }

    QString textOrList(const Json& json, const Field& field, const QString& place) {
        if (!field.mayBeList || !json.is_array())
            return text(json, mayBeNumber(field.meaning), place);
        QStringList entries;
        for (const Json& entry : json)
            entries << text(entry, mayBeNumber(field.meaning),
                            itemPlace(place, static_cast<std::size_t>(entries.size())));
        if (const auto back = listEntries(listText(entries)); !back || back->size() != entries.size())
            problems.push_back({place, Tr::tr("Each entry of a list is one value, with all its brackets closed.")});
        return listText(entries);
    }

    void readNumbers(const Json& json, const NumberOrList& target, const QString& place) {
        std::vector<double> numbers;
        for (const Json& each : json.is_array() && !json.empty() ? json : Json::array({json}))
            numbers.push_back(number(each, json.is_array() ? itemPlace(place, numbers.size()) : place));
        target.set(numbers, json.is_array());
    }

    void readField(const Json& record, const Field& field, const QString& place) {
        const QString here = childPlace(place, field.key);
        if (const auto found = record.find(field.key); found != record.end())
            return readValue(*found, field, here);
        // What can be empty may be, so that half-edited projects open; `validate` then asks for it.
        const auto* records = std::get_if<Records>(&field.target);
        const bool hasNoEmptyForm = std::holds_alternative<double*>(field.target) ||
                                    std::holds_alternative<NumberOrList>(field.target) || field.decidesFields ||
                                    (records && records->shape == Records::Shape::One);
        expect(!field.isRequired || !hasNoEmptyForm, here, Tr::tr("A value is needed here."));
    }

    void readValue(const Json& json, const Field& field, const QString& place) {
        std::visit(Overloaded{
                       [&](QString* value) { *value = textOrList(json, field, place); },
                       [&](const NumberOrList& numbers) { readNumbers(json, numbers, place); },
                       [&](double* value) { *value = number(json, place); },
                       [&](std::optional<double>* value) { *value = number(json, place); },
                       [&](bool* value) { *value = flag(json, place) != field.isInverse; },
                       [&](std::optional<bool>* value) { *value = flag(json, place); },
                       [&](QStringList* list) {
                           for (std::size_t i = 0, n = expectList(json, place) ? json.size() : 0; i < n; ++i)
                               *list << text(json[i], true, itemPlace(place, i));
                       },
                       [&](Bindings* bindings) { readBindings(json, *bindings, field, place); },
                       [&](Cells* cells) { readCells(json, *cells, place); },
                       [&](const Choice& choice) { readChoice(json, choice, place); },
                       [&](const Records& records) { readRecords(json, records, place); },
                   },
                   field.target);
    }

    void readBindings(const Json& json, Bindings& bindings, const Field& field, const QString& place) {
        if (!expect(json.is_object(), place, Tr::tr("An object in { } belongs here.")))
            return;
        for (const auto& item : json.items()) {
            const QString name = QString::fromStdString(item.key());
            const bool isList = mayBindLists(field) && item.value().is_array();
            QStringList values;
            for (const Json& each : isList ? item.value() : Json::array({item.value()}))
                values << textOrList(each, field, childPlace(place, name));
            bindings.push_back({name, values.join(',')});
        }
    }

    void readCells(const Json& json, Cells& cells, const QString& place) {
        if (!expectList(json, place) || json.empty())
            return;
        cells.width = std::ssize(json[0]);
        const auto isCell = [&](const Json& cell) {
            return cell.is_number() || (cell.is_string() && isCellWord(text(cell, false, place)));
        };
        for (std::size_t i = 0; i < json.size(); ++i) {
            const Json& row = json[i];
            if (!row.is_array() || std::ssize(row) != cells.width || !std::ranges::all_of(row, isCell)) {
                problems.push_back(
                    {itemPlace(place, i),
                     Tr::tr("Each row is a list of %1 numbers, or words of letters, digits and _.").arg(cells.width)});
                return;
            }
            for (const Json& cell : row) {
                if (cell.is_string()) {
                    cells.words.resize(cells.values.size());
                    cells.words << text(cell, false, place);
                }
                cells.values << (cell.is_string() ? 0 : cell.get<double>());
            }
            if (!cells.words.isEmpty())
                cells.words.resize(cells.values.size());
        }
    }

    void readChoice(const Json& json, const Choice& choice, const QString& place) {
        const QString key = json.is_string() ? text(json, false, place) : QString::fromStdString(json.dump());
        if (const qsizetype index = choice.keys.indexOf(key); index >= 0)
            choice.set(static_cast<int>(index));
        else
            problems.push_back({place, Tr::tr("'%1' is not one of: %2.").arg(key, choice.keys.join(", ")) +
                                           suggestion(key, choice.keys)});
    }

    void readRecords(const Json& json, const Records& records, const QString& place) {
        const bool isList = records.shape == Records::Shape::List;
        const std::size_t count = !isList ? 1 : expectList(json, place) ? json.size() : 0;
        // What a unit's type means hangs on the names of all unit types, also of later ones.
        const bool namesComeFirst = place == "model.unitTypes";
        for (std::size_t i = 0; i < count && namesComeFirst; ++i) {
            records.append();
            if (const Json name = json[i].is_object() ? json[i].value("name", Json()) : Json(); name.is_string())
                readValue(name, records.fields(i).front(), place);
        }
        for (std::size_t i = 0; i < count && problems.size() < mostProblems; ++i) {
            if (!namesComeFirst)
                records.append();
            const Json& item = isList ? json[i] : json;
            const QString here = isList ? itemPlace(place, i) : place;
            if (records.isTuple && !item.is_object())
                readTuple(item, records.fields(i), here);
            else
                readRecord(item, [&] { return records.fields(i); }, here);
        }
    }

    void readTuple(const Json& json, const Fields& fields, const QString& place) {
        if (expect(json.is_array() && json.size() == fields.size(), place,
                   Tr::tr("A list of %1 values belongs here.").arg(fields.size())))
            for (std::size_t i = 0; i < fields.size(); ++i)
                readValue(json[i], fields[i], childPlace(place, fields[i].key));
    }

    static constexpr std::size_t mostProblems = 1000;
};

Json textJson(const QString& text, Meaning meaning) {
    const std::optional<double> number = mayBeNumber(meaning) ? literalNumber(text) : std::nullopt;
    return number && exactNumber(*number) == text ? numberJson(*number) : Json(text.toStdString());
}

Json textOrListJson(const QString& text, const Field& field) {
    const std::optional<QStringList> entries = field.mayBeList ? listEntries(text) : std::nullopt;
    if (!entries || listEntries(listText(*entries)) != entries)
        return textJson(text, field.meaning);
    Json list = Json::array();
    for (const QString& entry : *entries)
        list.push_back(textJson(entry, field.meaning));
    return list;
}

Json recordJson(const Fields& fields, bool isTuple = false);

/// Null for what is left out.
Json fieldJson(const Field& field) {
    Json json;
    std::visit(Overloaded{
                   [&](const QString* text) { json = text->isEmpty() ? Json() : textOrListJson(*text, field); },
                   [&](const NumberOrList& numbers) {
                       for (const double number : numbers.get())
                           (numbers.each->empty() ? json : json.emplace_back()) = numberJson(number);
                   },
                   [&](const double* value) { json = numberJson(*value); },
                   [&](const std::optional<double>* value) { json = *value ? numberJson(**value) : Json(); },
                   [&](const bool* value) { json = *value ? Json(!field.isInverse) : Json(); },
                   [&](const std::optional<bool>* value) { json = *value ? Json(**value) : Json(); },
                   [&](const QStringList* list) {
                       for (const QString& text : *list)
                           json.push_back(textJson(text, field.meaning));
                   },
                   [&](const Bindings* bindings) {
                       for (const auto& [name, value] : *bindings)
                           json[name.toStdString()] = textOrListJson(value, field);
                   },
                   [&](const Cells* cells) {
                       for (qsizetype i = 0; i < cells->values.size(); ++i) {
                           if (i % cells->width == 0)
                               json.push_back(Json::array());
                           const QString word = cells->words.value(i);
                           json.back().push_back(word.isEmpty() ? numberJson(cells->values[i])
                                                                : Json(word.toStdString()));
                       }
                   },
                   [&](const Choice& choice) { json = choice.keys[choice.get()].toStdString(); },
                   [&](const Records& records) {
                       for (std::size_t i = 0; i < records.size(); ++i) {
                           Json item = recordJson(records.fields(i), records.isTuple);
                           if (records.shape == Records::Shape::List)
                               json.push_back(std::move(item));
                           else if (records.shape == Records::Shape::Optional || !item.empty())
                               json = std::move(item);
                       }
                   },
               },
               field.target);
    return json;
}

Json recordJson(const Fields& fields, bool isTuple) {
    Json record = isTuple ? Json::array() : Json::object();
    for (const Field& field : fields) {
        Json value = fieldJson(field);
        if (isTuple)
            record.push_back(value.is_null() ? Json("") : std::move(value));
        else if (!value.is_null() || field.decidesFields)
            record[field.key] = value.is_null() ? Json("") : std::move(value);
    }
    return record;
}

/// Numbers as a factor's values make it a list, whichever other type it names.
Json withListTypes(Json project) {
    if (project.contains("factors") && project["factors"].is_array())
        for (Json& factor : project["factors"]) {
            const Json values = factor.is_object() ? factor.value("values", Json()) : Json();
            const Json type = factor.is_object() ? factor.value("type", Json("real")) : Json();
            if (values.is_array() && !values.empty() && std::ranges::all_of(values, &Json::is_number) &&
                (type == "real" || type == "integer" || type == "categorical"))
                factor["type"] = "list";
        }
    return project;
}

} // namespace

bool mayBindLists(const Field& field) {
    return field.key == QLatin1String("options");
}

bool mayBeNumber(Meaning meaning) {
    return meaning == Meaning::Expression || meaning == Meaning::Literal;
}

Json projectToJson(const Project& project) {
    Project copy = project;
    Json json{{"format", projectFormat}};
    json.update(recordJson(fields(copy)));
    return json;
}

Project projectFromJson(const Json& json) {
    if (!json.is_object())
        throw InputError({}, Tr::tr("This is not a Ridgeline project."));
    ProjectReader reader;
    const Json format = json.value("format", Json());
    if (format.is_number() && format > projectFormat)
        throw InputError("format", Tr::tr("The file has format %1, from a newer Ridgeline. This one reads format %2.")
                                       .arg(QString::fromStdString(format.dump()))
                                       .arg(projectFormat));
    if (format != projectFormat)
        reader.problems.push_back({"format", Tr::tr("A project starts with \"format\": %1.").arg(projectFormat)});
    Project project;
    reader.readRecord(withListTypes(json), [&] { return fields(project); }, {});
    if (reader.problems.empty())
        return project;

    // One reading tells all that is wrong, but for what only follows from a faulty form.
    Problems problems = reader.problems;
    for (Problem& problem : problems)
        problem.trail = trailTo(project, problem.place);
    for (const Problem& problem : validate(project))
        if (std::ranges::none_of(reader.problems,
                                 [&](const Problem& known) { return problem.place.startsWith(known.place); }))
            problems.push_back(problem);
    throw InputError(problems);
}

} // namespace ridgeline
