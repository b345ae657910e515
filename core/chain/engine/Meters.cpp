#include "core/chain/engine/Meters.h"

#include <bit>
#include <cstdint>

namespace ridgeline::chain {

void Percentiles::add(double value) {
    m_count += 1;
    if (m_values.size() == exactCount)
        useBins();
    if (m_pages.empty())
        m_values.push_back(value);
    else
        addToBin(value);
}

void Percentiles::useBins() {
    m_pages.resize(1 << 12);
    for (const double earlier : m_values)
        addToBin(earlier);
    m_values.clear();
}

void Percentiles::merge(const Percentiles& other) {
    for (const double value : other.m_values)
        add(value);
    for (std::size_t page = 0; page < other.m_pages.size(); ++page) {
        if (!other.m_pages[page])
            continue;
        useBins();
        if (!m_pages[page])
            m_pages[page] = std::make_unique<Page>();
        for (std::size_t i = 0; const Bin& bin : *other.m_pages[page]) {
            (*m_pages[page])[i++].merge(bin);
            m_count += bin.count;
        }
    }
}

void Percentiles::Bin::merge(const Bin& other) {
    if (other.count > 0)
        *this = count == 0 ? other : Bin{count + other.count, std::min(least, other.least), std::max(most, other.most)};
}

void Percentiles::addToBin(double value) {
    // The bits of a double, turned so that they sort like it: 12 choose the page, and the next 10 the bin.
    const auto bits = std::bit_cast<std::uint64_t>(value);
    const std::uint64_t rank = std::signbit(value) ? ~bits : bits | 1ULL << 63;
    std::unique_ptr<Page>& page = m_pages[rank >> 52];
    if (!page)
        page = std::make_unique<Page>();
    (*page)[(rank >> 42) % page->size()].merge({1, value, value});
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
    for (Share& share : shares)
        share.count += share.admits(value) ? 1 : 0;
    if (percentiles)
        percentiles->add(value);
}

void Observations::merge(const Observations& other) {
    count += other.count;
    sum += other.sum;
    least = std::min(least, other.least);
    most = std::max(most, other.most);
    shares.resize(other.shares.size());
    for (std::size_t i = 0; i < shares.size(); ++i)
        shares[i] = {other.shares[i].limit, shares[i].count + other.shares[i].count};
    if (other.percentiles && !percentiles)
        percentiles = std::make_unique<Percentiles>();
    if (other.percentiles)
        percentiles->merge(*other.percentiles);
}

void Observations::clear() {
    open = {};
    count = sum = 0;
    least = std::numeric_limits<double>::infinity();
    most = -least;
    for (Share& share : shares)
        share = {share.limit};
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

} // namespace ridgeline::chain
