#pragma once

#include <QString>

/// A place in a project, as `model.chains[0].elements[2].duration`, or in a model, as `Terminal1.Forklift`.
namespace ridgeline {

inline QString childPlace(const QString& place, const QString& key) {
    return place.isEmpty() ? key : place + '.' + key;
}

inline QString itemPlace(const QString& place, std::size_t index) {
    return place + '[' + QString::number(index) + ']';
}

/// Whether `place` is `outer` or lies inside it.
inline bool isWithin(const QString& place, const QString& outer) {
    return place.startsWith(outer) &&
           (place.size() == outer.size() || place[outer.size()] == '.' || place[outer.size()] == '[');
}

} // namespace ridgeline
