#pragma once

#include "widgets/canvas/view/Measures.h"
#include "widgets/document/Document.h"
#include "widgets/paint/diagram/Drawing.h"

namespace ridgeline {

/// What the parts of the Model page share: the level that is open, its drawing, the selection, and the measures.
class CanvasState : public QObject {
    Q_OBJECT
public:
    explicit CanvasState(Document& document);

    Document& document() const { return m_document; }
    const Project& project() const { return m_document.project(); }
    int type() const { return m_type; }
    const Level& level() const { return levelOf(project(), m_type); }
    /// The unit whose inside is open, as `Port.Terminal1`. Empty at the top, and in a type that nothing uses.
    QString instance() const { return m_instance; }
    const Drawing& drawing() const { return m_drawing; }
    const Measures& measures() const { return m_measures; }
    /// What the names of an item's measures start with, as `Terminal1.Forklift`; empty where it has none.
    QString measurePath(const Item& item) const;

    /// Without `instance`, the type's first.
    void enter(int type, const QString& instance = {});
    /// Opens the unit that `item` is or calls, where that has a unit type.
    bool enterUnit(const Item& item);
    void leave();

    const Items& selection() const { return m_selection; }
    /// None unless exactly one thing is selected.
    std::optional<Item> current() const;
    void select(Items items);

    /// An edit of the document, after which what `change` returns is selected. An InputError is said, not thrown,
    /// and makes the result false.
    bool edit(const QString& text, const std::function<Items(Project&)>& change, const QString& mergeKey = {});

signals:
    void levelChanged();
    void drawingChanged();
    void selectionChanged();
    void measuresChanged();
    /// A remark for the user, such as why something cannot be done.
    void said(const QString& text);

private:
    void followDocument();
    void followRuns();
    void redraw();

    Document& m_document;
    int m_type = topLevel;
    QString m_typeName, m_instance;
    std::size_t m_typeCount = 0;
    Drawing m_drawing;
    Measures m_measures;
    Items m_selection;
    QStringList m_selectedNames;
};

} // namespace ridgeline
