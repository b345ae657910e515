#include "tests/bench/yardstick/FlowLine.h"

#include <cmath>
#include <cstdint>
#include <cstring>
#include <vector>

namespace ridgeline::bench {
namespace {

using Word = std::uint64_t;
// The generator is xoshiro256++, the exponential and the normal are ziggurats of 256 layers, and the gamma is Marsaglia
// and Tsang's.
Word s[4];
inline Word rotl(Word x, int k) {
    return x << k | x >> (64 - k);
}
inline Word next() {
    Word r = rotl(s[0] + s[3], 23) + s[0], t = s[1] << 17;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= t;
    s[3] = rotl(s[3], 45);
    return r;
}

inline double unit() {
    return (double(std::int64_t(next() >> 12)) + 0.5) * 0x1p-52;
} // (0,1)
constexpr double RE = 7.69711747013105, VE = 0.003949659822581557;
constexpr double RN = 3.654152885361009, VN = 0.004928673233974655;
double ex[257], ef[257], nx[257], nf[257];
void init(Word seed) {
    for (Word& w : s) { // splitmix64
        Word z = seed += 0x9e3779b97f4a7c15;
        z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9;
        z = (z ^ z >> 27) * 0x94d049bb133111eb;
        w = z ^ z >> 31;
    }
    ex[0] = VE / std::exp(-RE);
    ex[1] = RE;
    nx[0] = VN / std::exp(-RN * RN / 2);
    nx[1] = RN;
    for (int i = 1; i < 255; ++i) {
        ex[i + 1] = -std::log(VE / ex[i] + std::exp(-ex[i]));
        nx[i + 1] = std::sqrt(-2 * std::log(VN / nx[i] + std::exp(-nx[i] * nx[i] / 2)));
    }
    for (int i = 0; i <= 256; ++i) {
        ef[i] = std::exp(-ex[i]);
        nf[i] = std::exp(-nx[i] * nx[i] / 2);
    }
}

inline double expo() {
    for (;;) {
        Word r = next();
        unsigned i = r & 255;
        double x = double(std::int64_t(r >> 11)) * 0x1p-53 * ex[i];
        if (__builtin_expect(x < ex[i + 1], 1))
            return x;
        if (i == 0)
            return RE - std::log(unit());
        if (ef[i] + (ef[i + 1] - ef[i]) * unit() < std::exp(-x))
            return x;
    }
}

inline double normal() {
    for (;;) {
        Word r = next();
        unsigned i = r & 255;
        double x = double(std::int64_t(r) >> 11) * 0x1p-52 * nx[i];
        if (__builtin_expect(std::fabs(x) < nx[i + 1], 1))
            return x;
        if (i == 0) {
            double a, b;
            do {
                a = -std::log(unit()) / RN;
                b = -std::log(unit());
            } while (2 * b < a * a);
            return std::copysign(RN + a, x);
        }
        if (nf[i] + (nf[i + 1] - nf[i]) * unit() < std::exp(-x * x / 2))
            return x;
    }
}

inline double gammaDraw(double shape) { // shape >= 1
    const double d = shape - 1.0 / 3, c = 1 / std::sqrt(9 * d);
    for (;;) {
        double x = normal(), v = 1 + c * x;
        if (v <= 0)
            continue;
        v = v * v * v;
        double u = unit(), x2 = x * x;
        if (u < 1 - 0.0331 * x2 * x2 || std::log(u) < x2 / 2 + d * (1 - v + std::log(v)))
            return d * v;
    }
}

constexpr int K = 4, M[] = {6, 3, 6, 6};
constexpr double GAP = 1 / 2.5;
inline double sample(int k) { // stations 0..3, K = arrivals
    switch (k) {
    case 0:
        return 1.50 * expo();
    case 1:
        return 0.78 * expo();
    case 2:
        return 1.10 * 3.14 * gammaDraw(1 + 1 / 3.14) * std::exp(-3.14 * expo()); // U^(1/shape) boost
    case 3:
        return 1.60 * 0.10 * gammaDraw(10);
    default:
        return GAP * expo();
    }
}

// Variates are drawn in blocks, which keeps the samplers' branches out of the event loop.
constexpr int B = 256;
double pool[K + 1][B];
int left[K + 1];
__attribute__((noinline)) void refill(int k) {
    for (double& x : pool[k])
        x = sample(k);
    left[k] = B;
}
inline double draw(int k) {
    if (__builtin_expect(!left[k], 0))
        refill(k);
    return pool[k][--left[k]];
}

struct Fifo { // growing ring
    std::vector<double> v = std::vector<double>(64);
    Word h = 0, t = 0, mask = 63;
    void push(double x) {
        if (__builtin_expect(t - h > mask, 0)) {
            v.resize(2 * (mask + 1));
            for (Word i = 0; i <= mask; ++i)
                v[mask + 1 + i] = v[i];
            mask = 2 * mask + 1;
        }
        v[t++ & mask] = x;
    }
    double pop() { return v[h++ & mask]; }
};
// An event is one word: the time's bits, with the low 5 replaced by the machine's slot number.
inline Word key(double t, unsigned slot) {
    Word b;
    std::memcpy(&b, &t, 8);
    return (b & ~Word(31)) | slot;
}
inline double timeOf(Word b) {
    b &= ~Word(31);
    double t;
    std::memcpy(&t, &b, 8);
    return t;
}
constexpr Word NONE = ~Word(0);
constexpr int DEPTH = 4; // at most 22 events
Word heap[64];
unsigned n = 0; // 1-based; unused slots hold NONE
inline void push(Word e) {
    unsigned i = ++n;
    for (; e < heap[i / 2]; i /= 2)
        heap[i] = heap[i / 2];
    heap[i] = e;
}
inline void replaceTop(Word e) { // fixed-depth, branch-free sift
    unsigned i = 1;
#pragma GCC unroll 4
    for (int d = 0; d < DEPTH; ++d) {
        Word a = heap[2 * i], b = heap[2 * i + 1], m = b < a ? b : a;
        heap[i] = m < e ? m : e;
        e = m < e ? e : m;
        i = 2 * i + (b < a);
    }
    heap[i] = e;
}

inline void pop() {
    Word e = heap[n];
    heap[n--] = NONE;
    if (n)
        replaceTop(e);
}
} // namespace

double meanLeadTimeByHand(long jobs) {
    init(1);
    for (Word& e : heap)
        e = NONE;
    heap[0] = 0;
    Fifo q[K];
    unsigned idle[K] = {};
    int station[32] = {K};
    double born[32] = {}; // slot 0 = arrivals
    for (int k = 0, slot = 1; k < K; ++k)
        for (int i = 0; i < M[k]; ++i) {
            station[slot] = k;
            idle[k] |= 1u << slot++;
        }
    long made = 0;
    double sum = 0;
    push(key(draw(K), 0));
    while (n) {
        const unsigned slot = heap[1] & 31;
        const double now = timeOf(heap[1]);
        const int k = station[slot];
        double b = born[slot];
        int to = k + 1;
        bool isTopFree = false; // the top is reused by the first event scheduled
        if (k == K) {
            b = now;
            to = 0;
            if (++made < jobs)
                replaceTop(key(now + draw(K), 0));
            else
                isTopFree = true;
        } else if (q[k].h != q[k].t) {
            born[slot] = q[k].pop();
            replaceTop(key(now + draw(k), slot));
        } else {
            idle[k] |= 1u << slot;
            isTopFree = true;
        }
        if (to == K)
            sum += now - b;
        else if (idle[to]) {
            const unsigned m = __builtin_ctz(idle[to]);
            idle[to] &= idle[to] - 1;
            born[m] = b;
            const Word e = key(now + draw(to), m);
            if (isTopFree)
                replaceTop(e);
            else
                push(e);
            isTopFree = false;
        } else
            q[to].push(b);
        if (isTopFree)
            pop();
    }
    return sum / static_cast<double>(jobs);
}

} // namespace ridgeline::bench
