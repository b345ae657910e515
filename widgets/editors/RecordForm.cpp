#include "widgets/editors/RecordForm.h"

#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/SlotContext.h"

#include <QApplication>
#include <QCheckBox>
#include <QFormLayout>

namespace ridgeline {
namespace {

/// -1 for a single value.
int entryCount(const Field& field) {
    if (auto* const* list = std::get_if<QStringList*>(&field.target))
        return static_cast<int>((*list)->size());
    if (auto* const* bindings = std::get_if<Bindings*>(&field.target))
        return static_cast<int>((*bindings)->size());
    const auto* records = std::get_if<Records>(&field.target);
    return records ? static_cast<int>(records->size()) : -1;
}

QString innerPlace(const QString& record, const Field& field, int index) {
    const QString place = childPlace(record, field.key);
    return std::get<Records>(field.target).shape == Records::Shape::List
               ? itemPlace(place, static_cast<std::size_t>(index))
               : place;
}

QFormLayout* formIn(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->setVerticalSpacing(5);
    return form;
}

/// With its button at the top right.
QWidget* rowOf(std::vector<BoxPart> parts, QWidget* button) {
    parts.emplace_back(button, 0, Qt::AlignTop);
    return holding(hbox(parts, 4));
}

QLabel* fieldLabel(const QString& text, const QString& help) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(false);
    label->setToolTip(plainToolTip(help));
    return label;
}

/// For a call's arguments, what its service calls them.
QStringList entryLabels(Project& project, const Slot& slot) {
    return slot.key == "arguments" ? argumentLabels(project, slot.record) : QStringList();
}

/// Qt puts new controls last in the window's Tab order, wherever their form stands.
void adoptInTabOrder(QWidget& form, QWidget& body) {
    QWidgetList stops{&form};
    for (QWidget* next = body.nextInFocusChain(); next != &body; next = next->nextInFocusChain())
        if ((next->focusPolicy() & Qt::TabFocus) != 0 && !stops.back()->isAncestorOf(next))
            stops << next;
    form.layout()->addWidget(&body);
    form.setFocusPolicy(Qt::TabFocus); // setTabOrder ignores a widget that takes no focus.
    for (qsizetype i = 1; i < stops.size(); ++i)
        QWidget::setTabOrder(stops[i - 1], stops[i]);
    form.setFocusPolicy(Qt::NoFocus);
}

} // namespace

RecordForm::RecordForm(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(&document, &Document::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

RecordForm::RecordForm(Document& document, const QString& recordPlace, const QStringList& keys) : RecordForm(document) {
    m_keys = keys;
    setPlace(recordPlace);
}

void RecordForm::setPlace(const QString& recordPlace) {
    m_place = recordPlace;
    refresh();
}

void RecordForm::setHiddenKeys(const QStringList& keys) {
    m_hiddenKeys = keys;
    refresh();
}

void RecordForm::showEvent(QShowEvent*) {
    refresh();
}

bool RecordForm::focusField(const QString& place) {
    refresh();
    for (SlotEditor* editor : m_body ? m_body->findChildren<SlotEditor*>() : QList<SlotEditor*>()) {
        if (!isWithin(editor->place(), place))
            continue;
        giveFocus(*editor, Qt::OtherFocusReason);
        return true;
    }
    return false;
}

bool RecordForm::focusValue(const QString& place) {
    refresh();
    SlotEditor* chosen = nullptr;
    for (SlotEditor* editor : m_body ? m_body->findChildren<SlotEditor*>() : QList<SlotEditor*>())
        if (editor->isExpression() && isWithin(editor->place(), place) &&
            (!chosen || (chosen->isBlank() && !editor->isBlank())))
            chosen = editor;
    if (chosen)
        giveFocus(*chosen, Qt::ShortcutFocusReason);
    return chosen != nullptr;
}

void RecordForm::giveFocus(SlotEditor& editor, Qt::FocusReason reason) {
    editor.setFocus(reason);
    for (QWidget* outer = this; outer; outer = outer->parentWidget())
        if (auto* area = qobject_cast<QScrollArea*>(outer))
            area->ensureWidgetVisible(&editor);
}

void RecordForm::showRemarksIn(QLabel* label) {
    m_remarks = label;
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget*, const QWidget* now) {
        if (isAncestorOf(now))
            showRemark();
    });
}

