#pragma once

#include "core/eval/Trace.h"
#include "widgets/common/BackgroundJob.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace ridgeline {

/// One replication of a valid process chain: a queue over time, and the spread of lead times.
class TraceDialog : public QDialog {
    Q_OBJECT
public:
    /// It starts with the first of `preferred` that is, or contains, a unit or a chain of the trace.
    TraceDialog(const Project& project, const QStringList& preferred, QWidget* parent = nullptr);

private:
    void present(Trace trace, const QStringList& preferred);

    Project m_project;
    Trace m_trace;
    QComboBox *m_units, *m_chains;
    QLabel* m_remark;
    BackgroundJob m_job;
};

} // namespace ridgeline
