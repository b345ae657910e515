#include "core/io/Schema.h"

#include "core/base/Overloaded.h"
#include "core/chain/Kind.h"
#include "core/io/Json.h"

namespace ridgeline {
namespace {

Json typed(const Json& type) {
    return {{"type", type}};
}

Json listOf(const Json& items) {
    return {{"type", "array"}, {"items", items}};
}

Json keysJson(const QStringList& keys) {
    Json list = Json::array();
    for (const QString& key : keys)
        list.push_back(key.toStdString());
    return list;
}

class SchemaWriter {
public:
    /// Records in lists, by the key of their list and their first fields.
    Json definitions = Json::object();

    /// One alternative for each value of the record's `type` or `kind`.
    Json record(const std::function<Fields()>& describe) {
        const Fields fields = describe();
        const auto decider = std::ranges::find_if(fields, &Field::decidesFields);
        if (decider == fields.end())
            return object(fields);
        Json alternatives = Json::array();
        const auto add = [&](const Json& allowed, bool mayBeLeftOut) {
            Json alternative = object(describe());
            alternative["properties"][decider->key] = allowed;
            if (!mayBeLeftOut && !decider->isRequired)
                alternative["required"].push_back(decider->key);
            alternatives.push_back(std::move(alternative));
        };
        if (const auto* choice = std::get_if<Choice>(&decider->target)) {
            for (int i = 0; i < choice->keys.size(); ++i) {
                choice->set(i);
                add({{"const", choice->keys[i].toStdString()}}, i == 0);
            }
        } else {
            const QStringList builtIn = chain::builtInUnitTypes();
            QStringList reserved = builtIn;
            reserved.removeIf(chain::mayBeHidden);
            for (const QString& type : builtIn + QStringList(QString())) {
                *std::get<QString*>(decider->target) = type;
                add(type.isEmpty() ? Json{{"type", "string"}, {"not", {{"enum", keysJson(reserved)}}}}
                                   : Json{{"const", type.toStdString()}},
                    false);
            }
        }
        return {{std::holds_alternative<Choice>(decider->target) ? "oneOf" : "anyOf", alternatives}};
    }

private:
    Json object(const Fields& fields) {
        Json schema{{"type", "object"}, {"additionalProperties", false}};
        for (const Field& field : fields) {
            Json& property = schema["properties"][field.key] = value(field);
            if (!field.help.isEmpty())
                property["description"] = field.help.toStdString();
            if (field.isRequired)
                schema["required"].push_back(field.key);
        }
        return schema;
    }

    Json value(const Field& field) {
        const Json textOrNumber = typed(Json::array({"string", "number"}));
        Json text = mayBeNumber(field.meaning) ? textOrNumber : typed("string");
        if (field.mayBeList)
            text = {{"anyOf", Json::array({text, listOf(text)})}};
        const Json bound = mayBindLists(field) ? typed(Json::array({"string", "number", "array"})) : text;
        return std::visit(Overloaded{
                              [&](QString*) { return Json(text); },
                              [&](QStringList*) { return listOf(textOrNumber); },
                              [&](Bindings*) { return Json{{"type", "object"}, {"additionalProperties", bound}}; },
                              [](double*) { return typed("number"); },
                              [](std::optional<double>*) { return typed("number"); },
                              [](bool*) { return typed("boolean"); },
                              [](std::optional<bool>*) { return typed("boolean"); },
                              [&](Cells*) { return listOf(listOf(textOrNumber)); },
                              [](const NumberOrList&) {
                                  return Json{{"anyOf", Json::array({typed("number"), listOf(typed("number"))})}};
                              },
                              [](const Choice& choice) { return Json{{"enum", keysJson(choice.keys)}}; },
                              [&](const Records& records) { return nested(field.key, records); },
                          },
                          field.target);
    }

    Json nested(std::string name, const Records& records) {
        records.append();
        Json schema = record([&] { return records.fields(0); });
        if (records.isTuple) {
            Json tuple = listOf(Json::array());
            for (const Field& field : records.fields(0))
                tuple["items"].push_back(value(field));
            tuple["minItems"] = tuple["maxItems"] = records.fields(0).size();
            schema = {{"oneOf", Json::array({tuple, schema})}};
        }
        while (definitions.value(name, schema) != schema)
            name += '_';
        definitions[name] = schema;
        const Json reference{{"$ref", "#/definitions/" + name}};
        return records.shape == Records::Shape::List ? listOf(reference) : reference;
    }
};

} // namespace

QByteArray projectSchema() {
    Project project;
    SchemaWriter writer;
    Json schema{{"$schema", "http://json-schema.org/draft-07/schema#"}, {"title", "Ridgeline project"}};
    schema.update(writer.record([&] { return fields(project); }));
    schema["properties"]["format"] = {{"const", projectFormat}};
    schema["required"].push_back("format");
    // The reader takes a factor with numbers for its values as a list, also under another type or none.
    Json& factor = writer.definitions["factors"];
    Json list = factor["oneOf"].back();
    list["properties"]["type"] = {{"enum", {"real", "integer", "categorical"}}};
    list["properties"]["values"] = listOf(typed("number"));
    list["required"] = {"name", "values"};
    factor = {{"anyOf", Json::array({factor, list})}};
    schema["definitions"] = writer.definitions;
    return prettyJson(schema);
}

} // namespace ridgeline
