#pragma once

#include <cmath>
#include <cstdint>
#include <numeric>

namespace ridgeline::chain {

/// Keeps fixed times that are equal on paper at one instant, though 0.1 + 0.2 is not 0.3 in a double. Two things do
/// that. Sums of round times are put back on their grid, so that round-off never adds up. And the event list joins
/// times that lie within `lastDigits`, which serves sums that start at a random time. A model whose times are all drawn
/// needs neither.
class Instants {
public:
    /// Times within so many steps of a double's last digit are one instant.
    static constexpr std::uint64_t lastDigits = 256;

    /// For each fixed time of the model.
    void expect(double time) {
        if (isNearWhole(time * 1024, 0) || !std::isfinite(time))
            return;
        expectAny();
        for (int denominator = 1; denominator <= mostExtraDenominator && m_grid == usualGrid; ++denominator)
            if (isNearWhole(time * denominator, 4)) {
                m_grid = static_cast<double>(std::lcm<long>(denominator, static_cast<long>(usualGrid)));
                break;
            }
    }
    /// For a time that is worked out as the model runs.
    void expectAny() { m_grid = std::fmax(m_grid, usualGrid); }

    bool isNeeded() const { return m_grid > 0; }
    /// The last time that is the same instant as `time`.
    double endOf(double time) const { return isNeeded() ? time + time * (lastDigits * lastDigit) : time; }

    /// `time`, without the round-off that it got on the way from `now`.
    [[gnu::always_inline]] double exact(double now, double time) const {
        if (!isNearWhole(time * m_grid, 8)) [[likely]]
            return time;
        // A random time may come near the grid by chance, and keeps its digits.
        return nearestWhole(now * m_grid) / m_grid == now ? std::fmax(now, nearestWhole(time * m_grid) / m_grid) : time;
    }

private:
    static constexpr double lastDigit = 0x1p-52;
    /// Four decimals, thirds, and the seconds of a day.
    static constexpr double usualGrid = 2'160'000;
    /// One more denominator of the model's own joins them, as the 7 of a day in weeks.
    static constexpr int mostExtraDenominator = 400;

    /// Without a call to the library. Past 2^51 it may be off by one, which is within the tolerances here.
    [[gnu::always_inline]] static double nearestWhole(double value) { return (value + 0x1.8p52) - 0x1.8p52; }
    [[gnu::always_inline]] static bool isNearWhole(double value, double digits) {
        return std::abs(value - nearestWhole(value)) <= value * (digits * lastDigit);
    }

    /// Steps in a unit of time; 0 where no time is fixed.
    double m_grid = 0;
};

} // namespace ridgeline::chain
