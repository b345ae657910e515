#include "widgets/canvas/watch/Playback.h"

#include "tests/support/Support.h"
#include "widgets/canvas/watch/WatchedDesign.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Three come at 1, 2 and 3, are served from 1 to 5, 5 to 9 and 9 to 13, and then take 2 more for a fork.
Project threeJobs() {
    return test::projectFrom(R"({'format': 1, 'model': {'kind': 'processChain', 'duration': 20,
      'units': [{'name': 'Desk', 'type': 'server'}],
      'chains': [{'name': 'Jobs', 'elements': [
        {'id': 'Come', 'type': 'source', 'every': 1, 'count': 3, 'next': 'Work'},
        {'id': 'Work', 'type': 'call', 'unit': 'Desk', 'service': 'request', 'arguments': [4], 'next': 'Both'},
        {'id': 'Both', 'type': 'fork', 'branches': ['Short', 'Long'], 'join': 'Meet'},
        {'id': 'Short', 'type': 'delay', 'duration': 1, 'next': 'Meet'},
        {'id': 'Long', 'type': 'delay', 'duration': 2, 'next': 'Meet'},
        {'id': 'Meet', 'type': 'join', 'next': 'Go'},
        {'id': 'Go', 'type': 'sink'}]}]}})");
}

std::string whereabouts(const Playback& playback) {
    QStringList words;
    for (const auto& [process, token] : playback.tokens())
        words << token.station.second + (token.isWaiting ? "?" : "");
    words.sort();
    return words.join(' ').toStdString();
}

TEST(Playback, ShowsWhereProcessesAreAtHandWorkedTimes) {
    Playback playback(std::make_shared<Trace>(startDesign(threeJobs()).trace()), {});
    playback.step();
    EXPECT_EQ(playback.time(), 1);
    EXPECT_TRUE(playback.hop(0.5));
    EXPECT_FALSE(playback.hop(0.5));
    playback.seek(5.5);
    EXPECT_EQ(whereabouts(playback), "Long Short Work Work?");
    playback.seek(3.5);
    EXPECT_EQ(whereabouts(playback), "Work Work? Work?");
    EXPECT_EQ(playback.unitState("Desk")->queue, 2);
    playback.seek(20);
    EXPECT_EQ(whereabouts(playback), "");
}

TEST(Playback, MovesVehiclesAndItemsBetweenEvents) {
    // The car drives empty from 0 to 10 and back with its load until 20. The box then rides until 30.
    const Project project = test::projectFrom(R"({'format': 1,
      'tables': [{'name': 'Ways', 'columns': ['Dock', 'Hall'], 'rows': [[0, 10], [10, 0]]}],
      'model': {'kind': 'processChain', 'duration': 40,
      'units': [{'name': 'Cars', 'type': 'fleet', 'size': 1, 'distances': 'Ways'},
                {'name': 'Belt', 'type': 'conveyor', 'length': 20, 'speed': 2}],
      'chains': [{'name': 'Boxes', 'elements': [
        {'id': 'Come', 'type': 'source', 'count': 1, 'first': 0, 'next': 'Drive'},
        {'id': 'Drive', 'type': 'call', 'unit': 'Cars', 'service': 'carry', 'arguments': ['Hall', 'Dock'], 'next': 'Ride'},
        {'id': 'Ride', 'type': 'call', 'unit': 'Belt', 'service': 'carry', 'arguments': [0, 20, 1], 'next': 'Go'},
        {'id': 'Go', 'type': 'sink'}]}]}})");
    Playback playback(std::make_shared<Trace>(startDesign(project).trace()), {});
    const auto carAt = [&](double time) {
        playback.seek(time);
        const TraceEvent::Mover car = playback.movers("Cars").at(0);
        return QString("%1>%2 %3 %4").arg(car.from).arg(car.to).arg(car.position).arg(car.isLoaded).toStdString();
    };
    EXPECT_EQ(carAt(4), "1>2 0.4 0");
    EXPECT_EQ(carAt(17), "2>1 0.7 1");
    EXPECT_TRUE(playback.movers("Belt").empty());
    playback.seek(23);
    EXPECT_DOUBLE_EQ(playback.movers("Belt").at(0).position, 6);
    playback.seek(31);
    EXPECT_TRUE(playback.movers("Belt").empty());
}

TEST(Playback, SkipsTheTimeInWhichNobodyIsThereOrAllWait) {
    // One comes at 6, and waits for the shift that begins at 15.
    const Project project = test::projectFrom(R"({'format': 1, 'model': {'kind': 'processChain', 'duration': 24,
      'units': [{'name': 'Desk', 'type': 'server', 'schedule': {'steps': [[0, 0], [15, 1]]}}],
      'chains': [{'name': 'Jobs', 'elements': [
        {'id': 'Come', 'type': 'source', 'count': 1, 'first': 6, 'next': 'Work'},
        {'id': 'Work', 'type': 'call', 'unit': 'Desk', 'service': 'request', 'arguments': [4], 'next': 'Go'},
        {'id': 'Go', 'type': 'sink'}]}]}})");
    Playback playback(std::make_shared<Trace>(startDesign(project).trace()), {});
    playback.skipIdleTime(1);
    EXPECT_EQ(playback.time(), 6);
    playback.hop(2);
    playback.skipIdleTime(1);
    EXPECT_EQ(playback.time(), 14);
    playback.seek(15);
    playback.skipIdleTime(1);
    EXPECT_EQ(playback.time(), 15);
}

} // namespace
} // namespace ridgeline
