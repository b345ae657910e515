#pragma once

#include <QStringList>
#include <vector>

namespace ridgeline {

/// A name in a text, as `Jobs[2].Work.waiting`, without its indices.
struct NameUse {
    QStringList parts;
    /// Where each part begins in the text.
    std::vector<qsizetype> starts;
};

/// Also in a text that does not parse. Functions, the units of times and the variables of loops are no names.
std::vector<NameUse> nameUsesIn(const QString& text);

} // namespace ridgeline
