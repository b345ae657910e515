#include "widgets/report/ReportDialog.h"

#include "core/base/Error.h"
#include "core/io/ProjectFile.h"
#include "core/operations/Designs.h"
#include "core/report/RunSheets.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/report/Formats.h"
#include "widgets/paint/report/Ornaments.h"
#include "widgets/report/PagePreview.h"

#include <QDesktopServices>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QGroupBox>
#include <QLineEdit>
#include <QSettings>
#include <QUrl>

namespace ridgeline {

namespace {

QByteArray fileContent(const QString& suffix, const Report& report, const ReportOptions& options) {
    if (suffix == "pdf")
        return pdfReport(report, options);
    if (suffix == "html")
        return htmlReport(report, options);
    return suffix == "xlsx" ? runWorkbook(*report.run, options)
                            : csvOf(runSheet(*report.run, sheetKeys().front(), options));
}

} // namespace

ReportDialog::ReportDialog(std::shared_ptr<const Run> run, QString projectPath, QWidget* parent)
    : QDialog(parent), m_run(std::move(run)), m_projectPath(std::move(projectPath)), m_preview(new PagePreview),
      m_hint(hintLabel()), m_status(plainLabel()) {
    setWindowTitle(Tr::tr("Report"));
    resize(1060, 660);

    auto* buttons = new QDialogButtonBox;
    m_open = pushButton(Tr::tr("Open the file"), this,
                        [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(m_savedPath)); });
    m_open->setAutoDefault(false);
    m_open->hide();
    m_save = buttons->addButton(Tr::tr("Save…"), QDialogButtonBox::AcceptRole);
    m_save->setDefault(true);
    m_save->setEnabled(false);
    buttons->addButton(Tr::tr("Close"), QDialogButtonBox::RejectRole);
    m_status->setAccessibleName(Tr::tr("Status"));

    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(16);
    layout->addWidget(makeForm(), 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_hint, 0, 1);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    layout->addLayout(hbox({{m_status, 1}, m_open, buttons}), 1, 0, 1, 2);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(150);
    connect(&m_typingPause, &QTimer::timeout, this, &ReportDialog::updatePreview);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::askToSave);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) {
        showStatus(message, Tone::Bad);
        m_save->setEnabled(m_report.has_value());
    });

    setLogo(QSettings().value("report/logo").toString());
    m_job.start(
        [run = m_run](const std::stop_token& stop) {
            std::vector<Operations> missing = missingOperations(*run, 0, stop);
            if (missing.empty())
                return reportOf(run);
            const auto whole = std::make_shared<Run>(*run);
            append(whole->operations, std::move(missing));
            return reportOf(whole);
        },
        [this](Report report) { showReport(std::move(report)); });
}

QWidget* ReportDialog::makeForm() {
    const QSettings settings;
    m_format = new QComboBox;
    m_format->addItem(Tr::tr("PDF document"), "pdf");
    m_format->addItem(Tr::tr("Web page (HTML)"), "html");
    m_format->addItem(Tr::tr("Workbook (XLSX)"), "xlsx");
    m_format->addItem(Tr::tr("Table of evaluations (CSV)"), "csv");
    m_title = new QLineEdit;
    m_title->setPlaceholderText(reportTitle(m_run->project, {}));
    m_author = new QLineEdit(settings.value("report/author").toString());
    QPushButton* chooseLogo = pushButton(Tr::tr("Choose…"), this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, Tr::tr("Choose a logo"), m_logoPath,
                                                          Tr::tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
        if (!path.isEmpty())
            setLogo(path);
    });
    chooseLogo->setAccessibleName(Tr::tr("Choose a logo"));
    chooseLogo->setAutoDefault(false);
    m_removeLogo = pushButton(Tr::tr("Remove"), this, [this] { setLogo({}); });
    m_removeLogo->setAccessibleName(Tr::tr("Remove the logo"));
    m_removeLogo->setAutoDefault(false);

    m_sectionBox = new QGroupBox(Tr::tr("Sections"));
    auto* sections = new QVBoxLayout(m_sectionBox);
    const QStringList omitted = settings.value("report/omitted").toStringList();
    for (const SectionInfo& info : reportSections()) {
        auto* box = m_sections[info.section] = new QCheckBox(info.title);
        box->setToolTip(plainToolTip(info.help));
        box->setChecked(!omitted.contains(info.key));
        connect(box, &QCheckBox::toggled, this, &ReportDialog::updatePreview);
        sections->addWidget(box);
    }

    auto* form = new QFormLayout;
    QWidget* panel = holding(form);
    panel->setMinimumWidth(290);
    form->setVerticalSpacing(10);
    addControl(form, Tr::tr("Format"), m_format);
    addControl(form, Tr::tr("Title"), m_title);
    addControl(form, Tr::tr("Author"), m_author);
    form->addRow(Tr::tr("Logo"), hbox({chooseLogo, m_removeLogo}, 6));
    form->addRow(m_sectionBox);

    connect(m_format, &QComboBox::currentIndexChanged, this, &ReportDialog::updatePreview);
    for (QLineEdit* edit : {m_title, m_author})
        connect(edit, &QLineEdit::textChanged, &m_typingPause, qOverload<>(&QTimer::start));
    return panel;
}

