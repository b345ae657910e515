#include "widgets/common/Parts.h"

#include "core/base/Error.h"
#include "widgets/common/Theme.h"

#include <QAction>
#include <QFileDialog>
#include <QMessageBox>

namespace ridgeline {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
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

QToolButton* actionButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

QToolButton* iconButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setAutoRaise(true);
    button->setAccessibleName(name);
    button->setToolTip(name);
    return button;
}

QDialogButtonBox* dialogButtons(QDialog* dialog, QDialogButtonBox::StandardButtons buttons) {
    auto* box = new QDialogButtonBox(buttons);
    QObject::connect(box, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(box, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return box;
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

void showingErrors(QWidget* parent, const QString& title, const std::function<void()>& act) {
    try {
        act();
    } catch (const Error& error) {
        showError(parent, title, error.message());
    }
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& proposal, const QStringList& filters,
                       const QStringList& suffixes) {
    QFileDialog dialog(parent, title, proposal);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

} // namespace ridgeline
