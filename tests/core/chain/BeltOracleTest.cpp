#include "core/expr/Indices.h"
#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>
#include <set>

// A belt of whole cells that moves one step at a time is simple enough to be right by sight.
namespace ridgeline::test::sim {
namespace {

struct Parcel {
    int comes = 0, at = 0, size = 1;
    /// Where each of its two rides ends, and how long it then stands.
    std::array<int, 2> stops{}, stands{};

    enum class State { Outside, Waiting, Riding, Standing, Gone } state = State::Outside;
    int position = 0, until = 0, ends = -1;
    std::size_t leg = 0;
};

class CellBelt {
public:
    int length = 0;
    bool accumulates = true, isLoop = false;
    std::vector<Parcel> parcels;

    void run(int end) {
        for (int now = 0; now <= end; ++now) {
            for (Parcel& parcel : parcels)
                goOn(parcel, now);
            boardAll();
            for (Parcel& parcel : parcels)
                if (parcel.comes == now) {
                    parcel.state = Waiting;
                    boardAll();
                }
            move();
        }
    }

private:
    using enum Parcel::State;

    int wrapped(int position) const { return isLoop ? (position % length + length) % length : position; }
    static bool isOn(const Parcel& parcel) { return parcel.state == Riding || parcel.state == Standing; }
    /// A cell has the number of its far end.
    const Parcel* coverOf(int cell) const {
        for (const Parcel& parcel : parcels)
            if (const int behind = wrapped(parcel.position - cell); isOn(parcel) && behind >= 0 && behind < parcel.size)
                return &parcel;
        return nullptr;
    }

    void goOn(Parcel& parcel, int now) const {
        for (int i = 0; i < 2; ++i) {
            if (parcel.state == Riding && wrapped(parcel.position) == wrapped(parcel.stops[parcel.leg])) {
                parcel.state = Standing;
                parcel.until = now + parcel.stands[parcel.leg];
            }
            if (parcel.state == Standing && parcel.until == now) {
                parcel.state = ++parcel.leg == 2 ? Gone : Riding;
                parcel.ends = parcel.state == Gone ? now : -1;
            }
        }
    }

    void boardAll() {
        std::set<int> held;
        for (Parcel& parcel : parcels) {
            if (parcel.state != Waiting || held.contains(parcel.at))
                continue;
            if (std::ranges::any_of(firstIndices<int>(static_cast<std::size_t>(parcel.size)),
                                    [&](int i) { return coverOf(parcel.at - i); })) {
                held.insert(parcel.at);
            } else {
                parcel.state = Riding;
                parcel.position = parcel.at;
            }
        }
    }

    void move() {
        std::set<const Parcel*> still;
        for (std::size_t round = 0; round <= parcels.size(); ++round)
            for (const Parcel& parcel : parcels)
                if (parcel.state == Standing ||
                    (parcel.state == Riding &&
                     (accumulates ? still.contains(coverOf(parcel.position + 1)) : !still.empty())))
                    still.insert(&parcel);
        for (Parcel& parcel : parcels)
            parcel.position += parcel.state == Riding && !still.contains(&parcel) ? 1 : 0;
    }
};

CellBelt randomBelt(Random& random) {
    const auto upTo = [&](int most) { return static_cast<int>(random.below(static_cast<std::size_t>(most) + 1)); };
    CellBelt belt{3 + upTo(12), upTo(2) > 0, upTo(1) > 0};
    const int gap = 1 + upTo(4), stand = upTo(6), sizes = upTo(2), gates = upTo(belt.length - 2);
    for (int time = 0; belt.parcels.size() < 25; time += upTo(gap)) {
        Parcel& parcel = belt.parcels.emplace_back(Parcel{time, upTo(gates), 1 + upTo(sizes)});
        parcel.stops[0] = belt.isLoop ? (parcel.at + 1 + upTo(belt.length - 2)) % belt.length
                                      : parcel.at + 1 + upTo(belt.length - parcel.at - 1);
        parcel.stops[1] = belt.isLoop ? upTo(belt.length - 1) : parcel.stops[0] + upTo(belt.length - parcel.stops[0]);
        parcel.stands = {upTo(stand), upTo(stand)};
    }
    return belt;
}

/// With a cell of that length and a step of that time, neither of which a double need hold exactly.
Project asModel(const CellBelt& belt, double cell, double step) {
    QStringList rows;
    for (const Parcel& each : belt.parcels)
        rows << listText(textsOf(std::array{each.comes * step, each.at * cell, each.size * cell, each.stops[0] * cell,
                                            each.stands[0] * step, each.stops[1] * cell, each.stands[1] * step,
                                            static_cast<double>(rows.size() + 1)},
                                 exactNumber));
    const QString fields = QString("'length': %1, 'speed': %2, 'accumulating': %3, 'loop': %4")
                               .arg(exactNumber(belt.length * cell), exactNumber(cell / step),
                                    belt.accumulates ? "true" : "false", belt.isLoop ? "true" : "false");
    return chainProject(2000 * step, {unit("B", "conveyor", fields)},
                        {line("Parcels",
                              {timetable("T"), call("B", "board", "'at', 'size'"), call("B", "ride", "'a'"), delay("b"),
                               call("B", "ride", "'c'"), delay("e"), call("B", "leave", ""), assign("ends[n]", "time")},
                              "'attributes': {'at': 0, 'size': 0, 'a': 0, 'b': 0, 'c': 0, 'e': 0, 'n': 0}")},
                        "'variables': {'ends': " + listText(QStringList(rows.size(), "-1")) + '}',
                        tables({table("T", "'time', 'at', 'size', 'a', 'b', 'c', 'e', 'n'", rows.join(", "))}));
}

TEST(Conveyors, AgreeWithABeltOfCells) {
    for (Seed seed = 0; seed < 150; ++seed) {
        Random random(seed);
        CellBelt belt = randomBelt(random);
        const double cell = seed % 3 == 0 ? 1 : seed % 3 == 1 ? 0.1 : 0.7, step = seed % 2 == 0 ? 1 : 1.0 / 60;
        const std::vector<double> ends =
            valuesOf(asModel(belt, cell, step), textsOf(firstIndices(belt.parcels.size()),
                                                        [](std::size_t i) { return indexedName("ends", i + 1); }));
        belt.run(800);
        for (std::size_t i = 0; i < ends.size(); ++i)
            ASSERT_NEAR(ends[i] / step, belt.parcels[i].ends, 1e-6) << "seed " << seed << ", parcel " << i;
    }
}

} // namespace

} // namespace ridgeline::test::sim