void RecordForm::showRemark() {
    const SlotEditor* chosen = nullptr;
    for (const SlotEditor* editor : m_body->findChildren<SlotEditor*>())
        if (!editor->remark().isEmpty() && (!chosen || editor->hasFocus()))
            chosen = editor;
    m_remarks->setText(chosen ? chosen->remark() : QString());
    m_remarks->setForegroundRole(chosen && chosen->hasProblem() ? QPalette::BrightText : QPalette::WindowText);
    m_remarks->setVisible(chosen != nullptr);
}

Fields RecordForm::shownFields(Project& project, const QString& record) const {
    const QStringList elsewhere{"position", "elements", "notes", "units", "chains", "services", "unitTypes", "rows"};
    const QStringList idle = idleKeys(project, record);
    Fields fields = fieldsAt(project, record);
    std::erase_if(fields, [&](const Field& field) {
        const bool isUnwanted = m_hiddenKeys.contains(field.key) ||
                                m_hiddenKeys.contains(childPlace(record, field.key)) ||
                                (!m_keys.isEmpty() && !m_keys.contains(field.key));
        return elsewhere.contains(field.key) || (record == *m_place && isUnwanted) || idle.contains(field.key);
    });
    return fields;
}

QString RecordForm::shapeOf(Project& project, const QString& record) const {
    QString shape = record + entryLabels(project, {record, "arguments"}).join(',');
    for (const Field& field : shownFields(project, record)) {
        const int count = entryCount(field);
        shape += QStringLiteral(" %1:%2:").arg(field.key).arg(field.target.index());
        shape += field.key == std::string_view("options") ? project.optimizer.method : QString::number(count);
        for (int i = 0; i < count && std::holds_alternative<Records>(field.target); ++i)
            shape += shapeOf(project, innerPlace(record, field, i));
    }
    return shape;
}

void RecordForm::refresh() {
    if (!m_place)
        return;
    Project project = m_document.project();
    QString focused;
    const auto* typing = qobject_cast<QLineEdit*>(window()->focusWidget());
    const int cursor = typing ? typing->cursorPosition() : 0;
    if (const QString shape = shapeOf(project, *m_place); !m_body || shape != m_shape) {
        m_shape = shape;
        if (m_body && m_body->isAncestorOf(window()->focusWidget()))
            focused = window()->focusWidget()->objectName();
        rebuild(project);
    }
    for (SlotEditor* editor : m_body->findChildren<SlotEditor*>())
        editor->refresh(project);
    if (m_remarks)
        showRemark();
    if (auto* again = focused.isEmpty() ? nullptr : m_body->findChild<QWidget*>(focused)) {
        again->setFocus();
        // The first letter in a field can bring other fields with it, and the next must land behind it.
        if (auto* line = qobject_cast<QLineEdit*>(again))
            line->setCursorPosition(cursor);
    }
}

void RecordForm::rebuild(Project& project) {
    if (QWidget* old = std::exchange(m_body, new QWidget)) {
        // One of its controls may be what is calling, and none may write to what is now another record.
        for (QWidget* control : old->findChildren<QWidget*>()) {
            control->blockSignals(true);
            control->setObjectName({});
        }
        old->hide();
        old->deleteLater();
    }
    addRecord(*formIn(m_body), project, *m_place);
    adoptInTabOrder(*this, *m_body);
    m_body->show();
}

SlotEditor* RecordForm::editorFor(Project& project, const Slot& slot) {
    auto* editor = new SlotEditor(m_document, slot, *viewSlot(project, slot));
    editor->setFollowUp([this](const Slot& changed, Project& edited) {
        if (m_followUp)
            m_followUp(changed, edited);
    });
    if (m_remarks) {
        editor->leaveRemarkToOwner();
        connect(editor, &SlotEditor::remarkChanged, this, &RecordForm::showRemark);
    }
    return editor;
}

void RecordForm::addSlot(QFormLayout& form, Project& project, const Slot& slot, const QString& help) {
    SlotEditor* editor = editorFor(project, slot);
    QLabel* label = fieldLabel({}, help);
    editor->setLabel(label);
    form.addRow(label, editor);
}

