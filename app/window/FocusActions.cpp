#include "app/window/FocusActions.h"

#include "widgets/canvas/view/CanvasView.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenu>

namespace ridgeline {

FocusActions::FocusActions(QWidget& window, QMenu& menu) : QObject(&menu), m_window(window) {
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget*, QWidget* now) {
        if (now && now->window() == &m_window && !now->inherits("QMenuBar"))
            m_focused = now;
    });
    add(menu, Tr::tr("Cut"), QKeySequence::Cut, "cut");
    add(menu, Tr::tr("Copy"), QKeySequence::Copy, "copy");
    add(menu, Tr::tr("Paste"), QKeySequence::Paste, "paste");
    add(menu, Tr::tr("Duplicate"), Qt::CTRL | Qt::Key_D, nullptr);
    add(menu, Tr::tr("Delete"), Qt::Key_Delete, nullptr);
    add(menu, Tr::tr("Select all"), QKeySequence::SelectAll, "selectAll");
}

void FocusActions::add(QMenu& menu, const QString& text, const QKeySequence& keys, const char* slot) {
    // The keys are only shown: they belong to the widgets, and would clash with a shortcut of the window.
    QAction* action = menu.addAction(text + '\t' + keys.toString(QKeySequence::NativeText), this, [=, this] {
        if (const std::function<void()> deed = deedFor(keys, slot))
            deed();
    });
    connect(&menu, &QMenu::aboutToShow, this, [=, this] { action->setEnabled(deedFor(keys, slot) != nullptr); });
}

std::function<void()> FocusActions::deedFor(const QKeySequence& keys, const char* slot) const {
    QWidget* target = m_focused && m_focused->isVisible() ? m_focused.data() : nullptr;
    const bool isText = target && (target->inherits("QLineEdit") || target->inherits("QPlainTextEdit"));
    if (!isText && !(target && target->inherits("QTableView")))
        target = m_window.findChild<CanvasView*>();
    if (!target || !target->isVisible())
        return {};
    if (isText && keys == QKeySequence(Qt::Key_Delete))
        return [target] {
            QKeyEvent key(QEvent::KeyPress, Qt::Key_Delete, Qt::NoModifier);
            QApplication::sendEvent(target, &key);
        };
    for (QAction* action : target->actions())
        if (action->isEnabled() && action->shortcuts().contains(keys))
            return [action] { action->trigger(); };
    if (slot && target->metaObject()->indexOfSlot(QByteArray(slot).append("()").constData()) >= 0)
        return [target, slot] { QMetaObject::invokeMethod(target, slot); };
    return {};
}

} // namespace ridgeline