ReportOptions ReportDialog::options() const {
    ReportOptions chosen{m_title->text().trimmed(), m_author->text().trimmed(), m_logo};
    for (const auto& [section, box] : m_sections)
        if (!box->isChecked())
            chosen.omitted.insert(section);
    return chosen;
}

void ReportDialog::setLogo(const QString& path) {
    try {
        m_logo = path.isEmpty() ? QByteArray() : readLogo(path);
        m_logoPath = path;
        showStatus({});
    } catch (const Error& error) {
        showStatus(error.message(), Tone::Bad);
    }
    m_removeLogo->setEnabled(!m_logo.isEmpty());
    updatePreview();
}

void ReportDialog::showReport(Report report) {
    for (const auto& [section, box] : m_sections)
        if (std::ranges::count(report.parts, section, &ReportPart::section) == 0) {
            box->setEnabled(false);
            box->setToolTip(Tr::tr("This run has nothing for this section."));
        }
    m_report = std::move(report);
    m_save->setEnabled(true);
    updatePreview();
}

void ReportDialog::updatePreview() {
    const QString suffix = m_format->currentData().toString();
    const bool hasPages = suffix == "pdf" || suffix == "html";
    m_sectionBox->setEnabled(hasPages);
    m_hint->setText(
        !m_report ? Tr::tr("The report is being made…")
        : suffix == "xlsx"
            ? Tr::tr(
                  "A workbook with the summary, the evaluations, the replications, the "
                  "confirmation, the measures, the steps, the fits, the operations and the inputs, as numbers at full "
                  "precision.")
            : Tr::tr("One row for each evaluation, with its factors and responses at full "
                     "precision."));
    m_preview->setVisible(m_report && hasPages);
    m_hint->setVisible(!m_report || !hasPages);
    if (m_report && hasPages)
        m_preview->setPages(reportPages(*m_report, options()));
}

void ReportDialog::askToSave() {
    const QString suffix = m_format->currentData().toString();
    const QFileInfo project(m_projectPath);
    const QString name = m_projectPath.isEmpty() ? Tr::tr("Report") : project.completeBaseName();
    const QString path = askWhereToSave(this, Tr::tr("Save the report"), project.dir().filePath(name + '.' + suffix),
                                        {QString("%1 (*.%2)").arg(suffix.toUpper(), suffix)}, {suffix});
    if (!path.isEmpty())
        save(path);
}

void ReportDialog::save(const QString& path) {
    m_save->setEnabled(false);
    m_open->hide();
    showStatus(Tr::tr("Saving…"));
    m_job.start(
        [path, suffix = m_format->currentData().toString(), report = *m_report,
         chosen = options()](const std::stop_token&) {
            exportFile(path, fileContent(suffix, report, chosen));
            return path;
        },
        [this](const QString& written) {
            m_savedPath = written;
            showStatus(Tr::tr("Saved as %1").arg(QDir::toNativeSeparators(written)), Tone::Good);
            m_save->setEnabled(true);
            m_open->show();
        });
}

void ReportDialog::showStatus(const QString& text, Tone tone) {
    setTextTone(m_status, toneTextColor(tone, palette()));
    m_status->setText(text);
}

void ReportDialog::done(int result) {
    QStringList omitted;
    for (const SectionInfo& info : reportSections())
        if (!m_sections[info.section]->isChecked())
            omitted << info.key;
    QSettings settings;
    settings.setValue("report/author", m_author->text());
    settings.setValue("report/logo", m_logoPath);
    settings.setValue("report/omitted", omitted);
    QDialog::done(result);
}

} // namespace ridgeline
