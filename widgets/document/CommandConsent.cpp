#include "widgets/document/CommandConsent.h"

#include "core/eval/CommandModel.h"
#include "widgets/common/Parts.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace ridgeline {

bool askToRunCommand(const Command& command, const QString& folder) {
    QDialog dialog(QApplication::activeWindow());
    dialog.setWindowTitle(Tr::tr("Run this program?"));
    auto* line = new QPlainTextEdit(commandLineText(command.program, command.arguments));
    line->setReadOnly(true);
    line->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    line->setAccessibleName(Tr::tr("Command"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("Run it"), QDialogButtonBox::AcceptRole)->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(
        plainLabel(Tr::tr("This project starts a program for each replication, in the folder %1:").arg(folder)));
    layout->addWidget(line);
    layout->addWidget(plainLabel(Tr::tr(
        "It can do all that you can do on this computer. Run it only if you trust where the project came from.")));
    layout->addWidget(buttons);
    dialog.resize(560, 240);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace ridgeline
