#include "widgets/editors/SlotEditor.h"

#include "core/edit/Edits.h"
#include "core/edit/Promote.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/data/InputFitDialog.h"
#include "widgets/editors/DistributionDialog.h"
#include "widgets/editors/ExpressionEdit.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QWheelEvent>

namespace ridgeline {
namespace {

/// Scrolling a form must not change what the pointer passes over.
class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

void makeFactorAt(QWidget* window, Document& document, const Slot& slot, int cursor) {
    try {
        document.edit(Tr::tr("Make a factor"),
                      [&](Project& project) { makeFactor(project, viewSlot(project, slot)->place, cursor); });
    } catch (const InputError& error) {
        showError(window, Tr::tr("Make this a factor"), error.problems().front().message);
    }
}

void addExpressionMenu(QLineEdit& edit, Document& document, const Slot& slot) {
    QAction* button = edit.addAction(themedIcon("more"), QLineEdit::TrailingPosition);
    button->setText(Tr::tr("More for this value"));
    button->setToolTip(Tr::tr("Distributions, and making this a factor (Alt+Down)"));
    button->setShortcut(Qt::ALT | Qt::Key_Down);
    button->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(button, &QAction::triggered, &edit, [&edit, &document, slot] {
        // The menu belongs to the window, since an edit may replace the field.
        QWidget* window = edit.window();
        auto* menu = new QMenu(window);
        menu->setObjectName("expressionMenu");
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (slot.record.startsWith("model") || slot.key == "parameters")
            menu->addAction(Tr::tr("Make this a factor"), &document,
                            [window, &document, slot, cursor = edit.cursorPosition()] {
                                makeFactorAt(window, document, slot, cursor);
                            });
        if (!slot.record.isEmpty()) {
            menu->addAction(Tr::tr("Choose a distribution…"), &document, [window, &document, slot, text = edit.text()] {
                if (DistributionDialog dialog(document.project(), text, window); dialog.exec() == QDialog::Accepted)
                    editSlot(document, slot, dialog.expression());
            });
            menu->addAction(Tr::tr("Fit to measured values…"), &document, [window, &document, slot] {
                if (const auto expression = InputFitDialog::choose(window, document))
                    editSlot(document, slot, *expression);
            });
        }
        menu->popup(edit.mapToGlobal(edit.rect().bottomLeft()));
    });
}

} // namespace

QString editSlot(Document& document, const Slot& slot, const QString& text, bool mergesWithLast,
                 const FollowUp& followUp) {
    Project edited = document.project();
    const auto view = viewSlot(edited, slot);
    if (!view)
        return {};
    try {
        setSlot(edited, slot, text);
        if (followUp && view->text != text)
            followUp(slot, edited);
    } catch (const InputError& error) {
        return error.problems().front().message;
    }
    document.edit(
        Tr::tr("Change %1").arg(view->label), [&](Project& project) { project = std::move(edited); },
        mergesWithLast ? view->place : QString());
    return {};
}

QString problemAt(const Document& document, const QString& place) {
    const auto found = std::ranges::find(document.problems(), place, &Problem::place);
    return found == document.problems().end() ? QString() : found->message;
}

SlotEditor::SlotEditor(Document& document, Slot slot, const SlotView& view, QWidget* parent)
    : QWidget(parent), m_document(document), m_slot(std::move(slot)), m_control(makeControl(view)),
      m_problem(errorLabel()), m_isExpression(view.kind == SlotView::Kind::Expression) {
    m_control->setToolTip(plainToolTip(view.help));
    setFocusPolicy(m_control->focusPolicy());
    setFocusProxy(m_control);
    fillWith(this, vbox({{m_control, 0, Qt::AlignTop}, m_problem}, 2));
    m_problem->hide();
}

SlotEditor::~SlotEditor() {
    // A field that loses the focus as it goes would tell an editor that is gone.
    for (const QLineEdit* line : findChildren<QLineEdit*>())
        line->disconnect(this);
}

QWidget* SlotEditor::makeControl(const SlotView& view) {
    using enum SlotView::Kind;
    if (view.kind == Choice) {
        auto* box = new SteadyComboBox;
        box->setFocusPolicy(Qt::StrongFocus);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
        connect(box, &QComboBox::activated, this, [this, box] { commit(box->currentData().toString(), false); });
        return box;
    }
    if (view.kind == Flag) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [this](bool isOn) { commit(isOn ? "true" : "", false); });
        return box;
    }
    if (view.kind == LongText) {
        auto* text = new QPlainTextEdit;
        text->setTabChangesFocus(true);
        text->setUndoRedoEnabled(false);
        text->setFixedHeight(fontMetrics().height() * 4 + 12);
        connect(text, &QPlainTextEdit::textChanged, this, [this, text] { commit(text->toPlainText(), true); });
        return text;
    }
    const auto names = [this] { return namesForSlot(m_document.project(), m_slot); };
    QLineEdit* line =
        view.kind == Expression || m_slot.isName ? new ExpressionEdit(names, !m_slot.isName) : new QLineEdit;
    if (view.kind == Expression || (view.kind == Number && m_slot.key == "parameters"))
        addExpressionMenu(*line, m_document, m_slot);
    // Half a name or half a number means something else, so those wait for Enter.
    if (view.kind == Expression) {
        connect(line, &QLineEdit::textEdited, this, &SlotEditor::followTyping);
        connect(line, &QLineEdit::editingFinished, this, &SlotEditor::finishTyping);
    } else if (view.kind == Text) {
        connect(line, &QLineEdit::textEdited, this, [this](const QString& text) { commit(text, true); });
    } else {
        connect(line, &QLineEdit::editingFinished, this, [this, line] {
            if (!line->isModified())
                return;
            line->setModified(false);
            commit(line->text(), false);
        });
    }
    return line;
}

