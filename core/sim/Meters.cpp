#include "core/sim/Meters.h"

#include <bit>
#include <cmath>
#include <cstdint>

namespace ridgeline::sim {

void Percentiles::add(double value) {
    m_count += 1;
    if (m_pages.empty() && m_values.size() == exactCount) {
        m_pages.resize(1 << 12);
        for (const double earlier : m_values)
            addToBin(earlier);
    }
    if (m_pages.empty())
        m_values.push_back(value);
    else
        addToBin(value);
}

void Percentiles::addToBin(double value) {
    // The bits of a double, turned so that they sort like it: 12 choose the page, and the next 10 the bin.
    const auto bits = std::bit_cast<std::uint64_t>(value);
    const std::uint64_t rank = std::signbit(value) ? ~bits : bits | 1ULL << 63;
    std::unique_ptr<Page>& page = m_pages[rank >> 52];
    if (!page)
        page = std::make_unique<Page>();
    Bin& bin = (*page)[(rank >> 42) % page->size()];
    bin = bin.count == 0 ? Bin{1, value, value}
                         : Bin{bin.count + 1, std::min(bin.least, value), std::max(bin.most, value)};
}

void Percentiles::clear() {
    m_values.clear();
    m_pages.clear();
    m_count = 0;
}

double Percentiles::at(double percent) {
    double rank = std::clamp(std::ceil(percent * m_count / 100 - 1e-9), 1.0, m_count);
    for (const auto& page : m_pages)
        for (std::size_t i = 0; page && i < page->size(); ++i) {
            const Bin& bin = (*page)[i];
            if (rank <= bin.count)
                return std::lerp(bin.least, bin.most, (rank - 1) / std::max(1.0, bin.count - 1));
            rank -= bin.count;
        }
    const auto wanted = m_values.begin() + static_cast<std::ptrdiff_t>(rank) - 1;
    std::ranges::nth_element(m_values, wanted);
    return *wanted;
}

void Observations::addDetail(double value) {
    // A duration is a difference of two times, so one of exactly the limit may come out a hair above it.
    for (Share& share : shares)
        share.count += value <= share.limit + 1e-9 * std::abs(share.limit) ? 1 : 0;
    if (percentiles)
        percentiles->add(value);
}

void Observations::clear() {
    count = sum = 0;
    least = std::numeric_limits<double>::infinity();
    most = -least;
    for (Share& share : shares)
        share.count = 0;
    if (percentiles)
        percentiles->clear();
}

void Meters::clear() {
    for (TimeAverage& average : averages)
        average.value = 0;
    restart(0);
}

void Meters::restart(double now) {
    since = now;
    for (TimeAverage& average : averages)
        average = {.value = average.value, .since = now};
    for (Observations& each : observations)
        each.clear();
    std::ranges::fill(sums, 0);
}

void Meters::advance(double now) {
    for (TimeAverage& average : averages)
        average.set(now, average.value);
}

} // namespace ridgeline::sim
