#include "core/plot/FactorAxes.h"

#include <cmath>

namespace ridgeline {
namespace {

QStringList choicesOf(const Factor& factor) {
    return factor.type == FactorType::Categorical ? factor.values : QStringList();
}

} // namespace

bool takesWholeValues(const Factor& factor) {
    const Levels levels = factor.levels();
    // The first two of a grid tell for all.
    const double last = levels.isEven() ? 1 : levels.lastIndex();
    bool isWhole = levels.isDiscrete();
    for (int i = 0; isWhole && i <= last; ++i)
        isWhole = levels.at(i) == std::round(levels.at(i));
    return isWhole;
}

void putAcross(Plot& plot, const Factor& factor) {
    plot.xTitle = titleWithUnit(factor, factor.unit);
    plot.categories = choicesOf(factor);
    plot.isXWhole = takesWholeValues(factor);
}

void putUp(Plot& plot, const Factor& factor) {
    plot.yTitle = titleWithUnit(factor, factor.unit);
    plot.yCategories = choicesOf(factor);
    plot.isYWhole = takesWholeValues(factor);
}

} // namespace ridgeline
