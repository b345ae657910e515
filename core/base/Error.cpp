#include "core/base/Error.h"

#include "core/base/Text.h"

#include <algorithm>

namespace ridgeline {
namespace {

QString joined(const Problems& problems) {
    QStringList lines;
    for (const Problem& problem : problems)
        if (!problem.isWarning)
            lines << problem.text();
    return lines.join('\n');
}

} // namespace

QString Problem::text() const {
    if (place.isEmpty())
        return message;
    return (trail.isEmpty() ? place : place + " (" + trail + ')') + ": " + message;
}

bool hasErrors(const Problems& problems) {
    return std::ranges::any_of(problems, [](const Problem& problem) { return !problem.isWarning; });
}

QString messageOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) ? Tr::tr("There is not enough memory.") : QString(error.what());
}

InputError::InputError(Problems problems) : Error(joined(problems)), m_problems(std::move(problems)) {}

} // namespace ridgeline
