#include "core/io/table/Headings.h"

#include "core/expr/Syntax.h"
#include "core/io/table/TimeUnits.h"

namespace ridgeline {
namespace {

QStringList wordsOf(const QString& heading) {
    static const QRegularExpression between(R"([^\p{L}\p{Nd}]+|(?<=\p{Ll})(?=\p{Lu}))");
    return heading.split(between, Qt::SkipEmptyParts);
}

} // namespace

QString tidyName(QStringView text) {
    return text.left(200).toString().normalized(QString::NormalizationForm_C).simplified();
}

QString nameFromHeading(const QString& heading) {
    static const QRegularExpression unit(R"((?<=\S)\s*[(\[][^(\[]*[)\]]$)");
    static const QRegularExpression other(R"([^\p{L}\p{Nd}_]+)");
    QString name = QString(heading).remove(unit).replace(other, " ").trimmed().replace(u' ', u'_');
    return isValidName(name) ? name : "_" + name;
}

QString timeUnitInHeading(const QString& heading) {
    static const QRegularExpression marked(R"((?:[(\[,]\s*(?:in )?|[ _]in[ _]| / )(\p{L}+)\.?[)\]]?\z)");
    static const HeadingWords ofRates("per$|pro$|je$|rate$");
    // Unmarked, "min" may be a minimum, and "Day" or "Hour" tell when and not how long.
    static const HeadingWords spelledOut("secs?$|seconds|sekunden|mins$|minutes|minuten|hrs$|hours|stunden");
    // "Wait / min" is a time, and "Trucks / h" a rate.
    static const HeadingWords ofTimes(".*time$|.*zeit$|t$");
    if (ofRates.areIn(heading) ||
        (heading.contains(" / ") && !ofTimes.areIn(heading) && !HeadingWords::ofDurations().areIn(heading)))
        return {};
    if (QString unit = marked.match(heading.normalized(QString::NormalizationForm_KC)).captured(1); secondsIn(unit))
        return unit;
    const QStringList words = wordsOf(heading);
    const QString last = words.value(words.size() - 1);
    return spelledOut.areIn(last) && secondsIn(last) && !heading.contains(u'/') ? last : QString();
}

HeadingWords::HeadingWords(const QString& stems)
    : m_pattern("^(" + stems + ')', QRegularExpression::CaseInsensitiveOption) {}

bool HeadingWords::areIn(const QString& heading) const {
    return !wordsOf(heading).filter(m_pattern).isEmpty();
}

const HeadingWords& HeadingWords::ofMoments() {
    static const HeadingWords words(
        "arriv|depart|start|begin|end$|ende$|finish|from$|until$|at$|when$|clock|stamp|"
        "timestamp|ankunft|abfahrt|uhrzeit|zeitpunkt|von$|bis$|eta$|open|clos|öffn|schließ|due$|slot");
    return words;
}

const HeadingWords& HeadingWords::ofDurations() {
    static const HeadingWords words(".*dauer|duration|elapsed|wait|warte|service|handling|length|between|inter|lap$");
    return words;
}

} // namespace ridgeline
