#pragma once

#include "widgets/document/Document.h"
#include "widgets/editors/Slot.h"

#include <QWidget>

class QLabel;

namespace ridgeline {

/// What else belongs to the edit of a slot.
using FollowUp = std::function<void(const Slot&, Project& edited)>;

/// Sets a slot, as one step of undo. Returns why the text does not fit, or nothing.
QString editSlot(Document& document, const Slot& slot, const QString& text, bool mergesWithLast = false,
                 const FollowUp& followUp = {});

/// The first problem at exactly `place`; empty where there is none.
QString problemAt(const Document& document, const QString& place);

/// The control that suits a slot, with its problem underneath. The control's object name is the slot's place.
class SlotEditor : public QWidget {
    Q_OBJECT
public:
    SlotEditor(Document& document, Slot slot, const SlotView& view, QWidget* parent = nullptr);
    ~SlotEditor() override;

    /// Shows the slot's value in `project`, a copy of the document's.
    void refresh(Project& project);
    QString place() const { return m_place; }
    bool isExpression() const { return m_isExpression; }
    bool isBlank() const { return m_shown.isEmpty(); }

    /// A label that follows the slot's.
    void setLabel(QLabel* label) { m_label = label; }
    void setFollowUp(FollowUp followUp) { m_followUp = std::move(followUp); }
    /// Its problem then only tints it, and takes no room.
    void leaveRemarkToOwner() { m_showsRemark = false; }
    /// With the slot's label, its problem or what Enter would do; empty where there is nothing to say.
    QString remark() const;
    bool hasProblem() const { return !m_remark.isEmpty() && m_range.isEmpty(); }

signals:
    void remarkChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    QWidget* makeControl(const SlotView& view);
    void commit(const QString& text, bool mergesWithLast);
    void followTyping(const QString& text);
    void finishTyping();
    void showProblem(const QString& problem);
    void tint();

    Document& m_document;
    Slot m_slot;
    QString m_place;
    QWidget* m_control;
    QLabel* m_problem;
    QLabel* m_label = nullptr;
    FollowUp m_followUp;
    QString m_shown, m_remark;
    /// What the slot held before the typing that is going on.
    std::optional<QString> m_former;
    /// A range that has been typed. It is no expression, so the slot keeps its former value until the typing ends.
    QString m_range;
    bool m_isExpression;
    bool m_showsRemark = true;
};

} // namespace ridgeline
