#pragma once

#include <QString>
#include <optional>

namespace ridgeline {

inline constexpr double secondsInHour = 3600, secondsInDay = 86400;

/// `ms`, `s`, `min`, `h`, `d` or `week`, also spelled out in English or German. None for any other text.
std::optional<double> secondsIn(QStringView timeUnit);
/// The same, but it throws TableError for any other, naming `place`.
double requiredSecondsIn(const QString& timeUnit, const QString& place);

} // namespace ridgeline
