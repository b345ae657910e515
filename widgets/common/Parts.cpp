#include "widgets/common/Parts.h"

#include "core/base/Text.h"

#include <QAction>
#include <QMessageBox>
#include <QToolButton>

namespace ridgeline {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * 1.15);
    label->setFont(font);
    return label;
}

QLabel* mutedLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* errorLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::BrightText);
    return label;
}

QWidget* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = mutedLabel(text);
    label->setAlignment(Qt::AlignCenter);
    label->setMargin(24);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    constexpr qsizetype mostLines = 8;
    QMessageBox box(QMessageBox::Warning, title, message.section('\n', 0, mostLines - 1), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    if (message.count('\n') >= mostLines)
        box.setDetailedText(message);
    box.exec();
}

} // namespace ridgeline
