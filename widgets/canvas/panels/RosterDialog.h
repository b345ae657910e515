#pragma once

#include "core/edit/Roster.h"
#include "widgets/document/Document.h"

#include <QDialog>

class QDoubleSpinBox;
class QLabel;
class QSpinBox;

namespace ridgeline {

/// Asks for the hours and the service level of a roster for the unit at the top of the model, and adds it.
class RosterDialog : public QDialog {
public:
    RosterDialog(Document& document, std::size_t unit, QWidget* parent);
    void accept() override;

private:
    Document& m_document;
    std::size_t m_unit;
    QSpinBox *m_from, *m_to, *m_start, *m_most, *m_percent;
    QDoubleSpinBox* m_minutes;
    QLabel* m_problem;
};

} // namespace ridgeline
