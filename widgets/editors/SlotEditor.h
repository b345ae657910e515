#pragma once

#include "widgets/document/Document.h"
#include "widgets/editors/Slot.h"

#include <QWidget>

class QLabel;

namespace ridgeline {

/// Sets a slot, as one step of undo. Returns why the text does not fit, or nothing.
QString editSlot(Document& document, const Slot& slot, const QString& text, bool mergesWithLast = false);

/// The first problem at exactly `place`; empty where there is none.
QString problemAt(const Document& document, const QString& place);

/// The control that suits a slot, with its problem underneath. The control's object name is the slot's place.
class SlotEditor : public QWidget {
    Q_OBJECT
public:
    SlotEditor(Document& document, Slot slot, const SlotView& view, QWidget* parent = nullptr);

    /// Shows the slot's value in `project`, a copy of the document's.
    void refresh(Project& project);
    QString place() const { return m_place; }

private:
    QWidget* makeControl(const SlotView& view);
    void commit(const QString& text, bool mergesWithLast);
    void showProblem(const QString& problem);

    Document& m_document;
    Slot m_slot;
    QString m_place;
    QWidget* m_control;
    QLabel* m_problem;
};

} // namespace ridgeline
