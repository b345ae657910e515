#pragma once

#include "core/model/Outputs.h"

#include <cmath>
#include <limits>
#include <vector>

namespace ridgeline::chain {

/// The meters that take over what one meter records: totals over several parts, and those for stretches of time.
template <class Meter> class Followers {
public:
    std::vector<Meter*> totals;

    /// Null where it has none for that stretch.
    Meter*& of(const ClockStretch& stretch) {
        const auto found = std::ranges::find(m_all, stretch, &Entry::stretch);
        return (found == m_all.end() ? m_all.emplace_back(Entry{stretch, nullptr}) : *found).meter;
    }
    bool hasStretches() const { return !m_all.empty(); }

    /// Those whose stretch holds `time`, which a border is part of even after round-off.
    const std::vector<Meter*>& at(double time) {
        time += time * slack;
        if (!(time >= m_from && time < m_to)) [[unlikely]]
            seek(time);
        return m_open;
    }
    /// When the answer of `at` next changes.
    double nextBorder() const { return m_to; }

    /// A share of a time, by which two may differ and be one instant.
    static constexpr double slack = 1e-13;

private:
    struct Entry {
        ClockStretch stretch;
        Meter* meter;
    };

    void seek(double time) {
        m_open.clear();
        m_to = std::numeric_limits<double>::infinity();
        m_from = -m_to;
        for (const auto& [stretch, meter] : m_all) {
            const double shift =
                stretch.period > 0 ? std::floor((time - stretch.from) / stretch.period) * stretch.period : 0;
            if (time >= stretch.from + shift && time < stretch.to + shift)
                m_open.push_back(meter);
            for (const double border :
                 {stretch.from + shift, stretch.to + shift, stretch.from + shift + stretch.period})
                if (border <= time)
                    m_from = std::max(m_from, border);
                else
                    m_to = std::min(m_to, border);
            // Round-off has put it at the very end of a period.
            if (stretch.period > 0 && stretch.from + shift + stretch.period <= time)
                m_to = std::min(m_to, std::nextafter(time, m_to));
        }
    }

    std::vector<Entry> m_all;
    std::vector<Meter*> m_open;
    double m_from = 0, m_to = 0;
};

} // namespace ridgeline::chain
