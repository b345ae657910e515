#include "widgets/editors/CommandEditor.h"

#include "core/eval/CommandModel.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/RecordForm.h"

#include <QDir>
#include <QPlainTextEdit>

namespace ridgeline {
namespace {

struct CommandTrial {
    QString verdict, output;
};

CommandTrial tryCommand(const Project& project, const Environment& environment, const std::stop_token& stop) {
    const std::vector<OutputRequest> requests =
        mapped(project.model.command.outputs, [&](const QString& name) { return OutputRequest{name}; });
    const ModelResult result = compileCommand(project, startPoint(project), requests, environment)->replicate(0, stop);
    QStringList values;
    for (std::size_t i = 0; i < result.outputs.size(); ++i)
        values << requests[i].name + " = " + formatNumber(result.outputs[i], 6);
    CommandTrial trial{result.failure.isEmpty() ? Tr::tr("It works: %1").arg(values.join("; "))
                                                : result.failure.text()};
    for (const QFileInfo& log : QDir(environment.logFolder).entryInfoList(QDir::Files, QDir::Name))
        if (QFile file(log.filePath());
            file.open(QIODevice::ReadOnly) && file.seek(std::max<qint64>(0, file.size() - 100'000)))
            trial.output += QString::fromUtf8(file.readAll());
    return trial;
}

} // namespace

CommandEditor::CommandEditor(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_form(new RecordForm(document)),
      m_try(pushButton({}, this, &CommandEditor::tryOnce)), m_verdict(plainLabel()), m_output(new QPlainTextEdit) {
    m_form->setHiddenKeys({"kind"});
    m_form->setPlace("model");
    m_try->setObjectName("tryOnce");
    m_verdict->setObjectName("trialVerdict");
    m_output->setReadOnly(true);
    m_output->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    m_output->setAccessibleName(Tr::tr("The program's output"));

    QLabel* advice =
        mutedLabel(Tr::tr("The program's last line must be a JSON object of its outputs, such as {\"wait\": 3.2}. Each "
                          "replication's output is kept: see Experiment > Output of replications."));
    QLayout* trial = vbox({advice, {m_try, 0, Qt::AlignLeft}, m_verdict, {m_output, 1}});
    setLayout(hbox({{scrollArea(m_form), 1}, {trial, 1}}, 20));
    connect(&m_trial, &BackgroundJob::failed, this, [this](const QString& message) { showTrial(message, {}); });
    showTrial({}, {});
}

void CommandEditor::focusField(const QString& place) {
    m_form->focusField(place);
}

void CommandEditor::tryOnce() {
    if (m_trial.isRunning()) {
        m_trial.cancel();
        return showTrial({}, {});
    }
    const Project& project = m_document.project();
    if (!m_document.mayRun(project.model.command))
        return;
    Environment environment = m_document.environment();
    environment.logFolder = defaultLogFolder();
    m_trial.start(
        [project, environment](const std::stop_token& stop) { return tryCommand(project, environment, stop); },
        [this](const CommandTrial& trial) { showTrial(trial.verdict, trial.output); });
    showTrial(Tr::tr("Running at the factors' starts…"), {});
}

void CommandEditor::showTrial(const QString& verdict, const QString& output) {
    m_try->setText(m_trial.isRunning() ? Tr::tr("Stop") : Tr::tr("Try once"));
    m_verdict->setText(verdict);
    m_output->setPlainText(output);
}

} // namespace ridgeline