void SlotEditor::commit(const QString& text, bool mergesWithLast) {
    const QString refusal = editSlot(m_document, m_slot, text, mergesWithLast, m_followUp);
    showProblem(refusal.isEmpty() ? problemAt(m_document, m_place) : refusal);
}

void SlotEditor::followTyping(const QString& text) {
    m_former = m_former.value_or(m_shown);
    m_range = isRangeFor(m_document.project(), m_place, text) ? text : QString();
    commit(m_range.isEmpty() ? text : *m_former, true);
}

void SlotEditor::finishTyping() {
    const QString former = std::exchange(m_former, {}).value_or(QString()), range = std::exchange(m_range, {});
    if (!range.isEmpty())
        m_document.edit(
            Tr::tr("Make a factor"), [&](Project& project) { makeFactorOfRange(project, m_place, range); }, m_place);
    else if (!former.isEmpty() && !hasProblem())
        m_document.edit(
            Tr::tr("Remove"),
            [&](Project& project) {
                followUnitsField(project, m_place, former);
                removeSpareFactor(project, m_place, former.section(' ', 0, 0));
            },
            m_place);
    // New bounds change no text, and the same bounds not even the project.
    if (!range.isEmpty()) {
        Project project = m_document.project();
        refresh(project);
    }
}

QString SlotEditor::remark() const {
    return m_remark.isEmpty() ? m_remark : m_control->accessibleName() + ": " + m_remark;
}

void SlotEditor::showProblem(const QString& problem) {
    m_remark =
        m_range.isEmpty() ? problem : Tr::tr("Enter makes this a factor, which the search chooses within this range.");
    tint();
    m_problem->setText(m_remark);
    // In a form within a form, the layout gives a wrapped message too few lines.
    m_problem->setMinimumHeight(isVisible() ? std::max(0, m_problem->heightForWidth(width())) : 0);
    m_problem->setVisible(m_showsRemark && !m_remark.isEmpty());
    emit remarkChanged();
}

void SlotEditor::tint() {
    const QPalette usual = QApplication::palette();
    QPalette own;
    if (hasProblem())
        for (const QPalette::ColorRole role : {QPalette::Base, QPalette::Button})
            own.setColor(role, tintOf(errorColor(usual), 0.2, usual));
    m_control->setPalette(own);
}

void SlotEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        tint();
}

void SlotEditor::refresh(Project& project) {
    const auto view = viewSlot(project, m_slot);
    if (!view)
        return;
    m_place = view->place;
    m_shown = view->text;
    m_control->setAccessibleName(view->label);
    if (m_label)
        m_label->setText(view->label);
    m_control->setObjectName(m_slot.isName ? m_place + ":name" : m_place);
    const QSignalBlocker quiet(m_control);
    if (auto* box = qobject_cast<QComboBox*>(m_control)) {
        box->clear();
        for (const auto& [value, label] : view->choices)
            box->addItem(label, value);
        box->setCurrentIndex(std::max(0, box->findData(view->text)));
    } else if (auto* flag = qobject_cast<QCheckBox*>(m_control)) {
        flag->setChecked(!view->text.isEmpty());
    } else if (auto* text = qobject_cast<QPlainTextEdit*>(m_control)) {
        if (text->toPlainText() != view->text)
            text->setPlainText(view->text);
    } else if (auto* line = qobject_cast<QLineEdit*>(m_control)) {
        line->setPlaceholderText(view->placeholder);
        if (m_former != view->text)
            m_range.clear();
        if (line->text() != view->text && m_range.isEmpty()) {
            line->setText(view->text);
            line->setCursorPosition(0);
        }
    }
    showProblem(m_slot.isName ? QString() : problemAt(m_document, m_place));
}

} // namespace ridgeline
