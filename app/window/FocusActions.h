#pragma once

#include <QAction>
#include <QPointer>

class QMenu;

namespace ridgeline {

/// The entries of the Edit menu that act on whatever has the focus: a field, a table, or else the canvas.
class FocusActions : public QObject {
public:
    /// Adds them to `menu`.
    FocusActions(QWidget& window, QMenu& menu);

private:
    /// `slot` is what a field or a table calls it; null where those have no such thing.
    void add(QMenu& menu, const QString& text, const QKeySequence& keys, const char* slot);
    /// Empty where it cannot be done now.
    std::function<void()> deedFor(const QKeySequence& keys, const char* slot) const;

    QWidget& m_window;
    /// The menu bar takes the focus while it is worked by keys.
    QPointer<QWidget> m_focused;
};

} // namespace ridgeline
