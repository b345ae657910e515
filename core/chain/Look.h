#pragma once

#include <QStringList>
#include <vector>

namespace ridgeline::chain {

/// How a kind shows on the canvas, as plain data.
struct Look {
    enum class Figure { Activity, Source, Entry, Sink, Switch, Fork, Join, Card, Stack, DashedCard, Note };
    enum class Hue { Neutral, Start, Work, Time, Data, Batch };
    /// One part of an emblem, which is 24 wide around the origin.
    struct Stroke {
        /// A line has its points, a ring and a disc their centre and radius, the others a corner and a size.
        enum Form { Line, Ring, Disc, Block, Outline };
        Form form;
        std::vector<double> numbers;
    };

    Figure figure = Figure::Activity;
    Hue hue = Hue::Neutral;
    /// The letter that adds it; 0 for one that is not in the palette.
    char key = 0;
    std::vector<Stroke> emblem;
    /// The measures that stand under it after a simulation.
    QStringList shown;
    /// While a replication is watched, what moves on it is drawn under it.
    bool hasTrack = false;

    bool isCircle() const { return figure >= Figure::Source && figure <= Figure::Sink; }
    bool isBar() const { return figure >= Figure::Switch && figure <= Figure::Join; }
    bool isCard() const { return figure >= Figure::Card && figure <= Figure::DashedCard; }
};

} // namespace ridgeline::chain
