#pragma once

#include <QRegularExpression>

/// What a column's heading tells.
namespace ridgeline {

/// A heading or a cell's text as names are compared: composed, with single spaces, and not too long.
QString tidyName(QStringView text);

/// A heading as a name for expressions, without its unit: "Flow time (h)" gives `Flow_time`.
QString nameFromHeading(const QString& heading);

/// The unit of time that a heading gives its numbers: "Service (s)", "Dauer in Minuten", "wait_seconds", "Hours".
/// Empty where it gives none, or a rate's.
QString timeUnitInHeading(const QString& heading);

/// Some words to look for, in any letter case.
class HeadingWords {
public:
    /// A pattern for the start of a word, such as `arriv|in$`.
    explicit HeadingWords(const QString& stems);
    /// Also `startTime` and `time_in` have two words.
    bool areIn(const QString& heading) const;

    /// For a column that tells when, and one that tells how long.
    static const HeadingWords& ofMoments();
    static const HeadingWords& ofDurations();

private:
    QRegularExpression m_pattern;
};

} // namespace ridgeline
