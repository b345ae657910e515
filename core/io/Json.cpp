#include "core/io/Json.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/io/Files.h"

#include <set>

namespace ridgeline {
namespace {

/// Reads the text once without building anything, to refuse what would be lost or would not end.
class FormCheck : public nlohmann::json_sax<Json> {
public:
    explicit FormCheck(const QByteArray& text) : m_text(text) {}

    /// About the most memory that the document takes, while it is built and while it is taken apart.
    std::size_t memoryNeeded() const { return 3 * sizeof(Json) * m_values; }

    bool null() override { return value(); }
    bool boolean(bool) override { return value(); }
    bool number_integer(number_integer_t) override { return value(); }
    bool number_unsigned(number_unsigned_t) override { return value(); }
    bool number_float(number_float_t, const string_t&) override { return value(); }
    bool string(string_t&) override { return value(); }
    bool binary(binary_t&) override { return value(); }
    bool start_object(std::size_t) override { return enter(); }
    bool start_array(std::size_t) override { return enter(); }
    bool end_object() override { return leave(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        Open& object = m_open.back();
        object.key = name;
        if (!object.keys.insert(name).second)
            throw InputError(place(), Tr::tr("This key stands twice."));
        if (object.keys.size() > limits::jsonKeys)
            throw InputError(place(),
                             Tr::tr("The file is past the limit of %1 keys in one object.").arg(limits::jsonKeys));
        return true;
    }

    bool parse_error(std::size_t position, const std::string&, const nlohmann::detail::exception&) override {
        const auto offset = static_cast<qsizetype>(position);
        const QByteArray before = m_text.left(offset - 1);
        const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size() + 1;
        const QString where = Tr::tr("line %1, column %2").arg(before.count('\n') + 1).arg(column);
        if (m_text.trimmed().isEmpty())
            throw InputError({}, Tr::tr("The file is empty."));
        if (offset > m_text.size())
            throw InputError(where, Tr::tr("The file ends too early: it is cut off, or a bracket is missing."));
        const QString near = QString::fromUtf8(m_text.mid(std::max<qsizetype>(0, offset - 20), 30)).simplified();
        throw InputError(where, Tr::tr("This is not valid JSON, near '%1'.").arg(near));
    }

private:
    struct Open {
        std::set<std::string> keys;
        std::string key;
        std::size_t items = 0;
    };

    bool value() {
        ++m_values;
        if (!m_open.empty())
            ++m_open.back().items;
        return true;
    }

    bool enter() {
        if (std::ssize(m_open) >= limits::jsonDepth)
            throw InputError({}, Tr::tr("The file is past the limit of %1 levels of nesting.").arg(limits::jsonDepth));
        ++m_values;
        m_open.emplace_back();
        return true;
    }

    bool leave() {
        m_open.pop_back();
        return value();
    }

    QString place() const {
        QString path;
        for (const Open& open : m_open)
            path = open.keys.empty() ? itemPlace(path, open.items) : childPlace(path, QString::fromStdString(open.key));
        return path;
    }

    const QByteArray& m_text;
    std::vector<Open> m_open;
    std::size_t m_values = 0;
};

constexpr std::size_t lineWidth = 160;

/// Stops early once the text is longer than a line.
void writeFlat(const Json& json, std::string& text) {
    if (!json.is_structured()) {
        text += json.dump();
        return;
    }
    text += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end() && text.size() <= lineWidth; ++item) {
        text += item == json.begin() ? "" : ", ";
        text += json.is_object() ? Json(item.key()).dump() + ": " : "";
        writeFlat(*item, text);
    }
    text += json.is_object() ? '}' : ']';
}

void writeIndented(const Json& json, std::size_t indent, std::string& text) {
    std::string flat;
    writeFlat(json, flat);
    if (!json.is_structured() || (indent > 0 && indent + flat.size() <= lineWidth)) {
        text += flat;
        return;
    }
    text += json.is_object() ? '{' : '[';
    for (auto item = json.begin(); item != json.end(); ++item) {
        text += item == json.begin() ? "\n" : ",\n";
        text.append(indent + 2, ' ');
        text += json.is_object() ? Json(item.key()).dump() + ": " : "";
        writeIndented(*item, indent + 2, text);
    }
    text += '\n' + std::string(indent, ' ') + (json.is_object() ? '}' : ']');
}

} // namespace

Json parseJson(const QByteArray& bytes) {
    const QByteArray text = decodeText(bytes).toUtf8();
    // The parser would take a zero byte for the end, and drop what follows.
    if (text.contains('\0'))
        throw InputError({}, Tr::tr("This is not a text file."));
    FormCheck check(text);
    Json::sax_parse(text.begin(), text.end(), &check);
    // A document needs memory even to be destroyed, so running out of it halfway would end the program.
    void* volatile room = ::operator new(check.memoryNeeded());
    ::operator delete(room);
    return Json::parse(text.begin(), text.end());
}

QByteArray prettyJson(const Json& json) {
    std::string text;
    writeIndented(json, 0, text);
    return QByteArray::fromStdString(text + '\n');
}

Json numberJson(double value) {
    return std::abs(value) < 1e15 && value == std::round(value) ? Json(static_cast<long long>(value)) : Json(value);
}

} // namespace ridgeline
