#include "core/io/table/CellValue.h"
#include "core/io/table/TimeUnits.h"

#include <QRegularExpression>
#include <algorithm>

namespace ridgeline {
namespace {

/// ISO 8601's, without the years and months that have no fixed length.
CellValue readIsoDuration(QStringView text) {
    static const QRegularExpression pattern(
        R"(\AP(?=.*\d)(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?\z)");
    constexpr std::array seconds{7 * secondsInDay, secondsInDay, secondsInHour, 60.0, 1.0};
    const QRegularExpressionMatch match = pattern.match(text.toString().replace(u',', u'.'));
    bool isWhole = match.hasMatch();
    double total = 0;
    for (int part = 1; const double unit : seconds)
        if (const QStringView digits = match.capturedView(part++); isWhole && !digits.isEmpty())
            total += unit * digits.toDouble(&isWhole);
    return isWhole ? CellValue{CellValue::Kind::Clock, total, total, 0, CellValue::Form::Duration} : CellValue{};
}

/// Takes the characters at the start of `text` that `belong`.
template <class Belong> QStringView takeWhile(QStringView& text, Belong belong) {
    const qsizetype size = std::ranges::find_if_not(text, belong) - text.begin();
    return std::exchange(text, text.sliced(size).trimmed()).first(size);
}

} // namespace

CellValue readDuration(QStringView text) {
    if (text.size() > 2 && text.front() == u'P' && (text[1] == u'T' || text[1].isDigit()))
        return readIsoDuration(text);
    if (text.isEmpty())
        return {};
    CellValue total{CellValue::Kind::Clock, 0, 0, 0, CellValue::Form::Duration};
    for (double lastUnit = HUGE_VAL; !text.isEmpty();) {
        if (const CellValue clock = lastUnit == secondsInDay ? readDateOrClock(text) : CellValue();
            clock.kind == CellValue::Kind::Clock && clock.form == CellValue::Form::Full)
            return {total.kind, total.first + clock.first, total.second + clock.first, 0, total.form};
        const QStringView digits = takeWhile(text, [](QChar c) { return c.isDigit() || c == u'.' || c == u','; });
        if (digits.isEmpty())
            return {};
        const CellValue number = readNumber(digits);
        const QStringView word = takeWhile(text, [](QChar c) { return c.isLetter(); });
        // By itself, "5 m" may be metres.
        const bool isMinutes = word == u"m" && (lastUnit < HUGE_VAL || !text.isEmpty());
        const std::optional<double> unit = isMinutes ? 60 : secondsIn(word);
        // A capital alone is more likely part of a name, such as the gate 3D.
        if (!number.isValue() || !unit || *unit >= lastUnit || (word.size() == 1 && word.front().isUpper()))
            return {};
        total.first += number.first * *unit;
        total.second += number.second * *unit;
        lastUnit = *unit;
        takeWhile(text, [](QChar c) { return c == u'.' || c == u','; });
    }
    return total;
}

} // namespace ridgeline
