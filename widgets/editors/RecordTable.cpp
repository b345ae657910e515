#include "widgets/editors/RecordTable.h"

#include "core/chain/Address.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/ExpressionEdit.h"
#include "widgets/editors/RecordTableModel.h"
#include "widgets/editors/SlotEditor.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>
#include <set>

namespace ridgeline {
namespace {

class SlotDelegate : public QStyledItemDelegate {
public:
    SlotDelegate(Document& document, RecordTableModel& model)
        : QStyledItemDelegate(&model), m_document(document), m_model(model) {
        connect(this, &SlotDelegate::closeEditor, this, [this](QWidget*, EndEditHint hint) {
            m_comesByTab = hint == EditNextItem || hint == EditPreviousItem;
        });
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override {
        const bool comesByTab = std::exchange(m_comesByTab, false);
        const SlotView& view = *m_model.viewAt(index);
        const Slot slot = m_model.slotAt(index.row(), index.column());
        if (view.kind == SlotView::Kind::Expression) {
            auto* edit =
                new ExpressionEdit([this, slot] { return namesForSlot(m_document.project(), slot); }, true, parent);
            connect(edit, &QLineEdit::textEdited, this,
                    [this, slot](const QString& text) { editSlot(m_document, slot, text, true); });
            return edit;
        }
        if (view.kind != SlotView::Kind::Choice)
            return new QLineEdit(parent);
        auto* box = new QComboBox(parent);
        for (const auto& [value, label] : view.choices)
            box->addItem(label, value);
        connect(box, &QComboBox::activated, this,
                [self = const_cast<SlotDelegate*>(this), box] { emit self->commitData(box); });
        // An open list would swallow the next Tab, and the rest of the row with it.
        if (!comesByTab)
            QTimer::singleShot(0, box, &QComboBox::showPopup);
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        const QString text = index.data(Qt::EditRole).toString();
        if (auto* box = qobject_cast<QComboBox*>(editor))
            box->setCurrentIndex(box->findData(text));
        else if (auto* line = static_cast<QLineEdit*>(editor); line->text() != text)
            line->setText(text);
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        const auto* box = qobject_cast<QComboBox*>(editor);
        model->setData(index, box ? box->currentData() : static_cast<QLineEdit*>(editor)->text());
    }

private:
    Document& m_document;
    RecordTableModel& m_model;
    mutable bool m_comesByTab = false;
};

} // namespace

RecordTable::RecordTable(Document& document, const Slot& list, const QString& addText, QWidget* parent)
    : QWidget(parent), m_document(document), m_list(list), m_model(new RecordTableModel(document, list, this)),
      m_view(new CopyableTable), m_problem(errorLabel()) {
    m_view->setObjectName(childPlace(list.record, list.key));
    m_view->setModel(m_model);
    m_view->setItemDelegate(new SlotDelegate(document, *m_model));
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                            QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    m_view->setShowGrid(true);
    m_view->setAlternatingRowColors(false);
    m_view->setWordWrap(false);
    m_view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    QAction* paste = m_view->addAction(Tr::tr("Paste"), QKeySequence::Paste, this, [this] {
        m_model->paste(QApplication::clipboard()->text(), m_view->selectionModel()->selectedIndexes().value(0));
    });
    QAction* add = m_view->addAction(themedIcon("plus"), addText, QKeySequence(Qt::Key_Insert), this, [this, addText] {
        m_document.edit(addText, [this](Project& project) { appendEntry(project, m_list); });
        m_view->setFocus();
        m_view->setCurrentIndex(m_model->index(m_model->rowCount() - 1, 0));
    });
    QAction* remove = m_view->addAction(themedIcon("minus"), Tr::tr("Remove"), Qt::CTRL | Qt::Key_Delete, this,
                                        &RecordTable::removeSelected);
    QAction* clear = m_view->addAction(Tr::tr("Empty the cell"), QKeySequence::Delete, this,
                                       [this] { m_model->setData(m_view->currentIndex(), QString(), Qt::EditRole); });
    for (QAction* action : {paste, add, remove, clear})
        action->setShortcutContext(Qt::WidgetShortcut);
    const auto follow = [this, remove] { remove->setEnabled(m_view->selectionModel()->hasSelection()); };
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, follow);
    connect(m_model, &QAbstractItemModel::modelReset, this, follow);
    follow();

    m_buttons = hbox({{actionButton(add), 0, Qt::AlignTop}, {actionButton(remove), 0, Qt::AlignTop}, {m_problem, 1}});
    fillWith(this, vbox({m_view, m_buttons}, 2));

    connect(m_model, &RecordTableModel::edited, this, &RecordTable::showProblem);
    connect(&document, &Document::changed, this, [this] {
        fitToContents();
        showProblem({});
    });
    showProblem({});
}

void RecordTable::addButton(QAction* action) {
    m_buttons->insertWidget(1, actionButton(action), 0, Qt::AlignTop);
    // Three buttons leave the message no room beside them.
    m_buttons->removeWidget(m_problem);
    m_buttons->addStretch();
    layout()->addWidget(m_problem);
}

bool RecordTable::focusField(const QString& place) {
    if (!isWithin(place, m_view->objectName()))
        return false;
    m_view->setFocus();
    m_view->setCurrentIndex(m_model->indexOf(place));
    return true;
}

void RecordTable::removeSelected() {
    std::set<int, std::greater<>> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedIndexes())
        rows.insert(index.row());
    m_document.edit(Tr::tr("Remove"), [&](Project& project) {
        for (const int row : rows)
            removeEntry(project, {m_list.record, m_list.key, row});
    });
}

void RecordTable::showProblem(const QString& refusal) {
    const Problems& problems = m_document.problems();
    const auto own = std::ranges::find_if(
        problems, [this](const Problem& problem) { return isWithin(problem.place, m_view->objectName()); });
    m_problem->setText(!refusal.isEmpty() || own == problems.end() ? refusal : own->message);
}

void RecordTable::resizeEvent(QResizeEvent*) {
    fitToContents();
}

void RecordTable::fitToContents() {
    // Every column gets what its texts need, up to a cap that is lowered until all fit; what is left is shared.
    const int columns = m_model->columnCount();
    const int room = width() - 2 * m_view->frameWidth();
    m_view->resizeColumnsToContents();
    std::vector<int> widths(static_cast<std::size_t>(columns));
    int total = 0;
    for (int cap = std::max(room, 100); cap >= 100; cap -= 10) {
        total = 0;
        for (int column = 0; column < columns; ++column)
            total += widths[static_cast<std::size_t>(column)] = std::min(cap, m_view->columnWidth(column) + 4);
        if (total <= room)
            break;
    }
    const int spare = std::max(0, room - total);
    for (int column = 0; column < columns; ++column)
        m_view->setColumnWidth(column, widths[static_cast<std::size_t>(column)] + spare / columns +
                                           (column == 0 ? spare % columns : 0));
    const int scrollBar = total > room ? m_view->horizontalScrollBar()->sizeHint().height() : 0;
    m_view->setFixedHeight(m_view->horizontalHeader()->sizeHint().height() + m_view->verticalHeader()->length() +
                           2 * m_view->frameWidth() + scrollBar);
}

} // namespace ridgeline
