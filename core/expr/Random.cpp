#include "core/expr/Random.h"

#include "core/expr/Ziggurat.h"

namespace ridgeline {
namespace {

constexpr std::uint64_t goldenGamma = 0x9e3779b97f4a7c15;

/// The finalizer of Steele, Lea and Flood's SplitMix64.
std::uint64_t scramble(std::uint64_t z) {
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
}

/// Layers of equal `area`, stacked from where the tail starts.
ziggurat::Layers stackLayers(double tail, double area, double (*density)(double), double (*inverse)(double)) noexcept {
    ziggurat::Layers layers;
    layers.edge[0] = area / density(tail);
    layers.edge[1] = tail;
    for (std::size_t i = 2; i < 256; ++i)
        layers.edge[i] = inverse(density(layers.edge[i - 1]) + area / layers.edge[i - 1]);
    for (std::size_t i = 0; i <= 256; ++i)
        layers.density[i] = density(layers.edge[i]);
    return layers;
}

} // namespace

const ziggurat::Layers ziggurat::exponentialLayers = stackLayers(
    7.69711747013104972, 0.0039496598225815572, [](double x) { return std::exp(-x); },
    [](double y) { return -std::log(y); });
const ziggurat::Layers ziggurat::normalLayers = stackLayers(
    3.6541528853610088, 0.004928673233974655, [](double x) { return std::exp(-x * x / 2); },
    [](double y) { return std::sqrt(-2 * std::log(y)); });

Seed deriveSeed(Seed seed, std::uint64_t key) {
    return scramble(scramble(seed + goldenGamma) + key * goldenGamma);
}

std::uint64_t streamKey(QStringView name) {
    std::uint64_t key = goldenGamma;
    for (const QChar letter : name)
        key = scramble(key + letter.unicode());
    return key;
}

Random::Random(Seed seed) {
    for (std::uint64_t& word : m_state)
        word = scramble(seed += goldenGamma);
}

double Random::normal() {
    return ziggurat::normal(*this);
}

double Random::exponential() {
    return ziggurat::exponential(*this);
}

} // namespace ridgeline
