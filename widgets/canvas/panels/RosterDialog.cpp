#include "widgets/canvas/panels/RosterDialog.h"

#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSpinBox>

namespace ridgeline {

RosterDialog::RosterDialog(Document& document, std::size_t unit, QWidget* parent)
    : QDialog(parent), m_document(document), m_unit(unit), m_minutes(new QDoubleSpinBox), m_problem(errorLabel()) {
    setWindowTitle(Tr::tr("A capacity for each hour"));
    const Unit& staffed = document.project().model.chain.units[unit];
    const RosterPlan plan = proposedRoster(document.project(), staffed);
    auto* form = new QFormLayout;
    m_from = addCount(form, Tr::tr("Open from"), 0, 23, plan.from, Tr::tr("The model's time 0 is midnight."));
    m_to = addCount(form, Tr::tr("Open until"), 1, 24, plan.to,
                    Tr::tr("Whoever still waits then is served the next day."));
    for (QSpinBox* hour : {m_from, m_to})
        hour->setSuffix(":00");
    m_start = addCount(form, Tr::tr("On duty today"), 1, 1000, plan.start,
                       Tr::tr("Today's setting: the search starts here, and the gain is measured against it."));
    m_most = addCount(form, Tr::tr("On duty at most"), 2, 1000, plan.most,
                      Tr::tr("The greatest value that the search may try."));
    m_percent = addCount(form, Tr::tr("In each hour, serve"), 1, 100, static_cast<int>(plan.percent), {});
    m_percent->setSuffix(" %");
    m_minutes->setRange(0, 1440);
    m_minutes->setDecimals(1);
    m_minutes->setValue(plan.minutes);
    m_minutes->setSuffix(" min");
    addControl(form, Tr::tr("After a wait of at most"), m_minutes);
    m_problem->hide();
    QString lead = Tr::tr("The search then chooses how many places %1 has in each hour, to give this service. "
                          "A project without an objective gets the working hours as that.")
                       .arg(staffed.title());
    if (staffed.has("schedule"))
        lead += ' ' + Tr::tr("This replaces its present shifts.");
    QBoxLayout* layout = vbox(
        {plainLabel(lead), form, m_problem, dialogButtons(this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel)}, 10);
    layout->setContentsMargins(14, 14, 14, 12);
    setLayout(layout);
    setMinimumWidth(400);
}

void RosterDialog::accept() {
    const RosterPlan plan{
        m_from->value(),   m_to->value(), m_start->value(), m_most->value(), static_cast<double>(m_percent->value()),
        m_minutes->value()};
    try {
        m_document.edit(windowTitle(), [&](Project& project) { addRoster(project, m_unit, plan); });
    } catch (const InputError& error) {
        m_problem->setText(error.problems().front().message);
        return m_problem->show();
    }
    QDialog::accept();
}

} // namespace ridgeline
