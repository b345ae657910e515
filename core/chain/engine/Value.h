#pragma once

#include "core/expr/Program.h"

#include <array>

/// Expressions as the engine reads them.
namespace ridgeline::chain {

struct Site;

/// One place's random numbers. They depend on the replication's seed and on the place's name alone.
struct Stream {
    std::uint64_t key = 0;
    Random random;
};

/// Drawing in blocks keeps the samplers' branches out of the event loop.
struct Draws {
    static constexpr std::size_t blockSize = 64;
    std::size_t used = blockSize;
    std::array<double, blockSize> block;
    /// `Program::isOneDraw` holds for it.
    Program program;
    Stream* stream;

    [[gnu::always_inline]] double next() {
        if (used == blockSize) [[unlikely]] {
            program.fill(stream->random, block);
            used = 0;
        }
        return block[used++];
    }
};

struct Formula {
    Program program;
    /// Null where it draws nothing.
    Random* random;
    const Site* site;
    /// Where `program` is only the factor of a draw, that draw; and whether the factor is its mean.
    Draws* scaled = nullptr;
    bool isMean = false;
};

/// An expression in its quickest form.
struct Value {
    enum class Kind : std::uint8_t { Constant, Local, Global, Drawn, Formula };
    Kind kind = Kind::Constant;
    /// No value comes up again and again, but for whole numbers.
    bool isScattered = false;
    std::uint32_t slot = 0;
    union {
        double constant = 0;
        Draws* draws;
        const chain::Formula* formula;
    };

    static Value of(double constant) {
        Value value;
        value.constant = constant;
        return value;
    }
    static Value global(std::size_t slot) { return {Kind::Global, false, static_cast<std::uint32_t>(slot), {}}; }
    bool isConstant() const { return kind == Kind::Constant; }
};

} // namespace ridgeline::chain
