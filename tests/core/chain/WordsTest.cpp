// A word must not pick another member, place, row or column than the one that it names.

#include "tests/core/chain/Models.h"

#include <gtest/gtest.h>

namespace ridgeline::test::sim {
namespace {

Project shopInWords(const QStringList& elements, const QString& places = "'Dock', 'Saw', 'Lathe'") {
    return chainProject(
        100,
        {server("Saw"), server("Lathe"), server("Mill"), unit("G", "group", "'members': ['Saw', 'Lathe']"),
         unit("H", "group", "'members': ['Lathe', 'Mill']"), unit("F", "fleet", "'distances': 'D'")},
        {line("J", QStringList{once(0)} + elements, "'attributes': {'at': 1}")}, {},
        tables({table("D", places, "[0, 10, 20], [10, 0, 5], [20, 5, 0]"), table("R", "'m'", "['G.Lathe'], ['Saw']")}));
}

TEST(Words, AreRefusedWhereAnotherListHasThemElsewhere) {
    expectComplaint(shopInWords({request("H", "1", "'index': 'G.Lathe'")}),
                    {"'Lathe' is number 2 in 'G', but number 1 in 'H'"});
    expectComplaint(shopInWords({request("G", "1", "'index': 'Mill'")}), {"'Mill'", "means 'Lathe'"});
    expectComplaint(shopInWords({assign("at", "R.m[1]"), call("F", "carry", "1, 'at'")}),
                    {"number 1 in 'G', but number 2 in 'D'"});
    expectComplaint(shopInWords({request("H", "1", "'chosen': 'at'"), delay("at == G.Lathe")}),
                    {"'Lathe' is number 1 in 'H'"});
    expectComplaint(shopInWords({request("G", "1")}), {"'Mill'", "means 'Lathe'"}, "G[Mill].count");
}

TEST(Words, ServeAGroupAndAFleetThatHaveThemInOneOrder) {
    expectValues(
        shopInWords({assign("at", "R.m[1]"), request("G", "1", "'index': 'at'"), call("F", "carry", "'Dock', 'at'")},
                    "'Saw', 'Lathe', 'Dock'"),
        {{"Lathe.count", 1}, {"J.turnaround", 1 + 20 + 5}});
}

TEST(Words, IndexAMatrixWithoutItsColumnOfNames) {
    const auto changeover = [](const QString& columns) {
        return chainProject(100, {server("M", "'setup': 'U[previous, kind]', 'initialKind': 'Gear'")},
                            {line("J", {once(0), request("M", "1", "'kind': 'Shaft'")})}, {},
                            tables({table("U", columns, "['Gear', 0, 9], ['Shaft', 4, 0]")}));
    };
    expectValues(changeover("'from', 'Gear', 'Shaft'"), {{"J.turnaround", 10}, {"U[Shaft, Gear]", 4}});
    expectComplaint(changeover("'from', 'Shaft', 'Gear'"), {"'Shaft' is number 2 in 'U', but number 1"});
}

TEST(Words, DoNotIndexRowsThatAreNamedInAnotherOrder) {
    const auto shop = [](const QString& rows) {
        return chainProject(
            100, {}, {line("J", {once(0), delay("P.t[product]")}, "'attributes': {'product': 'discrete(Mix)'}")}, {},
            tables({table("Mix", "'p', 'w'", "['Gear', 0], ['Shaft', 1]"), table("P", "'p', 't'", rows)}));
    };
    expectValues(shop("['Gear', 7], ['Shaft', 5]"), {{"J.turnaround", 5}});
    expectComplaint(shop("['Shaft', 5], ['Gear', 7]"), {"'Gear' is number 1 in 'Mix', but number 2 in 'P'"});
}

} // namespace
} // namespace ridgeline::test::sim
