#include "widgets/editors/ProblemPage.h"

#include "core/edit/ServiceLevel.h"
#include "core/optimize/Methods.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/RecordForm.h"
#include "widgets/editors/RecordTable.h"
#include "widgets/editors/ServiceLevelDialog.h"

#include <QSpinBox>

namespace ridgeline {
namespace {

QWidget* problemSection(const QString& title, const QString& help, const std::vector<QWidget*>& parts) {
    QLabel* name = headingLabel(title);
    name->setWordWrap(false);
    QBoxLayout* heading = hbox({name});
    heading->addSpacing(6);
    heading->addWidget(mutedLabel(help), 1);
    QBoxLayout* layout = vbox({heading});
    for (QWidget* part : parts) {
        part->setAccessibleName(title);
        layout->addWidget(part);
    }
    layout->addStretch();
    return holding(layout);
}

QWidget* sideBySide(QWidget* left, QWidget* right) {
    for (QWidget* part : {left, right})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return holding(hbox({{left, 1}, {right, 1}}, 28));
}

} // namespace

ProblemPage::ProblemPage(Document& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_addObjective(new QPushButton(Tr::tr("Set an objective"))),
      m_methodHelp(mutedLabel()), m_refusal(errorLabel()) {
    m_refusal->setObjectName("refusal");
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    m_addObjective->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(m_addObjective, &QPushButton::clicked, this, [this] {
        m_document.edit(Tr::tr("Set an objective"), [](Project& project) { appendEntry(project, {{}, "objective"}); });
    });

    const auto table = [&](const QString& record, const QString& key, const QString& addText) {
        return new RecordTable(document, {record, key}, addText);
    };
    const auto form = [&](const QString& record, const QStringList& keys) {
        return new RecordForm(document, record, keys);
    };
    QBoxLayout* layout = vbox({}, 10);
    layout->addWidget(
        problemSection(Tr::tr("What may vary"),
                       Tr::tr("Factors, with their bounds and today's setting. You can paste rows from a spreadsheet."),
                       {table({}, "factors", Tr::tr("Add a factor"))}));
    layout->addWidget(problemSection(Tr::tr("What is measured"),
                                     Tr::tr("Responses. In a value, Ctrl+Space lists all that the model can measure."),
                                     {table({}, "responses", Tr::tr("Add a response"))}));
    std::vector<QWidget*> objective{m_addObjective, form("objective", {"kind", "response", "maximize"})};
    for (const auto& [key, addText] : {std::pair{"terms", Tr::tr("Add a response")},
                                       {"goals", Tr::tr("Add a goal")},
                                       {"desires", Tr::tr("Add a wish")}})
        objective.push_back(m_objectiveTables[key] = table("objective", key, addText));
    QWidget* good = problemSection(Tr::tr("What counts as good"), {}, objective);
    layout->addWidget(sideBySide(
        good, problemSection(Tr::tr("What must hold"), Tr::tr("Limits on expected values."), {constraints()})));
    QWidget* search = problemSection(Tr::tr("How to search"), {}, {searchForm(), m_refusal, m_methodHelp});
    layout->addWidget(
        sideBySide(search, problemSection(Tr::tr("Fine tuning"), {},
                                          {form("optimizer", {"commonRandomNumbers", "options"}), runSettings()})));
    QWidget* about = problemSection(Tr::tr("About this project"), {}, {form({}, {"name", "description"})});
    layout->addWidget(sideBySide(about, problemSection(Tr::tr("Fixed values"), {}, {form({}, {"parameters"})})));
    layout->addStretch(1);
    setWidget(holding(layout, {18, 12, 18, 12}));
    connect(&document, &Document::changed, this, &ProblemPage::refresh);
    refresh();
}

QWidget* ProblemPage::constraints() {
    auto* table = new RecordTable(m_document, {{}, "constraints"}, Tr::tr("Add a constraint"));
    auto* level = new QAction(themedIcon("canvas-response"), Tr::tr("Service level…"), this);
    level->setToolTip(plainToolTip(Tr::tr("Such as: 95% are done within 60 min.")));
    connect(level, &QAction::triggered, this, [this] { ServiceLevelDialog::ask(this, m_document, {}); });
    const auto follow = [this, level] {
        level->setEnabled(m_document.project().model.kind == ModelKind::ProcessChain);
    };
    connect(&m_document, &Document::changed, this, follow);
    follow();
    table->addButton(level);
    return table;
}

QWidget* ProblemPage::searchForm() {
    auto* form = new RecordForm(m_document, "optimizer", {"untilSure", "timeLimit", "budget", "method"});
    form->setFollowUp([this](const Slot& slot, Project& edited) {
        if (slot.key == "method")
            edited.optimizer.options = m_options[edited.optimizer.method];
    });
    return form;
}

QWidget* ProblemPage::runSettings() {
    auto* layout = new QHBoxLayout;
    const auto addSpinBox = [&](const QString& label, const QString& help, int value, int most) {
        auto* box = new QSpinBox;
        box->setRange(0, most);
        box->setValue(value);
        box->setToolTip(plainToolTip(help));
        box->setAccessibleName(label);
        layout->addWidget(new QLabel(label));
        layout->addWidget(box, 1);
        return box;
    };
    RunSettings& settings = m_document.runSettings();
    connect(addSpinBox(Tr::tr("Seed"),
                       Tr::tr("The same seed gives the same run, digit for digit. Another shows how much luck there is "
                              "in the answer."),
                       static_cast<int>(settings.seed), 999'999'999),
            &QSpinBox::valueChanged, this, [&settings](int seed) { settings.seed = static_cast<Seed>(seed); });
    connect(
        addSpinBox(
            Tr::tr("Confirmations"),
            Tr::tr("After the search, the answer and the start are each simulated this often on fresh random numbers."),
            settings.confirmations, 100'000),
        &QSpinBox::valueChanged, this, [&settings](int count) { settings.confirmations = count; });
    return holding(layout);
}

void ProblemPage::refresh() {
    const Project& project = m_document.project();
    m_addObjective->setVisible(!project.objective);
    Objective objective = project.objective.value_or(Objective());
    for (const auto& [key, shown] : m_objectiveTables)
        shown->setVisible(findField(fields(objective), key) != nullptr);
    const Method method = findMethod(project.optimizer.method).value_or(Method());
    m_methodHelp->setText(method.help);
    m_options[method.key] = project.optimizer.options;
    const Problems problems = isVisible() && !hasErrors(m_document.problems()) ? checkSearch(project) : Problems();
    const auto refusal = std::ranges::find(problems, QString("optimizer.method"), &Problem::place);
    m_refusal->setText(refusal == problems.end() ? QString() : refusal->message);
    m_refusal->setVisible(refusal != problems.end());
}

void ProblemPage::showEvent(QShowEvent*) {
    refresh();
}

void ProblemPage::showPlace(const QString& place) {
    for (RecordTable* each : findChildren<RecordTable*>())
        if (each->focusField(place))
            return ensureWidgetVisible(each);
    for (RecordForm* each : findChildren<RecordForm*>())
        if (each->focusField(place))
            return;
    if (place == "objective") {
        m_addObjective->setFocus();
        ensureWidgetVisible(m_addObjective);
    }
}

} // namespace ridgeline
