#include "core/stats/kriging/Data.h"

#include "core/base/Lists.h"

#include <cmath>

namespace ridgeline::kriging {

std::size_t Domain::columnCountOf(std::size_t factor) const {
    const double width = box.upper[factor] - box.lower[factor];
    if (!(width > 0) || (!isIgnored.empty() && isIgnored[factor]))
        return 0;
    return isCategorical[factor] && width > 1 ? static_cast<std::size_t>(width) + 1 : 1;
}

std::vector<bool> Domain::numericColumns() const {
    std::vector<bool> numeric;
    for (std::size_t i = 0; i < box.size(); ++i)
        numeric.insert(numeric.end(), columnCountOf(i), !isCategorical[i]);
    return numeric;
}

Vector Domain::columnsOf(const Point& point) const {
    Vector columns;
    columns.reserve(point.size());
    for (std::size_t i = 0; i < box.size(); ++i) {
        const std::size_t count = columnCountOf(i);
        if (count == 1)
            columns.push_back(snapped((point[i] / 2 - box.lower[i] / 2) / box.halfWidth(i)));
        else
            for (std::size_t choice = 0; choice < count; ++choice)
                columns.push_back(std::round(point[i] - box.lower[i]) == static_cast<double>(choice) ? 1 : 0);
    }
    return columns;
}

std::vector<Data::Group> Data::groups() const {
    std::vector<Group> groups;
    for (std::size_t i = 0; i < sites.size(); ++i)
        if (i > 0 && sites[i].block != noBlock && sites[i].block == sites[i - 1].block)
            ++groups.back().size;
        else
            groups.push_back({i, 1});
    return groups;
}

std::vector<Vector> Data::siteColumns() const {
    return mapped(sites, [&](const Site& site) { return domain.columnsOf(site.point); });
}

double snapped(double unitValue) {
    return std::rint(unitValue * 0x1p34) * 0x1p-34;
}

} // namespace ridgeline::kriging
