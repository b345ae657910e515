#include "widgets/common/Layouts.h"

namespace ridgeline {
namespace {

QBoxLayout* withParts(QBoxLayout* box, const std::vector<BoxPart>& parts, int spacing) {
    box->setSpacing(spacing);
    for (const BoxPart& part : parts)
        part.addTo(*box);
    return box;
}

} // namespace

QBoxLayout* hbox(const std::vector<BoxPart>& parts, int spacing) {
    return withParts(new QHBoxLayout, parts, spacing);
}

QBoxLayout* vbox(const std::vector<BoxPart>& parts, int spacing) {
    return withParts(new QVBoxLayout, parts, spacing);
}

void fillWith(QWidget* widget, QLayout* layout, const QMargins& margins) {
    layout->setContentsMargins(margins);
    widget->setLayout(layout);
}

QWidget* holding(QLayout* layout, const QMargins& margins) {
    auto* widget = new QWidget;
    fillWith(widget, layout, margins);
    return widget;
}

QScrollArea* scrollArea(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

} // namespace ridgeline
