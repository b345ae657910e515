#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <optional>
#include <variant>
#include <vector>

namespace ridgeline {

/// `Tr::tr("...")` translates now. All code shares this context, so a text is translated once.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(ridgeline::Tr)
};

/// A text in a table that outlives a change of language: `Phrase::tr("Delay")`. It is translated as `Tr` would.
struct Phrase {
    const char* source = "";
    const char* meaning = nullptr;

    static constexpr Phrase tr(const char* source, const char* meaning = nullptr) { return {source, meaning}; }
    QString text() const { return *source ? QCoreApplication::translate("ridgeline::Tr", source, meaning) : QString(); }
};

/// A sentence that is translated when shown, so that a stored run reads in any language:
/// `Message::tr("Lack of fit, p = %1").arg(p)`.
struct Message {
    using Argument = std::variant<double, QString>;
    QByteArray source;
    std::vector<Argument> arguments;

    static Message tr(const char* source) { return {source, {}}; }
    /// Text that needs no translation, such as a program's own output.
    static Message verbatim(const QString& text) { return Message{"%1", {text}}; }
    [[nodiscard]] Message arg(double number) const;
    [[nodiscard]] Message arg(const QString& text) const;
    QString text() const;
    bool isEmpty() const { return source.isEmpty(); }
    bool operator==(const Message&) const = default;
};

/// For people, in the default locale: `digits` significant digits, whole numbers in full, NaN as "no data".
QString formatNumber(double value, int digits = 4);
/// For people: rounded to the second digit of `uncertainty`, such as an interval's half width.
QString formatWithin(double value, double uncertainty);
/// For files and expressions: the shortest text that reads back as the same number, in no locale.
QString exactNumber(double value);
/// The reverse: the finite number that `text` spells, in no locale.
std::optional<double> literalNumber(const QString& text);
/// " Did you mean 'x'?" for the candidate nearest to `name`; empty where none is near.
QString suggestion(const QString& name, const QStringList& candidates);

} // namespace ridgeline
