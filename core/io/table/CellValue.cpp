#include "core/io/table/CellValue.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string_view>

namespace ridgeline {
namespace {

constexpr qsizetype longestValue = 80;
using NumberBuffer = std::array<char, longestValue>;

bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}

/// `text` as the ASCII that it stands for, without its percent or currency sign. Empty where it is no number.
std::string_view spellPlainly(QStringView text, NumberBuffer& buffer, char16_t& sign) {
    std::size_t size = 0;
    std::size_t signAt = 0;
    for (const QChar character : text) {
        char16_t code = character.unicode();
        if (code >= 0xFF01 && code <= 0xFF5E) // full-width forms
            code -= 0xFEE0;
        if (code == u'−' || code == u'–') {
            code = '-';
        } else if (code == u'’') {
            code = '\'';
        } else if (code == '%' || code == '$' || code == u'€' || code == u'£' || code == u'¥') {
            if (std::exchange(sign, code) != 0)
                return {};
            signAt = size;
            continue;
        } else if (code >= 0x80 && character.isSpace()) {
            code = ' ';
        } else if (code >= 0x80 || (code > '9' && code != 'e' && code != 'E')) {
            return {};
        }
        buffer[size++] = static_cast<char>(code);
    }
    const std::string_view plain(buffer.data(), size);
    if (sign != 0 && plain.find_first_of("0123456789") < signAt && plain.find_last_of("0123456789") >= signAt)
        return {};
    return plain;
}

std::string_view withoutSpaces(std::string_view text) {
    while (text.starts_with(' '))
        text.remove_prefix(1);
    while (text.ends_with(' '))
        text.remove_suffix(1);
    return text;
}

/// Removes a sign before or after the number, or an accountant's brackets.
double takeSign(std::string_view& text) {
    text = withoutSpaces(text);
    double sign = -1;
    if (text.starts_with('(') && text.ends_with(')')) {
        text = text.substr(1, text.size() - 2);
    } else if (text.starts_with('-') || text.starts_with('+')) {
        sign = text.front() == '-' ? -1 : 1;
        text.remove_prefix(1);
    } else if (text.ends_with('-')) {
        text.remove_suffix(1);
    } else {
        return 1;
    }
    text = withoutSpaces(text);
    return sign;
}

/// An unsigned number with that decimal mark. Any other mark must part its whole digits in threes.
double magnitude(std::string_view text, char decimalMark) {
    NumberBuffer digits;
    std::size_t size = 0;
    std::size_t at = 0;
    std::size_t run = 0;
    char groupMark = 0;
    for (; at < text.size() && text[at] != decimalMark && text[at] != 'e' && text[at] != 'E'; ++at) {
        const char c = text[at];
        if (isAsciiDigit(c)) {
            digits[size++] = c;
            ++run;
            continue;
        }
        const bool fits = groupMark != 0 ? c == groupMark && run == 3 : run >= 1 && run <= 3 && text[0] != '0';
        if (!fits || (c != '.' && c != ',' && c != ' ' && c != '\''))
            return noData;
        groupMark = c;
        run = 0;
    }
    if (groupMark != 0 && (run != 3 || text.find_first_of("eE", at) != std::string_view::npos))
        return noData;
    if (text.ends_with(','))
        return noData;
    for (; at < text.size(); ++at) {
        if (text[at] == '.' && decimalMark != '.')
            return noData;
        digits[size++] = text[at] == decimalMark ? '.' : text[at];
    }
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + size, value);
    return error == std::errc() && end == digits.data() + size ? value : noData;
}

/// `12 kg`
CellValue readQuantity(QStringView text) {
    static constexpr std::array<QStringView, 14> units{u"kg",  u"mm", u"cm", u"km", u"pcs", u"stk", u"eur",
                                                       u"usd", u"°c", u"m³", u"g",  u"t",   u"m",   u"l"};
    constexpr char16_t firstSign = 0xE000;
    for (std::size_t i = 0; i < units.size(); ++i)
        // Without a space it may well be a name, such as the dock 4L.
        if (const qsizetype end = text.size() - units[i].size() - 1;
            end > 0 && text[end].isSpace() && text.endsWith(units[i], Qt::CaseInsensitive))
            if (CellValue value = readNumber(text.first(end)); value.isValue() && value.sign == 0) {
                value.sign = static_cast<char16_t>(firstSign + i);
                return value;
            }
    return {};
}

bool marksGap(QStringView text) {
    static constexpr std::array<QStringView, 16> marks{u"na", u"n/a",  u"n.a.", u"nan",  u"null",  u"-",
                                                       u"--", u"–",    u"—",    u"k.a.", u"k. a.", u"?",
                                                       u".",  u"#n/a", u"#nv",  u"\\n"};
    if (text.startsWith(u'#') && (text.endsWith(u'!') || text.endsWith(u'?')))
        return true;
    return text.size() <= 5 &&
           std::ranges::any_of(marks, [&](QStringView mark) { return text.compare(mark, Qt::CaseInsensitive) == 0; });
}

} // namespace

CellValue readNumber(QStringView text, bool isTyped) {
    CellValue value{CellValue::Kind::Number};
    NumberBuffer buffer;
    std::string_view plain = text.size() > longestValue ? std::string_view() : spellPlainly(text, buffer, value.sign);
    const double sign = takeSign(plain);
    if (plain.empty())
        return {};
    const double divisor = value.sign == '%' ? 100 * sign : sign;
    value.first = magnitude(plain, '.') / divisor;
    const bool hasMark = std::ranges::any_of(plain, [](char c) { return c == '.' || c == ','; });
    value.second = isTyped || !hasMark ? value.first : magnitude(plain, ',') / divisor;
    return std::isnan(value.first) && std::isnan(value.second) ? CellValue{} : value;
}

CellValue readCell(QStringView text, bool isTyped) {
    if (text.size() > longestValue)
        return {};
    if (const CellValue number = readNumber(text, isTyped); number.isValue())
        return number;
    if (text.isEmpty() || marksGap(text))
        return {CellValue::Kind::Gap};
    if (const CellValue time = readDateOrClock(text); time.isValue())
        return time;
    if (const CellValue duration = readDuration(text); duration.isValue())
        return duration;
    return text.front().isLetter() ? CellValue{} : readQuantity(text);
}

} // namespace ridgeline
