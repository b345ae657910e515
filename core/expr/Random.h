#pragma once

#include <QStringView>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace ridgeline {

using Seed = std::uint64_t;

/// The seed of an independent stream, named by a number or a text.
Seed deriveSeed(Seed seed, std::uint64_t key);
std::uint64_t streamKey(QStringView name);

/// Blackman and Vigna's xoshiro256++, with samplers that give the same digits under every compiler.
class Random {
public:
    explicit Random(Seed seed = 0);

    std::uint64_t bits() {
        auto& [a, b, c, d] = m_state;
        const std::uint64_t result = std::rotl(a + d, 23) + a;
        const std::uint64_t shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = std::rotl(d, 45);
        return result;
    }
    /// In the open interval (0, 1).
    double uniform() { return (static_cast<double>(static_cast<std::int64_t>(bits() >> 12)) + 0.5) * 0x1p-52; }
    /// One of 0 .. count - 1.
    std::size_t below(std::size_t count) { return static_cast<std::size_t>(uniform() * static_cast<double>(count)); }
    double normal();
    double exponential();

    template <class List> void shuffle(List& list) {
        for (std::size_t i = list.size(); i > 1; --i)
            std::swap(list[i - 1], list[below(i)]);
    }

private:
    std::array<std::uint64_t, 4> m_state{};
};

} // namespace ridgeline
