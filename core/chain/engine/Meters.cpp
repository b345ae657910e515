#include "core/chain/engine/Meters.h"

#include <bit>
#include <cstdint>

namespace ridgeline::chain {

void TimeAverage::restart(double now) {
    since = now;
    area = 0;
    least = std::numeric_limits<double>::infinity();
    most = -least;
}

double TimeAverage::rampArea(double from, double to) const {
    to = std::min(to, rampEnd);
    return to > from ? slope * (to - from) * (rampEnd - (from + to) / 2) : 0;
}

void TimeAverage::passOn(double now, double next) {
    area += rampArea(since, now);
    for (double from = since; followers->hasStretches() && from < now;) {
        const std::vector<TimeAverage*>& parts = followers->at(from);
        const double to = std::min(now, followers->nextBorder());
        for (TimeAverage* part : parts) {
            part->area += value * (to - from) + rampArea(from, to);
            if (to - from <= to * Followers<TimeAverage>::slack)
                continue;
            part->value = value;
            part->least = std::min(part->least, value);
            part->most = std::max(part->most, value);
        }
        from = to;
    }
    for (TimeAverage* total : followers->totals)
        total->change(now, next - value);
}

void Sum::passOn(double now, double amount) const {
    for (Sum* total : followers->totals)
        total->add(now, amount);
    for (Sum* part : followers->at(now))
        part->value += amount;
}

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

double Percentiles::countUpTo(double limit) const {
    auto count = static_cast<double>(std::ranges::count_if(m_values, [&](double value) { return value <= limit; }));
    for (const auto& page : m_pages)
        for (std::size_t i = 0; page && i < page->size(); ++i)
            if (const Bin& bin = (*page)[i]; bin.count > 0 && bin.least <= limit)
                count += bin.most <= limit
                             ? bin.count
                             : 1 + std::floor((bin.count - 1) * (limit - bin.least) / (bin.most - bin.least));
    return count;
}

void Observations::addDetail(double value, double came) {
    forFollowers(came, [&](Observations& follower) { follower.add(value, came); });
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
        average.value = average.slope = 0;
    if (clock)
        clock->value = 1;
    restart(0);
}

void Meters::restart(double now) {
    since = now;
    for (auto* all : {&averages, &parts})
        for (TimeAverage& average : *all)
            average.restart(now);
    for (Observations& each : observations)
        each.clear();
    for (Sum& sum : sums)
        sum.value = 0;
}

void Meters::advance(double now) {
    until = now;
    for (TimeAverage& average : averages)
        average.set(now, average.value);
}

} // namespace ridgeline::chain
