#include "widgets/document/Document.h"

#include "core/eval/CommandModel.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QApplication>
#include <QDialog>
#include <QPlainTextEdit>

namespace ridgeline {

bool Document::askToRun(const Command& command) const {
    QDialog dialog(QApplication::activeWindow());
    dialog.setWindowTitle(Tr::tr("Run this program?"));
    auto* line = new QPlainTextEdit(commandLineText(command.program, command.arguments));
    line->setReadOnly(true);
    line->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    line->setAccessibleName(Tr::tr("Command"));
    QDialogButtonBox* buttons = dialogButtons(&dialog, QDialogButtonBox::Cancel);
    buttons->addButton(Tr::tr("Run it"), QDialogButtonBox::AcceptRole)->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    QLabel* lead = plainLabel(
        Tr::tr("This project starts a program for each replication, in the folder %1:").arg(environment().folder));
    QLabel* warning = plainLabel(Tr::tr(
        "It can do all that you can do on this computer. Run it only if you trust where the project came from."));
    dialog.setLayout(vbox({lead, line, warning, buttons}));
    dialog.resize(560, 240);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace ridgeline
