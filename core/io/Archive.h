#pragma once

#include "core/base/Error.h"
#include "core/io/Json.h"

/// Plain values to and from JSON. A struct lists its members once, in a `members(archive, value)` that serves both
/// ways. Reading throws `Json::exception` for what does not fit.
namespace ridgeline::archive {

/// The names under which an enumeration is stored.
template <class Enum> std::vector<std::string> names(Enum);

template <class T> struct IsList : std::false_type {};
template <class T> struct IsList<std::vector<T>> : std::true_type {};
template <class T> struct IsOptional : std::false_type {};
template <class T> struct IsOptional<std::optional<T>> : std::true_type {};

using Rows = std::vector<std::vector<double>>;

/// A place outside the JSON for tables that can be very long. The JSON says where each is.
class RowStore {
public:
    virtual ~RowStore() = default;
    virtual Json add(const Rows& rows) = 0;
    virtual Rows rowsAt(const Json& place) = 0;
};

template <class T> Json write(const T& value, RowStore* store = nullptr);
template <class T> void read(const Json& json, T& value, RowStore* store = nullptr);

struct Writer {
    RowStore* store;
    Json json = Json::object();

    void table(const char* key, const Rows& rows) {
        if (store && !rows.empty())
            json[key] = store->add(rows);
        else
            (*this)(key, rows);
    }

    template <class T> void operator()(const char* key, const T& value) {
        if constexpr (IsList<T>::value || IsOptional<T>::value || std::is_same_v<T, Message> ||
                      std::is_same_v<T, QString>)
            if (isEmpty(value))
                return;
        json[key] = write(value, store);
    }

private:
    template <class T> static bool isEmpty(const std::vector<T>& list) { return list.empty(); }
    template <class T> static bool isEmpty(const std::optional<T>& value) { return !value; }
    static bool isEmpty(const Message& message) { return message.isEmpty(); }
    static bool isEmpty(const QString& text) { return text.isEmpty(); }
};

/// A missing key leaves the member's default, so that members can be added.
struct Reader {
    const Json& json;
    RowStore* store;

    void table(const char* key, Rows& rows) const {
        if (store && json.contains(key) && json[key].is_object())
            rows = store->rowsAt(json[key]);
        else
            (*this)(key, rows);
    }
    template <class T> void operator()(const char* key, T& value) const {
        if (const auto found = json.find(key); found != json.end())
            read(*found, value, store);
    }
};

template <class Archive> void members(Archive& each, Message& message) {
    each("text", message.source);
    each("with", message.arguments);
}

template <class T> Json write(const T& value, RowStore* store) {
    if constexpr (std::is_same_v<T, double>) {
        // JSON has neither infinity nor NaN; the latter becomes null.
        return std::isinf(value) ? Json(Json::array({value > 0 ? 1 : -1})) : Json(value);
    } else if constexpr (std::is_arithmetic_v<T>) {
        return value;
    } else if constexpr (std::is_enum_v<T>) {
        return names(value).at(static_cast<std::size_t>(value));
    } else if constexpr (std::is_same_v<T, QString> || std::is_same_v<T, QByteArray>) {
        return value.toStdString();
    } else if constexpr (std::is_same_v<T, Message::Argument>) {
        return std::visit([](const auto& argument) { return write(argument); }, value);
    } else if constexpr (std::is_same_v<T, Project>) {
        return projectToJson(value);
    } else if constexpr (IsOptional<T>::value) {
        return write(*value, store);
    } else if constexpr (IsList<T>::value) {
        Json list = Json::array();
        for (const auto& item : value)
            list.push_back(write(item, store));
        return list;
    } else {
        Writer writer{store};
        members(writer, const_cast<T&>(value));
        return std::move(writer.json);
    }
}

template <class T> void read(const Json& json, T& value, RowStore* store) {
    if constexpr (std::is_same_v<T, double>) {
        value = json.is_null()    ? noData
                : json.is_array() ? json.at(0).get<double>() * std::numeric_limits<double>::infinity()
                                  : json.get<double>();
    } else if constexpr (std::is_same_v<T, bool>) {
        value = json.get<bool>();
    } else if constexpr (std::is_integral_v<T>) {
        value =
            json.is_number_unsigned() ? json.get<T>() : static_cast<T>(json.get_ref<const Json::number_integer_t&>());
    } else if constexpr (std::is_enum_v<T>) {
        const std::vector<std::string> known = names(value);
        const auto found = std::ranges::find(known, json.get<std::string>());
        if (found == known.end())
            throw Json::other_error::create(501, json.dump(), &json);
        value = static_cast<T>(found - known.begin());
    } else if constexpr (std::is_same_v<T, QString> || std::is_same_v<T, QByteArray>) {
        value = T::fromStdString(json.get_ref<const std::string&>());
    } else if constexpr (std::is_same_v<T, Message::Argument>) {
        value = json.is_string() ? T(QString()) : T(0.0);
        std::visit([&](auto& argument) { read(json, argument); }, value);
    } else if constexpr (std::is_same_v<T, Project>) {
        value = projectFromJson(json);
    } else if constexpr (IsOptional<T>::value) {
        read(json, value.emplace(typename T::value_type()), store);
    } else if constexpr (IsList<T>::value) {
        for (const Json& item : json.get_ref<const Json::array_t&>())
            read(item, value.emplace_back(), store);
    } else {
        Reader reader{json, store};
        members(reader, value);
    }
}

} // namespace ridgeline::archive
