#include "widgets/editors/ServiceLevelDialog.h"

#include "core/chain/Measure.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/Slot.h"

#include <QLineEdit>

namespace ridgeline {
namespace {

QString usualOutput(const Project& project) {
    for (const Response& response : project.responses)
        if (const std::optional<ServiceLevel> level = serviceLevelOf(project, response))
            return level->output;
    const std::vector<Chain>& chains = project.model.chain.chains;
    return chains.empty() ? QString() : chains.front().name + ".turnaround";
}

} // namespace

ServiceLevelDialog* ServiceLevelDialog::ask(QWidget* parent, Document& document, const QString& output,
                                            bool isPercentile) {
    auto* dialog = new ServiceLevelDialog(parent, document, isPercentile);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->m_output->setCurrentIndex(
        std::max(0, dialog->m_output->findData(output.isEmpty() ? usualOutput(document.project()) : output)));
    dialog->followOutput();
    dialog->m_percent->setFocus();
    dialog->m_percent->selectAll();
    dialog->open();
    return dialog;
}

ServiceLevelDialog::ServiceLevelDialog(QWidget* parent, Document& document, bool isPercentile)
    : QDialog(parent), m_document(document), m_isPercentile(isPercentile), m_output(narrowCombo({}, 24)),
      m_unit(new QComboBox), m_percent(new QLineEdit), m_limit(new QLineEdit), m_problem(errorLabel()) {
    setWindowTitle(isPercentile ? Tr::tr("Percentile") : Tr::tr("Service level"));
    for (const QString& output : serviceLevelOutputs(document.project()))
        m_output->addItem(output.section('.', 0, -2).replace('.', " › ") + ": " + chain::measureLabel(output), output);
    m_unit->addItems({"s", "min", "h", "d", "week"});
    m_unit->setAccessibleName(Tr::tr("Unit"));
    m_percent->setAccessibleName(Tr::tr("Share (%)"));
    m_limit->setAccessibleName(Tr::tr("Within"));
    auto* form = new QFormLayout;
    addControl(form, Tr::tr("Measure"), m_output);
    form->addRow(Tr::tr("Share (%)"), m_percent);
    form->addRow(Tr::tr("Within"), hbox({{m_limit, 1}, m_unit}));
    m_isRequired = addSwitch(form, Tr::tr("The answer must keep this"), Tr::tr("Adds a constraint on the response."));
    m_isRequired->setChecked(true);
    m_replaces = addSwitch(form, {}, {});
    m_replaces->setChecked(true);
    m_problem->hide();
    const QString lead = isPercentile
                             ? Tr::tr("The response is the value that this share of the processes stays within.")
                             : Tr::tr("The response is the share of the processes that stay within this limit.");
    fillWith(
        this,
        vbox({plainLabel(lead), form, m_problem, dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)},
             10),
        {14, 14, 14, 12});
    setMinimumWidth(420);
    setTabOrder(m_output, m_percent);
    setTabOrder(m_percent, m_limit);
    setTabOrder(m_limit, m_unit);
    connect(m_output, &QComboBox::activated, this, &ServiceLevelDialog::followOutput);
}

void ServiceLevelDialog::followOutput() {
    const Project& project = m_document.project();
    const QString output = m_output->currentData().toString();
    m_unit->setVisible(takesTimeUnit(project, output));
    m_unit->setCurrentText(project.model.chain.timeUnit);
    m_present.clear();
    if (m_percent->text().isEmpty())
        m_percent->setText(editableNumber(ServiceLevel().percent));
    for (const Response& response : project.responses) {
        const std::optional<ServiceLevel> level = serviceLevelOf(project, response);
        if (!level || level->output != output)
            continue;
        m_present = response.name;
        m_replaces->setText(Tr::tr("In place of '%1'").arg(response.title()).replace('&', "&&"));
        if (m_percent->isModified() || m_limit->isModified())
            break;
        m_percent->setText(editableNumber(level->percent));
        m_limit->setText(level->isPercentile && !level->isRequired ? QString() : editableNumber(level->limit));
        m_unit->setCurrentText(level->unit);
        break;
    }
    m_replaces->setVisible(!m_present.isEmpty());
}

void ServiceLevelDialog::accept() {
    ServiceLevel level{.output = m_output->currentData().toString(),
                       .unit = m_unit->isHidden() ? QString() : m_unit->currentText(),
                       .isPercentile = m_isPercentile,
                       .isRequired = m_isRequired->isChecked()};
    try {
        if (level.output.isEmpty())
            throw InputError({}, Tr::tr("The model has no times to measure yet."));
        if (level.isPercentile || level.isRequired)
            level.percent = readNumber(m_percent->text().remove('%'));
        if (!(level.percent > 0 && level.percent <= 100))
            throw InputError({}, Tr::tr("The share is a percentage, above 0 and up to 100."));
        QString limit = m_limit->text().trimmed();
        // A unit that is typed behind the number counts before the one that is chosen.
        for (int i = 0; i < m_unit->count() && !m_unit->isHidden(); ++i)
            if (const QString unit = m_unit->itemText(i); limit.endsWith(unit)) {
                level.unit = unit;
                limit.chop(unit.size());
            }
        if (limit.isEmpty() && (!level.isPercentile || level.isRequired))
            throw InputError({}, Tr::tr("Give the limit."));
        level.limit = limit.isEmpty() ? 0 : readNumber(limit);
    } catch (const InputError& error) {
        m_problem->setText(error.problems().front().message);
        return m_problem->show();
    }
    m_document.edit(windowTitle(), [&](Project& project) {
        setServiceLevel(project, level, m_replaces->isChecked() ? m_present : QString());
    });
    QDialog::accept();
}

} // namespace ridgeline
