#include "core/io/table/CellValue.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace ridgeline {
namespace {

/// Reads a cell from left to right. A `take` that does not match leaves the position alone.
class DateScanner {
public:
    struct Digits {
        int value = 0;
        int count = 0;
    };

    explicit DateScanner(QStringView text) : m_rest(text) {}

    bool atEnd() const { return m_rest.isEmpty(); }

    char16_t takeOneOf(QStringView characters) {
        if (atEnd() || std::ranges::find(characters, m_rest.front()) == characters.end())
            return 0;
        return std::exchange(m_rest, m_rest.sliced(1)).front().unicode();
    }

    void skip(QStringView characters = u" \u00A0\u202F") {
        while (takeOneOf(characters) != 0) {
        }
    }

    Digits takeDigits(int most) {
        Digits digits;
        for (; digits.count < most && !atEnd() && m_rest.front() >= u'0' && m_rest.front() <= u'9'; ++digits.count) {
            digits.value = 10 * digits.value + (m_rest.front().unicode() - '0');
            m_rest = m_rest.sliced(1);
        }
        return digits;
    }

    bool takeWord(QStringView word) {
        if (!m_rest.startsWith(word, Qt::CaseInsensitive))
            return false;
        m_rest = m_rest.sliced(word.size());
        return true;
    }

