#include "widgets/canvas/view/TitleEdit.h"

#include "core/base/Text.h"

#include <QKeyEvent>

namespace ridgeline {

TitleEdit::TitleEdit(const QString& title, QWidget* parent) : QLineEdit(title, parent) {
    setAccessibleName(Tr::tr("Name"));
    setAlignment(Qt::AlignCenter);
    selectAll();
}

void TitleEdit::dismiss() {
    m_hasEnded = true;
    if (window()->focusWidget() == this)
        parentWidget()->setFocus();
    hide();
    deleteLater();
}

void TitleEdit::finish(bool byKey) {
    if (m_hasEnded)
        return;
    dismiss();
    emit typed(text(), byKey);
}

bool TitleEdit::event(QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
            finish(false);
    }
    // Until something is typed, it is the adding of the part that Undo takes back.
    if (event->type() == QEvent::ShortcutOverride && !isUndoAvailable() &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo))
        return false;
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Escape)
        dismiss();
    else if (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab)
        finish(true);
    else
        return QLineEdit::event(event);
    return true;
}

} // namespace ridgeline
