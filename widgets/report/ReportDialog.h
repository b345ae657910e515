#pragma once

#include "core/report/Report.h"
#include "widgets/common/BackgroundJob.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace ridgeline {

class PagePreview;

/// Shows a run's report, lets the user shape it, and saves it. It remembers the author, the logo and the sections.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    /// `projectPath` suggests the file's folder and name; it may be empty.
    ReportDialog(std::shared_ptr<const Run> run, QString projectPath, QWidget* parent = nullptr);

    ReportOptions options() const;
    /// An empty path takes the logo away.
    void setLogo(const QString& path);
    /// In the chosen format and in the background. Needs the report to be ready, as the Save button shows.
    void save(const QString& path);

protected:
    void done(int result) override;

private:
    QWidget* makeForm();
    void showReport(Report report);
    void updatePreview();
    void askToSave();
    void showStatus(const QString& text, Tone tone = Tone::Neutral);

    std::shared_ptr<const Run> m_run;
    QString m_projectPath, m_logoPath, m_savedPath;
    QByteArray m_logo;
    std::optional<Report> m_report;

    QComboBox* m_format = nullptr;
    QLineEdit *m_title = nullptr, *m_author = nullptr;
    QPushButton *m_removeLogo = nullptr, *m_save = nullptr, *m_open = nullptr;
    QWidget* m_sectionBox = nullptr;
    std::map<Section, QCheckBox*> m_sections;
    PagePreview* m_preview = nullptr;
    QLabel *m_hint = nullptr, *m_status = nullptr;
    QTimer m_typingPause;
    BackgroundJob m_job;
};

} // namespace ridgeline
