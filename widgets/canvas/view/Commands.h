#pragma once

#include "core/edit/Edits.h"
#include "widgets/canvas/view/CanvasState.h"

#include <QKeySequence>

/// What the user can do to the open level. Edits can be undone. The mouse, the keys and the menus all end up here.
namespace ridgeline {

/// Something that can be added.
struct PaletteEntry {
    Glyph glyph;
    QString name;
    QString help;
    /// The key that adds it.
    QKeySequence key;

    /// Null for a unit and a note.
    const chain::ElementKind* element = nullptr;

    bool isEntry() const { return element && element->role == chain::ElementKind::Role::Entry; }
};

/// In the order of the palette.
std::vector<PaletteEntry> paletteEntries();

/// Where `part` goes when it is dropped at `point`.
Spot spotAt(const CanvasState& state, const PaletteEntry& part, const QPointF& point);
/// Where it goes when it is added without the mouse: behind what is selected, or at the end of a chain.
Spot spotAfterSelection(const CanvasState& state, const PaletteEntry& part);
/// A module is a unit of `unitType`, or without one of a new type. Returns false where it is refused.
bool addPart(CanvasState& state, const PaletteEntry& part, const Spot& spot, const QString& unitType = {});

/// Says why, where it cannot.
void connectTo(CanvasState& state, const Item& edge, const Item& target);
void moveSelection(CanvasState& state, const QPointF& by, const QString& mergeKey = {});
void removeSelection(CanvasState& state);
void copySelection(const CanvasState& state);
void paste(CanvasState& state, const std::optional<QPointF>& corner);
void duplicateSelection(CanvasState& state);
/// Text that cannot be a name, such as "Unload truck", becomes the label, and gives the name `UnloadTruck`.
/// Returns false where it is refused.
bool retitle(CanvasState& state, const Item& item, const QString& title);
/// The place of the field that this line of a unit's caption shows; empty for none.
QString fieldOnLine(const CanvasState& state, const Item& item, int line);
QString titleOf(const CanvasState& state, const Item& item);
/// The open level with its measures, in light colours, as SVG, PNG or PDF by the suffix of `path`. Throws Error.
void savePicture(const CanvasState& state, const QString& path);

} // namespace ridgeline