/// Adds where the slot has no index, else removes.
QWidget* RecordForm::entryButton(const Slot& slot, const QString& label) {
    const bool adds = slot.index < 0;
    const QString text = adds ? Tr::tr("Add to %1").arg(label) : Tr::tr("Remove from %1").arg(label);
    QToolButton* button = iconButton(adds ? "plus" : "minus", text);
    button->setObjectName(childPlace(slot.record, slot.key) + (adds ? ":add" : ":remove"));
    connect(button, &QToolButton::clicked, this, [this, slot, text] {
        m_document.edit(text, [&](Project& project) { (slot.index < 0 ? appendEntry : removeEntry)(project, slot); });
    });
    return button;
}

void RecordForm::addRecord(QFormLayout& form, Project& project, const QString& record) {
    for (const Field& field : shownFields(project, record)) {
        const Slot slot{record, field.key};
        if (slot.key == "options")
            addOptions(form, project);
        else if (std::holds_alternative<Records>(field.target))
            addRecords(form, project, slot, field);
        else if (entryCount(field) >= 0)
            addEntries(form, project, slot, field);
        else
            addSlot(form, project, slot, field.help);
    }
}

void RecordForm::addEntries(QFormLayout& form, Project& project, const Slot& slot, const Field& field) {
    const QStringList labels =
        std::holds_alternative<QStringList*>(field.target) ? entryLabels(project, slot) : QStringList();
    // A call that has the arguments of its service has none to add or remove.
    if (!labels.isEmpty() && labels.size() == entryCount(field)) {
        for (int i = 0; i < labels.size(); ++i)
            addSlot(form, project, {slot.record, slot.key, i}, field.help);
        return;
    }
    form.addRow(rowOf({{fieldLabel(field.label, field.help), 1}}, entryButton(slot, field.label)));
    for (int i = 0; i < entryCount(field); ++i) {
        std::vector<BoxPart> parts;
        if (std::holds_alternative<Bindings*>(field.target))
            parts.emplace_back(editorFor(project, {slot.record, slot.key, i, true}), 3);
        parts.emplace_back(editorFor(project, {slot.record, slot.key, i}), 4);
        QWidget* row = rowOf(parts, entryButton({slot.record, slot.key, i}, field.label));
        if (i < labels.size()) {
            QLabel* label = mutedLabel(labels[i]);
            label->setIndent(10);
            form.addRow(label, row);
        } else {
            row->setContentsMargins(10, 0, 0, 0);
            form.addRow(row);
        }
    }
}

void RecordForm::addRecords(QFormLayout& form, Project& project, const Slot& slot, const Field& field) {
    const Records::Shape shape = std::get<Records>(field.target).shape;
    if (shape == Records::Shape::Optional) {
        auto* box = new QCheckBox(field.label);
        box->setObjectName(childPlace(slot.record, slot.key));
        box->setToolTip(plainToolTip(field.help));
        box->setChecked(entryCount(field) > 0);
        connect(box, &QCheckBox::clicked, this, [this, slot, label = field.label](bool isOn) {
            m_document.edit(Tr::tr("Change %1").arg(label), [&](Project& edited) {
                (isOn ? appendEntry : removeEntry)(edited, {slot.record, slot.key, 0});
            });
        });
        form.addRow(box);
    } else if (shape == Records::Shape::List) {
        form.addRow(rowOf({{fieldLabel(field.label, field.help), 1}}, entryButton(slot, field.label)));
    }
    for (int i = 0; i < entryCount(field); ++i) {
        auto* frame = new QFrame;
        frame->setFrameShape(QFrame::StyledPanel);
        QFormLayout* inner = formIn(frame);
        inner->setContentsMargins(6, 6, 6, 6);
        addRecord(*inner, project, innerPlace(slot.record, field, i));
        form.addRow(shape == Records::Shape::List
                        ? rowOf({{frame, 1}}, entryButton({slot.record, slot.key, i}, field.label))
                        : frame);
    }
}

void RecordForm::addOptions(QFormLayout& form, Project& project) {
    const Method method = findMethod(project.optimizer.method).value_or(Method());
    for (const OptionSpec& spec : method.options)
        form.addRow(fieldLabel(spec.label, spec.help),
                    editorFor(project, {.record = "optimizer", .key = "options", .option = spec.name}));
}

} // namespace ridgeline
