#pragma once

#include "core/expr/Random.h"

#include <cmath>

/// Marsaglia and Tsang's (2000) ziggurat with 256 layers. Inline, so that filling a block keeps the generator in
/// registers.
namespace ridgeline::ziggurat {

struct Layers {
    /// Layer i reaches to edge[i], and lies wholly under the density up to edge[i + 1].
    std::array<double, 257> edge{};
    std::array<double, 257> density{};

    bool acceptsWedge(std::size_t layer, double densityThere, Random& random) const {
        return density[layer] + random.uniform() * (density[layer + 1] - density[layer]) < densityThere;
    }
};

extern const Layers exponentialLayers;
extern const Layers normalLayers;

inline double exponential(Random& random) {
    const Layers& layers = exponentialLayers;
    // The tail is the whole distribution again, shifted.
    for (double shift = 0;;) {
        const std::uint64_t bits = random.bits();
        const std::size_t layer = bits & 0xff;
        const double x = static_cast<double>(static_cast<std::int64_t>(bits >> 11)) * 0x1p-53 * layers.edge[layer];
        if (x < layers.edge[layer + 1]) [[likely]]
            return shift + x;
        if (layer == 0)
            shift += layers.edge[1];
        else if (layers.acceptsWedge(layer, std::exp(-x), random))
            return shift + x;
    }
}

inline double normal(Random& random) {
    const Layers& layers = normalLayers;
    while (true) {
        const std::uint64_t bits = random.bits();
        const std::size_t layer = bits & 0xff;
        const double x = static_cast<double>(static_cast<std::int64_t>(bits) >> 11) * 0x1p-52 * layers.edge[layer];
        if (std::abs(x) < layers.edge[layer + 1]) [[likely]]
            return x;
        while (layer == 0) {
            const double beyond = -std::log(random.uniform()) / layers.edge[1];
            if (-2 * std::log(random.uniform()) > beyond * beyond)
                return std::copysign(layers.edge[1] + beyond, x);
        }
        if (layers.acceptsWedge(layer, std::exp(-x * x / 2), random))
            return x;
    }
}

} // namespace ridgeline::ziggurat
