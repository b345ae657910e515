#include "core/base/Text.h"

#include <QLocale>
#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace ridgeline {
namespace {

QLocale plainLocale() {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

int leadingDigit(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

/// Edits that turn one text into the other; swapping two neighbours is one edit.
qsizetype editDistance(const QString& a, const QString& b) {
    QList<qsizetype> before;
    QList<qsizetype> last(b.size() + 1);
    std::iota(last.begin(), last.end(), 0);
    for (qsizetype i = 1; i <= a.size(); ++i) {
        QList<qsizetype> row(b.size() + 1, i);
        for (qsizetype j = 1; j <= b.size(); ++j) {
            row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], before[j - 2] + 1);
        }
        before = std::exchange(last, row);
    }
    return last.back();
}

} // namespace

Message Message::arg(double number) const {
    Message result = *this;
    result.arguments.emplace_back(number);
    return result;
}

Message Message::arg(const QString& text) const {
    Message result = *this;
    result.arguments.emplace_back(text);
    return result;
}

QString Message::text() const {
    // One pass, so that a "%2" in a user's text stays as it is.
    const QString pattern = QCoreApplication::translate("ridgeline::Message", source.constData());
    QString result;
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (number < 1 || number > std::ssize(arguments)) {
            result += pattern[i];
            continue;
        }
        const Argument& argument = arguments[static_cast<std::size_t>(number - 1)];
        const double* value = std::get_if<double>(&argument);
        result += value ? formatNumber(*value) : std::get<QString>(argument);
        ++i;
    }
    return result;
}

QString formatNumber(double value, int digits) {
    if (std::isnan(value))
        return Tr::tr("no data");
    if (std::isinf(value))
        return value > 0 ? QStringLiteral("∞") : QStringLiteral("-∞");
    if (value == 0)
        return QStringLiteral("0");
    if (std::abs(value) < 1e15 && leadingDigit(value) >= digits - 1)
        return plainLocale().toString(value, 'f', 0);
    return plainLocale().toString(value, 'g', digits);
}

QString formatWithin(double value, double uncertainty) {
    if (!std::isfinite(value) || !std::isfinite(uncertainty) || uncertainty <= std::abs(value) * 1e-9)
        return formatNumber(value, 6);
    const int decimals = 1 - leadingDigit(uncertainty);
    if (decimals > 12 || std::abs(value) >= 1e15)
        return formatNumber(value, value == 0 ? 1 : std::max(1, leadingDigit(value) + decimals + 1));
    const double step = std::pow(10.0, -decimals);
    return plainLocale().toString(std::round(value / step) * step + 0.0, 'f', std::max(0, decimals));
}

QString exactNumber(double value) {
    std::array<char, 40> text{};
    const bool isWhole = std::abs(value) < 1e15 && value == std::round(value);
    const auto written = isWhole ? std::to_chars(text.begin(), text.end(), static_cast<long long>(value))
                                 : std::to_chars(text.begin(), text.end(), value);
    return QString::fromLatin1(text.data(), written.ptr - text.data());
}

std::optional<double> literalNumber(const QString& text) {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString suggestion(const QString& name, const QStringList& candidates) {
    constexpr qsizetype longestName = 200;
    QString nearest;
    qsizetype least = name.size() > longestName ? 0 : std::max<qsizetype>(2, name.size() / 2) + 1;
    for (const QString& candidate : candidates) {
        if (std::abs(candidate.size() - name.size()) >= least || candidate == name)
            continue;
        const qsizetype distance = editDistance(name.toLower(), candidate.toLower());
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest.isEmpty() ? QString() : ' ' + Tr::tr("Did you mean '%1'?").arg(nearest);
}

} // namespace ridgeline
