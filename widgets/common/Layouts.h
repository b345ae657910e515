#pragma once

#include <QBoxLayout>
#include <QScrollArea>

/// Rows and columns, written as the list of what stands in them: `hbox({label, {edit, 1}, button})`.
namespace ridgeline {

/// Empty room that grows.
struct Stretch {
    int factor = 0;
};

/// A widget or a layout with its share of the spare room, or a Stretch.
struct BoxPart {
    BoxPart(QWidget* widget, int stretch = 0, Qt::Alignment alignment = {})
        : addTo([=](QBoxLayout& box) { box.addWidget(widget, stretch, alignment); }) {}
    BoxPart(QLayout* layout, int stretch = 0) : addTo([=](QBoxLayout& box) { box.addLayout(layout, stretch); }) {}
    BoxPart(Stretch room) : addTo([=](QBoxLayout& box) { box.addStretch(room.factor); }) {}

    std::function<void(QBoxLayout&)> addTo;
};

/// Without a `spacing`, that of the layout around it, or the style's.
QBoxLayout* hbox(const std::vector<BoxPart>& parts, int spacing = -1);
QBoxLayout* vbox(const std::vector<BoxPart>& parts, int spacing = -1);

/// As `setLayout`, but with these margins in place of the style's.
void fillWith(QWidget* widget, QLayout* layout, const QMargins& margins = {});
/// A new widget that is filled with `layout`.
QWidget* holding(QLayout* layout, const QMargins& margins = {});
/// Without a frame, and as wide as its room.
QScrollArea* scrollArea(QWidget* content = nullptr);

} // namespace ridgeline
