#pragma once

#include "core/edit/ServiceLevel.h"
#include "widgets/document/Document.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace ridgeline {

/// Asks for "95% within 60 min", and makes the response and the constraint that say so.
class ServiceLevelDialog : public QDialog {
    Q_OBJECT
public:
    /// It starts with `output`, or else with that of a service level that the project has, or with a lead time.
    static ServiceLevelDialog* ask(QWidget* parent, Document& document, const QString& output,
                                   bool isPercentile = false);
    void accept() override;

private:
    ServiceLevelDialog(QWidget* parent, Document& document, bool isPercentile);
    void followOutput();

    Document& m_document;
    bool m_isPercentile;
    /// The service level that the chosen output has already.
    QString m_present;
    QComboBox *m_output, *m_unit;
    QLineEdit *m_percent, *m_limit;
    QCheckBox *m_isRequired = nullptr, *m_replaces = nullptr;
    QLabel* m_problem;
};

} // namespace ridgeline
