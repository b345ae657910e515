#pragma once

#include "widgets/document/Document.h"
#include "widgets/editors/SlotEditor.h"

#include <QWidget>

class QFormLayout;

namespace ridgeline {

/// Edits every field of one record, with undo, and follows the document. What the canvas or a table edits (chains,
/// elements, units, positions, rows) is left out.
class RecordForm : public QWidget {
    Q_OBJECT
public:
    explicit RecordForm(Document& document, QWidget* parent = nullptr);
    /// With only these fields of the record at `recordPlace`.
    RecordForm(Document& document, const QString& recordPlace, const QStringList& keys);

    /// As `model.units[0]`; "" is the project. Where there is no such record, the form is empty.
    void setPlace(const QString& recordPlace);
    /// Leaves these fields out.
    void setHiddenKeys(const QStringList& keys);
    /// Gives the focus to the field at `place`, or to the first one inside it. Returns whether there is one.
    bool focusField(const QString& place);
    /// The same for the expression there that has a value, or else the first, so that typing replaces it.
    bool focusValue(const QString& place);
    /// Part of every edit that is made here.
    void setFollowUp(FollowUp followUp) { m_followUp = std::move(followUp); }
    /// Problems then go to `label`, and not between the fields, where they would move those.
    void showRemarksIn(QLabel* label);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showRemark();
    void giveFocus(SlotEditor& editor, Qt::FocusReason reason);
    Fields shownFields(Project& project, const QString& record) const;
    /// All that decides which controls there are. While it stays the same they stay, and keep the focus.
    QString shapeOf(Project& project, const QString& record) const;
    void rebuild(Project& project);
    void addRecord(QFormLayout& form, Project& project, const QString& record);
    void addEntries(QFormLayout& form, Project& project, const Slot& slot, const Field& field);
    void addRecords(QFormLayout& form, Project& project, const Slot& slot, const Field& field);
    void addOptions(QFormLayout& form, Project& project);
    SlotEditor* editorFor(Project& project, const Slot& slot);
    void addSlot(QFormLayout& form, Project& project, const Slot& slot, const QString& help);
    QWidget* entryButton(const Slot& slot, const QString& label);

    Document& m_document;
    std::optional<QString> m_place;
    QStringList m_keys, m_hiddenKeys;
    QString m_shape;
    QWidget* m_body = nullptr;
    QLabel* m_remarks = nullptr;
    FollowUp m_followUp;
};

} // namespace ridgeline
