#pragma once

#include <QLineEdit>

namespace ridgeline {

/// A title that is typed in place. It deletes itself when it ends, and gives the focus back to its parent.
class TitleEdit : public QLineEdit {
    Q_OBJECT
public:
    TitleEdit(const QString& title, QWidget* parent);
    /// Ends it without a result.
    void dismiss();

signals:
    /// By Enter or Tab, or else by the loss of the focus.
    void typed(const QString& title, bool byKey);

protected:
    bool event(QEvent* event) override;

private:
    void finish(bool byKey);

    bool m_hasEnded = false;
};

} // namespace ridgeline