    /// One of `names`, or three letters or more of its start. Gives its index, or -1.
    template <std::size_t Size> int takeName(const std::array<QStringView, Size>& names, qsizetype shortest = 3) {
        const qsizetype length = std::ranges::find_if(m_rest, [](QChar c) { return !c.isLetter(); }) - m_rest.begin();
        for (std::size_t i = 0; i < Size && length >= shortest; ++i)
            if (names[i].startsWith(m_rest.first(length), Qt::CaseInsensitive)) {
                m_rest = m_rest.sliced(length);
                return static_cast<int>(i);
            }
        return -1;
    }

private:
    QStringView m_rest;
};

constexpr std::array<QStringView, 27> monthNames{
    u"january", u"february", u"march",     u"april",   u"may",      u"june",     u"july",   u"august", u"september",
    u"october", u"november", u"december",  u"januar",  u"februar",  u"märz",     u"april",  u"mai",    u"juni",
    u"juli",    u"august",   u"september", u"oktober", u"november", u"dezember", u"jänner", u"feber",  u"mrz"};
constexpr std::array<QStringView, 14> weekdayNames{u"monday",     u"tuesday", u"wednesday", u"thursday", u"friday",
                                                   u"saturday",   u"sunday",  u"montag",    u"dienstag", u"mittwoch",
                                                   u"donnerstag", u"freitag", u"samstag",   u"sonntag"};

double midnightOf(DateScanner::Digits year, int month, int day) {
    using namespace std::chrono;
    if ((year.count != 2 && year.count != 4) || month > 12 || day > 31)
        return noData;
    // Two digits are read as POSIX does.
    const int fullYear = year.count == 4 ? year.value : year.value + (year.value < 69 ? 2000 : 1900);
    const year_month_day date = std::chrono::year(fullYear) / month / day;
    return date.ok() ? 86400.0 * static_cast<double>(sys_days(date).time_since_epoch().count()) : noData;
}

CellValue takeDate(DateScanner& scanner) {
    constexpr QStringView between = u" .,-/";
    const auto certain = [](double midnight) { return CellValue{CellValue::Kind::Date, midnight, midnight}; };
    if (scanner.takeName(weekdayNames, 2) >= 0)
        scanner.skip(between);
    if (const int month = scanner.takeName(monthNames); month >= 0) {
        scanner.skip(between);
        const int day = scanner.takeDigits(2).value;
        if (scanner.takeOneOf(between) == 0)
            return {};
        scanner.skip(between);
        return certain(midnightOf(scanner.takeDigits(4), month % 12 + 1, day));
    }
    const auto lead = scanner.takeDigits(4);
    const char16_t mark = scanner.takeOneOf(u" .-/");
    if (lead.count == 0 || mark == 0)
        return {};
    scanner.skip();
    if (const int month = scanner.takeName(monthNames); month >= 0) {
        scanner.skip(between);
        const auto last = scanner.takeDigits(4);
        return certain(lead.count == 4 ? midnightOf(lead, month % 12 + 1, last.value)
                                       : midnightOf(last, month % 12 + 1, lead.value));
    }
    const int middle = scanner.takeDigits(2).value;
    if (mark == ' ' || scanner.takeOneOf(QStringView(&mark, 1)) == 0)
        return {};
    scanner.skip();
    const auto last = scanner.takeDigits(4);
    if (lead.count == 4)
        return certain(midnightOf(lead, middle, last.value));
    const double dayFirst = midnightOf(last, middle, lead.value);
    // Nobody writes the month first with dots.
    if (mark == '.')
        return certain(dayFirst);
    return {CellValue::Kind::Date, dayFirst, midnightOf(last, lead.value, middle)};
}

/// `8:15`, `08:15:30.5`, `8:15 PM`, `36:00:00`, or a stopwatch's `01:30.5`.
CellValue takeClock(DateScanner& scanner) {
    auto hours = scanner.takeDigits(6);
    if (hours.count == 0 || scanner.takeOneOf(u":") == 0)
        return {};
    const auto minutes = scanner.takeDigits(2);
    const bool hasSeconds = scanner.takeOneOf(u":") != 0;
    const auto seconds = hasSeconds ? scanner.takeDigits(2) : DateScanner::Digits{0, 2};
    if (minutes.count != 2 || minutes.value > 59 || seconds.count != 2 || seconds.value > 59)
        return {};
    const bool hasFraction = scanner.takeOneOf(u".,") != 0;
    const auto fraction = hasFraction ? scanner.takeDigits(9) : DateScanner::Digits{};
    if (hasFraction && fraction.count == 0)
        return {};
    // Strict workbooks write the round-off of a double, to 17 places.
    const bool hasRoundOff = hasFraction && scanner.takeDigits(9).count > 0;
    if (hasRoundOff)
        scanner.takeDigits(9);
    scanner.skip();
    const bool isMorning = scanner.takeWord(u"am") || scanner.takeWord(u"a.m.");
    const bool isAfternoon = !isMorning && (scanner.takeWord(u"pm") || scanner.takeWord(u"p.m."));
    if (isMorning || isAfternoon) {
        if (hours.value > 12)
            return {};
        hours.value = hours.value % 12 + (isAfternoon ? 12 : 0);
    }
    const bool isTimeOfDay = isMorning || isAfternoon || scanner.takeWord(u"uhr");
    double total = 60.0 * hours.value + minutes.value;
    if (hasSeconds || !hasFraction)
        total = 60 * total + seconds.value;
    if (hasFraction)
        total += hasRoundOff ? std::round(fraction.value / 1e6) / 1e3 : fraction.value / std::pow(10, fraction.count);
    using enum CellValue::Form;
    return {CellValue::Kind::Clock, total, total, 0,
            isTimeOfDay   ? TimeOfDay
            : hasSeconds  ? Full
            : hasFraction ? Duration
                          : Short};
}

/// Seconds ahead of UTC; no data where there is no zone.
double takeZone(DateScanner& scanner) {
    scanner.skip();
    if (scanner.atEnd())
        return noData;
    const bool isNamed = scanner.takeWord(u"z") || scanner.takeWord(u"utc") || scanner.takeWord(u"gmt");
    DateScanner ahead = scanner;
    const char16_t sign = ahead.takeOneOf(u"+-");
    const auto hours = ahead.takeDigits(2);
    ahead.takeOneOf(u":");
    const auto minutes = ahead.takeDigits(2);
    if (sign == 0 || hours.count == 0 || hours.value > 14)
        return isNamed ? 0 : noData;
    scanner = ahead;
    return (sign == '-' ? -60 : 60) * (60 * hours.value + minutes.value);
}

} // namespace

CellValue readDateOrClock(QStringView text) {
    if (std::ranges::none_of(text, [](QChar c) { return c.isDigit(); }))
        return {};
    DateScanner scanner(text);
    if (const CellValue clock = takeClock(scanner); clock.isValue())
        return scanner.atEnd() ? clock : CellValue{};

    scanner = DateScanner(text);
    CellValue date = takeDate(scanner);
    if (std::isnan(date.first) && std::isnan(date.second))
        return {};
    if (scanner.atEnd())
        return date;
    if (scanner.takeOneOf(u" T,\u00A0") == 0)
        return {};
    scanner.skip();
    double time = takeClock(scanner).first;
    if (!(time <= 86400))
        return {};
    if (const double zone = takeZone(scanner); !std::isnan(zone)) {
        time -= zone;
        date.sign = 'Z';
        date.zone = static_cast<int>(zone);
    }
    date.first += time;
    date.second += time;
    return scanner.atEnd() ? date : CellValue{};
}

} // namespace ridgeline
