#pragma once

#include "widgets/canvas/view/CanvasState.h"

#include <QTreeWidget>

namespace ridgeline {

/// The model, its unit types and the project's tables. It marks what is selected on the canvas.
class HierarchyTree : public QTreeWidget {
    Q_OBJECT
public:
    explicit HierarchyTree(CanvasState& state, QWidget* parent = nullptr);

    /// Marks the entry of `place`, or of the innermost record around it that has one.
    void mark(const QString& place);

signals:
    void placeChosen(const QString& place);

private:
    struct Entry {
        QString place, parent, text;
        /// None for an icon of the theme.
        Glyph glyph = nullptr;
        QString icon;
        bool operator==(const Entry&) const = default;
    };
    std::vector<Entry> entries() const;
    void refill();
    void showMenu(const QPoint& point);

    CanvasState& m_state;
    std::vector<Entry> m_entries;
    QHash<QString, QTreeWidgetItem*> m_items;
    bool m_isMarking = false;
};

} // namespace ridgeline
